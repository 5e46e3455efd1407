import type { WirePlace } from '../../finding.js';
import { exampleValuesIn } from '../../model/examples.js';
import type { Parameter } from '../../model/parameters/parameters.js';
import { parameterWriting } from '../../model/parameters/writing.js';
import type { Node } from '../../source/node.js';
import { isRef } from '../../source/value.js';
import { type Difference, announcedSunset, differenceAt, presenceOf, sourceAndTarget } from '../difference.js';
import type { Edit, Flow } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import type { SchemaComparer } from '../schemas/comparer.js';
import { keywordValues, markAt } from './fields.js';
import { compareStyles } from './serialisation.js';

/** A parameter or a response header in both revisions, of which at least one has it. */
export interface ParameterPair {
  readonly subject: Subject;
  readonly flow: Flow;
  readonly was: Parameter | undefined;
  readonly is: Parameter | undefined;
  /** Where its removal is marked. */
  readonly parent: Node;
  readonly place: Pick<WirePlace, 'operation' | 'status'>;
}

type KeptParameter = ParameterPair & { readonly was: Parameter; readonly is: Parameter };

const LOCATIONS = ['path', 'query', 'header', 'cookie'] as const;

function comparePresence({ subject, flow, was, is, parent }: ParameterPair, today: string): Difference[] {
  const [before, after] = [presenceOf(was), presenceOf(is)];
  if (before === after) return [];
  const sunset = was && !is ? announcedSunset([was.node], today) : undefined;
  const node = was && is ? markAt(is, 'required') : (is?.at ?? parent);
  return [differenceAt(node, subject, { kind: 'presence', before, after, sunset }, flow)];
}

/** A required property of an optional object must be there whenever one of the others is. */
function compareNeedWithOthers(parameter: ParameterPair): Difference[] {
  const { subject, is, parent } = parameter;
  const [source, target] = sourceAndTarget(parameter);
  if (!target?.isNeededWithOthers || target.required || source?.required || source?.isNeededWithOthers) return [];
  const edit: Edit = { kind: 'needed-with-others', objectName: target.memberOf?.name ?? '', isNow: target === is };
  return [differenceAt(is?.node ?? parent, subject, edit)];
}

function compareFlags({ subject, flow, was, is }: KeptParameter): Difference[] {
  const differences = (['allowEmptyValue', 'allowReserved'] as const)
    .filter((keyword) => was[keyword] && !is[keyword])
    .map((keyword) => differenceAt(markAt(is, keyword), subject, { kind: 'flag-dropped', keyword }, flow));
  if (is.deprecated && !was.deprecated)
    differences.push(differenceAt(markAt(is, 'deprecated'), subject, { kind: 'deprecated' }));
  if (was.deprecated && !is.deprecated)
    differences.push(differenceAt(markAt(is, 'deprecated'), subject, { kind: 'undeprecated' }));
  return differences;
}

function compareSunsets({ subject, was, is }: KeptParameter): Difference[] {
  const values = keywordValues('x-sunset', was, is);
  // Where the parameter is its own schema, as in Swagger 2.0, the comparison of the schemas tells of it.
  const isOwnSchema = is.schema.parts.some(({ value }) => value === is.node.value);
  if (values.before.value === values.after.value || isOwnSchema) return [];
  return [differenceAt(markAt(is, 'x-sunset'), subject, { kind: 'sunset', ...values, isBroughtForward: false })];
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
  const { subject, was, is } = parameter;
  const withOld = (difference: Difference): Difference => ({ ...difference, old: was?.node });
  const presence = [...comparePresence(parameter, schemas.today), ...compareNeedWithOthers(parameter)].map(withOld);
  if (!was || !is || (!was.memberOf && !is.memberOf && schemas.canSkip(was.node, is.node))) return presence;
  const kept = { ...parameter, was, is };
  const ofFields = [...compareStyles(subject, kept), ...compareFlags(kept), ...compareSunsets(kept)];
  return [...presence, ...ofFields.map(withOld), ...compareSchemas(kept, schemas)];
}
