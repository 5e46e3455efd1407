import { getOrInsert } from '../../base/collections.js';
import type { Spec } from '../../openapi/spec.js';
import { type Node, type ObjectNode, child, children, holdsObject } from '../../source/node.js';
import { asText, canonical, isList, isRef, own, strings } from '../../source/value.js';
import { type Difference, differenceAt } from '../difference.js';
import { REQUEST_BODY, type Subject, schemaSubject } from '../edits/subject.js';
import { pairedByKey } from '../renames.js';
import type { Specs } from '../unknown.js';

/** The fields that only describe the object that has them. */
const TEXT_FIELDS = ['summary', 'title', 'description', 'externalDocs', 'x-codeSamples', 'x-code-samples'];
/** Each version keeps examples in other places, so they are compared only within one. */
const EXAMPLE_FIELDS = ['example', 'examples'];
const INFO_FIELDS = ['version', 'termsOfService', 'contact', 'license'];

/** An old and a new node for one part, and the nearest thing around it that has a name. */
interface PartPair {
  readonly was: Node;
  readonly is: Node;
  readonly around: Subject;
}

/** An object that both revisions have, and that is edited or leads to an edit. */
export interface EditedPart {
  readonly was: Node;
  readonly is: Node;
  readonly subject: Subject;
}

/** What an item of a list is known by in both revisions: its name, its URL, its ref, or else all that it says. */
function itemKey(spec: Spec, item: Node): string {
  const value = spec.resolve(item)?.value;
  const names = strings(['name', 'in', 'url'].map((key) => own(value, key)));
  return names.length > 0 ? names.join(' ') : canonical(item.value);
}

/** A branch that is written out and was edited still has its type and its properties. */
const shapeKey = ({ value }: Node): string =>
  canonical([
    own(value, 'type'),
    own(value, 'const'),
    own(value, 'enum'),
    Object.keys(own(value, 'properties') ?? {}).sort(),
  ]);

/** Finds the edits of descriptions, summaries and examples, by walking two parts side by side through their refs. */
export class TextComparison {
  readonly differences: Difference[] = [];
  /** For each old target of a ref, the new ones that the same ref leads to now. A renamed component shows here. */
  readonly successors = new Map<unknown, Set<unknown>>();
  /** By the value of each in the new revision. */
  readonly edited = new Map<unknown, EditedPart>();
  private readonly visited = new Map<unknown, Set<unknown>>();

  constructor(
    private readonly specs: Specs,
    /** Whether two parts are written alike, with all that they refer to. */
    private readonly same: (was: Node, is: Node) => boolean,
  ) {}

  /** Compares two parts and all below them. Pairs wait in a list, so that a long chain of refs does not deepen the stack. */
  compare(was: Node, is: Node, around: Subject): void {
    const pending: PartPair[] = [{ was, is, around }];
    for (const pair of pending) if (this.isNewAndEdited(pair)) pending.push(...this.visit(pair));
  }

  /** Compares an object's own fields, and nothing below them. */
  compareFields(was: Node, is: Node, subject: Subject): void {
    const { before, after } = this.specs;
    this.edited.set(is.value, { was, is, subject });
    const examples = before.version === after.version ? EXAMPLE_FIELDS : [];
    for (const keyword of [...TEXT_FIELDS, ...examples, ...(subject.type === 'info' ? INFO_FIELDS : [])]) {
      const [old, now] = [child(was, keyword), child(is, keyword)];
      if (this.isSameText(old, now)) continue;
      const difference = differenceAt(now.value === undefined ? is : now, subject, {
        kind: 'text',
        keyword,
        before: old,
        after: now,
      });
      this.differences.push({ ...difference, scope: is, old: old.value === undefined ? was : old });
    }
  }

  private isSameText(old: Node, now: Node): boolean {
    const { before, after } = this.specs;
    const [was, is] = [before.resolve(old)?.value ?? old.value, after.resolve(now)?.value ?? now.value];
    // A block of YAML ends in a line break, which the same text in quotes lacks.
    if (typeof was !== 'object' || typeof is !== 'object') return asText(was ?? '').trim() === asText(is ?? '').trim();
    return before.version === after.version ? this.same(old, now) : canonical(was) === canonical(is);
  }

