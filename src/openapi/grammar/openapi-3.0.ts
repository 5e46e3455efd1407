import { COMPONENT_NAME, HEADER_NAME, MEDIA_TYPE, MEDIA_TYPES, STATUS_3, lenient } from './formats.js';
import { SCHEMA_3_0 } from './schema.js';
import {
  type Amendments,
  type Case,
  type Definition,
  type Definitions,
  type Shape,
  amend,
  any,
  boolean,
  choice,
  list,
  map,
  object,
  reference,
  string,
  text,
} from './shape.js';
import { PATH_IS_REQUIRED, SWAGGER, operation, url } from './swagger.js';

export const components = (of: Shape): Shape => map(of, { format: COMPONENT_NAME });

const servers = list(object('Server'));
const examples = map(object('Example'));
const content = map(object('MediaType'), { format: MEDIA_TYPE });
const headers = map(object('Header'), { format: lenient(HEADER_NAME) });

export const QUERY_STYLES = ['form', 'spaceDelimited', 'pipeDelimited', 'deepObject'];
export const PATH_STYLES = ['matrix', 'label', 'simple'];

/** The fields that parameters and headers share. */
const serialised = {
  description: string,
  required: boolean,
  deprecated: boolean,
  allowEmptyValue: boolean,
  explode: boolean,
  allowReserved: boolean,
  schema: object('Schema'),
  example: any,
  examples,
  // This media type only names an encoding and is never sent.
  content: map(object('MediaType'), { size: 'one', format: lenient(MEDIA_TYPE) }),
};
const schemaOrContent = {
  ref: 'reference',
  someOf: ['schema', 'content'],
  exclusive: [
    ['schema', 'content'],
    ['example', 'examples'],
    ['content', 'style'],
    ['content', 'explode'],
    ['content', 'allowReserved'],
    ['content', 'example'],
    ['content', 'examples'],
  ],
} as const;

export const PARAMETER_CASES: readonly Case[] = [
  PATH_IS_REQUIRED,
  { when: { in: ['path'] }, values: { style: PATH_STYLES } },
  { when: { in: ['query'] }, values: { style: QUERY_STYLES } },
  { when: { in: ['header'] }, values: { style: ['simple'] } },
];
export const COOKIE_IS_FORM: Case = { when: { in: ['cookie'] }, values: { style: ['form'] } };

/** Each kind of security scheme has its own fields, and none of the others'. */
export function schemeCases(oauthExtras: readonly string[] = []): Case[] {
  const kinds: Record<string, { required: string[]; optional: readonly string[] }> = {
    apiKey: { required: ['name', 'in'], optional: [] },
    http: { required: ['scheme'], optional: ['bearerFormat'] },
    oauth2: { required: ['flows'], optional: oauthExtras },
    openIdConnect: { required: ['openIdConnectUrl'], optional: [] },
    mutualTLS: { required: [], optional: [] },
  };
  const bearer = {
    expected: "'bearer' where there is a 'bearerFormat'",
    test: (scheme: string) => /^bearer$/i.test(scheme),
  };
  return [
    ...Object.entries(kinds).map(([type, { required }]) => ({
      when: { type: [type] },
      required,
      forbidden: Object.entries(kinds).flatMap(([other, kind]) =>
        other === type ? [] : [...kind.required, ...kind.optional],
      ),
    })),
    { when: { type: ['http'], bearerFormat: 'present' }, formats: { scheme: bearer } },
  ];
}

export function flow<Url extends string>(
  ...urls: Url[]
): Omit<Definition, 'fields'> & { fields: Record<Url | 'refreshUrl' | 'scopes', Shape> } {
  const urlFields = Object.fromEntries(urls.map((name) => [name, url])) as Record<Url, Shape>;
  return {
    label: 'OAuth flow',
    fields: { ...urlFields, refreshUrl: url, scopes: map(string) },
    required: [...urls, 'scopes'],
  };
}

