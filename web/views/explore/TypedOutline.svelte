<!-- @component The outline of a typed taxonomy. The scene follows it, line by line. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import Field from '../../controls/Field.svelte';
  import { latest } from '../../engine';
  import { FilesWorker, type Branch } from '../../files';
  import { reason } from '../../state/messages.svelte';
  import type { Session } from '../../state/session.svelte';

  type Outline = [depth: number, name: string][];

  const { session }: { session: Session } = $props();

  const worker = new FilesWorker();
  $effect(() => () => worker.stop());

  const written = (outline: Outline): string =>
    outline.map(([depth, name]) => `${'  '.repeat(depth)}${name}\n`).join('');
  const shown = $derived(
    session.scene.source.kind === 'typed' ? written(session.scene.source.outline) : '',
  );

  let text = $state('');
  let problem = $state<string>();
  /** What the text last came to. Any other outline is Undo's or a link's, and replaces the text. */
  let own: string | undefined;
  $effect(() => {
    if (shown !== own) untrack(() => ([text, own, problem] = [shown, shown, undefined]));
  });

  function lines(branches: Branch[], { name, children }: Branch, depth: number): Outline {
    return [
      [depth, name],
      ...children.flatMap((child) => lines(branches, branches[child], depth + 1)),
    ];
  }

  const follow = latest(async (typed: string): Promise<void> => {
    const taxonomy = new File([typed], 'The outline');
    const taxonomy_format = typed.includes(' > ') ? 'paths' : 'outline';
    const read = await worker.call((host) =>
      host.read({ taxonomy }, { options: { taxonomy_format }, settings: {} }),
    );
    const { leaves = 0, nodes = 0 } = read.report.taxonomy ?? {};
    problem = leaves < 2 ? 'Type at least two classes, one on each line.' : read.problem?.message;
    if (problem) return;
    // A root that the reader added is not the user's to edit.
    const added = Number(read.branches.length > nodes);
    const outline = lines(read.branches, read.branches[0], -added).slice(added);
    if (written(outline) === own) return;
    own = written(outline);
    await session.edit((scene) => {
      Object.assign(scene.source, { outline });
      [scene.edits, scene.points] = [[], { added: [], moved: [], erased: [] }];
    }, 'outline');
  });

  /** A new line starts as far in as the one above it. */
  function onkeydown(event: KeyboardEvent & { currentTarget: HTMLTextAreaElement }): void {
    const area = event.currentTarget;
    if (event.key !== 'Enter' || event.isComposing) return;
    event.preventDefault();
    const line = area.value.slice(0, area.selectionStart).split('\n').at(-1) ?? '';
    area.setRangeText(
      `\n${line.slice(0, line.length - line.trimStart().length)}`,
      area.selectionStart,
      area.selectionEnd,
      'end',
    );
    area.dispatchEvent(new Event('input', { bubbles: true }));
  }
</script>

<section class="card">
  <Field
    label="Your taxonomy"
    hint="One name on each line. Indent a name with spaces to put it under the one above, or write paths such as “drink > tea”."
  >
    {#snippet children(attributes)}
      <textarea
        {...attributes}
        rows="12"
        spellcheck="false"
        autocapitalize="off"
        bind:value={text}
        {onkeydown}
        oninput={({ currentTarget }) =>
          follow(currentTarget.value).catch((error: unknown) => (problem = reason(error)))}
      ></textarea>
    {/snippet}
  </Field>
  <p class="caption" role="status">{problem}</p>
</section>

<style>
  section {
    padding: 0.6rem 0.75rem;
  }
  textarea {
    font-family: var(--font-code);
    white-space: pre;
    resize: vertical;
  }
  p {
    color: var(--warning);
  }
  @media (width < 60rem) {
    textarea {
      height: 9rem;
    }
  }
</style>
