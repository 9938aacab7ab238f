<!-- @component A mean accuracy with its deviation, or a dash while there is none. -->
<script lang="ts">
  import { points } from './wording';

  const { figure }: { figure: { mean: number; deviation?: number } | undefined } = $props();
</script>

{#if figure}
  {points(figure.mean)}
  {#if figure.deviation !== undefined}<small>± {points(figure.deviation, 2)}</small>{/if}
{:else}
  <span class="caption">–</span>
{/if}

<style>
  small {
    color: var(--ink-soft);
    font-size: var(--text-small);
    font-weight: 400;
  }
</style>
