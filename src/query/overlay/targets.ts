import { JSONPathEnvironment, type JSONPathQuery, type JSONValue, jsonpath } from 'json-p3';
import { lazy } from '../../base/collections.js';
import { nearMiss } from '../../base/near-miss.js';
import { requireMatchVerdict, tryRegExp } from '../../base/pattern.js';
import { messageOf } from '../../errors.js';
import { keysOf } from '../../source/exact.js';
import { MAX_DEPTH, type Path } from '../../source/parsed.js';
import { isObject } from '../../source/value.js';

export type Target = JSONPathQuery;

/** RFC 9535's `match` or `search`, in a bounded number of steps. A dot there stops only at a line end. */
function patternFunction(isWhole: boolean): jsonpath.FilterFunction {
  const { ValueType, LogicalType } = jsonpath.FunctionExpressionType;
  return {
    argTypes: [ValueType, ValueType],
    returnType: LogicalType,
    call(text: unknown, pattern: unknown): boolean {
      if (typeof text !== 'string' || typeof pattern !== 'string') return false;
      const source = pattern.replace(/\\[^]|\[(?:\\[^]|[^\]\\])*\]|\./g, (part) => (part === '.' ? '[^\\n\\r]' : part));
      const regex = tryRegExp(isWhole ? `^(?:${source})$` : source, 'u');
      return regex !== undefined && requireMatchVerdict(regex, text);
    },
  };
}

class Environment extends JSONPathEnvironment {
  /** In the order in which they are written. */
  override entries(object: Record<string, JSONValue>): [string, JSONValue][] {
    return keysOf(object).map((key) => [key, object[key]]);
  }
}

const environment = lazy(() => {
  // The library's own limit is 50 levels, which real specs pass.
  const made = new Environment({ maxRecursionDepth: 2 * MAX_DEPTH });
  made.functionRegister.set('match', patternFunction(true)).set('search', patternFunction(false));
  return made;
});

/** A path with brackets for each name after a dot that RFC 9535 does not allow there, such as `x-internal` or `200`. */
export function withBrackets(path: string): string {
  return path.replace(
    /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![^\w$@*\])}\u0080-\uffff.-]|[\s(=<>,?]-?\d+)(\.\.?)([\w$/{][\w$/{}+\u0080-\uffff-]*)/g,
    (whole, dots?: string, name?: string) =>
      name === undefined || /^[A-Za-z_][\w\u0080-\uffff]*$/.test(name)
        ? whole
        : `${dots === '..' ? dots : ''}['${name}']`,
  );
}

/** The compiled path, or why it is none. */
export function compileTarget(path: string): Target | string {
  try {
    return environment().compile(path);
  } catch (error) {
    return messageOf(error);
  }
}

/** The places that a path selects, each once. */
export function select(target: Target, document: unknown): Path[] {
  const paths = target.query(document as JSONValue).locations();
  return [...new Map(paths.map((path) => [JSON.stringify(path), path])).values()];
}

const step = (key: string): string => (/^[A-Za-z_]\w*$/.test(key) ? `.${key}` : `['${key.replace(/['\\]/g, '\\$&')}']`);

/** For a path that selects nothing, the nearest one that selects something: with a name corrected, or else cut short. */
export function nearestPath({ segments }: Target, document: unknown): { path: string; isCorrected: boolean } {
  const texts = segments.map((segment) => segment.toString({ form: 'pretty' }).replace(/"([^"'\\]*)"/g, "'$1'"));
  const valuesOf = (parts: readonly string[]): JSONValue[] =>
    environment()
      .query(`$${parts.join('')}`, document as JSONValue)
      .values();
  let found = texts.length - 1;
  while (found > 0 && valuesOf(texts.slice(0, found)).length === 0) found--;
  const [head, [selector]] = [texts.slice(0, found), segments[found]?.selectors ?? []];
  const keys = new Set(valuesOf(head).flatMap((value) => (isObject(value) ? Object.keys(value) : [])));
  const meant = selector instanceof jsonpath.selectors.NameSelector ? nearMiss(selector.name, keys)?.name : undefined;
  if (meant === undefined) return { path: `$${head.join('')}`, isCorrected: false };
  const whole = [...head, step(meant), ...texts.slice(found + 1)];
  return { path: `$${(valuesOf(whole).length > 0 ? whole : [...head, step(meant)]).join('')}`, isCorrected: true };
}
