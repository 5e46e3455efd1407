import { resolve } from 'node:path';
import { lazy, memoize, getOrInsert } from '../../base/collections.js';
import type { RuleInfo } from '../../checks/rule.js';
import { SEVERITIES } from '../../finding.js';
import type { Spec } from '../../openapi/spec.js';
import type { SourceFile } from '../../source/file.js';
import { toPosix } from '../../source/fs/tree.js';
import { type Node, pathOf, toPointer } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import type { Fields } from '../../source/value.js';
import { FORMATS, type Formats } from '../document-formats.js';
import { type Cursor, cursorPath } from '../jsonpath/view.js';
import { refsOf, scriptView } from '../views.js';

/** What Spectral gives a function as its third argument. */
export interface Context extends Fields {
  readonly path: Path;
}

/** A function as Spectral calls it. It gives nothing, or messages with absolute paths, or a promise of either. */
export type JsFunction = (value: unknown, options: unknown, context: Context) => unknown;

interface GraphNode {
  /** From the pointer of each ref in a file to its target. */
  readonly refMap: Record<string, string>;
  readonly data: unknown;
}

const sourceOf = (spec: Spec, file: SourceFile): string => toPosix(resolve(spec.files.tree.directory, file.path));
const fragmentOf = (node: Node): string =>
  `#${encodeURI(toPointer(pathOf(node)).replace(/\p{Surrogate}/gu, '\uFFFD'))}`;

/** A node for each file and for each target of a ref. As in Spectral, a circular ref is in no `refMap`. */
function graphOf(spec: Spec): Fields {
  const nodes = new Map<string, GraphNode>();
  const nodeFor = (id: string, data: unknown): GraphNode => getOrInsert(nodes, id, () => ({ refMap: {}, data }));
  nodeFor(sourceOf(spec, spec.root.file), spec.root.value);
  const { refs, circular } = refsOf(spec);
  for (const { holder, target } of refs.toReversed()) {
    const address = sourceOf(spec, target.file) + (target.parent ? fragmentOf(target) : '');
    nodeFor(address, target.value);
    if (circular.has(holder.value)) continue;
    const { refMap } = nodeFor(sourceOf(spec, holder.file), holder.file.value);
    refMap[fragmentOf(holder)] = holder.file === target.file ? fragmentOf(target) : address;
  }
  return {
    nodes: Object.fromEntries(nodes),
    hasNode: (id: string) => nodes.has(id),
    getNodeData: (id: string) => nodes.get(id),
    overallOrder: () => [...nodes.keys()].reverse(),
    size: () => nodes.size,
  };
}

function documentOf(spec: Spec, file: SourceFile): Fields {
  const getRangeForJsonPath = (path: Path): Fields => {
    const { line, column, endLine, endColumn } = file.positionOf(file.rangeOf(path, 'key'));
    return { start: { line: line - 1, character: column - 1 }, end: { line: endLine - 1, character: endColumn - 1 } };
  };
  return {
    source: sourceOf(spec, file),
    data: file.value,
    formats: new Set([...FORMATS.values()].filter((format) => format(file.value))),
    diagnostics: [],
    parserResult: { data: file.value, diagnostics: [] },
    getRangeForJsonPath,
    trapAccess: (value: unknown) => value,
  };
}

const inventoryOf = memoize((spec: Spec) => {
  const documentFor = memoize((file: SourceFile) => documentOf(spec, file));
  const document = documentFor(spec.root.file);
  const graph = lazy(() => graphOf(spec));
  return {
    document,
    source: document.source,
    formats: document.formats,
    unresolved: spec.root.value,
    errors: [],
    get resolved(): unknown {
      return scriptView(spec).plain(spec.root);
    },
    get graph(): Fields {
      return graph();
    },
    get referencedDocuments(): Fields {
      const files = new Set(refsOf(spec).refs.map(({ target }) => target.file));
      files.delete(spec.root.file);
      return Object.fromEntries([...files].map((file) => [sourceOf(spec, file), documentFor(file)]));
    },
    findAssociatedItemForPath(path: Path): Fields {
      const view = scriptView(spec);
      const { cursor, rest } = view.descend(view.root, path);
      const found = pathOf(cursor.node);
      return { document: documentFor(cursor.node.file), path: found, missingPropertyPath: [...found, ...rest] };
    },
  };
});

/** What a function is told of its rule. */
interface RuleFacts {
  readonly info: RuleInfo;
  readonly written: Fields;
  readonly formats: Formats | undefined;
  readonly resolved: boolean;
}

const ruleAsSpectralHasIt = memoize(({ info, written, formats, resolved }: RuleFacts) => ({
  ...written,
  name: info.id,
  definition: written,
  given: [written.given].flat(),
  then: [written.then].flat(),
  recommended: written.recommended !== false,
  severity: written.severity === 'hint' || written.severity === 3 ? 3 : SEVERITIES.indexOf(info.severity),
  formats: formats ? new Set(formats.tests) : null,
  message: written.message ?? null,
  description: written.description ?? null,
  resolved,
  enabled: true,
}));

const cursors = new WeakMap<object, Cursor>();

/** `missing` are the keys of a field that lie beyond the cursor. */
export function contextFor(rule: RuleFacts, cursor: Cursor, missing: Path): Context {
  const documentInventory = inventoryOf(cursor.view.spec);
  const path = [...cursorPath(cursor), ...missing.filter((key) => key !== '')];
  const context = { path, rule: ruleAsSpectralHasIt(rule), document: documentInventory.document, documentInventory };
  cursors.set(context, cursor);
  return context;
}

/** Where a value is written, if it is the very one that the context was made for. */
export function cursorOf(value: unknown, context: Context | undefined): Cursor | undefined {
  const cursor = context && cursors.get(context);
  return cursor && cursor.view.plain(cursor.node) === value ? cursor : undefined;
}
