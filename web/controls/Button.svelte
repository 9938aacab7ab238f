<script lang="ts">
  import type { Component, Snippet } from 'svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';
  import { described } from './hint';

  interface Props extends HTMLButtonAttributes {
    /** The name of a button that shows only its icon. */
    label?: string;
    /** One line on what the button does, shown on hover and focus. */
    hint?: string;
    icon?: Component<{ size?: string | number }>;
    kind?: 'plain' | 'primary' | 'quiet';
    /** For words of the user's, which may be long. */
    wraps?: boolean;
    children?: Snippet;
  }

  const { label, hint, icon: Icon, kind = 'plain', wraps, children, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={['button', kind, { square: !children, wraps }]}
  aria-label={label}
  {...described(hint)}
  data-hint={[children ? undefined : label, hint].filter(Boolean).join(': ') || undefined}
  {...rest}
>
  {#if Icon}<Icon size="1.15em" />{/if}
  {@render children?.()}
</button>

<style>
  .button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 0.4em;
    min-height: var(--control);
    padding: 0 0.7rem;
    border: 1px solid var(--line-strong);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 500;
    white-space: nowrap;
    transition: background var(--quick);
  }
  .square {
    width: var(--control);
    padding: 0;
  }
  .wraps {
    flex: 0 1 auto;
    min-width: 0;
    padding-block: 0.25rem;
    text-align: left;
    white-space: normal;
    overflow-wrap: anywhere;
  }
  .quiet {
    border-color: transparent;
    background: none;
    color: var(--ink-soft);
  }
  .button:hover:enabled {
    background: var(--sunken);
  }
  .button[aria-pressed='true']:enabled {
    background: var(--accent-wash);
    color: var(--accent);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  .primary:hover:enabled {
    background: color-mix(in oklab, var(--accent) 85%, var(--ink));
  }
  .button:disabled {
    opacity: 0.4;
  }
</style>
