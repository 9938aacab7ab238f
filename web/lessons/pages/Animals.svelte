<script lang="ts">
  import Disclosure from '../../controls/Disclosure.svelte';
  import type { Option } from '../../controls/option';
  import type { AlphaRule, Scoring } from '../../engine';
  import { Answer } from '../../state/answer.svelte';
  import { setRule } from '../../state/edits';
  import { percent } from '../../views/format';
  import { columnName, modelColour } from '../../views/names';
  import MetricsTab from '../../views/tabs/MetricsTab.svelte';
  import { OVER_SEEDS, quoted, SEEDS } from '../findings';
  import { accuracyOf, liveSession } from '../live';
  import Choice from '../parts/Choice.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tree from '../parts/Tree.svelte';
  import { animalScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const RULES: Option<AlphaRule>[] = [
    { value: 'maxmin', label: 'Max-min', hint: 'The default.' },
    { value: 'rho:2', label: 'ρ = 2', hint: 'The rule that wins on the synthetic tree.' },
  ];

  const session = liveSession(animalScene('maxmin'));
  let typed = $state('grey wading bird with a long neck');
  const scorings = new Answer<(Scoring | undefined)[]>(() => session).follow(() => {
    const values = [typed];
    return typed.trim() ? () => session.engine.score({ kind: 'typed', values }) : undefined;
  });

  function choose(rule: AlphaRule): void {
    void session.edit((scene) => setRule(scene, rule));
  }

  const terms = new Terms(() => ({
    hsvm: {
      symbol: '\\text{HSVM}',
      meaning: 'the deepest leaves have nine times the budget of the shallowest',
      colour: modelColour(session.scene, 1),
    },
    nhsvm: {
      symbol: '\\text{NHSVM}',
      meaning: 'every leaf has the same',
      colour: modelColour(session.scene, 2),
    },
  }));
</script>

<Page
  gist="On WordNet’s animals, HSVM loses to the flat SVM, and normalizing wins it back."
  sessions={[session]}
  scene={session.scene}
  {terms}
  lines={[
    '\\textstyle\\term{hsvm}{\\text{HSVM}}\\quad 1 \\le \\sum_{n \\in y} \\alpha_n \\le 9',
    '\\textstyle\\term{nhsvm}{\\text{NHSVM}}\\quad \\sum_{n \\in y} \\alpha_n = 1',
  ]}
  equations="Each label’s budget"
  caption={session.dataset?.credit}
>
  {#snippet prose()}
    <p>
      These rows are dictionary definitions, and their features are the words in them. The task is
      to say which of 99 kinds of animal a definition describes. All three models have just been
      trained in your browser, and tested on a quarter of the rows that they did not see.
    </p>
    <p>
      Nobody drew this taxonomy to make a point. People simply subdivide dogs more finely than
      larvae, so its leaves lie from one to nine levels down. The ragged edge of HSVM’s budgets
      shows it.
    </p>
    <p>Type a definition of your own to see where each model puts it.</p>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      {#each ['hsvm', 'nhsvm'] as model, index (model)}
        {const name = $derived(columnName(session.scene, index + 1))}
        <Panel title="{name}’s budgets" link={terms.link(model)} height={0.68} wide>
          <Tree {session} alpha={session.snapshots[index + 1]?.alpha} label="Budgets of {name}" />
        </Panel>
      {/each}
    </div>
    <table>
      <thead>
        <tr>
          <th scope="col">Model</th>
          <th scope="col" class="number">Test accuracy</th>
          <th scope="col">Its answer to your definition</th>
        </tr>
      </thead>
      <tbody>
        {#each session.columns as column (column)}
          {const leaves = $derived(scorings.value?.[column]?.predicted.leaves)}
          <tr>
            <th scope="row">{columnName(session.scene, column)}</th>
            <td class="number"><var>{percent(accuracyOf(session, column))}</var></td>
            <td>{leaves ? session.graph.labelName(leaves) : '–'}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/snippet}

  {#snippet controls()}
    <Choice
      label="NHSVM’s rule"
      value={session.scene.settings.alpha}
      options={RULES}
      onchange={choose}
    />
    <label>Your definition <input type="text" bind:value={typed} /></label>
  {/snippet}

  {#snippet table()}
    <MetricsTab {session} />
    <Disclosure title="WordNet’s licence">
      <p class="caption">{session.dataset?.licence}</p>
    </Disclosure>
  {/snippet}

  {#snippet question()}
    <Question
      ask="The rule ρ = 2 won on the paper’s synthetic tree. What will it do to NHSVM’s accuracy here?"
      choices={['Raise it', 'Leave it', 'Lower it']}
      right={2}
      task="Choose ρ = 2."
      tried={session.settled && session.scene.settings.alpha === 'rho:2'}
      onshow={() => choose('rho:2')}
      answer="It falls to {percent(
        accuracyOf(session, 2),
      )}. This rule spends the budget near the root and starves the deep leaves, which is where these classes differ."
    />
  {/snippet}

  {#snippet caveat()}
    Over {SEEDS} splits, with λ = 0.3 for all, NHSVM leads HSVM by {quoted(
      OVER_SEEDS.animalsNormalized,
    )}, and ρ = 2 costs it {quoted(OVER_SEEDS.animalsAtRhoTwo)}. With each tuned, the lead is about
    2 points and the cost about 5.
  {/snippet}
</Page>

<style>
  label {
    display: grid;
    gap: 0.25rem;
    font-weight: 500;
  }
  input {
    min-width: 0;
    font-weight: 400;
  }
  :global(.present) :is(th, td) {
    padding-block: 0.1rem;
  }
</style>
