import { join } from 'node:path';
import { GuardError } from '../../errors.js';
import { writeFiles } from '../../generate/folder.js';
import { generateCode } from '../../generate/index.js';
import { FINDINGS, briefly, pageRequest, paged } from './answers.js';
import { PAGING, type Paged, SPEC, type WithSpec, flag, list, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import type { Workspace } from './workspace.js';

interface GenerateArgs extends WithSpec, Paged {
  readonly output_dir: string;
  readonly types?: boolean;
  readonly client?: boolean;
  readonly server?: boolean;
}

export const generateTool = (workspace: Workspace): Declaration<GenerateArgs> => ({
  name: 'generate',
  title: 'Generate TypeScript',
  description:
    'Writes TypeScript for a description: types.ts, and if asked a client on fetch and a validating server. It replaces only files that it has generated.',
  writes: true,
  input: {
    spec: SPEC,
    output_dir: text('A folder under the root'),
    types: flag('types.ts is always written, since the other files import it'),
    client: flag('Also write client.ts'),
    server: flag('Also write server.ts'),
    ...PAGING,
  },
  required: ['spec', 'output_dir'],
  output: {
    files: list('The paths of the files', { type: 'string' }),
    issue_count: whole('On all pages'),
    issues: list(`The refs that became unknown, ${FINDINGS}`),
  },
  async run(args) {
    const { output_dir: folder, types, client, server } = args;
    if (types === false && !client && !server)
      throw new GuardError('there is nothing to generate. Set types, client or server');
    const { files, review } = await generateCode(workspace.inputs(), await workspace.inputOf(args.spec), {
      client,
      server,
    });
    const paths = [...files.keys()].map((name) => join(folder, name));
    for (const path of paths) workspace.writable(path);
    writeFiles(workspace.directory, workspace.writable(folder), files);
    const [issues, rest] = paged(briefly(review.report.findings), pageRequest(args));
    return { files: paths, issue_count: review.report.findings.length, issues, ...rest };
  },
});
