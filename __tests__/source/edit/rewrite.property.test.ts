import fc from 'fast-check';
import { Document, isCollection, isMap, isScalar, parse, visit } from 'yaml';
import { SourceFile } from '../../../src/source/file.js';
import { printDocument } from '../../../src/source/print/print.js';
import { rewrite } from './changes.js';

const RUNS = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 300) };
const WORDS = [
  'a',
  'b',
  'c',
  'name',
  '404',
  '200',
  'on',
  'x y',
  'a: b',
  '- x',
  '1:30',
  '',
  "it's",
  '[',
  'é',
  '2001-01-01',
];
const TEXTS = [
  'one\ntwo',
  'one\n',
  'kept\n\n',
  ' lead\nx',
  'a\n\n  b\n',
  'a # b',
  'tab\t',
  'several words that fold over lines',
];

const keys = fc.constantFrom(...WORDS);
const scalars = fc.oneof(keys, fc.constantFrom(...TEXTS), fc.constantFrom(null, true, 0, -1.5, 1e21));
const valuesOf = (leaf, key, depth) => {
  if (depth === 0) return leaf;
  const inner = valuesOf(leaf, key, depth - 1);
  return fc.oneof(
    leaf,
    fc.array(inner, { maxLength: 3 }),
    fc.dictionary(key, inner, { maxKeys: 4, noNullPrototype: true }),
  );
};
const dice = fc.infiniteStream(fc.noBias(fc.nat(9999))).map((stream) => (sides) => stream.next().value % sides);
const isContainer = (value) => typeof value === 'object' && value !== null;
const copy = (value) => JSON.parse(JSON.stringify(value));
const oracle = (text) => copy(parse(text, { merge: true, maxAliasCount: -1, logLevel: 'error' }));

/** YAML in a random mix of styles, with numbered comments, anchors, aliases and merge keys. */
function yamlText(value, roll) {
  const document = new Document(value, { aliasDuplicateObjects: false, merge: true });
  const anchored = [];
  let comments = 0;
  visit(document, {
    Value(key, node, above) {
      if (key === 'key') return undefined;
      const done = anchored.filter((other) => !above.includes(other));
      const target = done[roll(done.length || 1)];
      if (target && roll(4) === 0) return document.createAlias(target);
      if (isMap(node) && isMap(target) && roll(2) === 0)
        node.items.splice(roll(2), 0, document.createPair('<<', document.createAlias(target)));
      if (roll(3) === 0) anchored.push(Object.assign(node, { anchor: `n${anchored.length}` }));
      if (roll(6) === 0) node.commentBefore = ` c${comments++};`;
      if (roll(6) === 0) node.comment = ` c${comments++};`;
      if (roll(9) === 0) node.spaceBefore = true;
      if (isCollection(node)) node.flow = roll(5) === 0;
      if (isScalar(node) && node.value === null && roll(2) === 0) node.source = '';
      if (typeof node.value === 'string')
        node.type = ['PLAIN', 'QUOTE_SINGLE', 'QUOTE_DOUBLE', 'BLOCK_LITERAL', 'BLOCK_FOLDED'][roll(7)];
      return undefined;
    },
  });
  return document.toString({
    indent: [2, 4][roll(2)],
    indentSeq: roll(2) === 0,
    lineWidth: [80, 20][roll(2)],
    minContentWidth: 5,
  });
}

function fileOf(value, roll) {
  const json = roll(5) === 0;
  let text = json ? JSON.stringify(value, null, ['', '  ', '\t'][roll(3)]) : yamlText(value, roll);
  if (roll(4) === 0) text = text.replaceAll('\n', '\r\n');
  const file = SourceFile.fromText(json ? 'api.json' : 'api.yaml', text);
  // The `yaml` package prints some mixes of styles that do not read back.
  fc.pre(file.errors.length === 0 && agrees(file));
  return file;
}

function agrees(file) {
  try {
    expect(oracle(file.text)).toEqual(file.value);
    return true;
  } catch {
    return false;
  }
}

function pathsOf(value) {
  if (!isContainer(value)) return [[]];
  return [[], ...Object.keys(value).flatMap((key) => pathsOf(value[key]).map((path) => [key, ...path]))];
}

/** Makes a random change in `holder.root`, and returns it. */
function changeValue(holder, value, roll) {
  const paths = pathsOf(holder.root);
  const path = paths[roll(paths.length)];
  const parent = ['root', ...path].slice(0, -1).reduce((at, key) => at[key], holder);
  const key = path.at(-1) ?? 'root';
  const target = parent[key];
  const fresh = `${WORDS[roll(WORDS.length)]}${['', 'z'][roll(2)]}`;
  const op = ['insert', 'insert', 'remove', 'rename', 'set'][roll(5)];
  if (op === 'insert' && Array.isArray(target)) {
    const at = roll(target.length + 1);
    target.splice(at, 0, copy(value));
    return { op, path: [...path, at], value };
  }
  if (op === 'insert' && isContainer(target) && !(fresh in target)) {
    const at = roll(Object.keys(target).length + 1);
    target[fresh] = copy(value);
    return { op, path: [...path, fresh], value, at };
  }
  if (op === 'remove' && path.length > 0) {
    if (Array.isArray(parent)) parent.splice(Number(key), 1);
    else delete parent[key];
    return { op, path };
  }
  if (op === 'rename' && path.length > 0 && !Array.isArray(parent) && !(fresh in parent)) {
    parent[fresh] = target;
    delete parent[key];
    return { op, path, key: fresh };
  }
  parent[key] = copy(value);
  return { op: 'set', path, value };
}

