import { quote } from '../base/phrase.js';
import { GuardError } from '../errors.js';
import { isUrl, withoutSecrets } from '../source/net/url.js';
import { isObject, strings } from '../source/value.js';

/** One entry of the setting `baseline`. */
export interface BaselineEntry {
  /** The path of the spec that it is for. Without one, it is for each spec that has no entry of its own. */
  readonly spec: string | undefined;
  readonly kind: 'tag' | 'rev' | 'path' | 'url';
  /** A glob of tags, a revision, the path of a file or a folder, or a URL. */
  readonly value: string;
  /** The way to the folder of the settings file that has it. Undefined if an input, a flag or a program gave it. */
  readonly settingsFolder: string | undefined;
}

/** Where the setting was written. */
export interface BaselineOrigin {
  /** What a message calls the setting. */
  readonly name: () => string;
  readonly settingsFolder: string | undefined;
  /** Spells a path of the setting as one from the working directory. */
  readonly relocate: (path: string) => string;
}

const IN_GIT = /^(tag|rev):\s*(.*)$/s;

/** A URL and a revision may hold a `=` of their own. */
function splitSpec(text: string): [spec: string | undefined, source: string] {
  const at = text.indexOf('=');
  if (at < 0 || IN_GIT.test(text) || isUrl(text)) return [undefined, text];
  return [text.slice(0, at).trim(), text.slice(at + 1).trim()];
}

function entryOf(spec: string | undefined, source: string, origin: BaselineOrigin): BaselineEntry {
  const { name, settingsFolder, relocate } = origin;
  const [, prefix, value = source] = IN_GIT.exec(source) ?? [];
  if (spec === '' || value === '')
    throw new GuardError(
      `${name()} has an entry with an empty part. Write one such as 'tag:v*' or 'openapi.yaml=v1.json'`,
    );
  const common = { spec: spec && relocate(spec), settingsFolder };
  if (prefix === 'tag' || prefix === 'rev') return { ...common, kind: prefix, value };
  if (!isUrl(source)) return { ...common, kind: 'path', value: relocate(source) };
  if (settingsFolder === undefined) return { ...common, kind: 'url', value };
  throw new GuardError(
    `${name()} cannot name a URL, since a change could then choose what is fetched. Use the input 'baseline', or --baseline`,
  );
}

/** Reads the setting, which is one text, a list of them, or a map by the path of a spec. */
export function baselineEntries(setting: unknown, origin: BaselineOrigin): BaselineEntry[] {
  const pairs = isObject(setting)
    ? Object.entries(setting).map(([spec, source]) => [spec, String(source)] as const)
    : strings(setting).map(splitSpec);
  const entries = pairs.map(([spec, source]) => entryOf(spec, source, origin));
  const second = entries.find((entry, index) => entries.findIndex(({ spec }) => spec === entry.spec) < index);
  if (!second) return entries;
  throw new GuardError(
    second.spec === undefined
      ? `${origin.name()} has two entries for all specs. Say which spec each is for, as in 'api/openapi.yaml=tag:v*'`
      : `${origin.name()} has two entries for ${quote(second.spec)}. Remove one`,
  );
}

/** What an entry compares with, as it may be shown. */
export function sourceWords({ kind, value }: BaselineEntry): string {
  if (kind === 'url') return withoutSecrets(value);
  return kind === 'path' ? value : `${kind}:${value}`;
}

/** The whole setting, as it may be shown. */
export function baselineWords(entries: readonly BaselineEntry[]): string {
  return entries.map((entry) => (entry.spec === undefined ? '' : `${entry.spec}=`) + sourceWords(entry)).join(', ');
}
