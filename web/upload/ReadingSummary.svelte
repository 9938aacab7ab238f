<!-- @component The reading in one sentence, with a few rows as examples and the other likely readings. -->
<script lang="ts">
  import Button from '../controls/Button.svelte';
  import type { Choice, ReadingSummary } from '../files';
  import { reason } from '../state/messages.svelte';

  const { summary, onchoose }: { summary: ReadingSummary; onchoose: (choice: Choice) => void } =
    $props();
</script>

<section aria-label="How the files were read">
  <p class="sentence" data-reading>{summary.sentence}</p>
  {#if summary.examples.length > 0}
    <ul aria-label="Examples">
      {#each summary.examples as [inputs, label], index (index)}
        <li><span class="inputs">{inputs}</span><span aria-hidden="true">→</span><b>{label}</b></li>
      {/each}
    </ul>
  {/if}
  {#if summary.alternatives.length > 0}
    <div class="row">
      <span class="caption">Or did you mean</span>
      {#each summary.alternatives as choice, index (index)}
        <Button wraps hint="Read the file again this way." onclick={() => onchoose(choice)}>
          {reason(choice.meaning).slice(0, -1)}
        </Button>
      {/each}
    </div>
  {/if}
</section>

<style>
  section {
    display: grid;
    gap: 0.6rem;
    padding: 0.9rem 1.1rem;
    border-radius: var(--radius-large);
    background: var(--accent-wash);
    overflow-wrap: anywhere;
  }
  .sentence {
    font-size: 1.25rem;
    font-weight: 600;
    line-height: 1.3;
  }
  ul {
    display: grid;
    grid-template-columns: minmax(0, max-content) auto minmax(25%, 1fr);
    gap: 0.15rem 0.6rem;
    margin: 0;
    padding: 0;
  }
  li {
    display: contents;
  }
  .inputs {
    color: var(--ink-soft);
  }
  b {
    font-weight: 500;
  }
</style>
