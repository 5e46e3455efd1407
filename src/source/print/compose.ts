import { memoize, getOrInsert } from '../../base/collections.js';
import { announce } from '../../base/progress.js';
import { type Draft, isChanged } from '../edit/draft.js';
import { editableAt, isUntouched, keysIn, memberAt, originOf } from '../edit/editable.js';
import { textOf } from '../edit/rewrite.js';
import { SourceFile } from '../file.js';
import { type Node, child } from '../node.js';
import { isContainer, isList, isRef, own } from '../value.js';
import { type Comments, Excerpts } from './excerpts.js';
import { printDocument } from './print.js';
import { Numeral, objectOf, printableAt, readsAs } from './printable.js';
import { type Format, isJson, styleOf } from './style.js';
import { Verbatim } from './verbatim.js';

const isSameScalar = (a: unknown, b: unknown): boolean =>
  a instanceof Numeral && b instanceof Numeral ? a.text === b.text : Object.is(a, b);

/** As `printableAt`. A part that was left uncopied is copied now, since only a copy knows where its members stood. */
const tracedAt = (holder: object, key: string | number): unknown =>
  isContainer(own(holder, key)) ? editableAt(holder, key).value : printableAt(holder, key);

/** The place of a member in the changed copy. */
interface Slot {
  readonly holder: object;
  readonly key: string | number;
}

/** The key that a member is written under. A list item has none. */
const writtenKey = ({ holder, key }: Slot): string | undefined => (isList(holder) ? undefined : String(key));

/** Works out how a changed copy differs from the files that its parts were copied from. */
class Composer {
  private readonly excerptsOf = memoize((file: SourceFile) => new Excerpts(file));
  /** Undefined if the result is JSON, which keeps no text of a part that has moved. */
  private readonly verbatim: Verbatim | undefined;
  /** By source collection and key, the one member of the copy that gets the comments written there. */
  private readonly commentOwners = new Map<unknown, Map<string, Slot>>();

  constructor(private readonly base: SourceFile) {
    const style = { ...styleOf(base), newline: '\n' };
    this.verbatim = isJson(base) ? undefined : new Verbatim(style, (value) => this.target(value));
  }

  /** The draft that turns the source's value `was` into `value`. Both are as `printableAt` gives them. */
  draft(key: string, origin: string, was: unknown, value: unknown): Draft {
    const unchanged: Draft = { key, origin, value: was, replaced: false };
    if (isSameScalar(was, value) || isUntouched(value, was)) return unchanged;
    if (!isContainer(was) || originOf(value)?.value !== was)
      return { ...unchanged, value: isRef(was) ? this.target(value) : this.printable(value), replaced: true };
    const children = this.childDrafts(was, value as object);
    const wasKeys = keysIn(was);
    const isKept = (item: Draft, index: number): boolean =>
      !isChanged(item) && item.origin === String(wasKeys[index]) && item.key === item.origin;
    if (children.length === wasKeys.length && children.every(isKept)) return unchanged;
    return { ...unchanged, children };
  }

  /** A member that has stayed in its collection and in order is edited where it stands. Any other is added. */
  private childDrafts(was: object, value: object): Draft[] {
    const wasKeys = keysIn(was);
    let next = 0;
    const places = keysIn(value).map((key) => {
      const from = this.formerKey(was, value, key);
      const position = from === undefined ? -1 : wasKeys.indexOf(from, next);
      if (from === undefined || position < 0) return { key, from: undefined };
      next = position + 1;
      this.claimComments(was, from, { holder: value, key });
      return { key, from };
    });
    return places.map(({ key, from }) =>
      from === undefined
        ? { key: String(key), origin: undefined, value: this.member(value, key), replaced: true }
        : this.draft(String(key), String(from), printableAt(was, from), printableAt(value, key)),
    );
  }

  /** A source member may have several copies, and only the first to ask gets its comments. Says if that is `slot`. */
  private claimComments(source: unknown, sourceKey: string | number, slot: Slot): boolean {
    const owners = getOrInsert(this.commentOwners, source, () => new Map<string, Slot>());
    const owner = getOrInsert(owners, String(sourceKey), () => slot);
    return owner.holder === slot.holder && String(owner.key) === String(slot.key);
  }

  /** The key under which a member of the copy `value` stood in the source's collection `was`. Undefined if it is new. */
  private formerKey(was: object, value: object, key: string | number): string | number | undefined {
    const { origin } = memberAt(value, key);
    if (origin?.parent?.value === was) return origin.key;
    // A value that has taken the place of another keeps that one's key, with the comments above it.
    const old = own(was, key);
    if (!isList(was)) return old === undefined ? undefined : key;
    // In a list only a scalar or a ref is ever replaced. Any other item was removed, and this one added.
    const isReplaceable = !isContainer(old) || isRef(old);
    return isReplaceable && was.length === keysIn(value).length ? key : undefined;
  }

