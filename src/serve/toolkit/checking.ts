import { discoveryOf } from '../../review/discovery/discover.js';
import { reviewSpecs } from '../../review/review.js';
import { FINDINGS, errorsAndWarnings } from './answers.js';
import { PAGING, type Paged, SPEC, type WithSpec, flag, list, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import { policyWithoutCode, projectSettings } from './policy.js';
import type { Workspace } from './workspace.js';

type ValidateArgs = WithSpec & Paged & { readonly strict?: boolean; readonly no_warnings?: boolean };

export const validateTool = (workspace: Workspace): Declaration<ValidateArgs> => ({
  name: 'validate',
  title: 'Check a spec',
  description:
    "Finds the faults of an OpenAPI description by the project's own settings, as its pull request check does: broken refs, undefined required properties, invalid structure, wrong examples. Call it after each edit. For breaking changes, use diff.",
  input: {
    spec: SPEC,
    strict: flag('Also apply the rules of style'),
    no_warnings: flag('List only errors'),
    ...PAGING,
  },
  required: ['spec'],
  output: {
    valid: flag("There is no error, and nothing else that the project's settings fail on"),
    version: text('The OpenAPI version, if the spec says it'),
    error_count: whole('On all pages'),
    warning_count: whole('On all pages'),
    errors: list(`The errors, ${FINDINGS}`),
    warnings: list('The warnings, and after them the findings of severity info'),
  },
  async run(args) {
    const root = workspace.rootOf(await workspace.inputOf(args.spec));
    const files = workspace.files();
    const settings = projectSettings(files);
    const presets = args.strict ? [...settings.presets, 'strict' as const] : settings.presets;
    const { policy, notes } = await policyWithoutCode({ ...settings, presets }, files);
    const { report } = await reviewSpecs(discoveryOf([root]), policy);
    const listed = report.findings.filter(({ severity }) => severity === 'error' || !args.no_warnings);
    return {
      valid: report.verdict === 'pass' && report.counts.error === 0,
      version: report.specs[0]?.openapi ?? undefined,
      error_count: report.counts.error,
      warning_count: report.counts.warning,
      ...errorsAndWarnings(listed, args, [...notes, ...report.notes]),
    };
  },
});
