<script lang="ts">
  import { max } from 'd3-array';
  import type { Norms } from '../../engine';
  import { decimal } from '../../views/format';
  import Swatch from '../../views/Swatch.svelte';
  import { MATRICES, PATTERNS, THING_EDGES } from '../examples';
  import Bar from '../parts/Bar.svelte';
  import Choice from '../parts/Choice.svelte';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import { normsScene } from '../scenes';
  import { Terms, type Term } from '../terms.svelte';
  import { graphOf, normsOf } from '../workings';

  const LARGEST = 99;
  const NORMS: Record<keyof Norms, Term & { name: string }> = {
    shared: {
      name: 'Shared',
      symbol: '\\norm{M}_s',
      meaning: 'any classes may share a factor',
      colour: 'var(--model-nhsvm)',
    },
    structured_shared: {
      name: 'Structured shared',
      symbol: '\\norm{M}_{s,\\mathcal{G}}',
      meaning: 'SSVM: only through a common ancestor',
      colour: 'var(--model-ssvm)',
    },
    frobenius: {
      name: 'Frobenius',
      symbol: '\\norm{M}_F',
      meaning: 'the flat SVM: every row pays in full',
      colour: 'var(--model-flat)',
    },
    trace: {
      name: 'Trace',
      symbol: '\\norm{M}_*',
      meaning: 'the usual norm for a low rank',
      colour: 'var(--model-hsvm)',
    },
  };
  const KINDS = Object.keys(NORMS) as (keyof Norms)[];

  const graph = graphOf(THING_EDGES);
  const { palette } = graph;
  const terms = new Terms(() => NORMS);
  const [siblings, cousins] = [MATRICES.siblings, MATRICES.cousins].map((m) => normsOf(graph, m));

  let rows = $state.raw(MATRICES.siblings);
  const norms = $derived(normsOf(graph, rows));
  const pattern = $derived(PATTERNS.find(({ value }) => `${MATRICES[value]}` === `${rows}`)?.value);
  const strongest = $derived(max(rows.flat(), Math.abs) || 1);
  /** The bars keep one scale for all the patterns. */
  const whole = $derived(Math.max(norms.trace, normsOf(graph, MATRICES.disjoint).trace));

  function type(row: number, column: number, value: number): void {
    if (Math.abs(value) <= LARGEST) rows = rows.with(row, rows[row].with(column, value));
  }
</script>

<Page
  gist="The shared norms reward what classes have in common, and do not punish its absence."
  scene={normsScene()}
  {terms}
  lines={[
    '\\term{trace}{\\norm{M}_*} / \\sqrt{r} \\le \\term{shared}{\\norm{M}_s} \\le \\term{structured_shared}{\\norm{M}_{s,\\mathcal{G}}} \\le \\term{frobenius}{\\norm{M}_F}',
    [norms.trace / Math.sqrt(rows.length), norms.shared, norms.structured_shared, norms.frobenius]
      .map(decimal)
      .join(' \\le '),
  ]}
  equations="Theorem 2, with r = 4 rows"
  caption="Three of the patterns are from the paper’s Table 1: full sharing, disjoint features, and factor scaling, in which every row is a multiple of one vector."
