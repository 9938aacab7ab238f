<script lang="ts">
  import Slider from '../../controls/Slider.svelte';
  import type { Scoring } from '../../engine';
  import { Answer } from '../../state/answer.svelte';
  import type { Spot } from '../../state/pointing.svelte';
  import { decimal } from '../../views/format';
  import { Projection } from '../../views/map/projection';
  import RegionMap from '../../views/map/RegionMap.svelte';
  import RegionsTab from '../../views/tabs/RegionsTab.svelte';
  import { ROOT } from '../../state/graph';
  import { liveSession } from '../live';
  import Diagram, { type Card } from '../parts/Diagram.svelte';
  import Numbers from '../parts/Numbers.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import { pathScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  /** Scores this close are a tie, to the hand that drags x. */
  const TIE = 0.2;

  const session = liveSession(pathScene());
  const graph = $derived(session.graph);
  const bounds = $derived(session.dataset!.bounds);
  const fit = $derived(session.snapshots[0]?.fit);

  let moved = $state.raw<Spot>();
  const place = $derived.by(() => {
    // The region's name stands at its anchor, so x starts part of the way there.
    const [x, y] = fit?.regions[1]?.anchor.map((along) => 0.55 * along) ?? [0, 0];
    return moved ?? { x, y };
  });
  const answer = new Answer<(Scoring | undefined)[]>(() => session).follow(() => {
    const query = { kind: 'place', ...place } as const;
    return () => session.engine.score(query);
  });
  const scoring = $derived(answer.value?.[0]);
  const scores = $derived(scoring?.node_scores ?? []);
  const totals = $derived(
    graph.ids.map((_, node) =>
      graph.isLeaf(node) ? graph.pathTo(node).reduce((sum, n) => sum + scores[n], 0) : undefined,
    ),
  );
  const leaf = $derived(scoring?.predicted.leaves[0] ?? graph.leaves[0]);
  const parent = $derived(graph.parents[leaf][0]);
  const sibling = $derived(graph.children[parent].find((child) => child !== leaf) ?? leaf);
  const ahead = $derived(scores[leaf] - scores[sibling]);

  const vector = (node: number): string => `W_{\\text{${graph.names[node]}}}`;
  const terms = new Terms(
    () => ({
      parent: {
        symbol: vector(parent),
        meaning: `shared by ${graph.names[leaf]} and ${graph.names[sibling]}`,
        colour: session.palette.colours[parent],
        node: parent,
      },
      leaf: {
        symbol: vector(leaf),
        meaning: `used by ${graph.names[leaf]} alone`,
        colour: session.palette.colours[leaf],
        node: leaf,
      },
    }),
    session,
  );
  const lines = $derived([
    's(x,y) = \\sum_{n \\in y} W_n \\cdot x',
    `s(x,\\text{${graph.names[leaf]}}) = \\term{parent}{${vector(parent)} \\cdot x} + \\term{leaf}{${vector(leaf)} \\cdot x}`,
    `= \\term{parent}{${decimal(scores[parent])}} + \\term{leaf}{${decimal(scores[leaf])}} = ${decimal(totals[leaf])}`,
  ]);

  function card(node: number): Card {
    if (node === ROOT) return { lines: [], fill: 1 };
    const total = graph.isLeaf(node) ? [`sum ${decimal(totals[node])}`] : [];
    const term = node === leaf ? 'leaf' : node === parent ? 'parent' : undefined;
    return { lines: [decimal(scores[node]), ...total], fill: term ? 1 : 0, link: terms.link(term) };
  }

  function follow(event: Event): void {
    if (event instanceof PointerEvent && event.type === 'pointermove' && !event.buttons) return;
    moved = session.pointing.spot ?? moved;
  }

  function goToBorder(): void {
    const border = fit?.borders.find(({ depth }) => depth > 1);
    if (!border) return;
    const [x, y] = [0, 1].map((axis) => (border.from[axis] + border.to[axis]) / 2);
    moved = { x, y };
  }
