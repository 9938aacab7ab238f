<script lang="ts" generics="const Value">
  import Field from './Field.svelte';
  import type { Option } from './option';

  interface Props {
    label: string;
    /** Falls back on the chosen option's own hint. */
    hint?: string;
    value: Value;
    options: readonly Option<Value>[];
    inline?: boolean;
    disabled?: boolean;
    onchange: (value: Value) => void;
  }

  const { label, hint, value, options, inline, disabled = false, onchange }: Props = $props();
  const chosen = $derived(options.findIndex((option) => option.value === value));
</script>

<Field {label} {inline} hint={hint ?? options[chosen]?.hint}>
  {#snippet children(attributes)}
    <select
      {...attributes}
      {disabled}
      value={chosen}
      onchange={(event) => {
        const option = options[event.currentTarget.selectedIndex];
        if (option) onchange(option.value);
      }}
    >
      {#each options as option, index (index)}
        <option value={index} disabled={option.disabled}>{option.label}</option>
      {/each}
    </select>
  {/snippet}
</Field>

<style>
  select {
    width: 100%;
    padding-right: 1.6rem;
    appearance: none;
    background:
      linear-gradient(45deg, transparent 50%, var(--ink-faint) 0) right 0.85rem center,
      linear-gradient(135deg, var(--ink-faint) 50%, transparent 0) right 0.6rem center,
      var(--surface);
    background-repeat: no-repeat;
    background-size: 0.25rem 0.25rem;
  }
  select:disabled {
    opacity: 0.5;
  }
</style>
