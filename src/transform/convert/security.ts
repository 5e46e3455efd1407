import { quote } from '../../base/phrase.js';
import {
  type Editable,
  keepItems,
  keysIn,
  moveMember,
  objectAt,
  removeMember,
  renameMember,
} from '../../source/edit/editable.js';
import { isList, own } from '../../source/value.js';
import type { ConversionStep } from './step.js';

/** The `security` lists of the document and of its operations. */
export function securityLists({ spec }: ConversionStep): unknown[][] {
  return [spec.root, ...spec.all('Operation')].map(({ value }) => value.security).filter(Array.isArray);
}

/** The names under which a scheme stands among the components. */
export function namesOfScheme({ spec }: ConversionStep, scheme: Editable): string[] {
  const entries = [...spec.members(spec.section('securitySchemes'))];
  return entries.filter(([, at]) => spec.resolve(at)?.value === scheme).map(([name]) => name);
}

/** Takes out a scheme that the version cannot describe. It is kept in `x-securitySchemes`, at the root. */
export function dropScheme(step: ConversionStep, scheme: Editable, kind: string): void {
  const { spec, document } = step;
  const section = spec.section('securitySchemes')?.value as Editable;
  for (const name of namesOfScheme(step, scheme)) {
    step.note(section, name, {
      severity: 'error',
      message: `${step.target} has no ${kind}, so nothing asks for ${quote(name)} any more`,
      hint: "it is kept under 'x-securitySchemes'. Describe it in words for the operations that need it",
      announces: 'breaking-security',
    });
    moveMember(section, name, objectAt(document, 'x-securitySchemes'));
    for (const list of securityLists(step)) dropFromList(list, name);
  }
}

/** An alternative that is left empty would say that no credentials are needed, so it goes. */
function dropFromList(list: unknown[], name: string): void {
  const asking = list.filter((requirement) => own(requirement, name) !== undefined) as Editable[];
  for (const requirement of asking) removeMember(requirement, name);
  keepItems(list, (requirement) => keysIn(requirement).length > 0 || !asking.includes(requirement as Editable));
}

/** Empties the lists of roles or scopes that requirements give for these schemes. */
export function dropScopes(step: ConversionStep, names: readonly string[], what: string): void {
  step.each('SecurityRequirement', (requirement) => {
    for (const name of names) {
      const scopes = own(requirement, name);
      if (!isList(scopes) || scopes.length === 0) continue;
      step.warn(
        requirement,
        name,
        `${step.target} has no ${what}, so those of ${quote(name)} were left out`,
        "name them in the operation's description",
      );
      renameMember(requirement, name, name, []);
    }
  });
}
