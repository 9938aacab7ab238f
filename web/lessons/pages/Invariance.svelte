<script lang="ts">
  import Toggle from '../../controls/Toggle.svelte';
  import type { Settings } from '../../engine';
  import { percent } from '../../views/format';
  import { rhoOf } from '../../views/names';
  import { OVER_SEEDS, quoted, SEEDS } from '../findings';
  import { accuracyOf, drift, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import RhoSlider, { LEAST_RHO } from '../parts/RhoSlider.svelte';
  import See from '../parts/See.svelte';
  import Tables from '../parts/Tables.svelte';
  import Tree from '../parts/Tree.svelte';
  import { COPIES, paddedScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const minimal = liveSession(paddedScene(0));
  const padded = liveSession(paddedScene(COPIES));
  /** Stays at the opening ρ, to compare with. */
  const opening = liveSession(paddedScene(0));
  const pair = [minimal, padded];
  const moved = drift(padded, minimal, 0);

  const settings = $derived(padded.scene.settings);
  const rho = $derived(rhoOf(settings.alpha) ?? 2);

  function set(change: Partial<Settings>): void {
    for (const session of pair) {
      void session.edit((scene) => Object.assign(scene.settings, change), 'settings');
    }
  }

  const terms = new Terms(() => ({
    padded: {
      symbol: '\\text{padded}',
      meaning: `the tree with ${COPIES} more nodes above animal`,
      colour: 'var(--model-hsvm)',
    },
    minimal: {
      symbol: '\\text{minimal}',
      meaning: 'the tree without duplicates',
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
    '\\text{borders}(\\term{padded}{\\text{padded}}) \\to \\text{borders}(\\term{minimal}{\\text{minimal}})',
    '\\text{as } \\rho \\to 1',
  ]}
  equations="Theorem 1"
  caption="Hatching marks where NHSVM answers differently on the padded tree than on the minimal one."
>
  {#snippet prose()}
    <p>
      Nodes with the same leaves below them are <strong>duplicates</strong>. They act as one node,
      with their α added up. Yet the rule counts each of them, so they draw more of the budget than
      one node would. Here {COPIES} more nodes stand above animal, which makes {COPIES + 1} duplicates,
      and NHSVM’s borders move.
    </p>
    <p>
      The chain above cat in <See detail="redundant-nodes/2" /> did not move them, because it ran from
      the root to one leaf and so had the whole budget of 1 either way. Here the duplicates compete with
      the nodes below them. Max-min is swayed too: it spreads the budget evenly along the longest path,
      duplicates included.
    </p>
    <p>
      <strong>Theorem 1</strong> says that as ρ falls to 1, the borders on a padded tree come arbitrarily
      close to those on the minimal tree, in which duplicates are merged. It is only about duplicates.
      Grouping the classes differently still gives a different model, as it should.
    </p>
    <p>
      The catch is what else happens on the way. As ρ falls, the whole budget gathers just below the
      root, and the nodes further down get almost none. Their vectors then cost so much that the
      classes under animal are told apart badly: watch bird’s region shrink. There is a direct way
      instead, which is not in the paper: <strong>merge</strong> the duplicates, apply the rule, and split
      each weight among the copies. That is exact at every ρ, and for max-min.
    </p>
    <Derivation title="Why the limit forgets the copies">
      <p>The rule splits a weight <i>K</i> evenly among <i>k</i> duplicates, which then count as</p>
      <Tex block tex={'k\\,(K/k)^\\rho = K^\\rho \\big/ k^{\\rho - 1}.'} />
      <p>
        At ρ = 2, four duplicates count a quarter as much as one node, so they are given more. As ρ
        nears 1 the divisor nears 1, and they are treated as one.
      </p>
    </Derivation>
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
      ask="Take ρ towards 1, where the two models agree. At the same λ, how accurate will they be?"
      choices={['Better', 'The same', 'Worse']}
      right={2}
      task="Drag ρ all the way to the left."
      tried={minimal.settled && padded.settled && rho <= LEAST_RHO}
      onshow={() => set({ alpha: `rho:${LEAST_RHO}` })}
      answer="The minimal tree has gone from {percent(accuracyOf(opening, 0))} to {percent(
        accuracyOf(minimal, 0),
      )}. The theorem is true, but its limit starves the nodes below animal. Go back to ρ = 2 and merge the duplicates instead."
    />
  {/snippet}

  {#snippet caveat()}
    The theorem speaks only of the limit, and on the way the difference does not fall steadily. Over {SEEDS}
    draws at λ = 3, going from ρ = 2 to {LEAST_RHO} costs {quoted(OVER_SEEDS.nearTheLimit)}.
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
