import { createRequire } from 'node:module';
import fc from 'fast-check';
import { Spec } from '../../../src/openapi/spec.js';
import { compileQuery } from '../../../src/ruleset/jsonpath/json-path.js';
import { runQueries } from '../../../src/ruleset/jsonpath/run-queries.js';
import { View, cursorPath } from '../../../src/ruleset/jsonpath/view.js';

const require = createRequire(import.meta.url);
const { default: Nimma } = require('nimma/legacy');
const { jsonPathPlus } = require('nimma/fallbacks');
const { JSONPath } = createRequire(require.resolve('nimma'))('jsonpath-plus');

const place = (path, isKey) => `/${path.join('/')}${isKey ? '~' : ''}`;
const distinct = (places) => [...new Set(places)].sort();

/** What a path selects in Spectral 6.17, which sets its engine up in this way. */
function spectralSelects(path, document) {
  const found = [];
  const engine = new Nimma([path], { fallback: jsonPathPlus, unsafe: false, output: 'auto', customShorthands: {} });
  engine.query(document, { [path]: (match) => found.push(place(match.path, path.endsWith('~'))) });
  return distinct(found);
}

/** What a path selects in the engine that Spectral falls back on. */
function fallbackSelects(path, json) {
  const paths = JSONPath({ path: path.replace(/~$/, ''), json, resultType: 'path' });
  return distinct(paths.map((text) => place(JSONPath.toPathArray(text).slice(1), path.endsWith('~'))));
}

function selects(path, document) {
  const found = [];
  const { root } = new View(Spec.ofSchema(document), undefined);
  runQueries(root, [compileQuery(path)], ({ key }, match) => found.push(place(cursorPath(match), key)));
  return distinct(found);
}

const operation = (name) => ({
  tags: ['a', 'b', 'c'],
  parameters: [
    { name: `${name}Id`, in: 'path', schema: { type: 'string' } },
    { name: 'limit', in: 'query', schema: { type: 'integer', maximum: 5 } },
  ],
  responses: {
    200: { content: { 'application/json': { schema: { type: 'array', items: { type: ['string', 'null'] } } } } },
    404: {
      description: 'None',
      content: {
        'application/problem+json': {
          schema: { type: 'object', properties: { name: { type: 'string' }, schema: { properties: { type: {} } } } },
        },
      },
    },
  },
});
const DOCUMENT = {
  paths: { '/a': { get: operation('a'), post: operation('b') }, '/b/{id}': { get: operation('c'), 'x-b': true } },
  components: { schemas: { A: { type: 'object', properties: { id: { type: 'integer' } }, required: ['id'] } } },
};

const NAMES = ['paths', 'get', 'parameters', 'responses', 'content', 'schema', 'properties', 'type', 'name', 'tags'];
const FILTERS = [
  "@ && @.in === 'query'",
  '@ && @.type == "string"',
  "@property === 'get' || @property === 'schema'",
  "@property != 'type'",
  '@ && @.name && @.name.match && @.name.match(/Id$/)',
  "@ && @.type && @.type.constructor.name === 'Array' && @.type.includes('null')",
  '@ && @.schema && @.schema.maximum >= 5',
  '@ && !@.description',
  '@ && @.content !== void 0',
  '@property >= 400 && @property < 500',
  "@parentProperty === 'properties'",
  '@ && @.length > 2',
];

const from = (...items) => fc.constantFrom(...items);
const name = from(...NAMES);
const selector = fc.oneof(
  { weight: 3, arbitrary: name },
  { weight: 4, arbitrary: from('*', '[*]') },
  name.map((one) => `['${one}']`),
  fc.tuple(name, name).map((two) => `[${two}]`),
  from(
    'parameters[0]',
    'tags[1:]',
    'parameters[0:1]',
    '[200,404]',
    'application/json',
    'application/problem+json',
    "['/b/{id}']",
  ),
  { weight: 2, arbitrary: from(...FILTERS).map((filter) => `[?(${filter})]`) },
);
const childStep = selector.map((text) => (text.startsWith('[') ? text : `.${text}`));
const deepStep = selector.chain((text) => from('..', text.startsWith('[') ? '.' : '...').map((dots) => dots + text));
const steps = (most) => fc.array(childStep, { maxLength: most }).map((list) => list.join(''));
const path = fc
  .tuple(
    from('$', '$', '$.paths', '$.paths[*]', '$.paths.*.*', '$.paths[*][get,post].responses'),
    fc.option(deepStep, { nil: '' }),
    steps(2),
    fc.option(deepStep, { nil: '', freq: 2 }),
    from('', '', '', '~', '^', '^.*', '^^', '.'),
  )
  .map((parts) => parts.join(''));

