import { lazy } from '../base/collections.js';
import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import type { SpecInput } from '../input.js';
import type { Spec } from '../openapi/spec.js';
import { inlineRoot } from '../review/discovery/inline-spec.js';
import { type Root, requireWithinLimits, rootFor, specOf } from '../review/lint.js';
import { type RawFinding, hintText } from '../review/raw-finding.js';
import { type Location, localRevisions, typedPath } from '../review/revisions/revisions.js';
import type { SourceFile } from '../source/file.js';
import { isUrl, withoutSecrets } from '../source/net/url.js';
import { lineOf, rootOf } from '../source/node.js';
import { isObject } from '../source/value.js';

/** Several lines, a JSON object, or a version key with its value. */
const LOOKS_LIKE_CONTENT = /\n|^\s*\{.*:.*\}\s*$|^(openapi|swagger|overlay): /;

/** An input that cannot be used, with the findings that say why. */
export class UnusableInput extends GuardError {
  constructor(readonly findings: readonly RawFinding[]) {
    const [first] = findings as [RawFinding];
    const { node, range, message } = first;
    const line = range ? node.file.lineOf(range.start) : lineOf(node);
    const remedy = hintText(first);
    const more = findings.length > 1 ? ` (and ${findings.length - 1} more)` : '';
    super(`${node.file.path}:${line}: ${message}${remedy === undefined ? '' : `; ${remedy}`}${more}`);
  }
}

export function parseErrorsOf(file: SourceFile): RawFinding[] {
  const node = rootOf(file);
  return file.errors.map(({ message, hint, ...range }) => ({
    rule: 'syntax',
    severity: 'error',
    node,
    part: 'value',
    message,
    hint,
    range,
  }));
}

export function requireParsed(file: SourceFile): void {
  if (file.value === undefined) throw new UnusableInput(parseErrorsOf(file));
}

/** Opens the specs and the overlays of one call, and remembers every file that it has read. */
export class Inputs {
  readonly roots: Root[] = [];
  /** The paths of the files that were read, from the working directory. */
  readonly paths = new Set<string>();
  private readonly revisions = lazy(() => localRevisions(this.location));
  private inline = 0;

  constructor(private readonly location: Location) {}

  /** A path that a user typed, as findings spell it. */
  pathOf(typed: string): string {
    if (isUrl(typed) && this.location.fetched) return withoutSecrets(typed);
    return typedPath(this.revisions().head.tree.directory, typed);
  }

  file(input: SpecInput, role: 'spec' | 'overlay'): Root {
    if (typeof input !== 'string') {
      const named = role === 'overlay' && isObject(input) ? { name: `overlay-${++this.inline}.yaml`, ...input } : input;
      return inlineRoot(named, this.roots.length);
    }
    const atUrl = this.location.fetched?.get(input);
    if (atUrl) return atUrl;
    if (LOOKS_LIKE_CONTENT.test(input))
      throw new GuardError(`the ${role}'s text was given in place of its path. Pass text as { content }`);
    const { filesFor } = this.revisions();
    const path = this.pathOf(input);
    this.paths.add(path);
    return rootFor(filesFor(path), filesFor(path).require(path, role));
  }

  spec(input: SpecInput): { root: Root; spec: Spec } {
    const root = this.file(input, 'spec');
    this.roots.push(root);
    requireParsed(root.file);
    requireWithinLimits(root);
    const { spec } = specOf(root);
    if (!spec)
      throw new GuardError(
        `${quote(root.file.path)} has no 'openapi' or 'swagger' version that is known. Give the root file of a description`,
      );
    for (const path of spec.resolver.reached) this.paths.add(path);
    spec.resolver.parsed.forEach(requireParsed);
    return { root, spec };
  }
}
