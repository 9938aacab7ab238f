<script lang="ts">
  import { min } from 'd3-array';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { decimal } from '../../views/format';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { liveSession } from '../live';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tree from '../parts/Tree.svelte';
  import { dagScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const PAPERS_BUDGET = 1.5;

  const session = liveSession(dagScene());
  const { alpha, path_sums } = $derived(session.snapshots[0]!);
  const [car, hovercraft] = $derived(['car', 'hovercraft'].map((id) => session.graph.find(id)!));
  const budget = $derived(session.frame!.scene.settings.budget);
  const spent = (leaf: number): string =>
    decimal(path_sums[session.dataset!.taxonomy.leaves.indexOf(leaf)]);

  const terms = new Terms(
    () => ({
      single: {
        symbol: '\\alpha_{\\text{car}}',
        meaning: 'a leaf with one parent',
        colour: session.palette.colours[car],
        node: car,
      },
      double: {
        symbol: '\\alpha_{\\text{hovercraft}}',
        meaning: 'a leaf with two, which pays for both',
        colour: session.palette.colours[hovercraft],
        node: hovercraft,
      },
    }),
    session,
  );
  const lines = $derived([
    `1 \\le \\sum_{n \\in y} \\alpha_n \\le T = ${decimal(budget)}`,
    `\\term{single}{\\alpha_{\\text{land}} + \\alpha_{\\text{car}}} = ${spent(car)}`,
    `\\term{double}{\\alpha_{\\text{land}} + \\alpha_{\\text{water}} + \\alpha_{\\text{hovercraft}}} = ${spent(hovercraft)}`,
  ]);
</script>

<Page
  gist="When a class has two parents, a budget of exactly 1 is too tight. Allow up to T."
  sessions={[session]}
  scene={session.scene}
  {terms}
  {lines}
  equations="Equation (8)"
  caption="The weights come from max-min. In the budgets, each column stacks one leaf with all its ancestors, and the dashed line is 1."
>
  {#snippet prose()}
    <p>
      A hovercraft is a land vehicle and a water vehicle, so this taxonomy is not a tree. It is a
      directed acyclic graph, or <strong>DAG</strong>. A label is still a leaf with all its
      ancestors, and the hovercraft has more of them to pay for than the car.
    </p>
    <p>
      Holding both to exactly 1 squeezes the parents that they share, and pushes the model towards
      the flat one. So the paper relaxes the budget: a label may spend anything from 1 to <i>T</i>.
      The rules for α stay the same, but now take a small optimization to solve.
    </p>
    <p>
      <i>T</i> trades equal budgets for sharing. It also caps how uneven they can get, which matters in
      a large DAG, where one leaf may have ten times as many ancestors as another.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="pair">
      <Panel title="The taxonomy" note="A link’s width is α" height={0.62}>
        <Tree {session} {alpha} view="links" label="The taxonomy with its α" />
      </Panel>
      <Panel title="What each leaf spends" height={0.68}>
        <Tree {session} {alpha} view="budget" label="Budgets of NHSVM" />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}<SceneSlider {session} name="budget" />{/snippet}
  {#snippet table()}<NodesTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="Raise T to {PAPERS_BUDGET}, the paper’s value. Which leaves will spend more than 1?"
      choices={['All of them', 'Those with two parents', 'Those with one']}
      right={1}
      task="Drag the budget T to {PAPERS_BUDGET}."
      tried={session.settled && budget === PAPERS_BUDGET}
      onshow={() => session.edit((scene) => (scene.settings.budget = PAPERS_BUDGET))}
      answer="The hovercraft spends {spent(hovercraft)} and the car {spent(
        car,
      )}, and the smallest α is {decimal(
        min(alpha.slice(1)),
      )}. In so small a DAG that is already as uneven as HSVM, whose budgets are 3 and 2."
    />
  {/snippet}
</Page>

<style>
  .pair {
    display: grid;
    gap: 0.7rem;
  }
  @container figure (width < 34rem) {
    .pair {
      --picture-height: 17rem;
    }
  }
</style>
