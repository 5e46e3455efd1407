import type { Api } from './api.js';
import { braced, docOf, propertyKey, stringLiteral } from './text.js';

/** Declares a type with a member for each operation. `typed` gives what follows the member's name, from the operation's type. */
export function methodsType({ operations }: Api, typeName: string, typed: (operation: string) => string): string {
  const members = [...operations].map(([{ operation }, name]) => {
    const doc = docOf([operation.node.value], `\`${operation.label}\``);
    return `${doc}${propertyKey(name)}${typed(`Operations[${stringLiteral(name)}]`)};`;
  });
  const imports = members.length > 0 ? "import type { Operations } from './types.js';\n\n" : '';
  return `${imports}export type ${typeName} = ${braced(members)};`;
}
