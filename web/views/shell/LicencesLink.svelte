<!-- @component Opens the licence notices, which a build writes beside the page or, in the single file, into it. -->
<script module lang="ts">
  const text = document.querySelector<HTMLTemplateElement>('#licences')?.content.textContent;
  const href = text
    ? URL.createObjectURL(new Blob([text], { type: 'text/plain;charset=utf-8' }))
    : 'licences.txt';
</script>

{#if import.meta.env.PROD}<a class="caption" {href} target="_blank">Licences</a>{/if}

<style>
  a {
    display: block;
    width: fit-content;
    margin: 0 0.5rem 0.3rem auto;
    color: var(--ink-faint);
  }
</style>
