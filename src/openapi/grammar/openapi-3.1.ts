import { COOKIE_IS_FORM, OPENAPI_3_0, PARAMETER_CASES, components } from './openapi-3.0.js';
import { SCHEMA_3_1, modernSchema } from './schema.js';
import { type Amendments, amend, choice, list, map, object, string } from './shape.js';
import { url } from './swagger.js';

export const CHANGED_IN_3_1 = {
  Root: {
    fields: { jsonSchemaDialect: url, webhooks: map(object('PathItem')) },
    required: ['info'],
    someOf: ['paths', 'components', 'webhooks'],
  },
  Info: { fields: { summary: string } },
  License: { fields: { identifier: string }, exclusive: [['identifier', 'url']] },
  ServerVariable: { fields: { enum: list(string, { size: 'some' }) } },
  Components: { fields: { schemas: components(modernSchema), pathItems: components(object('PathItem')) } },
  Operation: { required: [] },
  Parameter: {
    fields: { schema: modernSchema },
    cases: [
      ...PARAMETER_CASES,
      COOKIE_IS_FORM,
      { when: { in: ['path', 'header', 'cookie'] }, forbidden: ['allowReserved', 'allowEmptyValue'] },
    ],
  },
  Header: { fields: { schema: modernSchema, allowReserved: undefined, allowEmptyValue: undefined } },
  MediaType: { fields: { schema: modernSchema } },
  Schema: { ref: 'field', fields: SCHEMA_3_1 },
  SecurityScheme: { fields: { type: choice('apiKey', 'http', 'mutualTLS', 'oauth2', 'openIdConnect') } },
} satisfies Amendments;

export const OPENAPI_3_1 = amend(OPENAPI_3_0, CHANGED_IN_3_1);
