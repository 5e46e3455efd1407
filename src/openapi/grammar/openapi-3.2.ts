import { HEADER_NAME, OTHER_METHOD, PATH_PARAMETER_NAME, SCHEMA_ID, SERVER_URL } from './formats.js';
import { PARAMETER_CASES, PATH_STYLES, QUERY_STYLES, components, flow, schemeCases } from './openapi-3.0.js';
import { OPENAPI_3_1 } from './openapi-3.1.js';
import { modernSchema } from './schema.js';
import { type Amendments, amend, any, boolean, choice, list, map, object, reference, string, text } from './shape.js';
import { operation, url } from './swagger.js';

const headers = map(object('Header'), { format: HEADER_NAME });
const encodings = {
  encoding: map(object('Encoding')),
  prefixEncoding: list(object('Encoding')),
  itemEncoding: object('Encoding'),
};
const byNameOrPosition = [
  ['encoding', 'prefixEncoding'],
  ['encoding', 'itemEncoding'],
] as const;
// Examples may now stand beside `content`.
const serialisation = OPENAPI_3_1.Parameter?.exclusive?.filter(([a, b]) => a !== 'content' || !b.startsWith('example'));

export const CHANGED_IN_3_2 = {
  Root: { fields: { $self: text(SCHEMA_ID) } },
  Server: { fields: { name: string, url: text(SERVER_URL) } },
  Components: { fields: { mediaTypes: components(object('MediaType')) } },
  PathItem: { fields: { query: operation, additionalOperations: map(operation, { format: OTHER_METHOD }) } },
  Parameter: {
    fields: {
      in: choice('query', 'querystring', 'header', 'path', 'cookie'),
      style: choice(...PATH_STYLES, ...QUERY_STYLES, 'cookie'),
    },
    exclusive: serialisation,
    cases: [
      ...PARAMETER_CASES,
      { when: { in: ['cookie'] }, values: { style: ['form', 'cookie'] } },
      { when: { in: ['path'] }, formats: { name: PATH_PARAMETER_NAME } },
      { when: { in: ['header'] }, formats: { name: HEADER_NAME }, forbidden: ['allowReserved'] },
      { when: { style: ['cookie'] }, forbidden: ['allowReserved'] },
      { when: { in: ['path', 'header', 'cookie', 'querystring'] }, forbidden: ['allowEmptyValue'] },
      { when: { in: ['querystring'] }, forbidden: ['schema'] },
    ],
  },
  Header: { exclusive: serialisation },
  MediaType: {
    ref: 'reference',
    fields: { ...encodings, description: string, itemSchema: modernSchema },
    exclusive: [['example', 'examples'], ...byNameOrPosition],
  },
  Encoding: { fields: { ...encodings, headers }, exclusive: byNameOrPosition },
  Response: { fields: { summary: string, headers }, required: [] },
  Example: {
    fields: { dataValue: any, serializedValue: string },
    exclusive: [
      ['value', 'externalValue'],
      ['value', 'dataValue'],
      ['value', 'serializedValue'],
      ['serializedValue', 'externalValue'],
    ],
  },
  Tag: { fields: { summary: string, parent: string, kind: string } },
  Discriminator: { fields: { defaultMapping: reference('mapping') } },
  Xml: {
    fields: { nodeType: choice('element', 'attribute', 'text', 'cdata', 'none') },
    exclusive: [
      ['nodeType', 'attribute'],
      ['nodeType', 'wrapped'],
    ],
  },
  SecurityScheme: {
    fields: { deprecated: boolean, oauth2MetadataUrl: url },
    cases: schemeCases(['oauth2MetadataUrl']),
  },
  OAuthFlows: { fields: { deviceAuthorization: object('DeviceFlow') } },
  DeviceFlow: flow('deviceAuthorizationUrl', 'tokenUrl'),
} satisfies Amendments;

export const OPENAPI_3_2 = amend(OPENAPI_3_1, CHANGED_IN_3_2);
