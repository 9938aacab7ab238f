<!-- @component A link to another page, named by its lesson's number. -->
<script lang="ts">
  import { address } from '../../state/address.svelte';
  import { STOPS, type Detail } from '../catalogue';

  const { detail, word = 'lesson' }: { detail: Detail; word?: string } = $props();
  const number = $derived(STOPS.find((stop) => stop.detail === detail)?.number);
</script>

<a href={address.href({ page: 'lessons', detail })}>{word}&nbsp;{number}</a>
