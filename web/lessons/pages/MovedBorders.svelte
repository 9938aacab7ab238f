<script lang="ts">
  import { sourceRanges } from '../../engine';
  import { setSourceParameter } from '../../state/edits';
  import SceneSlider from '../../views/explore/SceneSlider.svelte';
  import { counted, percent } from '../../views/format';
  import { columnName, modelColour } from '../../views/names';
  import { OVER_SEEDS, quoted, SEEDS } from '../findings';
  import { drift, liveSession } from '../live';
  import ModelMap from '../parts/ModelMap.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import See from '../parts/See.svelte';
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
        meaning: 'the margin, which the chain widens around cat',
        colour: modelColour(session.scene, 0),
      },
    }),
    session,
  );
</script>

<Page
  gist="The rows and the four classes stay the same. Only the drawing of the tree changes."
  sessions={[session, plain]}
  scene={session.scene}
  {terms}
  lines={[
    '\\min_W\\; \\lambda \\sum_n \\term{penalty}{\\norm{W_n}^2} + \\sum_i \\ell_i',
    '\\ell_i = \\max_y\\, \\bigl[ \\term{margin}{\\Delta(y,y_i)} + s(x_i,y) - s(x_i,y_i) \\bigr]',
  ]}
  equations="Equation (2)"
  caption="Hatching marks where a model now answers differently than it did with no chain."
>
  {#snippet prose()}
    <p>
      A chain of redundant nodes also changes the margin. Hamming counts nodes, so with twelve of
      them above it, cat must beat every other class by 14, where the others must beat each other by
      2. This is <strong>HSVM’s second fault</strong>: the margin grows with the length of the
      paths, and faster than the model can follow.
    </p>
    <p>
      Together, the two faults move the borders between classes, although no row and no class has
      changed. Beside HSVM stands the paper’s cure, the normalized hierarchical SVM or
      <strong>NHSVM</strong>. It mends the penalty in <See detail="budget" />, and the margin in
      <See detail="margins" />.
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
        <Tree {session} column={0} hidesAlpha label="Taxonomy of HSVM" />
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
      ask="Lengthen the chain above cat. Whose borders will move?"
      choices={['HSVM’s', 'NHSVM’s', 'Both']}
      right={0}
      task="Drag the chain’s length to {LONGEST}."
      tried={session.settled && length >= LONGEST / 2}
      onshow={() => session.edit((scene) => setSourceParameter(scene, 'length', LONGEST))}
      answer="HSVM changes its answer on {percent(
        drifts[0].value?.area,
      )} of the map, and NHSVM on {percent(drifts[1].value?.area)}."
    />
  {/snippet}

  {#snippet caveat()}
    What this costs in accuracy depends on λ. Both models have λ = 3 here, and over {SEEDS} draws the
    longest chain puts HSVM behind by {quoted(OVER_SEEDS.chainAtSharedLambda)}. With λ = 0.01 it is
    behind by only {quoted(OVER_SEEDS.chainAtWeakLambda)}. This draw was picked to make the movement
    plain.
  {/snippet}
</Page>
