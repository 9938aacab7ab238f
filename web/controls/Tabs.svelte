<script lang="ts">
  import type { Snippet } from 'svelte';
  import { described } from './hint';
  import type { Option } from './option';

  interface Props {
    label: string;
    value: string;
    options: readonly Option<string>[];
    onchange: (value: string) => void;
    children: Snippet;
  }

  const { label, value, options, onchange, children }: Props = $props();
  const id = $props.id();

  function move(event: KeyboardEvent, from: number): void {
    const targets: Record<string, number | undefined> = {
      ArrowLeft: from - 1,
      ArrowRight: (from + 1) % options.length,
      Home: 0,
      End: -1,
    };
    const index = targets[event.key];
    const next = index === undefined ? undefined : options.at(index);
    if (!next) return;
    event.preventDefault();
    onchange(next.value);
    document.getElementById(`${id}-${next.value}`)?.focus();
  }
</script>

<div role="tablist" aria-label={label}>
  {#each options as option, index (option.value)}
    <button
      id="{id}-{option.value}"
      type="button"
      role="tab"
      aria-selected={option.value === value}
      aria-controls={id}
      tabindex={option.value === value ? 0 : -1}
      data-hint={option.hint}
      {...described(option.hint)}
      onclick={() => onchange(option.value)}
      onkeydown={(event) => move(event, index)}
    >
      {option.label}
    </button>
  {/each}
</div>
<div {id} role="tabpanel" class="stack" aria-labelledby="{id}-{value}">{@render children()}</div>

<style>
  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    padding: 0 0.3rem;
    border-bottom: 1px solid var(--line);
  }
  button {
    padding: 0.6rem 0.7rem;
    border: 0;
    background: none;
    color: var(--ink-faint);
    font-weight: 500;
    outline-offset: -3px;
  }
  button:hover {
    color: var(--ink);
  }
  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--ink);
    color: var(--ink);
  }
  [role='tabpanel'] {
    min-height: 10rem;
    padding: 0.75rem 1rem 1rem;
  }
  @media (width < 40rem) {
    [role='tabpanel'] {
      padding-inline: 0.5rem;
    }
  }
</style>
