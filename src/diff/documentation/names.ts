import { operationsUsing } from '../../model/usage.js';
import type { Node } from '../../source/node.js';
import { canonical, own, strings } from '../../source/value.js';
import { type Difference, differenceAt } from '../difference.js';
import type { Edit } from '../edits/kinds.js';
import type { Subject } from '../edits/subject.js';
import { pairedByKey, pairedBySpelling } from '../renames.js';
import type { Specs } from '../unknown.js';
import type { TextComparison } from './texts.js';

/** A difference with the labels of the operations that it reaches. */
export interface ReachingDifference {
  readonly difference: Difference;
  readonly operations: readonly string[];
}

/** The sections of `components` whose names are compared, each with what one of its entries is called. */
const SECTIONS = {
  schemas: 'schema',
  parameters: 'shared parameter',
  responses: 'shared response',
  requestBodies: 'shared request body',
  headers: 'shared header',
  securitySchemes: 'security scheme',
};

/** The entries of a map or a list by name, in both revisions. */
type Entries = Readonly<Record<'olds' | 'news', ReadonlyMap<string, Node>>>;

const namesMissingFrom = (other: ReadonlyMap<string, Node>, entries: ReadonlyMap<string, Node>): string[] =>
  [...entries.keys()].filter((name) => !other.has(name));

/** Whether two components are of one type, and share half of the properties of the one that has fewer. */
function areRelated(old: unknown, now: unknown): boolean {
  const [olds = [], news = []] = [old, now].map((value) => Object.keys(own(value, 'properties') ?? {}));
  const shared = olds.filter((name) => news.includes(name));
  const [oldType, type] = [old, now].map((value) => strings(own(value, 'type'))[0]);
  return (oldType ?? type) === (type ?? oldType) && shared.length * 2 >= Math.min(olds.length, news.length);
}

/**
 * A component is renamed if the refs to it all lead to one related new one now, or if a new one says the same. `texts`
 * must have compared the operations, which is how it knows where the refs lead.
 */
function renamedComponents(
  texts: TextComparison,
  { olds, news }: Entries,
  same: (was: Node, is: Node) => boolean,
): Map<string, string> {
  const [gone, come] = [namesMissingFrom(news, olds), namesMissingFrom(olds, news)];
  const nameByValue = new Map(come.map((name) => [news.get(name)?.value, name]));
  const renames = new Map<string, string>();
  for (const name of gone) {
    const [successor, other] = texts.successors.get(olds.get(name)?.value) ?? [];
    const newName = other === undefined ? nameByValue.get(successor) : undefined;
    if (newName !== undefined && areRelated(olds.get(name)?.value, successor)) renames.set(name, newName);
  }
  // Two components that refer to each other may both be renamed, so the targets of their refs are left out here.
  const outline = (name: string): string =>
    canonical((olds.get(name) ?? news.get(name))?.value).replace(/"\$ref":"[^"]*"/g, '');
  const taken = new Set(renames.values());
  const [leftOlds, leftNews] = [gone.filter((name) => !renames.has(name)), come.filter((name) => !taken.has(name))];
  const bySpelling = pairedBySpelling(leftOlds, leftNews, (name) => ({ name }));
  const isAlike = ([old, now]: [string, string]): boolean => same(olds.get(old) as Node, news.get(now) as Node);
  return new Map([...[...pairedByKey(leftOlds, leftNews, outline)].filter(isAlike), ...bySpelling, ...renames]);
}

function compareSection(
  specs: Specs,
  texts: TextComparison,
  section: keyof typeof SECTIONS,
  same: (was: Node, is: Node) => boolean,
): ReachingDifference[] {
  const { before, after } = specs;
  const [oldMap, map] = [before.section(section), after.section(section)];
  if (!oldMap || !map) return [];
  const [olds, news] = [before.members(oldMap), after.members(map)];
  const renames = renamedComponents(texts, { olds, news }, same);
  return [...olds].flatMap(([name, old]): ReachingDifference[] => {
    const subject: Subject = { type: 'component', name, location: SECTIONS[section] };
    const now = news.get(renames.get(name) ?? name);
    if (now) texts.compare(old, now, subject);
    // Apart from schemas, which become types, a component that goes is only a matter of how the spec is written.
    if (news.has(name) || (!now && section !== 'schemas')) return [];
    const operations = operationsUsing(before, before.resolve(old) ?? old);
    const isUsedSchema = section === 'schemas' && operations.length > 0;
    const edit: Edit = now
      ? { kind: 'name-changed', before: name, after: String(now.key), isUsedSchema }
      : { kind: 'name', gain: 'lost', isUsedSchema };
    const node = now ?? (map.value === undefined ? after.root : map);
    return [{ difference: { ...differenceAt(node, subject, edit), old }, operations }];
  });
}

/** The components that were renamed, and the schemas that were removed. The texts of those that stay go to `texts`. */
export function compareComponents(
  specs: Specs,
  texts: TextComparison,
  same: (was: Node, is: Node) => boolean,
): ReachingDifference[] {
  return (Object.keys(SECTIONS) as (keyof typeof SECTIONS)[]).flatMap((section) =>
    compareSection(specs, texts, section, same),
  );
}