export const CHANGED_IN_3_0 = {
  Root: {
    fields: {
      swagger: undefined,
      host: undefined,
      basePath: undefined,
      schemes: undefined,
      consumes: undefined,
      produces: undefined,
      definitions: undefined,
      parameters: undefined,
      responses: undefined,
      securityDefinitions: undefined,
      openapi: any,
      servers,
      components: object('Components'),
    },
  },
  Info: { fields: { termsOfService: url } },
  PathItem: { fields: { summary: string, description: string, trace: operation, servers } },
  Operation: {
    fields: {
      consumes: undefined,
      produces: undefined,
      schemes: undefined,
      requestBody: object('RequestBody'),
      callbacks: map(object('Callback')),
      servers,
    },
  },
  Responses: { patterned: { key: STATUS_3, shape: object('Response') } },
  Response: {
    fields: {
      schema: undefined,
      examples: undefined,
      content,
      links: map(object('Link'), { format: lenient(COMPONENT_NAME) }),
    },
  },
  Schema: { fields: SCHEMA_3_0 },
  Xml: { fields: { namespace: url } },
} satisfies Amendments;

/** The objects that are new, or that share too little with Swagger 2.0's to be written as a change. */
export const DEFINED_IN_3_0 = {
  Items: undefined,
  Server: {
    label: 'server',
    fields: { url, description: string, variables: map(object('ServerVariable')) },
    required: ['url'],
  },
  ServerVariable: { label: 'server variable', fields: { enum: list(string), default: string, description: string } },
  Components: {
    label: 'components object',
    fields: {
      schemas: components(object('Schema')),
      responses: components(object('Response')),
      parameters: components(object('Parameter')),
      examples: components(object('Example')),
      requestBodies: components(object('RequestBody')),
      headers: components(object('Header')),
      securitySchemes: components(object('SecurityScheme')),
      links: components(object('Link')),
      callbacks: components(object('Callback')),
    },
  },
  Parameter: {
    ...schemaOrContent,
    label: 'parameter',
    fields: {
      ...serialised,
      name: string,
      in: choice('query', 'header', 'path', 'cookie'),
      style: choice(...PATH_STYLES, ...QUERY_STYLES),
    },
    required: ['name', 'in'],
    cases: [...PARAMETER_CASES, COOKIE_IS_FORM],
  },
  Header: { ...schemaOrContent, label: 'header', fields: { ...serialised, style: choice('simple') } },
  RequestBody: {
    label: 'request body',
    ref: 'reference',
    fields: { description: string, content, required: boolean },
    required: ['content'],
  },
  MediaType: {
    label: 'media type',
    fields: { schema: object('Schema'), example: any, examples, encoding: map(object('Encoding')) },
    exclusive: [['example', 'examples']],
  },
  Encoding: {
    label: 'encoding',
    fields: {
      contentType: text(lenient(MEDIA_TYPES)),
      headers,
      style: choice(...QUERY_STYLES),
      explode: boolean,
      allowReserved: boolean,
    },
  },
  Callback: { label: 'callback', ref: 'reference', fields: {}, patterned: { shape: object('PathItem') } },
  Example: {
    label: 'example',
    ref: 'reference',
    fields: { summary: string, description: string, value: any, externalValue: url },
    exclusive: [['value', 'externalValue']],
  },
  Link: {
    label: 'link',
    ref: 'reference',
    fields: {
      operationRef: reference('operation'),
      operationId: string,
      parameters: map(any),
      requestBody: any,
      description: string,
      server: object('Server'),
    },
    someOf: ['operationId', 'operationRef'],
    exclusive: [['operationId', 'operationRef']],
  },
  Discriminator: {
    label: 'discriminator',
    fields: { propertyName: string, mapping: map(reference('mapping')) },
    required: ['propertyName'],
  },
  SecurityScheme: {
    label: 'security scheme',
    ref: 'reference',
    fields: {
      type: choice('apiKey', 'http', 'oauth2', 'openIdConnect'),
      description: string,
      name: string,
      in: choice('query', 'header', 'cookie'),
      scheme: string,
      bearerFormat: string,
      flows: object('OAuthFlows'),
      openIdConnectUrl: url,
    },
    required: ['type'],
    cases: schemeCases(),
  },
  OAuthFlows: {
    label: 'flows object',
    fields: {
      implicit: object('ImplicitFlow'),
      password: object('TokenFlow'),
      clientCredentials: object('TokenFlow'),
      authorizationCode: object('CodeFlow'),
    },
  },
  ImplicitFlow: flow('authorizationUrl'),
  TokenFlow: flow('tokenUrl'),
  CodeFlow: flow('authorizationUrl', 'tokenUrl'),
} satisfies Definitions;

export const OPENAPI_3_0: Definitions = { ...amend(SWAGGER, CHANGED_IN_3_0), ...DEFINED_IN_3_0 };
