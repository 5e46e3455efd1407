import { quote } from '../base/phrase.js';
import { METHODS } from '../model/operations.js';
import { templateNames } from '../model/templates.js';
import {
  type Editable,
  cloneMember,
  fresh,
  isEditable,
  keysIn,
  listOf,
  membersOf,
  removeMember,
  renameMember,
  setMember,
} from '../source/edit/editable.js';
import { canonical, dig, own } from '../source/value.js';
import { pathIn, writeOut } from './refs.js';

const MAX_HOPS = 40;

export const operationsIn = (item: Editable): Editable[] =>
  [...METHODS.map((method) => item[method]), ...Object.values(item.additionalOperations ?? {})].filter(isEditable);

/** What becomes of a path item's field when two items are made one. */
export interface FieldChange {
  readonly holder: Editable;
  readonly key: string;
  readonly severity: 'info' | 'warning';
  readonly message: string;
}

/** The extensions that only `holder` has, and that come to hold for the operations of `other` too. */
function spreadingExtensions(holder: Editable, other: Editable, path: string): FieldChange[] {
  const keys = operationsIn(other).length > 0 ? keysIn(holder).map(String) : [];
  return keys
    .filter((key) => key.startsWith('x-') && other[key] === undefined)
    .map((key) => ({
      holder,
      key,
      severity: 'warning',
      message: `${quote(key)} now covers all operations of ${quote(path)}, also those that were written without it`,
    }));
}

/** What changes when `right` is merged into `left`, whose fields win. The two have been aligned. */
export function fieldChanges(left: Editable, right: Editable, path: string): FieldChange[] {
  const overruled = keysIn(right)
    .map(String)
    .filter((key) => !METHODS.includes(key) && key !== 'additionalOperations')
    .filter((key) => left[key] !== undefined && canonical(left[key]) !== canonical(right[key]))
    .map((key): FieldChange => ({
      holder: right,
      key,
      severity: key === 'summary' || key === 'description' ? 'info' : 'warning',
      message: `${quote(key)} gives way to the one that ${quote(path)} already has`,
    }));
  return [...overruled, ...spreadingExtensions(left, right, path), ...spreadingExtensions(right, left, path)];
}

/** Prepares two path items to become one. A ref is looked up in each of `documents` in turn. */
export class PathItems {
  constructor(private readonly documents: readonly Editable[]) {}

  /** Gives the parameters of `path` the names that they have in `twin`. Those names are never on the wire. */
  renameParameters(item: Editable, path: string, twin: string): void {
    const [names, twinNames] = [templateNames(path), templateNames(twin)];
    this.writeOutRef(item);
    const lists = [item, ...operationsIn(item)].map(({ parameters }) => (Array.isArray(parameters) ? parameters : []));
    for (const entry of lists.flat().filter(isEditable)) {
      const parameter = this.resolve(entry);
      const name =
        own(parameter, 'in') === 'path' ? twinNames[names.indexOf(String(own(parameter, 'name')))] : undefined;
      if (name === undefined || name === own(parameter, 'name')) continue;
      this.writeOutRef(entry);
      renameMember(entry, 'name', 'name', name);
    }
  }

  /** Makes the operations of the two items independent of whatever the items do not say alike. */
  align(left: Editable, right: Editable): void {
    for (const item of [left, right]) this.writeOutRef(item);
    for (const key of ['parameters', 'servers'] as const)
      if (canonical(left[key]) !== canonical(right[key])) for (const item of [left, right]) this.pushDown(item, key);
  }

  /** The end of a chain of refs. */
  resolve(value: unknown): unknown {
    let end = value;
    for (let hop = 0; hop < MAX_HOPS && String(own(end, '$ref')).startsWith('#/'); hop++) {
      const path = pathIn(String(own(end, '$ref')));
      end = this.documents.map((document) => dig(document, ...path)).find((target) => target !== undefined);
    }
    return end;
  }

  writeOutRef(holder: Editable): void {
    const target = this.resolve(holder);
    if (target !== holder && isEditable(target)) writeOut(holder, target);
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
}
