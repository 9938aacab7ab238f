<!-- @component Steps through more columns than fit at once. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Button from '../controls/Button.svelte';
  import { count } from '../views/format';

  interface Props {
    first: number;
    size: number;
    total: number;
    onchange: (first: number) => void;
  }

  const { first, size, total, onchange }: Props = $props();
</script>

{#if total > size}
  <div class="row">
    <Button
      icon={ChevronLeft}
      label="Earlier columns"
      hint="Show the {size} before."
      disabled={first === 0}
      onclick={() => onchange(first - size)}
    />
    <Button
      icon={ChevronRight}
      label="Later columns"
      hint="Show the next {size}."
      disabled={first + size >= total}
      onclick={() => onchange(first + size)}
    />
    <span class="caption">
      Columns {count(first + 1)}–{count(Math.min(first + size, total))} of {count(total)}
    </span>
  </div>
{/if}
