<!-- @component A control's name and one-line explanation, laid out around it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { described } from './hint';

  interface Props {
    label: string;
    hint?: string | undefined;
    /** The current value, written opposite the name. */
    reading?: string | undefined;
    /** For toolbars: the name goes beside the control and the hint into a tooltip. */
    inline?: boolean | undefined;
    /** Only the hint goes into a tooltip. */
    brief?: boolean | undefined;
    children: Snippet<[Record<string, string | undefined>]>;
  }

  const { label, hint, reading, inline = false, brief = false, children }: Props = $props();
  const id = $props.id();
</script>

<div class={['field', { inline }]} data-hint={inline || brief ? hint : undefined}>
  <label for={id}>{label}</label>
  {#if reading !== undefined}<span class="reading number" aria-hidden="true">{reading}</span>{/if}
  <div class="control">{@render children({ id, ...described(hint) })}</div>
  {#if hint && !inline && !brief}<p class="caption" aria-hidden="true">{hint}</p>{/if}
</div>

<style>
  .field {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.15rem 0.5rem;
    min-width: 0;
  }
  label {
    font-weight: 500;
  }
  .reading {
    font-weight: 600;
  }
  .control,
  p {
    grid-column: 1 / -1;
  }
  .control {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  p {
    line-height: 1.3;
  }
  .inline {
    display: flex;
    align-items: center;
  }
  .inline label {
    color: var(--ink-soft);
    font-weight: 400;
    white-space: nowrap;
  }
  .inline .reading {
    order: 1;
    min-width: 2.2em;
  }
</style>
