import { quote } from '../base/phrase.js';
import type { Finding, Report } from '../finding.js';

/** Why a break fails nobody, as a sentence without its stop. Undefined for any other finding. */
export function passWords({ passedBy, reason }: Finding): string | undefined {
  if (passedBy === 'label') return 'The approval label lets it pass';
  if (passedBy === 'acceptance') return `It is accepted: ${reason}`;
  if (passedBy === 'version') return 'The new version lets it pass';
  if (passedBy === 'unstable') return 'It passes, since this part was unstable';
  return reason === undefined ? undefined : `It is silenced: ${reason}`;
}

/** For each spec that has changed: its impact, and the version that this calls for. */
export function versionWords({ specs }: Report): string[] {
  return specs.flatMap(({ file, apiVersion }) => {
    if (!apiVersion || apiVersion.impact === 'none') return [];
    const { from, impact, next } = apiVersion;
    const where = specs.length > 1 ? ` of ${quote(file)}` : '';
    return `A ${impact} change${where}${next === undefined ? '' : `: after ${quote(from ?? '')}, the next version is ${quote(next)}`}.`;
  });
}