const documents = fc.dictionary(keys, valuesOf(scalars, keys, 3), { minKeys: 1, maxKeys: 4, noNullPrototype: true });
const newValues = valuesOf(scalars, keys, 2);

test('changes to the text read back as the same changes to the value', () => {
  const property = fc.property(
    documents,
    fc.array(newValues, { minLength: 1, maxLength: 5 }),
    dice,
    (document, values, roll) => {
      const file = fileOf(document, roll);
      const holder = { root: copy(file.value) };
      const changes = values.map((value) => changeValue(holder, value, roll));
      try {
        const result = rewrite(file, changes);
        expect(result.errors).toEqual([]);
        expect(result.value).toEqual(holder.root);
        expect(oracle(result.text)).toEqual(holder.root);
        if (file.newline === '\r\n') expect(result.text).not.toMatch(/(?<!\r)\n/);
      } catch (error) {
        throw new Error(`${JSON.stringify(file.text)}\n${JSON.stringify(changes)}`, { cause: error });
      }
    },
  );
  fc.assert(property, { ...RUNS, endOnFailure: true });
});

/** The text outside an entry. A removed entry takes along the comments just above it, and those indented below it. */
function textAround(file, entry, isRemoved) {
  const [above, below] = [file.text.slice(0, entry.first), file.text.slice(file.lineEnd(file.lineOf(entry.end)))];
  if (!isRemoved) return above + below;
  const column = entry.first - file.lineStart(file.lineOf(entry.first));
  const indentedComments = new RegExp(`^(\\s*\\n {${column + 1},}#.*)*`);
  return above.replace(/(\r?\n *#.*)*\r?\n *(&n\d+ )?$/, '') + below.replace(indentedComments, '');
}

test('a change keeps the comments and the bytes outside its entry', () => {
  const property = fc.property(documents, newValues, dice, (document, value, roll) => {
    const file = fileOf(document, roll);
    const change = changeValue({ root: copy(file.value) }, value, roll);
    const trail = file.trail(change.path);
    fc.pre(change.path.length > 0 && !file.text.includes('<<'));
    // The outline ends an empty value before its anchor, so it cannot say which comments lie inside.
    fc.pre(!/&n\d+ [#\r\n]/.test(file.text));
    const { text } = rewrite(file, [change]);
    const entry = trail[change.path.length];
    const edited = entry && ['set', 'remove'].includes(change.op);
    // A collection in a list is never replaced: it is removed, and the new item is added.
    const old = change.path.reduce((at, key) => at?.[key], file.value);
    const removes = change.op === 'remove' || (edited && entry.keyStart < 0 && isContainer(old));
    const outside = edited ? textAround(file, entry, removes) : file.text;
    const lost = (outside.match(/# c\d+;/g) ?? []).filter((comment) => !text.includes(comment));
    // A list item starts at its dash, so the comment behind that goes with it.
    const isItem = removes && entry.keyStart < 0;
    if (!isItem) expect({ lost, change, before: file.text }).toEqual({ lost: [], change, before: file.text });
    if (file.text.includes('*') || change.op !== 'set' || removes) return;
    const [above, below] = [
      file.text.slice(0, file.lineStart(file.lineOf(entry.first))),
      file.text.slice(file.lineEnd(file.lineOf(entry.end))),
    ];
    if (entry.keyStart >= 0) expect(text.slice(0, above.length)).toBe(above);
    const rest = below.replace(/^(\s|#.*)*/, '');
    expect(text.slice(text.length - rest.length)).toBe(rest);
  });
  fc.assert(property, { ...RUNS, endOnFailure: true });
});

test('a printed document reads back equal, in YAML 1.1 too', () => {
  const syntax = fc.string({
    unit: fc.constantFrom(...' \n\t\r:#-?"\'\\01e._,[{|<=yx\u0085\u2028\u00a0'),
    maxLength: 6,
  });
  const text = fc.oneof(keys, syntax, fc.string({ unit: 'binary', maxLength: 4 }));
  const leaf = fc.oneof(text, scalars, fc.double({ noNaN: true, noDefaultInfinity: true }));
  const property = fc.property(valuesOf(leaf, text, 3), (value) => {
    const yaml = printDocument(value, 'yaml');
    expect(SourceFile.fromText('api.yaml', yaml).value).toEqual(value);
    for (const version of ['1.1', '1.2']) expect(parse(yaml, { version })).toEqual(value);
    expect(JSON.parse(printDocument(value, 'json'))).toEqual(value);
  });
  fc.assert(property, RUNS);
});

test('large integers, spellings and the order of keys survive printing in both formats', () => {
  const numbers = fc.oneof(
    fc.bigInt().map(String),
    fc.tuple(fc.nat(), fc.nat()).map(([whole, part]) => `${whole}.${part}0`),
  );
  const pairs = fc.uniqueArray(fc.tuple(fc.nat(600), numbers), { minLength: 1, selector: ([key]) => key });
  const property = fc.property(pairs, (fields) => {
    const json = `{\n${fields.map(([key, number]) => `  "${key}": ${number}`).join(',\n')}\n}\n`;
    const yaml = printDocument(SourceFile.fromText('api.json', json).value, 'yaml');
    expect(printDocument(SourceFile.fromText('api.yaml', yaml).value, 'json')).toBe(json);
  });
  fc.assert(property, RUNS);
});
