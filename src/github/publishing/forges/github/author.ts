import { lazy } from '../../../../base/collections.js';
import { dig } from '../../../../source/value.js';
import { type Api, optional } from '../../../api.js';
import { digText } from '../../../context.js';

const WORKFLOW_BOT = 'github-actions[bot]';

/** Picks from comments those that this token wrote. Anyone can copy a marker, but not an author. */
export type OwnFilter = (comments: readonly unknown[]) => Promise<unknown[]>;

export function ownFilter(api: Api): OwnFilter {
  const user = lazy(async () => digText(await optional(api.request('GET', '/user')), 'login'));
  // An app's token has no user, but GraphQL names its bot.
  const app = lazy(async () => digText(await optional(api.query('{ viewer { login } }')), 'data', 'viewer', 'login'));
  const authorOf = (comment: unknown): string | undefined => digText(comment, 'user', 'login');
  const botAmong = async (comments: readonly unknown[]): Promise<string> => {
    const hasOtherBots = comments.some(
      (comment) => authorOf(comment) !== WORKFLOW_BOT && dig(comment, 'user', 'type') === 'Bot',
    );
    const name = hasOtherBots ? await app() : undefined;
    return name ? `${name.replace(/\[bot\]$/, '')}[bot]` : WORKFLOW_BOT;
  };
  return async (comments) => {
    if (comments.length === 0) return [];
    const login = (await user()) ?? (await botAmong(comments));
    return comments.filter((comment) => authorOf(comment) === login);
  };
}
