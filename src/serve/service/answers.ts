import { count, describe } from '../../base/phrase.js';
import { Policy } from '../../config/policy.js';
import { settingsFrom } from '../../config/settings.js';
import { GuardError, explain, messageOf } from '../../errors.js';
import { type Finding, errorsFirst } from '../../finding.js';
import { METHODS } from '../../model/operations.js';
import { conclude } from '../../review/conclude.js';
import { inlineRoot } from '../../review/discovery/inline-spec.js';
import { type Root, lint, requireWithinLimits } from '../../review/lint.js';
import { contractPolicy, todayInUtc } from '../../review/local.js';
import { reviewContracts } from '../../review/review.js';
import { fromPointer } from '../../source/node.js';
import { type Fields, dig, isObject, own, strings } from '../../source/value.js';
import { type Answer, failure } from './failure.js';

function policyWith(preset: readonly string[]): Policy {
  return new Policy(settingsFrom({ values: { preset, rules: { 'operation-operationId': 'error' } }, nameOf: String }));
}

/** The operation that a place lies in, by its id or else by its method and its path. */
function operationAt(pointer: string, document: unknown): Fields | undefined {
  const keys = fromPointer(pointer);
  const [section, path = '', field = '', other] = keys;
  const isOther = field === 'additionalOperations' && other !== undefined;
  if ((section !== 'paths' && section !== 'webhooks') || (!isOther && !METHODS.includes(field))) return undefined;
  const method = isOther ? other : field.toUpperCase();
  const [id = `${method} ${path}`] = strings([dig(document, ...keys.slice(0, isOther ? 4 : 3), 'operationId')]);
  return { operation: id, path, method };
}

function issueOf({ severity, message, hint, rule, line, pointer }: Finding, document: unknown): Fields {
  const suggestion = hint ?? `'oas-guard rules ${rule}' shows a bad and a good example`;
  return { type: severity, message, suggestion, rule, line, ...operationAt(pointer, document) };
}

function textIn(request: Fields, key: string): string {
  const text = own(request, key);
  if (typeof text === 'string' && text.trim() !== '') return text;
  const found = text === undefined ? 'it is missing' : `found ${describe(text)}`;
  throw new GuardError(`'${key}' must be a string with the text of a spec, in YAML or JSON; ${found}`);
}

async function checked(request: Fields, policy: Policy): Promise<Fields> {
  const root = inlineRoot({ content: textIn(request, 'openapi_spec') });
  requireWithinLimits(root);
  const result = await lint(root, policy);
  const { counts, findings } = conclude({
    policy,
    reported: [{ result, findings: result.findings }],
    notes: [],
  }).report;
  return {
    success: counts.error === 0,
    error_count: counts.error,
    warning_count: counts.warning,
    summary: `${counts.error === 0 ? 'Passed' : 'Failed'}: ${count(counts.error, 'error')} and ${count(counts.warning, 'warning')}`,
    issues: errorsFirst(findings).map((finding) => issueOf(finding, root.file.value)),
  };
}

function compared(request: Fields): object {
  const rootOf = (key: string): Root => inlineRoot({ content: textIn(request, key), name: `${key}.yaml` });
  const policy = contractPolicy(settingsFrom({ values: {}, nameOf: String }));
  return reviewContracts(rootOf('base'), rootOf('revision'), policy, todayInUtc()).report;
}

function requestIn(bytes: Uint8Array): Fields {
  let request: unknown;
  try {
    request = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
  } catch (error) {
    throw new GuardError(`the body is not JSON (${messageOf(error)}). Send an object, in which each spec is a string`);
  }
  if (isObject(request)) return request;
  throw new GuardError(`the body must be an object, in which each spec is a string; found ${describe(request)}`);
}

/** The answer to a body that was posted to `/validate`, `/lint` or `/diff`. */
export async function answer(route: string, bytes: Uint8Array): Promise<Answer> {
  try {
    const request = requestIn(bytes);
    const presets = route === '/lint' ? ['recommended', 'strict', 'agents'] : ['recommended'];
    return {
      status: 200,
      body: JSON.stringify(route === '/diff' ? compared(request) : await checked(request, policyWith(presets))),
    };
  } catch (error) {
    return failure(error instanceof GuardError ? 400 : 500, explain(error));
  }
}
