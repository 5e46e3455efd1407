import { type Node, rootOf } from '../../source/node.js';
import { own } from '../../source/value.js';

/** A part of an API that has a name of its own. A request body's is empty. */
export interface NamedSubject {
  readonly type:
    | 'spec'
    | 'path'
    | 'webhook'
    | 'callback'
    | 'operation'
    | 'parameter'
    | 'header'
    | 'request-body'
    | 'response'
    | 'form-field'
    | 'part'
    | 'security'
    | 'security-scheme'
    | 'server'
    | 'info'
    | 'tag'
    | 'component';
  readonly name: string;
  /** For a parameter, where it is sent. For a component, its section in the singular, such as `schema`. */
  readonly location?: string;
}

/** A schema, by the nearest thing around it that has a name, and the steps from there. */
export interface SchemaSubject {
  readonly type: 'schema';
  readonly holder: 'schema' | 'parameter' | 'header' | 'request-body' | 'response' | 'file';
  readonly name: string;
  /** Such as `.tags[]`. Empty for the holder's own schema. */
  readonly steps: string;
}

/** What an edit is about. */
export type Subject = NamedSubject | SchemaSubject;

export const REQUEST_BODY: NamedSubject = { type: 'request-body', name: '' };

type Holder = Pick<SchemaSubject, 'holder' | 'name'>;

/** Whether a node is the keyword `properties`, and not a property of that name. */
function isPropertyMap(node: Node | undefined): boolean {
  return node?.key === 'properties' && !isPropertyMap(node.parent);
}

/** What a step into a schema adds to its name. Undefined for any other step. */
function stepName({ key, parent }: Node): string | undefined {
  if (isPropertyMap(parent)) return `.${key}`;
  if (key === 'additionalProperties' || parent?.key === 'patternProperties') return '.*';
  return key === 'items' ? '[]' : undefined;
}

/** The parameter, the component, the header or the body that a node is. Undefined for any other node. */
function holderAt({ key, parent, value }: Node): Holder | undefined {
  const parameterName = own(value, 'in') === undefined ? undefined : own(value, 'name');
  const [section, name] = [String(parent?.key), String(key)];
  if (typeof parameterName === 'string') return { holder: 'parameter', name: parameterName };
  if (['schemas', 'definitions', '$defs'].includes(section)) return { holder: 'schema', name };
  if (section === 'headers') return { holder: 'header', name };
  if (section === 'responses') return { holder: 'response', name };
  return key === 'requestBody' || section === 'requestBodies' ? { holder: 'request-body', name: '' } : undefined;
}

/** The keys that lead from a named thing to its schema, or from a schema to a part of the same value. */
const UNNAMED_KEY =
  /^(\$ref|schema|itemSchema|content|properties|patternProperties|prefixItems|(all|any|one)Of|not|if|then|else|contains|propertyNames|dependentSchemas|.*\/.*)$/;

/** A schema that nothing around it names goes by the nearest key above it that is no keyword, or else by its file. */
export function schemaSubject(at: Node): SchemaSubject {
  let steps = '';
  let byKey: SchemaSubject | undefined;
  for (let node = at; node.parent; node = node.parent) {
    const step = stepName(node);
    const holder = step === undefined ? holderAt(node) : undefined;
    if (holder) return { type: 'schema', ...holder, steps };
    if (step !== undefined) steps = step + steps;
    else if (typeof node.key === 'string' && !UNNAMED_KEY.test(node.key))
      byKey ??= { type: 'schema', holder: 'schema', name: node.key, steps };
  }
  const file: Holder = { holder: 'file', name: at.file.path.slice(at.file.folder.length) };
  return byKey ?? { type: 'schema', ...(holderAt(rootOf(at.file)) ?? file), steps };
}
