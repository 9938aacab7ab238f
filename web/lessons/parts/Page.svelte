<!--
@component One page of a lesson, in each mode. Reading shows everything, presenting leaves the
prose to the speaker, and embedding shows the figure alone.
-->
<script lang="ts">
  import type { ComponentProps, Snippet } from 'svelte';
  import Button from '../../controls/Button.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import { address } from '../../state/address.svelte';
  import type { Session } from '../../state/session.svelte';
  import Figure from './Figure.svelte';
  import Formula from './Formula.svelte';

  interface Props extends ComponentProps<typeof Figure>, ComponentProps<typeof Formula> {
    /** The page's point in one sentence. */
    gist: string;
    /** Nothing else is drawn until each of these has something to show. */
    sessions?: Session[];
    prose: Snippet;
    question: Snippet;
    /** Where the paper and the measurements part, or what the figure leaves out. */
    caveat?: Snippet;
  }

  const {
    gist,
    sessions = [],
    prose,
    lines,
    equations,
    terms,
    question,
    caveat,
    ...figure
  }: Props = $props();

  const failed = $derived(sessions.filter(({ failure }) => failure));
  const ready = $derived(sessions.every(({ frame }) => frame));
  const settled = $derived(sessions.every((session) => session.settled));

  function retry(): void {
    for (const session of failed) void session.load(session.scene);
  }
</script>

<article class={address.mode} data-settled={settled}>
  {#if address.mode !== 'embed'}<p class="gist">{gist}</p>{/if}
  {#if failed.length > 0}
    <div class="figure stack">
      <Notice kind="error">This lesson’s models could not be trained. {failed[0].failure}</Notice>
      <div><Button hint="Fetch the data and train again." onclick={retry}>Try again</Button></div>
    </div>
  {:else if !ready}
    <div class="figure card waiting"><Pending text="Training this lesson’s models…" /></div>
  {:else}
    {#if address.mode !== 'embed'}
      <div class="text">
        {#if address.mode === 'normal'}<div class="prose">{@render prose()}</div>{/if}
        <Formula {lines} {equations} {terms} />
      </div>
      <div class="question">{@render question()}</div>
    {/if}
    <div class="figure"><Figure {...figure} /></div>
    {#if caveat && address.mode !== 'embed'}
      <aside aria-label="Fine print"><b>Fine print.</b> {@render caveat()}</aside>
    {/if}
  {/if}
</article>

<style>
  article {
    display: grid;
    grid-template:
      'gist figure' auto
      'text figure' auto
      'question figure' auto
      'caveat figure' 1fr
      / minmax(22rem, 5fr) minmax(0, 9fr);
    align-items: start;
    gap: 1rem clamp(1.5rem, 3vw, 3rem);
    min-height: 70dvh;
  }
  .gist {
    grid-area: gist;
    font-size: 1.125rem;
    font-weight: 500;
    letter-spacing: -0.01em;
    line-height: 1.4;
  }
  .text,
  .prose {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 1rem;
  }
  .text {
    grid-area: text;
  }
  .prose {
    gap: 0.7rem;
    color: var(--ink-soft);
    font-size: var(--text-large);
    line-height: 1.6;
  }
  .prose :global(ul) {
    margin: 0;
    padding-left: 1.1rem;
  }
  /* What is computed, and changes with the figure. */
  article :global(var) {
    color: var(--ink);
    font-style: normal;
    font-weight: 600;
    white-space: nowrap;
  }
  .figure {
    position: sticky;
    top: calc(var(--header) + 1rem);
    grid-area: figure;
  }
  .waiting {
    display: grid;
    place-items: center;
    min-height: 26rem;
  }
  .question {
    grid-area: question;
  }
  aside {
    grid-area: caveat;
    padding-left: 0.8rem;
    border-left: 2px solid var(--line-strong);
    color: var(--ink-soft);
    line-height: 1.55;
  }
  b {
    color: var(--ink);
    font-weight: 600;
  }
  .present {
    --formula-size: 1rem;
    grid-template:
      'gist gist' auto
      'text figure' auto
      'question figure' auto
      'question caveat' 1fr
      / minmax(26rem, 5fr) minmax(0, 9fr);
    gap: 0.5rem 1rem;
  }
  .present .gist {
    color: var(--ink-soft);
    font-weight: 400;
  }
  .present .figure {
    position: static;
  }
  .present aside {
    font-size: var(--text-small);
    line-height: 1.4;
  }
  .embed {
    display: block;
    min-height: 0;
  }
  .embed .figure {
    position: static;
  }
  @media (width < 64rem) {
    article:not(.embed) {
      display: flex;
      flex-direction: column;
      align-items: stretch;
      width: 100%;
      max-width: 46rem;
      margin-inline: auto;
    }
    .figure {
      position: static;
    }
  }
</style>
