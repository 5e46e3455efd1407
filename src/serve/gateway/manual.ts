import { clip } from '../../base/phrase.js';
import { schemePlansOf } from '../../model/call-plans.js';
import type { CallResponse } from '../../model/calls.js';
import type { Spec } from '../../openapi/spec.js';
import { conjunction, propertiesOf } from '../../schema/conjunction.js';
import type { SchemaObject } from '../../schema/portable/schema.js';
import { type Fields, strings } from '../../source/value.js';
import { type ServedOperation, listed } from './catalogue/catalogue.js';
import { type Definitions, hintOf } from './catalogue/definitions.js';
import type { ListedOperation } from './options.js';

export interface ResponseEntry {
  readonly status: string;
  readonly description: string | undefined;
  readonly mediaTypes: readonly string[];
  /** The first properties of the body, or of its items. */
  readonly fields: readonly string[];
}

/** All that `describe` and the documentation say of one tool. */
export interface ManualEntry extends ListedOperation {
  readonly description: string | undefined;
  readonly hint: string | undefined;
  readonly inputSchema: SchemaObject;
  readonly note: string | undefined;
  readonly example: Fields | undefined;
  readonly responses: readonly ResponseEntry[];
  /** The security requirements. Empty if no credential is sent. */
  readonly authentication: readonly string[];
  readonly needsConfirmation: boolean;
}

function responseEntry(spec: Spec, { status, node, contents }: CallResponse): ResponseEntry {
  const { parts } = conjunction(
    spec,
    contents.flatMap(({ schema }) => schema ?? []),
    ['oneOf', 'anyOf', 'items'],
  );
  const [description] = strings([node?.value.description]);
  return {
    status,
    description: description && clip(description, 200),
    mediaTypes: contents.map(({ plan }) => plan.type),
    fields: [...propertiesOf(spec, parts).keys()].slice(0, 40),
  };
}

function authenticationOf(spec: Spec, { security }: ServedOperation): string[] {
  const plans = schemePlansOf(spec);
  const words = (scheme: string): string => {
    const { name, in: place, prefix } = plans[scheme] ?? {};
    return `${scheme} (${prefix === undefined ? `an API key in the ${place} ${name}` : `Authorization: ${prefix}`})`;
  };
  return [...new Set(security.map((schemes) => schemes.map(words).join(' and ')))];
}

export function manualEntry(definitions: Definitions, operation: ServedOperation): ManualEntry {
  const { spec } = definitions.catalogue;
  const { schema, isShortened } = definitions.inputOf(operation, true);
  return {
    ...listed(operation),
    description: operation.description && clip(operation.description, 4000),
    hint: hintOf(operation),
    inputSchema: schema,
    note: isShortened
      ? 'The deepest parts of the schema are left out. A call that gets one wrong is told what is expected.'
      : undefined,
    example: definitions.exampleOf(operation),
    responses: operation.call.responses.map((response) => responseEntry(spec, response)),
    authentication: authenticationOf(spec, operation),
    needsConfirmation: definitions.needsConfirmation(operation),
  };
}
