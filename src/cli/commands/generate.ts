import { join } from 'node:path';
import { quote, series } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { errorsFirst } from '../../finding.js';
import { staleFiles, writeFiles } from '../../generate/folder.js';
import { generateCode } from '../../generate/index.js';
import { printable } from '../../report/escape.js';
import { findingLines } from '../../report/text.js';
import { Inputs } from '../../transform/inputs.js';
import { defineCommand } from '../command.js';

const MAX_SHOWN = 30;

export const command = defineCommand({
  usage: ['SPEC --output DIR'],
  flags: {
    output: {
      value: 'DIR',
      help: 'The folder for the files',
      more: 'It always gets `types.ts`. A file there that oas-guard did not generate is never overwritten.',
    },
    client: {
      help: 'Also write a client on fetch',
      more: '`client.ts` imports only `types.ts`, and needs no package.',
    },
    server: {
      help: 'Also write a server with typed handlers',
      more: '`server.ts` imports only `types.ts`, and needs no package.',
    },
    bigint: {
      help: 'Read an integer above 2^53 as a bigint',
      more: 'An integer that is not `int32` has the type `number|bigint`.',
    },
    check: { help: 'Write nothing, and fail if a file is missing or stale' },
    strict: {
      help: 'Write nothing if a ref leads nowhere',
      more: 'The exit status is then 1. Without this flag such a ref is a note, and its type is `unknown`.',
    },
  },
  example: 'openapi.yaml --output src/api --client',
  doc: 'generating',
  async run([spec, ...rest], flags, { cwd, fetched, err }) {
    const { output } = flags;
    if (spec === undefined || rest.length > 0 || !output)
      throw new GuardError("'generate' takes one spec and a folder: oas-guard generate SPEC --output DIR");
    const { files, review } = await generateCode(new Inputs({ cwd, fetched }), spec, flags);
    const { findings } = review.report;
    const finish = (status: number, result: string): number => {
      const more = findings.length > MAX_SHOWN ? ` 'oas-guard check' lists all ${findings.length} faulty refs.` : '';
      const lines = findingLines(review, errorsFirst(findings).slice(0, MAX_SHOWN), false);
      err(`${[...lines, printable(`${result}.${more}`)].join('\n')}\n`);
      return status;
    };
    if (files.size === 0) return finish(1, 'Nothing was written, because of --strict');
    const listed = (paths: readonly string[]): string => series(paths.map(quote), 'and');
    const all = listed([...files.keys()].map((name) => join(output, name)));
    if (!flags.check) {
      writeFiles(cwd, output, files);
      return finish(0, `Wrote ${all}`);
    }
    const stale = staleFiles(cwd, output, files);
    return stale.length === 0
      ? finish(0, `Up to date: ${all}`)
      : finish(1, `Stale: ${listed(stale)}. Run the same command without --check`);
  },
});
