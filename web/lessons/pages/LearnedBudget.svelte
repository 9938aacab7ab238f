<script lang="ts">
  import { max, sum } from 'd3-array';
  import Button from '../../controls/Button.svelte';
  import Slider from '../../controls/Slider.svelte';
  import { decimal } from '../../views/format';
  import { ROOT } from '../../state/graph';
  import { liveSession } from '../live';
  import Diagram, { type Card } from '../parts/Diagram.svelte';
  import Numbers from '../parts/Numbers.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import Tree from '../parts/Tree.svelte';
  import { BRANCH, learningScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { algorithmOne } from '../workings';

  const session = liveSession(learningScene());
  const graph = $derived(session.graph);
  const [ruled, learned] = $derived(session.snapshots.map((snapshot) => snapshot!));
  const norms = $derived(ruled.fit?.weight_norms ?? ruled.alpha.map(() => 0));
  const trace = $derived(algorithmOne(graph, ruled.alpha, norms));
  const branch = $derived(graph.find(BRANCH)!);

  // Step 1 does the leaves; then come the inner nodes upwards, and then each level downwards.
  const depths = $derived(session.dataset!.taxonomy.depths);
  const height = $derived(max(depths) ?? 0);
  const last = $derived(2 * height + 1);
  const upStep = (node: number): number => (graph.isLeaf(node) ? 1 : 1 + height - depths[node]);
  const downStep = (node: number): number => 1 + height + depths[node];
  let step = $state(0);
  const spent = $derived(trace.alpha.map((alpha, node) => (step >= downStep(node) ? alpha : 0)));

  /** The square root of the children's N. */
  const below = (node: number): number => Math.sqrt(trace.cost[node]) - trace.lengths[node];
  /** The inner node that the step is about, or that it last was about. */
  const focus = $derived(
    graph.order.find(
      (node) =>
        node !== ROOT && !graph.isLeaf(node) && [upStep, downStep].some((at) => at(node) === step),
    ) ?? branch,
  );

  const story = $derived.by(() => {
    const name = graph.names[focus];
    const [a, b, share] = [trace.lengths[focus], below(focus), trace.share[focus]].map(decimal);
    if (step === 0) return 'Start from trained vectors. Only the length ‖U‖ of each one matters.';
    if (step === 1) return 'Up. A leaf takes all that reaches it. Its cost N is ‖U‖².';
    if (step === upStep(focus)) {
      return `Up. ${name} weighs its own a = ${a} against b = ${b} below it, and claims the share E = ${share}.`;
    }
    if (step === upStep(ROOT)) {
      return `The top. The root’s N, ${decimal(trace.cost[ROOT])}, is the least penalty that any α allows.`;
    }
    if (step === last)
      return 'Done. The last leaves take what is left, so every path adds up to 1.';
    const reaching = decimal(trace.left[graph.parents[focus][0]]);
    return `Down. ${name} keeps E × ${reaching} = ${decimal(trace.alpha[focus])} and passes on ${decimal(trace.left[focus])}. The leaf beside it keeps all ${reaching}.`;
  });

  const terms = new Terms(
    () => ({
      own: {
        symbol: 'a',
        meaning: `a node’s own length ‖U‖, here that of ${graph.names[focus]}`,
        colour: 'var(--model-hsvm)',
        node: focus,
      },
      below: {
        symbol: 'b',
        meaning: 'the square root of its children’s total N',
        colour: 'var(--model-nhsvm)',
      },
      alpha: {
        symbol: '\\alpha',
        meaning: 'the node’s new part of the budget',
        colour: 'var(--model-ssvm)',
      },
    }),
    session,
  );

  function card(node: number): Card {
    const isDown = node !== ROOT && step >= downStep(node);
    const lines = node === ROOT ? [] : [`‖U‖ ${decimal(trace.lengths[node])}`];
    const share = node === ROOT || graph.isLeaf(node) ? '' : ` · E ${decimal(trace.share[node])}`;
    if (isDown) lines.push(`α ${decimal(trace.alpha[node])}`);
    else if (step >= upStep(node)) lines.push(`N ${decimal(trace.cost[node])}${share}`);
    const term = node === focus ? 'own' : graph.parents[node].includes(focus) ? 'below' : undefined;
    return {
      lines,
      fill: step >= upStep(node) ? 1 : 0,
      ringed: step === upStep(node) || (isDown && step === downStep(node)),
      link: terms.link(term),
    };
  }
</script>

<Page
  gist="Instead of fixing α by a rule, let the data say where on each path the budget is needed."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\textstyle\\min \\sum_n \\norm{U_n}^2 / \\term{alpha}{\\alpha_n} \\text{ with } \\sum_{n \\in y} \\alpha_n \\le 1',
    '\\text{up:}\\quad N = (\\term{own}{a} + \\term{below}{b})^2 \\quad E = \\frac{\\term{own}{a}}{\\term{own}{a} + \\term{below}{b}}',
    '\\text{down:}\\quad \\term{alpha}{\\alpha} = E \\times \\text{what is left}',
  ]}
  equations="Equations (14) and (20); the margin is fixed"
