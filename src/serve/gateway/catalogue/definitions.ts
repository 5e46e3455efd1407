import { clip } from '../../../base/phrase.js';
import { conjunction, propertiesOf } from '../../../schema/conjunction.js';
import { SchemaExporter } from '../../../schema/portable/exporter.js';
import type { SchemaObject } from '../../../schema/portable/schema.js';
import { type Fields, isObject, strings } from '../../../source/value.js';
import type { ToolDefinition } from '../../protocol/tools.js';
import { argumentsSchema } from './argument-schemas.js';
import { type Catalogue, type ServedOperation, holdsFiles } from './catalogue.js';
import { ExampleMaker } from './examples.js';
import { CONFIRMED, DESCRIBE } from './names.js';
import { SelfContained } from './self-contained.js';

/** How long an input schema may be in the list of tools, and when it is asked for. */
const LISTED_LENGTH = 12_000;
const DESCRIBED_LENGTH = 36_000;

const CONFIRMATION = {
  type: 'boolean',
  description: 'Set it only after the user has approved the request that a first call shows.',
};

function annotationsOf({ description, title, default: preset, deprecated }: Fields): Fields {
  const [prose] = strings([description ?? title]);
  const isPlain = preset !== undefined && preset !== null && ![preset].flat().some(isObject);
  return {
    ...(prose && { description: prose }),
    ...(isPlain && { default: preset }),
    ...(deprecated === true && { deprecated }),
  };
}

export const hintOf = ({ call }: ServedOperation): string | undefined =>
  strings(call.operation.node.value['x-agent-hint']).join(' ') || undefined;

/** Writes what a client is told of each operation. */
export class Definitions {
  private readonly exporter: SchemaExporter;
  private readonly schemas: SelfContained;
  private readonly examples: ExampleMaker;

  constructor(
    readonly catalogue: Catalogue,
    private readonly asksFirst: boolean,
  ) {
    const { spec, uploads } = catalogue;
    this.exporter = new SchemaExporter(spec, { isForOthers: true, uploads, annotate: annotationsOf });
    this.schemas = new SelfContained((name) => this.exporter.definition(name));
    this.examples = new ExampleMaker(spec);
  }

  needsConfirmation({ isSafe }: ServedOperation): boolean {
    return this.asksFirst && !isSafe;
  }

  inputOf(operation: ServedOperation, isInFull: boolean): { schema: SchemaObject; isShortened: boolean } {
    const options = {
      maxLength: isInFull ? DESCRIBED_LENGTH : LISTED_LENGTH,
      holdsFiles: holdsFiles(operation),
      isInFull,
    };
    const { schema, isShortened } = this.schemas.of(argumentsSchema(this.exporter, operation), options);
    const properties = {
      ...schema.properties,
      ...(this.needsConfirmation(operation) && { [CONFIRMED]: CONFIRMATION }),
    };
    return { schema: { ...schema, properties }, isShortened };
  }

  exampleOf(operation: ServedOperation): Fields | undefined {
    const { spec, uploads } = this.catalogue;
    const { schema, plan } = operation.body ?? {};
    const fields =
      schema && plan?.kind === 'multipart'
        ? propertiesOf(spec, conjunction(spec, [schema], ['oneOf', 'anyOf']).parts)
        : undefined;
    const isFile = (key: string): boolean =>
      conjunction(spec, [fields?.get(key) ?? []].flat(), ['oneOf', 'anyOf', 'items']).parts.some(({ value }) =>
        uploads.has(value),
      );
    return this.examples.argumentsFor(operation, isFile);
  }

  toolOf(operation: ServedOperation): ToolDefinition {
    const { name, method, path, summary, description, isSafe, call } = operation;
    const [{ schema, isShortened }, example, hint] = [
      this.inputOf(operation, false),
      this.exampleOf(operation),
      hintOf(operation),
    ];
    const lines = [
      call.operation.node.value.deprecated === true && 'Deprecated.',
      summary && clip(summary, 200),
      description !== summary && description && clip(description.replace(/\s+/g, ' '), 200),
      hint && `Hint: ${clip(hint, 1000)}`,
      `${method} ${path}`,
      isShortened && `The schema is shortened. '${DESCRIBE}' gives more of it.`,
      example && `Example: ${JSON.stringify(example)}`,
    ];
    const isIdempotent = isSafe || method === 'PUT' || method === 'DELETE';
    const annotations = {
      readOnlyHint: isSafe,
      destructiveHint: !isSafe,
      idempotentHint: isIdempotent,
      openWorldHint: true,
    };
    return {
      name,
      description: lines.filter(Boolean).join('\n'),
      inputSchema: schema as ToolDefinition['inputSchema'],
      annotations,
    };
  }
}
