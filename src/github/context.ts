import { readFileSync } from 'node:fs';
import { GuardError, messageOf } from '../errors.js';
import { dig, isList, strings } from '../source/value.js';

export interface PullRequest {
  readonly number: number;
  readonly head: string;
  readonly base: string;
  readonly baseBranch: string | undefined;
}

/** What the runner says about this run. */
export interface Context {
  readonly event: string;
  readonly payload: unknown;
  readonly sha: string;
  readonly owner: string;
  readonly repo: string;
  readonly serverUrl: string;
  readonly apiUrl: string;
  readonly graphqlUrl: string;
  readonly runId: number;
  /** A re-run gets the event of the first run, which may no longer be true. */
  readonly isRerun: boolean;
  readonly pull: PullRequest | undefined;
}

export function digText(value: unknown, ...path: string[]): string | undefined {
  return strings([dig(value, ...path)])[0];
}

export function labelsOf(pull: unknown): string[] {
  const labels = dig(pull, 'labels');
  return isList(labels) ? strings(labels.map((label) => dig(label, 'name'))) : [];
}

function readPayload(path: string | undefined): unknown {
  try {
    return path ? JSON.parse(readFileSync(path, 'utf8')) : {};
  } catch (error) {
    throw new GuardError(`cannot read the event that started this run: ${messageOf(error)}. Run the job again`);
  }
}

export function readContext(env: NodeJS.ProcessEnv): Context {
  const payload = readPayload(env.GITHUB_EVENT_PATH);
  const event = env.GITHUB_EVENT_NAME ?? '';
  const [owner, repo] = env.GITHUB_REPOSITORY?.split('/') ?? [];
  if (!owner || !repo)
    throw new GuardError("GITHUB_REPOSITORY is not set. Outside GitHub Actions, use 'oas-guard check'");
  const request = dig(payload, 'pull_request');
  const [head, base] = [digText(request, 'head', 'sha'), digText(request, 'base', 'sha')];
  if (event.startsWith('pull_request') && !(head && base))
    throw new GuardError('the event names no head and base commit for the pull request. Run the job again');
  const number = Number(dig(request, 'number') ?? dig(payload, 'number'));
  const apiUrl = env.GITHUB_API_URL ?? 'https://api.github.com';
  return {
    event,
    payload,
    sha: env.GITHUB_SHA ?? '',
    owner,
    repo,
    serverUrl: (env.GITHUB_SERVER_URL ?? 'https://github.com').replace(/\/$/, ''),
    apiUrl,
    // On Enterprise Server, GraphQL is beside the REST API and not below it.
    graphqlUrl: env.GITHUB_GRAPHQL_URL || `${apiUrl.replace(/(\/v3)?\/?$/, '')}/graphql`,
    isRerun: Number(env.GITHUB_RUN_ATTEMPT) > 1,
    runId: Number(env.GITHUB_RUN_ID) || 0,
    pull: head && base ? { number, head, base, baseBranch: digText(request, 'base', 'ref') } : undefined,
  };
}

/** The commit that results are attached to. On a pull request that is its head, never the test merge. */
export function headOf({ pull, payload, sha }: Context): string {
  return pull?.head ?? digText(payload, 'merge_group', 'head_sha') ?? (sha || (digText(payload, 'after') ?? ''));
}
