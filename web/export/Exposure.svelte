<!-- @component What a model file gives away of its rows, and the switch that leaves out rare words. -->
<script lang="ts">
  import Notice from '../controls/Notice.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import type { Exposure } from '../engine';
  import { Answer } from '../state/answer.svelte';
  import { setFeatures } from '../state/edits';
  import type { Session } from '../state/session.svelte';

  const { session, column }: { session: Session; column: number } = $props();

  const SLICE_MS = 40;

  const answer = new Answer<Exposure>(() => session).follow(() => {
    const asked = column;
    return () => session.engine.ask(asked, 'exposure', asked);
  });
  const exposure = $derived(answer.value);
  const hasRareWords = $derived(exposure?.rare_words !== undefined);
  const isLeftOut = $derived(session.scene.features?.min_word_rows !== undefined);

  let cost = $state<string>();
  $effect(() => {
    cost = undefined;
    if (!hasRareWords || !session.settled || session.tuner.running) return;
    const [{ engine }, asked, tuned] = [session, column, session.tuner.tunedFrom];
    let isWanted = true;
    const measure = async (): Promise<string | undefined> => {
      await engine.ask(asked, 'begin_evaluation', tuned);
      while (isWanted) {
        const [isDone, words] = await engine.ask(asked, 'cost_of_rare_words', asked, SLICE_MS);
        if (isDone) return words;
      }
    };
    void measure()
      .catch(() => undefined)
      .then((words) => isWanted && (cost = words ?? 'There are no rows to measure the cost on.'));
    return () => (isWanted = false);
  });
</script>

{#if exposure?.landmarks}<Notice kind="warning">{exposure.landmarks}</Notice>{/if}
{#if exposure?.rare_words}<Notice kind="warning">{exposure.rare_words}</Notice>{/if}
{#if exposure && (hasRareWords || isLeftOut)}
  {const least = $derived(exposure.min_word_rows)}
  <div class="row">
    <Toggle
      inline
      label="Leave out words in fewer than {least} rows"
      hint="The models are trained and measured again without them."
      checked={isLeftOut}
      onchange={(on) =>
        session.edit((scene) => setFeatures(scene, { min_word_rows: on ? least : undefined }))}
    />
    {#if hasRareWords}<p class="caption" data-cost>{cost ?? 'Measuring what that costs…'}</p>{/if}
  </div>
{/if}
