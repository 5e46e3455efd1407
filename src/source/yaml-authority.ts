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

function feed(node: unknown, sink: Sink): void {
  if (isPair(node)) {
    feed(node.key, sink);
    feed(node.value, sink);
  } else if (isAlias(node)) sink.alias(node.source, node.range?.[0] ?? 0, node.range?.[1] ?? 0);
  else if (isScalar(node)) {
    const plain = node.tag ? /:(int|float|bool|null)$/.test(node.tag) : node.type === 'PLAIN';
    sink.scalar(node.source ?? '', plain, node.range?.[0] ?? 0, node.range?.[1] ?? 0, node.anchor);
  } else if (isMap(node) || isSeq(node)) {
    const [first] = node.items;
    const start = node.range?.[0] ?? (isPair(first) && isScalar(first.key) ? first.key.range?.[0] : 0) ?? 0;
    sink.open(isMap(node) ? 'map' : 'list', start, node.flow === true, node.anchor);
    for (const item of node.items) feed(item, sink);
    sink.close();
  } else sink.scalar('', true, 0, 0, undefined);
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
