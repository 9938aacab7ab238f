<!-- @component Takes files dropped anywhere on the page. -->
<script lang="ts">
  const { ondrop }: { ondrop: (files: File[]) => void } = $props();
  let hovering = $state(false);

  /** An open dialog takes its own drops. */
  function isOurs(event: DragEvent): boolean {
    if (!event.dataTransfer?.types.includes('Files')) return false;
    // Otherwise the browser leaves the page to show the file.
    event.preventDefault();
    return !document.querySelector('dialog[open]');
  }
</script>

<svelte:window
  ondragover={(event) => (hovering = isOurs(event))}
  ondragleave={({ relatedTarget }) => (hovering &&= relatedTarget !== null)}
  ondrop={(event) => {
    hovering = false;
    if (isOurs(event)) ondrop([...(event.dataTransfer?.files ?? [])]);
  }}
/>

{#if hovering}
  <div>
    <strong>Drop data, a taxonomy or a scene file</strong>
    <p>It is read here, and nothing leaves your browser.</p>
  </div>
{/if}

<style>
  div {
    position: fixed;
    inset: 0.75rem;
    z-index: 50;
    display: grid;
    place-content: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius-large);
    background: color-mix(in srgb, var(--accent-wash) 92%, transparent);
    text-align: center;
    pointer-events: none;
  }
  strong {
    font-size: var(--text-title);
  }
</style>
