import fc from 'fast-check';
import { Spec } from '../../../src/openapi/spec.js';
import { Shortcut } from '../../../src/schema/validation/shortcut.js';
import { KEYWORDS, validateForCertain } from '../../../src/schema/validation/validator.js';
import { SourceFile } from '../../../src/source/file.js';
import { Files } from '../../../src/source/files.js';
import { EMPTY_TREE } from '../../../src/source/fs/memory-tree.js';
import { ref } from '../../support/memory.js';

const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const { schema } = fc.letrec((tie) => ({
  inner: fc.oneof({ maxDepth: 2 }, fc.constantFrom({}, ref('Other'), { type: 'string' }, false), tie('schema')),
  schema: some({
    type: fc.constantFrom('string', 'integer', 'number', 'object', 'array', ['object', 'null']),
    nullable: fc.boolean(),
    readOnly: fc.boolean(),
    format: fc.constantFrom('int32', 'date', 'byte'),
    required: fc.subarray(['a', 'b']),
    properties: some({ a: tie('inner'), b: tie('inner') }),
    additionalProperties: tie('inner'),
    items: tie('inner'),
    allOf: fc.array(tie('inner'), { minLength: 1, maxLength: 1 }),
  }),
}));
const limit = fc.constantFrom(0, 1, 2);
const flag = fc.oneof(fc.boolean(), limit);
const limited = fc.oneof(
  some({ minimum: limit, exclusiveMinimum: flag }),
  some({ maximum: limit, exclusiveMaximum: flag }),
  some({ minLength: limit, maxLength: limit }),
  some({ minItems: limit, maxItems: limit }),
);
const choice = fc.record({ anyOf: fc.tuple(schema, limited) }, { noNullPrototype: true });
const SCALARS = [null, 1, 1.5, 2 ** 31, 'a!', '🌳', '2020-01-01'];
const VALUES = SCALARS.flatMap((one) => [one, [one], { a: one }, { a: { b: one }, b: [one], c: one }]);

test.each(Object.entries({ schema, limited, choice }))(
  'the shortcut confirms no value that the validator refuses: %s',
  (_, first) => {
    let confirmed = 0;
    const cases = fc.tuple(first, schema, fc.constantFrom('3.0.3', '3.1.0'), fc.constantFrom('request', 'either'));
    for (const [Root, Other, openapi, direction] of fc.sample(cases, { seed: 20, numRuns: 1000 })) {
      const spec = Spec.load(
        new Files(EMPTY_TREE),
        SourceFile.fromText('a.json', JSON.stringify({ openapi, components: { schemas: { Root, Other } } })),
      );
      const root = spec.get(spec.root, 'components', 'schemas', 'Root');
      for (const value of VALUES.filter((one) => new Shortcut(spec, direction, KEYWORDS).surelyFits(root.value, one))) {
        expect(validateForCertain(spec, [root], { ...spec.root, value }, direction).errors ?? []).toEqual([]);
        confirmed++;
      }
    }
    expect(confirmed).toBeGreaterThan(500);
  },
);
