import type { Serialisation } from '../../model/parameters/serialisation.js';
import type { SecurityRequirement, SecurityScheme } from '../../model/security.js';
import type { Node } from '../../source/node.js';
import type { Subject } from './subject.js';

// Each kind of edit, as data. `levels.ts` rates a kind, `wording.ts` says it in English, and `record.ts` gives its
// `change` for the report. Each of those is a table by kind, so the compiler names what a new kind still lacks.

/** What the client does with a value. In callbacks and webhooks it receives the request and sends the response. */
export type Flow = 'sends' | 'receives';

/** Whether a named thing, such as a parameter or a property, is there and is required. */
export type Presence = 'absent' | 'optional' | 'required';

/** The day after which the old revision said that a deprecated thing may go. */
export interface Sunset {
  readonly date: string;
  readonly hasPassed: boolean;
}

interface Values<T> {
  readonly before: T;
  readonly after: T;
}

/** A keyword's node in each revision. Where the keyword is absent, so is the node or its value. */
interface KeywordValues extends Values<Node | undefined> {
  readonly keyword: string;
}

interface PresenceValues extends Values<Presence> {
  readonly sunset?: Sunset | undefined;
}

export type Style = Pick<Serialisation, 'style' | 'explode'>;
export type Gain = 'lost' | 'gained';

/** The edits outside schemas, by kind. */
export interface ApiEdits {
  'spec-removed': { readonly operations: number; readonly isPromised: boolean };
  'operation-added': object;
  /** Its subject is the whole route if that has gone with several operations. */
  'operation-removed': { readonly sunset?: Sunset | undefined };
  /** Its subject is the whole path if all of its operations have gone to the same new one. */
  'operation-renamed': Values<string> & { readonly sunset?: Sunset | undefined };
  prefix: Values<string> & { readonly paths: number };
  /** Many frameworks make the id from the path, so with `hasNewUrl` it is part of that move. */
  'operation-id': KeywordValues & { readonly hasNewUrl: boolean };
  'stability-lowered': KeywordValues;
  'stability-changed': KeywordValues;
  sunset: KeywordValues & { readonly isBroughtForward: boolean };
  deprecated: object;
  undeprecated: object;
  presence: PresenceValues;
  /** A required property of the optional object `objectName` must be sent whenever one of the others is. */
  'needed-with-others': { readonly objectName: string; readonly isNow: boolean };
  'flag-dropped': { readonly keyword: string };
  'parameter-moved': Values<string>;
  /** Only the case of its letters has changed. */
  'parameter-respelt': Values<string>;
  'parameter-renamed': Values<string>;
  style: Values<Style>;
  'collection-format': KeywordValues;
  charset: Values<string | undefined>;
  /** `isStray`: it stood among real media types and was none, such as a header's name under `produces`. */
  'media-type': { readonly gain: Gain; readonly mediaType: string; readonly isStray: boolean };
  /** `isDeclared` is false if a revision leaves the part's media type to its default. */
  'part-types': Values<readonly string[]> &
    Readonly<Record<Gain, readonly string[]>> & { readonly isDeclared: boolean };
  /** `isUnexpected` says that no old response stood for it. */
  'response-added': { readonly isUnexpected: boolean };
  'response-removed': object;
  'response-replaced': Values<string>;
  'security-url': KeywordValues;
  scopes: { readonly gain: Gain; readonly scopes: readonly string[] };
  'oauth-flow': { readonly gain: Gain; readonly flow: string };
  'scheme-replaced': Values<SecurityScheme> & { readonly mayBeSameHeader: boolean };
  /** `isStricter`: some credentials that were enough no longer are. `isLooser` is the reverse. */
  requirements: Values<readonly SecurityRequirement[]> & { readonly isStricter: boolean; readonly isLooser: boolean };
  'now-public': Values<readonly SecurityRequirement[]>;
  /** `moved` has one operation's whole path in each revision, as an example. `isCertain`: no old server is left. */
  servers: Readonly<Record<Gain, readonly string[]>> & {
    readonly isCertain: boolean;
    readonly moved?: Values<string> | undefined;
  };
  /** `ref` cannot be followed or, without one, the value under `key` is malformed. */
  unreadable: {
    readonly side: 'old' | 'new' | 'both';
    readonly key: string | number;
    readonly ref?: string;
    readonly isRemote: boolean;
  };
  'now-too-many-branches': object;
}

/** What an edit does to the set of values that a schema allows. `swaps` takes some away and adds others. */
export type Effect = 'narrows' | 'widens' | 'swaps' | 'none';

export interface ValueEffect {
  readonly effect: Effect;
  /** False where the effect is possible, but cannot be decided or depends on the tool. */
  readonly sure: boolean;
  /** It adds values of a kind that there was before: to an enum, a union or a closed object, or beyond a bound or a length. */
  readonly isGrowth?: boolean;
}

/** A bound, a length, a pattern or the like. `node` is where it is written. */
export interface Limit {
  readonly value: unknown;
  readonly node: Node;
  readonly isExclusive: boolean;
}

/** What tells one branch of a union from the others. */
export type BranchName =
  | { readonly by: 'name' | 'required'; readonly name: string }
  | { readonly by: 'tag'; readonly name: string; readonly values: readonly Node[] }
  /** No types stand for a branch without a `type`. */
  | { readonly by: 'type'; readonly types: readonly string[] | undefined };

