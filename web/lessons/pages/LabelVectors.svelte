<script lang="ts">
  import type { Option } from '../../controls/option';
  import type { AlphaRule } from '../../engine';
  import { liveSession } from '../live';
  import Arrows from '../parts/Arrows.svelte';
  import Choice from '../parts/Choice.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Matrix from '../parts/Matrix.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { smallScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const RULES: Option<AlphaRule>[] = [
    { value: 'ones', label: 'HSVM', hint: 'Every α is 1.' },
    { value: 'rho:2', label: 'ρ = 2', hint: 'Animal has ⅔, and cat and dog ⅓ each.' },
    { value: 'maxmin', label: 'Max-min', hint: 'Animal, cat and dog have ½ each.' },
    { value: 'leaves', label: 'Flat', hint: 'All the weight is on the leaves.' },
  ];

  const session = liveSession(smallScene('ones'));
  const graph = $derived(session.graph);
  const { alpha, rule } = $derived(session.snapshots[0]!);
  const nodes = $derived(graph.order.slice(1));
  const [bus, cat, dog] = $derived(graph.leaves);

  const vectorOf = (leaf: number): number[] =>
    nodes.map((node) => (graph.pathTo(leaf).includes(node) ? Math.sqrt(alpha[node]) : 0));
  const apart = (one: number, other: number): number =>
    Math.hypot(...vectorOf(one).map((entry, place) => entry - vectorOf(other)[place]));

  function choose(next: AlphaRule): void {
    void session.edit((scene) => (scene.columns[0].alpha = next));
  }

  const terms = new Terms(() => ({
    vector: {
      symbol: '\\Lambda(y)',
      meaning: 'label y as a vector: √α on its nodes, 0 elsewhere',
      colour: 'var(--model-nhsvm)',
    },
    distance: {
      symbol: 'd',
      meaning: 'the distance between two labels; S is the nodes that only one has',
      colour: 'var(--model-hsvm)',
    },
  }));
</script>

<Page
  gist="Write each label as a vector. A budget of 1 then means that all have length 1."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\norm{\\term{vector}{\\Lambda(y)}}^2 = \\textstyle\\sum_{n \\in y} \\alpha_n = 1',
    "\\term{distance}{d} = \\norm{\\Lambda(y) - \\Lambda(y')} = \\sqrt{\\textstyle\\sum_{n \\in S} \\alpha_n}",
  ]}
  equations="Equations (5) and (9)"
  caption="Each pair of labels is drawn in its own plane, at its true lengths and angle. The arc has radius 1, and the dashed line is d."
>
  {#snippet prose()}
    <p>
      Give a label one coordinate for each node: √α if the node is on its path, and 0 if it is not.
      The score is then a dot product, of this vector with the list of all the nodes’
      <i>W<sub>n</sub></i> · <i>x</i>.
    </p>
    <p>
      The entries are square roots so that their squares are the α. A label’s squared length is
      therefore its budget. In HSVM a deep label is a longer arrow, and gets more score from the
      same node vectors. NHSVM puts every label on the unit sphere, which is the <em>
        normalizing
      </em> in its name.
    </p>
    <p>
      The taxonomy survives in the angles. Cat and dog share a coordinate, so they lie close
      together. Cat and bus share none, and stand at a right angle. The next lesson uses that
      distance
      <i>d</i> as the margin. It also has a variant, equation (13) in the paper, that first stretches
      each dashed line to length 1.
    </p>
    <Derivation title="Work out the distances for ρ = 2">
      <p>
        Shared coordinates cancel in the difference. Between cat and dog only their own ⅓ and ⅓
        remain. Between cat and bus both whole paths do.
      </p>
      <Tex block tex={'d(\\text{cat}, \\text{dog}) = \\sqrt{\\tfrac13 + \\tfrac13} = 0.82'} />
      <Tex block tex={'d(\\text{cat}, \\text{bus}) = \\sqrt{\\tfrac23 + \\tfrac13 + 1} = 1.41'} />
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <Panel title="Each label’s entry for each node" link={terms.link('vector')}>
      <Matrix
        rows={graph.leaves.map(vectorOf)}
        rowNames={graph.leaves.map((leaf) => graph.names[leaf])}
        columnNames={nodes.map((node) => graph.names[node])}
        lengths
      />
    </Panel>
    <div class="panels">
      {#each [dog, bus] as other (other)}
        <Panel title={other === dog ? 'Siblings' : 'Strangers'} link={terms.link('distance')}>
          <Arrows
            arrows={[cat, other].map((leaf) => ({
              name: graph.names[leaf],
              colour: session.palette.colours[leaf],
              length: Math.hypot(...vectorOf(leaf)),
            }))}
            distance={apart(cat, other)}
          />
        </Panel>
      {/each}
    </div>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="Weights"
      value={session.scene.columns[0].alpha}
      options={RULES}
      onchange={choose}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="With ρ = 2, animal has α = ⅔, and cat and dog ⅓ each. How far apart will cat and dog be?"
      choices={['⅔ = 0.67', '√⅔ = 0.82', '√2 = 1.41']}
      right={1}
      task="Choose the weights of ρ = 2."
      tried={rule === 'rho:2'}
      onshow={() => choose('rho:2')}
      answer="Animal’s coordinate cancels. Two of size √⅓ remain, at right angles, so Pythagoras gives √(⅓ + ⅓). All three arrows now end on the circle."
    />
  {/snippet}
</Page>