test('a path selects the nodes that it does in Spectral', () => {
  const counts = { selecting: 0, empty: 0, stopped: 0, enginesDiffer: 0 };
  fc.assert(
    fc.property(path, (text) => {
      const ours = selects(text, DOCUMENT);
      let theirs;
      try {
        theirs = spectralSelects(text, DOCUMENT);
      } catch {
        return void counts.stopped++;
      }
      if (String(ours) === String(theirs)) return void counts[ours.length > 0 ? 'selecting' : 'empty']++;
      // nimma has faults of its own. Where it contradicts Spectral's other engine, we side with that one.
      counts.enginesDiffer++;
      expect(ours).toEqual(fallbackSelects(text, DOCUMENT));
    }),
    { seed: 7, numRuns: 1000 },
  );
  expect(counts.selecting).toBeGreaterThan(300);
  expect(counts.stopped + counts.enginesDiffer).toBeLessThan(20);
});

test.each([
  ['$.components..[0:1]', ['/components/schemas/A/required/0']],
  ["$.components...['id']", ['/components/schemas/A/properties/id']],
  ['$.components.schemas.A[type, required]', ['/components/schemas/A/required', '/components/schemas/A/type']],
  ['$.*..id^', ['/components/schemas/A/properties']],
])('%s selects what it says, where Spectral finds less', (text, expected) => {
  expect(selects(text, DOCUMENT)).toEqual(expected);
  expect(spectralSelects(text, DOCUMENT).length).toBeLessThan(expected.length);
});

test.each([
  '$..',
  '$.components..',
  '$.components.schemas.A@string()',
  '$..*@integer()',
  '$..[?(@array())]',
  "$.paths['/a'].get[?(@object())]",
  '$.paths./a.get.tags@array()',
  '$.paths.*.get.tags[(@.length-1)]',
  '$.paths.*.get.tags[-2:]',
  "$.paths.*[?(@property in ['get', 'put'])]",
  "$.paths[?(@property ~= 'b')]",
  '$.paths[?(!(/\\/{.*}$/.test(@property)))].get',
  '$.paths[?(@property.match(/[\\]{]/))]',
  "$.paths[?(@property.split('/').pop() === '{id}')]",
  "$.paths[?(@property.replace(/[{}]/g, '') === '/b/id')]",
  "$.paths[?(@property.split('/').slice(-1)[0] == '{id}')]",
  "$.paths[?(@property.startsWith('b', 1) && @property.indexOf('/', 1) === 2)]",
  "$.paths.*[?(@.tags && @.tags.lastIndexOf('b') === 1)]",
  "$.paths['/a'].get.tags.length",
  '$.paths.*.get,post',
  '$.paths[/a][get]',
  '$.paths["/a"].get.parameters[*].name^^~',
  "$..parameters[?(@.in == 'path' ? @.name : false)]",
  '$..[?(@parent && @parent.in === "query")]',
])('%s selects what it does in Spectral', (text) => {
  expect(selects(text, DOCUMENT)).toEqual(spectralSelects(text, DOCUMENT));
  expect(selects(text, DOCUMENT)).not.toEqual([]);
});

test('a filter that is a filtered path holds where that selects anything', () => {
  expect(selects("$.paths.*[?(@.parameters[?(@.name === 'aId')])]", DOCUMENT)).toEqual(['/paths//a/get']);
});

test.each([
  '$.components.schemas[?(@.type.constructor.constructor)]',
  '$.components.schemas[?(@.type.constructor.prototype)]',
  '$.components.schemas[?(@.__proto__)]',
  "$.components.schemas[?(@.type.match.name === 'match')]",
  "$.components.schemas[?(@.required.map.constructor.name === 'Array')]",
])('%s reaches nothing of JavaScript itself', (text) => expect(selects(text, DOCUMENT)).toEqual([]));

test.each([
  ['paths', /must start with '\$'/],
  ['$.a[b', /is not closed/],
  ['$.a[]', /selects nothing/],
  ['$.a[0]b', /a dot or a bracket must come before 'b'/],
  ['$.a[?(@.b ===)]', /filter does not parse/],
  ['$.a[(@.b)]', /Did you mean a filter/],
  ['$.a@text()', /is not a type/],
])('%s is refused', (text, message) => expect(() => compileQuery(text)).toThrow(message));
