export type TypeName =
  | 'Root'
  | 'Info'
  | 'Contact'
  | 'License'
  | 'Server'
  | 'ServerVariable'
  | 'Components'
  | 'Paths'
  | 'PathItem'
  | 'Operation'
  | 'ExternalDocs'
  | 'Parameter'
  | 'Items'
  | 'RequestBody'
  | 'MediaType'
  | 'Encoding'
  | 'Responses'
  | 'Response'
  | 'Callback'
  | 'Example'
  | 'Link'
  | 'Header'
  | 'Tag'
  | 'Schema'
  | 'Discriminator'
  | 'Xml'
  | 'SecurityScheme'
  | 'OAuthFlows'
  | 'ImplicitFlow'
  | 'TokenFlow'
  | 'CodeFlow'
  | 'DeviceFlow'
  | 'SecurityRequirement';

/** A form that a string or a key must have. */
export interface Format {
  /** Completes "must be …". */
  readonly expected: string;
  readonly test: (text: string) => boolean;
  /** The official schema lets a breach pass and tools cope, so it is a warning. */
  readonly lenient?: true;
  /** For a form with several parts, the one that a text breaks and how to keep it. */
  readonly breachIn?: (text: string) => { readonly expected: string; readonly remedy: string } | undefined;
}

/** What a value must look like. `any` is literal data, which is not entered. */
export interface Shape {
  readonly kind: 'any' | 'string' | 'boolean' | 'number' | 'object' | 'list' | 'map' | 'either';
  readonly type?: TypeName;
  /** The items of a list, or the values of a map. */
  readonly of?: Shape;
  readonly options?: readonly Shape[];
  readonly values?: readonly string[];
  /** For a string its text, for a map its keys. */
  readonly format?: Format;
  readonly range?: 'count' | 'positive';
  readonly size?: 'some' | 'one';
  readonly unique?: boolean;
  /** The string is a reference of this kind. */
  readonly refers?: 'mapping' | 'dynamic' | 'operation';
}

/** What holds for an object when some of its fields have given values, or are present at all. */
export interface Case {
  readonly when: Readonly<Record<string, readonly string[] | 'present'>>;
  readonly required?: readonly string[];
  readonly forbidden?: readonly string[];
  readonly values?: Readonly<Record<string, readonly unknown[]>>;
  readonly formats?: Readonly<Record<string, Format>>;
}

export interface Definition {
  /** As messages call it. */
  readonly label: string;
  readonly fields: Readonly<Record<string, Shape | undefined>>;
  /** Keys that are not fixed, such as paths and status codes. */
  readonly patterned?: { readonly key?: Format; readonly shape: Shape };
  readonly required?: readonly string[];
  /** At least one of these must be present. */
  readonly someOf?: readonly string[];
  readonly exclusive?: readonly (readonly [string, string])[];
  readonly cases?: readonly Case[];
  /** `reference`: a Reference Object may stand in its place. `field`: `$ref` is a field, and its siblings count. */
  readonly ref?: 'reference' | 'field';
}

export type Definitions = Readonly<Partial<Record<TypeName, Definition>>>;

/** Every shape has every key in one order, which keeps the walk's property reads fast. */
function shape(kind: Shape['kind'], more: Partial<Shape> = {}): Shape {
  const { type, of, options, values, format, range, size, unique, refers } = more;
  return { kind, type, of, options, values, format, range, size, unique, refers };
}

export const any = shape('any');
export const string = shape('string');
export const boolean = shape('boolean');
export const number = shape('number');
export const count = shape('number', { range: 'count' });
export const positive = shape('number', { range: 'positive' });
export const text = (format: Format): Shape => shape('string', { format });
export const choice = (...values: string[]): Shape => shape('string', { values });
export const reference = (refers: Shape['refers']): Shape => shape('string', { refers });
export const object = (type: TypeName): Shape => shape('object', { type });
export const either = (...options: Shape[]): Shape => shape('either', { options });
export const list = (of: Shape, more?: Pick<Shape, 'size' | 'unique'>): Shape => shape('list', { of, ...more });
export const map = (of: Shape, more?: Pick<Shape, 'size' | 'format'>): Shape => shape('map', { of, ...more });

/** How a version differs from the one before it. A field set to undefined is dropped. */
export type Amendments = Partial<Record<TypeName, Partial<Definition>>>;

export function amend(base: Definitions, changes: Amendments): Definitions {
  const result = { ...base };
  for (const [name, change] of Object.entries(changes) as [TypeName, Partial<Definition>][]) {
    result[name] = { label: name, ...base[name], ...change, fields: { ...base[name]?.fields, ...change.fields } };
  }
  return result;
}

function kindOf(value: unknown): string {
  if (Array.isArray(value)) return 'list';
  return value === null ? 'null' : typeof value;
}

/** The one of a shape's options that is for values of this JSON type. */
export function optionFor(expected: Shape, value: unknown): Shape | undefined {
  const kind = kindOf(value);
  return (expected.options ?? [expected]).find(
    (option) => option.kind === kind || option.kind === 'any' || (option.kind === 'map' && kind === 'object'),
  );
}
