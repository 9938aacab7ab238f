<script lang="ts">
  import { sourceRanges } from '../../engine';
  import { setSourceParameter } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { counted, percent } from '../../views/format';
  import { columnName, modelColour } from '../../views/names';
  import { accuracyOf, drift, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tables from '../parts/Tables.svelte';
  import Tree from '../parts/Tree.svelte';
  import { chainScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const LONGEST = sourceRanges('chain').length.max;

  const session = liveSession(chainScene(0));
  const plain = liveSession(chainScene(0));
  const drifts = [0, 1].map((column) => drift(session, plain, column));
  const cat = $derived(session.graph.find('cat')!);
  const length = $derived(session.graph.pathTo(cat).length - 2);

  const terms = new Terms(
    () => ({
      penalty: {
        symbol: '\\norm{W_n}^2',
        meaning: 'the penalty, which the chain discounts for cat',
        colour: session.palette.colours[cat],
        node: cat,
      },
      margin: {
        symbol: '\\Delta',
        meaning: 'the lead that the true label needs; in HSVM, the number of nodes that differ',
        colour: modelColour(session.scene, 0),
      },
    }),
    session,
  );
</script>

<Page
  gist="Same rows, same four classes: only the drawing of the tree changes."
  sessions={[session, plain]}
  scene={session.scene}
  {terms}
  lines={[
    '\\min_W\\; \\lambda \\sum_n \\term{penalty}{\\norm{W_n}^2} + \\sum_i \\ell_i',
    '\\ell_i = \\max_y\\, \\bigl[ s(x_i,y) - s(x_i,y_i) + \\term{margin}{\\Delta(y,y_i)} \\bigr]',
  ]}
  equations="Equation (2)"
  caption="Hatching marks where a model now answers differently than it did with no chain. The gap bounds how far a fit can be from its optimum, so what you see is not solver noise."
>
  {#snippet prose()}
    <p>
      Like any SVM, HSVM trades a penalty on its weights against a hinge loss ℓ on each row. A chain
      of redundant nodes tips that trade twice. It makes cat’s weights cheap, and it widens the
      margin that cat must keep from every other class.
    </p>
    <p>
      Beside it is the paper’s model, the normalized <strong>NHSVM</strong>, which the next two
      lessons build. With {counted(length, 'redundant node')}, HSVM is right on
      <var>{percent(accuracyOf(session, 0))}</var> of the test rows and NHSVM on
      <var>{percent(accuracyOf(session, 1))}</var>.
    </p>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel
        title="The taxonomy"
        note={counted(length, 'redundant node')}
        link={terms.link('penalty')}
        height={1}
        wide
      >
        <Tree {session} column={0} label="Taxonomy of HSVM" />
      </Panel>
      {#each drifts as { value }, column (column)}
        <Panel
          title={columnName(session.scene, column)}
          note="{percent(value?.area)} of the map changed"
          colour={modelColour(session.scene, column)}
          link={terms.link(column === 0 ? 'margin' : undefined)}
        >
          <ModelMap {session} {column} disputed={value?.polygons} />
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}<SceneSlider {session} name="length" />{/snippet}
  {#snippet table()}<Tables {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="Lengthen the chain above cat. What happens to HSVM’s test accuracy?"
      choices={['It rises', 'It stays', 'It falls']}
      right={2}
      task="Drag the chain’s length to {LONGEST}."
      tried={session.settled && length >= LONGEST / 2}
      onshow={() => session.edit((scene) => setSourceParameter(scene, 'length', LONGEST))}
    >
      It goes from <var>{percent(accuracyOf(plain, 0))}</var> to
      <var>{percent(accuracyOf(session, 0))}</var>, as <var>{percent(drifts[0].value?.area)}</var>
      of the map changes hands. For NHSVM that share is <var>{percent(drifts[1].value?.area)}</var>.
    </Question>
  {/snippet}

  {#snippet caveat()}
    These rows were picked to show the effect plainly; with other seeds it is often smaller. And
    NHSVM holds perfectly still only because the chain runs from the root to a single leaf. Lesson 5
    finds a chain that does move it.
  {/snippet}
</Page>
