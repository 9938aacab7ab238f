import type { ExportedFile } from '../engine';
import { messages } from '../state/messages.svelte';
import type { Session } from '../state/session.svelte';

/**
 * A column's model file, calibrated if its training has ended. With `onAllRows`, a model whose test
 * rows came from its own file is first trained on those too.
 */
export async function modelFile(
  session: Session,
  column: number,
  onAllRows: boolean,
): Promise<ExportedFile> {
  const { engine, settled } = session;
  if (settled) await engine.workOn(column, 'calibrate');
  if (settled && onAllRows) await engine.workOn(column, 'refit');
  const [file] = await engine.files(column, onAllRows ? 'refitted_model' : 'model');
  if (file.note) messages.say('warning', file.note);
  return file;
}
