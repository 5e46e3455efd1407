import { suggest } from '../../base/near-miss.js';
import { count, oneOf, quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { type QueryResult, defaultLimit, runQuery } from '../../query/index.js';
import { PART_KINDS } from '../../query/kinds.js';
import type { PartKind } from '../../query/part-kind.js';
import { printable, toJson } from '../../report/escape.js';
import type { Fields } from '../../source/value.js';
import { Inputs } from '../../transform/inputs.js';
import { choiceIn, countIn } from '../arguments.js';
import { defineCommand } from '../command.js';
import { table } from '../table.js';

function requireAmong(name: string, names: readonly string[], what: string): string {
  if (names.includes(name)) return name;
  throw new GuardError(`${quote(name)} is not ${what}; ${suggest(name, names, `use ${oneOf(names)}`)}`);
}

function filtersFrom(conditions: readonly string[], { filters }: PartKind): Fields {
  const entries = conditions.map((condition) => {
    const [, typed, value = ''] = /^([^=]+)=(.*)$/s.exec(condition) ?? [];
    if (typed === undefined)
      throw new GuardError(`--where takes a field and a value, as in --where method=get; found ${quote(condition)}`);
    const name = requireAmong(typed, [...Object.keys(filters), 'extension'], 'a field to filter these by');
    return [
      name,
      filters[name]?.kind === 'flag' ? choiceIn(`--where ${name}`, value, ['true', 'false']) === 'true' : value,
    ] as const;
  });
  if (new Set(entries.map(([name]) => name)).size < entries.length)
    throw new GuardError("--where names a field twice. Give each field one value, in which '*' may stand for any text");
  return Object.fromEntries(entries);
}

function asTable({ items = [], groups }: QueryResult, { columns }: PartKind): string {
  if (groups) return table([['key', 'count'], ...groups.map((group) => [group.key, group.count])]);
  const rowOf = (item: Fields): unknown[] => [...columns.map((column) => item[column]), `${item.file}:${item.line}`];
  if (items.some(({ detail }) => detail !== undefined))
    return items.map((item) => table([rowOf(item)]) + toJson(item.detail)).join('\n');
  return items.length > 0 ? table([[...columns, 'place'], ...items.map(rowOf)]) : '';
}

export const command = defineCommand({
  usage: ['SPEC KIND'],
  details: 'KIND: operations, schemas, parameters, responses, headers, security, paths, refs',
  flags: {
    where: { value: 'FIELD=VALUE', repeats: true, help: "Only the parts that match. '*' stands for any text" },
    'group-by': { value: 'FIELD', help: 'Count the parts for each value' },
    detail: { help: 'Show each part in full' },
    'resolve-refs': { help: 'In full, with refs replaced by their targets' },
    limit: { value: 'N', help: 'List at most N parts' },
    offset: { value: 'N', help: 'Skip the first N parts' },
    format: { value: 'json', help: 'JSON in place of a table' },
  },
  example: 'openapi.yaml operations --where method=get',
  doc: 'serving',
  async run([path, kind, ...rest], flags, { cwd, fetched, out, err }) {
    if (path === undefined || kind === undefined || rest.length > 0)
      throw new GuardError(
        `'query' takes a spec and a kind, which is ${oneOf(Object.keys(PART_KINDS))}: oas-guard query SPEC operations`,
      );
    const partKind = PART_KINDS[
      requireAmong(kind.replace(/^walk_/, ''), Object.keys(PART_KINDS), 'a kind of part')
    ] as PartKind;
    const format = choiceIn('--format', flags.format ?? 'text', ['text', 'json']);
    const detail = flags.detail === true || flags['resolve-refs'] === true;
    const request = {
      filters: filtersFrom(flags.where ?? [], partKind),
      groupBy: flags['group-by'],
      detail,
      resolvesRefs: flags['resolve-refs'] === true,
      limit: countIn(flags, 'limit', 1) ?? defaultLimit(detail),
      offset: countIn(flags, 'offset', 0) ?? 0,
      maxLength: Infinity,
      dashes: '--',
    };
    const result = runQuery(new Inputs({ cwd, fetched }).spec(path).spec, partKind, request);
    out(format === 'json' ? toJson(result) : asTable(result, partKind));
    const notes = result.notes.filter((note) => !note.includes('--detail'));
    if (format === 'text') err(`${printable([`${count(result.total, 'match', 'matches')}.`, ...notes].join(' '))}\n`);
    return 0;
  },
});
