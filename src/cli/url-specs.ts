import { GuardError } from '../errors.js';
import type { Root } from '../review/lint.js';
import { isUrl, withoutSecrets } from '../source/net/url.js';

/** Which of a command's operands are specs, and so may be URLs. It may also say why this call takes none. */
export type UrlRule = (index: number, flags: Readonly<Record<string, unknown>>) => boolean | string;

export interface WithUrlSpecs {
  /** Each URL has given way to a name without secrets. */
  readonly operands: string[];
  /** The specs by those names. */
  readonly fetched: ReadonlyMap<string, Root>;
}

function requireAllowed(url: string, verdict: boolean | string): void {
  if (verdict === true) return;
  const reason = verdict || 'only a spec is fetched. Download the file, and name that';
  throw new GuardError(`'${withoutSecrets(url)}' is a URL, and ${reason}`);
}

/** Fetches the specs that were typed as URLs. No later step sees such a URL whole, so none can show its secrets. */
export async function fetchUrlSpecs(
  typed: readonly string[],
  flags: Readonly<Record<string, unknown>>,
  rule: UrlRule,
): Promise<WithUrlSpecs> {
  for (const [index, operand] of typed.entries()) if (isUrl(operand)) requireAllowed(operand, rule(index, flags));
  const { rootAtUrl } = await import('../review/discovery/url-spec.js');
  const fetched = new Map<string, Root>();
  const names = new Map<string, string>();
  for (const url of new Set(typed.filter(isUrl))) {
    const shown = withoutSecrets(url);
    const name = fetched.has(shown) ? `${shown}#${fetched.size + 1}` : shown;
    fetched.set(name, await rootAtUrl(url, name));
    names.set(url, name);
  }
  return { operands: typed.map((operand) => names.get(operand) ?? operand), fetched };
}
