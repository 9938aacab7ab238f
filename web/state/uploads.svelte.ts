// The uploads that this browser holds, each with its scene, until the reader removes them.
import { readScene, type Scene } from '../engine';
import { messages } from './messages.svelte';
import type { Upload } from './session.svelte';
import * as store from './store';
import type { Kept } from './store';

/** What two scenes must share to be the same work. How they are being looked at may differ. */
function contentOf(scene: unknown): string {
  try {
    return JSON.stringify({ ...readScene(scene), view: undefined });
  } catch {
    return '';
  }
}

class Uploads {
  #stored = $state.raw<Kept[]>([]);
  /** What the store refused, which lasts as long as this tab. */
  #unsaved = $state.raw<Kept[]>([]);
  /** For each upload, the scene that this tab last opened or stored. */
  readonly #seen: Record<string, string | undefined> = {};
  readonly #otherTabs = new BroadcastChannel('nhsvm-uploads');
  #queue: Promise<unknown> = Promise.resolve();
  #isKept: Promise<boolean> | undefined;

  readonly all: Kept[] = $derived([
    ...this.#stored.filter(({ id }) => !this.#unsaved.some((other) => other.id === id)),
    ...this.#unsaved,
  ]);
  /** The id of the one that this tab last opened or stored. */
  latest = $state<string>();
  /** Whether the store could not be read. */
  isBlocked = false;
  /** Whether the browser has declined to keep the store when it runs short of room. */
  mayBeCleared = $state(false);

  constructor() {
    this.#otherTabs.onmessage = () => void this.refresh();
  }

  /** Reads the store again, and resolves to the scene that any tab showed last. */
  async refresh(): Promise<unknown> {
    const found = await store.recall().catch(() => undefined);
    this.isBlocked = !found;
    this.#stored = found?.kept ?? this.#stored;
    return found?.last;
  }

  find(key: string): Upload | undefined {
    return this.all.find(({ upload }) => upload.key === key)?.upload;
  }

  isSaved(kept: Kept): boolean {
    return !this.#unsaved.includes(kept);
  }

  /** Notes that this tab's next changes are changes to this one. */
  open({ id, upload, scene }: Kept): void {
    this.#seen[upload.key] = contentOf(scene);
    this.latest = id;
  }

  /** Stores the scene in place of the one that it came from, unless another tab has changed that. */
  keep(upload: Upload, scene: Scene): Promise<boolean> {
    const [content, seen] = [contentOf(scene), this.#seen[upload.key]];
    this.#seen[upload.key] = content;
    const isOwn = (kept: Kept): boolean => kept.upload.key === upload.key;
    const holding = (among: Kept[], wanted: string | undefined): Kept | undefined =>
      among.find((kept) => isOwn(kept) && contentOf(kept.scene) === wanted);
    const choose = (among: Kept[]): Kept => {
      const own = holding(among, content) ?? holding(among, seen) ?? this.#unsaved.find(isOwn);
      if (!own && among.some(isOwn)) {
        // Only looking at it changes nothing that is worth a tile.
        if (content === seen) return among.filter(isOwn)[0];
        const other = 'was also changed in another tab. Each version now has its own tile.';
        messages.say('info', `${upload.name} ${other}`);
      }
      return { id: own?.id ?? store.newId(), upload, scene };
    };
    return this.#inTurn(async () => {
      const stored = await store.keep(upload, choose).catch(() => undefined);
      const kept = stored ?? choose(this.all);
      if (!stored && !this.#unsaved.some(isOwn)) {
        messages.say(
          'warning',
          `The browser’s storage is full or switched off, so this work on ${upload.name} will not ` +
            'survive a reload. It stays open in this tab: use Export to keep a scene file, or ' +
            'remove another upload.',
        );
      }
      const others = this.#unsaved.filter(({ id }) => id !== kept.id);
      if (stored) await this.#announce();
      if (stored) void this.#askToKeep();
      this.#unsaved = stored ? others : [...others, kept];
      this.latest = kept.id;
      return stored !== undefined;
    });
  }

  remove(kept: Kept): Promise<void> {
    return this.#inTurn(async () => {
      this.#unsaved = this.#unsaved.filter(({ id }) => id !== kept.id);
      if (!this.#stored.some(({ id }) => id === kept.id)) return;
      await store.remove(kept).catch(() => {
        messages.say('error', `The browser’s storage is blocked, so ${kept.upload.name} stays.`);
      });
      await this.#announce();
      // There may be room now.
      for (const { upload, scene } of this.#unsaved) void this.keep(upload, readScene(scene));
    });
  }

  /** Once a visit, since some browsers ask the reader. */
  async #askToKeep(): Promise<void> {
    // Only a secure page has the storage manager.
    this.#isKept ??= isSecureContext
      ? navigator.storage.persist().catch(() => false)
      : Promise.resolve(false);
    this.mayBeCleared = !(await this.#isKept);
  }

  async #announce(): Promise<void> {
    this.#otherTabs.postMessage(undefined);
    await this.refresh();
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue.then(work);
    this.#queue = result.catch(() => undefined);
    return result;
  }
}

export const uploads = new Uploads();
