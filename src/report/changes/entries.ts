import type { Change, ChangeRecord, Finding } from '../../finding.js';
import type { ChangeDetails } from '../../review/change-details.js';
import type { Review } from '../../review/conclude.js';

export const ENTRY_LEVELS = ['breaking', 'may-break', 'compatible', 'documentation'] as const;
/** What a change does to clients, whether or not it fails the run. */
export type EntryLevel = (typeof ENTRY_LEVELS)[number];

/** One change, be it a finding or not. The comment, the changelog and the HTML file are all made from these. */
export interface Entry extends ChangeDetails {
  readonly level: EntryLevel;
  readonly change: ChangeRecord;
  readonly file: string;
  readonly line: number;
  readonly finding: Finding | undefined;
}

function levelOf({ impact }: ChangeRecord, finding: Finding | undefined): EntryLevel {
  if (impact !== 'minor') return impact === 'major' ? 'breaking' : 'documentation';
  return finding?.rule.startsWith('breaking-') ? 'may-break' : 'compatible';
}

/** The changes of a review: its breaking findings, the silenced ones, and those that are only listed. */
export function entriesOf({ report, details }: Review): Entry[] {
  const entryOf = ({ change, file, line }: Finding | Change, finding?: Finding): Entry[] => {
    const known = change && details.get(change);
    return change && known ? [{ ...known, level: levelOf(change, finding), change, file, line, finding }] : [];
  };
  return [
    ...[...report.findings, ...report.silenced].flatMap((finding) => entryOf(finding, finding)),
    ...[...report.changes, ...report.documentation].flatMap((change) => entryOf(change)),
  ];
}

const WHOLE_OPERATIONS = ['spec', 'path', 'webhook', 'callback', 'operation'];

/** Whether an entry says that whole operations have come, gone or been deprecated. */
export function isAboutWholeOperations({ change: { action, target }, level }: Entry): boolean {
  return level !== 'documentation' && WHOLE_OPERATIONS.includes(target) && action !== 'changed';
}
