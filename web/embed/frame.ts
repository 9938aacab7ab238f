// An embedded explorer's messages to and from its page. docs/embedding.md describes them.
import { readScene } from '../engine';
import { modelFile } from '../export/modelFile';
import { FilesWorker, type Choice, type Reading } from '../files';
import { address } from '../state/address.svelte';
import { reason } from '../state/messages.svelte';
import type { Session } from '../state/session.svelte';
import { arrivalOf, openSceneFile, type Arrival } from '../upload/arrival';
import { FILE_ROLES, type FileSet } from '../upload/fileSet';
import { onCorrections } from './corrections.svelte';

type Request = { id?: unknown } & (
  | ({ nhsvm: 'files' } & FileSet & Partial<Reading>)
  | { nhsvm: 'scene'; scene: unknown }
  | { nhsvm: 'corrections' }
  | { nhsvm: 'model'; column?: number }
);

class Question extends Error {
  constructor(
    message: string,
    readonly choices: Choice[],
  ) {
    super(message);
  }
}

const POLL_MS = 100;

function isRequest(data: unknown): data is Request {
  return typeof data === 'object' && data !== null && 'nhsvm' in data;
}

async function withWorker<Result>(use: (worker: FilesWorker) => Promise<Result>): Promise<Result> {
  const worker = new FilesWorker();
  return use(worker).finally(() => worker.stop());
}

async function readFiles(request: FileSet & Partial<Reading>): Promise<Arrival> {
  const fileSet: FileSet = Object.fromEntries(FILE_ROLES.map((role) => [role, request[role]]));
  if (!Object.values(fileSet).every((file) => file === undefined || file instanceof File))
    throw new Error('data, taxonomy, test and names must each be a File');
  const reading = { options: request.options ?? {}, settings: request.settings ?? {} };
  const read = await withWorker((worker) => worker.call((host) => host.read(fileSet, reading)));
  const arrival = arrivalOf(read, { fileSet, reading });
  if (!arrival)
    throw new Question(read.problem?.message ?? 'there is no file', read.problem?.choices ?? []);
  return arrival;
}

async function show(session: Session, { scene, upload }: Arrival): Promise<object> {
  if (!upload && 'key' in scene.source)
    throw new Error('a scene on uploaded data must come as a scene file');
  if (!(await session.load(scene, upload))) throw new Error('the scene cannot be shown');
  return {};
}

async function answer(session: Session, request: Request): Promise<object> {
  switch (request.nhsvm) {
    case 'files':
      return show(session, await readFiles(request));
    case 'scene': {
      const { scene } = request;
      return show(
        session,
        scene instanceof File
          ? await withWorker((worker) => openSceneFile(worker, scene))
          : { scene: readScene(scene) },
      );
    }
    case 'corrections': {
      const files = session.dataset?.is_table
        ? await session.engine.files(session.columns[0], 'corrected_rows')
        : [];
      return { corrections: session.scene.corrections ?? [], files };
    }
    case 'model': {
      while (session.playing && !session.settled)
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      return { file: await modelFile(session, request.column ?? session.favourite, false) };
    }
    default:
      throw new Error('nhsvm must be "files", "scene", "corrections" or "model"');
  }
}

let isListening = false;

/** Starts to take the embedding page's messages, and tells it so. */
export function listen(session: Session): void {
  if (isListening) return;
  isListening = true;
  /** Only the page that sent the data hears of it. A sandboxed one has no origin to name. */
  let sender: string | undefined;
  const post = (message: object, origin: string): void =>
    parent.postMessage(message, origin === 'null' ? '*' : origin);
  addEventListener('message', ({ source, origin, data }: MessageEvent<unknown>) => {
    if (source !== parent || address.mode !== 'embed' || !isRequest(data)) return;
    sender = origin;
    const { nhsvm, id } = data;
    answer(session, data).then(
      (result) => post({ nhsvm, id, ...result }, origin),
      (error: unknown) =>
        post(
          {
            nhsvm,
            id,
            error: reason(error),
            choices: error instanceof Question ? error.choices : [],
          },
          origin,
        ),
    );
  });
  onCorrections(
    session,
    (count) => sender && address.mode === 'embed' && post({ nhsvm: 'corrected', count }, sender),
  );
  post({ nhsvm: 'ready' }, '*');
}
