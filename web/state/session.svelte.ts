import { Engine, setUpload, type Frame, type Scene, type View } from '../engine';
import { most } from './extremes';
import { Graph, type Outline } from './graph';
import { ThrottledFrames } from './throttled.svelte';
import { begin, record, redo, undo, type Gesture, type History } from './history';
import { messages, reason } from './messages.svelte';
import { Pointing } from './pointing.svelte';
import { Trust } from './trust.svelte';
import { Tuner } from './tuner.svelte';

/** Imported data, which a scene refers to by its key. */
export interface Upload {
  key: string;
  name: string;
  bytes: Blob;
}

interface Moment {
  scene: Scene;
  upload: Upload | undefined;
}

const SLOW_MS = 500;
const BEFORE_FIRST_FRAME: Outline = {
  ids: [''],
  names: [''],
  short_names: [''],
  parents: [[]],
  children: [[]],
  colours: [''],
  markers: [0],
};

/** One live scene: its history, its training and what is pointed at. Any number may run at once. */
export class Session {
  #history: History<Moment>;
  /** The newest history that the engine has agreed to, to fall back on. */
  #accepted: History<Moment>;
  #sent = 0;
  #slowTimer: ReturnType<typeof setTimeout> | undefined;
  readonly #stopEffects: () => void;

  readonly engine: Engine;
  readonly pointing: Pointing = new Pointing(this);
  readonly throttled: ThrottledFrames = new ThrottledFrames(this);
  readonly tuner: Tuner = new Tuner(this);

  readonly trust: Trust = new Trust(this);
  frame = $state.raw<Frame>();
  /** The column that the last verdict favoured. */
  best = $state<number>();
  /** By column, the accuracy of the verdict on show, where that is not of the test rows alone. */
  crossValidated = $state.raw<Partial<Record<number, number>>>();
  playing = $state(true);
  /** Whether the figures still answer an earlier scene. */
  waiting = $state(true);
  /** Whether that wait has gone on long enough to be worth saying. */
  slow = $state(false);
  /** Why there is no frame, if the first scene was refused. */
  failure = $state<string>();

