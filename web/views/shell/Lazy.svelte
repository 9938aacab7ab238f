<!-- @component Shows a component whose code is fetched on demand, with waiting and failure. -->
<script lang="ts" generics="Props extends Record<string, unknown>">
  import type { Component } from 'svelte';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';

  const { load, props }: { load: () => Promise<{ default: Component<Props> }>; props: Props } =
    $props();
</script>

{#await load()}
  <div aria-busy="true"><Pending text="Loading…" /></div>
{:then { default: Loaded }}
  <Loaded {...props} />
{:catch}
  <Notice kind="error">
    This part could not be loaded. Check the connection and reload the page.
  </Notice>
{/await}
