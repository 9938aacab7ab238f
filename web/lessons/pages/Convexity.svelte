<script lang="ts">
  import { range } from 'd3-array';
  import Chart from '../../controls/Chart.svelte';
  import Scroller from '../../controls/Scroller.svelte';
  import Slider from '../../controls/Slider.svelte';
  import { decimal } from '../../views/format';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { learningScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const START = { u: 1, alpha: 0.2 };
  const TOUCHES = [0.1, 0.3, 0.5, 0.7, 0.9];

  let end = $state({ u: 2, alpha: 0.9 });
  let moved = $state(false);

  /** The point that is `part` of the way from the start to the end. */
  const along = (part: number): typeof START => ({
    u: START.u + part * (end.u - START.u),
    alpha: START.alpha + part * (end.alpha - START.alpha),
  });
  const penalty = ({ u, alpha }: typeof START): number => u ** 2 / alpha;
  const curve = $derived(range(0, 1.001, 0.02).map((part) => [part, penalty(along(part))]));
  const ends = $derived([0, 1].map((part) => [part, penalty(along(part))]));
  const planes = $derived(
    TOUCHES.map(along).map(({ u, alpha }) => {
      const g = u / alpha;
      return [0, 1].map((part) => [part, 2 * g * along(part).u - g ** 2 * along(part).alpha]);
    }),
  );

  function move(change: Partial<typeof START>): void {
    [end, moved] = [{ ...end, ...change }, true];
  }

  const terms = new Terms(() => ({
    penalty: {
      symbol: 'U^2/\\alpha',
      meaning: 'one node’s penalty: the thick curve',
      colour: 'var(--model-ssvm)',
    },
    plane: {
      symbol: '2gU - g^2\\alpha',
      meaning: 'for each g, a straight line below it',
      colour: 'var(--model-nhsvm)',
    },
  }));
</script>

<Page
  gist="Learning α and U together has no false valleys: any local minimum is the best one."
  scene={learningScene()}
  {terms}
  lines={[
    '\\term{penalty}{\\frac{U^2}{\\alpha}} = \\max_g\\; \\bigl[ \\term{plane}{2gU - g^2\\alpha} \\bigr]',
  ]}
  equations="Lemma 1, for one feature"
  caption="We walk in a straight line from U = {START.u}, α = {START.alpha} to the end point that you set. The dashed line joins the penalties at the two ends."
>
  {#snippet prose()}
    <p>
      A function is <strong>convex</strong> if, between any two points, it never rises above the straight
      line that joins its values there. Such a function has no valley but the deepest, so a solver that
      keeps going downhill cannot be trapped.
    </p>
    <p>
      In terms of <i>W</i>, the score multiplies two unknowns, √α and <i>W</i>, which looks
      hopeless. In terms of <i>U</i> it does not. The score is linear in <i>U</i> and the margin is
      fixed, so the loss is convex and has no α in it. The limits on α are linear. Only the penalty
      ‖<i>U</i>‖²/α is left to check.
    </p>
    <p>
      That penalty is the upper edge of a family of linear functions of <i>U</i> and α, a few of which
      are drawn. An upper edge of straight lines can only bend upwards.
    </p>
    <Derivation title="Check the formula">
      <p>For any number <i>g</i> and any α above 0,</p>
      <Tex
        block
        tex={'\\frac{U^2}{\\alpha} - (2gU - g^2\\alpha) = \\frac{(U - g\\alpha)^2}{\\alpha} \\ge 0.'}
      />
      <p>
        So every line lies below the penalty, and the one with <i>g</i> = <i>U</i>/α touches it.
        With many features and nodes, the penalty is a sum of such terms, and a sum of convex
        functions is convex.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <Panel title="The penalty along a straight walk" link={terms.link('penalty')}>
      <div {@attach terms.link('plane')}>
        <Chart
          label="The penalty stays below the line between its ends"
          height={310}
          options={(Plot) => ({
            marginBottom: 40,
            x: { label: 'share of the way', ticks: 4 },
            y: { label: null, domain: [0, 1.1 * Math.max(ends[0][1], ends[1][1])], ticks: 5 },
            marks: [
              ...planes.map((plane) =>
                Plot.line(plane, { stroke: 'var(--model-nhsvm)', strokeWidth: 0.7, clip: true }),
              ),
              Plot.line(ends, { strokeDasharray: '5 4' }),
              Plot.line(curve, { stroke: 'var(--model-ssvm)', strokeWidth: 3 }),
              Plot.dot(ends, { fill: 'var(--model-ssvm)', r: 5 }),
            ],
          })}
        />
      </div>
    </Panel>
  {/snippet}

  {#snippet controls()}
    <Slider
      label="U at the end"
      hint="The node’s vector, with one feature."
      value={end.u}
      min={-2}
      max={2}
      step={0.1}
      format={decimal}
      oninput={(u) => move({ u })}
    />
    <Slider
      label="α at the end"
      hint="The node’s weight."
      value={end.alpha}
      min={0.1}
      max={1}
      step={0.05}
      format={decimal}
      oninput={(alpha) => move({ alpha })}
    />
  {/snippet}

  {#snippet table()}
    <Scroller label="Along the walk">
      <table>
        <thead>
          <tr>
            {#each ['Share of the way', 'U', 'α', 'Penalty'] as heading (heading)}
              <th scope="col" class="number">{heading}</th>
            {/each}
          </tr>
        </thead>
        <tbody>
          {#each [0, 0.25, 0.5, 0.75, 1] as part (part)}
            {const point = $derived(along(part))}
            <tr>
              {#each [part, point.u, point.alpha, penalty(point)] as value, column (column)}
                <td class="number">{decimal(value)}</td>
              {/each}
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/snippet}

  {#snippet question()}
    <Question
      ask="Can some end point lift the curve above the dashed line?"
      choices={['With a tiny α', 'With a negative U', 'Never']}
      right={2}
      task="Move the end point, and try."
      tried={moved && (end.u < 0 || end.alpha <= START.alpha)}
      onshow={() => move({ u: -1, alpha: 0.1 })}
      answer="At best the two meet, when U and α change in proportion. The penalty is convex in both at once, and so is SSVM’s whole objective."
    />
  {/snippet}
</Page>
