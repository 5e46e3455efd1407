import { join, relative } from 'node:path';
import ts from 'typescript';
import { generate } from '../../src/library/generate.js';
import { scratch } from './disk.js';

const info = { title: 'Orchard', version: '1' };

/** A spec of that version. `schemas` go where the version keeps them. */
export function specWith(version, { schemas = {}, paths = {}, components, ...rest }) {
  return version === '2.0'
    ? { swagger: version, info, paths, definitions: schemas, ...rest }
    : { openapi: version, info, paths, components: { schemas, ...components }, ...rest };
}

export async function filesFor(document, options = {}) {
  return (await generate({ content: JSON.stringify(document) }, options)).files;
}

/** Stricter than `strict`, with the types of the language and the DOM alone. */
const OPTIONS = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2023,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2023.d.ts', 'lib.dom.d.ts'],
  types: [],
  skipLibCheck: true,
  noUnusedLocals: true,
  noUncheckedIndexedAccess: true,
  noPropertyAccessFromIndexSignature: true,
  exactOptionalPropertyTypes: true,
  erasableSyntaxOnly: true,
  verbatimModuleSyntax: true,
};

/** The compiler's errors, each with its file and the text of its line. */
export function compile(files) {
  const folder = scratch({ ...files, 'package.json': '{"type":"module"}' });
  const program = ts.createProgram(
    Object.keys(files).map((name) => join(folder, name)),
    OPTIONS,
  );
  return ts.getPreEmitDiagnostics(program).map(({ file, start, messageText }) => ({
    file: relative(folder, file.fileName).replaceAll('\\', '/'),
    line: file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line],
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** A module with one line for each value, which gives it the type of a schema. */
export function assignments(root, values) {
  const line = (value, index) => `export const v${index}: Schemas[${JSON.stringify(root)}] = ${JSON.stringify(value)};`;
  return [`import type { Schemas } from './types.js';`, 'export type All = Schemas;', ...values.map(line)].join('\n');
}

function exportsOf(source) {
  const { outputText } = ts.transpileModule(source, { compilerOptions: { module: 'commonjs', target: 'es2023' } });
  const exports = {};
  new Function('exports', outputText)(exports);
  return exports;
}

/** `createClient` and `createHandler`, as they are generated for a spec. */
export async function codeFor(document, options = {}) {
  const files = await filesFor(document, { client: true, server: true, ...options });
  return { ...exportsOf(files['client.ts']), ...exportsOf(files['server.ts']) };
}

/** No request goes there: each client is given its own `fetch`. */
export const BASE_URL = 'http://127.0.0.1';

/** A spec with the one operation `act`. */
export function specForAct({ version = '3.1.0', method = 'get', path = '/trees', operation, components, ...rest }) {
  const act = { operationId: 'act', responses: { 200: { description: 'Done' } }, ...operation };
  return specWith(version, { paths: { [path]: { [method]: act } }, components, ...rest });
}
