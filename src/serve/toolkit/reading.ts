import { clip } from '../../base/phrase.js';
import type { Spec } from '../../openapi/spec.js';
import { declaredVersion } from '../../openapi/version.js';
import { countsOf } from '../../query/counts.js';
import { defaultLimit, runQuery } from '../../query/index.js';
import type { Filter, PartKind } from '../../query/part-kind.js';
import { plainValue } from '../../query/plain-value.js';
import { MAX_DESCRIPTION } from '../../query/select.js';
import { type Fields, asText, own, strings } from '../../source/value.js';
import { LARGE_LENGTH, pageRequest, paged } from './answers.js';
import { type Described, PAGING, type Paged, SPEC, type WithSpec, flag, list, text, whole } from './arguments.js';
import type { Declaration } from './define.js';
import type { Workspace } from './workspace.js';

const MAX_RESOLVED_VALUES = 100_000;

const cut = (value: unknown): string | undefined =>
  value === undefined ? undefined : clip(asText(value), MAX_DESCRIPTION);

function serversIn(spec: Spec): Fields[] {
  const { host, basePath, schemes } = spec.root.value;
  if (spec.version !== '2.0')
    return spec.items(spec.root, 'servers').map((server) => ({
      url: spec.get(server, 'url')?.value,
      description: cut(spec.get(server, 'description')?.value),
    }));
  const origins =
    host === undefined ? [''] : strings(schemes ?? 'https').map((scheme) => `${scheme}://${asText(host)}`);
  return origins.map((origin) => ({ url: origin + asText(basePath ?? '') })).filter(({ url }) => url !== '');
}

/** The tags that are declared, and then those that operations use besides. */
function tagsIn(spec: Spec): string[] {
  const declared = strings(spec.items(spec.root, 'tags').map((tag) => spec.get(tag, 'name')?.value));
  return [...new Set([...declared, ...spec.all('Operation').flatMap(({ value }) => strings(value.tags))])];
}

function documentOf(spec: Spec, resolvesRefs: boolean): { document?: unknown; notes: string[] } {
  const { value, keepsRefs } = plainValue(spec.root, resolvesRefs ? spec : undefined, MAX_RESOLVED_VALUES);
  const { length } = JSON.stringify(value);
  if (length > LARGE_LENGTH)
    return { notes: [`The document is left out, since it has ${length} characters. The walk tools give its parts.`] };
  return {
    document: value,
    notes: keepsRefs ? ['A $ref that is left is circular, or would make the document too long.'] : [],
  };
}

export const parseTool = (
  workspace: Workspace,
): Declaration<WithSpec & Paged & { readonly full?: boolean; readonly resolve_refs?: boolean }> => ({
  name: 'parse',
  title: 'Summarise a spec',
  description:
    'Gives the title, the version, the size, the servers and the tags of an OpenAPI description. Start here with a spec that you do not know, and go on with the walk tools rather than read the file.',
  input: {
    spec: SPEC,
    full: flag('Also give the whole document. Only for a small spec'),
    resolve_refs: flag('With full, replace each $ref by its target'),
    ...PAGING,
  },
  required: ['spec'],
  output: {
    version: text('The OpenAPI version'),
    title: text('The title of the API'),
    description: text('The start of its description'),
    path_count: whole('Its paths'),
    operation_count: whole('The operations of its paths and webhooks'),
    schema_count: whole('Its named schemas'),
    servers: list('Each with its url'),
    tags: list('The names of its tags', { type: 'string' }),
    document: { type: 'object', description: 'With full, the whole document' },
  },
  async run(args) {
    const { spec } = workspace.inputs().spec(await workspace.inputOf(args.spec));
    const info = spec.get(spec.root, 'info')?.value;
    const description = cut(own(info, 'description'));
    const { document, notes = [] } = args.full ? documentOf(spec, args.resolve_refs === true) : {};
    if (description?.endsWith('…') && !document)
      notes.push(`The description is cut at ${MAX_DESCRIPTION} characters. For all of it, give full.`);
    const [page, rest] = paged<Fields | string>([...serversIn(spec), ...tagsIn(spec)], pageRequest(args, 200), notes);
    const counts = countsOf(spec);
    return {
      version: declaredVersion(spec.root.value),
      title: cut(own(info, 'title')),
      description,
      path_count: counts.paths,
      operation_count: counts.operations,
      schema_count: counts.schemas,
      servers: page.filter((item) => typeof item !== 'string'),
      tags: strings(page),
      document,
      ...rest,
    };
  },
});

interface WalkArgs extends WithSpec, Paged {
  readonly detail?: boolean;
  readonly resolve_refs?: boolean;
  readonly group_by?: string;
}

function argumentFor({ kind, about }: Filter): Described {
  if (kind === 'flag') return flag(about);
  return kind === 'status' ? { type: ['string', 'integer'], description: about } : text(about);
}

export function walkTool(workspace: Workspace, kind: string, walk: PartKind): Declaration<WalkArgs> {
  const groups = Object.keys(walk.groups);
  return {
    name: `walk_${kind}`,
    title: `List ${kind}`,
    description: `In an OpenAPI description of any size, lists ${walk.about}. Each has its file and line. Filters see through refs, and * in one stands for any text.${groups.length > 0 ? ' For an overview, use group_by.' : ''}`,
    input: {
      spec: SPEC,
      ...Object.fromEntries(Object.entries(walk.filters).map(([name, filter]) => [name, argumentFor(filter)])),
      extension: text('An extension that it has, such as x-internal, or x-internal=true'),
      detail: flag('Give each in full. Filter first'),
      resolve_refs: flag('Give each in full, with every $ref replaced by its target'),
      ...(groups.length > 0 && { group_by: { ...text('Count them by this, and list none'), enum: groups } }),
      ...PAGING,
    },
    required: ['spec'],
    output: {
      total: whole('The matches, on all pages'),
      items: list('The matches'),
      groups: list('With group_by, each with key and count'),
    },
    async run(args) {
      const { spec } = workspace.inputs().spec(await workspace.inputOf(args.spec));
      const detail = args.detail === true || args.resolve_refs === true;
      const request = {
        ...pageRequest(args, defaultLimit(detail)),
        detail,
        resolvesRefs: args.resolve_refs === true,
        dashes: '',
      };
      return runQuery(spec, walk, { ...request, filters: { ...args }, groupBy: args.group_by });
    },
  };
}
