/** A taxonomy's edges. A node's name is also its id, so a name under two parents makes a DAG. */
export type Edges = readonly (readonly [parent: string, child: string])[];

/** A number or text. `null` and `NaN` are missing values. */
export type Cell = number | string | null;

/** One value for each column. */
export type Row = readonly Cell[];

type Numbers =
  | Float64Array
  | Float32Array
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array;

/** Lists of values, objects of named values, an object of named columns, or all numbers row after row. */
export type Rows =
  | readonly (Row | Numbers)[]
  | readonly Readonly<Record<string, Cell | undefined>>[]
  | Readonly<Record<string, Row | Numbers>>
  | Numbers;

/** A file's text or bytes, not its path. */
export type FileContents = string | ArrayBuffer | ArrayBufferView;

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

/** What overrides a reader's guess. Each is a flag of the `nhsvm` command, with `_` for `-`. */
export interface ReadOptions {
  label?: Columns;
  feature?: Columns;
  category?: Columns;
  text?: Columns;
  group?: Columns;
  ignore?: Columns;
  keep_empty_leaves?: boolean;
  skip_unknown_labels?: boolean;
  /** Cuts the taxonomy at this depth. */
  max_depth?: number;
  /** Folds each leaf with fewer rows into its parent. */
  min_class_rows?: number;
  taxonomy_format?: string;
  path_separator?: string;
  header?: 'yes' | 'no';
  delimiter?: string;
  decimal?: 'point' | 'comma';
  encoding?: string;
  sheet?: string;
  taxonomy_sheet?: string;
  names_sheet?: string;
  holds?: 'rows' | 'taxonomy';
  label_separator?: string;
  na_is_class?: boolean;
  /** Words that stand for a missing number. */
  missing?: string | readonly string[];
  dates?: 'day-first' | 'month-first';
  /** `trained=here`, for each column that has another name than in the training data. */
  column?: string | readonly string[];
  /** For `predictFile`: the columns to give back, or `all`. */
  keep?: Columns;
}

/** By name, or by number from 1. */
type Columns = string | number | readonly (string | number)[];

export interface FeatureOptions {
  /** Takes the values as given, with no scaling and no constant feature. Default false. */
  raw?: boolean;
  /** Default `standard`. */
  scaling?: 'standard' | 'none';
  /** Default `tf-idf`. */
  weighting?: 'tf-idf' | 'bm25' | 'none';
  /** The share of rows to hold out and test on. Default 0. */
  test_fraction?: number;
}

export interface DataOptions extends ReadOptions, FeatureOptions {
  /** A file of names for the taxonomy's ids, which labels may then use. */
  names?: FileContents;
  /** The taxonomy's file, unless the labels spell it out. */
  taxonomy?: FileContents;
  /** A file of rows to test on. */
  test?: FileContents;
}

/** Labelled rows that have been read, to pass to `train`. */
export interface Data {
  readonly rows: number;
  /** What each of the file's columns was taken for. */
  readonly columns: readonly { name: string; role: string }[];
  readonly taxonomy: Edges;
  /** Each repair and guess. */
  readonly notes: readonly string[];
}

export interface TrainOptions<Given extends Rows = readonly Row[]>
  extends FitOptions, FeatureOptions {
  taxonomy: Edges;
  rows: Given;
  /** Names for unnamed columns, or the named ones to use. Default `x1`, `x2`, …, or all. */
  columns?: readonly string[];
  /** Each row's leaf, or its set of leaves. */
  labels: readonly (string | readonly string[])[];
}

export interface DataTrainOptions extends FitOptions {
  data: Data;
}

/** Richer features than words and scaled numbers. What is unset is plain, or is chosen by `tune`. */
export interface Features {
  /** `ngrams` adds word pairs and runs of 2 to 5 characters. */
  text_features?: 'words' | 'ngrams';
  /** Trains on each class's name and path as one more row, so that a class needs few rows or none. */
  class_names?: boolean;
  /** Adds a constant feature where there is none, as with text. */
  intercept?: boolean;
  /** `rbf` draws curved borders among numbers. */
  kernel?: 'linear' | 'rbf';
  /** How sharply the RBF kernel can bend. Default 1. */
  gamma?: number;
  /** Leaves out the words and categories that fewer training rows have. See `Model.save`. */
  min_word_rows?: number;
}

export interface FitOptions extends WeightOptions, Features {
  /** Default `nhsvm`. */
  model?: ModelKind;
  /** Default: the model's own. */
  margin?: Margin;
  /** The weight of the regulariser against the sum of the rows' losses. Default 0.1. Tuning starts here. */
  lambda?: number;
  /** The relative duality gap at which to stop. Default 0.001. */
  tolerance?: number;
  /** `sgd` is the paper's solver. Default `auto`. */
  solver?: 'auto' | 'sgd';
  /** Default 0. */
  seed?: number;
  /**
   * Starts from the features that usually help, and changes them and λ if others are clearly better on
   * held-out rows; for NHSVM and SSVM also the rule and the margin, unless they are given.
   */
  tune?: boolean;
  /**
   * Fits probabilities, and the size of label sets, on held-out rows. Default: true with `tune`,
   * and for label sets that are not `raw`.
   */
  calibrate?: boolean;
  /** The passes over the rows after which to give up. Default 10,000, or 2,000 after tuning. */
  max_passes?: number;
  /** The time after which the best model so far is kept. */
  max_seconds?: number;
  /** Cancels training. */
  signal?: AbortSignal;
  /** Called about every 20 ms. */
  onProgress?: (progress: Progress) => void;
}

export interface Progress {
  /** An estimate, from 0 to 1. */
  share: number;
  /** The final fit's duality gap so far; undefined while settings are being chosen. */
  gap: number | undefined;
}

