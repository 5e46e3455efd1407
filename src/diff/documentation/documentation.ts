import { pathPattern } from '../../model/templates.js';
import { operationsUsing } from '../../model/usage.js';
import { declaredVersion, versionKey } from '../../openapi/version.js';
import { type Node, child } from '../../source/node.js';
import { type Difference, differenceAt } from '../difference.js';
import type { Subject } from '../edits/subject.js';
import { type KeptOperation, operationSubject } from '../operations/operation-pair.js';
import type { Specs } from '../unknown.js';
import { type ReachingDifference, compareComponents } from './names.js';
import { compareTags } from './tags.js';
import { type EditedPart, TextComparison } from './texts.js';

const API: Subject = { type: 'info', name: 'info' };

/** A path parameter goes by its place, so its name is only documentation. */
function comparePathParameters({ was, is }: KeptOperation): Difference[] {
  const [old, now] = [was.route, is.route];
  if (now.kind !== 'path' || old.name === now.name || pathPattern(old.name) !== pathPattern(now.name)) return [];
  const namesIn = (path: string): string[] => [...path.matchAll(/\{([^{}]*)\}/g)].map(([, name = '']) => name);
  const news = namesIn(now.name);
  return namesIn(old.name).flatMap((before, index) => {
    const after = news[index] ?? before;
    const subject: Subject = { type: 'parameter', name: before, location: 'path' };
    const edit = { kind: 'name-changed', before, after, isUsedSchema: false } as const;
    return before === after ? [] : [{ ...differenceAt(now.at, subject, edit), old: old.at }];
  });
}

function compareOperationTexts({ before, after }: Specs, texts: TextComparison, { was, is }: KeptOperation): void {
  texts.compare(was.node, is.node, operationSubject(is));
  const [oldItem, item] = [before.resolve(was.route.at), after.resolve(is.route.at)];
  if (!oldItem || !item) return;
  const route: Subject = { type: is.route.kind, name: is.route.name };
  texts.compareFields(oldItem, item, route);
  texts.compare(child(oldItem, 'parameters'), child(item, 'parameters'), route);
}

function compareOpenApiVersions({ before, after }: Specs): Difference[] {
  const [old, now] = [before, after].map(({ root }) => ({
    ...child(root, versionKey(root.value) ?? ''),
    value: declaredVersion(root.value),
  }));
  if (!old || !now || old.value === now.value) return [];
  return [{ ...differenceAt(now, API, { kind: 'text', keyword: 'openapi', before: old, after: now }), old }];
}

/** The edits that leave the contract alone. `same` says whether two parts are written alike, with all that they refer to. */
export function compareDocumentation(
  specs: Specs,
  kept: readonly KeptOperation[],
  same: (was: Node, is: Node) => boolean,
): { differences: ReachingDifference[]; edited: ReadonlyMap<unknown, EditedPart> } {
  const { before, after } = specs;
  const texts = new TextComparison(specs, same);
  const [oldInfo, info] = [before.get(before.root, 'info'), after.get(after.root, 'info')];
  if (oldInfo && info) texts.compareFields(oldInfo, info, API);
  texts.compareFields(before.root, after.root, API);
  texts.compare(child(before.root, 'servers'), child(after.root, 'servers'), API);
  for (const operation of kept) compareOperationTexts(specs, texts, operation);
  const ofNames = [...compareOpenApiVersions(specs), ...kept.flatMap(comparePathParameters)];
  const ofTags = compareTags(specs, kept, texts);
  const ofComponents = compareComponents(specs, texts, same);
  const reaching = (difference: Difference): ReachingDifference => ({
    difference,
    operations: operationsUsing(after, difference.node),
  });
  return {
    differences: [...ofComponents, ...ofTags, ...[...ofNames, ...texts.differences].map(reaching)],
    edited: texts.edited,
  };
}
