<!-- @component Example files to open at once, or to download as a pattern. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import Button from '../controls/Button.svelte';
  import { save } from '../files/save';
  import { EXAMPLES } from './examples';

  const { onfiles }: { onfiles: (files: File[]) => void } = $props();

  const SHOWN_LINES = 4;
</script>

<section class="stack" aria-label="Examples">
  <h3>Or start from an example <span class="caption">with made-up rows</span></h3>
  <ul>
    {#each EXAMPLES as { title, files } (title)}
      {const entries = $derived(Object.entries(files))}
      <li class="card">
        <strong>{title}</strong>
        <pre>{entries[0][1].split('\n', SHOWN_LINES).join('\n')}</pre>
        <div class="row">
          <Button
            aria-label="Open the example: {title}"
            hint="Read this example as if you had dropped it."
            onclick={() => onfiles(entries.map(([name, text]) => new File([text], name)))}
          >
            Open
          </Button>
          {#each entries as [name, text] (name)}
            <Button
              kind="quiet"
              icon={Download}
              hint="Download this file."
              onclick={() => save(name, text)}
            >
              {name}
            </Button>
          {/each}
        </div>
      </li>
    {/each}
  </ul>
</section>

<style>
  h3 {
    font-size: inherit;
  }

  h3 .caption {
    font-weight: 400;
  }

  ul {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, 22rem), 1fr));
    gap: 0.75rem;
    margin: 0;
    padding: 0;
    list-style: none;
  }

  li {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    gap: 0.4rem;
    padding: 0.75rem;
  }

  pre {
    margin: 0;
    padding: 0.4rem 0.6rem;
    overflow: hidden;
    border-radius: var(--radius);
    background: var(--sunken);
    color: var(--ink-soft);
    font-size: var(--text-small);
    text-overflow: ellipsis;
  }

  .row {
    gap: 0.25rem;
  }
</style>
