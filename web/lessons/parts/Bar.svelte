<!-- @component A number in a table, drawn as a bar in the colour of its term. -->
<script lang="ts">
  import { decimal } from '../../views/format';

  const { value, whole }: { value: number; whole: number } = $props();
</script>

<span class="bar">
  <i style:--share={whole > 0 ? value / whole : 0}></i>
  {decimal(value)}
</span>

<style>
  .bar {
    display: flex;
    align-items: center;
    gap: 0.4rem;
    white-space: nowrap;
  }
  i {
    flex: none;
    width: calc(var(--share) * (100% - 2.4rem));
    height: 0.8rem;
    border-radius: 0 0.2rem 0.2rem 0;
    background: var(--term);
    transition: width 200ms ease-out;
  }
  :global([data-lit]) .bar {
    font-weight: 700;
  }
</style>
