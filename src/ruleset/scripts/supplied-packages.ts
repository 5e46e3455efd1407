import { lazy, memoize } from '../../base/collections.js';
import { show } from '../../base/phrase.js';
import { readPlainSchema } from '../../schema/validation/plain.js';
import { toPointer } from '../../source/node.js';
import type { Path } from '../../source/parse/parsed.js';
import { type Fields, isObject } from '../../source/value.js';
import { FORMATS } from '../document-formats.js';
import { type Context, type JsFunction, cursorOf } from '../functions/context.js';
import { CASING_TYPES, CORE_FUNCTIONS, type Core } from '../functions/core-functions.js';
import { likeAjv } from '../functions/like-ajv.js';
import { SPECTRAL_OAS, isRecommended } from '../spectral-oas.js';

// What scripts import from Spectral. It is supplied even where the real packages are installed, so that a rule which
// names a core function or a format is known for what it is.

const coreByExport = new WeakMap<object, Core>();
const oasRuleByFunction = new WeakMap<object, string>();

/** The core function that a script has imported as `value`. */
export const coreFunctionOf = (value: object): Core | undefined => coreByExport.get(value);
/** The rule of `spectral:oas` that a function belongs to. */
export const oasRuleOf = (value: object): string | undefined => oasRuleByFunction.get(value);

/** For a sound value, Spectral's own versions of these give an empty list, and those of the others nothing. */
const GIVES_LIST = ['schema', 'xor', 'or'];
const NO_OPTIONS = {};

function exported(name: string, core: Core): JsFunction {
  const create = memoize((options: Fields) => core.create(options));
  const apply = (value: unknown, options: unknown, context?: Context): unknown => {
    const target = { value, plain: () => value, cursor: cursorOf(value, context), name: 'the value' };
    const results = create(isObject(options) ? options : NO_OPTIONS)(target).map(({ message, path }) =>
      path && context?.path ? { message, path: [...context.path, ...path] } : { message },
    );
    return results.length > 0 || GIVES_LIST.includes(name) ? results : undefined;
  };
  coreByExport.set(apply, core);
  return Object.defineProperty(apply, 'name', { value: name });
}

const functions = lazy(() => new Map([...CORE_FUNCTIONS].map(([name, core]) => [name, exported(name, core)])));

function createRulesetFunction({ input, options, errorOnInvalidInput }: Fields, run: JsFunction): JsFunction {
  const validator = lazy(() => (isObject(input) ? readPlainSchema(input, likeAjv(false, false)) : undefined));
  const checked: JsFunction = (value, ...rest) => {
    const [error] = validator()?.(value) ?? [];
    if (!error) return run(value, ...rest);
    return errorOnInvalidInput === true ? [{ message: `the value ${error.predicate}` }] : undefined;
  };
  Object.defineProperty(checked, 'name', { value: run.name });
  return Object.assign(checked, { schemas: { input, options }, validator: () => undefined });
}

/** A rule of `spectral:oas` is a name for one of ours, so its function only tells which. */
function oasRule(name: string): Fields {
  const mark = (): undefined => undefined;
  oasRuleByFunction.set(mark, name);
  return { recommended: isRecommended(name), given: '$', then: { function: mark } };
}

function oasRuleset(): Fields {
  const formats = (...names: string[]): unknown[] => names.map((name) => FORMATS.get(name));
  return {
    formats: formats('oas2', 'oas3'),
    aliases: {
      PathItem: ['$.paths[*]'],
      OperationObject: ['#PathItem[get,put,post,delete,options,head,patch,trace]'],
      SecurityRequirementObject: ['$.security[*]', '#OperationObject.security[*]'],
      ResponseObject: ['#OperationObject.responses[*]', '$.responses[*]', '$.components.responses[*]'],
      LinkObject: ['$.components.links[*]', '#ResponseObject.links[*]'],
    },
    rules: Object.fromEntries([...SPECTRAL_OAS.keys()].map((name) => [name, oasRule(name)])),
  };
}

const SEVERITIES = { Error: 0, Warning: 1, Information: 2, Hint: 3 };

/** Each is made anew for each load of a ruleset, since scripts change what they import. */
const PACKAGES = new Map<string, () => Fields>([
  ['spectral-core', () => ({ createRulesetFunction })],
  ['spectral-functions', () => Object.fromEntries(functions())],
  ['spectral-formats', () => Object.fromEntries(FORMATS)],
  ['spectral-rulesets', () => ({ oas: oasRuleset(), asyncapi: { rules: {} }, arazzo: { rules: {} } })],
]);

/** Small parts of Spectral's other packages, which stand in where those are not installed. */
const STAND_INS = new Map<string, Fields>([
  ['@stoplight/types', { DiagnosticSeverity: SEVERITIES }],
  [
    '@stoplight/spectral-runtime',
    {
      PrintStyle: { Dot: 'dot', Pointer: 'pointer', EscapedPointer: 'escapedPointer' },
      printValue: show,
      printPath: (path: Path, style: string) => (style === 'dot' ? path.join('.') : `#${toPointer(path)}`),
    },
  ],
]);

export const standInFor = (specifier: string): Fields | undefined => STAND_INS.get(specifier);

/** Gives the supplied package for an import, if there is one. Some scripts import a package's inner files. */
export function suppliedPackages(): (specifier: string) => unknown {
  const make = memoize((maker: () => Fields) => maker());
  return (specifier) => {
    const [, name = '', inner = 'index'] =
      /^@stoplight\/([\w-]+)(?:\/dist(?:\/(\w+))?)?(?:\/index)?(?:\.js)?$/.exec(specifier) ?? [];
    const maker = PACKAGES.get(name);
    if (!maker || inner === 'index') return maker && make(maker);
    const CasingType = Object.fromEntries(CASING_TYPES.map((type) => [type, type]));
    return inner in make(maker) ? { __esModule: true, default: make(maker)[inner], CasingType } : undefined;
  };
}
