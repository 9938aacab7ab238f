<!-- @component Why files were refused, with a button for each answer that would settle it. -->
<script lang="ts">
  import Button from '../controls/Button.svelte';
  import Notice from '../controls/Notice.svelte';
  import type { Choice, Problem } from '../files';
  import { reason } from '../state/messages.svelte';

  const { problem, onchoose }: { problem: Problem; onchoose: (choice: Choice) => void } = $props();

  const [cause, ...example] = $derived(problem.message.split('\n'));
  /** A message that starts with a file's name keeps that name's case. */
  const text = $derived(cause.includes(': ') ? cause.replace(/([^.:])$/, '$1.') : reason(cause));

  function words({ option, value, meaning }: Choice): string {
    return option === 'encoding' ? `${meaning} (${value})` : reason(meaning).slice(0, -1);
  }
</script>

<div class="problem" data-problem>
  <Notice kind={problem.choices.length > 0 ? 'warning' : 'error'}>
    <p>{text}</p>
    {#if example.length > 0}<pre>{example.map((line) => line.trim()).join('\n')}</pre>{/if}
    {#if problem.choices.length > 0}
      <div class="row">
        {#each problem.choices as choice, index (index)}
          <Button wraps hint="Read the file again this way." onclick={() => onchoose(choice)}>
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

  pre {
    margin: 0.4rem 0 0;
    white-space: pre-wrap;
  }
</style>
