import { groupBy } from '../../base/collections.js';
import { fillsParameter } from '../../model/credentials.js';
import type { KnownOperation } from '../../model/operations.js';
import type { ParameterList } from '../../model/parameters/lists.js';
import { type Parameter, isReservedHeader, membersOf, requestParameters } from '../../model/parameters/parameters.js';
import { type SecurityRequirement, requirementsIn, securityListOf } from '../../model/security.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child } from '../../source/node.js';
import { type Difference, atMostWarning, differenceAt } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import { evidentRenames, parameterTraits } from '../renames.js';
import { unsharedUnknowns } from '../unknown.js';
import type { OperationPair } from './operation-pair.js';
import { compareParameter } from './parameter.js';

type Parameters = ReadonlyMap<string, Parameter>;

/** The list in the new revision that a parameter has left: that of the path item, or that of the operation. */
function listThatLost({ was, is }: OperationPair, { at }: Parameter): Node {
  if (at.parent?.value === was.route.fields.get('parameters')?.value)
    return is.route.fields.get('parameters') ?? is.route.at;
  return is.node.value.parameters === undefined ? is.node : child(is.node, 'parameters');
}

/** OpenAPI 3 ignores `Accept`, `Content-Type` and `Authorization` as parameters, so they count only between two 2.0 specs. */
function comparedParameters({ before, after }: OperationPair, parameters: Parameters): Parameters {
  if (before.version === '2.0' && after.version === '2.0') return parameters;
  return new Map([...parameters].filter(([, parameter]) => !isReservedHeader(parameter)));
}

/** An object `paging` that is sent as `page` and `size` is replaced by those two, if the other revision lists one of them. */
function spread(parameters: Parameters, others: Parameters): Parameters {
  const keyOf = ({ location, name }: Parameter): string => `${location} ${name}`;
  const otherKeys = new Set([...others.values()].flatMap((other) => [other, ...(membersOf(other) ?? [])]).map(keyOf));
  return new Map(
    [...parameters].flatMap(([key, parameter]): [string, Parameter][] => {
      const members = others.has(key) ? undefined : membersOf(parameter);
      // An object that has nothing in common with the other revision came or went as a whole.
      const isShared = members?.some((member) => otherKeys.has(keyOf(member)));
      return members && isShared ? members.map((member) => [keyOf(member), member]) : [[key, parameter]];
    }),
  );
}

/** A header that has become an API key's scheme, or the reverse, is the same on the wire. Such parameters are left out. */
function withoutCredentials(
  pair: OperationPair,
  olds: Parameters,
  news: Parameters,
): [olds: Parameters, news: Parameters] {
  const { before, after, was, is, flow } = pair;
  const requirements = (spec: Spec, operation: KnownOperation): SecurityRequirement[] =>
    requirementsIn(spec, securityListOf(spec, operation, flow === 'sends'));
  const isStillTaken = (key: string): boolean => requirements(after, is).some((one) => fillsParameter(after, one, key));
  const wasAlwaysSent = (key: string): boolean =>
    requirements(before, was).every((one) => fillsParameter(before, one, key));
  return [
    new Map([...olds].filter(([key]) => news.has(key) || !isStillTaken(key))),
    new Map([...news].filter(([key]) => olds.has(key) || !wasAlwaysSent(key))),
  ];
}

function parametersOnWire(
  pair: OperationPair,
  oldList: ParameterList,
  newList: ParameterList,
): [olds: Parameters, news: Parameters] {
  const olds = comparedParameters(pair, requestParameters(pair.before, pair.was, oldList));
  const news = comparedParameters(pair, requestParameters(pair.after, pair.is, newList));
  const hasSameKeys = olds.size === news.size && [...olds.keys()].every((key) => news.has(key));
  return hasSameKeys ? [olds, news] : withoutCredentials(pair, spread(olds, news), spread(news, olds));
}

/** A parameter that has kept its name but for the case of its letters, and yet is another one on the wire. */
function moveOf(was: Parameter, is: Parameter): Difference {
  const subject: Subject = { type: 'parameter', name: was.name };
  const { node } = is.memberOf ?? is;
  return was.location === is.location
    ? differenceAt(child(node, 'name'), subject, { kind: 'parameter-respelt', before: was.name, after: is.name })
    : differenceAt(child(node, 'in'), subject, { kind: 'parameter-moved', before: was.location, after: is.location });
}

const subjectOf = ({ name, location }: Parameter): Subject => ({ type: 'parameter', name, location });

/** The parameters that are evidently renamed. To replace one that is deprecated is a removal, as was announced. */
function renamedAmong(gone: readonly Parameter[], come: readonly Parameter[]): Map<Parameter, Parameter> {
  const byLocation = groupBy(
    gone.filter(({ deprecated }) => !deprecated),
    ({ location }) => location,
  );
  return new Map(
    [...byLocation].flatMap(([location, olds]) => {
      const news = come.filter((parameter) => parameter.location === location);
      return [
        ...evidentRenames(olds, news, ({ name, schema, node }) =>
          parameterTraits(name, schema, node.value.description),
        ),
      ];
    }),
  );
}

function renameOf(was: Parameter, is: Parameter): Difference {
  const edit: Edit = { kind: 'parameter-renamed', before: was.name, after: is.name };
  return differenceAt(is.memberOf ? is.node : child(is.node, 'name'), subjectOf(was), edit);
}

function compareOne(
  pair: OperationPair,
  named: Parameter,
  was: Parameter | undefined,
  is: Parameter | undefined,
): Difference[] {
  const parent = was ? listThatLost(pair, was) : pair.is.node;
  const place = { operation: pair.is.label };
  return compareParameter({ subject: subjectOf(named), flow: pair.flow, was, is, parent, place }, pair.schemas);
}

/** The parameters that the others lack. A path parameter comes and goes with its path, so it is none of them. */
function missingFrom(others: Parameters, parameters: Parameters): Set<Parameter> {
  return new Set(
    [...parameters].filter(([key, { location }]) => !others.has(key) && location !== 'path').map(([, one]) => one),
  );
}

export function compareParameters(pair: OperationPair, oldList: ParameterList, newList: ParameterList): void {
  const { note } = pair;
  const [olds, news] = parametersOnWire(pair, oldList, newList);
  // A parameter that seems to have come or gone may only have moved out of, or into, an entry that cannot be read.
  const unshared = unsharedUnknowns(pair, oldList.unknown, newList.unknown);
  const [gone, added] = [missingFrom(news, olds), missingFrom(olds, news)];
  const notePaired = (was: Parameter, is: Parameter, difference: Difference): void => {
    gone.delete(was);
    added.delete(is);
    note({ ...difference, old: was.node });
  };
  for (const [key, was] of olds) {
    const is = news.get(key);
    const moved = is ? undefined : [...added].find(({ name }) => name.toLowerCase() === was.name.toLowerCase());
    if (is) compareOne(pair, is, was, is).forEach(note);
    else if (moved) notePaired(was, moved, moveOf(was, moved));
  }
  if (!unshared.new) {
    for (const [was, is] of renamedAmong([...gone], [...added])) notePaired(was, is, renameOf(was, is));
    for (const was of gone) compareOne(pair, was, was, undefined).forEach(note);
  }
  for (const is of added)
    for (const difference of compareOne(pair, is, undefined, is))
      note(unshared.old ? atMostWarning(difference) : difference);
}
