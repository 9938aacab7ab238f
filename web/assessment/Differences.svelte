<!-- @component The verdict's paired differences, each with its interval. -->
<script lang="ts">
  import Scroller from '../controls/Scroller.svelte';
  import { signedPoints } from '../views/format';
  import ModelName from '../views/tabs/ModelName.svelte';
  import type { Assessing } from './assessing.svelte';

  const { assessing }: { assessing: Assessing } = $props();
  const CALLS = {
    clear: 'Yes',
    too_small: 'Yes, but too small to matter',
    too_close: 'Too close to call',
  };

  const { session, columns } = $derived(assessing);
</script>

<Scroller label="Paired differences">
  <table>
    <thead>
      <tr>
        <th scope="col">Paired difference</th>
        <th scope="col" class="number">Points</th>
        <th
          scope="col"
          class="number"
          data-hint="Wide enough that all six hold together, 95 times in 100."
        >
          95% interval
        </th>
        <th scope="col">Real?</th>
      </tr>
    </thead>
    <tbody>
      {#each assessing.assessment?.verdict.leads ?? [] as { a, b, by, call } (`${a} ${b}`)}
        <tr>
          <th scope="row">
            <ModelName {session} column={columns[a]} /> − <ModelName
              {session}
              column={columns[b]}
            />
          </th>
          <td class="number">{signedPoints(by.mean)}</td>
          <td class="number">{signedPoints(by.low)} to {signedPoints(by.high)}</td>
          <td>{CALLS[call]}</td>
        </tr>
      {/each}
    </tbody>
    <caption class="caption" style:caption-side="bottom" style:text-align="left">
      Worked out before rounding, so one can be 0.1 off the difference of the figures shown.
    </caption>
  </table>
</Scroller>
