<script lang="ts">
  import { sum } from 'd3-array';
  import Toggle from '../../controls/Toggle.svelte';
  import type { Settings } from '../../engine';
  import { decimal, percent } from '../../views/format';
  import { rhoOf } from '../../views/names';
  import { accuracyOf, drift, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import RhoSlider, { LEAST_RHO } from '../parts/RhoSlider.svelte';
  import Tables from '../parts/Tables.svelte';
  import Tree from '../parts/Tree.svelte';
  import { BRANCH, COPIES, paddedScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const minimal = liveSession(paddedScene(0));
  const padded = liveSession(paddedScene(COPIES));
  /** Stays at the opening ρ, to compare with. */
  const opening = liveSession(paddedScene(0));
  const pair = [minimal, padded];
  const moved = drift(padded, minimal, 0);

  const settings = $derived(padded.scene.settings);
  const rho = $derived(rhoOf(settings.alpha) ?? 2);
  /** The α on the branch and its copies, which is all that the model sees of them. */
  const weights = $derived(
    pair.map(({ graph, snapshots }) =>
      sum(graph.pathTo(graph.find(BRANCH)!), (node) => snapshots[0]?.alpha[node]),
    ),
  );

  function set(change: Partial<Settings>): void {
    for (const session of pair) {
      void session.edit((scene) => Object.assign(scene.settings, change), 'settings');
    }
  }

  const terms = new Terms(() => ({
    padded: {
      symbol: '\\sum \\alpha_n',
      meaning: `the weight on ${BRANCH} and its copies together`,
      colour: 'var(--model-hsvm)',
    },
    minimal: {
      symbol: '\\alpha_m',
      meaning: `the weight on ${BRANCH} in the minimal tree`,
      colour: 'var(--model-nhsvm)',
    },
  }));
</script>

<Page
  gist="NHSVM still notices padding in the middle of a tree. There are two ways to stop it."
  sessions={[...pair, opening]}
  scene={padded.scene}
  {terms}
  lines={[
    '\\term{padded}{\\textstyle\\sum_{\\text{copies}} \\alpha_n} \\;\\to\\; \\term{minimal}{\\alpha_m} \\quad\\text{as } \\rho \\to 1',
    `\\text{now } \\term{padded}{${decimal(weights[1])}} \\text{ against } \\term{minimal}{${decimal(weights[0])}}`,
  ]}
  equations="Theorem 1"
  caption="Hatching marks where NHSVM answers differently on the padded tree than on the minimal one."
>
  {#snippet prose()}
    <p>
      Nodes with the same leaves below them are <em>duplicates</em>, and act as one node with their
      α added up. Here {BRANCH} has {COPIES} copies. Together they draw
      <var>{decimal(weights[1])}</var> of the budget, against <var>{decimal(weights[0])}</var> for
      the single node, and the two models differ on <var>{percent(moved.value?.area)}</var> of the map.
    </p>
    <p>
      Theorem 1 says that the difference vanishes as ρ falls to 1. There is also a direct way, which
      is not in the paper: <strong>merge</strong> the duplicates, apply the rule, and split each weight
      among the copies. That is exact at every ρ.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      {#each pair as session, index (index)}
        <Panel
          title={index ? 'Padded tree' : 'Minimal tree'}
          note={index ? `${percent(moved.value?.area)} of the map differs` : 'No duplicates'}
          link={terms.link(index ? 'padded' : 'minimal')}
        >
          <div class="both">
            <div class="tree">
              <Tree
                {session}
                alpha={session.snapshots[0]?.alpha}
                label="Budgets of the {index ? 'padded' : 'minimal'} tree"
              />
            </div>
            <ModelMap {session} column={0} disputed={index ? moved.value?.polygons : []} />
          </div>
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}
    <RhoSlider value={rho} oninput={(power) => set({ alpha: `rho:${power}` })} />
    <Toggle
      label="Merge duplicates"
      hint="Nodes over the same leaves count once."
      checked={settings.merge_duplicates}
      onchange={(on) => set({ merge_duplicates: on })}
    />
  {/snippet}

  {#snippet table()}
    <h3>Minimal tree</h3>
    <Tables session={minimal} />
    <h3>Padded tree</h3>
    <Tables session={padded} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Take ρ towards 1, where the theorem makes the two models agree. How accurate will they be?"
      choices={['Better than now', 'About the same', 'Worse than now']}
      right={2}
      task="Drag ρ all the way to the left."
      tried={minimal.settled && padded.settled && rho <= LEAST_RHO}
      onshow={() => set({ alpha: `rho:${LEAST_RHO}` })}
    >
      From <var>{percent(accuracyOf(opening, 0))}</var> at the start, the minimal tree is now at
      <var>{percent(accuracyOf(minimal, 0))}</var>. The theorem is true, but its limit leaves
      nothing for the nodes below {BRANCH}. Go back to ρ = 2 and merge the duplicates instead.
    </Question>
  {/snippet}

  {#snippet caveat()}
    The theorem speaks only of the limit. At the paper’s own ρ = 2, NHSVM is not invariant. Near 1
    the lower nodes weigh so little that even a tiny gap leaves their borders loose, so the two maps
    meet only roughly.
  {/snippet}
</Page>

<style>
  .both {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 0.4rem;
  }
  .tree {
    height: max(8rem, 0.5 * var(--picture-height));
  }
  h3 {
    font-size: inherit;
  }
  @container figure (width >= 34rem) {
    .panels {
      grid-auto-columns: minmax(0, 20rem);
      justify-content: space-evenly;
    }
    /* A slide or a frame has no height to spare. */
    :global(:is(.present, .embed)) .panels {
      grid-auto-columns: minmax(0, 1fr);
    }
    :global(:is(.present, .embed)) .both {
      grid-template-columns: minmax(0, 4fr) minmax(0, 5fr);
    }
    :global(:is(.present, .embed)) .tree {
      height: auto;
    }
  }
</style>