</script>

<Page
  gist="A hierarchical SVM gives every node of the taxonomy its own vector."
  sessions={[session]}
  scene={session.scene}
  {terms}
  {lines}
  equations="Equation (1)"
  caption="Each node shows its W·x, and each leaf the sum along its path. The highest sum wins. On the map, dots are training rows and crosses are those that the model gets wrong."
>
  {#snippet prose()}
    <p>
      Take a smaller taxonomy, which most of these lessons use: cats and dogs are animals, and cars
      and buses are vehicles. A row is a vector of features <i>x</i>. Here it has two, so that it
      can be drawn as a point on a map.
    </p>
    <p>
      The flat SVM keeps one vector for each class. HSVM keeps one, <i>W<sub>n</sub></i>, for each
      node <i>n</i>. A <strong>label</strong> <i>y</i> is a leaf together with its ancestors, and
      its <strong>score</strong> <i>s</i> is the sum of <i>W<sub>n</sub></i> · <i>x</i> along that path.
      The model predicts the label with the highest score.
    </p>
    <p>
      The vector of <i>animal</i> is part of both cat’s score and dog’s, so the rows of both train it.
      That is the borrowing of the last lesson.
    </p>
  {/snippet}

  {#snippet picture()}
    {const shares = $derived(new Projection(session.pointing.mapZoom.within(bounds), 100, 100))}
    <div class="panels">
      <Panel title="Scores at x" note="The winning path is coloured" height={0.95} wide>
        <Diagram {graph} {card} label="Each node’s score at x. {graph.names[leaf]} wins." />
      </Panel>
      <Panel title="What wins where" note="Click or drag to move x" wide>
        <div
          class="map"
          role="presentation"
          onpointerdown={follow}
          onpointermove={follow}
          onkeydown={follow}
        >
          <RegionMap {session} column={0} />
          {#if shares.holds(place.x, place.y)}<i
              style:left="{shares.x(place.x)}%"
              style:top="{shares.y(place.y)}%"
            >
              x
            </i>{/if}
        </div>
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    {#each [['x', 'across', 'right'], ['y', 'up', 'top']] as const as [axis, way, side] (axis)}
      <Slider
        label="Move x {way}"
        hint="Larger is nearer the {side} of the map."
        value={place[axis]}
        min={Math.ceil(100 * bounds[`${axis}_min`]) / 100}
        max={bounds[`${axis}_max`]}
        step={0.01}
        format={decimal}
        oninput={(value) => (moved = { ...place, [axis]: value })}
      />
    {/each}
  {/snippet}

  {#snippet table()}
    <Numbers {graph} columns={{ 'W·x': scores, 'Sum along the path': totals }} />
    <RegionsTab {session} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Cat and dog are both animals. Which nodes decide between the two?"
      choices={['Animal, cat and dog', 'Only cat and dog', 'Only animal']}
      right={1}
      task="Move x onto a thin border, where two siblings tie, and compare their numbers."
      tried={moved !== undefined && ahead < TIE}
      onshow={goToBorder}
      answer="What two labels share cancels. Both siblings get the same {decimal(
        scores[parent],
      )} from {graph.names[
        parent
      ]}, so they tie exactly where their own two nodes do. The root is in every label, so it needs no vector at all."
    />
  {/snippet}
</Page>

<style>
  .map {
    position: relative;
  }
  :global(.present) .map {
    max-width: 19rem;
  }
  .map i {
    position: absolute;
    display: grid;
    place-items: center;
    width: 1.5rem;
    height: 1.5rem;
    border-radius: 50%;
    background: var(--ink);
    box-shadow: 0 0 0 2px var(--surface);
    color: var(--surface);
    font-weight: 600;
    line-height: 1;
    translate: -50% -50%;
    pointer-events: none;
  }
</style>
