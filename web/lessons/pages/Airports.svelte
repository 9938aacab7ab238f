<script lang="ts">
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { compact, decimal } from '../../views/format';
  import { columnName, modelColour } from '../../views/names';
  import TuneButton from '../../views/settings/TuneButton.svelte';
  import RegionsTab from '../../views/tabs/RegionsTab.svelte';
  import MetricsTab from '../../views/tabs/MetricsTab.svelte';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { accuracyOf, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tree from '../parts/Tree.svelte';
  import { airportScene } from '../scenes';
  import { inPoints } from '../studies';
  import { Terms } from '../terms.svelte';

  /** A lead beyond this is of the order of Table 3's. */
  const LARGE = 0.03;

  const session = liveSession(airportScene());
  const [flat, hsvm, nhsvm] = $derived([0, 1, 2].map((column) => accuracyOf(session, column) ?? 0));
  const tuned = $derived(!session.tuner.running && session.tuner.isTuned);

  /** Any one state's path. */
  const spending = (column: number): string =>
    session.graph
      .pathTo(session.graph.leaves[0])
      .slice(1)
      .map((node) => decimal(session.snapshots[column]?.alpha[node]))
      .join(' + ');

  const terms = new Terms(() => ({
    hsvm: {
      symbol: '\\text{HSVM}',
      meaning: 'already gives every state the same budget',
      colour: modelColour(session.scene, 1),
    },
    nhsvm: {
      symbol: '\\text{NHSVM}',
      meaning: 'with max-min, the same α up to a factor that λ absorbs',
      colour: modelColour(session.scene, 2),
    },
  }));
</script>

<Page
  gist="Normalizing cures uneven depth. Where the tree is even, there is little to cure."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\alpha_{\\text{region}} + \\alpha_{\\text{division}} + \\alpha_{\\text{state}}',
    `= \\term{hsvm}{${spending(1)}}`,
    `\\text{or } \\term{nhsvm}{${spending(2)}}`,
  ]}
  equations="Equation (7)"
  caption={session.dataset?.credit}
>
  {#snippet prose()}
    <p>
      Back to the airports, which are our example and not the paper’s. Every state lies exactly
      three levels down, so HSVM already gives them all the same budget. Max-min gives every node ⅓,
      which is HSVM’s α on another scale. Only the margin differs.
    </p>
    <p>
      That scale is why one λ is not equally strong in every model. Dividing all α by 3 is like
      multiplying λ by 3. So tune each model before you compare them. Tune moves a λ only if another
      is clearly better on held-out rows, and with as few rows as these it often finds none.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="maps">
      {#each session.scene.columns as { model }, column (column)}
        <Panel
          title="{columnName(session.scene, column)}, λ = {compact(
            session.snapshots[column]?.lambda,
          )}"
          link={terms.link(model === 'flat' ? undefined : model)}
        >
          <ModelMap {session} {column} />
        </Panel>
      {/each}
      <Panel title="HSVM’s budgets" link={terms.link('hsvm')} height={0.5}>
        <Tree {session} alpha={session.snapshots[1]?.alpha} label="Budgets of HSVM" />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <SceneSlider {session} name="rows" />
    <TuneButton {session} />
  {/snippet}

  {#snippet table()}
    <MetricsTab {session} />
    <RegionsTab {session} />
    <NodesTab {session} />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Tune all three. How will NHSVM compare with HSVM?"
      choices={['Far ahead', 'Within 3 points', 'Far behind']}
      right={Math.abs(nhsvm - hsvm) <= LARGE ? 1 : nhsvm > hsvm ? 0 : 2}
      task="Press Tune, which trains many models and takes a while."
      tried={tuned && session.settled}
      busy={session.tuner.running}
      onshow={() => session.tuner.start()}
      answer="With each model tuned, NHSVM’s lead over HSVM is {inPoints(
        nhsvm - hsvm,
      )}, and over the flat SVM {inPoints(
        nhsvm - flat,
      )}. Before you expect much of normalizing, look at how uneven your taxonomy is."
    />
  {/snippet}

  {#snippet caveat()}
    This is one draw of 100 airports, so a point or two either way may be chance.
  {/snippet}
</Page>

<style>
  .maps {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 0.6rem 1rem;
  }
  :global(:is(.present, .embed)) .maps {
    width: min(100%, 31rem);
    margin-inline: auto;
  }
  @container figure (width < 34rem) {
    .maps {
      grid-template-columns: minmax(0, 1fr);
    }
  }
</style>
