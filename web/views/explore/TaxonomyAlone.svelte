<!-- @component A taxonomy that came without data: its α under each rule. -->
<script lang="ts">
  import Dices from '@lucide/svelte/icons/dices';
  import Tags from '@lucide/svelte/icons/tags';
  import Button from '../../controls/Button.svelte';
  import Notice from '../../controls/Notice.svelte';
  import Pending from '../../controls/Pending.svelte';
  import { defaultScene, type RuleWeights, type Scene } from '../../engine';
  import { Answer } from '../../state/answer.svelte';
  import { setFeatures } from '../../state/edits';
  import type { Session } from '../../state/session.svelte';
  import Legend from '../column/Legend.svelte';
  import { RULES, ruleName } from '../names';
  import NodeTable from '../tabs/NodeTable.svelte';
  import TaxonomyFigure from '../taxonomy/TaxonomyFigure.svelte';
  import BalanceReport from './BalanceReport.svelte';

  const { session, onlabel }: { session: Session; onlabel: () => void } = $props();

  const rules = new Answer<RuleWeights[]>(() => session).follow(
    () => () => session.engine.alphaByRule(),
  );

  async function classify(): Promise<void> {
    const named = (scene: Scene): void =>
      setFeatures(scene, { class_names: true, text_features: 'ngrams' });
    if (session.scene.features?.class_names || (await session.edit(named))) onlabel();
  }

  function generate(): void {
    const { upload } = session;
    if (!upload) return;
    const { source, settings } = defaultScene('generated');
    void session.edit((scene) => {
      scene.source = Object.assign(source, { key: upload.key, name: upload.name });
      scene.settings.lambda = settings.lambda;
      scene.features = undefined;
    });
  }
</script>

<p class="headline">
  This taxonomy came without rows, so here are its shape and its α under each rule. Double-click a
  node to zoom in.
</p>
<div class="row">
  <Button
    kind="primary"
    icon={Dices}
    hint="Make up rows for its classes and train the four models."
    onclick={generate}
  >
    Generate data
  </Button>
  <Button
    icon={Tags}
    hint="Train on the names of the classes alone. Each label that you correct becomes a training row."
    onclick={classify}
  >
    Classify text by the names…
  </Button>
</div>

{#if rules.value}
  <div class="rules">
    <BalanceReport {session} />
    {#each rules.value as { rule, alpha } (rule)}
      <section class="card" aria-label={ruleName(rule)}>
        <h2>
          {ruleName(rule)}
          <span class="caption">
            {RULES.find(({ value }) => value === rule)?.hint}
            {#if rule === 'maxmin' && !session.graph.isDag}On a tree, also the directional rule.{/if}
          </span>
        </h2>
        <div class="figure">
          <TaxonomyFigure
            {session}
            {alpha}
            beside={rules.value.map((own) => own.alpha)}
            label="Taxonomy under {ruleName(rule)}"
          />
        </div>
      </section>
    {/each}
  </div>
  <Legend {session} figures="taxonomy" />
  <div class="card table">
    <NodeTable
      {session}
      series={rules.value.map(({ rule, alpha }) => ({ name: ruleName(rule), alpha }))}
    />
  </div>
{:else if rules.error}
  <Notice kind="error">{rules.error}</Notice>
{:else}
  <Pending text="Working out α under each rule…" />
{/if}

<style>
  .headline {
    font-size: 1rem;
  }
  .rules {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(min(100%, max(26rem, 40%)), 1fr));
    gap: 0.6rem;
  }
  /* Where the rules fill their rows, the report takes one of its own. */
  .rules > :global(:first-child:nth-last-child(odd)) {
    grid-column: 1 / -1;
  }
  section,
  .table {
    padding: 0.55rem 0.7rem;
  }
  h2 {
    font-size: var(--text-large);
  }
  h2 span {
    margin-left: 0.4rem;
    font-weight: 400;
  }
  .figure {
    height: 17rem;
  }
</style>
