import { announce } from '../base/progress.js';
import type { SpecInput } from '../input.js';
import type { Review } from '../review/conclude.js';
import type { Inputs } from '../transform/inputs.js';
import { reviewOf } from '../transform/outcome.js';
import { apiOf } from './api.js';
import { clientFile } from './client-file.js';
import { notesOnRefs } from './notes.js';
import { serverFile } from './server-file.js';
import { typesFile } from './types-file.js';

export interface Wanted {
  readonly client?: boolean | undefined;
  readonly server?: boolean | undefined;
  readonly bigint?: boolean | undefined;
  readonly strict?: boolean | undefined;
}

export interface Generated {
  /** The text of each file by its name. There are none if `strict` is set and there is a note. */
  readonly files: ReadonlyMap<string, string>;
  readonly review: Review;
}

export async function generateCode(inputs: Inputs, input: SpecInput, wanted: Wanted): Promise<Generated> {
  const { root, spec } = inputs.spec(input);
  const notes = await notesOnRefs(root, spec);
  if (wanted.strict && notes.length > 0) return { files: new Map(), review: reviewOf([root], notes, false) };
  announce(`Writing TypeScript for ${root.file.path}`);
  const api = apiOf(spec, wanted.bigint === true);
  const files = new Map([['types.ts', typesFile(api)]]);
  if (wanted.client) files.set('client.ts', clientFile(api));
  if (wanted.server) files.set('server.ts', serverFile(api));
  return { files, review: reviewOf([root], notes, true) };
}
