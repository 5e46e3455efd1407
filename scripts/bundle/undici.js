// What the Actions toolkit uses of undici, which is a third of the action's code. Node has the same `fetch` built in,
// so only a request through a proxy loads the package.
import { fetch as undiciFetch } from 'undici';

export { ProxyAgent } from 'undici';

export function fetch(url, options) {
  return options?.dispatcher ? undiciFetch(url, options) : globalThis.fetch(url, options);
}