  /** A value for the printer, in which each part that can has the text of its source. */
  private printable(value: unknown): unknown {
    if (!isContainer(value) || value instanceof Numeral || !this.verbatim) return value;
    const origin = originOf(value);
    return origin && !origin.parent && origin.file !== this.base ? this.target(value) : this.byMembers(value);
  }

  /** As `printable`, for what takes the place of a ref. A target in another file brings the comments of its key along. */
  private target(value: unknown): unknown {
    const origin = originOf(value);
    if (!isContainer(value) || !origin || origin.file === this.base || !this.verbatim) return this.printable(value);
    const whole = origin.parent ? undefined : this.verbatim.file(origin.file, value);
    return whole ?? this.excerptsOf(origin.file).withOuterComments(origin, this.byMembers(value), value);
  }

  private byMembers(value: object): object {
    const keys = keysIn(value);
    return isList(value)
      ? keys.map((key) => this.member(value, key))
      : objectOf(keys.map((key) => [String(key), this.member(value, key)]));
  }

  /**
   * The source member whose text and comments a member of the copy takes. That is the one it was copied from, but a new
   * value, a whole file and the target of a ref take those of the member that they replace.
   */
  private sourceOf(holder: object, key: string | number): Node | undefined {
    const origin = originOf(own(holder, key)) ?? memberAt(holder, key).origin;
    const outer = isList(holder) ? undefined : originOf(holder);
    const replaced = outer && own(outer.value, key) !== undefined ? child(outer, key) : undefined;
    const wasRef = replaced?.file !== origin?.file && isRef(replaced?.value) && isContainer(own(holder, key));
    return origin?.parent && !wasRef ? origin : replaced;
  }

  /** A new or moved member for the printer, with as much of its source's text as can be kept. */
  private member(holder: object, key: string | number): unknown {
    const value = printableAt(holder, key);
    const origin = this.sourceOf(holder, key);
    if (!origin?.parent) return this.printable(value);
    const isBroughtIn = origin.file !== this.base && !isList(holder) && typeof own(holder, key) !== 'number';
    const verbatim = isBroughtIn ? this.verbatim?.member(origin, value, String(key)) : undefined;
    return verbatim ?? this.excerpt({ holder, key }, origin, origin.parent.value);
  }

  /** A member with the text of the one at `origin` in the collection `source` or, failing that, with its comments. */
  private excerpt(slot: Slot, origin: Node, source: unknown): unknown {
    const { holder, key } = slot;
    const value = printableAt(holder, key);
    const draft = this.draft(String(key), String(origin.key), printableAt(source, origin.key), value);
    const isInSameCollection = originOf(holder)?.value === source;
    const isFromOtherFile = origin.file !== this.base;
    const ownsComments = this.claimComments(source, origin.key, slot);
    const ownComments: Comments = ownsComments ? 'adjacent' : 'none';

    // A new value reuses the old text only as the successor of the old value, under the same key.
    const isSuccessor = String(key) === String(origin.key) && (isInSameCollection || ownsComments);
    if (draft.replaced && !isSuccessor) return this.reprinted(slot, origin, draft.value, ownComments);

    const comments = isFromOtherFile || isInSameCollection ? 'all' : ownComments;
    const excerpt = this.excerptsOf(origin.file).cut(origin, draft, writtenKey(slot), comments, () => value);
    if (excerpt) return excerpt;

    // The text cannot be moved, as when it is in brackets or holds an alias.
    return this.reprinted(slot, origin, this.printable(tracedAt(holder, key)), isFromOtherFile ? 'all' : ownComments);
  }

  /** A member that is printed anew, below the comments of the one at `origin`. */
  private reprinted(slot: Slot, origin: Node, printable: unknown, comments: Comments): unknown {
    const value = (): unknown => printableAt(slot.holder, slot.key);
    return (
      this.excerptsOf(origin.file).withCommentsOf(origin, writtenKey(slot), printable, comments, value) ?? printable
    );
  }
}

/**
 * A changed copy of `base` as a file. In the format of `base`, whatever has not changed keeps its text, and so does a
 * part that has moved or has come from another YAML file. The text is read back to check that it holds the value. If it
 * does not, as when two files use one name for different anchors, `onReprint` is called and all is printed anew.
 */
export function compose(base: SourceFile, value: object, format: Format, onReprint?: () => void): SourceFile {
  announce('Writing the result');
  const isSameFormat = isJson(base) === (format === 'json');
  if (isSameFormat) {
    const draft = new Composer(base).draft('', '', base.value, value);
    if (!isChanged(draft)) return base;
    const result = base.withText(textOf(base, draft));
    if (readsAs(result.value, value)) return result;
    onReprint?.();
  }
  return SourceFile.fromText(base.path.replace(/(\.\w+)?$/, `.${format}`), printDocument(value, format));
}
