<script lang="ts">
  import Slider from '../../controls/Slider.svelte';
  import type { Relaxed } from '../../engine';
  import { compact, decimal } from '../../views/format';
  import { ROOT } from '../../state/graph';
  import { PARENT_REWARD, RING_EDGES } from '../examples';
  import Derivation from '../parts/Derivation.svelte';
  import Diagram, { type Card } from '../parts/Diagram.svelte';
  import Numbers from '../parts/Numbers.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import { labelSetScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { graphOf, searches } from '../workings';

  const ASKED = 0.4;
  const ROUNDING = 1e-6;

  const graph = graphOf(RING_EDGES);
  let reward = $state(1.6);
  const { rewards, whole, relaxed } = $derived(searches(graph, reward, PARENT_REWARD));
  const isFractional = $derived(relaxed.value > whole.value + ROUNDING);
  const chosen = $derived(graph.labelName(graph.leaves.filter((leaf) => whole.membership[leaf])));

  const terms = new Terms(() => ({
    whole: {
      symbol: '\\{0,1\\}',
      meaning: 'a real label: each node is in it or not',
      colour: 'var(--model-nhsvm)',
    },
    relaxed: {
      symbol: '[0,1]',
      meaning: 'the relaxation: a node may be partly in',
      colour: 'var(--model-hsvm)',
    },
  }));

  const cardIn =
    ({ membership }: Relaxed) =>
    (node: number): Card => {
      const fill = Number(membership[node].toFixed(2));
      const lines = node === ROOT ? [] : [`r = ${decimal(rewards[node])}`, `z = ${compact(fill)}`];
      return { lines, fill };
    };
</script>

<Page
  gist="With several labels to a row, finding the best one becomes a search over sets."
  scene={labelSetScene()}
  {terms}
  lines={[
    '\\max_z \\sum_n r_n z_n \\qquad z_n \\in \\term{whole}{\\{0,1\\}} \\text{ or } \\term{relaxed}{[0,1]}',
    'z_{\\text{child}} \\le z_n \\le \\sum_{\\text{children}} z_c \\qquad \\sum_{\\text{leaves}} z_l \\ge 1',
  ]}
  equations="Equation (19)"
  caption="r is a node’s reward, and z is how much of it is chosen, shown by how far its card is filled."
>
  {#snippet prose()}
    <p>
      An article can be about several topics at once. Its label is then a <strong>
        label set
      </strong>: some leaves, with all their ancestors. The score is still the sum over those nodes,
      so each node offers a reward <i>r</i>, its part of the score.
    </p>
    <p>
      To predict, we need the set with the greatest total. Write <i>z</i> = 1 for a node that is in the
      set, and 0 for one that is not. The formula’s three conditions say what makes a set valid: a chosen
      node brings all its parents, a chosen inner node needs a chosen child, and at least one leaf is
      chosen.
    </p>
    <p>
      There are too many sets to try. On a tree, one sweep from the leaves up finds the best: each
      node keeps those of its children whose branches pay. On a DAG, branches share the cost of
      their parents, and no quick exact method is known.
    </p>
    <p>
      So on a DAG the paper trains on a <strong>relaxation</strong>, in which <i>z</i> may be a fraction.
      That is a linear programme, and quick to solve. It never earns less than a real label, so training
      on it never understates the loss. Prediction falls back on a slow exact search whenever fractions
      appear.
    </p>
    <Derivation title="The margin between two label sets">
      <p>
        Training runs the same search to find the worst rival, with the margin added to the rewards.
        So the margin must be a sum over nodes, which the square root <i>d</i> is not.
      </p>
      <p>
        NHSVM therefore counts the leaves that are in one set and not the other. Between hovercraft
        alone and hovercraft with seaplane, the margin is 1. Between hovercraft and seaplane it is
        2. In the search, each leaf outside the true set gets 1 added to its reward, and each leaf
        inside it loses 1.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel
        title="The best label earns {decimal(whole.value)}"
        note={chosen}
        link={terms.link('whole')}
        height={1}
        wide
      >
        <Diagram {graph} card={cardIn(whole)} label="The best label is {chosen}" />
      </Panel>
      <Panel
        title="The relaxation earns {decimal(relaxed.value)}"
        note={isFractional ? 'Fractional: no label earns this' : 'No better than a real label'}
        link={terms.link('relaxed')}
        height={1}
        wide
      >
        <Diagram {graph} card={cardIn(relaxed)} label="The optimum of the relaxation" />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <Slider
      label="Reward of each leaf"
      hint="Each parent’s reward stays at {decimal(PARENT_REWARD)}."
      value={reward}
      min={0}
      max={2}
      step={0.05}
      format={decimal}
      oninput={(next) => (reward = next)}
    />
  {/snippet}

  {#snippet table()}
    <Numbers
      {graph}
      columns={{
        'Reward r': rewards,
        'z in the best label': whole.membership,
        'z in the relaxation': relaxed.membership,
      }}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Lower the leaves’ reward to {ASKED}, so that none is worth its two parents. At least one must be chosen. What does the relaxation take?"
      choices={['One leaf', 'All three', 'A third of each']}
      right={2}
      task="Drag the reward down to {ASKED}."
      tried={isFractional}
      onshow={() => (reward = ASKED)}
      answer="Three thirds count as one leaf, yet need only a third of each parent: the price of one parent, where a real leaf needs two. The relaxation is ahead by {decimal(
        relaxed.value - whole.value,
      )}."
    />
  {/snippet}

  {#snippet caveat()}
    With label sets, NHSVM’s margin is the number of leaves on which two sets disagree. Only α is
    normalized.
  {/snippet}
</Page>
