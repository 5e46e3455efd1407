import { JSONPathEnvironment, type JSONPathQuery, type JSONValue, jsonpath } from 'json-p3';
import { lazy } from '../base/collections.js';
import { requireMatchVerdict, tryRegExp } from '../base/pattern.js';
import { messageOf } from '../errors.js';
import { keysOf } from '../source/exact.js';
import { MAX_DEPTH, type Path } from '../source/parse/parsed.js';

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
    /'(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|(?<![^\w$@*\])}\u0080-\uffff.-]|[\s(=<>,?&|]-?\d+)(\.\.?)([\w$/{\u0080-\uffff][\w$/{}+\u0080-\uffff-]*)/g,
    (whole, dots?: string, name?: string) =>
      name === undefined || /^[A-Za-z_\u0080-\uffff][\w\u0080-\uffff]*$/.test(name)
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

/** The values that a valid path selects. */
export function valuesAt(path: string, document: unknown): unknown[] {
  return environment()
    .query(path, document as JSONValue)
    .values();
}
