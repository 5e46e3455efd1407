import { count, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { changelogOf, toChangelog } from '../../report/changelog.js';
import { printable, toJson } from '../../report/escape.js';
import { toChangelogHtml } from '../../report/html/page.js';
import type { LocalRequest } from '../../review/policy/local-policy.js';
import { type Releases, type ReviewedRelease, releaseBetween, releasesByTag } from '../../review/releases.js';
import { choiceIn } from '../arguments.js';
import { defineCommand } from '../command.js';
import { writeReport } from '../output.js';
import { CONTRACT_FLAGS, requestFrom } from '../request.js';

const FORMATS = {
  markdown: toChangelog,
  html: toChangelogHtml,
  json: (releases) => toJson(changelogOf(releases)),
} satisfies Record<string, (releases: readonly ReviewedRelease[]) => string>;

const FORMAT_NAMES = Object.keys(FORMATS) as (keyof typeof FORMATS)[];

function releasesOf(specs: readonly string[], tags: string | undefined, request: LocalRequest): Promise<Releases> {
  const [first, second, ...rest] = specs;
  if (first !== undefined && second === undefined && tags !== undefined) return releasesByTag(request, first, tags);
  if (first !== undefined && second !== undefined && rest.length === 0 && tags === undefined)
    return releaseBetween(request, first, second);
  throw new GuardError(
    "'changelog' takes two specs, or one and its tags: oas-guard changelog OLD NEW, or oas-guard changelog SPEC --tags 'v*'",
  );
}

export const command = defineCommand({
  usage: ['OLD NEW', 'SPEC --tags GLOB'],
  details: 'OLD and NEW are each a file, REVISION:file or a URL.',
  flags: {
    tags: { value: 'GLOB', help: 'A section for each git tag that matches, such as v*' },
    format: { value: 'F', help: series(['markdown (default)', ...FORMAT_NAMES.slice(1)], 'or') },
    output: { value: 'FILE', help: 'Write the changelog to FILE' },
    ...CONTRACT_FLAGS,
  },
  example: 'HEAD:openapi.yaml openapi.yaml --output CHANGES.md',
  doc: 'changelog',
  async run(specs, flags, terminal) {
    const render = FORMATS[choiceIn('--format', flags.format ?? 'markdown', FORMAT_NAMES)];
    const { releases, filesRead } = await releasesOf(specs, flags.tags, requestFrom([], flags, terminal));
    // These notes are for whoever runs the command, and not for the API's clients.
    const notes = new Set(releases.flatMap(({ review }) => review?.report.notes ?? []));
    for (const note of notes) terminal.err(`${printable(note)}\n`);
    if (flags.output === undefined) terminal.out(render(releases));
    else
      writeReport(terminal, flags.output, render(releases), filesRead(), `Listed ${count(releases.length, 'release')}`);
    return 0;
  },
});
