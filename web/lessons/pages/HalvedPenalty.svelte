<script lang="ts">
  import { sum } from 'd3-array';
  import { setSourceParameter } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { counted, decimal, percent } from '../../views/format';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { liveSession } from '../live';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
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
  gist="A longer path gets a discount on the regularizer, even if its extra nodes mean nothing."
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
      Put <i>mammal</i> above <i>cat</i>. There are no other mammals here, so the new node says
      nothing new. But cat’s vector <i>w</i> can now be stored as two halves. The scores add up as before,
      while the penalty, a sum of squares, is halved.
    </p>
    <p>
      Training finds this loophole by itself. With {counted(nodes, 'node')} on its path, cat has a vector
      of length <var>{decimal(cat.length)}</var>. On one node that would cost
      <var>{decimal(cat.length ** 2)}</var>, and HSVM pays <var>{decimal(cat.paid)}</var>.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="What HSVM learns" note="Discs and slanted numbers show ‖W‖" height={1} wide>
        <Tree {session} column={0} label="Taxonomy of HSVM" />
      </Panel>
      {#each [cat, bee] as { name, lengths, length, paid, share } (name)}
        <Panel
          title="{name} pays {percent(share)}"
          note="{counted(lengths.length, 'node')} on its path"
          link={terms.link(name)}
        >
          <svg viewBox="0 0 1 1" aria-hidden="true">
            <rect class="whole" width="1" height="1" />
            {#each length > 0 ? lengths : [] as part, rank (rank)}
              {@const corner = sum(lengths.slice(0, rank)) / length}
              <rect x={corner} y={corner} width={part / length} height={part / length} />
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
      tried={session.settled && nodes > ASKED}
      onshow={() => session.edit((scene) => setSourceParameter(scene, 'length', ASKED))}
    >
      A path of <var>{counted(nodes, 'node')}</var> pays <var>{percent(cat.share)}</var>. In effect
      each class has its own λ, divided by its depth, and whoever drew the taxonomy chose it.
    </Question>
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
