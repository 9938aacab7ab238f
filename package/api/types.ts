/** A taxonomy's edges. A node's name is also its id, so a name under two parents makes a DAG. */
export type Edges = readonly (readonly [parent: string, child: string])[];

/** One value for each column: a number, or free text. `null` and `NaN` are missing values. */
export type Row = readonly (number | string | null)[];

export type ModelKind = 'flat' | 'hsvm' | 'nhsvm' | 'ssvm';
export type AlphaRule = 'maxmin' | 'directional' | `rho:${number}` | 'leaves' | 'ones';
export type Margin =
  'zero-one' | 'hamming' | 'root-hamming' | 'normalized' | 'unit' | 'leaf-hamming';

export interface WeightOptions {
  /** The rule for α. Default: the model's own, which for NHSVM and SSVM is `maxmin`. */
  alpha?: AlphaRule;
  /** T, the most that a leaf and its ancestors may weigh on a DAG. Default 1.5. */
  budget?: number;
  /** Whether nodes with the same leaves share one node's weight. Default false. */
  merge_duplicates?: boolean;
}

export interface TrainOptions extends WeightOptions {
  taxonomy: Edges;
  rows: readonly Row[];
  /** Each row's leaf, or its set of leaves. */
  labels: readonly (string | readonly string[])[];
  /** Default `nhsvm`. */
  model?: ModelKind;
  /** Default: the model's own. */
  margin?: Margin;
  /** The weight of the regulariser against the sum of the rows' losses. Default 0.1. */
  lambda?: number;
  /** The relative duality gap at which to stop. Default 0.001. */
  tolerance?: number;
  /** `sgd` is the paper's solver. Default `auto`. */
  solver?: 'auto' | 'sgd';
  /** Default 0. */
  seed?: number;
  /** Takes the values as given, with no scaling and no constant feature. Default false. */
  raw?: boolean;
  /** Cancels training. */
  signal?: AbortSignal;
}

export interface NodeWeight {
  id: string;
  alpha: number;
}

export interface Model {
  /** The names of the columns that a row needs, in order. */
  readonly columns: readonly string[];
  readonly nodes: readonly (NodeWeight & { weight_norm: number })[];
  /** The ids of each row's predicted leaves: one, unless the model was trained on label sets. */
  predict(rows: readonly Row[]): string[][];
  /** The text of a model file, which the `nhsvm` command and `loadModel` read. */
  save(): string;
}

export interface TrainedModel extends Model {
  /** Why the solver stopped: `converged` if the gap is within the tolerance. */
  readonly status: 'converged' | 'pass_limit' | 'stalled' | (string & {});
  readonly objective: number;
  /** The optimum is no further below `objective` than this share of it. */
  readonly gap: number;
}
