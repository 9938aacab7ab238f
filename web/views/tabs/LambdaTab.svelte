<!-- @component What Tune tried and what it chose. -->
<script lang="ts">
  import Chart from '../../controls/Chart.svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import Notice from '../../controls/Notice.svelte';
  import type { TunedColumn } from '../../engine';
  import type { Session } from '../../state/session.svelte';

  import { compact, signedPoints } from '../format';
  import { columnName, marginName, modelColour, ruleName } from '../names';
  import TuneButton from '../settings/TuneButton.svelte';
  import ModelTable, { type Row } from './ModelTable.svelte';
  import SideBySide from './SideBySide.svelte';

  const { session }: { session: Session } = $props();

  const tuner = $derived(session.tuner);
  const startLambda = $derived(tuner.running ? session.scene.settings.lambda : tuner.origin.lambda);

  /** Tune's own accuracies are of fewer rows than the verdict's, so only its gains are shown. */
  function gain(column: number, accuracy: number): number {
    const tried = tuner.curves(column).at(0)?.points ?? [];
    const start = tried.find(({ lambda }) => lambda === startLambda) ?? tried.at(0);
    return accuracy - (start?.accuracy ?? accuracy);
  }

  const points = $derived(
    session.columns.flatMap((column) => {
      const choice = tuner.choices[column];
      return tuner.curves(column).flatMap((curve, rank) => {
        const matches = (chosen: string | undefined, tried: string | undefined): boolean =>
          !chosen || chosen === tried;
        const isChosen = choice
          ? matches(choice.alpha, curve.alpha) && matches(choice.margin, curve.margin)
          : rank === 0;
        return curve.points.map((point) => ({
          ...point,
          gain: gain(column, point.accuracy),
          column,
          isChosen,
          line: `${column} ${rank}`,
          colour: modelColour(session.scene, column),
        }));
      });
    }),
  );
  const chosen = $derived(points.filter(({ isChosen }) => isChosen));

  const row = (
    name: string,
    write: (choice: TunedColumn, column: number) => string | undefined,
  ): Row => ({
    name,
    cell: (column) => {
      const choice = tuner.choices[column];
      return (choice && write(choice, column)) ?? '–';
    },
  });
  const choices = [
    row('λ', ({ lambda }) => compact(lambda)),
    row('Rule for α', ({ alpha }) => alpha && ruleName(alpha)),
    row('Margin', ({ margin }) => margin && marginName(margin)),
    row('Points gained by these three', ({ held_out_accuracy }, column) =>
      signedPoints(gain(column, held_out_accuracy)),
    ),
  ];
  const atEdge = $derived(session.columns.filter((column) => tuner.choices[column]?.at_edge));
  const byLambda: Row[] = $derived(
    [...new Set(chosen.map(({ lambda }) => lambda))]
      .sort((a, b) => a - b)
      .map((lambda) => ({
        name: compact(lambda),
        cell: (column) => {
          const point = chosen.find((point) => point.column === column && point.lambda === lambda);
          return point ? signedPoints(point.gain) : '–';
        },
      })),
  );
</script>

{#if tuner.trials.length > 0}
  <p>
    Tune starts from the features that usually help, and leaves them only for others that are
    clearly better. Each gain here is NHSVM’s, on the rows that chose it, so the verdict often gains
    less. The settings below add to it.
  </p>
  <ul aria-label="Features tried">
    {#each tuner.trials as { summary }, index (index)}<li>{summary}</li>{/each}
  </ul>
{/if}
{#if points.length === 0}
  <p>
    One λ is a different strength of regularization in each model, so comparing them at a shared λ
    is not fair. Tune tries a range for each on held-out training rows, and never sees the test
    rows.
  </p>
  <TuneButton {session} />
{:else}
  <SideBySide>
    <Chart
      label="Points that each model gains by λ"
      options={(Plot) => {
        // A log scale would blank the ticks that are not near a power of ten.
        const power = ({ lambda }: { lambda: number }): number => Math.log10(lambda);
        const place = { x: power, y: ({ gain }: { gain: number }) => 100 * gain };
        const line = { ...place, z: 'line', stroke: 'colour' };
        const picked = chosen.filter(
          ({ column, lambda }) => tuner.choices[column]?.lambda === lambda,
        );
        return {
          marginLeft: 46,
          marginBottom: 36,
          x: {
            label: 'λ',
            ticks: [...new Set(points.map(power))],
            tickFormat: (power: number) => compact(10 ** power),
          },
          y: { grid: true, label: 'points gained' },
          color: { type: 'identity' },
          // Dots of falling size stay visible where models choose alike.
          r: { type: 'identity' },
          marks: [
            Plot.line(
              points.filter(({ isChosen }) => !isChosen),
              { ...line, strokeOpacity: 0.25, strokeWidth: 1 },
            ),
            // A rule that lost at once has one point, and no line.
            Plot.dot(points, { ...place, fill: 'colour', fillOpacity: 0.4, r: () => 2 }),
            Plot.line(chosen, { ...line, strokeWidth: 2 }),
            Plot.dot(picked, {
              ...place,
              className: 'chosen',
              fill: 'colour',
              stroke: 'var(--surface)',
              r: (_, rank) => Math.max(3, 8 - 1.5 * rank),
            }),
          ],
        };
      }}
    />
    <ModelTable {session} label="Chosen" rows={choices} />
  </SideBySide>
  {#if atEdge.length > 0}
    <Notice kind="warning">
      For {atEdge.map((column) => columnName(session.scene, column)).join(', ')} the chosen λ is at the
      edge of those on offer, so a better one may lie beyond. The features may need scaling.
    </Notice>
  {/if}
  <p class="caption">
    A dot marks each model’s choice{tuner.isTuned ? ', which it now uses' : ''}. Tune leaves the
    scene’s own settings only for others that are clearly better, so a dot need not be at the top.
    Faint curves are the other rules and margins tried. Every figure here is a gain in points of
    accuracy, on training rows that were held out for it; in the chart, over λ = {compact(
      startLambda,
    )}. The rows that judge the models played no part.
  </p>
  <Disclosure title="The chart as a table">
    <ModelTable {session} label="Points gained at λ" rows={byLambda} />
  </Disclosure>
{/if}
