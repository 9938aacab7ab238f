<script lang="ts">
  import { range } from 'd3-array';
  import Chart from '../../controls/Chart.svelte';
  import Slider from '../../controls/Slider.svelte';
  import { ROOT } from '../../state/graph';
  import { decimal } from '../../views/format';
  import { SMALL_EDGES } from '../examples';
  import Derivation from '../parts/Derivation.svelte';
  import Diagram, { type Card } from '../parts/Diagram.svelte';
  import Numbers from '../parts/Numbers.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { smallScene } from '../scenes';
  import { Terms } from '../terms.svelte';
  import { graphOf } from '../workings';

  /** The slider counts in these, so that it can stop at a half and at two thirds. */
  const TWELFTHS = 12;
  const BEST = 8;

  const graph = graphOf(SMALL_EDGES);
  const [animal, bus] = ['animal', 'bus'].map((id) => graph.find(id));
  let notch = $state(2);
  const share = $derived(notch / TWELFTHS);
  const alpha = $derived(
    graph.ids.map((_, node) =>
      node === ROOT ? 0 : node === bus ? 1 : node === animal ? share : 1 - share,
    ),
  );
  const squares = (p: number): number => 1 + p ** 2 + 2 * (1 - p) ** 2;

  const terms = new Terms(() => ({
    parent: { symbol: 'p', meaning: 'the α of animal', colour: 'var(--model-hsvm)' },
    leaves: {
      symbol: '1 - p',
      meaning: 'what is left for cat, and again for dog',
      colour: 'var(--model-nhsvm)',
    },
  }));

  function card(node: number): Card {
    if (node === ROOT) return { lines: [], fill: 0 };
    const term = node === bus ? undefined : node === animal ? 'parent' : 'leaves';
    return { lines: [`α ${decimal(alpha[node])}`], fill: alpha[node], link: terms.link(term) };
  }
</script>

<Page
  gist="On a tree of three leaves, only one number is left to choose."
  scene={smallScene('rho:2')}
  {terms}
  lines={[
    '\\textstyle\\sum_n \\alpha_n^2 = 1^2 + \\term{parent}{p}^2 + 2\\,(\\term{leaves}{1 - p})^2',
    `= ${squares(share).toFixed(3)}`,
  ]}
  equations="Equation (6), with ρ = 2"
  caption="The root is in every label and cancels, so it gets no weight."
>
  {#snippet prose()}
    <p>
      Bus is alone on its path, so it takes its whole budget of 1. Give animal some weight <i>p</i>.
      Then cat and dog must each take 1 − <i>p</i>, for their paths to add up to 1.
    </p>
    <p>
      Max-min is now easy. The smaller of <i>p</i> and 1 − <i>p</i> is largest when both are ½. For ρ
      = 2 we need the least sum of squares. Try to find it before you unfold the answer.
    </p>
    <Derivation title="Solve it for ρ = 2">
      <p>Set the derivative of the sum to zero:</p>
      <Tex block tex={'2p - 4(1 - p) = 0 \\quad\\Rightarrow\\quad p = \\tfrac{2}{3}.'} />
      <p>
        So animal has ⅔, cat and dog have ⅓ each, and bus has 1. With <i>k</i> leaves under it, a
        parent takes <i>k</i>/(<i>k</i> + 1): the more children, the less each one keeps.
      </p>
      <p>
        The directional rule forbids a parent to outweigh its child, so it stops at <i>p</i> = ½, like
        max-min.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="Every path adds up to 1" height={0.9} wide>
        <Diagram {graph} {card} label="Animal has α {decimal(share)}, and its leaves the rest." />
      </Panel>
      <Panel title="The sum of squares" wide>
        <Chart
          label="The sum of squares against p"
          height={260}
          options={(Plot) => ({
            marginBottom: 40,
            x: { label: 'p', domain: [0, 1], ticks: 4 },
            y: { label: null, domain: [1.5, 3], grid: true, ticks: 4 },
            marks: [
              Plot.line(
                range(0, 1.01, 0.02).map((p) => [p, squares(p)]),
                { strokeWidth: 2 },
              ),
              Plot.dot([[share, squares(share)]], { fill: 'var(--model-hsvm)', r: 6 }),
            ],
          })}
        />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <Slider
      label="Weight of animal"
      hint="Cat and dog get the rest."
      value={notch}
      min={0}
      max={TWELFTHS}
      format={(value) => decimal(value / TWELFTHS)}
      oninput={(next) => (notch = next)}
    />
  {/snippet}

  {#snippet table()}<Numbers {graph} columns={{ α: alpha }} />{/snippet}

  {#snippet question()}
    <Question
      ask="Which weight for animal makes the sum of squares least?"
      choices={['A third', 'A half', 'Two thirds']}
      right={2}
      task="Drag the weight to the bottom of the curve."
      tried={notch === BEST}
      onshow={() => (notch = BEST)}
      answer="What animal leaves over is paid for twice, by cat and by dog. So animal takes twice as much as they do: ⅔ against ⅓. Max-min would give all three ½."
    />
  {/snippet}
</Page>
