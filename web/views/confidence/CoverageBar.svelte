<!-- @component The shares of rows answered at a leaf, higher up and not at all. -->
<script lang="ts">
  import type { Coverage } from '../../engine';
  import { percent } from '../format';

  const { coverage }: { coverage: Coverage } = $props();

  const parts = $derived([
    { kind: 'leaf', share: coverage.leaf, words: 'at a leaf' },
    { kind: 'inner', share: coverage.inner, words: 'higher up' },
    { kind: 'none', share: coverage.unanswered, words: 'no answer' },
  ]);
</script>

<div data-coverage>
  <div class="bar" aria-hidden="true">
    {#each parts as { kind, share } (kind)}<i class={kind} style:flex-grow={share}></i>{/each}
  </div>
  <p class="caption">
    {#each parts as { kind, share, words } (kind)}
      <span><i class={kind}></i><b class="number">{percent(share)}</b> {words}</span>
    {/each}
    {#if coverage.right_among_answered !== undefined}
      <span><b class="number">{percent(coverage.right_among_answered)}</b> of answers right</span>
      {#if coverage.falls_short}<span class="short">
          Too few: these rows are unlike the training rows.
        </span>{/if}
    {/if}
  </p>
</div>

<style>
  .bar {
    display: flex;
    height: 0.6rem;
    margin-bottom: 0.2rem;
    overflow: hidden;
    border-radius: 0.2rem;
  }
  p {
    display: flex;
    flex-wrap: wrap;
    gap: 0 0.7rem;
  }
  p i {
    display: inline-block;
    width: 0.6rem;
    height: 0.6rem;
    margin-right: 0.25rem;
    border-radius: 0.15rem;
  }
  b {
    color: var(--ink);
    font-weight: 500;
  }
  .short {
    color: var(--warning);
  }
  .leaf {
    background: var(--accent);
  }
  .inner {
    background: var(--climbs);
  }
  .none {
    background: var(--unanswered);
  }
</style>
