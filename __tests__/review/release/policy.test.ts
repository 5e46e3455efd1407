import { revisions } from '../../support/contracts.js';
import { diffOf, doc } from '../../support/memory.js';

const told = (text, values) =>
  diffOf(...revisions(text), values).findings.map(({ rule, severity, passedBy }) => passedBy ?? `${severity} ${rule}`);
const paths = (text, rest = '') => doc(`paths: { ${text} }\n${rest}`);
const body = (schema) => `requestBody: { content: { application/json: { schema: { ${schema} } } } }`;
const LIMIT = 'parameters: [{ name: n, in: query, schema: { maximum: <9|5> } }]';
const NARROWED = ['error breaking-request-schema'];

describe('unstable parts', () => {
  const unstable = { paths: ['/unstable/**'], tags: ['beta'], extensions: { 'x-internal': true } };
  const SHARED = "$ref: '#/components/schemas/A'";
  const shared = (second) =>
    paths(
      `/unstable/a: { put: { ${body(SHARED)} } }, ${second}: { put: { ${body(SHARED)} } }`,
      'components: { schemas: { A: { maximum: <9|5> } } }',
    );

  test.each([
    ['a path', paths(`'/unstable/a/{id}': { get: { ${LIMIT} } }`), ['unstable']],
    ['another path', paths(`/unstables: { get: { ${LIMIT} } }`), NARROWED],
    ['a tag', paths('</a: { get: { tags: [x, beta] } }|>'), ['unstable']],
    ['an operation', paths(`/a: { get: { x-internal: true, ${LIMIT} } }`), ['unstable']],
    ['another value', paths(`/a: { get: { x-internal: false, ${LIMIT} } }`), NARROWED],
    ['a path item', paths(`/a: { x-internal: true, get: { ${LIMIT} } }`), ['unstable']],
    ['a parameter', paths(`/a: { get: { ${LIMIT.replace('name', 'x-internal: true, name')} } }`), ['unstable']],
    [
      'the parameter that takes its place in the list',
      paths(
        '/a: { get: { parameters: [<{ name: m, in: query, x-internal: true, schema: {} }, |>{ name: n, in: query, schema: { type: integer<|, maximum: 5> } }] } }',
      ),
      ['unstable', ...NARROWED],
    ],
    [
      'a property',
      paths(`/a: { put: { ${body('properties: { a: { x-internal: true, type: integer<|, maximum: 5> } }')} } }`),
      ['unstable'],
    ],
    [
      'one that becomes required',
      paths(`/a: { put: { ${body('properties: { a: { x-internal: true } }<|, required: [a]>')} } }`),
      NARROWED,
    ],
    ['a schema of unstable operations', shared('/unstable/b'), ['unstable']],
    ['a schema that a stable one shares', shared('/b'), NARROWED],
    [
      'a mark and a break in one step',
      paths(`/a: { get: { <|x-internal: true, >${LIMIT} } }`),
      ['error breaking-lifecycle', ...NARROWED],
    ],
    [
      'a mark on a parameter that moves',
      paths(
        '/a: { parameters: [{ name: q, in: query }], get: { <|parameters: [{ name: q, in: query, x-internal: true }]> } }',
      ),
      ['error breaking-lifecycle'],
    ],
    [
      'a mark on a property that moves',
      paths(`/a: { put: { ${body('<properties: { a: {} }|allOf: [{ properties: { a: { x-internal: true } } }]>')} } }`),
      ['error breaking-lifecycle'],
    ],
    [
      'a new marked property with the name of another',
      paths(`/a: { put: { ${body('properties: { a: {}<|, b: { properties: { a: { x-internal: true } } }> }')} } }`),
      [],
    ],
    [
      'a marked property that a stable operation refers into',
      paths(
        `/a: { put: { ${body("$ref: '#/components/schemas/A/properties/a'")} } }`,
        'components: { schemas: { A: { properties: { a: { x-internal: true, maximum: <9|5> } } } } }',
      ),
      NARROWED,
    ],
    ['a new tag', paths('/a: { get: { tags: [a<|, beta>] } }'), ['error breaking-lifecycle']],
    [
      'a newly marked property',
      paths(`/a: { put: { ${body('properties: { a: { type: string<|, x-internal: true> } }')} } }`),
      ['error breaking-lifecycle'],
    ],
    ['what is new and marked', paths('/a: { get: {} }<|, /b: { get: { x-internal: true } }>'), []],
    ['what becomes stable', paths('/a: { get: { <x-internal: true|> } }'), []],
  ])('%s', (_, text, expected) => expect(told(text, { unstable })).toEqual(expected));

  test('a break there is minor, and passes whatever fails', () => {
    const report = diffOf(...revisions(shared('/unstable/b')), { unstable, 'fail-on': 'info' });
    expect(report).toMatchObject({ verdict: 'pass', findings: [{ severity: 'info', change: { impact: 'minor' } }] });
  });

  test.each([
    [`/v1/unstable/a: { get: { ${LIMIT} } }`, 'unstable: { paths: ["/v1/unstable/**"] }'],
    [`/a: { get: { x-beta: true, ${LIMIT} } }`, 'unstable: { extensions: { x-beta: true } }'],
  ])('what only looks so gets the setting in its hint: %s', (text, setting) => {
    expect(diffOf(...revisions(paths(text))).findings).toMatchObject([
      { severity: 'error', hint: expect.stringContaining(setting) },
    ]);
  });
});

