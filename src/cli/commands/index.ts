import type { Command } from '../command.js';

export interface CommandEntry {
  readonly name: string;
  readonly summary: string;
  /** A command is imported only when it is needed, so that none adds to the start-up of another. */
  readonly load: () => Promise<{ command: Command }>;
}

export const GUARD_COMMANDS: readonly CommandEntry[] = [
  {
    name: 'check',
    summary: 'Report the faults of specs, or those that a change adds',
    load: () => import('./check.js'),
  },
  { name: 'diff', summary: 'Report the breaking changes between two specs', load: () => import('./diff.js') },
  {
    name: 'changelog',
    summary: 'Write release notes, for two specs or for all tags',
    load: () => import('./changelog.js'),
  },
  { name: 'fix', summary: 'Fix the faults whose cause is known', load: () => import('./fix.js') },
  { name: 'rules', summary: 'List the rules, or explain one', load: () => import('./rules.js') },
];

export const TOOLKIT_COMMANDS: readonly CommandEntry[] = [
  { name: 'bundle', summary: 'Make one file of a spec in many', load: () => import('./bundle.js') },
  {
    name: 'convert',
    summary: 'Convert between Swagger 2.0 and OpenAPI 3.0, 3.1 and 3.2',
    load: () => import('./convert.js'),
  },
  { name: 'overlay', summary: 'Apply overlays to a spec, or check an overlay', load: () => import('./overlay.js') },
  { name: 'join', summary: 'Make one API of several', load: () => import('./join.js') },
  { name: 'generate', summary: 'Write TypeScript types, a client and a server', load: () => import('./generate.js') },
  { name: 'query', summary: "List a spec's operations, schemas and other parts", load: () => import('./query.js') },
  { name: 'mcp', summary: 'Give an agent all of this as MCP tools, on stdio', load: () => import('./mcp.js') },
  { name: 'serve', summary: 'Check specs over HTTP', load: () => import('./serve.js') },
  { name: 'gateway', summary: "Serve an API's operations as MCP tools", load: () => import('./gateway.js') },
  { name: 'client', summary: 'Call the tools of any MCP server by hand', load: () => import('./client.js') },
];

export const COMMANDS = [...GUARD_COMMANDS, ...TOOLKIT_COMMANDS];
