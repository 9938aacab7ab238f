<!-- @component Sets up a study, starts and cancels it, and says how far it has got. -->
<script lang="ts">
  import Play from '@lucide/svelte/icons/play';
  import Button from '../controls/Button.svelte';
  import Notice from '../controls/Notice.svelte';
  import type { Option } from '../controls/option';
  import Select from '../controls/Select.svelte';
  import Toggle from '../controls/Toggle.svelte';
  import type { Size } from '../engine';
  import { counted, gap } from '../views/format';
  import type { StudyRun } from './run.svelte';

  const { run }: { run: StudyRun } = $props();

  const SIZES: Option<Size>[] = [
    { value: 'quick', label: 'Quick', hint: 'A tenth of the paper’s features and training rows.' },
    { value: 'paper', label: 'The paper’s', hint: '1,000 features. Each repeat takes far longer.' },
  ];
  const numbered = (values: number[]): Option<number>[] =>
    values.map((value) => ({ value, label: String(value) }));

  const running = $derived(run.state === 'running');
  const cells = $derived(run.summary.cells);
  const status = $derived.by(() => {
    if (run.state === 'idle') return '';
    if (running) return `${Math.floor(100 * run.progress)}%${timeLeft(run.secondsLeft)}`;
    if (cells.length === 0) return 'Stopped before any model had finished.';
    const whole =
      cells.length < run.trials.length ? 0 : Math.min(...cells.map((cell) => cell.repeats));
    const size = run.settings.size === 'quick' ? 'the quick size' : 'the paper’s size';
    const widest = gap(Math.max(...cells.map((cell) => cell.widest_gap)));
    const opening = run.state === 'done' ? 'Finished' : 'Stopped after';
    const rows = run.hadIntercept ? ', with an intercept' : '';
    return `${opening} ${counted(whole, 'repeat')} at ${size}${rows}. Widest duality gap: ${widest}.`;
  });

  function timeLeft(seconds: number | undefined): string {
    if (seconds === undefined) return '';
    const left =
      seconds < 90 ? `${5 * Math.ceil(seconds / 5)} s` : `${Math.round(seconds / 60)} min`;
    return `, about ${left} left`;
  }
</script>

<div class="row">
  <Button
    kind={running ? 'plain' : 'primary'}
    icon={running ? undefined : Play}
    hint={running
      ? 'Stop, and keep the results so far.'
      : 'Draw the data, then tune and test every model on it.'}
    onclick={() => (running ? run.cancel() : run.start())}
  >
    {running ? 'Cancel' : 'Run'}
  </Button>
  <Select
    inline
    label="Size"
    disabled={running}
    options={SIZES}
    value={run.size}
    onchange={(size) => (run.size = size)}
  />
  <Select
    inline
    label="Repeats"
    hint="How many data sets to draw. The paper has 20."
    disabled={running}
    options={numbered([1, 2, 3, 5, 10, 20])}
    value={run.repeats}
    onchange={(repeats) => (run.repeats = repeats)}
  />
  <Select
    inline
    label="Seed"
    hint="The first data set’s seed. The same seed gives the same results."
    disabled={running}
    options={numbered([0, 100, 200, 300, 400])}
    value={run.seed}
    onchange={(seed) => (run.seed = seed)}
  />
  <Toggle
    inline
    label="Intercept"
    hint="Give every row a constant feature of 1, so that a class can be likelier whatever the row. The paper has none."
    disabled={running}
    checked={run.intercept}
    onchange={(on) => (run.intercept = on)}
  />
  {#if running}<progress aria-label="Progress" value={run.progress}></progress>{/if}
  <p class="caption" role={running ? undefined : 'status'}>{status}</p>
</div>
{#if run.failure}<Notice kind="error">{run.failure}</Notice>{/if}

<style>
  .row {
    gap: 0.5rem 1rem;
    font: var(--text) / 1.45 var(--font);
  }
  progress {
    width: 10rem;
  }
  p {
    font-variant-numeric: tabular-nums;
  }
</style>
