<!-- @component A few choices, all in view, with their name and a line on the chosen one. -->
<script lang="ts" generics="const Value">
  import type { Option } from '../../controls/option';
  import Segmented from '../../controls/Segmented.svelte';

  interface Props {
    label: string;
    value: Value | undefined;
    options: readonly Option<Value>[];
    onchange: (value: Value) => void;
  }

  const { label, value, options, onchange }: Props = $props();
  const hint = $derived(options.find((option) => option.value === value)?.hint);
</script>

<div>
  <p class="name" aria-hidden="true">{label}</p>
  <Segmented {label} value={value as Value} {options} {onchange} />
  <p class="caption" aria-hidden="true">{hint ?? 'None of these: the numbers are your own.'}</p>
</div>

<style>
  div {
    display: grid;
    gap: 0.25rem;
  }
  .name {
    font-weight: 500;
  }
  div :global([role='radiogroup']) {
    flex-wrap: wrap;
  }
  div :global(label) {
    min-height: calc(var(--control) - 4px);
    padding-inline: 0.35rem;
  }
</style>