describe('versions', () => {
  const EDITS = { major: LIMIT, minor: 'parameters: [<|{ name: n, in: query }>]', patch: 'summary: <a|b>', none: '' };
  const api = (versions, impact) =>
    doc(`info: { title: A, version: ${versions} }\npaths: { /a: { get: { ${EDITS[impact]} } } }`);

  test.each([
    ['1.4.2', 'major', '2.0.0'],
    ['1.4.2', 'minor', '1.5.0'],
    ['1.4.2', 'patch', '1.4.3'],
    ['1.4.2', 'none', '1.4.2'],
    ['0.4.2', 'major', '0.5.0'],
    ['0.4.2', 'minor', '0.4.3'],
    ['v1.4.2', 'major', 'v2.0.0'],
    ['1.10', 'minor', '1.11.0'],
    ['2.0.0-rc.1', 'major', '2.0.0'],
    ['2030-01-15', 'major', undefined],
  ])('after %s, a %s change leads to %s', (from, impact, next) => {
    const { specs, findings } = diffOf(...revisions(api(from, impact)));
    expect(specs[0].apiVersion).toEqual({ from, to: from, impact, next });
    expect(findings.map(({ rule }) => rule)).not.toContain('version-bump');
  });

  const BUMP = 'error version-bump';
  test.each([
    ['<1.4.2|2.0.0>', 'major', ['version']],
    ['<1.4.2|3.1.0-beta>', 'major', ['version']],
    ['<2.0.0-rc.1|2.0.0-rc.2>', 'major', ['version']],
    ['<0.4.2|0.5.0>', 'major', ['version']],
    ['<1.4.2|1.5.0>', 'major', [BUMP, ...NARROWED]],
    ['<0.4.2|0.4.3>', 'major', [BUMP, ...NARROWED]],
    ['<1.9|1.10>', 'minor', []],
    ['<1.4.2|1.4.3>', 'minor', [BUMP]],
    ['1.4.2', 'patch', []],
    ['<1.4.2|1.4.1>', 'none', [BUMP]],
    ['<2030-01-15|2031-01-15>', 'major', [BUMP, ...NARROWED]],
    ['<1.4.2|2030.10>', 'major', [BUMP, ...NARROWED]],
    ['2030-01-15', 'patch', []],
    ['<2030-01-15|1.0.0>', 'major', NARROWED],
  ])('with semver, %s for a %s change', (versions, impact, expected) => {
    expect(told(api(versions, impact), { versioning: 'semver' })).toEqual(expected);
  });

  test('without it, a major version passes nothing', () => {
    expect(told(api('<1.4.2|2.0.0>', 'major'))).toEqual(NARROWED);
  });
});

describe('notice, with 90 days from 2030-06-15', () => {
  const SHORT = ['error deprecation-notice'];
  test.each([
    ['/a: { get: { <|deprecated: true, x-sunset: 2030-09-13> } }', []],
    ['/a: { get: { <|deprecated: true, x-sunset: 2030-09-12> } }', SHORT],
    ['/a: { get: { <|deprecated: true> } }', SHORT],
    ['/a: { get: { deprecated: true, x-sunset: 2030-07-01, summary: <a|b> } }', []],
    ['/a: { get: { deprecated: true<|, x-sunset: 2030-07-01> } }', SHORT],
    ['/a: { get: { parameters: [{ name: n, in: query<|, deprecated: true> }] } }', SHORT],
    [`/a: { put: { ${body('properties: { a: { type: string<|, deprecated: true> } }')} } }`, SHORT],
    [`/a: { put: { ${body('<properties: { a: {} }|allOf: [{ properties: { a: { deprecated: true } } }]>')} } }`, SHORT],
    ['/a: { get: { x-stability-level: alpha<|, deprecated: true> } }', []],
  ])('%s', (text, expected) => {
    expect(told(paths(text), { 'deprecation-days': 90 })).toEqual(expected);
    expect(told(paths(text))).toEqual([]);
  });
});
