<!-- @component A small emblem for a kind of scene. -->
<script lang="ts">
  import type { Kind } from '../explore/scenes';

  interface Emblem {
    lines: string;
    /** Each an x, a y and a place on the colour wheel. */
    dots: number[][];
  }

  const { kind }: { kind: Exclude<Kind, 'generated'> } = $props();
  const HUES = [265, 355, 85, 175];
  const EMBLEMS: Record<typeof kind, Emblem> = {
    chain: {
      lines: 'M32 5L14 12V30M32 5L27 14M32 5L39 14M32 5L51 14',
      dots: [
        [14, 12, 0],
        [14, 18, 0],
        [14, 24, 0],
        [14, 30, 0],
        [27, 14, 1],
        [39, 14, 2],
        [51, 14, 3],
      ],
    },
    balanced: {
      lines: 'M13 29L20 17L32 6L44 17L51 29M20 17L26 29M44 17L38 29',
      dots: [
        [13, 29, 0],
        [26, 29, 1],
        [38, 29, 2],
        [51, 29, 3],
      ],
    },
    unbalanced: {
      lines: 'M13 14L22 5L50 30M31 13L22 22M41 22L32 30',
      dots: [
        [13, 14, 0],
        [22, 22, 1],
        [32, 30, 2],
        [50, 30, 3],
      ],
    },
    airports: {
      lines:
        'M9 5L34 7L42 12L48 10L54 4L56 8L51 15L50 20L46 25L48 32L43 27L35 27L30 32L25 25L18 24L10 21L7 13Z',
      dots: [
        [15, 13, 3],
        [31, 13, 1],
        [36, 21, 2],
        [47, 15, 0],
      ],
    },
    dag: {
      lines: 'M12 29L22 17L32 6L42 17L52 29M22 17L32 29L42 17',
      dots: [
        [12, 29, 0],
        [32, 29, 1],
        [52, 29, 2],
      ],
    },
    multi_label: {
      lines: 'M12 18a13 13 0 1 0 26 0a13 13 0 1 0-26 0M26 18a13 13 0 1 0 26 0a13 13 0 1 0-26 0',
      dots: [
        [19, 18, 0],
        [32, 15, 0],
        [32, 21, 2],
        [45, 18, 2],
      ],
    },
    emoji: {
      lines: 'M19 18a13 13 0 1 0 26 0a13 13 0 1 0-26 0M26 22q6 7 12 0',
      dots: [
        [27, 14.5, 2],
        [37, 14.5, 2],
      ],
    },
    animals: {
      lines: 'M32 18q-4 0-7 6t2 7q5-2 10 0q5-1 2-7t-7-6Z',
      dots: [
        [20.5, 17, 0],
        [27.5, 10, 1],
        [36.5, 10, 2],
        [43.5, 17, 3],
      ],
    },
    blank: {
      lines: 'M35 28l1.5-6L51 7l4.5 4.5L41 26.5Z',
      dots: [
        [11, 20, 1],
        [16, 26, 1],
        [23, 29, 1],
        [21, 12, 3],
        [28, 15, 3],
      ],
    },
    typed: {
      lines: 'M18 7h18M26 14h22M33 21h13M26 28h15',
      dots: [
        [12, 7, 0],
        [20, 14, 1],
        [27, 21, 2],
        [20, 28, 3],
      ],
    },
    upload: { lines: 'M32 23V7M26 13l6-6 6 6M21 22v7h22v-7', dots: [] },
  };
</script>

<svg viewBox="0 0 64 36" aria-hidden="true">
  <path d={EMBLEMS[kind].lines} />
  {#each EMBLEMS[kind].dots as [x, y, hue], index (index)}
    <circle cx={x} cy={y} r="2.8" fill="oklch(0.68 0.15 {HUES[hue]})" />
  {/each}
</svg>

<style>
  svg {
    height: 2.6rem;
  }
  path {
    fill: none;
    stroke: var(--ink-faint);
    stroke-linecap: round;
    stroke-linejoin: round;
    stroke-width: 1.1;
  }
</style>
