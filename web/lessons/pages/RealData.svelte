<script lang="ts">
  import Scroller from '../../controls/Scroller.svelte';
  import { modelColour, modelName, signedPoints } from '../../experiments/wording';
  import { MODELS } from '../../views/names';
  import { MEASURED, PUBLISHED } from '../findings';
  import Choice from '../parts/Choice.svelte';
  import Page from '../parts/Page.svelte';
  import Question from '../parts/Question.svelte';
  import { animalScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const SOURCES = [
    { value: false, label: 'The paper’s data', hint: 'As published. We have not rerun these.' },
    { value: true, label: 'Our data', hint: 'Six smaller public sets, with each model tuned.' },
  ];

  let isOurs = $state(false);

  const terms = new Terms(() => ({
    hsvm: { symbol: '\\text{HSVM}', meaning: 'uses the taxonomy', colour: modelColour('hsvm') },
    nhsvm: { symbol: '\\text{NHSVM}', meaning: 'normalizes it', colour: modelColour('nhsvm') },
  }));
</script>

<Page
  gist="The paper’s gains on real data are small but steady. On ours they depend on the tree."
  scene={animalScene('maxmin')}
  {terms}
  lines={['\\text{gain} = \\term{nhsvm}{\\text{NHSVM}} - \\term{hsvm}{\\text{HSVM}}']}
  equations="Test accuracy, in points"
  caption="Test accuracy in percent. For our label sets it is the overlap between the predicted set and the true one. A dash means that the paper has no figure. The gain is worked out from the rounded figures."
>
  {#snippet prose()}
    <p>
      <strong>What the paper found.</strong> On all four data sets of its Table 4, NHSVM beats both the
      flat SVM and HSVM, by 0.4 to 3 points. On two of them HSVM is worse than ignoring the taxonomy.
      SSVM adds 0.4 points on one, nothing on another, and was not run on DAGs.
    </p>
    <p>
      Table 5 is a competition on 456,000 Wikipedia pages. NHSVM scored 43.8, against 41.2 for HSVM
      and 41.8 for the best method published before it. The entry that had won the competition,
      years earlier, scored 37.4. Training took a week and a half.
    </p>
    <p>
      <strong>What we could rerun.</strong> None of those five: we did not have the data, and the largest
      is beyond our solver’s memory. So we can neither confirm nor dispute the figures. We ran the same
      comparison on six smaller public sets instead.
    </p>
    <p>
      <strong>What comes back.</strong> Where leaves lie at very different depths, HSVM falls behind the
      flat SVM, and NHSVM repairs that. Where depths are nearly even, the two are too close to call. SSVM
      is clearly ahead of NHSVM on only one set, by under a point.
    </p>
  {/snippet}

  {#snippet picture()}
    <Scroller label="Test accuracy">
      <table>
        <thead>
          <tr>
            <th scope="col">Data</th>
            {#each Object.keys(MODELS) as model (model)}
              <th
                scope="col"
                class="number"
                {@attach terms.link(model in terms.all ? model : undefined)}
              >
                {modelName(model)}
              </th>
            {/each}
            <th scope="col" class="number">Gain</th>
          </tr>
        </thead>
        <tbody>
          {#each isOurs ? MEASURED : PUBLISHED as { name, about, accuracies } (name)}
            {const [, hsvm = 0, nhsvm = 0] = $derived(accuracies)}
            <tr>
              <th scope="row">{name} <span class="caption">{about}</span></th>
              {#each accuracies as accuracy, model (model)}
                <td class="number">{accuracy?.toFixed(1) ?? '–'}</td>
              {/each}
              <td class="number"><var>{signedPoints((nhsvm - hsvm) / 100)}</var></td>
            </tr>
          {/each}
        </tbody>
      </table>
    </Scroller>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="Results on"
      value={isOurs}
      options={SOURCES}
      onchange={(next) => (isOurs = next)}
    />
  {/snippet}

  {#snippet question()}
    <Question
      ask="Of our six taxonomies, two have leaves at very different depths. Where will NHSVM gain a point or more over HSVM?"
      choices={['On all six', 'On those two', 'Nowhere']}
      right={1}
      task="Choose “Our data”."
      tried={isOurs}
      onshow={() => (isOurs = true)}
      answer="Normalizing undoes the harm of uneven depth, so it needs some to undo. On the other four, the 95% interval of the gain includes 0."
    />
  {/snippet}

  {#snippet caveat()}
    Our two uneven sets are Wikipedia articles (wikivitals) and definitions of animals. On the
    first, the gain’s 95% interval is +3.0 to +6.2. The second was split into training and test rows
    in four ways, and the gain was clear in three.
  {/snippet}
</Page>

<style>
  table {
    font-size: var(--text-large);
  }
  th,
  td {
    padding-block: 0.55rem;
  }
  span {
    font-weight: 400;
  }
  @container figure (width < 34rem) {
    table {
      font-size: var(--text);
    }
    th,
    td {
      padding-inline: 0.2rem;
    }
    span {
      display: block;
    }
  }
</style>
