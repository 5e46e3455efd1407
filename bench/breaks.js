import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { CLI, cost, measure, row, scratch, table, times } from './measure.js';

const PLANTED = 100;

/** Edits of an object's property that break what clients send, and edits that break what they receive. */
const EDITS = {
  sent: [
    (object, name) => (object.required = [...(object.required ?? []), name]),
    (object, name) => (object.properties[name].maxLength = 12),
    (object, name) => (object.properties[name] = { type: 'integer' }),
  ],
  received: [
    (object, name) => (object.properties[name].nullable = true),
    (object, name) => (object.properties[name] = { type: 'integer' }),
  ],
};

const isPlainString = ({ type, nullable, maxLength, format, enum: values } = {}) =>
  type === 'string' && (nullable ?? maxLength ?? format ?? values) === undefined;

/** Makes half of the edits in request bodies, and half in the components that responses refer to. */
function plant(document) {
  const operations = Object.values(document.paths).flatMap(Object.values);
  const schemaIn = (holder) => holder?.content?.['application/json']?.schema;
  const component = (schema) => document.components.schemas[(schema?.items ?? schema)?.$ref?.split('/').at(-1)];
  const objects = {
    sent: operations.map(({ requestBody }) => schemaIn(requestBody)),
    received: operations.map(({ responses }) => component(schemaIn(responses?.[200]))),
  };
  for (const [side, edits] of Object.entries(EDITS)) {
    const optionalString = ({ properties = {}, required = [] } = {}) =>
      Object.keys(properties).find(
        (name) => isPlainString(properties[name]) && (side !== 'sent' || !required.includes(name)),
      );
    const candidates = [...new Set(objects[side])].filter((object) => optionalString(object));
    for (let index = 0; index < PLANTED / 2; index++) {
      const object = candidates[Math.floor((index * candidates.length) / (PLANTED / 2))];
      edits[index % edits.length](object, optionalString(object));
    }
  }
  return JSON.stringify(document, undefined, 2);
}

/** What it costs to find a hundred breaks in GitHub's spec, each with its witness. */
export async function breaks(corpus) {
  const old = join(corpus, 'specs/github.json');
  const cwd = scratch({ 'new.json': plant(JSON.parse(readFileSync(old, 'utf8'))) });
  const diff = [CLI, 'diff', old, 'new.json'];
  const output = execFileSync(process.execPath, [...diff, '--format', 'json', '--fail-on', 'never'], {
    cwd,
    maxBuffer: 1e9,
  });
  const errors = JSON.parse(output).findings.filter(({ severity }) => severity === 'error');
  const [one, both] = await measure([[CLI, 'check', 'new.json'], diff].map((args) => ({ args, cwd })));
  table('Planted breaks', 'Errors', 'With a witness', 'One check', '`diff`', 'Against one check');
  row(PLANTED, errors.length, errors.filter(({ witness }) => witness).length, cost(one), cost(both), times(both, one));
}
