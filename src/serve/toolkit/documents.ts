import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { PageRequest } from '../../query/paging.js';
import type { SourceFile } from '../../source/file.js';
import { encode } from '../../source/fs/decode.js';
import { isDataFile } from '../../source/fs/tree.js';
import { writeAtomically } from '../../source/fs/write.js';
import type { Format } from '../../source/print/style.js';
import { LARGE_LENGTH, SMALL_LENGTH, pageRequest } from './answers.js';
import { type Paged, flag, text } from './arguments.js';
import type { Workspace } from './workspace.js';

/** Where a tool's document goes. */
export interface Delivery {
  readonly output?: string;
  readonly dry_run?: boolean;
  readonly include_document?: boolean;
}

export const DELIVERY = {
  output: text('A .yaml or .json file under the root to write the result to. It is replaced if it exists'),
  include_document: flag('Give the text in the answer, also if it is long or is written to output'),
};
export const DRY_RUN = flag('Write nothing, even if output is given');
export const DELIVERED = {
  document: text('The text of the result, unless it is written to a file or is long'),
  written_to: text('The file that was written'),
};

/** Refuses an output that may not be written before any work is done, and gives the format that it asks for. */
export function formatFor(workspace: Workspace, { output }: Delivery): Format | undefined {
  if (output === undefined) return undefined;
  workspace.writable(output);
  if (!isDataFile(output)) throw new GuardError(`the output ${quote(output)} must end in .yaml, .yml or .json`);
  return /\.json$/i.test(output) ? 'json' : 'yaml';
}

export interface Delivered {
  readonly document?: string | undefined;
  readonly written_to?: string | undefined;
  readonly notes: string[];
}

/** A document is given whole or not at all, since a cut one might be saved. */
export function deliver(
  workspace: Workspace,
  file: SourceFile,
  { output, dry_run, include_document }: Delivery,
): Delivered {
  const written = dry_run ? undefined : output;
  if (written !== undefined)
    writeAtomically(new Map([[workspace.writable(written), encode(file.text, file.encoding)]]));
  if (!(include_document ?? written === undefined)) return { written_to: written, notes: [] };
  const { length } = JSON.stringify(file.text);
  if (length <= (include_document ? LARGE_LENGTH : SMALL_LENGTH / 2))
    return { written_to: written, document: file.text, notes: [] };
  const remedy = `Give output${dry_run ? ' without dry_run' : ''} to write it to a file${length <= LARGE_LENGTH ? ', or include_document to get it anyway' : ''}`;
  return {
    written_to: written,
    notes: [`The document is left out, since it has ${file.text.length} characters. ${remedy}.`],
  };
}

/** The list must leave room for the document in the same answer. */
export function besideDocument(args: Paged): PageRequest {
  const request = pageRequest(args);
  return { ...request, maxLength: request.maxLength / 2 };
}
