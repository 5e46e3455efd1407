import { encodePath } from '../../../../report/escape.js';
import { dig } from '../../../../source/value.js';
import { type Api, optional } from '../../../api.js';
import { type Context, digText, headOf } from '../../../context.js';
import type { Forge } from '../../forge.js';
import { ownFilter } from './author.js';
import { publishCheckRun } from './check-run.js';
import { publishSuggestions } from './suggested-changes.js';

/** GitHub and GitHub Enterprise Server. */
export function githubForge(api: Api, context: Context): Forge {
  const { serverUrl, owner, repo } = context;
  const head = headOf(context);
  const ours = ownFilter(api);
  const findComment: Forge['findComment'] = async (pullNumber, marker) => {
    const comments = await api.list(`issues/${pullNumber}/comments`);
    const [found] = await ours(comments.filter((comment) => digText(comment, 'body')?.startsWith(marker)));
    return found ? { id: Number(dig(found, 'id')), body: digText(found, 'body') ?? '' } : undefined;
  };
  return {
    publications: {
      result: { name: 'the check run', permission: 'checks: write' },
      suggestions: { name: 'the suggested changes', permission: 'pull-requests: write' },
      comment: { name: 'the comment', permission: 'pull-requests: write' },
    },
    summaryLimit: 62_000,
    linkTo: (file, line) => `${serverUrl}/${owner}/${repo}/blob/${head}/${encodePath(file)}#L${line}`,
    publishResult: (result, onStored) => publishCheckRun(api, head, result, onStored),
    suggest: (pull, suggestions, locate, checkName) =>
      publishSuggestions(api, ours, pull, suggestions, locate, checkName),
    findComment,
    async createComment(pullNumber, marker, body) {
      await api.request('POST', `issues/${pullNumber}/comments`, { body }, () => findComment(pullNumber, marker));
    },
    async updateComment(id, body) {
      await api.request('PATCH', `issues/comments/${id}`, { body });
    },
    currentHead: async (pullNumber) =>
      digText(await optional(api.request('GET', `pulls/${pullNumber}`)), 'head', 'sha'),
  };
}
