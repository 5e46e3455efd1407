import { templateNames } from '../../model/templates.js';
import { type Editable, isEditable, renameMember, renameMembers } from '../../source/edit/editable.js';
import { dig, isList, own } from '../../source/value.js';
import { type PathItems, operationsIn } from '../path-items.js';
import { pathIn } from '../refs.js';
import type { Work } from '../work.js';

const PATH_EXPRESSION = /(?<=\$request\.path\.)[^\s{}"]+/g;

const objectsIn = (holder: unknown): Editable[] => Object.values(holder ?? {}).filter(isEditable);

/** Has links and runtime expressions follow the parameters of a path item that have taken the names in `twin`. */
export class ParameterUses {
  private readonly names: ReadonlyMap<string, string>;

  constructor(
    private readonly items: PathItems,
    private readonly item: Editable,
    path: string,
    twin: string,
  ) {
    const twinNames = templateNames(twin);
    const pairs = templateNames(path).map((name, index) => [name, twinNames[index] ?? name] as const);
    this.names = new Map(pairs.filter(([name, newName]) => name !== newName));
  }

  /** `links` are all the Link Objects of the work's document. */
  follow({ document }: Work, links: readonly Editable[]): void {
    const leadsTo = ({ operationId, operationRef }: Editable, operation: Editable): boolean =>
      typeof operationRef === 'string'
        ? operationRef.startsWith('#/') && dig(document, ...pathIn(operationRef)) === operation
        : operationId !== undefined && operationId === operation.operationId;
    const operations = operationsIn(this.item);
    for (const operation of operations)
      for (const link of links.filter((one) => leadsTo(one, operation))) this.renameKeys(link, operation);
    for (const { responses, callbacks } of operations) {
      for (const response of objectsIn(responses)) this.renameInResponse(response);
      for (const callback of objectsIn(callbacks)) this.renameInCallback(callback);
    }
  }

  /** A key without a location gains one where the new name is also that of another parameter. */
  private renameKeys({ parameters }: Editable, operation: Editable): void {
    const others = [this.item.parameters, operation.parameters]
      .flatMap((list) => (isList(list) ? list.map((entry) => this.items.resolve(entry)) : []))
      .filter((parameter) => own(parameter, 'in') !== 'path')
      .map((parameter) => own(parameter, 'name'));
    const renames = [...this.names].flatMap(([name, newName]): [key: string, newKey: string][] => {
      const [qualified, newQualified] = [`path.${name}`, `path.${newName}`];
      const bareKeyMeansOther = others.includes(name) && own(parameters, qualified) !== undefined;
      if (bareKeyMeansOther) return [[qualified, newQualified]];
      return [
        [qualified, newQualified],
        [name, others.includes(newName) ? newQualified : newName],
      ];
    });
    if (isEditable(parameters)) renameMembers(parameters, renames);
  }

  private renamed(text: string): string {
    return text.replace(PATH_EXPRESSION, (name) => this.names.get(name) ?? name);
  }

  private usesOldName(value: unknown): boolean {
    const text = JSON.stringify(this.items.resolve(value) ?? null);
    return this.renamed(text) !== text;
  }

  /** A shared response or link is written out first, since other operations keep their names. */
  private renameInResponse(response: Editable): void {
    const affected = (): Editable[] =>
      objectsIn(own(this.items.resolve(response), 'links')).filter((link) => this.usesOldName(link));
    if (affected().length > 0) this.items.writeOutRef(response);
    for (const link of affected()) {
      this.items.writeOutRef(link);
      this.renameInValue(link, 'requestBody');
      const { parameters } = link;
      if (isEditable(parameters)) for (const key of Object.keys(parameters)) this.renameInValue(parameters, key);
    }
  }

  private renameInValue(holder: Editable, key: string): void {
    const value = holder[key];
    if (typeof value === 'string') renameMember(holder, key, key, this.renamed(value));
  }

  private renameInCallback(callback: Editable): void {
    const keys = Object.keys(this.items.resolve(callback) ?? {}).filter((key) => this.renamed(key) !== key);
    if (keys.length > 0) this.items.writeOutRef(callback);
    renameMembers(
      callback,
      keys.map((key) => [key, this.renamed(key)]),
    );
  }
}
