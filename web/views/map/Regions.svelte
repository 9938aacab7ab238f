<!-- @component The fills and borders of one model's decision regions. -->
<script lang="ts">
  import { sort } from 'd3-array';
  import type { FitSnapshot, Unsure } from '../../engine';
  import type { Session } from '../../state/session.svelte';
  import type { Projection } from './projection';

  interface Props {
    session: Session;
    fit: FitSnapshot;
    projection: Projection;
    /** Where this model and another disagree. */
    disputed: number[][][];
    /** Where its answer climbs from the leaf. */
    unsure: Unsure | undefined;
  }

  const { session, fit, projection, disputed, unsure }: Props = $props();
  const id = $props.id();
  const STRIPE = 5;
  const BORDERS = [
    { width: 1.7, opacity: 0.8 },
    { width: 1, opacity: 0.6 },
    { width: 0.5, opacity: 0.45 },
  ];

  const colours = $derived(session.palette.colours);
  // In a fixed order, since moving elements about costs more than reshaping them.
  const regions = $derived(
    sort(
      fit.regions.map((region) => ({ ...region, key: region.leaves.join('-') })),
      ({ key }) => key,
    ),
  );
  // Borders are ranked, so that redundant nodes above a fork do not thin its border.
  const borders = $derived(
    [...new Set(fit.borders.map(({ depth }) => depth))]
      .sort((a, b) => a - b)
      .map((depth, rank) => ({
        ...BORDERS[Math.min(rank, BORDERS.length - 1)],
        path: fit.borders
          .filter((border) => border.depth === depth)
          .map(({ from, to }) => projection.line([from, to]))
          .join(''),
      })),
  );
</script>

{#snippet stripes(name: string, inks: string[], width: number, spacing: number)}
  <pattern
    id="{id}-{name}"
    width={inks.length * spacing}
    height="8"
    patternUnits="userSpaceOnUse"
    patternTransform="rotate(45)"
  >
    {#each inks as ink, index (index)}
      <rect x={index * spacing} {width} height="8" fill={ink} />
    {/each}
  </pattern>
{/snippet}

{#each regions as { key, leaves, polygon, pieces } (key)}
  {@const mixed = leaves.length > 1}
  {@const faint = leaves.every((leaf) => session.pointing.dims(leaf))}
  {#if mixed}
    {@render stripes(
      key,
      leaves.map((leaf) => colours[leaf]),
      STRIPE,
      STRIPE,
    )}
  {/if}
  <path
    class={['region', { faint, lit: !faint && session.pointing.lit.size > 0 }]}
    data-region={session.graph.labelName(leaves)}
    d={projection.area(pieces ?? [polygon])}
    fill={mixed ? `url(#${id}-${key})` : colours[leaves[0]]}
  />
{/each}

{#if unsure}
  <path data-unsure class="no-leaf" d={projection.area(unsure.no_leaf)} />
  <path class="no-answer" d={projection.area(unsure.no_answer)} />
{/if}
{#if disputed.length > 0}
  {@const outline = projection.area(disputed)}
  {@render stripes('disputed', ['currentColor'], 1, 3.5)}
  <path d={outline} fill="currentColor" opacity="0.14" />
  <path class="disputed" d={outline} fill="url(#{id}-disputed)" opacity="0.6" />
{/if}

{#each borders as { path, width, opacity }, rank (rank)}
  <path class="border" d={path} stroke-width={width} {opacity} />
{/each}

<style>
  .no-leaf {
    fill: var(--climbs);
  }
  .no-answer {
    fill: var(--unanswered);
  }
  .region {
    fill-opacity: var(--region-opacity);
    transition: fill-opacity var(--quick);
  }
  .lit {
    fill-opacity: 0.42;
  }
  .faint {
    fill-opacity: 0.05;
  }
  .border {
    fill: none;
    stroke: var(--ink-soft);
  }
</style>
