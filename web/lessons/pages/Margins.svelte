<script lang="ts">
  import { max } from 'd3-array';
  import type { Margin } from '../../engine';
  import { decimal } from '../../views/format';
  import { marginName } from '../../views/names';
  import Swatch from '../../views/Swatch.svelte';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { liveSession } from '../live';
  import Bar from '../parts/Bar.svelte';
  import Choice from '../parts/Choice.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import Tree from '../parts/Tree.svelte';
  import { marginColumn, marginScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { rivalsOf } from '../workings';

  const FORMULAS: Partial<Record<Margin, string>> = {
    hamming: '\\term{margin}{\\Delta} = |S| = \\term{distance}{d}^2',
    'root-hamming': '\\term{margin}{\\Delta} = \\sqrt{|S|} = \\term{distance}{d}',
    normalized: '\\term{margin}{\\Delta} = \\term{distance}{d}',
  };

  const HINTS: [Margin, string][] = [
    ['hamming', 'HSVM’s: the number of nodes that two labels differ in.'],
    ['root-hamming', 'The square root of the number of nodes that two labels differ in.'],
    ['normalized', 'NHSVM’s: the square root of the α on the nodes that two labels differ in.'],
  ];
  const OPTIONS = HINTS.map(([value, hint]) => ({ value, label: marginName(value), hint }));

  const session = liveSession(marginScene('hamming'));
  const graph = $derived(session.graph);
  const truth = $derived(graph.leaves[graph.leaves.length - 1]);
  const { margin, alpha, model } = $derived(session.snapshots[0]!);
  const rivals = $derived(rivalsOf(graph, truth, margin, alpha));
  const longest = $derived(max(rivals, (rival) => rival.margin) ?? 1);

  function choose(next: Margin): void {
    void session.edit((scene) => (scene.columns = [marginColumn(next)]));
  }

  const terms = new Terms(
    () => ({
      distance: {
        symbol: 'd',
        meaning: 'the distance between two labels, from the set S of nodes that only one has',
        colour: 'var(--model-ssvm)',
      },
      margin: {
        symbol: '\\Delta',
        meaning: 'the margin: how much the true label must win by',
        colour: 'var(--model-hsvm)',
      },
    }),
    session,
  );
</script>

<Page
  gist="Make the true label win in proportion to how far away its rival is, and by no more."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    's(x,y_i) - s(x,y) \\le \\norm{W}\\, \\norm{x}\\, \\term{distance}{d}',
    '\\term{distance}{d} = \\sqrt{\\textstyle\\sum_{n \\in S} \\alpha_n}',
    FORMULAS[margin] ?? '',
  ]}
  equations="Equation (9)"
  caption="The last column is the least ‖W‖ that can meet the margin when x has length 1. Where it is uneven, some rivals pull harder on the model than others."
>
  {#snippet prose()}
    <p>
      How much should the true label have to win by? Only the nodes that two labels do not share can
      put one ahead of the other. With node vectors of a given size ‖<i>W</i>‖, the most that it
      <em>can</em>
      win by is in proportion to the distance <i>d</i> between the two label vectors.
    </p>
    <p>
      With every α at 1, <i>d</i> is the square root of the number of nodes that differ. But HSVM’s
      Hamming margin demands the number itself, which is <i>d</i>². Distant rivals therefore take
      the longest vectors to beat, although they should be the easiest.
    </p>
    <p>
      NHSVM’s <strong>normalized margin</strong> is <i>d</i> itself, measured with its own α. That is
      why it has a square root. A distant rival must still lose by more, but every margin takes vectors
      of the same size.
    </p>
    <Derivation title="Why the difference in score grows like d">
      <p>Let <i>v</i> list every node’s <i>W<sub>n</sub></i> · <i>x</i>. Then</p>
      <Tex block tex="s(x,y) - s(x,y') = \bigl(\Lambda(y) - \Lambda(y')\bigr) \cdot v." />
      <p>
        A dot product is at most the product of the two lengths. The first is <i>d</i>, and the
        second is at most ‖<i>W</i>‖ ‖<i>x</i>‖. So for a row of length 1, a margin Δ needs ‖<i>
          W
        </i>‖ ≥ Δ/<i>d</i>.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel
        title="The taxonomy"
        note={model === 'hsvm' ? 'Every α is 1' : 'α by max-min'}
        height={1}
        wide
      >
        <Tree {session} {alpha} label="The taxonomy with its α" />
      </Panel>
      <Panel
        title="What the true label {graph.names[truth]} must beat"
        note="Δ / d is the size of vectors that it takes"
        wide
      >
        <table>
          <thead>
            <tr>
              <th scope="col">Rival</th>
              <th scope="col" {@attach terms.link('distance')}>Distance d</th>
              <th scope="col" {@attach terms.link('margin')}>Margin Δ</th>
              <th scope="col" class="number">Δ / d</th>
            </tr>
          </thead>
          <tbody>
            {#each rivals as { leaf, distance, margin: needed } (leaf)}
              <tr>
                <th scope="row">
                  <Swatch palette={session.palette} nodes={[leaf]} />{graph.names[leaf]}
                </th>
                <td {@attach terms.link('distance')}><Bar value={distance} whole={longest} /></td>
                <td {@attach terms.link('margin')}><Bar value={needed} whole={longest} /></td>
                <td class="number"><var>{decimal(needed / distance)}</var></td>
              </tr>
            {/each}
          </tbody>
        </table>
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="Margin"
      value={session.scene.columns[0].margin ?? margin}
      options={OPTIONS}
      onchange={choose}
    />
  {/snippet}

  {#snippet table()}<NodesTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="Keep every α at 1, and take the square root of the Hamming margin. Which rival now takes the longest vectors to beat?"
      choices={['The nearest', 'The furthest', 'All are equal']}
      right={2}
      task="Choose the √Hamming margin."
      tried={margin === 'root-hamming'}
      onshow={() => choose('root-hamming')}
      answer="The margin now equals the distance, so Δ / d is 1 all the way down the table. The normalized margin is the same idea, for any α."
    />
  {/snippet}

  {#snippet caveat()}
    This is an argument about scale, not a proof of better accuracy. This lesson’s last page
    measures what it is worth.
  {/snippet}
</Page>

<style>
  @container figure (width >= 34rem) {
    .panels {
      grid-template-columns: minmax(0, 2fr) minmax(0, 3fr);
    }
  }
  table {
    width: 100%;
    height: 100%;
  }
  th,
  td {
    padding-inline: 0.35rem;
  }
  thead :global([data-term]) {
    width: 36%;
  }
</style>
