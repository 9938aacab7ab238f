<script lang="ts">
  import Notice from '../../controls/Notice.svelte';
  import { messages } from '../../state/messages.svelte';
</script>

<section aria-label="Messages">
  {#each messages.list as message (message)}
    <div>
      <Notice kind={message.kind} ondismiss={() => messages.dismiss(message)}>
        {message.text}
      </Notice>
    </div>
  {/each}
</section>

<style>
  section {
    position: fixed;
    inset: 0.5rem 0 auto;
    z-index: 40;
    display: grid;
    gap: 0.4rem;
    width: min(36rem, 100vw - 1rem);
    margin-inline: auto;
  }
  div {
    border-radius: var(--radius);
    box-shadow: var(--shadow);
  }
</style>
