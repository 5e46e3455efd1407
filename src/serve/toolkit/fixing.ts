import { dirname, resolve } from 'node:path';
import { GuardError } from '../../errors.js';
import { declaredVersion } from '../../openapi/version.js';
import { discoveryOf } from '../../review/discovery/discover.js';
import { type Fixed, fixAll } from '../../review/fixes/fix-all.js';
import type { Repair } from '../../review/fixes/verify.js';
import { type Root, reachOf, rootFor } from '../../review/lint.js';
import { SourceFile } from '../../source/file.js';
import { printDocument } from '../../source/print/print.js';
import { isJson } from '../../source/print/style.js';
import { bundleSpec } from '../../transform/bundle.js';
import { paged } from './answers.js';
import { PAGING, type Paged, SPEC, type WithSpec, flag, list, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import { DELIVERED, DELIVERY, DRY_RUN, type Delivery, besideDocument, deliver, formatFor } from './documents.js';
import { levelsFor, policyWithoutCode, projectSettings } from './policy.js';
import { GivenInputs, type Workspace } from './workspace.js';

const PRUNING_RULES = ['no-unused-components', 'no-empty-paths'];

/** The unsafe fixes that each argument asks for. */
const UNSAFE = {
  fix_duplicate_operationids: ({ findings }: Repair) => findings[0]?.rule === 'operation-operationId-unique',
  fix_schema_names: ({ fix }: Repair) => fix.kind === 'rename-component',
  prune: ({ findings }: Repair) => PRUNING_RULES.includes(findings[0]?.rule ?? ''),
  stub_missing_refs: ({ fix }: Repair) => fix.kind === 'stub',
};

type FixArgs = WithSpec & Paged & Delivery & { readonly [Key in keyof typeof UNSAFE]?: boolean };

/** The fixed spec as one text. It is bundled if its other files have fixes too, or if its refs would not reach them from the output. */
async function fixedDocument(
  workspace: Workspace,
  root: Root,
  { files }: Fixed,
  delivery: Delivery,
): Promise<{ file: SourceFile; notes: string[] }> {
  const [{ path, realPath }, as] = [root.file, formatFor(workspace, delivery)];
  const edited = root.files.with(files.map(({ after }) => after));
  const fixed = rootFor(edited, edited.require(path, 'spec'));
  const folderOf = (one: string): string => dirname(resolve(workspace.directory, one));
  const moves = folderOf(delivery.output ?? path) !== folderOf(path);
  const hasOtherFiles = (): boolean =>
    [...reachOf(fixed)].some((one) => one !== path && one !== realPath && typeof edited.open(one) !== 'string');
  if (files.some(({ after }) => after.path !== path) || (moves && hasOtherFiles())) {
    if (delivery.output !== undefined && workspace.writable(delivery.output) === resolve(workspace.directory, path))
      throw new GuardError(
        "the spec's other files have fixes too, so the result is a bundle, which would replace its root. Give another output, or run 'oas-guard fix'",
      );
    const { file = fixed.file } = await bundleSpec(new GivenInputs(workspace.directory, () => fixed), path, { as });
    return {
      file,
      notes: ["The result is a bundle of the spec's files. To fix each in its place, run 'oas-guard fix'."],
    };
  }
  const keepsFormat = as === undefined || isJson(fixed.file) === (as === 'json');
  return {
    file: keepsFormat ? fixed.file : SourceFile.fromText(`fixed.${as}`, printDocument(fixed.file.value, as)),
    notes: [],
  };
}

export const fixTool = (workspace: Workspace): Declaration<FixArgs> => ({
  name: 'fix',
  title: 'Fix a spec',
  description:
    'Applies the safe fixes, such as for a misindented property or the letter case of a ref, and those others that you ask for. Comments and order are kept. The spec itself changes only if output names it.',
  writes: true,
  input: {
    spec: SPEC,
    dry_run: DRY_RUN,
    ...DELIVERY,
    fix_duplicate_operationids: flag('Give a repeated operation id another name'),
    fix_schema_names: flag('Rename components whose names are invalid, with their refs'),
    prune: flag('Remove unused components and empty paths'),
    stub_missing_refs: flag('Add an empty schema for a ref that has no target and no near miss'),
    ...PAGING,
  },
  required: ['spec'],
  output: {
    version: text('The OpenAPI version'),
    fix_count: whole('On all pages'),
    fixes: list('Each with rule, title, file and line'),
    error_count: whole('The errors that are left'),
    ...DELIVERED,
  },
  async run(args) {
    const { root } = workspace.inputs().spec(await workspace.inputOf(args.spec));
    const files = workspace.files();
    const settings = projectSettings(files);
    const rules = [...settings.rules, ...levelsFor(args.prune ? PRUNING_RULES : [], 'warning')];
    const { policy, notes: onRules } = await policyWithoutCode({ ...settings, rules }, files);
    const wanted = Object.entries(UNSAFE).filter(([name]) => Reflect.get(args, name) === true);
    const fixed = await fixAll(
      discoveryOf([root]),
      policy,
      wanted.length > 0 && ((repair) => wanted.some(([, test]) => test(repair))),
    );
    const { file, notes } = await fixedDocument(workspace, root, fixed, args);
    const { notes: onDelivery, ...delivered } = deliver(workspace, file, args);
    const [fixes, rest] = paged(fixed.applied, besideDocument(args), [...onRules, ...notes, ...onDelivery]);
    const { error } = fixed.review.report.counts;
    return {
      version: declaredVersion(file.value),
      fix_count: fixed.applied.length,
      fixes,
      error_count: error,
      ...delivered,
      ...rest,
    };
  },
});