/** From 0 to 1, apart from the rows and the distance. */
export interface Metrics {
  rows: number;
  accuracy: number;
  exact_match: number;
  micro_f1: number;
  macro_f1: number;
  hierarchical_precision: number;
  hierarchical_recall: number;
  hierarchical_f1: number;
  mean_tree_distance: number;
}

export interface Tuning {
  /** That of the chosen settings. */
  held_out_accuracy: number;
  /** False if `max_seconds` cut the choosing short. */
  complete: boolean;
  /** Whether λ is the strongest or weakest within reach; if so, tune again with it as `lambda`. */
  at_edge: boolean;
  curves: { alpha: AlphaRule; margin: Margin; points: { lambda: number; accuracy: number }[] }[];
  /** The other features that were tried, in order. */
  feature_trials: { features: Features; won: boolean; summary: string }[];
}

export interface AnswerOptions {
  /** How many of the likeliest leaves to list. Default none. */
  top?: number;
  /** The share of rows that must not be answered wrongly, such as 0.95. */
  min_accuracy?: number;
  /** In its place, the share of the answers that must be right. Rows without one do not count. */
  min_answer_accuracy?: number;
}

/** How sure a calibrated model is of one row. */
export interface Answer {
  /** The predicted leaves; none if the model knows nothing in the row. */
  leaves: string[];
  /** The leaf's probability; for a label set, the mean over its leaves. */
  confidence: number;
  top: { leaf: string; probability: number }[];
  /** The deepest node that can be trusted, if any can. Without `min_accuracy`, the likeliest leaf. */
  answer: string | undefined;
  answer_probability: number | undefined;
}

/** The shares of rows answered at a leaf, higher up, and not at all. */
export interface Coverage {
  rows: number;
  leaf: number;
  inner: number;
  unanswered: number;
  /** Of the rows that have labels, if any do. */
  not_wrong: number | undefined;
  /** Of the rows that have labels and an answer, if any do. */
  right_among_answered: number | undefined;
  /** Whether the promise is clearly broken, as when the rows are unlike the training rows. */
  falls_short: boolean;
}

export interface FilePredictions {
  /** The ids of each row's predicted leaves. */
  predictions: string[][];
  /** For each row that is blank, or has no known word or an unseen category, words that say so. */
  flags: (string | undefined)[];
  /** The columns that `keep` names. */
  kept: { name: string; cells: string[] }[];
  /** For the rows that have labels, if any do. */
  test: Metrics | undefined;
  notes: string[];
  /** If the model is calibrated. */
  answers: Answer[] | undefined;
  /** With `min_accuracy` or `min_answer_accuracy`. */
  coverage: Coverage | undefined;
}

/** What sort of thing went wrong. Later releases may add kinds. */
export type ErrorKind =
  | 'question'
  | 'unreadable'
  | 'setting'
  | 'taxonomy'
  | 'rows'
  | 'too_large'
  | 'damaged'
  | 'newer'
  | 'not_calibrated'
  | 'numerical'
  | (string & {});

/** What is thrown for an input that is refused. Match on `kind`: the message may change. */
export interface Refusal extends Error {
  readonly kind: ErrorKind;
}

export interface NodeWeight {
  id: string;
  alpha: number;
}

export interface Model {
  /** Those in force, whether given, tuned or default. */
  readonly settings: { model: ModelKind; alpha: AlphaRule; margin: Margin; lambda: number };
  /** The ids of the classes. */
  readonly leaves: readonly string[];
  /** The names of the columns that a row needs, in order. */
  readonly columns: readonly string[];
  readonly nodes: readonly (NodeWeight & { weight_norm: number })[];
  /** The ids of each row's predicted leaves: one, unless the model was trained on label sets. */
  predict(rows: Rows): string[][];
  /** Whether the model knows anything in each row. Without that, a prediction means nothing. */
  knows(rows: Rows): boolean[];
  /** The same as `predict` for a file of rows with the training data's columns. */
  predictFile(file: FileContents, options?: ReadOptions & AnswerOptions): FilePredictions;
  /** Whether it has probabilities, which `answer` and `probabilities` need. */
  readonly calibrated: boolean;
  /** Each row's prediction with its confidence, its likeliest leaves and its deepest trusted node. */
  answer(rows: Rows, options?: AnswerOptions): Answer[];
  /** For each row, the probability that it lies at or below each of `nodes`. */
  probabilities(rows: Rows): Float64Array[];
  /** For each row, the score of each of `leaves`. */
  scores(rows: Rows): Float64Array[];
  /** The names of the features that the columns become. */
  features(): string[];
  /** A node's weight for each feature. A leaf's score is the sum over it and its ancestors. */
  weights(node: string): Float32Array;
  /**
   * The text of a model file, which the `nhsvm` command and `loadModel` read. The weights of a large
   * sparse model are rounded to keep it small, unless `exact` is true.
   *
   * The file reveals training rows: it holds their rare words, unless `min_word_rows` left them out,
   * and with a kernel the numbers of whole rows.
   */
  save(options?: { exact?: boolean }): string;
}

export interface TrainedModel extends Model {
  /** Why the solver stopped: `converged` if the gap is within the tolerance. */
  readonly status: 'converged' | 'pass_limit' | 'stalled' | 'precision_lost' | (string & {});
  readonly objective: number;
  /** The optimum is no further below `objective` than this share of it. */
  readonly gap: number;
  /** Those that were given, or that `tune` chose. */
  readonly feature_settings: Features;
  /** How the settings were chosen, with `tune`. */
  readonly tuning: Tuning | undefined;
  /** On the test rows, if there are any. */
  readonly test: Metrics | undefined;
}
