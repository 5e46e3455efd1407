import { clip } from '../../../base/phrase.js';
import { writeJson } from '../../../model/wire/json.js';
import { type Fields, own } from '../../../source/value.js';
import { personsAnswer } from '../../protocol/asking.js';
import type { CallContext } from '../../protocol/tools.js';
import type { ServedOperation } from '../catalogue/catalogue.js';
import { BODY } from '../catalogue/names.js';

const MAX_SHOWN = 4000;

/** A model can set `__confirmed` itself, so that counts only where no person can be asked. */
export function consentOf(confirmed: unknown, context: CallContext): 'given' | 'declined' | 'ask-person' | 'ask-model' {
  if (!context.canElicit) return confirmed === true ? 'given' : 'ask-model';
  const answer = personsAnswer(context);
  if (answer === undefined) return 'ask-person';
  return answer ? 'given' : 'declined';
}

/** Shows all of a request but its credentials. `action` is its method and its URL. */
export function questionFor(api: string, action: string, operation: ServedOperation, args: Fields): string {
  const unseen = [...operation.arguments].filter(([, { plan }]) => plan.in === 'header' || plan.in === 'cookie');
  const parts = [
    ...unseen.map(([name, { plan }]) => [`${plan.in} ${plan.name}`, own(args, name)]),
    ['body', own(args, BODY)],
  ];
  const lines = parts
    .filter(([, value]) => value !== undefined)
    .map(([what, value]) => {
      const text = writeJson(value);
      return `with the ${what} ${clip(text, MAX_SHOWN)}${text.length > MAX_SHOWN ? ` (${text.length - MAX_SHOWN} more characters are not shown)` : ''}`;
    });
  return [`Send this request to ${clip(api, 100)}? It may change or delete data.`, action, ...lines].join('\n');
}