  readonly dataset = $derived(this.frame?.dataset);
  readonly snapshots = $derived(this.frame?.snapshots ?? []);
  // Going through text keeps the graph, and every layout made from it, while only points change.
  readonly #outline = $derived(JSON.stringify(this.dataset?.taxonomy ?? BEFORE_FIRST_FRAME));
  readonly graph = $derived(new Graph(JSON.parse(this.#outline) as Outline));
  readonly palette = $derived(this.graph.palette);
  /** The largest ‖W‖ in any column, which sets the scale that they share. */
  readonly largestNorm = $derived(
    most(
      this.snapshots.flatMap((snapshot) => snapshot?.fit?.weight_norms ?? []),
      0,
    ),
  );
  /** Whether the page leads with a verdict: on the user's own rows, and where maps are only slices. */
  readonly isAssessed = $derived(
    this.dataset !== undefined &&
      this.dataset.train_rows > 0 &&
      (this.dataset.is_slice || this.frame?.scene.source.kind === 'upload'),
  );
  readonly isTaxonomyAlone = $derived(
    this.frame?.scene.source.kind === 'upload' && this.dataset?.train_rows === 0,
  );
  /** Training has ended, and its results are those of the present scene. */
  readonly settled = $derived(!this.waiting && this.frame?.training === false);

  constructor(scene: Scene, upload?: Upload) {
    this.#history = $state.raw(begin({ scene, upload }));
    this.#accepted = $state.raw(this.#history);
    this.engine = new Engine({
      onFrame: (frame) => {
        this.frame = frame;
        this.throttled.catchUp();
        this.playing = this.engine.playing;
      },
      onNotice: (message) => messages.say('warning', message),
    });
    this.#stopEffects = $effect.root(() => {
      this.pointing.follow();
      this.tuner.follow();
      this.trust.follow();
    });
    if (upload) setUpload(upload.key, upload.bytes);
    void this.#send(this.#history);
  }

  get scene(): Scene {
    return this.#history.present.scene;
  }

  get upload(): Upload | undefined {
    return this.#history.present.upload;
  }

  /** The scene as last accepted, which is what links and the store may hold. */
  get accepted(): Moment & { steps: number } {
    return { ...this.#accepted.present, steps: this.#accepted.steps };
  }

  /** The numbers of the columns that are not hidden. */
  get columns(): number[] {
    return this.scene.columns.flatMap(({ hidden }, column) => (hidden ? [] : [column]));
  }

  /** The column that the others are compared with. */
  get reference(): number {
    return this.columns.find((column) => column === this.scene.view.reference) ?? this.columns[0];
  }

  /** Whether the maps show one plane, and not three branches. Older links say so by what they open. */
  get showsPlane(): boolean {
    const { slice, tab, enlarged, difference } = this.scene.view;
    const isImplied = tab === 'regions' || (enlarged ?? difference) !== undefined;
    return !this.dataset?.is_slice || (slice ?? isImplied);
  }

  /** The column to take away, unless another is picked: the verdict's, or else NHSVM. */
  get favourite(): number {
    const { columns, scene, best } = this;
    const isFavoured = (column: number): boolean => column === best;
    const isNormalized = (column: number): boolean => scene.columns[column].model === 'nhsvm';
    return columns.find(isFavoured) ?? columns.find(isNormalized) ?? columns[0];
  }

  /** The column's one accuracy, and the word for the rows that it is of. */
  accuracy(column: number): { share: number | undefined; rows: string } {
    const [share, fit] = [this.crossValidated?.[column], this.snapshots[column]?.fit];
    if (share !== undefined) return { share, rows: 'cross-validated' };
    const rows = this.dataset?.test_rows ? 'test' : 'training';
    return { share: fit?.test?.accuracy ?? fit?.train_accuracy, rows };
  }

  get canUndo(): boolean {
    return this.#history.past.length > 0;
  }

  get canRedo(): boolean {
    return this.#history.future.length > 0;
  }

  /** Changes a copy of the scene and retrains. Resolves to false if the change was refused. */
  edit(change: (scene: Scene) => void, gesture?: Gesture): Promise<boolean> {
    const scene = structuredClone(this.scene);
    change(scene);
    return this.#send(record(this.#history, { scene, upload: this.upload }, gesture, Date.now()));
  }

  /** Changes how the scene is shown, which is no undo step. */
  show(view: Partial<View>): void {
    // What an older link only implied must outlast a change of tab.
    const slice = this.dataset?.is_slice ? this.showsPlane : this.scene.view.slice;
    const scene = { ...this.scene, view: { ...this.scene.view, slice, ...view } };
    void this.#send({ ...this.#history, present: { scene, upload: this.upload } });
  }

  /** Replaces the whole scene. */
  load(scene: Scene, upload?: Upload): Promise<boolean> {
    if (upload && upload !== this.upload) setUpload(upload.key, upload.bytes);
    this.pointing.clear();
    messages.withdrawChanges();
    this.best = undefined;
    if (!this.playing) this.play();
    return this.#send(record(this.#history, { scene, upload }, undefined, Date.now()));
  }

  undo(): void {
    messages.withdrawChanges();
    this.#travel(undo(this.#history));
  }

  redo(): void {
    this.#travel(redo(this.#history));
  }

  play(): void {
    this.#drive('play');
  }

  pause(): void {
    this.#drive('pause');
  }

  step(): void {
    this.#drive('step');
  }

  reset(): void {
    this.#drive('reset');
  }

  dispose(): void {
    this.#sent = Infinity;
    this.#stopEffects();
    this.tuner.cancel();
    this.engine.dispose();
  }

  #drive(command: 'play' | 'pause' | 'step' | 'reset'): void {
    this.engine[command]();
    this.playing = this.engine.playing;
  }

  #travel(history: History<Moment>): void {
    const { scene, upload } = history.present;
    if (upload && upload !== this.upload) setUpload(upload.key, upload.bytes);
    // Undo is about the scene; it leaves the open tab and the like as they are.
    const view = scene.columns.length === this.scene.columns.length ? this.scene.view : scene.view;
    void this.#send({ ...history, present: { scene: { ...scene, view }, upload } });
  }

  async #send(history: History<Moment>): Promise<boolean> {
    const ticket = ++this.#sent;
    // First, so that the workers get the scene before the page reacts to it.
    const shown = this.engine.setScene(history.present.scene);
    this.#history = history;
    this.waiting = true;
    this.#slowTimer ??= setTimeout(() => (this.slow = true), SLOW_MS);
    try {
      await shown;
      this.#accepted = history;
      this.failure = undefined;
      return true;
    } catch (error) {
      if (ticket !== this.#sent) return false;
      this.#history = this.#accepted;
      if (this.frame) messages.say('error', reason(error));
      else this.failure = reason(error);
      return false;
    } finally {
      clearTimeout(this.#slowTimer);
      this.#slowTimer = undefined;
      this.slow = false;
      if (ticket === this.#sent) this.waiting = false;
    }
  }
}
