// The changes that gestures and controls make to a scene.
import type { AlphaRule, ColumnSpec, Correction, Edit, Features, Scene } from '../engine';
import type { Gesture } from './history';
import type { Spot } from './pointing.svelte';
import type { Session } from './session.svelte';

/** Selects the node that the edit made, if it made one, so that it can be named at once. */
export async function editTaxonomy(session: Session, edit: Edit): Promise<void> {
  const newId = `+${session.scene.edits.length}`;
  if (!(await session.edit((scene) => scene.edits.push(edit)))) return;
  const made = session.graph.find(newId);
  if (made !== undefined) session.pointing.select(made, session.pointing.column);
}

export function setNodeWeight(
  session: Session,
  column: number,
  node: number,
  alpha: number,
  gesture: Gesture,
): void {
  const id = session.graph.ids[node];
  void session.edit((scene) => {
    const { weights } = scene.columns[column];
    if (weights.at(-1)?.node === id) weights.pop();
    weights.push({ node: id, alpha: Number(alpha.toFixed(2)) });
  }, gesture);
}

export function addPoint(scene: Scene, spot: Spot, leaves: string[]): void {
  scene.points.added.push({ ...spot, leaves });
}

export function movePoint(scene: Scene, key: number, spot: Spot): void {
  const others = scene.points.moved.filter((move) => move.key !== key);
  scene.points.moved = [...others, { key, ...spot }];
}

export function erasePoints(scene: Scene, keys: number[]): void {
  scene.points.erased.push(...keys);
  scene.points.moved = scene.points.moved.filter((move) => !keys.includes(move.key));
}

/** The shared controls take back any column's own value, or moving them would do nothing. */
export function setLambda(scene: Scene, lambda: number): void {
  scene.settings.lambda = lambda;
  for (const column of scene.columns) column.lambda = undefined;
}

export function setRule(scene: Scene, rule: AlphaRule): void {
  scene.settings.alpha = rule;
  for (const column of scene.columns) {
    if (column.model !== 'nhsvm' && column.model !== 'ssvm') continue;
    column.alpha = undefined;
    column.weights = [];
  }
}

export function setFeatures(scene: Scene, change: Features): void {
  scene.features = { ...scene.features, ...change };
}

/** A row that was labelled before keeps its place in the list, since that numbers the new rows. */
export function correctLabel(scene: Scene, correction: Correction): void {
  const rowOf = ({ place, cells, others = [] }: Correction): string =>
    JSON.stringify(place ?? [cells, others]);
  const corrections = (scene.corrections ??= []);
  const earlier = corrections.findIndex((other) => rowOf(other) === rowOf(correction));
  corrections[earlier < 0 ? corrections.length : earlier] = correction;
}

export function hasOwnSettings({ alpha, margin, lambda, weights }: ColumnSpec): boolean {
  return [alpha, margin, lambda].some((own) => own != null) || weights.length > 0;
}

export function dropOwnSettings(column: ColumnSpec): void {
  Object.assign(column, { alpha: undefined, margin: undefined, lambda: undefined, weights: [] });
}

export function hideColumn({ columns, view }: Scene, column: number): void {
  columns[column].hidden = true;
  if (view.enlarged === column) view.enlarged = undefined;
  if (view.difference?.includes(column)) view.difference = undefined;
}

/** Sets one number of the scene's source, whichever kind of source has it. */
export function setSourceParameter(scene: Scene, name: string, value: number): void {
  Object.assign(scene.source, { [name]: value });
}
