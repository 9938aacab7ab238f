<!-- @component Each model's accuracy when it is trained on a half, a quarter and so on of the rows. -->
<script lang="ts">
  import Chart from '../controls/Chart.svelte';
  import Notice from '../controls/Notice.svelte';
  import type { LearningPoint } from '../engine';
  import { reason } from '../state/messages.svelte';
  import { ACCURACY_AXIS } from '../views/axes';
  import { count, percent } from '../views/format';
  import { modelColour } from '../views/names';
  import ModelTable from '../views/tabs/ModelTable.svelte';
  import SideBySide from '../views/tabs/SideBySide.svelte';
  import type { Assessing } from './assessing.svelte';

  const { assessing }: { assessing: Assessing } = $props();
  const SLICE_MS = 40;

  const session = $derived(assessing.session);
  /** By column. */
  let curves = $state.raw<Record<number, LearningPoint[] | undefined>>({});
  let isWhole = $state(false);
  let error = $state<string>();

  const columns = $derived(assessing.columns.join());
  $effect(() => {
    [curves, isWhole, error] = [{}, false, undefined];
    if (assessing.isStale || session.tuner.running) return;
    let isWanted = true;
    const follow = async (column: number): Promise<void> => {
      for (let done = false; !done && isWanted;) {
        const [isDone, points] = await session.engine.ask(
          column,
          'learning_curve',
          column,
          SLICE_MS,
        );
        if (isWanted && points.length !== curves[column]?.length)
          curves = { ...curves, [column]: points };
        done = isDone;
      }
    };
    Promise.all(columns.split(',').map(Number).map(follow)).then(
      () => isWanted && (isWhole = true),
      (cause: unknown) => isWanted && (error = reason(cause)),
    );
    return () => (isWanted = false);
  });

  const points = $derived(
    assessing.columns.flatMap((column) =>
      (curves[column] ?? []).map(({ rows, accuracy }) => ({
        rows,
        ...accuracy,
        column,
        colour: modelColour(session.scene, column),
      })),
    ),
  );
  const sizes = $derived([...new Set(points.map(({ rows }) => rows))].sort((a, b) => a - b));
</script>

{#if error}
  <Notice kind="warning">{error}</Notice>
{:else}
  <SideBySide>
    <Chart
      label="Accuracy of each model by the number of training rows"
      options={(Plot) => ({
        marginLeft: 46,
        marginBottom: 36,
        x: { type: 'log', label: 'training rows', ticks: sizes, tickFormat: count },
        y: { ...ACCURACY_AXIS, label: session.dataset?.multi_label ? 'overlap' : 'accuracy' },
        color: { type: 'identity' },
        marks: [
          Plot.areaY(points, {
            x: 'rows',
            y1: 'low',
            y2: 'high',
            z: 'column',
            fill: 'colour',
            fillOpacity: 0.07,
          }),
          Plot.line(points, {
            x: 'rows',
            y: 'mean',
            z: 'column',
            stroke: 'colour',
            strokeWidth: 2,
          }),
          Plot.dot(points, { x: 'rows', y: 'mean', fill: 'colour' }),
        ],
      })}
    />
    <ModelTable
      {session}
      label="Training rows"
      rows={sizes.map((size) => ({
        name: count(size),
        cell: (column) => percent(curves[column]?.find(({ rows }) => rows === size)?.accuracy.mean),
      }))}
    />
  </SideBySide>
  <p class="caption" aria-busy={!isWhole}>
    {#if !isWhole}<span class="spinner"></span>{/if}
    Each model keeps its settings and is scored as the verdict is, so the last point is the verdict’s
    figure, at the size of an average fold. A group’s rows go in or out together, so few rows may lack
    whole classes. The bands are 95% intervals. A taxonomy tends to help most where rows are few.
  </p>
{/if}
