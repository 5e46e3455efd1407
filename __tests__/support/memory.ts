import { parse, stringify } from 'yaml';
import { Policy } from '../../src/config/policy.js';
import { settingsFrom } from '../../src/config/settings.js';
import { discover } from '../../src/review/discovery/discover.js';
import { fixAll } from '../../src/review/fixes/fix-all.js';
import { loadPolicy } from '../../src/review/policy/load-policy.js';
import { review, reviewContracts } from '../../src/review/review.js';
import { Files } from '../../src/source/files.js';

export const TODAY = '2030-06-15';

/** A revision in memory. A lone text or object is `openapi.yaml`. */
export function filesOf(given) {
  const named = typeof given === 'string' || given.openapi || given.swagger ? { 'openapi.yaml': given } : given;
  const bytesOf = (content) =>
    Buffer.isBuffer(content)
      ? content
      : Buffer.from(typeof content === 'string' ? content : stringify(content, { aliasDuplicateObjects: false }));
  return new Files({
    directory: '/repo',
    list: () => Object.keys(named),
    glob: () => Object.keys(named),
    read: (path) =>
      path.startsWith('../')
        ? 'outside'
        : Object.hasOwn(named, path)
          ? { bytes: bytesOf(named[path]), realPath: path }
          : 'missing',
  });
}

/** Completes a piece of YAML to a document. The rest goes at the end, so that lines count from the piece's first. */
export function doc(piece, version = '3.0.3') {
  const body = piece.replace(/^\n/, '');
  const rest = [
    version === '2.0' ? "swagger: '2.0'" : `openapi: ${version.length > 3 ? version : `${version}.0`}`,
    "info: { title: Pets, version: '1' }",
    'paths: {}',
  ];
  return `${[body, ...rest.filter((line) => !new RegExp(`^${line.split(':')[0]}:`, 'm').test(body))].join('\n')}\n`;
}

export function schemas(map, version = '3.0.3') {
  return doc(
    stringify(version === '2.0' ? { definitions: map } : { components: { schemas: map } }, {
      aliasDuplicateObjects: false,
    }),
    version,
  );
}

export const ref = (name) => ({ $ref: `#/components/schemas/${name}` });
export const flow = (text) => parse(text);

async function prepare(given, values) {
  const head = filesOf(given);
  const root = head.tree.list().find((path) => path.startsWith('openapi.'));
  const settings = settingsFrom({ values: { files: [root], ...values }, nameOf: String });
  return {
    revisions: { head, filesFor: () => head },
    policy: await loadPolicy(settings, head, settings.allowFunctions ? head : undefined),
  };
}

export async function reviewOf(given, values = {}) {
  const { revisions, policy } = await prepare(given, values);
  return review(revisions, policy, { today: TODAY });
}

export async function findingsOf(given, values = {}) {
  return (await reviewOf(given, values)).report.findings;
}

/** The text of each file after `fix`, or of the one file. */
export async function fixed(given, unsafe = false, values = {}) {
  const { revisions, policy } = await prepare(given, values);
  const { files } = await fixAll(discover(revisions, policy.settings.files), policy, unsafe);
  const changed = Object.fromEntries(files.map(({ after }) => [after.path, after.text]));
  return typeof given === 'string' ? (changed['openapi.yaml'] ?? given) : { ...given, ...changed };
}

export function contractReviewOf(old, now, values = {}) {
  const [was, is] = [old, now]
    .map(filesOf)
    .map((files) => ({ files, file: files.require(files.tree.list()[0], 'spec') }));
  return reviewContracts(was, is, new Policy(settingsFrom({ values, nameOf: String })), TODAY);
}

export const diffOf = (old, now, values = {}) => contractReviewOf(old, now, values).report;

export const lineWith = (text, piece) => text.split('\n').findIndex((line) => line.includes(piece)) + 1;
export const brief = (findings) => findings.map(({ rule, line }) => `${rule}:${line}`);
