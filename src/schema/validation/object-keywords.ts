import { quote } from '../../base/phrase.js';
import { type Node, type ObjectNode, child, holdsObject } from '../../source/node.js';
import { isList, isObject, strings } from '../../source/value.js';
import { conjunction, definitionOf, hasFlag } from '../conjunction.js';
import { type Direction, type Frame, type Keyword, applyToChild, tryApplying } from './frame.js';
import { sizeKeyword } from './value-keywords.js';

const HIDING_FLAGS: Readonly<Record<Direction, readonly string[]>> = {
  request: ['readOnly'],
  response: ['writeOnly'],
  either: ['readOnly', 'writeOnly'],
};

const keysIn = ({ node }: Frame): string[] => (holdsObject(node) ? Object.keys(node.value) : []);
const has = ({ node }: Frame, name: string): boolean => holdsObject(node) && Object.hasOwn(node.value, name);

/** Every schema that holds for the frame's value: those that led here, and those that its object's schemas have for it. */
function schemasOfValue(innermost: Frame): readonly ObjectNode[] {
  const { run, node } = innermost;
  const applied: Node[] = [];
  let frame: Frame | undefined = innermost;
  for (; frame?.node === node; frame = frame.outer) applied.push(frame.schema);
  const around = frame ? schemasOfValue(frame) : [];
  const inherited = around.flatMap((part) =>
    typeof node.key === 'number' ? child(part, 'items') : (definitionOf(run.spec, part, node.key) ?? []),
  );
  return conjunction(run.spec, [...applied, ...inherited]).parts;
}

/** A property that belongs to the other direction is not required, whichever of the value's schemas says so. */
function isHidden(frame: Frame, parts: readonly ObjectNode[], name: string): boolean {
  const { spec, direction } = frame.run;
  const definitions = parts.flatMap((part) => definitionOf(spec, part, name) ?? []);
  return definitions.some((schema) => HIDING_FLAGS[direction].some((flag) => hasFlag(spec, schema, flag)));
}

function requireNames(frame: Frame, names: readonly string[], reason = ''): void {
  const { node, errors } = frame;
  const missing = holdsObject(node) ? names.filter((name) => !has(frame, name)) : [];
  const parts = missing.some((name) => frame.run.mayBeHidden(name)) ? schemasOfValue(frame) : [];
  for (const name of missing) {
    if (!isHidden(frame, parts, name))
      errors.push({
        node,
        keyword: 'required',
        name,
        predicate: () => `lacks the required property ${quote(name)}${reason}`,
      });
  }
}

const required: Keyword = (keyword, _, spec) => {
  const list = spec.resolve(keyword)?.value;
  const names = isList(list) ? strings(list) : [];
  return (frame) => requireNames(frame, names);
};

const size = sizeKeyword(
  (value) => (isObject(value) ? Object.keys(value).length : undefined),
  'property',
  'properties',
);

const propertyNames: Keyword = (keyword) => (frame) => {
  for (const key of keysIn(frame)) {
    const node = child(frame.node, key);
    const [error] = tryApplying(frame, keyword, { ...node, value: key }).errors;
    if (error)
      frame.errors.push({ node, keyword: 'propertyNames', predicate: () => `has a name that ${error.predicate()}` });
  }
};

/** `dependentRequired` has lists of names, `dependentSchemas` schemas, and the older `dependencies` either. */
const dependencies: Keyword = (keyword, _, spec) => (frame) => {
  for (const [name, dependency] of spec.members(keyword)) {
    if (!has(frame, name)) continue;
    if (isList(dependency.value)) requireNames(frame, strings(dependency.value), `, which ${quote(name)} needs`);
    else frame.run.apply(dependency, frame.node, frame, frame);
  }
};

const properties: Keyword = (keyword, _, spec) => {
  const schemas = spec.members(keyword);
  return (frame) => {
    const { direction } = frame.run;
    const [flag] = direction === 'either' ? [] : HIDING_FLAGS[direction];
    for (const key of keysIn(frame)) {
      const schema = schemas.get(key);
      if (!schema) continue;
      if (flag && hasFlag(spec, schema, flag)) {
        frame.evaluated?.add(key);
        frame.errors.push({
          node: child(frame.node, key),
          keyword: flag,
          predicate: () => `is ${flag}, so it does not belong in a ${direction}`,
        });
      } else applyToChild(frame, schema, key);
    }
  };
};

const patternProperties: Keyword = (keyword, _, spec) => (frame) => {
  for (const [pattern, schema] of spec.members(keyword)) {
    for (const key of keysIn(frame)) {
      const verdict = frame.run.matches(pattern, schema, key);
      if (verdict) applyToChild(frame, schema, key);
      else if (verdict === undefined) frame.evaluated?.add(key);
    }
  }
};

const additionalProperties: Keyword = (keyword, schema, spec) => {
  const named = spec.members(child(schema, 'properties'));
  const patterns = [...spec.members(child(schema, 'patternProperties'))];
  return (frame) => {
    for (const key of keysIn(frame)) {
      const isAdditional =
        !named.has(key) && patterns.every(([pattern, at]) => frame.run.matches(pattern, at, key) === false);
      if (isAdditional) applyToChild(frame, keyword, key);
    }
  };
};

const unevaluatedProperties: Keyword = (keyword) => (frame) => {
  for (const key of keysIn(frame)) if (!frame.evaluated?.has(key)) applyToChild(frame, keyword, key);
};

export const OBJECT_KEYWORDS = {
  required,
  minProperties: size,
  maxProperties: size,
  propertyNames,
  dependentRequired: dependencies,
  dependentSchemas: dependencies,
  dependencies,
  properties,
  patternProperties,
  additionalProperties,
  unevaluatedProperties,
};
