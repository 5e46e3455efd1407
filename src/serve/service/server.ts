import { type IncomingMessage, type Server, createServer } from 'node:http';
import { VERSION } from '../../about.js';
import { suggest } from '../../base/near-miss.js';
import { oneOf, quote } from '../../base/phrase.js';
import { type Answer, failure } from './failure.js';
import description from './openapi.json' with { type: 'json' };
import { CheckPool, type Limits } from './pool.js';

const MIB = 2 ** 20;
const MAX_BODY_BYTES = 32 * MIB;
/** All bodies together, from their first byte until they are answered. */
const MAX_HELD_BYTES = 256 * MIB;

const PAGES = new Map([
  ['/health', JSON.stringify({ status: 'ok', version: VERSION })],
  ['/openapi.json', JSON.stringify(description)],
]);
const CHECKS = ['/validate', '/lint', '/diff'];

const TOO_LARGE = failure(
  413,
  `the body is larger than ${MAX_BODY_BYTES / MIB} MiB. Check such a spec with the command line`,
);
const BUSY = failure(503, 'too many checks are waiting. Try again in a moment, or run more copies of the service', {
  'Retry-After': '1',
});

function misdirected(path: string, method: string): Answer | undefined {
  const paths = [...CHECKS, ...PAGES.keys()];
  if (!paths.includes(path))
    return failure(404, `there is no route ${quote(path)}; ${suggest(path, paths, `use ${oneOf(paths)}`)}`);
  const allowed = PAGES.has(path) ? ['GET', 'HEAD'] : ['POST'];
  return allowed.includes(method)
    ? undefined
    : failure(405, `${quote(path)} does not take ${method}. Use ${allowed[0]}`, { Allow: allowed.join(', ') });
}

class Service {
  private heldBytes = 0;

  constructor(private readonly pool: CheckPool) {}

  async answer(request: IncomingMessage, signal: AbortSignal): Promise<Answer> {
    const path = (request.url ?? '').replace(/\?.*/s, '');
    const page = PAGES.get(path);
    return (
      misdirected(path, request.method ?? '') ??
      (page === undefined ? this.check(path, request, signal) : { status: 200, body: page })
    );
  }

  private async check(path: string, request: IncomingMessage, signal: AbortSignal): Promise<Answer> {
    if (Number(request.headers['content-length']) > MAX_BODY_BYTES) return TOO_LARGE;
    const chunks: Buffer[] = [];
    let size = 0;
    try {
      for await (const chunk of request.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
        chunks.push(chunk);
        size += chunk.length;
        this.heldBytes += chunk.length;
        if (size > MAX_BODY_BYTES) return TOO_LARGE;
        if (this.heldBytes > MAX_HELD_BYTES) return BUSY;
      }
      return this.pool.isFull ? BUSY : await this.pool.answer(path, Buffer.concat(chunks.splice(0)), signal);
    } catch {
      return failure(400, 'the body broke off. Send it again');
    } finally {
      this.heldBytes -= size;
    }
  }
}

/** The HTTP service. It keeps nothing between requests. */
export function createService(limits: Limits, log: (text: string) => void): Server {
  const pool = new CheckPool(limits, log);
  const service = new Service(pool);
  const server = createServer({ requestTimeout: 60_000 }, (request, response) => {
    const gone = new AbortController();
    response.on('close', () => gone.abort());
    void service.answer(request, gone.signal).then(({ status, body, headers }) => {
      // A client that is still sending would otherwise lose the answer.
      request.resume();
      response
        .writeHead(status, {
          ...headers,
          'Content-Type': 'application/json',
          'Content-Length': Buffer.byteLength(body),
        })
        .end(body);
    });
  });
  return server.on('close', () => void pool.close());
}