>
  {#snippet prose()}
    <p>
      A rule looks only at the tree. The shared SVM, <strong>SSVM</strong>, lets the data choose α.
      Write
      <i>U</i> = √α <i>W</i> for a node’s vector as it enters the score, so that its penalty is ‖<i>
        U
      </i>‖²/α. SSVM minimizes the objective over α as well as <i>U</i>.
    </p>
    <p>
      Two things keep that honest. No α is negative and <strong>
        no path may spend more than 1
      </strong>, or α would grow without end. And <strong>the margin stays fixed</strong>, here at
      the distances of the starting rule. If it followed α, the model could shrink the margins that
      it found hard.
    </p>
    <p>
      Training alternates: train the vectors, then find the α that makes those vectors cheapest. On
      a tree, Algorithm 1 does the second step exactly. A sweep up finds each branch’s least cost
      <i>N</i>, and the share <i>E</i> that its top node should claim. A sweep down hands out the budget.
      Long vectors get more of it.
    </p>
    <p>
      Here one round cuts the penalty from <var>{decimal(sum(norms, (norm) => norm ** 2))}</var> to
      <var>{decimal(trace.cost[ROOT])}</var> without changing a single score.
    </p>
    <Derivation title="Where N and E come from">
      <p>
        A node whose vector has length <i>a</i> takes the share <i>E</i> of a budget of 1. Its
        children would cost <i>b</i>² in all on a budget of 1, and each gets 1 − <i>E</i>. Together
        they pay
      </p>
      <Tex block tex={'\\frac{a^2}{E} + \\frac{b^2}{1 - E}.'} />
      <p>
        The derivative is zero where <i>a</i>/<i>E</i> = <i>b</i>/(1 − <i>E</i>). So <i>E</i> =
        <i>a</i>/(<i>a</i> + <i>b</i>), and the cost is (<i>a</i> + <i>b</i>)². To its own parent,
        the whole branch now looks like one leaf with that cost.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="sweep">
      <div class="budgets">
        <Panel title="By the rule" height={0.4}>
          <Tree {session} alpha={ruled.alpha} label="Budgets by the rule" />
        </Panel>
        <Panel title="One round" link={terms.link('alpha')} height={0.4}>
          <Tree {session} alpha={spent} label="Budgets after one round" />
          {#if step <= upStep(ROOT)}<p class="later caption">On the way down</p>{/if}
        </Panel>
        <Panel title="Many rounds" height={0.4}>
          <Tree
            {session}
            alpha={step === last ? learned.alpha : learned.alpha.map(() => 0)}
            label="Budgets of SSVM"
          />
          {#if step < last}<p class="later caption">At the last step</p>{/if}
        </Panel>
      </div>
      <Panel title="Algorithm 1" height={1.2}>
        <Diagram {graph} {card} label="Step {step} of Algorithm 1" />
      </Panel>
    </div>
    <p class="story" role="status">{story}</p>
  {/snippet}

  {#snippet controls()}
    <div class="stepper">
      <Slider
        label="Step"
        hint="Up from the leaves, then down from the root."
        value={step}
        min={0}
        max={last}
        oninput={(next) => (step = next)}
      />
      <Button
        kind="primary"
        hint="Take the algorithm one level further."
        onclick={() => (step = (step + 1) % (last + 1))}
      >
        {step === last ? 'Start again' : 'Next step'}
      </Button>
    </div>
  {/snippet}

  {#snippet table()}
    <Numbers
      {graph}
      columns={{
        'α by the rule': ruled.alpha,
        '‖U‖': trace.lengths,
        N: trace.cost,
        E: trace.share,
        'α after one round': trace.alpha,
        'α of SSVM': learned.alpha,
      }}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="The rule gives animal an α of {decimal(
        ruled.alpha[branch],
      )}. It has a&nbsp;=&nbsp;{decimal(trace.lengths[branch])} and b&nbsp;=&nbsp;{decimal(
        below(branch),
      )}. What will it get now?"
      choices={['More', 'The same', 'Less']}
      right={2}
      task="Step up the tree and down again."
      tried={session.settled && step >= downStep(branch)}
      onshow={() => (step = last)}
      answer="The budget is split in proportion to a and b, which gives it {decimal(
        trace.alpha[branch],
      )}. After many rounds SSVM leaves it {decimal(learned.alpha[branch])}."
    />
  {/snippet}

  {#snippet caveat()}
    A lower objective need not mean better predictions. Algorithm 1 is misprinted in the paper, so
    this follows its proof in Appendix D.
  {/snippet}
</Page>

<style>
  .sweep,
  .budgets {
    display: grid;
    gap: 0.4rem;
  }
  .budgets {
    grid-template-columns: repeat(3, minmax(0, 1fr));
  }
  .later {
    background: var(--surface);
    position: absolute;
    inset: 50% 0 auto 1.6rem;
    translate: 0 -50%;
    text-align: center;
  }
  .story {
    min-height: 4.4em;
    font-variant-numeric: tabular-nums;
    font-weight: 500;
  }
  .stepper {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 6.5rem;
    align-items: center;
    gap: 1.25rem;
  }
  :global(.present) .sweep {
    --picture-height: 12rem;
  }
  @container figure (width >= 34rem) {
    .sweep {
      grid-template-columns: minmax(0, 5fr) minmax(0, 3fr);
      gap: 1.5rem;
    }
    .budgets {
      order: 1;
      grid-template-columns: minmax(0, 1fr);
    }
    .story {
      min-height: 1.45em;
    }
  }
</style>
