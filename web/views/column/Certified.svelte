<!--
@component How near to optimal a column's fit is certified to be. A duality gap is no error bar on
the accuracy beside it, so a finished fit says "solved" and keeps the number for its hint.
-->
<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import Pause from '@lucide/svelte/icons/pause';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Session } from '../../state/session.svelte';
  import { compact } from '../format';
  import { STATUSES } from '../names';

  interface Props {
    session: Session;
    column: number;
    /** Shows only the icon. */
    brief?: boolean;
  }

  const { session, column, brief = false }: Props = $props();

  const fit = $derived(session.snapshots[column]?.fit);
</script>

{#if fit}
  {const { name, hint } = $derived(STATUSES[fit.status])}
  {const gap = $derived(`gap ${compact(Number(fit.certificate.gap.toPrecision(1)))}`)}
  <p class={['caption', fit.status]} data-hint="{name}, at a duality {gap}. {hint}">
    {#if fit.status === 'converged'}
      <Check size="1.15em" />
    {:else if fit.status !== 'running'}
      <TriangleAlert size="1.1em" />
    {:else if session.playing}
      <span class="spinner"></span>
    {:else}
      <Pause size="1.1em" />
    {/if}
    <span class={{ 'visually-hidden': brief }}>
      {fit.status === 'converged' ? 'solved' : fit.status === 'running' ? gap : `${name}, ${gap}`}
    </span>
  </p>
{:else if !brief}
  <p class="caption running">not trained</p>
{/if}

<style>
  p {
    display: flex;
    flex: none;
    align-items: center;
    gap: 0 0.25em;
    max-width: 100%;
    color: var(--warning);
  }
  .running,
  .converged {
    color: var(--ink-faint);
  }
  .converged :global(svg) {
    color: var(--good);
  }
</style>
