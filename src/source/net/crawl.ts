import { GuardError } from '../../errors.js';
import { documentUrl } from './url.js';

const AT_ONCE = 6;

/**
 * Has `load` get each URL that `missing` names, until it names no more. A failure counts only if its URL is still
 * missing at the end, since a document that comes later may declare that URL as an `$id`.
 */
export async function crawl(
  missing: () => readonly string[] | Promise<readonly string[]>,
  load: (url: string) => Promise<void>,
): Promise<void> {
  const tried = new Set<string>();
  const failures = new Map<string, GuardError>();
  const drain = async (queue: string[]): Promise<void> => {
    for (let url = queue.shift(); url !== undefined; url = queue.shift()) {
      if (tried.has(documentUrl(url))) continue;
      tried.add(documentUrl(url));
      try {
        await load(url);
      } catch (error) {
        if (!(error instanceof GuardError)) throw error;
        failures.set(documentUrl(url), error);
      }
    }
  };
  for (;;) {
    const urls = await missing();
    const queue = urls.filter((url) => !tried.has(documentUrl(url)));
    const [failure] = urls.flatMap((url) => failures.get(documentUrl(url)) ?? []);
    if (queue.length === 0 && failure) throw failure;
    if (queue.length === 0) return;
    await Promise.all(Array.from({ length: AT_ONCE }, () => drain(queue)));
  }
}
