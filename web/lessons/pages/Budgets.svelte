<script lang="ts">
  import { min } from 'd3-array';
  import Toggle from '../../controls/Toggle.svelte';
  import { setRule } from '../../state/edits';
  import { decimal } from '../../views/format';
  import { modelColour, rhoOf } from '../../views/names';
  import NodesTab from '../../views/tabs/NodesTab.svelte';
  import { ROOT } from '../../state/graph';
  import { liveSession } from '../live';
  import Derivation from '../parts/Derivation.svelte';
  import Page from '../parts/Page.svelte';
  import Panel from '../parts/Panel.svelte';
  import Question from '../parts/Question.svelte';
  import Tex from '../parts/Tex.svelte';
  import RhoSlider, { LEAST_RHO } from '../parts/RhoSlider.svelte';
  import Tree from '../parts/Tree.svelte';
  import { budgetScene } from '../scenes';
  import { Terms } from '../terms.svelte';

  const session = liveSession(budgetScene());
  const graph = $derived(session.graph);
  const rule = $derived(session.scene.settings.alpha);
  /** Kept while max-min is on, to go back to. */
  let rho = $state(rhoOf(session.scene.settings.alpha) ?? 2);

  const alpha = $derived(session.snapshots[1]?.alpha ?? []);
  const branch = $derived(graph.children[ROOT].find((node) => !graph.isLeaf(node))!);

  function choose(power: number | undefined): void {
    rho = power ?? rho;
    void session.edit((scene) => setRule(scene, power ? `rho:${power}` : 'maxmin'), 'rule');
  }

  const terms = new Terms(
    () => ({
      ones: {
        symbol: '\\alpha_n = 1',
        meaning: 'HSVM: a longer path spends more',
        colour: modelColour(session.scene, 0),
      },
      alpha: {
        symbol: '\\sum \\alpha_n = 1',
        meaning: 'NHSVM: every path spends the same',
        colour: modelColour(session.scene, 1),
      },
    }),
    session,
  );
  const lines = $derived([
    '\\textstyle s(x,y) = \\sum_{n \\in y} \\sqrt{\\alpha_n}\\; W_n \\cdot x',
    '\\textstyle\\text{from } \\term{ones}{\\alpha_n = 1} \\text{ to } \\term{alpha}{\\sum_{n \\in y} \\alpha_n = 1}',
    rule === 'maxmin'
      ? '\\textstyle\\text{with the largest } \\min_n \\alpha_n \\text{, child} \\ge \\text{parent}'
      : `\\textstyle\\text{with the least } \\sum_n \\alpha_n^\\rho,\\; \\rho = ${rho}`,
  ]);
</script>

<Page
  gist="Weigh each node by α, so that the weights along every path add up to 1."
  sessions={[session]}
  scene={session.scene}
  {terms}
  {lines}
  equations="Equations (4) to (7)"
  caption="In the two stacked pictures a node is a cell of height α, lying over its children, so reading down a column adds up one path. The dashed line is a budget of 1."
>
  {#snippet prose()}
    <p>
      NHSVM gives each node a <strong>weight α</strong>, a number that is fixed before training, and
      multiplies the node’s vector by √α in the score. A node with a large α can then move the score
      with a short vector, and so at a small penalty. The sum of α along a path is that label’s
      <strong>budget</strong>.
    </p>
    <p>
      HSVM is the case where every α is 1, so on this tree bus has a budget of 1 and dog has 4.
      NHSVM insists that every budget is 1. Depth then buys no discount.
    </p>
    <p>
      That leaves a choice of where to spend it. Weight near the root is shared among relatives.
      Weight on the leaves tells them apart, and with all of it there the model is the flat SVM. The
      paper has three <strong>rules</strong>, which look only at the tree:
    </p>
    <ul>
      <li>
        <strong>Power ρ</strong> makes the sum of α<sup>ρ</sup> least, for some ρ above 1. The paper uses
        2.
      </li>
      <li>
        <strong>Max-min</strong> makes the smallest α as large as it can, with no child lighter than its
        parent. The paper calls this “ρ = 1”, though it is not the limit of the first rule. It leaves
        the other weights open, and we take those with the least sum of squares.
      </li>
      <li>
        <strong>Directional</strong> is ρ = 2 with no child lighter than its parent. On a tree it gives
        the same α as max-min: each node takes an even share of what is left for its longest way down.
      </li>
    </ul>
    <Derivation title="Why the sum of α is a budget">
      <p>
        Suppose that a label needs the vector <i>w</i> in all. The cheapest way to make it gives each
        node on the path a part in proportion to its α, and the penalty is then
      </p>
      <Tex block tex={'\\norm{w}^2 \\big/ \\textstyle\\sum_{n \\in y} \\alpha_n.'} />
      <p>
        With <i>k</i> weights of 1, that is the last lesson’s discount. With a sum of 1, there is none.
      </p>
    </Derivation>
  {/snippet}

  {#snippet picture()}
    <div class="panels">
      <Panel title="The taxonomy" note="Drawn with NHSVM’s α as link width" height={0.8} wide>
        <Tree {session} {alpha} view="links" label="The taxonomy with its α" />
      </Panel>
      <Panel title="HSVM" note="Every node weighs 1" link={terms.link('ones')} height={1.25}>
        <Tree {session} alpha={session.snapshots[0]?.alpha} label="Budgets of HSVM" />
      </Panel>
      <Panel title="NHSVM" note="Every path weighs 1" link={terms.link('alpha')} height={1.25}>
        <Tree {session} {alpha} label="Budgets of NHSVM" />
      </Panel>
    </div>
  {/snippet}

  {#snippet controls()}
    <RhoSlider value={rho} disabled={rule === 'maxmin'} oninput={choose} />
    <Toggle
      label="Use max-min instead"
      hint="No node is left with almost nothing."
      checked={rule === 'maxmin'}
      onchange={(on) => choose(on ? undefined : rho)}
    />
  {/snippet}

  {#snippet table()}<NodesTab {session} />{/snippet}

  {#snippet question()}
    <Question
      ask="As ρ falls towards 1, the rule just minimizes the total of all α. Where does the budget go?"
      choices={['Near the root', 'Evenly everywhere', 'To the leaves']}
      right={0}
      task="Drag ρ all the way to the left."
      tried={session.settled && (rhoOf(rule) ?? Infinity) <= 1.2}
      onshow={() => choose(LEAST_RHO)}
      answer="Weight near the root counts for many paths and is paid for once. The node “{graph
        .names[branch]}” now has {decimal(alpha[branch])}, and the poorest node {decimal(
        min(alpha.slice(1)),
      )}. Leaves with so little weight are hard to tell apart, which max-min prevents."
    />
  {/snippet}

  {#snippet caveat()}
    No rule is best for all data. The paper tunes the rule on held-out rows, as it does λ. Our
    default is max-min.
  {/snippet}
</Page>
