<!-- @component The first stops of Tab. They are buttons, since the address's hash is the route. -->
<script lang="ts">
  import { described } from '../../controls/hint';

  const { places }: { places: [name: string, selector: string][] } = $props();
</script>

{#each places as [name, selector] (name)}
  <button
    type="button"
    class="card"
    {...described('Moves the focus there.')}
    onclick={() => document.querySelector<HTMLElement>(selector)?.focus()}
  >
    Skip to {name}
  </button>
{/each}

<style>
  button {
    position: fixed;
    top: 0.5rem;
    left: 0.5rem;
    z-index: 60;
    padding: 0.5rem 0.9rem;
    box-shadow: var(--shadow);
    font-weight: 600;
  }
  button:not(:focus) {
    translate: 0 -200%;
    box-shadow: none;
  }
</style>
