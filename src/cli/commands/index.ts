import type { Command } from '../command.js';
import type { UrlRule } from '../url-specs.js';

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** A command is imported only when it is needed, so that none adds to the start-up of another. */
  readonly load: () => Promise<{ command: Command }>;
  /** Without it, the command gets an operand that is a URL as it was typed. */
  readonly urls?: UrlRule;
}

const ALL: UrlRule = () => true;
const FIRST: UrlRule = (index) => index === 0;
const NO_HISTORY = "that has no history to compare with. Use 'oas-guard diff OLD NEW'";

export const GUARD_COMMANDS: readonly CommandEntry[] = [
  {
    name: 'check',
    summary: 'Report the faults of specs, or those that a change adds',
    load: () => import('./check.js'),
    urls: (_, { base, baseline }) => (base ?? baseline) === undefined || NO_HISTORY,
  },
  {
    name: 'diff',
    summary: 'Report the breaking changes between two specs',
    load: () => import('./diff.js'),
    urls: ALL,
  },
  {
    name: 'changelog',
    summary: 'Write release notes, for two specs or for all tags',
    load: () => import('./changelog.js'),
    urls: (_, { tags }) => tags === undefined || NO_HISTORY,
  },
  {
    name: 'fix',
    summary: 'Fix the faults whose cause is known',
    load: () => import('./fix.js'),
    urls: () => "'fix' edits files. Download the spec, and fix that",
  },
  {
    name: 'vendor',
    summary: 'Keep copies of what remote refs and rulesets lead to',
    load: () => import('./vendor.js'),
    urls: () => "'vendor' takes the specs that refer to URLs. Name such a spec, or none",
  },
  { name: 'accept', summary: 'Let a break that is meant pass, this once', load: () => import('./accept.js') },
  { name: 'rules', summary: 'List the rules, or explain one', load: () => import('./rules.js') },
];

export const TOOLKIT_COMMANDS: readonly CommandEntry[] = [
  { name: 'bundle', summary: 'Make one file of a spec in many', load: () => import('./bundle.js'), urls: ALL },
  {
    name: 'convert',
    summary: 'Convert between Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2',
    load: () => import('./convert.js'),
    urls: ALL,
  },
  {
    name: 'overlay',
    summary: 'Apply overlays to a spec, or check an overlay',
    load: () => import('./overlay.js'),
    urls: (index) => index === 1,
  },
  { name: 'join', summary: 'Make one API of several', load: () => import('./join.js'), urls: ALL },
  {
    name: 'generate',
    summary: 'Write TypeScript types, a client and a server',
    load: () => import('./generate.js'),
    urls: FIRST,
  },
  {
    name: 'query',
    summary: "List a spec's operations, schemas and other parts",
    load: () => import('./query.js'),
    urls: FIRST,
  },
  { name: 'mcp', summary: 'Give an agent all of this as MCP tools, on stdio', load: () => import('./mcp.js') },
  { name: 'serve', summary: 'Check specs over HTTP', load: () => import('./serve.js') },
  {
    name: 'gateway',
    summary: "Serve an API's operations as MCP tools",
    load: () => import('./gateway.js'),
    urls: FIRST,
  },
  { name: 'client', summary: 'Call the tools of any MCP server by hand', load: () => import('./client.js') },
];

export const COMMANDS = [...GUARD_COMMANDS, ...TOOLKIT_COMMANDS];
