import type { DatasetSnapshot } from '../engine';
import { FilesWorker, type Choice, type Problem, type Read, type Reading } from '../files';

import type { Upload } from '../state/session.svelte';
import { arrivalOf, openSceneFile, type Arrival } from './arrival';
import { withChoice } from './choices';
import { FILE_ROLES, isNamedAsNames, swapped, withFiles, type FileSet } from './fileSet';
import { recallOriginals } from './originals';

const AS_GUESSED: Reading = { options: {}, settings: {} };

export function problemOf(error: unknown): Problem {
  return { message: error instanceof Error ? error.message : String(error), choices: [] };
}

/** The files in the import view, and how they read with the present options. */
export class Importer {
  readonly #reader = new FilesWorker();
  readonly #sorter = new FilesWorker();
  readonly #onScene: (arrival: Arrival) => void;
  #isReading = $state(false);
  #sorting = $state(0);

  fileSet = $state.raw<FileSet>({});
  reading = $state.raw(AS_GUESSED);
  /** It stays while a newer one is being read, so that the view does not jump. */
  result = $state.raw<Read>();
  problem = $state.raw<Problem>();
  /** Files for which there was no place. */
  left = $state.raw<File[]>([]);
  /** A saved model, or the scene's own, which turns the view to predicting. */
  model = $state.raw<File | 'live'>();

  readonly isEmpty = $derived(FILE_ROLES.every((role) => !this.fileSet[role]));
  readonly busy = $derived(this.#isReading || this.#sorting > 0);

  /** `onScene` is called when one of the files is a saved scene. */
  constructor(onScene: (arrival: Arrival) => void) {
    this.#onScene = onScene;
  }

  /** What the files give, once they read without a problem. */
  get arrival(): Arrival | undefined {
    return this.busy || this.problem || !this.result
      ? undefined
      : arrivalOf(this.result, { fileSet: this.fileSet, reading: this.reading });
  }

  /** Reads an upload's files again, as they were read then. */
  async reopen({ key, name }: Upload): Promise<void> {
    this.#isReading = true;
    const originals = await recallOriginals(key);
    this.#isReading = false;
    if (originals) {
      this.fileSet = originals.fileSet;
      return this.change(originals.reading);
    }
    this.problem = problemOf(
      `This browser does not hold the files that ${name} came from: a scene file does not bring ` +
        'them, and the first release did not keep them. Its tile still opens. To read them ' +
        'another way, choose them again.',
    );
  }

  /** A lone file that has the columns of `live`, the scene's data, and no labels goes to its model. */
  async add(files: File[], live?: DatasetSnapshot): Promise<void> {
    if (files.length === 0) return;
    this.#sorting += 1;
    try {
      const kinds = await Promise.all(
        files.map((file) => this.#sorter.call((host) => host.classify(file))),
      );
      const ofKind = (kind: (typeof kinds)[number]): File[] =>
        files.filter((_, index) => kinds[index] === kind);
      const scene = ofKind('scene').at(0);
      if (scene) return this.#onScene(await openSceneFile(this.#sorter, scene));
      this.model = ofKind('model').at(0) ?? this.model;
      if (live && !this.model && this.isEmpty && files.length === 1) {
        const { input_columns, label_columns } = live;
        if (
          await this.#sorter.call((host) =>
            host.lacksLabels(files[0], input_columns, label_columns),
          )
        )
          this.model = 'live';
      }
      if (this.model) {
        // Whatever comes with a model is rows to predict, labelled or not.
        this.fileSet = {
          data: files.find((_, index) => kinds[index] !== 'model') ?? this.fileSet.data,
        };
        this.problem = undefined;
        return;
      }
      const hasOthers = files.length > 1 || !this.isEmpty;
      const names = hasOthers ? ofKind('taxonomy').find(isNamedAsNames) : undefined;
      const { fileSet, left } = withFiles(
        { ...this.fileSet, names: names ?? this.fileSet.names },
        ofKind('data'),
        ofKind('taxonomy').filter((file) => file !== names),
      );
      this.arrange(fileSet);
      this.left = left;
    } catch (error) {
      this.problem = problemOf(error);
    } finally {
      if (--this.#sorting === 0) this.#sorter.stop();
    }
  }

  /** The file, if there is just one. */
  get lone(): File | undefined {
    const files = FILE_ROLES.flatMap((role) => this.fileSet[role] ?? []);
    return files.length === 1 ? files[0] : undefined;
  }

  /** Hands the lone file, if there is one, to the scene's own model. */
  label(): void {
    [this.model, this.fileSet, this.problem] = ['live', { data: this.lone }, undefined];
    this.#reader.stop();
    this.#isReading = false;
  }

  /** Where the user puts a file settles what it holds. */
  place(fileSet: FileSet): void {
    this.arrange(fileSet, fileSet.data ? { holds: 'rows' } : {});
  }

  /** Answers the present question. */
  choose(choice: Choice): void {
    if (choice.option === 'holds' && choice.value === 'taxonomy')
      this.arrange(swapped(this.fileSet, 'data', 'taxonomy'));
    else this.change({ options: withChoice(this.reading.options, choice) });
  }

  arrange(fileSet: FileSet, told: Reading['options'] = {}): void {
    const isOther =
      fileSet.data !== this.fileSet.data ||
      (!fileSet.data && fileSet.taxonomy !== this.fileSet.taxonomy);
    if (isOther) this.result = undefined;
    this.fileSet = fileSet;
    this.left = [];
    // Options name the columns of one file, and mean nothing for the next.
    this.change({ options: { ...(isOther ? {} : this.reading.options), ...told } });
  }

  change(change: Partial<Reading>): void {
    this.reading = { ...this.reading, ...change };
    void this.#read();
  }

  clear(): void {
    this.model = undefined;
    this.reading = AS_GUESSED;
    this.arrange({});
  }

  dispose(): void {
    this.#reader.stop();
    this.#sorter.stop();
  }

  async #read(): Promise<void> {
    const { fileSet, reading } = this;
    const isCurrent = (): boolean => fileSet === this.fileSet && reading === this.reading;
    this.#reader.stop();
    this.#isReading = !this.isEmpty;
    if (this.isEmpty) return void (this.result = this.problem = undefined);
    const outcome = await this.#reader.call((host) => host.read(fileSet, reading)).catch(problemOf);
    if (!isCurrent()) return;
    this.result = 'report' in outcome ? outcome : undefined;
    this.problem = 'report' in outcome ? outcome.problem : outcome;
    this.#isReading = false;
    this.#reader.stop();
  }
}
