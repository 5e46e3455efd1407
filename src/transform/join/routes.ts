import { quote } from '../../base/phrase.js';
import { pathPattern, templateNames } from '../../model/templates.js';
import {
  type Editable,
  cloneMember,
  fresh,
  isEditable,
  keysIn,
  listOf,
  memberAt,
  membersOf,
  objectAt,
  removeMember,
  renameMember,
  setMember,
} from '../../source/editable.js';
import type { Note } from '../../source/note.js';
import { canonical, dig, own } from '../../source/value.js';
import { pathIn, writeOut } from '../refs.js';
import type { Work } from '../work.js';
import { collisionNote, placeWords } from './collisions.js';
import type { Strategies } from './options.js';

const METHODS = ['get', 'put', 'post', 'delete', 'options', 'head', 'patch', 'trace', 'query'];
const SECTIONS = ['paths', 'x-ms-paths', 'webhooks'];
const MAX_HOPS = 40;

const operationsIn = (item: Editable): Editable[] =>
  [...METHODS.map((method) => item[method]), ...Object.values(item.additionalOperations ?? {})].filter(isEditable);

/** Brings the paths and the webhooks of one spec into the joined document, whose components are complete. */
export class RouteJoin {
  readonly notes: Note[] = [];

  constructor(
    private readonly joined: Work,
    private readonly work: Work,
    private readonly strategy: Strategies['paths'],
  ) {}

  run(): void {
    for (const section of SECTIONS) {
      const routes = this.work.document[section];
      if (!isEditable(routes) || keysIn(routes).length === 0) continue;
      const target = objectAt(this.joined.document, section);
      const keyOf = (name: string): string => (section === 'webhooks' ? name : pathPattern(name));
      const known = new Map(keysIn(target).map((name) => [keyOf(String(name)), String(name)]));
      for (const name of keysIn(routes).map(String)) {
        const twin = Object.hasOwn(target, name) ? name : known.get(keyOf(name));
        const [left, right] = [own(target, twin ?? name), routes[name]];
        if (twin === undefined) setMember(target, name, memberAt(routes, name));
        else if (isEditable(left) && isEditable(right) && (section === 'webhooks' || !name.startsWith('x-'))) {
          if (twin !== name) this.renameParameters(routes, name, twin);
          this.joinItems(left, right, twin);
        }
      }
    }
  }

  /** The end of a chain of refs. A part that has not been brought over yet is looked for in its own document. */
  private resolve(value: unknown): unknown {
    let end = value;
    for (let hop = 0; hop < MAX_HOPS && String(own(end, '$ref')).startsWith('#/'); hop++) {
      const path = pathIn(String(own(end, '$ref')));
      end = dig(this.joined.document, ...path) ?? dig(this.work.document, ...path);
    }
    return end;
  }

  private writeOutRef(holder: Editable): void {
    const target = this.resolve(holder);
    if (target !== holder && isEditable(target)) writeOut(holder, target);
  }

  /** Two paths that differ only in the names of their parameters are one. The names are never on the wire. */
  private renameParameters(routes: Editable, path: string, twin: string): void {
    const item = routes[path] as Editable;
    const [names, twinNames] = [templateNames(path), templateNames(twin)];
    this.writeOutRef(item);
    for (const entry of [item, ...operationsIn(item)]
      .flatMap(({ parameters }) => (Array.isArray(parameters) ? parameters : []))
      .filter(isEditable)) {
      const parameter = this.resolve(entry);
      const name =
        own(parameter, 'in') === 'path' ? twinNames[names.indexOf(String(own(parameter, 'name')))] : undefined;
      if (name === undefined || name === own(parameter, 'name')) continue;
      this.writeOutRef(entry);
      renameMember(entry, 'name', 'name', name);
    }
    const message = `${quote(path)} is the same path as ${quote(twin)}, so its parameters take those names`;
    this.notes.push({ rule: 'join', severity: 'info', node: this.work.originAt(routes, path), message });
  }

  /** Moves what a path item says for all its operations into each of them. */
  private pushDown(item: Editable, key: 'parameters' | 'servers'): void {
    const shared = removeMember(item, key);
    const idOf = (entry: unknown): string => {
      const [name, location] = ['name', 'in'].map((field) => String(own(this.resolve(entry), field)));
      return `${location} ${location === 'header' ? name?.toLowerCase() : name}`;
    };
    for (const operation of shared.value === undefined ? [] : operationsIn(item)) {
      const mine = membersOf(operation[key]);
      const inherited = membersOf(shared.value).filter(({ value }) =>
        key === 'servers' ? mine.length === 0 : !mine.some((one) => idOf(one.value) === idOf(value)),
      );
      if (inherited.length > 0) setMember(operation, key, fresh(listOf([...inherited.map(cloneMember), ...mine])));
    }
  }

  private joinItems(left: Editable, right: Editable, name: string): void {
    if (canonical(left) === canonical(right)) return;
    for (const item of [left, right]) this.writeOutRef(item);
    for (const key of ['parameters', 'servers'] as const)
      if (canonical(left[key]) !== canonical(right[key])) for (const item of [left, right]) this.pushDown(item, key);
    for (const key of keysIn(right).map(String)) {
      if (METHODS.includes(key)) this.joinOperation(left, right, key, `${key.toUpperCase()} ${name}`);
      else if (key === 'additionalOperations')
        for (const method of keysIn(right[key]).map(String))
          this.joinOperation(objectAt(left, key), right[key] as Editable, method, `${method} ${name}`);
      else if (left[key] === undefined) setMember(left, key, memberAt(right, key));
    }
  }

  private joinOperation(left: Editable, right: Editable, method: string, label: string): void {
    if (own(left, method) === undefined) return setMember(left, method, memberAt(right, method));
    if (canonical(left[method]) === canonical(right[method])) return;
    const [first, second] = [this.joined.originAt(left, method), this.work.originAt(right, method)];
    if (this.strategy === 'fail') {
      const remedy = 'choose one with --path-strategy accept-left or accept-right';
      return void this.notes.push(
        collisionNote('error', second, first, `${label} differs from the one at ${placeWords(first)}`, remedy),
      );
    }
    const [loser, winner] = this.strategy === 'accept-left' ? [second, first] : [first, second];
    this.notes.push(collisionNote('warning', loser, winner, `${label} gives way to the one at ${placeWords(winner)}`));
    if (this.strategy === 'accept-right') setMember(left, method, memberAt(right, method));
  }
}
