<!-- @component What a taxonomy's shape says about the models on it. -->
<script lang="ts">
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import { FilesWorker, type Balance } from '../../files';
  import { Answer } from '../../state/answer.svelte';
  import type { Session } from '../../state/session.svelte';
  import { count } from '../format';

  const { session }: { session: Session } = $props();
  /** More depths than this would be too thin to number. */
  const MOST_BARS = 16;

  const worker = new FilesWorker();
  $effect(() => () => worker.stop());

  const report = new Answer<Balance>(() => session).follow(() => {
    const { stored } = session.graph;
    return () => worker.call((host) => host.balance(stored));
  });
</script>

<section class="card" aria-label="Report">
  <h2>What to expect of this taxonomy</h2>
  {#if report.value}
    {const { findings, leaves_by_depth } = $derived(report.value)}
    {const bars = $derived(leaves_by_depth.slice(1))}
    {const most = $derived(bars.reduce((a, b) => Math.max(a, b), 1))}
    <dl>
      {#each findings.toReversed() as { topic, text } (topic)}
        <dt>{topic}</dt>
        <dd>{text}</dd>
      {/each}
    </dl>
    {#if bars.length > 1 && bars.length <= MOST_BARS}
      <div class="bars caption" aria-hidden="true">
        <p><span>leaves</span><span>depth</span></p>
        {#each bars as leaves, index (index)}
          <p>{count(leaves)}<i style:height="{(2.6 * leaves) / most}rem"></i>{index + 1}</p>
        {/each}
      </div>
    {/if}
  {:else if report.error}
    <Notice kind="error">{report.error}</Notice>
  {:else}
    <Pending text="Looking at its shape…" />
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    gap: 0.5rem;
    padding: 0.55rem 0.7rem;
  }
  h2 {
    font-size: var(--text-large);
  }
  dl {
    display: grid;
    grid-template-columns: auto minmax(0, 1fr);
    gap: 0.35rem 0.9rem;
    margin: 0;
  }
  dt {
    color: var(--ink-faint);
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
  }
  dd:first-of-type {
    font-weight: 600;
  }
  .bars {
    display: flex;
    gap: 0.2rem;
    margin-top: auto;
  }
  p {
    display: flex;
    flex: 0 1 3rem;
    flex-direction: column;
    justify-content: end;
    min-width: 0;
    text-align: center;
  }
  p:first-child {
    flex: none;
    padding-right: 0.5rem;
  }
  i {
    border-bottom: 1px solid var(--line-strong);
    border-radius: 2px 2px 0 0;
    background: var(--line-strong);
  }
  @media (width < 30rem) {
    dl {
      display: block;
    }
    dd {
      margin-bottom: 0.4rem;
    }
  }
</style>
