<!-- @component A few choices side by side. Native radios give the keyboard behaviour. -->
<script lang="ts" generics="const Value">
  import { described } from './hint';
  import type { Option } from './option';

  interface Props {
    label: string;
    value: Value;
    options: readonly Option<Value>[];
    onchange: (value: Value) => void;
  }

  const { label, value, options, onchange }: Props = $props();
  const name = $props.id();
</script>

<div class="segmented" role="radiogroup" aria-label={label}>
  {#each options as option (option.label)}
    <label data-hint={option.hint}>
      <input
        type="radio"
        {name}
        checked={option.value === value}
        disabled={option.disabled}
        {...described(option.hint)}
        onchange={() => {
          onchange(option.value);
        }}
      />
      {#if option.icon}<option.icon size="1.1em" />{/if}
      {option.label}
    </label>
  {/each}
</div>

<style>
  .segmented {
    display: inline-flex;
    max-width: 100%;
    min-height: var(--control);
    padding: 2px;
    border-radius: calc(var(--radius) + 1px);
    background: var(--sunken);
  }
  label {
    position: relative;
    display: flex;
    flex: auto;
    align-items: center;
    justify-content: center;
    gap: 0.35em;
    padding: 0 0.6rem;
    border-radius: calc(var(--radius) - 1px);
    color: var(--ink-soft);
    font-weight: 500;
    white-space: nowrap;
  }
  input {
    position: absolute;
    inset: 0;
    width: 100%;
    height: 100%;
    margin: 0;
    border-radius: inherit;
    appearance: none;
  }
  input:enabled {
    cursor: pointer;
  }
  label:has(:checked) {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--line-strong);
    color: var(--ink);
  }
  label:has(:disabled) {
    opacity: 0.45;
  }
</style>
