<script lang="ts">
  import { setSourceParameter } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { count } from '../../views/format';
  import { columnName, modelColour } from '../../views/names';
  import MetricsTab from '../../views/tabs/MetricsTab.svelte';
  import { OVER_SEEDS, quoted, SEEDS } from '../findings';
  import { accuracyOf, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import { borrowingScene, FEW_ROWS, MANY_ROWS } from '../scenes';
  import { inPoints } from '../studies';
  import { Terms } from '../terms.svelte';

  const session = liveSession(borrowingScene(FEW_ROWS));
  const [flat, hsvm] = $derived([0, 1].map((column) => accuracyOf(session, column) ?? 0));

  const terms = new Terms(() => ({
    flat: {
      symbol: '\\text{Flat}',
      meaning: 'Texas’s score is learned for Texas alone',
      colour: modelColour(session.scene, 0),
    },
    hsvm: {
      symbol: '\\text{HSVM}',
      meaning: 'two of its three parts are shared with its neighbours',
      colour: modelColour(session.scene, 1),
    },
  }));
</script>

<Page
  gist="With one example of each class, knowing which classes belong together is worth a lot."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\term{flat}{\\text{Texas}}',
    '\\term{hsvm}{\\text{South} + \\text{West South Central} + \\text{Texas}}',
  ]}
  equations="What a state’s score is made of"
  caption="Each colour is the area that a model gives to one state, and related states have related colours. Dots are the training airports. Accuracy is measured on other airports, and “solved” means that training has finished. {session
    .dataset?.credit ?? ''}"
>
  {#snippet prose()}
    <p>
      Given an airport’s position, which state is it in? There are 49 answers, and we start with
      only
      {FEW_ROWS} airports to learn from. Each is one <em>row</em> of training data. An ordinary
      multi-class SVM, the <strong>flat SVM</strong>, treats the states as 49 strangers, so each
      must be placed from about one example.
    </p>
    <p>
      But the states come in a <strong>taxonomy</strong>: a tree whose <em>leaves</em> are the
      classes, and whose inner <em>nodes</em> group them. Texas lies in the division West South
      Central, which lies in the South. A <strong>hierarchical SVM</strong>, or HSVM, learns
      something for every node. An airport in Oklahoma then also teaches it where the South is, and
      Texas benefits.
    </p>
    <p>
      Large taxonomies, such as those of patents or Wikipedia’s pages, have thousands of classes
      with only a few examples each. That is where the paper wants to help.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      {#each session.scene.columns as { model }, column (column)}
        <Panel
          title={columnName(session.scene, column)}
          note={model === 'flat' ? 'Ignores the taxonomy' : 'Knows regions and divisions'}
          link={terms.link(model)}
          wide
        >
          <ModelMap {session} {column} />
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}<SceneSlider {session} name="rows" />{/snippet}
  {#snippet table()}<MetricsTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="Give both models {count(MANY_ROWS)} airports. What happens to HSVM’s advantage?"
      choices={['It grows', 'It stays', 'It shrinks']}
      right={2}
      task="Drag the training rows to {count(MANY_ROWS)} or more."
      tried={session.settled && (session.dataset?.train_rows ?? 0) >= MANY_ROWS}
      onshow={() => session.edit((scene) => setSourceParameter(scene, 'rows', MANY_ROWS))}
      answer="The difference is now {inPoints(
        hsvm - flat,
      )}. A class with enough examples of its own has little need to borrow."
    />
  {/snippet}

  {#snippet caveat()}
    Over {SEEDS} random draws of {FEW_ROWS} airports, HSVM gains {quoted(OVER_SEEDS.fewAirports)}.
    With
    {count(MANY_ROWS)} it gains {quoted(OVER_SEEDS.manyAirports)}. The interval says where the true
    average very likely lies. Both models have the same settings, and neither is tuned.
  {/snippet}
</Page>
