import { quote } from '../base/phrase.js';
import type { WirePlace } from '../finding.js';
import { exampleValuesIn } from '../model/examples.js';
import type { Parameter } from '../model/parameters.js';
import { parameterWriting } from '../model/writing.js';
import { type Node, child } from '../source/node.js';
import { type Difference, type Flow, presenceChange, presenceOf } from './difference.js';
import { removal } from './lifecycle.js';
import { sourceAndTarget } from './schema-pair.js';
import type { SchemaComparer } from './schemas.js';
import { compareStyles, markAt } from './serialisation.js';
import { isRef } from '../source/value.js';
import { changeWords, valueOrNothing } from './wording.js';

/** A parameter or a response header in both revisions, of which at least one has it. */
export interface ParameterPair {
  readonly rule: 'breaking-parameter' | 'breaking-response';
  /** What messages call it. */
  readonly subject: string;
  readonly flow: Flow;
  readonly was: Parameter | undefined;
  readonly is: Parameter | undefined;
  /** Where its removal is marked. */
  readonly parent: Node;
  readonly place: Pick<WirePlace, 'operation' | 'status'>;
}

type KeptParameter = ParameterPair & { readonly was: Parameter; readonly is: Parameter };

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

function comparePresence({ rule, subject, flow, was, is, parent }: ParameterPair, today: string): Difference[] {
  const change = presenceChange(presenceOf(was), presenceOf(is), flow);
  if (!change) return [];
  if (is)
    return [
      { rule, level: change.level, what: `${subject} ${change.words}`, node: was ? markAt(is, 'required') : is.at },
    ];
  const { level, words } = removal(was ? [was.node] : [], today, change.level);
  return [{ rule, level, what: `${subject} ${change.words}${words}`, node: parent }];
}

/** A required property of an optional object must be there whenever one of the others is. */
function compareTogetherness(parameter: ParameterPair): Difference[] {
  const { rule, subject, is, parent } = parameter;
  const [source, target] = sourceAndTarget(parameter);
  if (!target?.isNeededWithOthers || target.required || source?.required || source?.isNeededWithOthers) return [];
  const need = target === is ? 'is now' : 'is no longer';
  const what = `${subject} ${need} required whenever another property of ${quote(target.memberOf?.name ?? '')} is sent`;
  return [{ rule, level: 'error', what, node: is?.node ?? parent }];
}

function compareFlags({ rule, subject, flow, was, is }: KeptParameter): Difference[] {
  const level = flow === 'sends' ? 'warning' : 'compatible';
  const differences: Difference[] = (['allowEmptyValue', 'allowReserved'] as const)
    .filter((flag) => was[flag] && !is[flag])
    .map((flag) => ({ rule, level, what: `${subject} no longer has '${flag}'`, node: markAt(is, flag) }));
  if (is.deprecated && !was.deprecated)
    differences.push({ rule, level: 'compatible', what: `${subject} was deprecated`, node: markAt(is, 'deprecated') });
  return differences;
}

function compareSunsets({ rule, subject, was, is }: KeptParameter): Difference[] {
  const [old, now] = [child(was.node, 'x-sunset'), child(is.node, 'x-sunset')];
  // Where the parameter is its own schema, as in Swagger 2.0, the comparison of the schemas tells of it.
  const isOwnSchema = is.schema.parts.some(({ value }) => value === is.node.value);
  if (old.value === undefined || old.value === now.value || isOwnSchema) return [];
  const what = changeWords('x-sunset', subject, valueOrNothing(old), valueOrNothing(now));
  return [{ rule, level: 'compatible', what, node: markAt(is, 'x-sunset') }];
}

function compareSchemas(parameter: KeptParameter, schemas: SchemaComparer): Difference[] {
  const { flow, was, is, place } = parameter;
  const [source] = sourceAndTarget(parameter);
  const location = LOCATIONS.find((one) => one === source.location);
  return schemas.differences(was.schema, is.schema, {
    flow,
    writing: parameterWriting([was, is]),
    place: location && { ...place, in: location, name: source.name },
    // A parameter that has become a property of an object keeps its own name on the wire.
    namedAs: is.memberOf && !was.memberOf && !isRef(is.node.value) ? was.node : undefined,
    example: () => exampleValuesIn(source.schema.spec, source.node)[0]?.value,
  });
}

export function compareParameter(parameter: ParameterPair, schemas: SchemaComparer): Difference[] {
  const { rule, subject, was, is } = parameter;
  const presence = [...comparePresence(parameter, schemas.today), ...compareTogetherness(parameter)];
  if (!was || !is || (!was.memberOf && !is.memberOf && schemas.canSkip(was.node, is.node))) return presence;
  const kept = { ...parameter, was, is };
  return [
    ...presence,
    ...compareStyles(rule, subject, kept),
    ...compareFlags(kept),
    ...compareSunsets(kept),
    ...compareSchemas(kept, schemas),
  ];
}
