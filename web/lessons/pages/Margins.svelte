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
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tree from '../parts/Tree.svelte';
  import { marginColumn, marginScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { rivalsOf } from '../workings';

  const FORMULAS: Partial<Record<Margin, string>> = {
    hamming: '\\term{margin}{\\Delta} = |S| = \\term{distance}{d}^2',
    'root-hamming': '\\term{margin}{\\Delta} = \\sqrt{|S|} = \\term{distance}{d}',
    normalized: '\\term{margin}{\\Delta} = \\term{distance}{d}',
    unit: '\\text{loss} = 1 - \\text{lead} / \\term{distance}{d} \\text{, so } \\term{margin}{\\Delta} = \\term{distance}{d}',
  };

  const HINTS: [Margin, string][] = [
    ['hamming', 'HSVM’s: the number of nodes that two labels differ in.'],
    ['root-hamming', 'The square root of the number of nodes that two labels differ in.'],
    ['normalized', 'NHSVM’s: the square root of the α on the nodes that two labels differ in.'],
    ['unit', 'NHSVM’s variant: the same lead, with each rival’s loss divided by its distance.'],
  ];
  const OPTIONS = HINTS.map(([value, hint]) => ({ value, label: marginName(value), hint }));

  const session = liveSession(marginScene('hamming'));
  const graph = $derived(session.graph);
  const truth = $derived(graph.leaves[graph.leaves.length - 1]);
  const { margin, alpha, model } = $derived(session.snapshots[0]!);
  const rivals = $derived(rivalsOf(graph, truth, margin, alpha));
  const longest = $derived(max(rivals, ({ lead }) => lead) ?? 1);
  const [near, far] = $derived([rivals[0], rivals[rivals.length - 1]]);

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
        meaning: 'the lead in score that the true label needs to have no loss',
        colour: 'var(--model-hsvm)',
      },
    }),
    session,
  );
</script>

<Page
  gist="Ask for a lead in proportion to how far apart two labels are, and no more."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\text{lead} \\le \\norm{W}\\, \\norm{x}\\, \\term{distance}{d} \\qquad \\term{distance}{d} = \\sqrt{\\textstyle\\sum_{n \\in S} \\alpha_n}',
    `\\text{${marginName(margin)}:}\\quad ${FORMULAS[margin]}`,
  ]}
  equations="Equations (9) and (13)"
  caption="The last column is the least ‖W‖ that can meet the margin when x has length 1. Where it is uneven, some rivals pull harder on the model than others."
>
  {#snippet prose()}
    <p>
      Only the nodes that two labels do not share can put one’s score ahead of the other’s. For
      weights of a given size, the lead grows like the <em>root</em> of their number: that is the
      distance
      <i>d</i>. HSVM’s Hamming margin demands the number itself, and so asks too much against
      distant classes.
    </p>
    <p>
      With the {marginName(margin)} margin, beating the sibling {graph.names[near.leaf]} takes weights
      of size <var>{decimal(near.lead / near.distance)}</var>, and beating the distant
      {graph.names[far.leaf]} takes <var>{decimal(far.lead / far.distance)}</var>. NHSVM sets the
      margin to <i>d</i>, measured with its own α. The paper’s variant, Unit, divides the whole loss
      by <i>d</i>, so that every tie costs 1.
    </p>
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
        note="A tie with a rival costs {margin === 'unit' ? '1' : 'its Δ'}"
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
            {#each rivals as { leaf, distance, lead } (leaf)}
              <tr>
                <th scope="row">
                  <Swatch palette={session.palette} nodes={[leaf]} />{graph.names[leaf]}
                </th>
                <td {@attach terms.link('distance')}><Bar value={distance} whole={longest} /></td>
                <td {@attach terms.link('margin')}><Bar value={lead} whole={longest} /></td>
                <td class="number"><var>{decimal(lead / distance)}</var></td>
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
      ask="Keep every α at 1, and only take the root of the Hamming margin. Which rival is hardest to beat now?"
      choices={['The nearest', 'The furthest', 'All are equal']}
      right={2}
      task="Choose the Root Hamming margin."
      tried={margin === 'root-hamming'}
      onshow={() => choose('root-hamming')}
    >
      With the {marginName(margin)} margin, the nearest takes weights of size
      <var>{decimal(near.lead / near.distance)}</var>
      and the furthest <var>{decimal(far.lead / far.distance)}</var>. The normalized margin is the
      same idea, for any α.
    </Question>
  {/snippet}

  {#snippet caveat()}
    This is an argument about scale, not a proof of better accuracy. The next page measures what it
    is worth.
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
