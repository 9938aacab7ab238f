<!-- @component Why files were refused, with a button for each answer that would settle it. -->
<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Notice from '../controls/Notice.svelte';
  import type { Choice, Problem } from '../files';
  import { reason } from '../state/messages.svelte';

  const { problem, onchoose }: { problem: Problem; onchoose: (choice: Choice) => void } = $props();

  /** A message that starts with a file's name keeps that name's case. */
  const text = $derived(
    problem.message.includes(': ') ? problem.message.replace(/\.?$/, '.') : reason(problem.message),
  );

  function words({ option, value, meaning }: Choice): string {
    return option === 'encoding' ? `${meaning} (${value})` : reason(meaning).slice(0, -1);
  }
</script>

<div class="problem" data-problem>
  <Notice kind={problem.choices.length > 0 ? 'warning' : 'error'}>
    <p>{text}</p>
    {#if problem.choices.length > 0}
      <div class="row">
        {#each problem.choices as choice, index (index)}
          <Button hint="Read the file again this way." onclick={() => onchoose(choice)}>
            {words(choice)}
          </Button>
        {/each}
      </div>
    {/if}
  </Notice>
</div>

<style>
  .problem {
    overflow-wrap: anywhere;
  }

  .row {
    margin-top: 0.5rem;
  }

  .row :global(button) {
    height: auto;
    min-height: var(--control);
    text-align: left;
    white-space: normal;
  }
</style>