/** The edits that change the values which a schema allows, by kind. Each also has a `ValueEffect`. */
export interface ValueEdits {
  /** One revision allows any value, and the other only these types or, if they are listed, these values. */
  'any-value': { readonly types: readonly string[]; readonly values: readonly Node[] | undefined };
  /** No types stand for a schema without a `type`. */
  type: Values<readonly string[] | undefined>;
  'union-type': Values<readonly string[]>;
  nullable: { readonly isNow: boolean };
  keyword: KeywordValues;
  limit: Values<readonly Limit[]> & { readonly keyword: string };
  'schema-deprecated': { readonly isNow: boolean };
  /** A list of values was added or dropped as a whole. */
  listing: { readonly values: readonly Node[]; readonly isNow: boolean };
  'null-unlisted': object;
  'only-value': Values<Node>;
  enum: { readonly keyword: 'enum' | 'x-extensible-enum'; readonly gain: Gain; readonly values: readonly Node[] };
  /** Each value of `before` is evidently the one at its place in `after`. */
  'values-renamed': Values<readonly Node[]>;
  /** `not`, `if` or `contains`. */
  condition: KeywordValues;
  'dependent-schema': Values<Node | undefined> & { readonly name: string };
  'additional-properties': { readonly keyword: string; readonly isClosed: boolean };
  /** One part's `keyword: false` refuses properties that another part defines. */
  refusal: { readonly keyword: string; readonly names: readonly string[] };
  /** The value that stands for `schema` in a discriminator has changed. */
  retagged: Values<unknown> & { readonly schema: Subject };
  remapped: { readonly entries: readonly (Values<Subject> & { readonly tag: unknown })[] };
  mapping: { readonly gain: Gain; readonly tags: readonly unknown[] };
  branches: {
    readonly keyword: string;
    readonly gain: Gain;
    readonly names: readonly BranchName[];
    readonly values: readonly Node[];
  };
  /** A value may fit several branches of a `oneOf` in this revision. */
  overlap: { readonly side: 'old' | 'new' };
  'too-many-branches': object;
  /** A single value has become a list that is written alike, or the reverse. */
  list: { readonly isNow: boolean };
  xml: Values<string | undefined> & { readonly keyword: 'nodeType' | 'name' | 'namespace' | 'prefix' };
}

/** The edits to whether an object has a property, by kind. Each also has the property's `name`. */
export interface PropertyEdits {
  property: PresenceValues & {
    /** The object is closed, so it now refuses a removed property, or it refused an added one. */
    readonly isClosed?: boolean;
    /** The name has become required in place of a misspelling of it. */
    readonly isCorrection?: boolean;
  };
  /** `name` is the old name. A field of a Swagger 2.0 form is a parameter too. */
  'property-renamed': PresenceValues & {
    readonly newName: string;
    readonly isClosed: boolean;
    readonly isParameter: boolean;
  };
  /** `readOnly` or `writeOnly` has taken it off the wire, or no longer does. */
  'property-hidden': PresenceValues & { readonly keyword: string };
  'property-revealed': PresenceValues & { readonly keyword: string };
  /** It is still required, and has lost its definition. */
  'property-undefined': object;
  /** It was only ever required, and is now not even that. */
  'property-unrequired': object;
  /** It was required without a definition. */
  'property-repaired': { readonly after: Presence; readonly mayBreak: boolean };
}

/** The edits that leave the contract alone, by kind. */
export interface DocumentationEdits {
  /** A description, a summary, an example or the like. */
  text: KeywordValues;
  'operation-tags': Values<readonly string[]>;
  /** A tag or a component has come or gone. `isUsedSchema` says that it is a schema which an operation used. */
  name: { readonly gain: Gain; readonly isUsedSchema: boolean };
  /** `isFirstTag` says that it is a tag which some operation has first. */
  'name-changed': Values<string> & { readonly isUsedSchema: boolean; readonly isFirstTag?: boolean };
}

type Fields = ApiEdits &
  DocumentationEdits & { [K in keyof ValueEdits]: ValueEdits[K] & ValueEffect } & {
    [K in keyof PropertyEdits]: PropertyEdits[K] & { readonly name: string };
  };

export type Kind = keyof Fields;

/** An edit of one of these kinds. */
export type Edit<K extends Kind = Kind> = { [One in K]: { readonly kind: One } & Fields[One] }[K];

export type ValueEdit = Edit<keyof ValueEdits>;
export type SchemaEdit = Edit<keyof ValueEdits | keyof PropertyEdits>;

/** A function for each of these kinds of edit. */
export type ByKind<Kinds extends Kind, Context, Result> = {
  readonly [K in Kinds]: (edit: Edit<K>, context: Context) => Result;
};

/** Calls the function that a table has for an edit's kind. */
export function byKind<K extends Kind, Context, Result>(
  table: ByKind<K, Context, Result>,
  edit: Edit<K>,
  context: Context,
): Result {
  return table[edit.kind](edit, context);
}

/** An edit with what it is about. */
export interface Statement {
  readonly edit: Edit;
  readonly subject: Subject;
  /** The union whose flattening into one object is behind the edit. */
  readonly flattened?: { readonly subject: Subject; readonly keyword: string } | undefined;
}
