import { EMAIL, HEADER_NAME, HOST, MEDIA_TYPE, PATH, STATUS_2, URL_REFERENCE, lenient } from './formats.js';
import { SCHEMA_2_0, VALUE_KEYWORDS } from './schema.js';
import { type Case, type Definitions, any, boolean, choice, list, map, object, string, text } from './shape.js';

export const url = text(URL_REFERENCE);
export const operation = object('Operation');

// Swagger 2.0 only recommends the form of these.
const recommendedUrl = text(lenient(URL_REFERENCE));
const mediaTypes = list(text(lenient(MEDIA_TYPE)), { unique: true });
const schemes = list(choice('http', 'https', 'ws', 'wss'), { unique: true });
const parameters = list(object('Parameter'));
const security = list(object('SecurityRequirement'));
const externalDocs = object('ExternalDocs');

const SIMPLE_TYPES = ['string', 'number', 'integer', 'boolean', 'array'];
const SEPARATORS = ['csv', 'ssv', 'tsv', 'pipes'];
const simpleValue = {
  ...VALUE_KEYWORDS,
  type: choice(...SIMPLE_TYPES),
  items: object('Items'),
  collectionFormat: choice(...SEPARATORS),
};

export const PATH_IS_REQUIRED: Case = { when: { in: ['path'] }, required: ['required'], values: { required: [true] } };

const OAUTH_FIELDS = ['flow', 'authorizationUrl', 'tokenUrl', 'scopes'];
const SCHEME_CASES: readonly Case[] = [
  { when: { type: ['basic'] }, forbidden: ['name', 'in', ...OAUTH_FIELDS] },
  { when: { type: ['apiKey'] }, required: ['name', 'in'], forbidden: OAUTH_FIELDS },
  { when: { type: ['oauth2'] }, required: ['flow'], forbidden: ['name', 'in'] },
  { when: { flow: ['implicit'] }, required: ['authorizationUrl'], forbidden: ['tokenUrl'] },
  { when: { flow: ['password', 'application'] }, required: ['tokenUrl'], forbidden: ['authorizationUrl'] },
  { when: { flow: ['accessCode'] }, required: ['authorizationUrl', 'tokenUrl'] },
];

export const SWAGGER = {
  Root: {
    label: 'document',
    fields: {
      swagger: any,
      info: object('Info'),
      host: text(HOST),
      basePath: text(PATH),
      // Azure's specs list here the operations that share a path and a method, and differ in their query.
      'x-ms-paths': map(object('PathItem')),
      schemes,
      consumes: mediaTypes,
      produces: mediaTypes,
      paths: object('Paths'),
      definitions: map(object('Schema')),
      parameters: map(object('Parameter')),
      responses: map(object('Response')),
      securityDefinitions: map(object('SecurityScheme')),
      security,
      tags: list(object('Tag')),
      externalDocs,
    },
    required: ['info', 'paths'],
  },
  Info: {
    label: 'info object',
    fields: {
      title: string,
      description: string,
      termsOfService: string,
      contact: object('Contact'),
      license: object('License'),
      version: string,
    },
    required: ['title', 'version'],
  },
  Contact: { label: 'contact', fields: { name: string, url, email: text(EMAIL) } },
  License: { label: 'licence', fields: { name: string, url }, required: ['name'] },
  Paths: { label: 'paths object', fields: {}, patterned: { key: PATH, shape: object('PathItem') } },
  PathItem: {
    label: 'path item',
    ref: 'field',
    fields: {
      get: operation,
      put: operation,
      post: operation,
      delete: operation,
      options: operation,
      head: operation,
      patch: operation,
      parameters,
    },
  },
  Operation: {
    label: 'operation',
    fields: {
      tags: list(string),
      summary: string,
      description: string,
      externalDocs,
      operationId: string,
      consumes: mediaTypes,
      produces: mediaTypes,
      parameters,
      responses: object('Responses'),
      schemes,
      deprecated: boolean,
      security,
    },
    required: ['responses'],
  },
  ExternalDocs: { label: 'externalDocs object', fields: { description: string, url }, required: ['url'] },
  Parameter: {
    label: 'parameter',
    ref: 'reference',
    fields: {
      ...simpleValue,
      name: string,
      in: choice('query', 'header', 'path', 'formData', 'body'),
      description: string,
      required: boolean,
      schema: object('Schema'),
      type: choice(...SIMPLE_TYPES, 'file'),
      collectionFormat: choice(...SEPARATORS, 'multi'),
      allowEmptyValue: boolean,
    },
    required: ['name', 'in'],
    cases: [
      PATH_IS_REQUIRED,
      { when: { in: ['body'] }, required: ['schema'], forbidden: [...Object.keys(simpleValue), 'allowEmptyValue'] },
      { when: { in: ['query', 'header', 'path', 'formData'] }, required: ['type'], forbidden: ['schema'] },
      { when: { in: ['query', 'header', 'path'] }, values: { type: SIMPLE_TYPES } },
      { when: { in: ['header', 'path'] }, forbidden: ['allowEmptyValue'], values: { collectionFormat: SEPARATORS } },
    ],
  },
  Items: { label: 'items object', fields: simpleValue, required: ['type'] },
  Responses: {
    label: 'responses object',
    fields: { default: object('Response') },
    patterned: { key: STATUS_2, shape: object('Response') },
  },
  Response: {
    label: 'response',
    ref: 'reference',
    fields: {
      description: string,
      schema: object('Schema'),
      headers: map(object('Header'), { format: lenient(HEADER_NAME) }),
      examples: map(any, { format: lenient(MEDIA_TYPE) }),
    },
    required: ['description'],
  },
  Header: { label: 'header', fields: { ...simpleValue, description: string }, required: ['type'] },
  Tag: { label: 'tag', fields: { name: string, description: string, externalDocs }, required: ['name'] },
  Schema: { label: 'schema', ref: 'reference', fields: SCHEMA_2_0 },
  Xml: {
    label: 'XML object',
    fields: { name: string, namespace: recommendedUrl, prefix: string, attribute: boolean, wrapped: boolean },
  },
  SecurityScheme: {
    label: 'security scheme',
    fields: {
      type: choice('basic', 'apiKey', 'oauth2'),
      description: string,
      name: string,
      in: choice('query', 'header'),
      flow: choice('implicit', 'password', 'application', 'accessCode'),
      authorizationUrl: recommendedUrl,
      tokenUrl: recommendedUrl,
      scopes: map(any),
    },
    required: ['type'],
    cases: SCHEME_CASES,
  },
  SecurityRequirement: { label: 'security requirement', fields: {}, patterned: { shape: list(string) } },
} satisfies Definitions;
