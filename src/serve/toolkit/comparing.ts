import { count } from '../../base/phrase.js';
import type { Settings } from '../../config/settings.js';
import { isBreaking } from '../../finding.js';
import { notesOf, overviewOf } from '../../report/changelog.js';
import { type Entry, entriesOf } from '../../report/changes/entries.js';
import type { Review } from '../../review/conclude.js';
import { contractPolicy, todayInUtc } from '../../review/local.js';
import { reviewContracts } from '../../review/review.js';
import type { Fields } from '../../source/value.js';
import { briefly, operationFields, pageRequest, paged } from './answers.js';
import { PAGING, type Paged, flag, list, specArgument, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import { projectSettings } from './policy.js';
import type { SpecArgument, Workspace } from './workspace.js';

/** The characters that the release notes may take of an answer. */
const ROOM_FOR_NOTES = 8000;

interface DiffArgs extends Paged {
  readonly base: SpecArgument;
  readonly revision: SpecArgument;
  readonly breaking_only?: boolean;
  readonly no_info?: boolean;
}

function isWanted({ level }: Entry, { breaking_only, no_info }: DiffArgs): boolean {
  if (breaking_only) return level === 'breaking';
  return !no_info || level === 'breaking' || level === 'may-break';
}

/** The changes as a changelog groups them, the gravest first. What does not fit is cut off at the end of a line. */
function releaseNotes(entries: readonly Entry[], args: DiffArgs): string {
  const [, ...sections] = notesOf(entries.filter((entry) => isWanted(entry, args)));
  const whole = [overviewOf(entries), ...sections].join('\n\n');
  if (whole.length <= ROOM_FOR_NOTES) return whole;
  return `${whole.slice(0, whole.lastIndexOf('\n', ROOM_FOR_NOTES))}\n\nThe rest is left out here. Page through 'changes', or run 'oas-guard changelog'.`;
}

function severityNotes({ breaking, rules, file }: Settings): string[] {
  if (breaking === 'error' && !rules.some(({ id }) => isBreaking({ rule: id }))) return [];
  return [`The severities are those that '${file}' sets, so a change with a rule may break clients at any of them.`];
}

function answerFor(review: Review, args: DiffArgs, notes: readonly string[]): Fields {
  const { report } = review;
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
  const entries = entriesOf(review);
  const request = pageRequest(args);
  const grouped = request.offset === 0 ? releaseNotes(entries, args) : undefined;
  const maxLength = request.maxLength - (grouped?.length ?? 0);
  const [changes, rest] = paged(listed, { ...request, maxLength }, [...notes, ...report.notes]);
  return {
    total_changes: listed.length,
    breaking_count: amount(listed, 'error'),
    warning_count: amount(listed, 'warning'),
    info_count: amount(listed, 'info'),
    release_notes: grouped,
    changes,
    summary: `${count(amount(all, 'error'), 'breaking change')}, ${report.findings.length - amount(all, 'error')} that may break, and ${compatible.length} compatible`,
    ...rest,
  };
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
    release_notes: text('On the first page: the changes in Markdown, grouped by tag and operation'),
    changes: list(
      'The gravest first, each with severity, message, file and line, and a breaking one with rule, hint and perhaps a witness',
    ),
    summary: text('The verdict in one line'),
  },
  async run(args) {
    const was = workspace.rootOf(await workspace.inputOf(args.base, 'base'));
    const is = workspace.rootOf(await workspace.inputOf(args.revision, 'revision'));
    const settings = projectSettings(workspace.files());
    return answerFor(reviewContracts(was, is, contractPolicy(settings), todayInUtc()), args, severityNotes(settings));
  },
});
