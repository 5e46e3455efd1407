import { createHash } from 'node:crypto';
import { compareText, groupBy } from '../../../base/collections.js';
import { UniqueNames } from '../../../base/unique-names.js';
import { type Call, type CallParameter, wordsForCall } from '../../../model/calls.js';

export const BODY = 'requestBody';
export const CONFIRMED = '__confirmed';
export const DESCRIBE = 'describe';

/** The longest tool name that model APIs accept. */
const MAX_LENGTH = 64;

/** A name that is too long keeps its start, and a digest of the whole. */
function shortened(name: string): string {
  return name.length <= MAX_LENGTH
    ? name
    : `${name.slice(0, MAX_LENGTH - 9)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}

const numbered = (name: string, number: number): string => shortened(`${name}_${number}`);

function legal(text: string, illegal: RegExp): string {
  const cleaned = text.normalize('NFKD').replace(/\p{M}/gu, '').split(illegal).filter(Boolean).join('_');
  return shortened(cleaned);
}

export function operationIdOf({ operation }: Call): string | undefined {
  const id = operation.node.value.operationId;
  return typeof id === 'string' || typeof id === 'number' ? String(id) : undefined;
}

/** The name of each operation's tool, which depends neither on their order nor on which of them are served. */
export function toolNames(calls: readonly Call[]): Map<Call, string> {
  const wanted = (call: Call): string =>
    legal(operationIdOf(call) ?? '', /[^\w-]+/) || legal(wordsForCall(call).join('_'), /[^\w-]+/);
  const inFixedOrder = calls.toSorted((a, b) => compareText(a.operation.label, b.operation.label));
  return new UniqueNames([DESCRIBE], numbered).claimAll(
    inFixedOrder,
    (call) => operationIdOf(call) ?? call.operation.label,
    wanted,
  );
}

/** Each parameter by the name of its argument. Two that share a name are each named by their place too. */
export function argumentNames(parameters: readonly CallParameter[]): Map<string, CallParameter> {
  const byName = groupBy(parameters, ({ plan }) => plan.name);
  const wanted = ({ plan: { name, in: place } }: CallParameter): string => {
    const isShared = (byName.get(name)?.length ?? 0) > 1 || name === BODY || name === CONFIRMED;
    const spelled = name.replaceAll('<', ' lt ').replaceAll('>', ' gt ');
    return legal(isShared ? `${place} ${spelled}` : spelled, /[^\w.-]+/) || place;
  };
  const names = new UniqueNames([BODY, CONFIRMED, '__proto__'], numbered).claimAll(
    parameters,
    ({ plan }) => plan.name,
    wanted,
  );
  return new Map([...names].map(([parameter, name]) => [name, parameter]));
}
