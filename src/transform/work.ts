import { quote } from '../base/phrase.js';
import { bundleDocument } from '../bundle/bundler.js';
import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import { Spec, refNode } from '../openapi/spec.js';
import { type Version, versionOf } from '../openapi/version.js';
import type { Root } from '../review/lint.js';
import type { RawFinding } from '../review/raw-finding.js';
import { type Editable, clone, memberAt, membersOf, originOf } from '../source/edit/editable.js';
import { SourceFile } from '../source/file.js';
import { Files } from '../source/files.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import { type Node, rootOf } from '../source/node.js';
import type { Note } from '../source/note.js';
import { isContainer } from '../source/value.js';
import { findingsIn } from './faults.js';
import { type Inputs, UnusableInput } from './inputs.js';
import { otherVersionNotes } from './other-versions.js';
import { bundledElementNotes } from './xml-names.js';

/** A spec that is being rewritten. */
export class Work {
  readonly notes: Note[] = [];
  /** Whether it was put together from several files. */
  isBundled = false;

  private constructor(
    readonly root: Root,
    /** The input, which stays as it is. */
    readonly source: Spec,
    readonly document: Editable,
  ) {}

  /** Reads a spec, and brings in whatever it has in other files. With `sharesParts` the document is not to be changed. */
  static async open(inputs: Inputs, input: SpecInput, { sharesParts = false } = {}): Promise<Work> {
    const { root, spec } = inputs.spec(input);
    const { document, notes, placeOf, broken, reached } = bundleDocument(spec, sharesParts);
    const work = new Work(root, spec, document);
    if (broken.length > 0) await work.refuseRefs(broken.map(refNode));
    for (const path of reached) inputs.paths.add(path);
    work.notes.push(
      ...notes,
      ...bundledElementNotes(spec, placeOf),
      ...otherVersionNotes(spec),
      ...[...spec.resolver.parsed].flatMap(syntaxNotes),
    );
    work.isBundled = spec.resolver.parsed.size > 1 || reached.size > 0;
    return work;
  }

  get version(): Version {
    return this.requireKnown(versionOf(this.document));
  }

  /** The document as it is now. The nodes hold its own objects, so a change to one is a change to the document. */
  spec(): Spec {
    return this.specOf(this.document);
  }

  /** The document as it is now, which later changes leave alone. */
  snapshot(): Spec {
    return this.specOf(clone(this.document));
  }

  /** Where a part of the document, or a member of it, was written. A new part stands for what it was made of. */
  originAt(holder: unknown, key?: string | number): Node {
    const own = isContainer(holder) && key !== undefined ? memberAt(holder, key).origin : undefined;
    return own ?? innermostOrigin(holder) ?? this.source.root;
  }

  /** Throws with the guard's own findings for refs that lead nowhere. */
  async refuseRefs(refs: readonly Node[]): Promise<never> {
    const all = await findingsIn(this.root, ['broken-internal-refs', 'broken-external-refs', 'circular-refs']);
    const findingFor = (node: Node): RawFinding =>
      all.find((one) => one.node.parent?.value === node.parent?.value) ?? {
        rule: 'broken-external-refs',
        severity: 'error',
        node,
        part: 'value',
        message: `${quote(String(node.value))} would have to be followed, and cannot be`,
        hint: 'keep its target in the spec, and refer to that',
      };
    throw new UnusableInput([...new Set(refs.map(findingFor))]);
  }

  private specOf(document: Editable): Spec {
    return this.requireKnown(Spec.load(new Files(EMPTY_TREE), SourceFile.ofValue(this.root.file.path, document)));
  }

  private requireKnown<T>(byVersion: T | undefined): T {
    if (byVersion) return byVersion;
    throw new GuardError(
      `an overlay leaves ${quote(this.root.file.path)} without a known version. Keep its 'openapi' or 'swagger' key`,
    );
  }
}

function innermostOrigin(value: unknown): Node | undefined {
  return (
    originOf(value) ??
    membersOf(value).reduce<Node | undefined>(
      (found, member) => found ?? member.origin ?? innermostOrigin(member.value),
      undefined,
    )
  );
}

/** The faults that leave a file readable. Of a repeated key, only the last value outlasts every rewrite. */
function syntaxNotes(file: SourceFile): Note[] {
  return file.errors.map(({ message, hint, ...range }) => ({
    rule: 'syntax',
    severity: 'warning',
    node: rootOf(file),
    range,
    message,
    hint,
  }));
}
