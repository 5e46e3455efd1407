import type SemVer from 'semver/classes/semver.js';
import inc from 'semver/functions/inc.js';
import parse from 'semver/functions/parse.js';
import { quote } from '../../base/phrase.js';
import type { Fix } from '../../checks/rule.js';
import { VERSION_BUMP } from '../../diff/rules.js';
import type { ApiVersion, Impact } from '../../finding.js';
import type { Spec } from '../../openapi/spec.js';
import { setString } from '../../source/edit/edit.js';
import { type Node, child, numberText } from '../../source/node.js';
import { asText } from '../../source/value.js';
import type { Collector } from '../lint.js';

export const versionNodeOf = (spec: Spec): Node => child(spec.get(spec.root, 'info') ?? spec.root, 'version');

/** `info.version` as it is written, so that `1.10` is not `1.1`. Null if there is none. */
export function versionOf(spec: Spec): string | null {
  const node = versionNodeOf(spec);
  return node.value === undefined || node.value === null ? null : (numberText(node) ?? asText(node.value));
}

/** A leading `v` and a missing patch number are taken too. A version that starts with a year is a date. */
function semverOf(text: string | null): SemVer | null {
  if (text === null || /^v?(19|20)\d\d\./.test(text)) return null;
  return parse(text.replace(/^v?(\d+\.\d+)(?=$|[-+])/, '$1.0'));
}

/** Below 1.0.0 a break raises the minor number, and an addition the patch. */
function nextAfter(from: SemVer, impact: Impact): SemVer {
  if (impact === 'none') return from;
  const release = from.major > 0 ? impact : impact === 'major' ? 'minor' : 'patch';
  return parse(inc(from.version, release)) ?? from;
}

export function apiVersionOf(before: Spec, after: Spec, impact: Impact): ApiVersion {
  const [from, to] = [versionOf(before), versionOf(after)];
  const old = semverOf(from);
  const next = old && (from?.startsWith('v') ? 'v' : '') + nextAfter(old, impact).version;
  return { from, to, impact, ...(next ? { next } : {}) };
}

/** Whether the version has gone up enough for an impact. A pre-release of such a version has too. */
export function isRaisedFor({ from, to }: ApiVersion, impact: Impact): boolean {
  const [old, now] = [semverOf(from), semverOf(to)];
  return old !== null && now !== null && now.compare(old) > 0 && now.compareMain(nextAfter(old, impact)) >= 0;
}

/** Documentation alone asks for no bump. */
export const asksForBump = (impact: Impact): boolean => impact === 'minor' || impact === 'major';

function faultOf(version: ApiVersion): string | undefined {
  const { from, to, impact } = version;
  const [old, now] = [semverOf(from), semverOf(to)];
  if (!now) return `'versioning' is 'semver', but the version ${quote(to ?? '')} is no semantic version`;
  if (!old) return undefined;
  if (now.compare(old) < 0) return `the version goes down from ${quote(from ?? '')} to ${quote(to ?? '')}`;
  if (!asksForBump(impact) || isRaisedFor(version, impact)) return undefined;
  const cause = impact === 'major' ? 'the contract breaks' : 'the contract has changed';
  const step = from === to ? `stays ${quote(to ?? '')}` : `only goes from ${quote(from ?? '')} to ${quote(to ?? '')}`;
  return `${cause}, but the version ${step}`;
}

/** Reports a version that semantic versioning does not allow for this impact. */
export function reportVersion(version: ApiVersion, after: Spec, collector: Collector): void {
  const message = faultOf(version);
  if (message === undefined) return;
  const { next } = version;
  const written = versionNodeOf(after);
  const node = written.value === undefined ? (written.parent ?? written) : written;
  const fix = (): Fix | undefined => {
    const edits = next === undefined ? undefined : setString(written, next);
    return edits && { title: `set the version to ${next}`, safe: true, edits };
  };
  const hint =
    next === undefined
      ? "write one such as '1.4.0', or set 'versioning' to 'off'"
      : `set it to ${quote(next)}, or higher`;
  collector.add(VERSION_BUMP, { node, part: node === written ? 'value' : 'key', message, hint, fix });
}
