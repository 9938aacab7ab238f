<script lang="ts">
  import { sum } from 'd3-array';
  import { setSourceParameter } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { counted, decimal, percent } from '../../views/format';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { liveSession } from '../live';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import Tree from '../parts/Tree.svelte';
  import { chainScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const ASKED = 3;

  const session = liveSession(chainScene(1));

  /** The nodes of a chain all learn the same vector, so their lengths add up. */
  function bill(name: string) {
    const leaf = session.graph.find(name)!;
    const norms = session.snapshots[0]?.fit?.weight_norms ?? [];
    const lengths = session.graph
      .pathTo(leaf)
      .slice(1)
      .map((node) => norms[node] ?? 0);
    const length = sum(lengths);
    const paid = sum(lengths, (part) => part ** 2);
    return { name, leaf, lengths, length, paid, share: paid / length ** 2 };
  }

  const cat = $derived(bill('cat'));
  const bee = $derived(bill('bee'));
  const nodes = $derived(cat.lengths.length);
  /** Both squares have one scale. */
  const side = $derived(Math.max(cat.length, bee.length) || 1);
  const colours = $derived(session.palette.colours);

  const terms = new Terms(
    () => ({
      bee: {
        symbol: '\\norm{w}^2',
        meaning: 'the penalty for a vector w on one node, as bee pays it',
        colour: colours[bee.leaf],
        node: bee.leaf,
      },
      cat: {
        symbol: '\\norm{w}^2/k',
        meaning: 'the penalty for w spread over k nodes, as cat pays it',
        colour: colours[cat.leaf],
        node: cat.leaf,
      },
    }),
    session,
  );
</script>

<Page
  gist="A longer path gets a discount on the penalty, even if its extra nodes mean nothing."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    'k \\left\\lVert \\frac{w}{k} \\right\\rVert^2 = \\term{cat}{\\frac{\\norm{w}^2}{k}} \\;\\le\\; \\term{bee}{\\norm{w}^2}',
  ]}
  equations="Figure 1"
  caption="A square’s side is the length of a class’s whole vector w, so its area is ‖w‖². HSVM pays only for the coloured squares, one for each node on the path."
>
  {#snippet prose()}
    <p>
      Here are four classes, directly under the root. Now put <i>mammal</i> above <i>cat</i>. There
      are no other mammals, so the new node is <strong>redundant</strong>: it says nothing new. But
      cat’s vector <i>w</i> can now be stored as two halves. The scores add up as before, while the penalty,
      a sum of squares, is halved.
    </p>
    <p>
      Training finds this loophole by itself, as the figure shows. This is
      <strong>HSVM’s first fault</strong>: the deeper a class lies, the less it is penalized,
      whether or not its depth means anything. Real taxonomies have leaves at very different depths.
    </p>
    <Derivation title="Why an even split is the cheapest">
      <p>Give two nodes the parts <i>w</i>/2 + <i>e</i> and <i>w</i>/2 − <i>e</i>. They pay</p>
      <Tex block tex={'\\tfrac{1}{2}\\norm{w}^2 + 2\\norm{e}^2,'} />
      <p>which is least when <i>e</i> is 0. Likewise <i>k</i> nodes take <i>w</i>/<i>k</i> each.</p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="What HSVM learns" note="The length of each node’s vector" height={1} wide>
        <Tree {session} column={0} hidesAlpha label="Taxonomy of HSVM" />
      </Panel>
      {#each [cat, bee] as { name, lengths, length, paid, share } (name)}
        <Panel
          title="{name} pays {percent(share)}"
          note="{counted(lengths.length, 'node')} on its path"
          link={terms.link(name)}
        >
          <svg viewBox="0 0 {side} {side}" aria-hidden="true">
            <rect class="whole" width={length} height={length} />
            {#each lengths as part, rank (rank)}
              {const corner = $derived(sum(lengths.slice(0, rank)))}
              <rect x={corner} y={corner} width={part} height={part} />
            {/each}
          </svg>
          <p class="sum">{decimal(paid)} in place of {decimal(length ** 2)}</p>
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}<SceneSlider {session} name="length" />{/snippet}
  {#snippet table()}<NodesTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="With {ASKED} redundant nodes above it, how much of the full penalty will cat pay?"
      choices={['A half', 'A quarter', 'A sixteenth']}
      right={1}
      task="Drag the chain’s length to {ASKED}."
      tried={session.settled && nodes === ASKED + 1}
      onshow={() => session.edit((scene) => setSourceParameter(scene, 'length', ASKED))}
      answer="A path of {counted(nodes, 'node')} pays {percent(
        cat.share,
      )}. In effect each class has its own λ, divided by its depth, and whoever drew the taxonomy chose it."
    />
  {/snippet}
</Page>

<style>
  svg {
    display: block;
    overflow: visible;
  }
  rect {
    fill: color-mix(in srgb, var(--term) 55%, var(--surface));
    stroke: var(--term);
    vector-effect: non-scaling-stroke;
  }
  .whole {
    fill: var(--page);
    stroke: var(--line-strong);
    stroke-dasharray: 4 3;
  }
  .sum {
    margin-top: 0.3rem;
    color: var(--ink-soft);
    font-variant-numeric: tabular-nums;
    text-align: center;
  }
</style>
