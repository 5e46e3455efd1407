import { count } from '../../base/phrase.js';
import { isBreaking } from '../../finding.js';
import { discoveryOf } from '../../review/discovery/discover.js';
import { contractPolicy, todayInUtc } from '../../review/local.js';
import { reviewContracts, reviewSpecs } from '../../review/review.js';
import { FINDINGS, briefly, errorsAndWarnings, pageRequest, paged, operationFields } from './answers.js';
import { PAGING, type Paged, SPEC, type WithSpec, flag, list, specArgument, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import { policyWithoutCode, projectSettings } from './policy.js';
import type { SpecArgument, Workspace } from './workspace.js';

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

interface DiffArgs extends Paged {
  readonly base: SpecArgument;
  readonly revision: SpecArgument;
  readonly breaking_only?: boolean;
  readonly no_info?: boolean;
}

export const diffTool = (workspace: Workspace): Declaration<DiffArgs> => ({
  name: 'diff',
  title: 'Find breaking changes',
  description:
    'Compares two revisions of an OpenAPI description, and says which changes break clients, often with a payload that proves it. Call it before you push a change to a spec.',
  input: {
    base: specArgument('The old revision'),
    revision: specArgument('The new revision'),
    breaking_only: flag('List only the changes that break clients'),
    no_info: flag('Leave out the compatible changes'),
    ...PAGING,
  },
  required: ['base', 'revision'],
  output: {
    total_changes: whole('The changes that are listed, on all pages'),
    breaking_count: whole('Those that break clients, whose severity is error'),
    warning_count: whole('Those that may'),
    info_count: whole('The compatible ones'),
    changes: list(
      'The gravest first, each with severity, message, file and line, and a breaking one with rule, hint and perhaps a witness',
    ),
    summary: text('The verdict in one line'),
  },
  async run(args) {
    const was = workspace.rootOf(await workspace.inputOf(args.base, 'base'));
    const is = workspace.rootOf(await workspace.inputOf(args.revision, 'revision'));
    const settings = projectSettings(workspace.files());
    const { report } = reviewContracts(was, is, contractPolicy(settings), todayInUtc());
    const isAdjusted = settings.breaking !== 'error' || settings.rules.some(({ id }) => isBreaking({ rule: id }));
    const notes = isAdjusted
      ? [
          `The severities are those that '${settings.file}' sets, so a change with a rule may break clients at any of them.`,
        ]
      : [];
    const compatible = report.changes.map(({ operations, ...change }) => ({
      severity: 'info' as const,
      ...change,
      ...operationFields(operations),
    }));
    const isHidden = { error: false, warning: args.breaking_only, info: args.breaking_only || args.no_info };
    const all = [...briefly(report.findings), ...compatible];
    const listed = all.filter(({ severity }) => !isHidden[severity]);
    const amount = (changes: typeof all, wanted: string): number =>
      changes.filter(({ severity }) => severity === wanted).length;
    const [changes, rest] = paged(listed, pageRequest(args), [...notes, ...report.notes]);
    return {
      total_changes: listed.length,
      breaking_count: amount(listed, 'error'),
      warning_count: amount(listed, 'warning'),
      info_count: amount(listed, 'info'),
      changes,
      summary: `${count(amount(all, 'error'), 'breaking change')}, ${report.findings.length - amount(all, 'error')} that may break, and ${compatible.length} compatible`,
      ...rest,
    };
  },
});
