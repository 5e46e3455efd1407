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
export interface Course {
  readonly from: Version;
  readonly to: Version;
}

/** How grave it is that a version lacks a field, and what follows for the API. */
export type Loss = readonly [severity: Severity, consequence?: string, announces?: string];

/** A note without its place. */
type Words = Pick<Note, 'severity' | 'message' | 'hint' | 'announces'>;

/** A conversion between two neighbouring versions. It changes the work's document in place. */
export class ConversionStep {
  /** The document as it was when the step began. */
  readonly spec: Spec;
  readonly refs: Refs;
  readonly document: Editable;
  /** The refs that the step would have to follow, and cannot. */
  readonly unfollowed: Node[] = [];
  /** What is no longer part of the contract. Nothing more is said about its inside. */
  private readonly setAside = new Set<unknown>();
  private isQuiet = false;

  constructor(
    readonly work: Work,
    readonly version: Version,
    readonly course: Course,
  ) {
    this.spec = work.spec();
    this.refs = new Refs(this.spec);
    this.document = work.document;
  }

  /** The version that the conversion ends in, as messages call it. */
  get target(): string {
    return nameOf(this.course.to);
  }

  /** Calls `visit` for each object of a type, the outer ones first. */
  each(type: TypeName, visit: (object: Editable, node: EditableNode) => void): void {
    const isAside = (node: Node | undefined): boolean =>
      !!node && (this.setAside.has(node.value) || isAside(node.parent));
    for (const node of this.spec.all(type) as readonly EditableNode[]) {
      this.isQuiet = this.setAside.size > 0 && isAside(node);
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
  note(holder: unknown, key: string | number | undefined, words: Words): void {
    if (!this.isQuiet) this.work.notes.push({ rule: 'convert', node: this.work.originAt(holder, key), ...words });
  }

  info(holder: unknown, key: string | undefined, message: string, hint?: string): void {
    this.note(holder, key, { severity: 'info', message, hint });
  }

  warn(holder: unknown, key: string | undefined, message: string, hint?: string): void {
    this.note(holder, key, { severity: 'warning', message, hint });
  }

  /** Marks a part that has been left out or written in another way. */
  discard(value: unknown): void {
    if (typeof value === 'object') this.setAside.add(value);
  }

  /** Turns a member into an extension, without a note. Gives the extension's name. */
  keepAsExtension(holder: Editable, key: string, prefix = 'x-'): string {
    const name = freeName([prefix + key.replace(/^\$/, '')], (one) => Object.hasOwn(holder, one));
    this.discard(holder[key]);
    renameMember(holder, key, name);
    return name;
  }

  /** Turns a member that the version lacks into an extension, with a note. */
  park(holder: Editable, key: string, [severity, consequence, announces]: Loss, subject = quote(key)): void {
    if (own(holder, key) === undefined) return;
    const name = this.keepAsExtension(holder, key);
    const message = `${this.target} has no ${subject}${consequence ? `, so ${consequence}` : ''}`;
    this.note(holder, name, { severity, message, hint: `it is kept as ${quote(name)}`, announces });
  }

  /** Parks each field of an object that the version lacks. One that `losses` does not name only documents. */
  parkFields(object: Editable, type: TypeName, losses: Readonly<Record<string, Loss>>): void {
    const [had, has] = [this.spec.grammar.get(type)?.fields, grammarOf(this.version).get(type)?.fields];
    for (const key of Object.keys(object))
      if (had?.has(key) && !has?.has(key)) this.park(object, key, losses[key] ?? ['info']);
  }

  parkMissingFields(types: readonly TypeName[], losses: Readonly<Record<string, Loss>>): void {
    for (const type of types) this.each(type, (object) => this.parkFields(object, type, losses));
  }

  /** Points the refs at where their targets have moved to. */
  followMoves(): void {
    this.refs.follow(this.document, () => this.work.spec());
  }
}
