<!-- @component Says what is being waited for. It appears late, so that quick waits never flash. -->
<script lang="ts">
  const { text }: { text: string } = $props();
</script>

<p role="status"><span class="spinner"></span>{text}</p>

<style>
  p {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 0.5rem;
    padding: 3rem 1rem;
    color: var(--ink-faint);
    animation: appear 0s 250ms backwards;
  }
  @keyframes appear {
    from {
      visibility: hidden;
    }
  }
</style>