>
  {#snippet prose()}
    <p>
      The structured norm lets a class use only its ancestors’ rows of <i>V</i>. Lift that
      restriction, so that <i>A</i> may be any matrix, and the least charge is the
      <strong>shared norm</strong>. More freedom can only make it cheaper.
    </p>
    <p>
      Two older norms stand beside them. The flat SVM’s <strong>Frobenius norm</strong> makes every
      row pay in full, even if all are the same. The <strong>trace norm</strong>, the sum of the
      singular values, is the usual way to encourage sharing. It charges <i>A</i> for all its rows, and
      not only for the longest.
    </p>
    <p>
      Take the Frobenius norm as the yardstick, and try the patterns. Under “Full sharing” both
      shared norms charge for just one row, half as much. Under “Disjoint features” they equal it,
      so SSVM falls back to the flat SVM. The shared norms are thus a <em>discount</em> for what can be
      shared.
    </p>
    <p>
      The trace norm goes the other way. It equals the yardstick under “Full sharing”, and is double
      under “Disjoint features”. It is a <em>surcharge</em> on what cannot be shared. Dividing it by
      √<i>r</i>, as Theorem 2 does, turns it into a lower bound on the shared norm.
    </p>
    <Derivation title="Theorem 2, and why it holds">
      <p>For a matrix of <i>r</i> rows and <i>c</i> columns,</p>
      <Tex
        block
        tex={'\\norm{M}_* / \\sqrt{r} \\le \\norm{M}_s \\le \\sqrt{c}\\, \\norm{M}_{\\max}'}
      />
      <Tex block tex={'\\norm{M}_s \\le \\norm{M}_{s,\\mathcal{G}} \\le \\norm{M}_F.'} />
      <p>
        The trace norm is the least ‖<i>A</i>‖<sub>F</sub> ‖<i>V</i>‖<sub>F</sub>. To reach it, take
        the singular value decomposition of <i>M</i>, and give each factor the square roots of the
        singular values: each then has their sum as its squared size.
      </p>
      <p>
        No pair does better. If the columns of <i>L</i> and <i>R</i> are the left and right singular
        vectors, the sum of the singular values is the trace of <i>L</i><sup>T</sup><i>AVR</i>. That
        is a dot product of <i>L</i><sup>T</sup><i>A</i> with <i>VR</i>, entry by entry. So it is at
        most the product of their sizes, and multiplying by orthonormal columns makes neither
        larger.
      </p>
      <p>
        Now <i>A</i>’s <i>r</i> rows are together at most √<i>r</i> times as large as the longest. That
        gives the first bound.
      </p>
      <p>
        The <strong>max norm</strong> goes one step further than the shared norm. Over all pairs, it
        is the least product of <i>A</i>’s longest row and <i>V</i>’s longest column. The <i>c</i>
        columns of <i>V</i> are together at most √<i>c</i> times as large as the longest, so the
        same pair shows that the shared norm is at most √<i>c</i> times the max norm.
      </p>
      <p>
        In the lower line, each norm chooses among fewer pairs than the one before it. The last
        allows only the pair with all the weight on the leaves.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="The matrix M" note="A row for each class. Type any numbers." wide>
        <table class="matrix">
          <thead>
            <tr>
              <th scope="col" colspan="2">Feature</th>
              {#each rows[0].keys() as column (column)}<th scope="col">{column + 1}</th>{/each}
            </tr>
          </thead>
          <tbody>
            {#each graph.leaves as leaf, row (leaf)}
              {const parent = $derived(graph.parents[leaf][0])}
              <tr>
                {#if graph.children[parent][0] === leaf}
                  <th scope="row" class="parent" rowspan={graph.children[parent].length}>
                    <span style:border-color={palette.colours[parent]}>{graph.names[parent]}</span>
                  </th>
                {/if}
                <th scope="row"><Swatch {palette} nodes={[leaf]} />{graph.names[leaf]}</th>
                {#each rows[row] as value, column (column)}
                  <td>
                    <input
                      type="number"
                      step="0.5"
                      min={-LARGEST}
                      max={LARGEST}
                      aria-label="{graph.names[leaf]}, feature {column + 1}"
                      {value}
                      style:--colour={palette.colours[leaf]}
                      style:--strength="{(42 * Math.abs(value)) / strongest}%"
                      oninput={(event) => type(row, column, event.currentTarget.valueAsNumber)}
                      onblur={(event) => (event.currentTarget.valueAsNumber = value)}
                    />
                  </td>
                {/each}
              </tr>
            {/each}
          </tbody>
        </table>
      </Panel>
      <Panel title="What it costs" note="Shorter is cheaper" wide>
        <dl>
          {#each KINDS as kind (kind)}
            <div {@attach terms.link(kind)}>
              <dt>{NORMS[kind].name}</dt>
              <dd><Bar value={norms[kind]} {whole} /></dd>
            </div>
          {/each}
        </dl>
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="Pattern"
      value={pattern}
      options={PATTERNS}
      onchange={(next) => (rows = MATRICES[next])}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Swap two rows, so that cat matches car and dog matches bus. Which norm goes up?"
      choices={['Shared', 'Structured shared', 'Frobenius']}
      right={1}
      task="Choose the pattern “Cousins alike”."
      tried={pattern === 'cousins'}
      onshow={() => (rows = MATRICES.cousins)}
      answer="It goes from {decimal(siblings.structured_shared)} to {decimal(
        cousins.structured_shared,
      )}, while the shared norm stays at {decimal(
        cousins.shared,
      )}. Only the structured norm knows the tree, and it rewards likeness only where the tree predicts it."
    />
  {/snippet}
</Page>

<style>
  .matrix {
    width: 100%;
  }
  .matrix :is(th, td) {
    padding: 0.15rem;
    border: 0;
    white-space: nowrap;
  }
  thead th {
    text-align: center;
  }
  thead th:first-child {
    text-align: right;
  }
  td {
    width: 17%;
  }
  .parent span {
    display: grid;
    align-items: center;
    justify-content: end;
    height: 4.6rem;
    padding-right: 0.4rem;
    border-right: 3px solid;
    color: var(--ink-soft);
  }
  .matrix input {
    width: 100%;
    height: calc(var(--picture-height) / 6);
    padding: 0;
    background: color-mix(in srgb, var(--colour) var(--strength), var(--surface));
    font-size: 1rem;
    text-align: center;
    appearance: textfield;
  }
  input::-webkit-inner-spin-button {
    display: none;
  }
  dl {
    display: grid;
    height: 100%;
  }
  dl div {
    align-content: center;
    padding: 0.25rem 0.5rem;
    border-radius: var(--radius);
  }
  dt {
    color: var(--term-ink);
    font-weight: 600;
  }
</style>
