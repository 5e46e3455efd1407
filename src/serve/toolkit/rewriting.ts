import { clip } from '../../base/phrase.js';
import { errorsFirst } from '../../finding.js';
import { declaredVersion } from '../../openapi/version.js';
import { specOf } from '../../review/lint.js';
import { type Fields, dig, isList, strings } from '../../source/value.js';
import { convertSpec } from '../../transform/convert/index.js';
import type { Inputs } from '../../transform/inputs.js';
import { joinSpecs } from '../../transform/join/index.js';
import type { RewriteResult } from '../../transform/outcome.js';
import { overlaySpec, validateOverlayFile } from '../../transform/overlay.js';
import { FINDINGS, briefly, errorsAndWarnings, paged } from './answers.js';
import { PAGING, type Paged, SPEC, type WithSpec, flag, list, specArgument, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import { DELIVERED, DELIVERY, DRY_RUN, type Delivery, besideDocument, deliver, formatFor } from './documents.js';
import type { SpecArgument, Workspace } from './workspace.js';

const REWRITTEN = {
  success: flag('There is a result, and no issue is an error'),
  issue_count: whole('On all pages'),
  issues: list(`What was chosen (info), changed in meaning (warning) or lost (error), ${FINDINGS}`),
  ...DELIVERED,
};

const BUNDLED = "The result is one file, with the parts of the spec's other files in it.";

async function answerFor(
  workspace: Workspace,
  args: Delivery & Paged,
  rewrite: (inputs: Inputs) => Promise<RewriteResult>,
): Promise<Fields> {
  const inputs = workspace.inputs();
  const { file, review } = await rewrite(inputs);
  const notes =
    file && inputs.roots.some((root) => (specOf(root).spec?.resolver.parsed.size ?? 0) > 1) ? [BUNDLED] : [];
  // A hint names the flag that settles a collision, which is an argument here.
  const findings = errorsFirst(review.report.findings).map((one) => ({
    ...one,
    hint: one.hint?.replace(/--(path|schema)-strategy/g, '$1_strategy'),
  }));
  const { notes: onDelivery = [], ...delivered } = file ? deliver(workspace, file, args) : {};
  const [issues, rest] = paged(briefly(findings), besideDocument(args), [...notes, ...onDelivery]);
  const [first] = findings;
  const cause = first && `${first.file}:${first.line}: ${first.message}${first.hint ? `; ${first.hint}` : ''}`;
  const failure = file ? {} : { error: `there is no result. ${cause}` };
  return {
    ...failure,
    success: !!file && review.report.counts.error === 0,
    issue_count: findings.length,
    issues,
    ...delivered,
    ...rest,
  };
}

export const convertTool = (
  workspace: Workspace,
): Declaration<WithSpec & Paged & Delivery & { readonly target: string }> => ({
  name: 'convert',
  title: 'Convert a spec',
  description:
    'Converts a description between Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2, up or down, and names each loss at its source line. The result is one file, so converting to the same version bundles.',
  writes: true,
  input: { spec: SPEC, target: text('2.0, 3.0, 3.1 or 3.2, or a full version such as 3.0.3'), ...DELIVERY, ...PAGING },
  required: ['spec', 'target'],
  output: { source_version: text('As the input says it'), target_version: text('As the result says it'), ...REWRITTEN },
  async run(args) {
    const options = { to: args.target, as: formatFor(workspace, args) };
    const spec = await workspace.inputOf(args.spec);
    const versions = {
      source_version: declaredVersion(workspace.rootOf(spec).file.value),
      target_version: args.target,
    };
    const answer = await answerFor(workspace, args, async (inputs) => {
      const outcome = await convertSpec(inputs, spec, options);
      versions.target_version = declaredVersion(outcome.file?.value) ?? args.target;
      return outcome;
    });
    return { ...versions, ...answer };
  },
});

interface JoinArgs extends Paged, Delivery {
  readonly specs: readonly SpecArgument[];
  readonly path_strategy?: string;
  readonly schema_strategy?: string;
  readonly semantic_dedup?: boolean;
}

const STRATEGIES = ['fail', 'accept-left', 'accept-right'];

export const joinTool = (workspace: Workspace): Declaration<JoinArgs> => ({
  name: 'join',
  title: 'Join specs',
  description:
    'Makes one description of several. By default any collision fails, and all of them are listed with what settles each.',
  writes: true,
  input: {
    specs: {
      ...list('The first gives the info, the servers and the format', specArgument('A description')),
      minItems: 2,
    },
    path_strategy: {
      ...text('For two operations with one method and path. Left is the earlier spec'),
      enum: STRATEGIES,
    },
    schema_strategy: {
      ...text('For two components of one name. rename is rename-right'),
      enum: [...STRATEGIES, 'rename', 'rename-left', 'rename-right'],
    },
    semantic_dedup: flag('Make one of the schemas that differ only in their names and prose'),
    ...DELIVERY,
    ...PAGING,
  },
  required: ['specs'],
  output: REWRITTEN,
  async run(args) {
    const schemaStrategy = args.schema_strategy === 'rename' ? 'rename-right' : args.schema_strategy;
    const options = {
      as: formatFor(workspace, args),
      pathStrategy: args.path_strategy,
      schemaStrategy,
      semanticDedup: args.semantic_dedup,
    };
    const specs = await Promise.all(args.specs.map((spec, index) => workspace.inputOf(spec, `spec${index + 1}`)));
    return answerFor(workspace, args, (inputs) => joinSpecs(inputs, specs, options));
  },
});

type OverlayArgs = WithSpec & Paged & Delivery & { readonly overlay: SpecArgument; readonly strict?: boolean };

export const overlayApplyTool = (workspace: Workspace): Declaration<OverlayArgs> => ({
  name: 'overlay_apply',
  title: 'Apply an overlay',
  description:
    'Applies an Overlay 1.0 or 1.1 document to a description, and keeps all other text as it is. A spec in several files is bundled first. A target that matches nothing is a warning.',
  writes: true,
  input: {
    spec: SPEC,
    overlay: specArgument('The overlay'),
    dry_run: DRY_RUN,
    strict: flag('Fail on any warning or error'),
    ...DELIVERY,
    ...PAGING,
  },
  required: ['spec', 'overlay'],
  output: REWRITTEN,
  async run(args) {
    const options = { as: formatFor(workspace, args), strict: args.strict };
    const [spec, overlay] = [await workspace.inputOf(args.spec), await workspace.inputOf(args.overlay, 'overlay')];
    return answerFor(workspace, args, (inputs) => overlaySpec(inputs, spec, [overlay], options));
  },
});

export const overlayValidateTool = (workspace: Workspace): Declaration<WithSpec & Paged> => ({
  name: 'overlay_validate',
  title: 'Check an overlay',
  description:
    'Checks the structure and the JSONPath targets of an Overlay document, without a description to apply it to.',
  input: { spec: specArgument('The overlay'), ...PAGING },
  required: ['spec'],
  output: {
    valid: flag('There is no error'),
    version: text('The Overlay version'),
    title: text('Its title'),
    action_count: whole('Its actions'),
    errors: list(`The errors, ${FINDINGS}`),
    warnings: list('The other findings'),
  },
  async run(args) {
    const input = await workspace.inputOf(args.spec, 'overlay');
    const { file, review } = validateOverlayFile(workspace.inputs(), input, {});
    const { value } = workspace.rootOf(input).file;
    const actions = dig(value, 'actions');
    return {
      valid: file !== undefined,
      version: strings([dig(value, 'overlay')])[0],
      title: strings([dig(value, 'info', 'title')]).map((title) => clip(title, 200))[0],
      action_count: isList(actions) ? actions.length : 0,
      ...errorsAndWarnings(review.report.findings, args),
    };
  },
});
