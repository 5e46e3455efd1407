import { describe } from '../base/phrase.js';
import { type Node, pathOf } from '../source/node.js';
import { type Fields, isObject } from '../source/value.js';
import { type Grammar, type ObjectType, describeShape, shapeAt, typeIn } from './grammar/index.js';
import { type Shape, type TypeName, object, optionFor } from './grammar/shape.js';
import { versionKey } from './version.js';

const GUESSES: readonly TypeName[] = [
  'Schema',
  'Parameter',
  'Response',
  'RequestBody',
  'Operation',
  'PathItem',
  'Example',
  'Root',
];

const lacksRequired = (value: Fields, type: ObjectType): boolean =>
  !!type.required?.some((name) => value[name] === undefined);

/** In a file that is a loose fragment, only the keys can tell. A few wrong keys are a typo, not another kind. */
function guessKind(grammar: Grammar, value: Fields, expected: ObjectType): Shape | undefined {
  if (expected.patterned || value.$ref !== undefined) return undefined;
  const keys = Object.keys(value).filter((key) => !key.startsWith('x-'));
  const foreign = keys.filter((key) => !expected.fields.has(key)).length;
  if (foreign === 0 || (foreign * 2 < keys.length && !lacksRequired(value, expected))) return undefined;
  const name = GUESSES.find((guess) => {
    const type = grammar.get(guess);
    return type && !lacksRequired(value, type) && keys.every((key) => type.fields.has(key));
  });
  return name && object(name);
}

/** What a ref's target is, in words, if that is not what the ref's place calls for. */
export function wrongKind(grammar: Grammar, target: Node, expected: Shape): string | undefined {
  const path = pathOf(target);
  const inDocument = versionKey(target.file.value) !== undefined || (path[0] === 'components' && path.length >= 3);
  const declared = inDocument ? shapeAt(grammar, path) : undefined;
  if (declared) {
    const key = (shape: Shape): string => `${shape.kind} ${typeIn(shape) ?? typeIn(shape.of)}`;
    const wanted = (expected.options ?? [expected]).map(key);
    const fits = (declared.options ?? [declared]).some((option) => wanted.includes(key(option)));
    return fits ? undefined : describeShape(grammar, declared.options?.[0] ?? declared);
  }
  if (isObject(target.value) && typeof target.value.$ref === 'string') return undefined;
  const option = optionFor(expected, target.value);
  if (!option) return target.value === null ? 'an empty value' : describe(target.value);
  const type = option.type && grammar.get(option.type);
  const guess = type && isObject(target.value) ? guessKind(grammar, target.value, type) : undefined;
  return guess && describeShape(grammar, guess);
}
