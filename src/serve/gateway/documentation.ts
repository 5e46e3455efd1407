import { spawnSync } from 'node:child_process';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import { fenced } from '../../report/escape.js';
import { type Fields, asText, dig, isList, isObject, own, strings } from '../../source/value.js';
import type { ManualEntry } from './manual.js';

/** One tool's part of the page, in no particular notation. A command may have changed its entry in any way. */
interface Section {
  readonly name: string;
  readonly request: string;
  readonly paragraphs: readonly string[];
  readonly tables: readonly { readonly title: string; readonly rows: readonly (readonly string[])[] }[];
  readonly example: string | undefined;
  readonly authentication: string;
}

const listIn = (value: unknown): readonly unknown[] => (isList(value) ? value : []);
const words = (...values: unknown[]): string[] => strings(values).filter(Boolean);

function typeWords(schema: unknown): string {
  const branches = listIn(own(schema, 'oneOf') ?? own(schema, 'anyOf') ?? own(schema, 'allOf'));
  const [values, types] = [listIn(own(schema, 'enum')), strings(own(schema, 'type'))];
  if (values.length > 0 && values.length <= 12) return values.map((value) => JSON.stringify(value)).join(', ');
  if (types.includes('array')) return `list of ${typeWords(own(schema, 'items'))}`;
  const named = words(own(schema, '$ref')).map((ref) => ref.replace(/.*\//, ''));
  return (
    [...new Set([...types, ...named, ...branches.map(typeWords)])].join(' or ') ||
    (own(schema, 'properties') ? 'object' : 'anything')
  );
}

/** A row for each argument, and for each property of the body. */
function argumentRows(schema: unknown, prefix = ''): string[][] {
  const properties = own(schema, 'properties');
  const rows = Object.entries(isObject(properties) ? properties : {}).flatMap(([name, one]) => [
    [
      prefix + name,
      typeWords(one),
      strings(own(schema, 'required')).includes(name) ? 'yes' : '',
      words(own(one, 'description')).join(),
    ],
    ...(prefix === '' ? argumentRows(one, `${name}.`) : []),
  ]);
  return [...rows, ...listIn(own(schema, 'allOf')).flatMap((part) => argumentRows(part, prefix))];
}

function sectionOf(tool: Fields): Section {
  const responses = listIn(tool.responses).map((one) => [
    ...['status', 'description'].map((key) => words(own(one, key)).join()),
    ...['mediaTypes', 'fields'].map((key) => strings(own(one, key)).join(', ')),
  ]);
  const tables = [
    { title: 'Arguments', rows: [['Name', 'Type', 'Required', 'Description'], ...argumentRows(tool.inputSchema)] },
    { title: 'Responses', rows: [['Status', 'Description', 'Media types', 'Fields'], ...responses] },
  ];
  const confirmation = tool.needsConfirmation === true && 'A call needs confirmation.';
  return {
    name: asText(tool.name),
    request: words(tool.method, tool.path).join(' '),
    paragraphs: [...new Set(words(tool.summary, tool.description, tool.hint, confirmation))],
    tables: tables.filter(({ rows }) => rows.length > 1),
    example:
      tool.example === undefined
        ? undefined
        : JSON.stringify({ name: tool.name, arguments: tool.example }, undefined, 2),
    authentication: strings(tool.authentication).join(', or ') || 'None',
  };
}

const escaped = (text: string): string => text.replace(/[&<>"]/g, (char) => `&#${char.charCodeAt(0)};`);

/** A spec's descriptions are Markdown already. Their HTML and their headings would reach beyond their own place. */
const asProse = (text: string): string => text.replaceAll('<', '&lt;').replace(/^(\s*)(#|```|~~~)/gm, '$1\\$2');

function markdownSection({ name, request, paragraphs, tables, example, authentication }: Section): string[] {
  const row = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => asProse(cell.replace(/\s+/g, ' ')).replaceAll('|', '\\|')).join(' | ')} |`;
  const table = ([head = [], ...rows]: Section['tables'][number]['rows']): string =>
    [head, head.map(() => '---'), ...rows].map(row).join('\n');
  return [
    `## ${asProse(name)}`,
    fenced('http', request),
    ...paragraphs.map(asProse),
    ...tables.flatMap(({ title, rows }) => [`### ${title}`, table(rows)]),
    ...(example === undefined ? [] : ['### Example', fenced('json', example)]),
    '### Authentication',
    asProse(authentication),
  ];
}

function htmlSection({ name, request, paragraphs, tables, example, authentication }: Section): string {
  const element = (tag: string, text: string): string => `<${tag}>${escaped(text)}</${tag}>`;
  const row = (cells: readonly string[], index: number): string =>
    `<tr>${cells.map((cell) => element(index === 0 ? 'th' : 'td', cell)).join('')}</tr>`;
  return [
    `<section id="${escaped(name)}">${element('h2', name)}${element('pre', request)}`,
    ...paragraphs.map((text) => element('p', text)),
    ...tables.map(({ title, rows }) => `${element('h3', title)}<table>${rows.map(row).join('\n')}</table>`),
    ...(example === undefined ? [] : [element('h3', 'Example') + element('pre', example)]),
    `${element('h3', 'Authentication')}${element('p', authentication)}</section>`,
  ].join('\n');
}

const STYLE = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif }
body { display: grid; grid-template-columns: 18rem minmax(0, 62rem); gap: 2rem; margin: 0 1rem }
nav { position: sticky; top: 0; box-sizing: border-box; height: 100vh; padding: 1rem 0; overflow: auto }
nav a { display: block; overflow: hidden; text-overflow: ellipsis; white-space: nowrap; text-decoration: none }
section { border-top: 1px solid #8886; margin-top: 2rem }
h2, p { white-space: pre-line; overflow-wrap: anywhere }
pre { padding: .6rem; overflow: auto; background: #8882; border-radius: 4px }
table { display: block; overflow: auto; border-collapse: collapse }
th, td { padding: .3rem .6rem; border-bottom: 1px solid #8884; text-align: left; vertical-align: top }
td:first-child { font-family: ui-monospace, monospace }
@media (max-width: 50rem) { body { display: block } nav { position: static; height: auto; max-height: 40vh } }`;

function htmlPage(title: string, sections: readonly Section[]): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(title)}</title>
<style>
${STYLE}
</style>
<nav aria-label="Tools">
${sections.map(({ name }) => `<a href="#${escaped(name)}">${escaped(name)}</a>`).join('\n')}
</nav>
<main>
<h1>${escaped(title)}</h1>
${sections.map(htmlSection).join('\n')}
</main>
</html>
`;
}

/** Has a shell command turn `{ "tools": [...] }` on its standard input into the same on its standard output. */
export function filteredBy(command: string, tools: readonly ManualEntry[], cwd: string): readonly Fields[] {
  const { status, stdout } = spawnSync(command, {
    shell: true,
    cwd,
    input: JSON.stringify({ tools }),
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const refusal = (cause: string): GuardError =>
    new GuardError(
      `the command ${quote(command)} ${cause}, so nothing was written. It must print the JSON that it reads, changed as you like`,
    );
  if (status !== 0) throw refusal(`ended with status ${status}`);
  try {
    const printed: unknown = JSON.parse(stdout);
    const list = dig(printed, 'tools') ?? printed;
    if (isList(list) && list.every(isObject)) return list;
  } catch {
    throw refusal('printed no JSON');
  }
  throw refusal('printed no list of tools');
}

export function documentation(api: string, tools: readonly object[], format: 'markdown' | 'html'): string {
  const [title, sections] = [`The tools of ${api}`, (tools as readonly Fields[]).map(sectionOf)];
  return format === 'html'
    ? htmlPage(title, sections)
    : `${[`# ${asProse(title)}`, ...sections.flatMap(markdownSection)].join('\n\n')}\n`;
}
