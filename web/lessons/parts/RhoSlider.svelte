<script lang="ts" module>
  export const LEAST_RHO = 1.1;
</script>

<script lang="ts">
  import Slider from '../../controls/Slider.svelte';
  import { decimal } from '../../views/format';

  interface Props {
    value: number;
    disabled?: boolean;
    oninput: (rho: number) => void;
  }

  const props: Props = $props();
</script>

<Slider
  label="Power ρ"
  hint="The rule makes the sum of α to this power least."
  min={LEAST_RHO}
  max={4}
  step={0.05}
  format={decimal}
  {...props}
/>
