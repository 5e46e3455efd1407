import { execFile } from 'node:child_process';
import { readFileSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { CLEAN_ENV } from './disk.js';
import { CLI, mock } from './servers.js';

export const LOCK = '.oas-guard/vendor/lock.json';
export const PET = 'type: object\nrequired: [name]\nproperties:\n  name: { type: string }\n  tag: { $ref: tag.yaml }\n';
export const NAMELESS_PET = 'type: object\nproperties:\n  tag: { $ref: tag.yaml }\n';
export const PETS = { '/v1/pet.yaml': PET, '/v1/tag.yaml': 'type: string\n' };

export const REF_LINE = 15;
export const specWith = (ref) => `openapi: 3.0.3
info: { title: Pets, version: '1' }
servers: [{ url: /api }]
security: []
paths:
  /pets:
    get:
      operationId: listPets
      responses:
        '200':
          description: A pet
          content:
            application/json:
              schema:
                $ref: '${ref}'
`;

/** A server of documents by their paths, which a test may edit. A function gives the whole response. */
export async function upstream(given) {
  const documents = { ...given };
  const server = await mock((request) => {
    const found = documents[new URL(request.url).pathname];
    return typeof found === 'function' ? found(request) : new Response(found ?? '', { status: found ? 200 : 404 });
  });
  return { ...server, documents };
}

/** Runs the built command line without blocking, so that a server in this process can answer it. */
export function cliAsync(cwd, ...args) {
  return new Promise((resolve) =>
    execFile(process.execPath, [CLI, ...args], { cwd, env: CLEAN_ENV }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    ),
  );
}

/** The texts in the vendor folder, by their paths from `folder`. */
export function vendored(folder) {
  const paths = readdirSync(join(folder, '.oas-guard'), { recursive: true })
    .map((path) => `.oas-guard/${path.replaceAll('\\', '/')}`)
    .filter((path) => statSync(join(folder, path)).isFile());
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

export const copyNamed = (folder, name) => Object.keys(vendored(folder)).find((path) => path.endsWith(`/${name}`));
