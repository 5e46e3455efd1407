import { repeats } from '../../base/collections.js';
import { count } from '../../base/phrase.js';
import { isModern } from '../../openapi/version.js';
import { type Node, canonicalOf, children } from '../../source/node.js';
import { isList } from '../../source/value.js';
import { type Frame, type Keyword, applyToChild, fail, tryApplying } from './frame.js';
import { sizeKeyword } from './value-keywords.js';

const lengthOf = ({ node }: Frame): number => (isList(node.value) ? node.value.length : 0);

function applyFrom(frame: Frame, schema: Node, first: number): void {
  for (let index = first; index < lengthOf(frame); index++) applyToChild(frame, schema, index);
}

const size = sizeKeyword((value) => (isList(value) ? value.length : undefined), 'item');

const prefixItems: Keyword = (keyword, schema, spec) => {
  const schemas = spec.items(schema, String(keyword.key));
  return (frame) => schemas.slice(0, lengthOf(frame)).forEach((item, index) => applyToChild(frame, item, index));
};

/** Before JSON Schema 2020-12, a list under `items` was the tuple, and `additionalItems` described the rest. */
const items: Keyword = (keyword, schema, spec) => {
  if (isList(keyword.value)) return prefixItems(keyword, schema, spec);
  const first = isModern(spec.versionOf(schema.value)) ? spec.items(schema, 'prefixItems').length : 0;
  return (frame) => applyFrom(frame, keyword, first);
};

const additionalItems: Keyword = (keyword, { value: { items: tuple } }) =>
  isList(tuple) ? (frame) => applyFrom(frame, keyword, tuple.length) : undefined;

const contains: Keyword = (keyword, { value: { minContains, maxContains } }) => {
  const [least, most] = [
    typeof minContains === 'number' ? minContains : 1,
    typeof maxContains === 'number' ? maxContains : Infinity,
  ];
  return (frame) => {
    if (!isList(frame.node.value)) return;
    const fitting = children(frame.node).filter((item) => tryApplying(frame, keyword, item).errors.length === 0);
    for (const { key } of fitting) frame.evaluated?.add(key);
    if (fitting.length >= least && fitting.length <= most) return;
    const limit = fitting.length < least ? `at least ${count(least, 'item')}` : `at most ${count(most, 'item')}`;
    fail(frame, 'contains', () => `must have ${limit} fitting the schema under 'contains'; found ${fitting.length}`);
  };
};

const unevaluatedItems: Keyword = (keyword) => (frame) => {
  for (let index = 0; index < lengthOf(frame); index++)
    if (!frame.evaluated?.has(index)) applyToChild(frame, keyword, index);
};

const uniqueItems: Keyword = (keyword) => (frame) => {
  if (keyword.value === true && lengthOf(frame) > 1 && repeats(children(frame.node), canonicalOf).length > 0)
    fail(frame, 'uniqueItems', () => 'must not repeat an item');
};

export const ARRAY_KEYWORDS = {
  maxItems: size,
  minItems: size,
  prefixItems,
  items,
  additionalItems,
  contains,
  unevaluatedItems,
  uniqueItems,
};
