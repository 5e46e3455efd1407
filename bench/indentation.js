// How often `fix` restores a property that was shifted by one level. docs/fixes.md has the method.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { isMap, parse, parseDocument, stringify, visit } from 'yaml';
import { row, scratch, SPECS, table, write } from './measure.js';

const PER_SPEC = 600;
const OUTCOMES = [
  'Restored',
  'Same data',
  'Reported, left alone',
  'No longer YAML',
  'Not reported',
  'Changed otherwise',
];

const lineStart = (text, offset) => text.lastIndexOf('\n', offset - 1) + 1;
const columnOf = (text, key) => key.range[0] - lineStart(text, key.range[0]);
const shift = (text, by) => text.replace(/^ *(?=\S)|^ +$/gm, (indent) => ' '.repeat(Math.max(0, indent.length + by)));
const rangeOf = (text, { key, value }) => [lineStart(text, key.range[0]), value.range[1]];

function documentWith(version, schemas) {
  return `openapi: ${version}\ninfo: { title: a, version: '1' }\npaths: {}\ncomponents:\n  schemas:\n${schemas}\n`;
}

/** Each schema of a spec in a document of its own, as its authors wrote it. */
const SCHEMAS = {
  openai: (text) =>
    parseDocument(text)
      .getIn(['components', 'schemas'])
      .items.map((pair) => documentWith('3.1.0', text.slice(...rangeOf(text, pair)))),
  github: (text) =>
    Object.values(JSON.parse(text).components.schemas).map((schema) =>
      documentWith('3.0.3', shift(stringify({ A: schema }), 4)),
    ),
  DigitalOcean: (_, folder) =>
    readdirSync(folder, { recursive: true })
      .filter((path) => /models\/.*\.yml$/.test(path))
      .sort()
      .map((path) => readFileSync(join(folder, path), 'utf8').replace(/^---\n/, ''))
      .map((text) => (/^(type|properties|\w+Of):/m.test(text) ? `A:\n${shift(text, 2)}` : text))
      .map((text) => documentWith('3.0.3', shift(text, 4))),
};

/** Each property can be indented too little, and too much if there is one before it to fall under. */
function mistakesIn(text) {
  const mistakes = [];
  visit(parseDocument(text), {
    Pair(_, { key, value }) {
      if (/^(examples?|default|x-.*)$/.test(key.value)) return visit.SKIP;
      if (key.value !== 'properties' || !isMap(value) || value.flow) return;
      if (!value.items.every((pair) => isMap(pair.value))) return;
      for (const [index, pair] of value.items.entries()) {
        const step = columnOf(text, pair.key) - columnOf(text, key);
        for (const by of index > 0 ? [-step, step] : [-step]) mistakes.push({ text, range: rangeOf(text, pair), by });
      }
    },
  });
  return mistakes;
}

/** Undefined if `fix` has work to do on the schema as it is. */
async function outcomeOf({ text, range: [start, end], by }, cwd) {
  const { check, fix } = await import('../dist/library.mjs');
  const options = { cwd, files: ['a.yaml'] };
  write(cwd, { 'a.yaml': text });
  const sound = await fix(options);
  if (sound.fixes.length > 0) return undefined;
  const misindented = text.slice(0, start) + shift(text.slice(start, end), by) + text.slice(end);
  write(cwd, { 'a.yaml': misindented });
  const { findings } = await check(options);
  await fix(options);
  const result = readFileSync(join(cwd, 'a.yaml'), 'utf8');
  if (result === text) return 'Restored';
  if (result !== misindented) return isDeepStrictEqual(parse(result), parse(text)) ? 'Same data' : 'Changed otherwise';
  try {
    parse(misindented, { uniqueKeys: false });
  } catch {
    return 'No longer YAML';
  }
  const known = new Set(sound.report.findings.map(({ rule, line }) => `${rule} ${line}`));
  return findings.some(({ rule, line }) => !known.has(`${rule} ${line}`)) ? 'Reported, left alone' : 'Not reported';
}

export async function indentation(corpus) {
  table('Spec', ...OUTCOMES);
  const cwd = scratch();
  for (const [name, schemasOf] of Object.entries(SCHEMAS)) {
    const path = join(corpus, 'specs', SPECS[name]);
    const all = schemasOf(readFileSync(path, 'utf8'), join(path, '..')).flatMap(mistakesIn);
    const [shuffled] = fc.sample(fc.shuffledSubarray(all, { minLength: all.length }), { seed: 1, numRuns: 1 });
    const outcomes = [];
    for (const mistake of shuffled) {
      const outcome = await outcomeOf(mistake, cwd);
      if (outcome && outcomes.push(outcome) === PER_SPEC) break;
    }
    row(name, ...OUTCOMES.map((kind) => outcomes.filter((outcome) => outcome === kind).length));
  }
}
