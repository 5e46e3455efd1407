import { quote } from '../../base/phrase.js';
import { ROUTE_SECTIONS } from '../../bundle/components.js';
import { METHODS } from '../../model/operations.js';
import { pathPattern } from '../../model/templates.js';
import { type Editable, isEditable, keysIn, memberAt, objectAt, setMember } from '../../source/edit/editable.js';
import type { Note } from '../../source/note.js';
import { canonical, own } from '../../source/value.js';
import { PathItems, fieldChanges } from '../path-items.js';
import type { Work } from '../work.js';
import { collisionNote, placeWords } from './collisions.js';
import { ParameterUses } from './links.js';
import type { Strategies } from './options.js';

/** Brings the paths and the webhooks of one spec into the joined document, whose components are complete. */
export class RouteJoin {
  readonly notes: Note[] = [];
  private readonly items: PathItems;
  private hasLinks = true;

  constructor(
    private readonly joined: Work,
    private readonly work: Work,
    private readonly strategy: Strategies['paths'],
  ) {
    // A part that has not been brought over yet is looked for in its own document.
    this.items = new PathItems([joined.document, work.document]);
  }

  run(): void {
    for (const section of ROUTE_SECTIONS) {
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

  /** Two paths that differ only in the names of their parameters are one. */
  private renameParameters(routes: Editable, path: string, twin: string): void {
    this.items.renameParameters(routes[path] as Editable, path, twin);
    new ParameterUses(this.items, routes[path] as Editable, path, twin).follow(this.work, this.links());
    const message = `${quote(path)} is the same path as ${quote(twin)}, so its parameters take those names`;
    this.notes.push({ rule: 'join', severity: 'info', node: this.work.originAt(routes, path), message });
  }

  /** The links as they are now, since a rename may write one out. A spec without any is walked only once. */
  private links(): Editable[] {
    const links = this.hasLinks ? this.work.spec().all('Link') : [];
    this.hasLinks = links.length > 0;
    return links.map(({ value }) => value);
  }

  private joinItems(left: Editable, right: Editable, name: string): void {
    if (canonical(left) === canonical(right)) return;
    this.items.align(left, right);
    for (const { holder, key, ...words } of fieldChanges(left, right, name))
      this.notes.push({ rule: 'join', node: this.joined.originAt(holder, key), ...words });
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
    const message = `${label} gives way to the one at ${placeWords(winner)}`;
    this.notes.push({ ...collisionNote('warning', loser, winner, message), withdraws: label });
    if (this.strategy === 'accept-right') setMember(left, method, memberAt(right, method));
  }
}
