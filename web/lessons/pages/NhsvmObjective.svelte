<script lang="ts">
  import Chart from '../../controls/Chart.svelte';
  import type { Option } from '../../controls/option';
  import Scroller from '../../controls/Scroller.svelte';
  import type { Margin } from '../../engine';
  import { decimal } from '../../views/format';
  import Swatch from '../../views/Swatch.svelte';
  import { liveSession } from '../live';
  import Choice from '../parts/Choice.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { smallScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { rivalsOf } from '../workings';

  const VARIANTS: Option<Margin>[] = [
    { value: 'normalized', label: 'Normalized (10)', hint: 'The loss is the shortfall.' },
    { value: 'unit', label: 'Unit (13)', hint: 'The loss is the shortfall divided by d.' },
  ];
  const [LEAST, MOST] = [-0.5, 2];

  const session = liveSession(smallScene('rho:2'));
  const graph = $derived(session.graph);
  const { margin, alpha } = $derived(session.snapshots[0]!);
  const rivals = $derived(rivalsOf(graph, graph.leaves[1], margin, alpha));

  const loss = (distance: number, wonBy: number): number =>
    Math.max(0, distance - wonBy) / (margin === 'unit' ? distance : 1);

  function choose(next: Margin): void {
    void session.edit((scene) => (scene.columns[0].margin = next));
  }

  const terms = new Terms(() => ({
    won: {
      symbol: 'm',
      meaning: 'the true label’s score less that of the rival y',
      colour: 'var(--model-nhsvm)',
    },
    distance: {
      symbol: 'd',
      meaning: 'the distance between the two labels',
      colour: 'var(--model-hsvm)',
    },
  }));
</script>

<Page
  gist="NHSVM is HSVM with √α in the scores, and the distance d as the margin."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\textstyle s(x,y) = \\sum_{n \\in y} \\sqrt{\\alpha_n}\\; W_n \\cdot x',
    '\\textstyle\\min_W\\; \\lambda \\sum_n \\norm{W_n}^2 + \\sum_i \\ell_i',
    '\\textstyle\\ell_i = \\max_y\\, [\\term{distance}{d} - \\term{won}{m}] \\quad (10)',
    '\\textstyle\\ell_i = \\max_y\\, [1 - \\term{won}{m} / \\term{distance}{d}] \\quad (13)',
  ]}
  equations="The true label’s own term is 0"
  caption="The tree is the one of three leaves, with the α of ρ = 2. Each line is the loss that one rival can cause."
>
  {#snippet prose()}
    <p>
      Here is the whole model. The penalty and the loss are HSVM’s, with two changes. Each node’s
      part of the score is multiplied by √α, and the margin is the distance <i>d</i>. That is
      equation (10).
    </p>
    <p>
      The paper also tries a variant, (13), which we call the <strong>unit</strong> margin. It
      divides each rival’s term by <i>d</i>, as if the line between any two label vectors had length
      1. Both versions are content once the true label wins by <i>d</i>. They differ in what falling
      short costs. Under (10) a tie with a distant class costs more than a tie with a sibling. Under
      (13) every tie costs 1, so near rivals count for more.
    </p>
    <Derivation title="The same model, with α in the penalty">
      <p>
        Write <i>U<sub>n</sub></i> = √α<sub><i>n</i></sub> <i>W<sub>n</sub></i> for a node’s vector
        as it enters the score. The score is then a plain sum of <i>U<sub>n</sub></i> · <i>x</i>,
        and the penalty becomes
      </p>
      <Tex block tex={'\\textstyle\\sum_n \\norm{U_n}^2 / \\alpha_n.'} />
      <p>This is equation (11). It shows α as a discount on one node’s penalty.</p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <Panel title="The loss of a row of cat, by how much it wins" link={terms.link('won')}>
      <Chart
        label="The loss falls to 0 where cat wins by the distance"
        height={215}
        options={(Plot) => ({
          marginBottom: 40,
          x: { label: 'm', domain: [LEAST, MOST], grid: true, ticks: 6 },
          y: { label: 'loss', domain: [0, 2], grid: true, ticks: 4 },
          marks: rivals.flatMap(({ leaf, distance }) => [
            Plot.line(
              [LEAST, distance, MOST].map((wonBy) => [wonBy, loss(distance, wonBy)]),
              { stroke: session.palette.colours[leaf], strokeWidth: 2.5 },
            ),
            Plot.dot([[0, loss(distance, 0)]], { fill: session.palette.colours[leaf], r: 5 }),
          ]),
        })}
      />
    </Panel>
    <Scroller label="Rivals">
      <table>
        <thead>
          <tr>
            <th scope="col">Rival</th>
            <th scope="col" class="number" {@attach terms.link('distance')}>No loss from m = d</th>
            <th scope="col" class="number">Loss at a tie</th>
          </tr>
        </thead>
        <tbody>
          {#each rivals as { leaf, distance } (leaf)}
            <tr>
              <th scope="row">
                <Swatch palette={session.palette} nodes={[leaf]} />{graph.names[leaf]}
              </th>
              <td class="number">{decimal(distance)}</td>
              <td class="number"><var>{decimal(loss(distance, 0))}</var></td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="Margin"
      value={session.scene.columns[0].margin ?? margin}
      options={VARIANTS}
      onchange={choose}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Switch to (13). By how much must cat now beat bus to have no loss?"
      choices={['By 1', 'By d, as before', 'By d²']}
      right={1}
      task="Choose the unit margin."
      tried={margin === 'unit'}
      onshow={() => choose('unit')}
      answer="The corners stay at d, and only the slopes change. A tie with dog and a tie with bus now both cost 1."
    />
  {/snippet}
</Page>
