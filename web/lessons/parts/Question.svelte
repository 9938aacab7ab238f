<!-- @component Asks for a prediction, then for an experiment, and only then gives the answer. -->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import X from '@lucide/svelte/icons/x';
  import Button from '../../controls/Button.svelte';

  interface Props {
    ask: string;
    choices: string[];
    /** The index of the right choice. */
    right: number;
    /** What to do to find out. */
    task: string;
    /** Whether the figure shows the outcome of that. */
    tried: boolean;
    /** Whether the task is under way and takes a while. */
    busy?: boolean;
    /** Does the task. */
    onshow: () => void;
    /** Why. It need only hold while `tried` does, and is kept as it then was. */
    answer: string;
  }

  const { ask, choices, right, task, tried, busy, onshow, answer }: Props = $props();
  const id = $props.id();

  let guess = $state<number>();
  let kept = $state.raw<{ right: number; answer: string }>();
  const revealed = $derived(kept !== undefined);
  let outcome: HTMLElement;

  $effect(() => {
    // A new run has no answer until it ends.
    if (busy) kept = undefined;
    else if (guess !== undefined && tried) kept = { right, answer };
  });

  function show(): void {
    // The button is about to go, and must not take the keyboard's place with it.
    outcome.focus({ preventScroll: true });
    onshow();
  }
</script>

<section aria-label="Predict, then try">
  <h2>Predict, then try</h2>
  <p {id} class="ask">{ask}</p>
  <div class="choices" role="group" aria-labelledby={id}>
    {#each choices as choice, index (index)}
      {const isRight = $derived(index === kept?.right)}
      {const isWrong = $derived(revealed && index === guess && !isRight)}
      <button
        type="button"
        class={{ right: isRight, wrong: isWrong }}
        aria-pressed={guess === index}
        aria-disabled={revealed}
        onclick={() => revealed || (guess = index)}
      >
        {#if isRight}<Check size="1.1em" />{:else if isWrong}<X size="1.1em" />{/if}
        {choice}
      </button>
    {/each}
  </div>
  <div class="outcome" tabindex="-1" bind:this={outcome}>
    <span role="status">
      {#if kept}
        <strong>{guess === kept.right ? 'You were right.' : 'Not quite.'}</strong>
        <span class="visually-hidden">The answer is: {choices[kept.right]}.</span>
      {:else if guess !== undefined}
        <strong>{busy ? 'Under way.' : 'Now try it.'}</strong>
        {busy ? 'It goes on if you turn the page.' : task}
      {/if}
    </span>
    {#if kept}
      {kept.answer}
    {:else if guess !== undefined}
      <div class="row">
        <Button disabled={busy} hint="Work the figure’s controls for me." onclick={show}>
          {#if busy}<span class="spinner"></span>Running…{:else}Do it for me{/if}
        </Button>
      </div>
    {/if}
  </div>
</section>

<style>
  section {
    padding: 0.8rem 1rem 0.9rem;
    border-radius: var(--radius-large);
    background: var(--accent-wash);
    font-size: var(--text-large);
    line-height: 1.5;
  }
  h2 {
    margin-bottom: 0.2rem;
    color: var(--accent);
    font-size: var(--text-small);
    letter-spacing: 0.04em;
    text-transform: uppercase;
  }
  .choices,
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 0.4rem;
    margin-top: 0.55rem;
    font-size: var(--text);
  }
  button {
    display: flex;
    align-items: center;
    gap: 0.3em;
    min-height: var(--control);
    padding: 0.15rem 0.75rem;
    border: 1px solid var(--line-strong);
    border-radius: 1.25rem;
    background: var(--surface);
    font-weight: 500;
    text-align: left;
  }
  [aria-disabled='true'] {
    cursor: default;
  }
  [aria-disabled='false']:hover {
    border-color: var(--accent);
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    background: var(--accent);
    color: var(--on-accent);
  }
  .right,
  .wrong {
    border-color: currentColor;
    background: var(--surface);
    color: var(--good);
  }
  .wrong {
    color: var(--danger);
  }
  .outcome {
    outline: none;
  }
  .outcome:has(strong) {
    margin-top: 0.6rem;
  }
  :global(.present) section {
    padding: 0.6rem 0.8rem;
    line-height: 1.35;
  }
  :global(.present) :is(h2, [aria-disabled='true']:not(.right, .wrong)) {
    display: none;
  }
</style>
