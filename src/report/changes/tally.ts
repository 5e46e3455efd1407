import { groupBy } from '../../base/collections.js';
import { count } from '../../base/phrase.js';
import type { ChangeRecord } from '../../finding.js';
import { type Entry, isAboutWholeOperations } from './entries.js';

/** What may become of an operation. A later one says more, so an operation that is deprecated and changed is deprecated. */
const STATES = ['changed', 'deprecated', 'added', 'removed'] as const;
type State = (typeof STATES)[number];

/** How many operations a change adds, changes, deprecates and removes. */
export type Tally = Readonly<Record<State, number>>;

function stateOf(entry: Entry): State {
  const { action } = entry.change;
  return isAboutWholeOperations(entry) && action !== 'renamed' ? action : 'changed';
}

export function tallyOf(entries: readonly Entry[]): Tally {
  const states = new Map<string, State>();
  for (const entry of entries.filter(({ level }) => level !== 'documentation')) {
    for (const { label } of entry.operations) {
      const key = `${entry.spec}\0${label}`;
      if (STATES.indexOf(stateOf(entry)) >= STATES.indexOf(states.get(key) ?? 'changed'))
        states.set(key, stateOf(entry));
    }
  }
  const amount = (state: State): number => [...states.values()].filter((one) => one === state).length;
  return {
    added: amount('added'),
    changed: amount('changed'),
    deprecated: amount('deprecated'),
    removed: amount('removed'),
  };
}

/** Such as "2 operations added, 5 changed, 1 removed". Empty if no operation is touched. */
export function tallyWords(tally: Tally): string {
  const parts = Object.entries(tally).filter(([, amount]) => amount > 0);
  return parts
    .map(([state, amount], index) => `${index === 0 ? count(amount, 'operation') : amount} ${state}`)
    .join(', ');
}

/** Only what its rule makes an error is called breaking. */
export function levelWords(entries: readonly Entry[]): string[] {
  const amount = (level: Entry['level']): number => entries.filter((entry) => entry.level === level).length;
  const [breaking, mayBreak] = [amount('breaking'), amount('may-break')];
  return [
    ...(breaking > 0 ? [count(breaking, 'breaking change')] : []),
    ...(mayBreak > 0 ? [`${count(mayBreak, 'change')} that may break clients`] : []),
  ];
}

/** What a target is called, in the plural. */
function pluralOf(target: ChangeRecord['target']): string {
  if (target === 'security') return 'security requirements';
  return `${target.replace('-', ' ').replace(/y$/, 'ie')}s`;
}

function kindWords({ action, target, keyword }: ChangeRecord, amount: number): string {
  if (action === 'changed' && keyword !== undefined) return `${count(amount, 'change')} of '${keyword}'`;
  return `${count(amount, target.replace('-', ' '), pluralOf(target))} ${action}`;
}

/** The kinds of change among the entries, the most frequent first, such as "63 responses removed". */
export function kindsOf(entries: readonly Entry[]): string[] {
  // A path that goes counts as its operations, as it does in the tally.
  const records = entries.flatMap(({ change, operations }): ChangeRecord[] =>
    change.target === 'path' && change.keyword === undefined
      ? operations.map(() => ({ ...change, target: 'operation' }))
      : [change],
  );
  const groups = [...groupBy(records, (change) => kindWords(change, 2)).values()].sort((a, b) => b.length - a.length);
  return groups.flatMap((group) => (group[0] ? [kindWords(group[0], group.length)] : []));
}
