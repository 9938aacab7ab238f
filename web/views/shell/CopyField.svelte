<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Copy from '@lucide/svelte/icons/copy';
  import Button from '../../controls/Button.svelte';
  import Field from '../../controls/Field.svelte';

  const { label, hint, text }: { label: string; hint: string; text: string } = $props();
  let input: HTMLInputElement;
  let copied = $state<string>();
  let refused = $state(false);

  async function copy(): Promise<void> {
    input.select();
    try {
      await navigator.clipboard.writeText(text);
      copied = text;
    } catch {
      refused = true;
    }
  }
</script>

<Field
  {label}
  hint={refused ? 'The browser would not copy it. It is selected: press Ctrl+C.' : hint}
>
  {#snippet children(attributes)}
    <div>
      <input
        {...attributes}
        type="text"
        readonly
        value={text}
        bind:this={input}
        onfocus={() => input.select()}
      />
      <Button
        icon={copied === text ? Check : Copy}
        hint="Copy: {label}."
        aria-live="polite"
        onclick={copy}
      >
        {copied === text ? 'Copied' : 'Copy'}
      </Button>
    </div>
  {/snippet}
</Field>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 5.75rem;
    gap: 0.4rem;
  }
  input {
    font-family: var(--font-code);
    font-size: var(--text-small);
  }
</style>
