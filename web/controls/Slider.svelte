<script lang="ts">
  import Field from './Field.svelte';

  interface Props {
    label: string;
    hint?: string;
    value: number;
    min: number;
    max: number;
    /** On a logarithmic slider, the step in powers of ten. */
    step?: number;
    logarithmic?: boolean;
    inline?: boolean;
    brief?: boolean;
    disabled?: boolean;
    format?: (value: number) => string;
    /** Called all the while the thumb moves. */
    oninput: (value: number) => void;
  }

  const {
    label,
    hint,
    value,
    min,
    max,
    step = 1,
    logarithmic = false,
    inline,
    brief,
    disabled = false,
    format = String,
    oninput,
  }: Props = $props();

  const toTrack = (amount: number): number => (logarithmic ? Math.log10(amount) : amount);
  // Two significant digits keep links short and readings tidy.
  const fromTrack = (place: number): number =>
    logarithmic ? Number((10 ** place).toPrecision(2)) : place;
  const filled = $derived((toTrack(value) - toTrack(min)) / (toTrack(max) - toTrack(min)));
</script>

<Field {label} {hint} {inline} {brief} reading={format(value)}>
  {#snippet children(attributes)}
    <input
      {...attributes}
      type="range"
      min={toTrack(min)}
      max={toTrack(max)}
      {step}
      {disabled}
      value={toTrack(value)}
      aria-valuetext={format(value)}
      style:--filled={Math.min(1, Math.max(0, filled))}
      oninput={(event) => {
        oninput(fromTrack(event.currentTarget.valueAsNumber));
      }}
    />
  {/snippet}
</Field>

<style>
  input {
    --thumb: 0.95rem;
    --split: calc(var(--thumb) / 2 + var(--filled) * (100% - var(--thumb)));
    width: 100%;
    height: calc(var(--control) - 0.5rem);
    margin: 0;
    border-radius: var(--radius);
    appearance: none;
    background: linear-gradient(90deg, var(--accent) var(--split), var(--line-strong) 0) center /
      100% 3px no-repeat;
    cursor: pointer;
    touch-action: pan-y;
  }
  input:disabled {
    opacity: 0.4;
  }
  input::-webkit-slider-thumb {
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--accent);
    border-radius: 50%;
    appearance: none;
    background: var(--surface);
  }
  input::-moz-range-thumb {
    box-sizing: border-box;
    width: var(--thumb);
    height: var(--thumb);
    border: 2px solid var(--accent);
    border-radius: 50%;
    background: var(--surface);
  }
  @media (pointer: coarse) {
    input {
      --thumb: 1.35rem;
    }
  }
</style>
