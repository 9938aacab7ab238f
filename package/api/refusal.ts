import type { ErrorKind, Refusal } from './types.js';

export function refusal(kind: ErrorKind, message: string): Refusal {
  return Object.assign(new Error(message), { kind });
}