  private isNewAndEdited({ was, is }: PartPair): boolean {
    if (typeof was.value !== 'object' || typeof is.value !== 'object' || !was.value || !is.value) return false;
    const twins = getOrInsert(this.visited, was.value, () => new Set<unknown>());
    if (twins.has(is.value)) return false;
    twins.add(is.value);
    return !this.same(was, is);
  }

  /** Compares one pair, and gives the pairs directly below it. */
  private visit(pair: PartPair): PartPair[] {
    const { was, is, around } = pair;
    if (isList(was.value) && isList(is.value)) return this.itemPairs(pair);
    if (!holdsObject(was) || !holdsObject(is)) return [];
    if (isRef(was.value) || isRef(is.value)) return this.targetPairs(pair);
    const type = this.specs.after.walked.types.get(is.value);
    if (type === undefined) return [];
    const subject = type === 'Response' && around.type === 'response' ? around : (subjectOf(type, is) ?? around);
    // The keys of a map are names, so a property that is called `description` is no text.
    const isMap = typeof type !== 'string' || type === 'Responses' || type === 'Callback';
    if (!isMap) this.compareFields(was, is, subject);
    const isBelow = ({ key }: Node): boolean => isMap || ![...TEXT_FIELDS, ...EXAMPLE_FIELDS].includes(String(key));
    return children(is)
      .filter(isBelow)
      .map((inner) => ({ was: child(was, inner.key), is: inner, around: subject }));
  }

  private targetPairs({ was, is, around }: PartPair): PartPair[] {
    const { before, after } = this.specs;
    const areRefs = isRef(was.value) && isRef(is.value);
    if (areRefs) this.compareFields(was, is, after.is(after.resolve(is), 'Schema') ? schemaSubject(is) : around);
    const [old, now] = [before.resolve(was), after.resolve(is)];
    if (!old || !now) return [];
    if (areRefs) getOrInsert(this.successors, old.value, () => new Set<unknown>()).add(now.value);
    // A ref that now leads to another component, which was there before too, has changed no text.
    const isRepointed = areRefs && old.key !== now.key && own(old.parent?.value, now.key) !== undefined;
    // Clients know a shared response by its status, and not by the name of its component.
    const status: Subject | undefined = after.is(now, 'Response')
      ? { type: 'response', name: String(is.key) }
      : undefined;
    return isRepointed ? [] : [{ was: old, is: now, around: around.type === 'response' ? around : (status ?? around) }];
  }

  private itemPairs({ was, is, around }: PartPair): PartPair[] {
    const { before, after } = this.specs;
    const [olds, news] = [children(was), children(is)];
    const isOld = new Set(olds);
    const byName = pairedByKey(olds, news, (item) => itemKey(isOld.has(item) ? before : after, item));
    const taken = new Set(byName.values());
    const isEditedSchema = (spec: Spec, item: Node): boolean =>
      !byName.has(item) && !taken.has(item) && spec.is(item, 'Schema');
    const byShape = pairedByKey(
      olds.filter((item) => isEditedSchema(before, item)),
      news.filter((item) => isEditedSchema(after, item)),
      shapeKey,
    );
    // The one schema that is left on each side has been edited.
    const paired = new Set([...byShape].flat());
    const isLeft = (item: Node): boolean => isEditedSchema(isOld.has(item) ? before : after, item) && !paired.has(item);
    const lastPair = is.key === 'allOf' ? pairedByKey(olds.filter(isLeft), news.filter(isLeft), () => '') : [];
    return [...byName, ...byShape, ...lastPair].map(([old, now]) => ({ was: old, is: now, around }));
  }
}

/** The subject that an object of this type is, if it has a name of its own. */
function subjectOf(type: unknown, node: ObjectNode): Subject | undefined {
  const { key, value, parent, file } = node;
  const name = parent ? String(key) : file.path.slice(file.folder.length);
  if (type === 'Schema') return schemaSubject(node);
  if (type === 'Parameter') return { type: 'parameter', name: asText(value.name), location: asText(value.in) };
  if (type === 'Header') return { type: 'header', name };
  if (type === 'Response') return { type: 'response', name };
  if (type === 'Server') return { type: 'server', name: asText(value.url) };
  if (type === 'SecurityScheme') return { type: 'security-scheme', name };
  return type === 'RequestBody' ? REQUEST_BODY : undefined;
}
