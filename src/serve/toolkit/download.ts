import { quote } from '../../base/phrase.js';
import { GuardError, messageOf } from '../../errors.js';
import { decode } from '../../source/fs/decode.js';
import { readUpTo } from '../limited-body.js';

const MAX_MIB = 32;
const MAX_SECONDS = 30;

/** The text at a URL. */
export async function download(url: string): Promise<string> {
  const refusal = (cause: string): GuardError => new GuardError(`cannot fetch ${quote(url)}: ${cause}`);
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url))
    throw refusal("it is no http or https URL. For a path, use 'file'");
  const signal = AbortSignal.timeout(MAX_SECONDS * 1000);
  try {
    const response = await fetch(url, { signal });
    const { bytes, isWhole } = await readUpTo(response.body, response.ok ? MAX_MIB * 2 ** 20 : 0);
    if (!response.ok) throw refusal(`the server answered ${response.status}. Correct the URL; no credentials are sent`);
    if (!isWhole) throw refusal(`it is larger than ${MAX_MIB} MiB. Save it under the root, and use 'file'`);
    return decode(bytes).text;
  } catch (error) {
    if (error instanceof GuardError) throw error;
    const cause = signal.aborted ? `it took more than ${MAX_SECONDS} s` : messageOf((error as Error).cause ?? error);
    throw refusal(`${cause}. Correct the URL, or save the file under the root`);
  }
}
