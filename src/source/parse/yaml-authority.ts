import { isAlias, isMap, isPair, isScalar, isSeq, parseDocument } from 'yaml';
import { toParseError } from './yaml-errors.js';
import { type Feed, Refusal, type Sink } from './yaml-sinks.js';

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
  if (error) throw new Refusal(toParseError(error, body));
  return (sink) => feed(document.contents, sink);
}
