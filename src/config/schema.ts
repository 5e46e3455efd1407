import type { Schema } from '@cfworker/json-schema';
import { NEW_SILENCE } from '../checks/ignore.js';
import { CHECKS } from '../checks/index.js';
import { OVERLAY_RULES } from '../checks/overlays.js';
import { PRESETS, type RuleInfo } from '../checks/rule.js';
import { BREAKING_RULES } from '../diff/rules.js';
import { SEVERITIES } from '../finding.js';

export const LEVELS = [...SEVERITIES, 'off'] as const;
export type RuleLevel = (typeof LEVELS)[number];

export const BUILT_IN_RULES: readonly RuleInfo[] = [
  ...CHECKS,
  NEW_SILENCE,
  ...Object.values(OVERLAY_RULES),
  ...BREAKING_RULES,
];

const text = (description: string, fallback?: string): Schema => ({
  description,
  type: 'string',
  minLength: 1,
  default: fallback,
});
const choice = (description: string, values: readonly string[], fallback?: string): Schema => ({
  description,
  enum: [...values],
  default: fallback,
});
const flag = (description: string, fallback: boolean): Schema => ({ description, type: 'boolean', default: fallback });
const oneOrMore = (description: string, item: Schema): Schema => ({
  description,
  if: { type: 'array' },
  then: { items: item, minItems: 1 },
  else: item,
});

const globs = (description: string): Schema =>
  oneOrMore(`${description} '!' excludes.`, { type: 'string', minLength: 1 });
const rules: Schema = {
  description: "A severity, or 'off', by rule id.",
  type: 'object',
  properties: Object.fromEntries(BUILT_IN_RULES.map(({ id, summary }) => [id, choice(summary, LEVELS)])),
  additionalProperties: { enum: [...LEVELS] },
};

export const OVERRIDE_KEYS = { files: globs('The files whose findings this applies to.'), rules };

export const UNSTABLE_KEYS = {
  paths: oneOrMore("Globs of paths, such as '/unstable/**'.", { type: 'string', pattern: '^[/*]' }),
  tags: oneOrMore('The names of tags.', { type: 'string', minLength: 1 }),
  extensions: {
    description:
      'By the name of an extension, the value that marks an operation, a path item, a parameter or a property.',
    type: 'object',
    additionalProperties: oneOrMore('The value.', { type: ['string', 'boolean', 'number'] }),
  } as Schema,
};

/** The one definition of the settings. It validates the file, the inputs and the flags, and owns the defaults. */
export const SETTING_KEYS = {
  $schema: text('The schema of this file, for editors.'),
  version: { description: 'The version of this format.', enum: [1] } as Schema,
  files: globs('Globs for root specs.'),
  scope: choice('Which findings count.', ['new', 'changed', 'all'], 'new'),
  'fail-on': choice('The lowest severity that fails.', [...SEVERITIES, 'never'], 'error'),
  'max-warnings': { description: 'Fail above this many warnings.', type: 'integer', minimum: 0 } as Schema,
  'annotate-on': choice('The lowest severity that is annotated.', [...SEVERITIES, 'never'], 'warning'),
  preset: {
    ...oneOrMore("Sets of rules. Each includes 'recommended'.", { enum: [...PRESETS] }),
    default: 'recommended',
  } as Schema,
  rules,
  overrides: {
    description: 'Severities for some files. A later entry wins.',
    type: 'array',
    items: { type: 'object', required: ['files', 'rules'], properties: OVERRIDE_KEYS, additionalProperties: false },
  } as Schema,
  overlays: {
    description: 'By the path of a spec, the overlays that are applied to it, in their order.',
    type: 'object',
    additionalProperties: oneOrMore('The path of an overlay.', { type: 'string', minLength: 1 }),
  } as Schema,
  ruleset: text("A Spectral-format file of the team's own rules."),
  'allow-functions': flag("In the action, run the ruleset's JavaScript as the base revision has it.", false),
  breaking: choice('The highest severity of a breaking change.', LEVELS, 'error'),
  baseline: {
    description:
      "The contract that clients hold: 'tag:GLOB', 'rev:REVISION', a folder or a file. Or one of those by the path of a spec.",
    if: { type: 'object' },
    then: { additionalProperties: { type: 'string', minLength: 1 } },
    else: oneOrMore("A baseline, or 'SPEC=BASELINE'.", { type: 'string', minLength: 1 }),
  } as Schema,
  unstable: {
    description: 'The parts of an API that promise nothing. A break passes if all that it reaches was one of them.',
    type: 'object',
    properties: UNSTABLE_KEYS,
    additionalProperties: false,
  } as Schema,
  versioning: choice(
    "With 'semver', 'info.version' must go up as the changes ask, and a major version lets the breaks pass.",
    ['off', 'semver'],
    'off',
  ),
  'deprecation-days': {
    description: "The days of notice, by its 'x-sunset', that what becomes deprecated must have.",
    type: 'integer',
    minimum: 0,
    maximum: 36500,
    default: 0,
  } as Schema,
  'approval-label': text(
    "The label that lets breaking changes pass, and what only the change's own settings would pass.",
    'breaking-change-approved',
  ),
  approval: choice(
    "Whether the label also covers later pushes ('sticky'), or only what was listed when it was given.",
    ['sticky', 'per-push'],
    'sticky',
  ),
  'new-silences': choice(
    "In the action, whether a new 'x-oas-guard-ignore' or acceptance needs the approval label.",
    ['allow', 'label'],
    'allow',
  ),
  comment: choice('When to write the summary comment.', ['auto', 'always', 'never'], 'auto'),
  suggest: flag('Post fixes as suggested changes.', true),
  'sarif-file': text('In the action, where to write a SARIF report.'),
  'html-file': text('In the action, where to write the report as one HTML file.'),
  'check-name': text('The name of the check run, which also keys the comment.', 'OpenAPI findings'),
};

export type SettingKey = keyof typeof SETTING_KEYS;

export const SETTINGS_SCHEMA: Schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'oas-guard settings',
  type: 'object',
  properties: SETTING_KEYS,
  additionalProperties: false,
};
