import Ajv from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { gravest, specOf } from '../../support/contracts.js';
import { diffOf } from '../../support/memory.js';
import { SCALARS, editedPairs, rewrittenPairs, slots } from '../../support/schema-arbitraries.js';

const RUNS = { seed: Number(process.env.SEED ?? 7), numRuns: Number(process.env.RUNS ?? 1000) };
const VALUES = [
  ...SCALARS,
  [],
  {},
  ...SCALARS.flatMap((value) => [
    [value],
    [value, value],
    [value, 'a'],
    { a: value },
    { b: value },
    { a: value, b: 1 },
    { a: 'a', b: value },
  ]),
];
const PROBES = [...VALUES, 'aab', 0.5, 1.5, 4];
const ajv = new Ajv({ strict: false, validateSchema: false });

/** The reports of a request that goes from `wide` to `narrow`, and of a response that goes the other way. */
const reportsOf = (wide, narrow, defs = {}) => [
  diffOf(specOf('request', wide, defs), specOf('request', narrow, defs)),
  diffOf(specOf('response', narrow, defs), specOf('response', wide, defs)),
];

/** No value can show an edit in or beside a part that allows none, such as one with `minLength: 3, maxLength: 1`. */
const hasEmptyPart = (schema) =>
  slots(schema).some((part) => !PROBES.some(ajv.compile(part)) && !part.properties && !part.items);

test('a lost value is reported, nearly every error has a witness, and an independent validator confirms each', () => {
  const seen = { losses: 0, errors: 0, proved: 0 };
  const property = fc.property(editedPairs, ([wide, narrow]) => {
    const [accepts, stillAccepts] = [ajv.compile(wide), ajv.compile(narrow)];
    const isLost = (value) => accepts(value) && !stillAccepts(value);
    const reports = reportsOf(wide, narrow);
    const findings = reports.flatMap((report) => report.findings);
    expect(findings.filter(({ witness }) => witness && !isLost(witness.value))).toEqual([]);
    const errors = hasEmptyPart(wide) ? [] : findings.filter(({ severity }) => severity === 'error');
    seen.errors += errors.length;
    seen.proved += errors.filter(({ witness }) => witness).length;
    // A client sends no property that its contract lacks.
    const declares = JSON.stringify(wide).includes('"properties"');
    if (!VALUES.some((value) => (declares || !/"[ab]":/.test(JSON.stringify(value))) && isLost(value))) return;
    seen.losses++;
    expect(reports.map(gravest)).not.toContain('none');
  });
  fc.assert(property, RUNS);
  expect(seen.losses).toBeGreaterThan(300);
  expect(seen.errors).toBeGreaterThan(800);
  expect(seen.proved / seen.errors).toBeGreaterThanOrEqual(0.95);
});

test('an edit that keeps the accepted values gives no error', () => {
  const property = fc.property(rewrittenPairs, ({ old, now, defs }) => {
    const [before, after] = [old, now].map((schema) => ajv.compile({ ...schema, components: { schemas: defs } }));
    expect(VALUES.filter((value) => before(value) !== after(value))).toEqual([]);
    const findings = [...reportsOf(old, now, defs), ...reportsOf(now, old, defs)].flatMap((report) => report.findings);
    expect(findings.filter(({ severity }) => severity === 'error')).toEqual([]);
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
});
