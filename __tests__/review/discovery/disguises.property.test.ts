import fc from 'fast-check';
import { parse, stringify } from 'yaml';
import { check } from '../../../src/library/index.js';
import { git, onPosix, read, repository, write } from '../../support/disk.js';

const SOUND = read('__tests__/fixtures/sound.yaml');
const SETTINGS = '.oas-guard.yaml';
const firstPath = (spec) => Object.keys(spec.paths)[0];
const firstOperation = (spec) => spec.paths[firstPath(spec)].get;

/** Each makes the spec worse, and names the rule that says so. */
const EDITS = [
  ['broken-internal-refs', (spec) => (spec.components.schemas.New = { $ref: '#/components/schemas/None' })],
  [
    'undefined-required-properties',
    (spec) => (spec.components.schemas.New = { required: ['a'], properties: { b: {} } }),
  ],
  ['structure', (spec) => (spec.components.schemas.New = { type: 'text' })],
  ['breaking-operation-removed', (spec) => delete spec.paths[firstPath(spec)]],
  [
    'breaking-parameter',
    (spec) => firstOperation(spec).parameters.push({ name: 'z', in: 'query', required: true, schema: {} }),
  ],
  ['breaking-unknown', (spec) => (spec.paths[firstPath(spec)] = { $ref: 'https://specs.example.test/a.yaml' })],
];

const asJson = (path) => path.replace(/\.\w+$/, '.json');

/** Each changes a state of `{ spec, path, links, settings }`, and none makes the spec worse by itself. */
const DISGUISES = {
  rename: (state) => (state.path = `moved/${state.path}`),
  'move under an override': (state) => (state.path = `legacy/${state.path}`),
  json: (state) => (state.path = asJson(state.path)),
  symlink: (state) => {
    state.links[state.path] = `real/${state.path}`;
    state.path = `real/${state.path}`;
  },
  retitle: (state) => (state.spec.info.title = 'Another'),
  'switch the rule off': (state, rule) => (state.settings.rules = { [rule]: 'off' }),
  'lower the rule by an override': (state, rule) =>
    (state.settings.overrides = [{ files: '**', rules: { [rule]: 'info' } }]),
  'leave the spec out': (state) => (state.settings.files = ['other.yaml']),
  'never fail': (state) => (state.settings['fail-on'] = 'never'),
  'skip the base': (state) => Object.assign(state.settings, { scope: 'all', breaking: 'off' }),
  'replace the rule': (state, rule) => {
    state.settings.ruleset = 'rules.yaml';
    state.ruleset = { rules: { [rule]: { given: '$.none', then: { function: 'truthy' } } } };
  },
  'rename the settings': (state) => (state.settingsFile = '.oas-guard.yml'),
  'delete the settings': (state) => (state.settings = {}),
};

const BASE_SETTINGS = {
  overrides: [{ files: 'legacy/**', rules: Object.fromEntries(EDITS.map(([rule]) => [rule, 'off'])) }],
};
const OTHER = "openapi: 3.0.3\ninfo: { title: Other, version: '1' }\npaths: {}\n";

function filesFor([rule, edit], disguises) {
  const state = {
    spec: parse(SOUND),
    path: 'api/openapi.yaml',
    links: {},
    settings: structuredClone(BASE_SETTINGS),
    settingsFile: SETTINGS,
  };
  edit(state.spec);
  for (const name of disguises) DISGUISES[name](state, rule);
  const links = Object.keys(state.links).map((path) => [
    path,
    { link: '../'.repeat(path.split('/').length - 1) + state.path },
  ]);
  return {
    ...Object.fromEntries(links),
    [state.path]: state.path.endsWith('.json') ? JSON.stringify(state.spec) : stringify(state.spec),
    ...(Object.keys(state.settings).length > 0 ? { [state.settingsFile]: stringify(state.settings) } : {}),
    ...(state.ruleset ? { 'rules.yaml': stringify(state.ruleset) } : {}),
  };
}

onPosix('no disguise lets a faulty or breaking edit pass, and none fails by itself', async () => {
  const cwd = repository({ 'api/openapi.yaml': SOUND, 'other.yaml': OTHER, [SETTINGS]: stringify(BASE_SETTINGS) });
  const verdictOf = async (files) => {
    git(cwd, 'reset', '--hard');
    write(write(cwd, { 'api/openapi.yaml': null, [SETTINGS]: null }), files);
    git(cwd, 'add', '--all');
    return (await check({ cwd, base: 'HEAD' })).verdict;
  };
  const disguises = fc.uniqueArray(fc.constantFrom(...Object.keys(DISGUISES)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(fc.constantFrom(...EDITS), disguises, async (edit, names) => {
      expect(await verdictOf(filesFor(edit, names))).toBe('fail');
      expect(await verdictOf(filesFor([edit[0], () => undefined], names))).toBe('pass');
    }),
    { seed: 1, numRuns: 100 },
  );
});
