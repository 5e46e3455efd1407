import { lazy, repeats } from '../../base/collections.js';
import { didYouMean, nearMiss } from '../../base/near-miss.js';
import { clip, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { pageOf, pageWords } from '../../query/paging.js';
import { type Fields, isObject } from '../../source/value.js';
import type { CallContext, Tool } from '../protocol/tools.js';
import type { Caller } from './calls/caller.js';
import { invalidArguments } from './calls/results.js';
import type { ServedOperation } from './catalogue/catalogue.js';
import type { Definitions } from './catalogue/definitions.js';
import { CONFIRMED, DESCRIBE } from './catalogue/names.js';
import { searcherOf } from './catalogue/search.js';
import { manualEntry } from './manual.js';
import type { GatewayOptions } from './options.js';
import { toolFrom } from './own-tools.js';

const READS_ONLY = { readOnlyHint: true, destructiveHint: false, idempotentHint: true, openWorldHint: false };
const NAME = { type: 'string', description: 'The name of an operation' };
const OFFSET = { type: 'integer', minimum: 0, description: 'How many to skip: the next_offset of the page before' };

const argumentsWith = (properties: Fields, ...required: string[]): Fields => ({
  type: 'object',
  properties,
  ...(required.length > 0 && { required }),
  additionalProperties: false,
});

function listing(operations: readonly ServedOperation[], offset: unknown, limit: unknown): Fields {
  const page = pageOf(
    operations,
    { offset: Number(offset), limit: Number(limit), maxLength: 40_000 },
    ({ name, method, path, summary, description }) => {
      return { name, method, path, summary: clip(summary ?? description ?? '', 200) };
    },
  );
  return {
    total: operations.length,
    tools: page.items,
    next_offset: page.nextOffset,
    note: pageWords(page, operations.length, 'offset')[0],
  };
}

/** Makes the tools of one gateway. */
class Toolmaker {
  private readonly operations: readonly ServedOperation[];
  private readonly search = lazy(() => searcherOf(this.operations));

  constructor(
    private readonly definitions: Definitions,
    private readonly caller: Caller,
  ) {
    this.operations = definitions.catalogue.operations;
  }

  eachOperation(): Tool[] {
    return this.operations.map((operation) => ({
      name: operation.name,
      definition: () => this.definitions.toolOf(operation),
      call: (args, context) => this.caller.call(operation, args, context),
    }));
  }

  describeTool(): Tool {
    return toolFrom({
      name: DESCRIBE,
      description: `Documents one operation of ${this.title}: all its arguments, an example, its responses and its authentication. Without a name, lists the operations.`,
      inputSchema: argumentsWith({ name: NAME, offset: OFFSET }),
      annotations: READS_ONLY,
      handler: ({ name, offset = 0 }) =>
        name === undefined ? listing(this.operations, offset, 200) : manualEntry(this.definitions, this.named(name)),
    });
  }

  searchTool(): Tool {
    const query = { type: 'string', description: 'A few words, such as "create invoice"' };
    return toolFrom({
      name: 'search',
      description: `Finds operations among the ${this.operations.length} of ${this.title}, the best first. Then use describe for the arguments of one, and call to send it.`,
      inputSchema: argumentsWith(
        { query, limit: { type: 'integer', minimum: 1, maximum: 100 }, offset: OFFSET },
        'query',
      ),
      annotations: READS_ONLY,
      handler: (args) => listing(this.search()(String(args.query).slice(0, 500)), args.offset ?? 0, args.limit ?? 10),
    });
  }

  callTool(): Tool {
    const isSafe = this.operations.every((operation) => operation.isSafe);
    const given = { type: 'object', description: 'As describe gives them' };
    const confirmed = {
      type: 'boolean',
      description: 'Set it only after the user has approved the request that a first call shows',
    };
    return toolFrom({
      name: 'call',
      description: `Sends one operation of ${this.title}, and gives its response. Find it with search, and its arguments with describe.`,
      inputSchema: argumentsWith({ name: NAME, arguments: given, [CONFIRMED]: confirmed }, 'name'),
      annotations: { readOnlyHint: isSafe, destructiveHint: !isSafe, idempotentHint: isSafe, openWorldHint: true },
      handler: ({ name, arguments: args, ...rest }, context) =>
        this.caller.call(this.named(name), { ...rest, ...(isObject(args) && args) }, context as CallContext),
    });
  }

  private get title(): string {
    return clip(this.definitions.catalogue.title, 100);
  }

  private named(name: unknown): ServedOperation {
    const found = this.operations.find((operation) => operation.name === name);
    if (found) return found;
    const meant = nearMiss(
      String(name),
      this.operations.map((operation) => operation.name),
    );
    const [best] = meant ? [] : this.search()(String(name).slice(0, 500));
    const suggestion =
      didYouMean(meant) ??
      (best ? `did you mean ${quote(best.name)}?` : `call ${DESCRIBE} without a name for the list`);
    throw invalidArguments([{ field: 'name', reason: 'is not that of an operation', suggestion }]);
  }
}

export function toolsOf(definitions: Definitions, caller: Caller, { compact, tools = [] }: GatewayOptions): Tool[] {
  const maker = new Toolmaker(definitions, caller);
  const ours = compact
    ? [maker.searchTool(), maker.describeTool(), maker.callTool()]
    : [...maker.eachOperation(), maker.describeTool()];
  const all = [...ours, ...tools.map(toolFrom)];
  const [repeat] = repeats(all, ({ name }) => name);
  if (repeat) throw new GuardError(`two tools are named ${quote(repeat[0].name)}. Give your own another name`);
  return all;
}
