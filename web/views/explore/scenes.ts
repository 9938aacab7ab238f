// The built-in scenes as the page presents them. Their data comes from the engine.
import { defaultScene, type Source, type View } from '../../engine';
import type { Session } from '../../state/session.svelte';

export type Kind = Source['kind'];
export type BuiltIn = Exclude<Kind, 'upload' | 'generated'>;

export interface Story {
  name: string;
  hint: string;
  /** What to look at and what to drag. */
  headline: string;
  /** The parameter that stands beside the headline; λ where there is none. */
  lead?: string;
  /** The view that the headline speaks of. A link that names none keeps the default. */
  view?: View['taxonomy'];
}

export const STORIES: Record<Kind, Story> = {
  chain: {
    name: 'Redundant',
    hint: 'Four classes, one of them under a chain of nodes that add no information.',
    headline:
      'The chain of nodes above “cat” says nothing new, yet it moves HSVM’s borders. Drag its length, and watch the other three hold still.',
    lead: 'length',
  },
  balanced: {
    name: 'Balanced',
    hint: 'A binary tree with every leaf at the same depth.',
    headline:
      'Every leaf is equally deep, so HSVM’s paths all cost the same and no class is favoured. ' +
      'Drag the depth, then Tune to compare the hierarchical models with the flat one.',
    lead: 'depth',
  },
  unbalanced: {
    name: 'Unbalanced',
    hint: 'A one-sided tree in which each cut splits off one leaf.',
    headline:
      'HSVM regularizes deep leaves less than shallow ones. Drag the depth: ' +
      'its paths grow ragged while NHSVM’s all end at 1. Tune before you compare accuracy.',
    lead: 'depth',
    view: 'budget',
  },
  airports: {
    name: 'Airports',
    hint: 'US airports by position, labelled region, division and state.',
    headline:
      'Each model draws the states from a few airports. Drag the rows down and see a state borrow ' +
      'from its neighbours in the taxonomy, then Tune for a fair comparison.',
    lead: 'rows',
  },
  dag: {
    name: 'DAG',
    hint: 'Some classes have two parents.',
    headline:
      'A class with two parents pays for both, so paths can no longer all weigh exactly 1. ' +
      'Drag T, the most that any leaf may spend.',
    lead: 'budget',
    view: 'budget',
  },
  multi_label: {
    name: 'Label sets',
    hint: 'A row may belong to several classes at once.',
    headline:
      'A row can carry several labels, and striped regions predict a set of them. ' +
      'Drag λ and watch the overlaps grow and shrink.',
  },
  emoji: {
    name: 'Emoji',
    hint: 'Real text: emoji names and keywords, labelled group and subgroup.',
    headline:
      'Each emoji is placed by the words of its name and keywords. ' +
      'Pick a branch or a row to see what goes wrong, or type a phrase of your own under Rows.',
  },
  animals: {
    name: 'Animals',
    hint: 'Real text on a ragged taxonomy: WordNet’s definitions of animals.',
    headline:
      'A terrier lies nine levels down and a larva one, so HSVM regularizes them very unevenly, ' +
      'and NHSVM does not. Under Rows, type a definition and see where each model puts it.',
  },
  blank: {
    name: 'Draw',
    hint: 'An empty plane on which to paint your own points.',
    headline:
      'Choose a class and paint on any map; all four models train as you go. ' +
      'Select a node to reshape the taxonomy.',
  },
  typed: {
    name: 'Type a taxonomy',
    hint: 'An outline to type in, with rows made up to fit it.',
    headline:
      'Change the outline, and α and the borders follow. The rows are made up, with relatives near each other.',
    lead: 'rows',
  },
  upload: {
    name: 'Upload…',
    hint: 'Your own data or taxonomy. It never leaves this browser.',
    headline: 'Your data stays in this browser.',
  },
  generated: {
    name: 'Generated',
    hint: 'Rows made up to fit your taxonomy.',
    headline:
      'These rows are generated on your taxonomy, with relatives placed near each other. ' +
      'Drag their number, then Tune for a fair comparison.',
    lead: 'rows',
  },
};

export const BUILT_INS: BuiltIn[] = [
  'chain',
  'balanced',
  'unbalanced',
  'airports',
  'dag',
  'multi_label',
  'emoji',
  'animals',
  'blank',
  'typed',
];

/** Opens a scene afresh, keeping the tab and the view that the reader chose, unless it has its own. */
export function openBuiltIn(session: Session, kind: BuiltIn): void {
  const scene = defaultScene(kind);
  const { tab, taxonomy: shown } = session.scene.view;
  const isChosen = shown !== STORIES[session.scene.source.kind].view;
  const taxonomy = STORIES[kind].view ?? (isChosen ? shown : scene.view.taxonomy);
  void session.load({ ...scene, view: { ...scene.view, tab, taxonomy } });
}
