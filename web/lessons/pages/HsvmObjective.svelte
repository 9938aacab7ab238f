<script lang="ts">
  import { sum } from 'd3-array';
  import { setLambda } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { decimal } from '../../views/format';
  import { LAMBDA_RANGE } from '../../views/names';
  import { liveSession } from '../live';
  import Derivation from '../parts/Derivation.svelte';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import { pathScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { rivalsOf } from '../workings';

  const session = liveSession(pathScene());
  const graph = $derived(session.graph);
  const { fit, lambda, alpha } = $derived(session.snapshots[0]!);
  const penalty = $derived(sum(fit?.weight_norms ?? [], (norm) => norm ** 2));
  const loss = $derived((fit?.certificate.primal ?? 0) - lambda * penalty);
  const rivals = $derived(rivalsOf(graph, graph.leaves[0], 'hamming', alpha).reverse());

  const terms = new Terms(() => ({
    penalty: {
      symbol: '\\sum \\norm{W_n}^2',
      meaning: 'the penalty: how large the vectors are',
      colour: 'var(--model-nhsvm)',
    },
    loss: {
      symbol: '\\ell_i',
      meaning: 'the loss: how far row i falls short of its margin',
      colour: 'var(--model-ssvm)',
    },
    margin: {
      symbol: '\\Delta',
      meaning: 'the margin: how much the true label must win by',
      colour: 'var(--model-hsvm)',
    },
  }));
</script>

<Page
  gist="Training balances small vectors against winning every row by a margin."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\min_W\\; \\lambda \\term{penalty}{\\textstyle\\sum_n \\norm{W_n}^2} + \\term{loss}{\\textstyle\\sum_i \\ell_i}',
    '\\ell_i = \\max_y\\, \\bigl[ \\term{margin}{\\Delta(y,y_i)} + s(x_i,y) - s(x_i,y_i) \\bigr]',
  ]}
  equations="Equation (2)"
  caption="On the map, dots are training rows, and crosses are those that the model gets wrong."
>
  {#snippet prose()}
    <p>
      Row <i>i</i> has a true label <i>y<sub>i</sub></i>. Its score should beat that of every rival
      label <i>y</i> by at least a <strong>margin</strong> Δ. The row’s <strong>loss</strong> is its worst
      shortfall, or 0 if there is none.
    </p>
    <p>
      The flat SVM asks for a margin of 1 against every rival, which is called the
      <strong>zero-one</strong> margin. HSVM asks for more against a worse mistake. Its
      <strong>Hamming</strong> margin counts the nodes that only one of the two labels has.
    </p>
    <p>
      Longer vectors would meet any margin more easily, but they fit the noise as well. So training
      also pays a <strong>penalty</strong> on their squared lengths. The number <strong>λ</strong>
      sets its price, and the total is the <strong>objective</strong> that training minimizes.
    </p>
    <Derivation title="Work out one row’s loss">
      <p>
        A cat scores 3.0 as cat, 2.5 as dog and 0.0 as car or bus. Against dog it should win by 2
        and wins by 0.5, so it is 1.5 short. Against car it should win by 4 and wins by 3, so it is
        1 short. Its loss is the worse of these, 1.5, although the prediction is right.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="What wins where" wide>
        <div class="map"><ModelMap {session} column={0} /></div>
      </Panel>
      <div class="stack wide">
        <Panel
          title="Margins for a row of {graph.names[graph.leaves[0]]}"
          link={terms.link('margin')}
        >
          <table>
            <thead>
              <tr>
                <th scope="col">Rival</th>
                <th scope="col" class="number">Zero-one</th>
                <th scope="col" class="number">Hamming</th>
              </tr>
            </thead>
            <tbody>
              {#each rivals as { leaf, margin } (leaf)}
                <tr>
                  <th scope="row">{graph.names[leaf]}</th>
                  <td class="number">1</td>
                  <td class="number">{margin}</td>
                </tr>
              {/each}
            </tbody>
          </table>
        </Panel>
        <Panel title="The trained model">
          <table>
            <tbody>
              <tr>
                <th scope="row" {@attach terms.link('penalty')}>Penalty</th>
                <td class="number">{decimal(penalty)}</td>
              </tr>
              <tr>
                <th scope="row" {@attach terms.link('loss')}>Loss of all rows</th>
                <td class="number">{decimal(loss)}</td>
              </tr>
              <tr>
                <th scope="row">λ × penalty + loss</th>
                <td class="number"><var>{decimal(fit?.certificate.primal)}</var></td>
              </tr>
            </tbody>
          </table>
        </Panel>
      </div>
    </div>
  {/snippet}

  {#snippet controls()}<SceneSlider {session} name="lambda" />{/snippet}

  {#snippet question()}
    <Question
      ask="Raise λ, the price of the penalty. What happens to the loss?"
      choices={['It rises', 'It stays', 'It falls']}
      right={0}
      task="Drag λ to the right."
      tried={session.settled && lambda >= LAMBDA_RANGE.max / 3}
      onshow={() => session.edit((scene) => setLambda(scene, LAMBDA_RANGE.max))}
      answer="The model buys shorter vectors, and more rows miss their margins: the loss is now {decimal(
        loss,
      )}. A good λ is found by trying several on rows held out from training. That is called tuning."
    />
  {/snippet}
</Page>

<style>
  table {
    width: 100%;
  }
  :global(.present) .map {
    max-width: 18rem;
  }
  :global(.present) :is(th, td) {
    padding-block: 0.15rem;
  }
</style>
