import { quote } from '../../base/phrase.js';
import { freeName } from '../../bundle/components.js';
import type { Severity } from '../../finding.js';
import { grammarOf } from '../../openapi/grammar/index.js';
import type { TypeName } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { type Version, nameOf } from '../../openapi/version.js';
import { type Editable, renameMember } from '../../source/edit/editable.js';
import { type Node, holdsObject } from '../../source/node.js';
import type { Note } from '../../source/note.js';
import { own } from '../../source/value.js';
import { Refs } from '../refs.js';
import type { Work } from '../work.js';

export type EditableNode = Node<Editable>;

/** The two ends of a whole conversion. */
export interface VersionRange {
  readonly from: Version;
  readonly to: Version;
}

/** The note for a field that a version lacks: its severity, what follows for the API, and the breaking rule it explains. */
export type Loss = readonly [severity: Severity, consequence?: string, announces?: string];

/** A note without its place. */
type NoteText = Pick<Note, 'severity' | 'message' | 'hint' | 'announces'>;

/** A conversion between two neighbouring versions. It changes the work's document in place. */
export class ConversionStep {
  /** The document as it was when the step began. */
  readonly spec: Spec;
  readonly refs: Refs;
  readonly document: Editable;
  /** The refs that the step would have to follow, and cannot. */
  readonly unfollowed: Node[] = [];
  /** The parts that were left out or became extensions. No note is given about anything inside them. */
  private readonly discarded = new Set<unknown>();
  private isQuiet = false;

  constructor(
    readonly work: Work,
    readonly version: Version,
    readonly versions: VersionRange,
  ) {
    this.spec = work.spec();
    this.refs = new Refs(this.spec);
    this.document = work.document;
  }

  /** The version that the conversion ends in, as messages call it. */
  get target(): string {
    return nameOf(this.versions.to);
  }

  /** Calls `visit` for each object of a type, the outer ones first. */
  each(type: TypeName, visit: (object: Editable, node: EditableNode) => void): void {
    const isDiscarded = (node: Node | undefined): boolean =>
      !!node && (this.discarded.has(node.value) || isDiscarded(node.parent));
    for (const node of this.spec.all(type) as readonly EditableNode[]) {
      this.isQuiet = this.discarded.size > 0 && isDiscarded(node);
      visit(node.value, node);
    }
    this.isQuiet = false;
  }

  /** The object that a ref or a node comes to. Undefined if it is none, and a ref that leads nowhere stops the run. */
  follow(node: Node): EditableNode | undefined {
    const end = this.spec.resolve(node);
    const isRemote = this.spec.walked.refByHolder.get(node.value)?.resolution.kind === 'remote';
    if (!end && !isRemote) this.unfollowed.push(this.work.originAt(node.value, '$ref'));
    return holdsObject(end) ? end : undefined;
  }

  /** Says something about a member of an object or, without a key, about the object. */
  note(holder: unknown, key: string | number | undefined, text: NoteText): void {
    if (!this.isQuiet) this.work.notes.push({ rule: 'convert', node: this.work.originAt(holder, key), ...text });
  }

  info(holder: unknown, key: string | undefined, message: string, hint?: string): void {
    this.note(holder, key, { severity: 'info', message, hint });
  }

  warn(holder: unknown, key: string | undefined, message: string, hint?: string): void {
    this.note(holder, key, { severity: 'warning', message, hint });
  }

  /** Marks a part that has been left out or written in another way. */
  discard(value: unknown): void {
    if (typeof value === 'object') this.discarded.add(value);
  }

  /** Turns a member into an extension, without a note. Gives the extension's name. */
  keepAsExtension(holder: Editable, key: string, prefix = 'x-'): string {
    const name = freeName([prefix + key.replace(/^\$/, '')], (one) => Object.hasOwn(holder, one));
    this.discard(holder[key]);
    renameMember(holder, key, name);
    return name;
  }

  /** Turns a member that the version lacks into an extension, with a note. */
  demote(holder: Editable, key: string, [severity, consequence, announces]: Loss, subject = quote(key)): void {
    if (own(holder, key) === undefined) return;
    const name = this.keepAsExtension(holder, key);
    const message = `${this.target} has no ${subject}${consequence ? `, so ${consequence}` : ''}`;
    this.note(holder, name, { severity, message, hint: `it is kept as ${quote(name)}`, announces });
  }

  /** Turns each field that the version lacks into an extension. One that is not in `losses` gets a mere `info`. */
  demoteFields(object: Editable, type: TypeName, losses: Readonly<Record<string, Loss>>): void {
    const [had, has] = [this.spec.grammar.get(type)?.fields, grammarOf(this.version).get(type)?.fields];
    for (const key of Object.keys(object))
      if (had?.has(key) && !has?.has(key)) this.demote(object, key, losses[key] ?? ['info']);
  }

  demoteMissingFields(types: readonly TypeName[], losses: Readonly<Record<string, Loss>>): void {
    for (const type of types) this.each(type, (object) => this.demoteFields(object, type, losses));
  }

  /** Points the refs at where their targets have moved to. */
  followMoves(): void {
    this.refs.follow(this.document, () => this.work.spec());
  }
}
