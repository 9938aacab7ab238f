<!-- @component Two vectors drawn in their own plane, with a circle of radius 1 and the line between their tips. -->
<script lang="ts">
  import { decimal } from '../../views/format';

  interface Arrow {
    name: string;
    colour: string;
    length: number;
  }

  const { arrows, distance }: { arrows: Arrow[]; distance: number } = $props();
  const id = $props.id();
  /** The length of 1, in the picture's units. */
  const UNIT = 90;

  const tips = $derived.by(() => {
    const [a, b] = arrows.map(({ length }) => length);
    const angle = Math.acos((a ** 2 + b ** 2 - distance ** 2) / (2 * a * b));
    return arrows.map((arrow, index) => {
      const turn = (index - 0.5) * angle;
      return {
        ...arrow,
        x: UNIT * arrow.length * Math.sin(turn),
        y: -UNIT * arrow.length * Math.cos(turn),
      };
    });
  });
  const [left, right] = $derived(tips);
</script>

<svg
  viewBox="-135 -140 270 146"
  role="img"
  aria-label="{left.name} and {right.name} are {decimal(distance)} apart"
>
  <path class="circle" d="M{-UNIT},0 a{UNIT},{UNIT} 0 0 1 {2 * UNIT},0" />
  <text class="soft" x={UNIT + 5} y="0">1</text>
  <line class="distance" x1={left.x} y1={left.y} x2={right.x} y2={right.y} />
  <text class="reading" x={(left.x + right.x) / 2} y={(left.y + right.y) / 2 + 16}>
    {decimal(distance)}
  </text>
  {#each tips as { name, colour, x, y }, index (name)}
    <marker id="{id}-{index}" viewBox="0 0 4 4" refX="3.4" refY="2" markerWidth="4" orient="auto">
      <path d="M0,0 L4,2 L0,4 z" fill={colour} />
    </marker>
    <line x2={x} y2={y} stroke={colour} stroke-width="2.5" marker-end="url(#{id}-{index})" />
    <text x={x + (index ? 3 : -3)} y={y - 5} text-anchor={index ? 'start' : 'end'}>{name}</text>
  {/each}
</svg>

<style>
  svg {
    display: block;
    max-height: calc(0.8 * var(--picture-height));
    margin-inline: auto;
    overflow: visible;
    fill: var(--ink);
    font-size: 14px;
  }
  .circle {
    fill: none;
    stroke: var(--line-strong);
  }
  .soft {
    fill: var(--ink-faint);
  }
  .distance {
    stroke: var(--term);
    stroke-dasharray: 4 3;
    stroke-width: 1.5;
  }
  .reading {
    fill: var(--term-ink);
    font-weight: 600;
    text-anchor: middle;
  }
</style>
