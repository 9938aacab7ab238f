<script lang="ts">
  import Slider from '../../controls/Slider.svelte';
  import { decimal } from '../../views/format';
  import { THING_EDGES, TO_FACTOR } from '../examples';
  import Derivation from '../parts/Derivation.svelte';
  import Matrix from '../parts/Matrix.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { normsScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { factorsOf, graphOf, normsOf } from '../workings';

  const BEST = 0.5;
  const FEATURES = ['x₁', 'x₂'];

  const graph = graphOf(THING_EDGES);
  const named = (nodes: number[]): string[] => nodes.map((node) => graph.names[node]);
  const { frobenius } = normsOf(graph, TO_FACTOR);

  let share = $state(0);
  const { nodes, a, v } = $derived(factorsOf(graph, TO_FACTOR, share));
  const cost = $derived(Math.hypot(...v.flat()));

  const terms = new Terms(() => ({
    m: { symbol: 'M', meaning: 'each class’s whole vector, as a row', colour: 'var(--model-hsvm)' },
    a: {
      symbol: '\\norm{A}_{2\\to\\infty}',
      meaning: 'the length of A’s longest row',
      colour: 'var(--model-nhsvm)',
    },
    v: {
      symbol: '\\norm{V}_F',
      meaning: 'the square root of the sum of V’s squared entries',
      colour: 'var(--model-ssvm)',
    },
  }));
</script>

<Page
  gist="A hierarchical model is a product of two matrices, and SSVM looks for the cheapest pair."
  scene={normsScene()}
  {terms}
  lines={[
    '\\norm{\\term{m}{M}}_{s,\\mathcal{G}} = \\min_{AV = M} \\term{a}{\\norm{A}_{2\\to\\infty}}\\, \\term{v}{\\norm{V}_F}',
    `\\text{this pair: } \\term{a}{1} \\times \\term{v}{${decimal(cost)}}`,
  ]}
  equations="Equation (16)"
  caption="V is the cheapest that gives this M with this A. The predictions depend only on M, so the slider does not change them."
>
  {#snippet prose()}
    <p>
      Add up the vectors on each class’s path, and stack the sums as the rows of a matrix <i>M</i>
      (the paper reuses the letter U). It is all that a prediction needs. Adding along paths is a matrix
      product, <i>M</i> =
      <i>AV</i>. The rows of <i>A</i> are the label vectors, with their entries √α. The rows of
      <i>V</i>
      are the nodes’ vectors <i>W<sub>n</sub></i>.
    </p>
    <p>
      Many pairs give the same <i>M</i>. Charge a pair for the length of <i>A</i>’s longest row,
      which a budget of 1 keeps at 1, times the size of <i>V</i>. A row of <i>V</i> is paid for
      once, however many classes use it. The least charge is the
      <strong>structured shared norm</strong>
      of <i>M</i>, and its square is SSVM’s penalty. Its subscript 𝒢 stands for the taxonomy.
    </p>
    <p>
      With no weight on the parents, <i>V</i> is just <i>M</i>, as in the flat SVM. Its size, the
      square root of the sum of its squared entries, is called the <strong>Frobenius norm</strong>.
    </p>
    <Derivation title="Find the best share by hand">
      <p>
        Give animal the weight <i>p</i>, and cat and dog 1 − <i>p</i>. A node’s row of <i>V</i> is
        multiplied by √α, so adding a vector <i>u</i> to <i>M</i> costs that node ‖<i>u</i>‖²/α.
      </p>
      <p>
        Cat needs (3,&nbsp;1), and dog (3,&nbsp;−1). Let animal supply (<i>t</i>,&nbsp;0) to both.
        The leaves must then supply (3 − <i>t</i>,&nbsp;1) and (3 − <i>t</i>,&nbsp;−1). The three
        nodes cost
      </p>
      <Tex block tex={'\\frac{t^2}{p} + 2\\,\\frac{(3 - t)^2 + 1}{1 - p}.'} />
      <p>
        With no sharing, <i>t</i> and <i>p</i> are 0 and the leaves pay 2 × 10 = 20. With <i>p</i> =
        ½ and
        <i>t</i> = 2 the cost is 8 + 8 = 16. Both derivatives are zero there, and the last lesson showed
        that such a cost is convex, so that is the least. Car and bus do the same, so the norm is √32
        = 5.66.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="product">
      <Panel title="M" note="The classes’ vectors" link={terms.link('m')}>
        <Matrix rows={TO_FACTOR} rowNames={named(graph.leaves)} columnNames={FEATURES} />
      </Panel>
      <div class="wide">
        <Panel title="= A" note="Who uses which node" link={terms.link('a')}>
          <Matrix rows={a} rowNames={named(graph.leaves)} columnNames={named(nodes)} />
        </Panel>
      </div>
      <Panel title="× V" note="Its size is {decimal(cost)}" link={terms.link('v')}>
        <Matrix rows={v} rowNames={named(nodes)} columnNames={FEATURES} />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <Slider
      label="α of the parents"
      hint="The leaves get the rest."
      value={share}
      min={0}
      max={0.9}
      step={0.05}
      format={decimal}
      oninput={(next) => (share = next)}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Cat and dog have much in common. Give the parents half of the budget. What happens to the size of V?"
      choices={['It rises', 'It stays', 'It falls']}
      right={2}
      task="Drag the parents’ α to {BEST}."
      tried={share === BEST}
      onshow={() => (share = BEST)}
      answer="It falls from {decimal(frobenius)} to {decimal(
        cost,
      )}, the least possible, because what siblings share is now stored once. Further on it rises again, as their differences get expensive."
    />
  {/snippet}
</Page>

<style>
  .product {
    display: grid;
    grid-template-columns: minmax(0, 3fr) minmax(0, 7fr) minmax(0, 3.3fr);
    align-items: start;
    gap: 0.9rem;
  }
  @container figure (width < 40rem) {
    .product {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
