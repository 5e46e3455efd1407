import { diffOf, flow } from './memory.js';

const content = (schema) => ({ 'application/json': { schema } });
export const SIDES = {
  request: (schema) => ({ paths: { '/a': { post: { requestBody: { content: content(schema) } } } } }),
  response: (schema) => ({
    paths: { '/a': { get: { responses: { 200: { description: '', content: content(schema) } } } } },
  }),
  webhook: (schema) => ({ webhooks: { a: { post: { requestBody: { content: content(schema) } } } } }),
};
export const specOf = (side, schema, schemas = {}, openapi = '3.1.0') => ({
  openapi,
  ...SIDES[side](schema),
  components: { schemas },
});
export const gravest = ({ counts }) => (counts.error ? 'error' : counts.warning ? 'warning' : 'none');
export const schema = (text) => flow(`{ ${text} }`);
/** The text with each `<OLD|NEW>` as each revision has it. */
export const revisions = (text) =>
  [1, 2].map((group) => text.replace(/<([^<|]*)\|([^>]*)>/g, (...match) => match[group]));
export const levelOf = (side, old, now) => gravest(diffOf(specOf(side, schema(old)), specOf(side, schema(now))));
