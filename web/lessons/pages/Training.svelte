<script lang="ts">
  import Chart from '../../controls/Chart.svelte';
  import Slider from '../../controls/Slider.svelte';
  import type { Certificate } from '../../engine';
  import { count, decimal, gap } from '../../views/format';
  import ConvergenceTab from '../../views/tabs/ConvergenceTab.svelte';
  import { liveSession } from '../live';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { trainingScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const MOST_PASSES = 1000;
  const SIDES = { primal: 'var(--model-hsvm)', dual: 'var(--model-nhsvm)' };

  const session = liveSession(trainingScene());
  const fit = $derived(session.snapshots[0]?.fit);
  let passes = $state(10);

  const soFar = (history: Certificate[] = []): Certificate[] =>
    history.filter((each, index) => index === 0 || each.passes <= passes);
  const runs = $derived([
    { name: 'The paper’s SGD', history: soFar(fit?.sgd_history) },
    { name: 'Our dual ascent', history: soFar(fit?.history) },
  ]);
  const [sgd, ours] = $derived(runs.map(({ history }) => history.at(-1)));

  const terms = new Terms(() => ({
    primal: {
      symbol: 'P',
      meaning: 'the objective of the best model so far',
      colour: SIDES.primal,
    },
    dual: { symbol: 'D', meaning: 'a value that no model can go below', colour: SIDES.dual },
  }));
</script>

<Page
  gist="The best objective is trapped between two numbers. Training stops when they nearly meet."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\term{dual}{D} \\le \\text{the best objective} \\le \\term{primal}{P}',
    '\\text{gap} = (\\term{primal}{P} - \\term{dual}{D}) \\,/\\, \\term{primal}{P}',
  ]}
  equations="The duality gap"
  caption="Both solvers train the same NHSVM on 300 rows. A pass is as many visits as there are rows. Our solver skips rows that are settled, so its passes need not be whole. The best objective lies in the shaded band."
>
  {#snippet prose()}
    <p>
      The paper trains by stochastic gradient descent, or <strong>SGD</strong>. It picks a row,
      finds the rival label with the worst shortfall, and nudges the true path’s vectors towards the
      row and the rival’s away from it. The nudges get smaller as it goes. The objective <i>P</i>
      falls, but
      <i>P</i> alone never says how much further it could fall.
    </p>
    <p>
      For that there is a second problem, the <strong>dual</strong>. It gives each row a mixture of
      rival labels to guard against. Any such mixtures yield a number <i>D</i> that no model’s
      objective can go below. Our solver works on this side: it visits one row at a time, and sets
      that row’s mixture to raise <i>D</i> the most. The vectors follow from the mixtures.
    </p>
    <p>
      The distance between <i>P</i> and <i>D</i> is the <strong>duality gap</strong>. A fit here is
      marked “solved” once it is below 0.1%, so a difference between two models is not an accident
      of where training stopped.
    </p>
    <Derivation title="Why D is a lower bound">
      <p>
        A row’s loss is its worst shortfall over all labels, and the worst is at least any average.
        So replace each loss by its average under that row’s mixture β. For every <i>W</i>,
      </p>
      <Tex block tex={'P(W) \\ge \\lambda\\norm{W}^2 + \\text{averaged losses}.'} />
      <p>
        The right side is a plain quadratic in <i>W</i>, whose minimum has a formula. That minimum
        is
        <i>D</i>(β). For SGD we take as β how often it has picked each rival.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      {#each runs as { name, history } (name)}
        {const last = $derived(history.at(-1))}
        <Panel title={name} note="Gap {gap(last?.gap)} after {count(last?.passes)} passes" wide>
          <Chart
            label="The objective and its lower bound for {name}"
            height={250}
            options={(Plot) => {
              const x = (each: Certificate): number => Math.log10(Math.max(1, each.passes));
              return {
                marginBottom: 40,
                marginRight: 24,
                x: {
                  label: 'passes',
                  domain: [0, Math.log10(MOST_PASSES)],
                  ticks: 3,
                  tickFormat: (power: number) => count(10 ** power),
                },
                y: {
                  label: null,
                  domain: [0, 2.5 * (fit?.certificate.primal ?? 1)],
                  grid: true,
                  ticks: 5,
                },
                marks: [
                  Plot.areaY(history, {
                    x,
                    y1: 'dual',
                    y2: 'primal',
                    fillOpacity: 0.1,
                    clip: true,
                  }),
                  ...Object.entries(SIDES).flatMap(([y, colour]) => [
                    Plot.line(history, { x, y, stroke: colour, strokeWidth: 2.5, clip: true }),
                    Plot.dot(history.slice(-1), { x, y, fill: colour, r: 4, clip: true }),
                  ]),
                ],
              };
            }}
          />
          <table>
            <tbody>
              <tr>
                <th scope="row" {@attach terms.link('dual')}>D</th>
                <td>{decimal(last?.dual)}</td>
                <th scope="row" {@attach terms.link('primal')}>P</th>
                <td>{decimal(last?.primal)}</td>
              </tr>
            </tbody>
          </table>
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}
    <Slider
      label="Passes so far"
      hint="Replay both solvers’ work."
      value={passes}
      min={1}
      max={MOST_PASSES}
      step={0.05}
      logarithmic
      format={count}
      oninput={(next) => (passes = Math.round(next))}
    />
  {/snippet}

  {#snippet table()}<ConvergenceTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="Let both solvers run on. Will the lower curve ever cross the upper one?"
      choices={['Only for SGD', 'For both', 'Never']}
      right={2}
      task="Drag the passes to the right."
      tried={session.settled && passes >= MOST_PASSES / 2}
      onshow={() => (passes = MOST_PASSES)}
      answer="They close in on the same value from both sides. Our solver stopped at a gap of {gap(
        ours?.gap,
      )} after {count(ours?.passes)} passes. SGD is at {gap(sgd?.gap)} after {count(sgd?.passes)}."
    />
  {/snippet}

  {#snippet caveat()}
    The gap says how exactly a model was fitted. It says nothing about its accuracy on new rows.
  {/snippet}
</Page>

<style>
  table {
    margin-inline: auto;
  }
  th,
  td {
    border: 0;
  }
</style>
