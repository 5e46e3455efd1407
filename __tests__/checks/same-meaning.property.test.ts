import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { read } from '../support/disk.js';
import { diffOf, findingsOf } from '../support/memory.js';

// An oracle for false alarms: a sound spec stays sound however it is written. While a spec is being rewritten, a
// `$ref` holds only a schema's name, and `homes` says in which file each named schema is.

const PACKET = {
  photo: { URL: 'https://seeds.test/kale', size: { width: 4, unit: 'mm' } },
  seeds: [{ name: 'Kale', grower: { name: 'Ada', contact: { mail: 'a' } } }],
  prices: { EUR: { amount: 1.1 } },
};

const start = () => ({
  named: parse(read('__tests__/fixtures/nested.yaml')),
  bodies: { request: { $ref: 'Packet' }, response: { $ref: 'Packet' } },
  homes: {},
  extension: 'yaml',
});

/** Each place that holds a schema, as `[holder, key]`. */
function placesIn(holder, key) {
  const schema = holder[key];
  const inside = ['properties', 'allOf', 'oneOf'].flatMap((keyword) =>
    Object.keys(schema[keyword] ?? {}).flatMap((name) => placesIn(schema[keyword], name)),
  );
  const single = ['items', 'additionalProperties'].filter((keyword) => schema[keyword]);
  return [[holder, key], ...inside, ...single.flatMap((keyword) => placesIn(schema, keyword))];
}

const placesOf = ({ named, bodies }) =>
  [named, bodies].flatMap((holder) => Object.keys(holder).flatMap((key) => placesIn(holder, key)));

/** Takes the deepest `required` out of a schema, and gives a schema that says only that. */
function takeRequired(schema, depth) {
  const inner = Object.entries(schema.properties ?? {}).map(([name, one]) => [
    one,
    (it) => ({ properties: { [name]: it } }),
  ]);
  for (const keyword of ['items', 'additionalProperties'])
    if (schema[keyword]) inner.push([schema[keyword], (it) => ({ [keyword]: it })]);
  for (const [one, wrap] of depth > 0 ? inner : []) {
    const taken = takeRequired(one, depth - 1);
    if (taken) return wrap(taken);
  }
  const { required } = schema;
  delete schema.required;
  return required && { required, properties: { url: {}, id: {} } };
}

/** Each gives the schema that replaces the one it is given. */
const REWRITES = {
  extract(schema, state) {
    const name = `Part${Object.keys(state.named).length}`;
    state.named[name] = schema;
    return { $ref: name };
  },
  inline: (schema, state) => (schema.$ref ? structuredClone(state.named[schema.$ref]) : schema),
  wrap: (schema) => ({ allOf: [schema] }),
  split(schema, _, number) {
    if (!schema.properties) return schema;
    const { properties, required, example, ...rest } = schema;
    const entries = Object.entries(properties);
    const [first, second] = [entries.splice(number % (entries.length + 1)), entries].map(Object.fromEntries);
    return {
      allOf: [
        { ...rest, properties: first },
        { properties: second, required },
      ],
      example,
    };
  },
  refine(schema, _, number) {
    const child = takeRequired(schema, number % 4);
    return child ? { allOf: number % 2 ? [schema, child] : [child, schema] } : schema;
  },
  move(schema, state, number) {
    if (schema.$ref) state.homes[schema.$ref] = ['own', 'shared', 'root'][number % 3];
    return schema;
  },
  reformat(schema, state) {
    state.extension = state.extension === 'yaml' ? 'json' : 'yaml';
    return schema;
  },
};

function usedNames({ named, bodies }) {
  const refsIn = (holder, key) => placesIn(holder, key).flatMap(([one, at]) => one[at].$ref ?? []);
  const names = new Set(Object.keys(bodies).flatMap((key) => refsIn(bodies, key)));
  for (const name of names) for (const next of refsIn(named, name)) names.add(next);
  return names;
}

function filesOf(state, version) {
  const { named, bodies, homes, extension } = state;
  const uriOf = (name) =>
    ({ own: `${name}.${extension}`, shared: `shared.${extension}#/${name}` })[homes[name]] ??
    `openapi.${extension}#/components/schemas/${name}`;
  const content = (schema, example) => ({ 'application/json': { schema, example } });
  const post = {
    requestBody: { content: content(bodies.request, { ...PACKET, secret: 's' }) },
    responses: { 200: { description: 'Done', content: content(bodies.response, { ...PACKET, ID: 7 }) } },
  };
  const root = { openapi: version, info: { title: 'Seeds', version: '1' }, paths: { '/packets': { post } } };
  const values = { openapi: { ...root, components: { schemas: {} } }, shared: {} };
  for (const name of usedNames(state)) {
    const holder = { own: values, shared: values.shared }[homes[name]] ?? values.openapi.components.schemas;
    holder[name] = named[name];
  }
  const print = (value) => {
    const json = JSON.stringify(value, (key, one) => (key === '$ref' ? uriOf(one) : one), 2);
    return extension === 'json' ? json : stringify(JSON.parse(json));
  };
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [`${name}.${extension}`, print(value)]));
}

function rewritten(steps) {
  const state = start();
  for (const [name, place, number] of steps) {
    const places = placesOf(state);
    const [holder, key] = places[place % places.length];
    holder[key] = REWRITES[name](holder[key], state, number);
  }
  return state;
}

const step = fc.tuple(fc.constantFrom(...Object.keys(REWRITES)), fc.noBias(fc.nat(999)), fc.nat(11));
const steps = fc.array(step, { minLength: 1, maxLength: 12, size: 'max' });
const versions = fc.constantFrom('3.0.3', '3.1.0', '3.2.0');
const RUNS = { seed: 2030, numRuns: Number(process.env.PROPERTY_RUNS ?? 200) };
const alarms = (findings) =>
  findings.filter(({ severity, fixable }) => severity === 'error' || fixable).map(({ message }) => message);

test('a rewrite that keeps the meaning brings no error and no fix', async () => {
  await fc.assert(
    fc.asyncProperty(steps, versions, async (some, version) => {
      expect(alarms(await findingsOf(filesOf(rewritten(some), version)))).toEqual([]);
    }),
    RUNS,
  );
});

test('nor does it break a client', () => {
  // A refinement names two more properties, which a comparison rightly tells.
  const keepsNames = (some) => some.filter(([name]) => name !== 'refine');
  fc.assert(
    fc.property(steps.map(keepsNames), versions, (some, version) => {
      expect(alarms(diffOf(filesOf(start(), version), filesOf(rewritten(some), version)).findings)).toEqual([]);
    }),
    RUNS,
  );
});

test('nor does it hide a required name that is defined nowhere', async () => {
  await fc.assert(
    fc.asyncProperty(steps, versions, async (some, version) => {
      const files = Object.entries(filesOf(rewritten(some), version)).map(([path, text]) => [
        path,
        text.replace(/(- |^ +")width("?,?)$/gm, '$1depth$2'),
      ]);
      expect(alarms(await findingsOf(Object.fromEntries(files)))).toContain(
        "required properties must be defined; 'depth' is not defined",
      );
    }),
    RUNS,
  );
});
