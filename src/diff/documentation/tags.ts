import { groupBy } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, child } from '../../source/node.js';
import { own, strings } from '../../source/value.js';
import { type Difference, differenceAt } from '../difference.js';
import type { Edit, Gain } from '../edits/kinds.js';
import { markAt } from '../operations/fields.js';
import { type KeptOperation, operationSubject } from '../operations/operation-pair.js';
import { evidentRenames } from '../renames.js';
import type { Specs } from '../unknown.js';
import type { ReachingDifference } from './names.js';
import type { TextComparison } from './texts.js';

type Declared = ReadonlyMap<string, Node>;

const tagsOf = ({ node }: KeptOperation['was']): string[] => strings(node.value.tags);

function declaredIn(spec: Spec): Declared {
  return new Map(
    spec.items(spec.root, 'tags').flatMap((tag) => strings(own(tag.value, 'name')).map((name) => [name, tag])),
  );
}

/** The tags whose operations, two at least, have all and alone gone to one new tag. */
function renamesByUse(
  kept: readonly KeptOperation[],
  gone: readonly string[],
  come: readonly string[],
): [string, string][] {
  const usersOf = (side: 'was' | 'is'): Map<string, { index: number }[]> =>
    groupBy(
      kept.flatMap((one, index) => tagsOf(one[side]).map((tag) => ({ tag, index }))),
      ({ tag }) => tag,
    );
  const [olds, news] = [usersOf('was'), usersOf('is')];
  const keyOf = (users: readonly { index: number }[] = []): string => users.map(({ index }) => index).join();
  const byUsers = groupBy(come, (tag) => keyOf(news.get(tag)));
  return [...groupBy(gone, (tag) => keyOf(olds.get(tag)))].flatMap(([users, [old, otherOld]]): [string, string][] => {
    const [now, otherNew] = byUsers.get(users) ?? [];
    const isEvident = users.includes(',') && otherOld === undefined && otherNew === undefined;
    return isEvident && old !== undefined && now !== undefined ? [[old, now]] : [];
  });
}

/** A tag counts whether the document declares it or only its operations name it. */
function renamedTags(kept: readonly KeptOperation[], olds: Declared, news: Declared): Map<string, string> {
  const before = new Set([...olds.keys(), ...kept.flatMap(({ was }) => tagsOf(was))]);
  const after = new Set([...news.keys(), ...kept.flatMap(({ is }) => tagsOf(is))]);
  const [gone, come] = [[...before].filter((tag) => !after.has(tag)), [...after].filter((tag) => !before.has(tag))];
  if (gone.length === 0 || come.length === 0) return new Map();
  const byUse = new Map(renamesByUse(kept, gone, come));
  const taken = new Set(byUse.values());
  const descriptionOf = (name: string): string | undefined =>
    strings(own((olds.get(name) ?? news.get(name))?.value, 'description'))[0];
  const byName = evidentRenames(
    gone.filter((tag) => !byUse.has(tag)),
    come.filter((tag) => !taken.has(tag)),
    (name) => ({ name, kind: 'tag', description: descriptionOf(name) }),
  );
  return new Map([...byUse, ...byName]);
}

/** What only follows from a renamed tag is told with that. */
function compareOperationTags({ was, is }: KeptOperation, renames: ReadonlyMap<string, string>): ReachingDifference[] {
  const [before, after] = [tagsOf(was), tagsOf(is)];
  if (before.map((tag) => renames.get(tag) ?? tag).join('\n') === after.join('\n')) return [];
  const difference = differenceAt(markAt(is, 'tags'), operationSubject(is), { kind: 'operation-tags', before, after });
  return [{ difference: { ...difference, old: markAt(was, 'tags') }, operations: [is.label] }];
}

/** The tags that the document or an operation has gained, lost or renamed. The texts of those that stay go to `texts`. */
export function compareTags(specs: Specs, kept: readonly KeptOperation[], texts: TextComparison): ReachingDifference[] {
  const [olds, news] = [declaredIn(specs.before), declaredIn(specs.after)];
  const renames = renamedTags(kept, olds, news);
  const { root } = specs.after;
  const list = root.value.tags === undefined ? root : child(root, 'tags');
  const about = (name: string, at: Node | undefined, edit: Edit): Difference => ({
    ...differenceAt(at ?? list, { type: 'tag', name }, edit),
    old: olds.get(name),
  });
  const renamed = ([before, after]: [string, string]): ReachingDifference => {
    const users = kept.filter(({ was, is }) => tagsOf(was).includes(before) && tagsOf(is).includes(after));
    const isFirstTag = users.some(({ was }) => tagsOf(was)[0] === before);
    const at = news.get(after) ?? (users[0] && markAt(users[0].is, 'tags'));
    const edit: Edit = { kind: 'name-changed', before, after, isUsedSchema: false, isFirstTag };
    return { difference: about(before, at, edit), operations: users.map(({ is }) => is.label) };
  };
  const listed = (name: string, gain: Gain): ReachingDifference => ({
    difference: about(name, news.get(name), { kind: 'name', gain, isUsedSchema: false }),
    operations: [],
  });
  for (const [name, old] of olds) {
    const now = news.get(renames.get(name) ?? name);
    if (now) texts.compareFields(old, now, { type: 'tag', name: renames.get(name) ?? name });
  }
  const newNames = new Set(renames.values());
  return [
    ...[...renames].map(renamed),
    ...[...olds.keys()].filter((name) => !news.has(name) && !renames.has(name)).map((name) => listed(name, 'lost')),
    ...[...news.keys()].filter((name) => !olds.has(name) && !newNames.has(name)).map((name) => listed(name, 'gained')),
    ...kept.flatMap((operation) => compareOperationTags(operation, renames)),
  ];
}
