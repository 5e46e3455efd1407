import { isAlias, isMap, isPair, isScalar, isSeq, parseDocument, type YAMLError } from 'yaml';
import { type ParseError, parseErrorAt, tooDeep } from './parsed.js';
import type { Feed } from './yaml-fast.js';
import { Refusal, type Sink } from './yaml-sinks.js';

const INDENT = 'line it up with its neighbours';
const REMEDIES: Partial<Record<YAMLError['code'], string>> = {
  TAB_AS_INDENT: 'indent with spaces',
  BAD_INDENT: INDENT,
  BLOCK_AS_IMPLICIT_KEY: "check the next line's indentation, and put quotes around a value that holds ': '",
  MULTILINE_IMPLICIT_KEY: `add the missing ':', or ${INDENT}`,
  BAD_SCALAR_START: 'put quotes around the value',
  BAD_DQ_ESCAPE: 'double the backslash, or use single quotes',
};

function toParseError(error: YAMLError): ParseError {
  const [start] = error.pos;
  if (error.code === 'RESOURCE_EXHAUSTION') return tooDeep(start);
  if (error.code === 'MULTIPLE_DOCS') {
    return parseErrorAt(
      start,
      'the file holds several YAML documents',
      "keep one document in a file: remove this '---' or split the file",
    );
  }
  const reason = error.message.charAt(0).toLowerCase() + error.message.slice(1);
  return parseErrorAt(
    start,
    `invalid YAML: ${reason}`,
    REMEDIES[error.code] ?? 'check the indentation, quotes and brackets here and just above',
  );
}

type Located = { readonly range?: readonly number[] | null };

const startOf = (node: Located): number => node.range?.[0] ?? 0;
const endOf = (node: Located): number => node.range?.[1] ?? 0;

function feedScalar(node: import('yaml').Scalar, sink: Sink): void {
  const plain = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === 'PLAIN';
  sink.scalar(node.source ?? '', plain, startOf(node), endOf(node), node.anchor);
}

function feedCollection(node: import('yaml').YAMLMap | import('yaml').YAMLSeq, sink: Sink): void {
  const [first] = node.items;
  // The map in `[a: 1]` has no range of its own.
  const located = !node.range && isPair(first) && isScalar(first.key) ? first.key : node;
  sink.open(isMap(node) ? 'map' : 'list', startOf(located), node.flow === true, node.anchor);
  for (const item of node.items) feed(item, sink);
  sink.close();
}

function feed(node: unknown, sink: Sink): void {
  if (isPair(node)) {
    feed(node.key, sink);
    feed(node.value, sink);
  } else if (isAlias(node)) sink.alias(node.source, startOf(node), endOf(node));
  else if (isScalar(node)) feedScalar(node, sink);
  else if (isMap(node) || isSeq(node)) feedCollection(node, sink);
  else sink.scalar('', true, 0, 0, undefined);
}

/** Reads any YAML with the `yaml` package, which decides what is an error and where. */
export function readWithAuthority(text: string): Feed {
  // A closing '---' with nothing after it starts no second document that matters.
  const body = text.replace(/\n---\s*$/, '\n');
  const document = parseDocument(body, {
    schema: 'failsafe',
    resolveKnownTags: false,
    uniqueKeys: false,
    prettyErrors: false,
    logLevel: 'error',
  });
  const [error] = document.errors.toSorted((a, b) => a.pos[0] - b.pos[0]);
  if (error) throw new Refusal(toParseError(error));
  return (sink) => feed(document.contents, sink);
}
