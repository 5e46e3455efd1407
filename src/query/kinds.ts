import { memoize } from '../base/collections.js';
import {
  headerEntries,
  operationEntries,
  parameterEntries,
  pathEntries,
  refEntries,
  responseEntries,
  schemaEntries,
  securityEntries,
} from './entries.js';
import type { Filter, PartKind } from './part-kind.js';

const method: Filter = { kind: 'word', about: 'An HTTP method, such as GET' };
const path: Filter = { kind: 'name', about: 'A path as the spec writes it, such as /pets/{id}' };
const status: Filter = { kind: 'status', about: 'A status such as 404, a range such as 4XX, or default' };

/** The kinds of parts, by the name that `query` and the tools give them. */
export const PART_KINDS: Readonly<Record<string, PartKind>> = {
  operations: {
    about: 'the operations of paths and webhooks: what the API can do',
    filters: {
      method,
      path,
      tag: { kind: 'word', field: 'tags', about: 'One of its tags' },
      operation_id: { kind: 'name', about: 'Its operationId' },
      deprecated: { kind: 'flag', about: 'Whether it is deprecated' },
    },
    groups: { tag: 'tags', method: 'method' },
    columns: ['method', 'path', 'operation_id', 'summary'],
    entries: memoize(operationEntries),
  },
  schemas: {
    about: 'the schemas, named components first and then those that are written in place',
    filters: {
      name: { kind: 'name', about: 'The name of the component, or of the property under which it is written' },
      type: { kind: 'word', about: 'One of its types, such as string. A nullable string is a string too' },
      component: { kind: 'flag', field: 'location', on: 'component', about: 'Only named components' },
      inline: { kind: 'flag', field: 'location', on: 'inline', about: 'Only schemas that are written in place' },
    },
    groups: { type: 'type', location: 'location' },
    columns: ['name', 'type', 'location'],
    entries: memoize(schemaEntries),
  },
  parameters: {
    about: 'the parameters of each operation, with those of its path',
    filters: {
      name: { kind: 'word', about: 'Its name' },
      in: { kind: 'word', about: 'path, query, header or cookie' },
      path,
      method,
    },
    groups: { location: 'in', name: 'name' },
    columns: ['name', 'in', 'type', 'required', 'method', 'path'],
    entries: memoize(parameterEntries),
  },
  responses: {
    about: 'the responses of each operation',
    filters: { status, path, method },
    groups: { status_code: 'status', method: 'method' },
    columns: ['status', 'method', 'path', 'description'],
    entries: memoize(responseEntries),
  },
  headers: {
    about: "the headers of responses, and those among the components. A request's headers are parameters",
    filters: {
      name: { kind: 'word', about: 'Its name' },
      path,
      method,
      status,
      component: { kind: 'flag', about: 'Only components' },
    },
    groups: { name: 'name', status_code: 'status' },
    columns: ['name', 'status', 'method', 'path'],
    entries: memoize(headerEntries),
  },
  security: {
    about: 'the security schemes: the ways to authenticate',
    filters: {
      name: { kind: 'name', about: 'The name of the scheme' },
      type: { kind: 'word', also: 'scheme', about: 'apiKey, http, basic, bearer, oauth2, openIdConnect or mutualTLS' },
    },
    groups: {},
    columns: ['name', 'type', 'scheme', 'in', 'key_name'],
    entries: memoize(securityEntries),
  },
  paths: {
    about: 'the paths, each with its methods',
    filters: { path },
    groups: { segment: 'segment' },
    columns: ['path', 'methods'],
    entries: memoize(pathEntries),
  },
  refs: {
    about: 'each place where a $ref is written: what uses a component',
    filters: {
      target: {
        kind: 'name',
        about: 'The ref as it is written, or the name of what it leads to, such as Pet',
        also: 'name',
      },
      node_type: { kind: 'word', about: 'What it leads to, such as schema, parameter, response or requestBody' },
    },
    groups: { node_type: 'node_type' },
    columns: ['target', 'node_type', 'state'],
    entries: memoize(refEntries),
  },
};
