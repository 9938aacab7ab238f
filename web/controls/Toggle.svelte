<script lang="ts">
  import { described } from './hint';

  interface Props {
    label: string;
    hint?: string;
    checked: boolean;
    /** For toolbars: the hint goes into a tooltip. */
    inline?: boolean;
    disabled?: boolean;
    onchange: (checked: boolean) => void;
  }

  const { label, hint, checked, inline = false, disabled = false, onchange }: Props = $props();
</script>

<div data-hint={inline ? hint : undefined}>
  <label class={{ inline }}>
    {label}
    <input
      type="checkbox"
      role="switch"
      {checked}
      {disabled}
      {...described(hint)}
      onchange={(event) => {
        onchange(event.currentTarget.checked);
      }}
    />
  </label>
  {#if hint && !inline}<p class="caption" aria-hidden="true">{hint}</p>{/if}
</div>

<style>
  label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 0.5rem;
    min-height: calc(var(--control) - 0.375rem);
    font-weight: 500;
    cursor: pointer;
  }
  .inline {
    color: var(--ink-soft);
    font-weight: 400;
    white-space: nowrap;
  }
  input {
    flex: none;
    width: 1.8rem;
    height: 1.05rem;
    margin: 0;
    border-radius: 1rem;
    appearance: none;
    background: radial-gradient(circle closest-side, var(--surface) 72%, transparent 80%) left /
      1.05rem 1.05rem no-repeat var(--ink-faint);
    cursor: inherit;
    transition: background var(--quick);
  }
  input:checked {
    background-color: var(--accent);
    background-position: right;
  }
  input:disabled {
    opacity: 0.4;
  }
  p {
    line-height: 1.3;
  }
</style>
