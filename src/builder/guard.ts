import { count } from '../base/phrase.js';
import { GuardError, messageOf } from '../errors.js';
import type { Finding } from '../finding.js';
import { inlineRoot } from '../review/discovery/inline-spec.js';
import type { Fields } from '../source/value.js';
import { convertSpec } from '../transform/convert/index.js';
import { ERROR_RULES, findingsIn } from '../transform/faults.js';
import { Inputs } from '../transform/inputs.js';
import { reviewOf } from '../transform/outcome.js';

const NAME = 'openapi.json';

/** The document has no lines that its author could look up, so a finding is placed by its keys. */
function lineFor({ pointer, message, hint, rule }: Finding): string {
  const place = pointer.replaceAll('/', ' ').replaceAll('~1', '/').replaceAll('~0', '~').trim();
  return `${place || 'the root'}: ${message}${hint ? `; ${hint}` : ''} (${rule})`;
}

export function jsonOf(document: Fields): string {
  try {
    return JSON.stringify(document, undefined, 2);
  } catch (error) {
    throw new GuardError(`the document cannot be written as JSON: ${messageOf(error)}. Give only values that JSON has`);
  }
}

/** Throws with all errors that the guard finds. */
export async function requireSound(content: string): Promise<void> {
  const root = inlineRoot({ content, name: NAME });
  const errors = (await findingsIn(root, ERROR_RULES)).filter(({ severity }) => severity === 'error');
  if (errors.length === 0) return;
  const lines = reviewOf([root], errors, false).report.findings.map(lineFor);
  throw new GuardError(
    `the document has ${count(lines.length, 'error')}:\n${lines.map((line) => `- ${line}`).join('\n')}`,
  );
}

/** The text of a 3.1 document in 3.0. */
export async function inVersion30(content: string, to: string, onLoss: (message: string) => void): Promise<string> {
  const { file, review } = await convertSpec(new Inputs({ cwd: '.' }), { content, name: NAME }, { to });
  for (const note of review.report.findings) if (note.severity !== 'info') onLoss(lineFor(note));
  return file?.text ?? content;
}
