import { repeats } from '../base/collections.js';
import { suggest } from '../base/near-miss.js';
import { describe, quote } from '../base/phrase.js';
import type { SourceFile } from '../source/file.js';
import {
  type Node,
  canonicalOf,
  child,
  children,
  describeValue,
  holdsObject,
  holdsString,
  rootOf,
} from '../source/node.js';
import type { Note } from '../source/note.js';
import { isList, jsonType } from '../source/value.js';
import { type Target, compileTarget, withBrackets } from './targets.js';

export const VALID_OVERLAY = 'valid-overlay';

/** A path of an action, with the place where it is written. */
export interface WrittenPath {
  readonly node: Node<string>;
  readonly target: Target;
}

export interface Action {
  readonly node: Node;
  readonly target: WrittenPath;
  readonly copy: WrittenPath | undefined;
  readonly update: Node | undefined;
  readonly remove: boolean;
}

export interface Overlay {
  readonly file: SourceFile;
  readonly version: '1.0' | '1.1';
  readonly actions: readonly Action[];
  /** With an error among them, the overlay must not be applied. */
  readonly notes: readonly Note[];
}

/** The fields of an object with their JSON types. A `!` marks those that are required, and a `+` those new in 1.1. */
type Fields = Readonly<Record<string, string>>;

const ROOT: Fields = { overlay: '!any', info: '!object', extends: 'string', actions: '!array' };
const INFO: Fields = { title: '!string', version: '!string', description: '+string' };
const ACTION: Fields = { target: '!string', description: 'string', update: 'any', copy: '+string', remove: 'boolean' };

const TYPE_WORDS: Fields = { object: 'an object', array: 'a list', string: 'a string', boolean: 'true or false' };

class OverlayReader {
  readonly notes: Note[] = [];
  readonly version: Overlay['version'];

  constructor(private readonly root: Node) {
    this.version = /^1\.0\b/.test(String(child(root, 'overlay').value)) ? '1.0' : '1.1';
  }

  read(): Action[] {
    const { root } = this;
    for (const { message, hint, ...range } of root.file.errors)
      this.notes.push({ rule: VALID_OVERLAY, severity: 'error', node: root, range, message, hint });
    if (!this.checkObject(root, ROOT, 'an overlay')) return [];
    const [version, info, list] = ['overlay', 'info', 'actions'].map((key) => child(root, key)) as [Node, Node, Node];
    if (version.value !== undefined && !(holdsString(version) && /^1\.[01]\.\d+$/.test(version.value)))
      this.fault(
        version,
        `'overlay' must be a version of 1.0 or 1.1; found ${describeValue(version)}`,
        'write 1.0.0 or 1.1.0',
      );
    if (holdsObject(info)) this.checkObject(info, INFO, "'info'");
    if (isList(list.value) && list.value.length === 0) this.fault(list, "'actions' is empty", 'add an action');
    const actions = isList(list.value) ? children(list) : [];
    for (const [repeat] of repeats(actions, canonicalOf))
      this.fault(repeat, 'this action repeats an earlier one', 'remove it');
    return actions.flatMap((node) => this.readAction(node) ?? []);
  }

  private fault(node: Node, message: string, hint: string, severity: Note['severity'] = 'error'): void {
    this.notes.push({ rule: VALID_OVERLAY, severity, node, message, hint });
  }

  private checkObject(node: Node, fields: Fields, label: string): boolean {
    if (!holdsObject(node)) {
      this.fault(
        node,
        `${label} must be an object; found ${describe(node.value)}`,
        `give it the keys ${Object.keys(fields).join(', ')}`,
      );
      return false;
    }
    for (const [key, rule] of Object.entries(fields))
      if (rule.startsWith('!') && node.value[key] === undefined)
        this.fault(node, `${label} lacks ${quote(key)}`, 'add it');
    for (const field of children(node)) if (!String(field.key).startsWith('x-')) this.checkField(field, fields, label);
    return true;
  }

  private checkField(field: Node, fields: Fields, label: string): void {
    const key = String(field.key);
    const rule = Object.hasOwn(fields, key) ? fields[key] : undefined;
    const type = rule?.replace(/^[!+]/, '') ?? '';
    if (rule === undefined)
      this.fault(
        field,
        `${label} has no field ${quote(key)}`,
        suggest(key, Object.keys(fields), "remove it, or start its name with 'x-'"),
      );
    else if (rule.startsWith('+') && this.version === '1.0')
      this.fault(field, `${quote(key)} is new in Overlay 1.1`, "set 'overlay' to 1.1.0");
    else if (type !== 'any' && jsonType(field.value) !== type) {
      const hint = type === 'string' && typeof field.value !== 'object' ? 'put quotes around it' : 'correct it';
      this.fault(field, `${quote(key)} must be ${TYPE_WORDS[type]}; found ${describeValue(field)}`, hint);
    }
  }

  private readAction(node: Node): Action | undefined {
    if (!this.checkObject(node, ACTION, 'an action')) return undefined;
    const [target, copy] = [this.readPath(child(node, 'target')), this.readPath(child(node, 'copy'))];
    const update = child(node, 'update');
    const remove = child(node, 'remove').value === true;
    if (copy && update.value !== undefined && !remove)
      this.fault(
        copy.node,
        "'copy' and 'update' cancel each other, so this action does nothing",
        'make two actions of it',
        'warning',
      );
    return target && { node, target, copy, update: update.value === undefined ? undefined : update, remove };
  }

  /** Overlay 1.0 did not say which JSONPath it meant, and names with a dash after a dot are widespread there. */
  private readPath(node: Node): WrittenPath | undefined {
    if (!holdsString(node)) return undefined;
    const bracketed = withBrackets(node.value);
    const [strict, lenient] = [compileTarget(node.value), compileTarget(bracketed)];
    if (bracketed === node.value || typeof lenient === 'string') {
      if (typeof strict !== 'string') return { node, target: strict };
      const hint = node.value.startsWith('$') ? 'correct it by RFC 9535' : "start it with '$.'";
      return void this.fault(node, `${quote(node.value)} is not a JSONPath: ${strict}`, hint);
    }
    const message = `${quote(node.value)} has a name after a dot that RFC 9535 allows only in brackets`;
    this.fault(node, message, `write ${bracketed}`, this.version === '1.0' ? 'info' : 'error');
    return { node, target: lenient };
  }
}

/** Reads an overlay whose file parses. */
export function readOverlay(file: SourceFile): Overlay {
  const reader = new OverlayReader(rootOf(file));
  const actions = reader.read();
  return { file, version: reader.version, actions, notes: reader.notes };
}

export const isValid = ({ notes }: Pick<Overlay, 'notes'>): boolean =>
  notes.every(({ severity }) => severity !== 'error');
