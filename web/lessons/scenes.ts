// The scene that each lesson opens on. The tests of the lessons' claims train these same scenes.
import type { AlphaRule, ColumnSpec, Edit, Margin, ModelKind, Scene, Source } from '../engine';
import { defaultScene } from '../engine/scene';
import { LADDERS, THINGS } from './examples';

/** Where two fits are compared region by region, solver noise must not pass for a difference. */
const EXACTING = 1e-6;
const PLANAR = { rows: 160, dimension: 2, noise: 0.3 };

function sceneOf(
  source: Source,
  models: ModelKind[],
  settings?: Partial<Scene['settings']>,
): Scene {
  const usual = defaultScene(source.kind);
  const columns = models.map((model) => ({ model, weights: [], hidden: false }));
  return { ...usual, source, columns, settings: { ...usual.settings, ...settings } };
}

const renaming = (names: Record<string, string>): Edit[] =>
  Object.entries(names).map(([node, name]) => ({ op: 'rename', node, name }));

/** A one-sided tree, with the running example's names. */
function ladder(
  depth: keyof typeof LADDERS,
  models: ModelKind[],
  settings?: Partial<Scene['settings']>,
): Scene {
  const scene = sceneOf({ kind: 'unbalanced', depth, ...PLANAR }, models, settings);
  return { ...scene, edits: renaming(LADDERS[depth]) };
}

const asBudgets = (scene: Scene): Scene => ({
  ...scene,
  view: { ...scene.view, taxonomy: 'budget' },
});

/** The numbers of airports that the first lesson sets side by side. */
export const [FEW_ROWS, MANY_ROWS] = [50, 1000];

export function borrowingScene(rows: number): Scene {
  return sceneOf({ kind: 'airports', rows }, ['flat', 'hsvm'], { lambda: 0.001 });
}

export function pathScene(): Scene {
  const scene = sceneOf({ kind: 'balanced', depth: 2, ...PLANAR }, ['hsvm'], { lambda: 3 });
  return { ...scene, edits: renaming(THINGS) };
}

export function chainScene(length: number): Scene {
  return sceneOf({ kind: 'chain', length }, ['hsvm', 'nhsvm'], { tolerance: EXACTING });
}

export function budgetScene(): Scene {
  return asBudgets(ladder(4, ['hsvm', 'nhsvm'], { alpha: 'rho:3' }));
}

export function smallScene(alpha: AlphaRule): Scene {
  const scene = asBudgets(ladder(2, ['nhsvm']));
  scene.columns[0].alpha = alpha;
  return scene;
}

/** A margin with the α that it was made for. */
export function marginColumn(margin: Margin): ColumnSpec {
  const model = margin === 'hamming' || margin === 'root-hamming' ? 'hsvm' : 'nhsvm';
  return { model, margin, weights: [], hidden: false };
}

export function marginScene(...margins: Margin[]): Scene {
  return { ...ladder(4, [], { alpha: 'maxmin' }), columns: margins.map(marginColumn) };
}

/** The id of animal, the inner node that the lessons on invariance and on SSVM follow. */
export const BRANCH = 'B–D';
export const COPIES = 3;

export function paddedScene(copies: number): Scene {
  const settings = { lambda: 3, alpha: 'rho:2', tolerance: EXACTING } as const;
  const edits = Array.from({ length: copies }, (): Edit => ({ op: 'insert_above', node: BRANCH }));
  const scene = ladder(3, ['nhsvm'], settings);
  return asBudgets({ ...scene, edits: [...scene.edits, ...edits] });
}

export function learningScene(): Scene {
  return asBudgets(ladder(3, ['nhsvm', 'ssvm'], { alpha: 'rho:2', tolerance: 1e-4 }));
}

export function normsScene(): Scene {
  const scene = { ...pathScene(), columns: defaultScene('balanced').columns };
  return { ...scene, view: { ...scene.view, tab: 'norms' } };
}

export function dagScene(): Scene {
  return sceneOf(defaultScene('dag').source, ['nhsvm'], { budget: 1 });
}

/** Label sets, with one topic filed under both sections. */
export function labelSetScene(): Scene {
  const edits: Edit[] = [{ op: 'add_parent', node: 'tennis', parent: 'money' }];
  return { ...defaultScene('multi_label'), edits };
}

/** The generator of Table 3's one-sided tree, at the quick size. */
export function tableScene(): Scene {
  const source = { kind: 'unbalanced', depth: 10, rows: 1000, dimension: 100, noise: 0 } as const;
  return { ...defaultScene('unbalanced'), source };
}

/** Enough features that the default solver works on the dual, and takes several looks at its gap. */
export function trainingScene(): Scene {
  const source = { kind: 'unbalanced', depth: 4, rows: 300, dimension: 300, noise: 0 } as const;
  const scene = sceneOf(source, ['nhsvm'], { solver: 'both', lambda: 0.1 });
  return { ...scene, view: { ...scene.view, tab: 'convergence' } };
}

export function animalScene(alpha: AlphaRule): Scene {
  return asBudgets(sceneOf({ kind: 'animals' }, ['flat', 'hsvm', 'nhsvm'], { alpha }));
}

export function airportScene(): Scene {
  return asBudgets(sceneOf({ kind: 'airports', rows: 100 }, ['flat', 'hsvm', 'nhsvm']));
}
