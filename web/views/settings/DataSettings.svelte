<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Button from '../../controls/Button.svelte';
  import Disclosure from '../../controls/Disclosure.svelte';
  import Field from '../../controls/Field.svelte';
  import type { Session } from '../../state/session.svelte';
  import { STORIES } from '../explore/scenes';
  import SceneSlider from '../explore/SceneSlider.svelte';
  import { count, counted } from '../format';
  import Lazy from '../shell/Lazy.svelte';
  import PlaneChooser from './PlaneChooser.svelte';

  const { session }: { session: Session } = $props();
  const LARGEST_SEED = 999_999;

  const dataset = $derived(session.dataset);
  const source = $derived(session.scene.source);
  const parameters = $derived(
    ['rows', 'dimension', 'noise'].filter(
      (name) => name in source && name !== STORIES[source.kind].lead,
    ),
  );

  const setSeed = (seed: number): Promise<boolean> =>
    session.edit((scene) => (scene.seed = seed), 'seed');
</script>

{#if dataset && dataset.train_rows > 0}
  <p class="caption" data-summary>
    {count(dataset.train_rows)} training and {counted(
      dataset.test_rows,
      'test row',
    )}{#if dataset.is_slice},
      {counted(dataset.features, 'feature')}{/if}.
    {dataset.credit}
  </p>
  {#if session.scene.corrections?.length}
    <Lazy load={() => import('../../labelling/Corrections.svelte')} props={{ session }} />
  {/if}
  {#if dataset.has_plane_choice && (session.showsPlane || session.scene.plane.axes.kind !== 'separating')}<PlaneChooser
      {session}
    />{/if}
  <Disclosure title="Sampling">
    {#each parameters as name (name)}<SceneSlider {session} {name} />{/each}
    <Field label="Seed" hint="The same seed draws the same rows.">
      {#snippet children(attributes)}
        <div class="seed">
          <input
            {...attributes}
            type="number"
            min="0"
            max={LARGEST_SEED}
            required
            value={session.scene.seed}
            onchange={({ currentTarget }) => {
              if (currentTarget.reportValidity()) void setSeed(currentTarget.valueAsNumber);
            }}
          />
          <Button
            icon={Dices}
            hint="Go on to the next seed."
            onclick={() => setSeed((session.scene.seed + 1) % LARGEST_SEED)}
          >
            Resample
          </Button>
        </div>
      {/snippet}
    </Field>
  </Disclosure>
{/if}
{#if dataset?.licence}
  <Disclosure title="Licence of the data">
    {#each dataset.licence.split('\n\n') as part (part)}<p class="caption">{part}</p>{/each}
  </Disclosure>
{/if}
{#if dataset && dataset.notes.length > 0}
  <Disclosure title={counted(dataset.notes.length, 'note on the data', 'notes on the data')}>
    {#each dataset.notes as note, index (index)}<p class="caption note">{note}</p>{/each}
  </Disclosure>
{/if}

<style>
  .seed {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 0.4rem;
  }
  .note {
    overflow-wrap: anywhere;
  }
</style>
