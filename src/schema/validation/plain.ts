import { memoize } from '../../base/collections.js';
import { compilePattern } from '../../base/pattern.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { Spec } from '../../openapi/spec.js';
import { pathOf } from '../../source/node.js';
import { own, strings } from '../../source/value.js';
import { type ValidationOptions, validate } from './validator.js';

const DEFAULT_DIALECT = 'http://json-schema.org/draft-07/schema#';

/** A schema error in a value that comes from no file. */
export interface PlainError {
  /** Where the part is, inside the value. */
  readonly path: readonly string[];
  readonly keyword: string;
  /** The rest of a sentence about the part, such as "must be a string; found the number 3". */
  readonly predicate: string;
  /** For `enum`, the values that are allowed. */
  readonly wanted?: readonly unknown[];
}

function requireSoundPatterns(spec: Spec): void {
  for (const pattern of strings(spec.all('Schema').map(({ value }) => value.pattern)))
    if (!compilePattern(pattern)) throw new GuardError(`the pattern ${quote(pattern)} does not compile`);
}

/** Reads a JSON Schema that is no part of a spec, by default as draft 7, and gives a function that validates against it. */
export function readPlainSchema(schema: object, options?: ValidationOptions): (value: unknown) => PlainError[] {
  const spec = Spec.ofSchema({ ...schema, $schema: own(schema, '$schema') ?? DEFAULT_DIALECT });
  requireSoundPatterns(spec);
  return (value) => {
    const { errors, isComplete, undecidedPatterns } = validate(
      spec,
      spec.root,
      { ...spec.root, value },
      'either',
      options,
    );
    if (!isComplete || undecidedPatterns.length > 0)
      throw new GuardError(
        'the schema cannot be applied: its choices multiply, or a pattern could backtrack without end',
      );
    return errors.map(({ node, keyword, predicate, allowed }) => ({
      path: pathOf(node).map(String),
      keyword,
      predicate: predicate(),
      wanted: allowed?.map((item) => item.value),
    }));
  };
}

/** As `readPlainSchema`, once for each schema. */
export const plainValidator = memoize((schema: object) => readPlainSchema(schema));

/** The refs of such a schema that lead out of it, or nowhere. */
export function unresolvedRefsIn(schema: object): string[] {
  const { refs } = Spec.ofSchema({ $schema: DEFAULT_DIALECT, ...schema }).walked;
  return refs.filter(({ resolution }) => resolution.kind !== 'found').map(({ ref }) => ref);
}
