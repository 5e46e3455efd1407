import type { SchemaObject } from '../../schema/portable/schema.js';
import type { SpecArgument } from './workspace.js';

export type Described = SchemaObject & { readonly description?: string };
export type Properties = Readonly<Record<string, Described>>;

export const flag = (description: string): Described => ({ type: 'boolean', description });
export const text = (description: string): Described => ({ type: 'string', description });
export const whole = (description: string): Described => ({ type: 'integer', description });
export const list = (description: string, items: Described = { type: 'object' }): Described => ({
  type: 'array',
  items,
  description,
});

export const specArgument = (description: string): Described => ({
  type: 'object',
  description: `${description}. Give exactly one of file, content and url`,
  properties: {
    file: text("A path from the server's root"),
    content: text('YAML or JSON text, whose refs to files are broken'),
    url: text('Only if the server allows URLs'),
    name: text('What findings call the content'),
  },
  additionalProperties: false,
});

export const SPEC = specArgument('The OpenAPI or Swagger description');
export const PAGING: Properties = {
  limit: { ...whole('The most items to list'), minimum: 1 },
  offset: { ...whole('How many items to skip: the next_offset of the page before'), minimum: 0 },
};

export interface Paged {
  readonly limit?: number;
  readonly offset?: number;
}

export interface WithSpec {
  readonly spec: SpecArgument;
}
