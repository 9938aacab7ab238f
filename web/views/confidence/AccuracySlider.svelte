<!-- @component Sets the share of the answers that must be right. -->
<script lang="ts">
  import Slider from '../../controls/Slider.svelte';

  const { value, oninput }: { value: number; oninput: (share: number) => void } = $props();
</script>

<Slider
  inline
  label="Least accuracy"
  hint="An unsure model answers with a parent, or not at all, so that at least this share of its answers is right."
  {value}
  min={0.5}
  max={0.99}
  step={0.01}
  format={(share) => `${Number((100 * share).toFixed(1))}%`}
  {oninput}
/>
