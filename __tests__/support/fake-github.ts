import { spawn } from 'node:child_process';
import { createServer } from 'node:http';
import { CLEAN_ENV, git } from './disk.js';

export const TOKEN = 'ghs_fakeTokenForTests';
export const BOT = { login: 'github-actions[bot]', type: 'Bot' };

const refuse = (status, message) => {
  throw Object.assign(new Error(message), { status });
};
const need = (holds, message) => holds || refuse(422, message);

/** GitHub for one repository, on loopback: the REST calls that the action makes, and git over HTTP. */
export class FakeGitHub {
  runs = [];
  comments = [];
  reviews = [];
  reviewComments = [];
  requests = [];
  pull = { number: 7, labels: [], head: {}, base: {}, merged_at: null };
  /** Further pull requests, for a merge queue. */
  others = [];
  events = [];
  /** Git LFS content by its id. */
  largeFiles = new Map();
  /** Whom the token belongs to. */
  viewer = BOT;
  readOnly = false;
  /** Each is `{ on, times, status, headers, message, drop, stored }`. With `stored`, the write takes effect first. */
  faults = [];

  constructor(origin) {
    this.origin = origin;
  }

  async start() {
    this.server = createServer((request, response) => {
      if (!request.url.startsWith('/acme/pets')) this.serveApi(request, response);
      else if (request.headers.authorization !== `basic ${btoa(`x-access-token:${TOKEN}`)}`)
        response.writeHead(401).end();
      else if (request.url.includes('/info/lfs/')) this.serveLfs(request, response);
      else this.serveGit(request, response);
    });
    await new Promise((resolve) => this.server.listen(0, '127.0.0.1', resolve));
    this.url = `http://127.0.0.1:${this.server.address().port}`;
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  /** Gives the pull request a label, or takes it away, a second after the last event. */
  label(name, event = 'labeled') {
    this.pull.labels = [
      ...this.pull.labels.filter((label) => label.name !== name),
      ...(event === 'labeled' ? [{ name }] : []),
    ];
    this.events.push({ event, label: { name }, created_at: this.tick() });
  }

  tick() {
    this.seconds = (this.seconds ?? 0) + 1;
    return new Date(Date.UTC(2030, 0, 1, 0, 0, this.seconds)).toISOString();
  }

  async serveLfs(request, response) {
    if (request.method === 'GET') return response.end(this.largeFiles.get(request.url.split('/').at(-1)));
    const objects = JSON.parse(Buffer.concat(await request.toArray())).objects.map(({ oid, size }) =>
      this.largeFiles.has(oid)
        ? { oid, size, actions: { download: { href: `${this.url}/acme/pets.git/info/lfs/objects/${oid}` } } }
        : { oid, size, error: { code: 404, message: 'Object does not exist' } },
    );
    response.writeHead(200, { 'content-type': 'application/vnd.git-lfs+json' }).end(JSON.stringify({ objects }));
  }

  serveGit(request, response) {
    const url = new URL(request.url, this.url);
    const env = {
      ...CLEAN_ENV,
      GIT_PROJECT_ROOT: this.origin,
      GIT_HTTP_EXPORT_ALL: '1',
      GIT_PROTOCOL: request.headers['git-protocol'] ?? '',
      PATH_INFO: url.pathname.replace('/acme/pets', '/.git'),
      QUERY_STRING: url.search.slice(1),
      REQUEST_METHOD: request.method,
      CONTENT_TYPE: request.headers['content-type'] ?? '',
      HTTP_CONTENT_ENCODING: request.headers['content-encoding'] ?? '',
    };
    const backend = spawn('git', ['http-backend'], { env });
    request.pipe(backend.stdin).on('error', () => undefined);
    backend.stdout.toArray().then((chunks) => {
      const output = Buffer.concat(chunks);
      const split = output.indexOf('\r\n\r\n');
      response
        .writeHead(200, { 'content-type': /Content-Type: (.*)/.exec(output.subarray(0, split))?.[1] ?? 'text/plain' })
        .end(output.subarray(split + 4));
    });
  }

  async serveApi(request, response) {
    const text = Buffer.concat(await request.toArray()).toString();
    const url = new URL(request.url, this.url);
    // The prefix is that of GitHub Enterprise Server.
    const call = `${request.method} ${decodeURIComponent(url.pathname).replace(/^\/api\/v3\/(repos\/acme\/pets\/)?/, '')}`;
    this.requests.push(call);
    const send = (status, body, headers = {}) =>
      response.writeHead(status, { 'content-type': 'application/json', ...headers }).end(JSON.stringify(body));
    const fault = this.faults.find(({ on, times = 1 }) => times > 0 && on.test(call));
    try {
      if (request.headers.authorization !== `token ${TOKEN}`) refuse(401, 'Bad credentials');
      if (this.readOnly && request.method !== 'GET') refuse(403, 'Resource not accessible by integration');
      const answer = fault && !fault.stored ? undefined : this.handle(call, text && JSON.parse(text), url.searchParams);
      if (!fault) return send(200, answer);
      fault.times = (fault.times ?? 1) - 1;
      if (fault.drop) request.socket.destroy();
      else send(fault.status, { message: fault.message ?? 'Failed' }, fault.headers);
    } catch (error) {
      send(error.status ?? 404, { message: error.message });
    }
  }

  annotate(run, { title, summary, annotations = [] }) {
    need(
      title && summary && Buffer.byteLength(summary) <= 65_535,
      'output needs a title, and a summary of at most 65535 bytes',
    );
    need(annotations.length <= 50, 'at most 50 annotations');
    for (const one of annotations) {
      need(
        one.path &&
          one.message &&
          one.start_line >= 1 &&
          ['notice', 'warning', 'failure'].includes(one.annotation_level),
        'invalid annotation',
      );
      need(
        (one.start_column === undefined || one.start_line === one.end_line) &&
          one.title.length <= 255 &&
          Buffer.byteLength(one.message) <= 65_536,
        'invalid annotation',
      );
    }
    run.annotations.push(...annotations);
    return Object.assign(run, { output: { title, summary, annotations_count: run.annotations.length } });
  }

  changedFiles() {
    const range = `${this.pull.base.sha}...${this.pull.head.sha}`;
    return git(this.origin, 'diff', '--name-only', range).split('\n').slice(0, 3000);
  }

  patchOf(path) {
    return git(this.origin, 'diff', `${this.pull.base.sha}...${this.pull.head.sha}`, '--', path).replace(
      /^[^]*?(?=^@@)/m,
      '',
    );
  }

  handle(call, body, query) {
    const size = Math.min(100, Number(query.get('per_page') ?? 30));
    const page = (items) => items.slice((Number(query.get('page') ?? 1) - 1) * size).slice(0, size);
    const checked = ({ body: text }) => need(text.length <= 65_536, 'Body is too long') && text;
    const routes = {
      'GET user': () => refuse(403, 'Resource not accessible by integration'),
      'POST /api/graphql': () => ({ data: { viewer: this.viewer } }),
      'POST check-runs': () => {
        need(git(this.origin, 'cat-file', '-t', body.head_sha) === 'commit' && body.conclusion, 'invalid check run');
        this.runs.push(
          this.annotate({ ...body, id: this.runs.length + 1, completed_at: this.tick(), annotations: [] }, body.output),
        );
        return this.runs.at(-1);
      },
      'PATCH check-runs/(\\d+)': (id) =>
        body.status ? refuse(403, 'status is fixed') : this.annotate(this.runs[id - 1], body.output),
      'GET check-runs/(\\d+)': (id) => this.runs[id - 1],
      'GET commits/(\\w+)/check-runs': (sha) => ({ check_runs: this.runs.filter((run) => run.head_sha === sha) }),
      'GET commits/(\\w+)/pulls': (sha) => (this.pull.merge_commit_sha === sha ? [this.pull] : []),
      'GET compare/(\\w+)\\.\\.\\.(\\w+)': (base, head) => ({
        merge_base_commit: { sha: git(this.origin, 'merge-base', base, head) },
      }),
      'GET issues/7/comments': () => page(this.comments),
      'POST issues/7/comments': () =>
        this.comments[this.comments.push({ id: this.comments.length + 1, user: this.viewer, body: checked(body) }) - 1],
      'PATCH issues/comments/(\\d+)': (id) => Object.assign(this.comments[id - 1], { body: checked(body) }),
      'GET issues/7/events': () => page(this.events),
      'GET pulls/(\\d+)': (number) =>
        [this.pull, ...this.others].find((pull) => pull.number === +number) ?? refuse(404, 'Not Found'),
      'GET pulls/7/files': () =>
        page(this.changedFiles()).map((filename) => ({ filename, patch: this.patchOf(filename) })),
      'GET pulls/7/comments': () => page(this.reviewComments),
      'POST pulls/7/reviews': () => {
        need(body.commit_id === this.pull.head.sha, 'not the head commit');
        for (const { path, line, start_line: first = line } of body.comments) {
          const hunks = [...this.patchOf(path).matchAll(/^@@ \S+ \+(\d+)(?:,(\d+))?/gm)];
          need(
            hunks.some(([, start, length = 1]) => first >= +start && line < +start + +length),
            'Line could not be resolved',
          );
        }
        this.reviewComments.push(...body.comments.map((comment) => ({ ...comment, user: BOT })));
        return this.reviews[this.reviews.push(body) - 1];
      },
    };
    for (const [pattern, route] of Object.entries(routes)) {
      const match = new RegExp(`^${pattern}$`).exec(call);
      if (match) return route(...match.slice(1));
    }
    return refuse(404, 'Not Found');
  }
}
