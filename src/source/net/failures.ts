import { codeOf } from '../../errors.js';
import { ProxyRefusal } from './request.js';

/** Why an answer with this status is of no use, and the remedy. */
export function statusFailure(status: number, howToSignIn: string): string {
  const answered = `the server answered ${status}`;
  if (status === 401 || status === 403)
    return `${answered}, so credentials are missing or were refused. ${howToSignIn}`;
  if (status === 404 || status === 410)
    return `${answered}, so there is no such document. Correct the URL. Some servers answer so for a private document: ${howToSignIn.replace(/^./, (letter) => letter.toLowerCase())}`;
  if (status === 407) return 'the proxy answered 407. Put its credentials into HTTPS_PROXY or HTTP_PROXY';
  return `${answered}. ${status === 429 || status >= 500 ? 'Try again later' : 'Correct the URL'}`;
}

/** The same for a request that got no whole answer. An error's own message may hold the URL, so only its code is used. */
export function connectionFailure(error: unknown, hasProxy: boolean): string {
  if (error instanceof ProxyRefusal)
    return `${error.message}. Correct HTTPS_PROXY and its credentials, or name the host in NO_PROXY`;
  const code = codeOf(error) ?? 'no code';
  const remedy = hasProxy ? 'Check the proxy, or name the host in NO_PROXY' : 'Check the URL and the network';
  if (/^(ECONNRESET|EPIPE)$/.test(code)) return 'the connection was dropped before the answer was whole. Try again';
  if (/^(ENOTFOUND|EAI_AGAIN)$/.test(code)) return `the ${hasProxy ? 'proxy' : 'host'} is unknown (${code}). ${remedy}`;
  if (code === 'ECONNREFUSED') return `the connection was refused. ${remedy}`;
  if (/CERT|SIGNATURE/.test(code))
    return `the certificate is not trusted (${code}). For a private authority, set NODE_EXTRA_CA_CERTS`;
  if (code.startsWith('Z_')) return 'the compressed answer is damaged. Try again';
  return `the connection failed (${code}). ${remedy}`;
}
