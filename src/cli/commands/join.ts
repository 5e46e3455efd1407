import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { joinSpecs } from '../../transform/join/index.js';
import type { Command } from '../arguments.js';
import { REWRITE_FLAGS, Rewrite } from '../rewrite.js';

function prefixEntry(setting: string): [file: string, prefix: string] {
  const [, file, prefix] = /^(.+)=([^=]+)$/.exec(setting) ?? [];
  if (file !== undefined && prefix !== undefined) return [file, prefix];
  throw new GuardError(`--prefix takes a spec and a name, as in --prefix crm.yaml=CRM; found ${quote(setting)}`);
}

export const joinCommand: Command = {
  flags: [
    'path-strategy',
    'schema-strategy',
    'rename-template',
    'prefix',
    'always-prefix',
    'semantic-dedup',
    ...REWRITE_FLAGS,
  ],
  async run(specs, flags, terminal) {
    if (specs.length < 2) throw new GuardError("'join' takes two specs or more: oas-guard join SPEC SPEC...");
    const rewrite = new Rewrite(flags, terminal, specs);
    return rewrite.run(() =>
      joinSpecs(rewrite.inputs, specs, {
        ...rewrite.options,
        pathStrategy: flags['path-strategy'],
        schemaStrategy: flags['schema-strategy'],
        renameTemplate: flags['rename-template'],
        prefixes: Object.fromEntries(flags.prefix?.map(prefixEntry) ?? []),
        alwaysPrefix: flags['always-prefix'],
        semanticDedup: flags['semantic-dedup'],
      }),
    );
  },
};
