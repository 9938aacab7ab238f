<!-- @component The explorer's taxonomy figure, to look at and not to edit. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import TaxonomyFigure from '../../views/taxonomy/TaxonomyFigure.svelte';

  const props: ComponentProps<typeof TaxonomyFigure> = $props();
</script>

<TaxonomyFigure {...props} editable={false} />
