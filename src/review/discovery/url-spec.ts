import { lazy } from '../../base/collections.js';
import { Spec } from '../../openapi/spec.js';
import { SourceFile } from '../../source/file.js';
import { Files } from '../../source/files.js';
import { decode } from '../../source/fs/decode.js';
import { EMPTY_TREE } from '../../source/fs/memory-tree.js';
import { crawl } from '../../source/net/crawl.js';
import { Fetcher } from '../../source/net/fetch.js';
import { documentUrl, withoutSecrets } from '../../source/net/url.js';
import type { Remotes } from '../../source/remotes.js';
import { type Root, rootFor } from '../lint.js';
import { localRevisions } from '../revisions/revisions.js';
import { missingUrlsOf } from './remote-refs.js';

/** Stands for a fetched file when a lock is looked for, so that the search starts in the working directory. */
const IN_WORKING_DIRECTORY = SourceFile.fromText('spec', '');

const workingDirectory = (): Files => localRevisions({ cwd: process.cwd() }).head;

/** The documents of one spec, in memory. The path of each is its URL without secrets. */
class Documents {
  private readonly fetcher = new Fetcher();
  private readonly byPath = new Map<string, SourceFile>();
  private readonly paths = new Map<string, string>();
  private readonly bases = new Map<string, string>();
  private readonly copies = new Map<string, SourceFile>();
  /** The origins whose documents are fetched. */
  readonly origins = new Set<string>();
  readonly files = new Files(
    EMPTY_TREE,
    (path) => this.byPath.get(path) ?? this.copies.get(path),
    undefined,
    (files) => this.remotesIn(files),
  );

  constructor(private readonly local: () => Files) {}

  async add(url: string, name = withoutSecrets(url)): Promise<{ file: SourceFile; location: string }> {
    const { bytes, location } = await this.fetcher.fetch(url);
    // Two URLs may differ only in their queries, which are never shown.
    const path = this.byPath.has(name) ? `${name}#${this.byPath.size + 1}` : name;
    const file = new SourceFile(path, decode(bytes));
    this.byPath.set(path, file);
    this.bases.set(path, location);
    this.alias(url, file);
    return { file, location };
  }

  alias(url: string, { path }: SourceFile): void {
    this.paths.set(documentUrl(url), path);
  }

  private copyOf(url: string, from: SourceFile, reached: Set<string>): SourceFile | undefined {
    if (this.origins.has(new URL(url).origin)) return undefined;
    const copy = this.local().remotes.open(url, this.copies.has(from.path) ? from : IN_WORKING_DIRECTORY, reached);
    if (copy) this.copies.set(copy.path, copy);
    return copy;
  }

  private remotesIn(files: Files): Remotes {
    return {
      baseOf: (file) => (this.copies.has(file.path) ? this.local().remotes.baseOf(file) : this.bases.get(file.path)),
      open: (url, from, reached) => {
        const path = this.paths.get(documentUrl(url)) ?? this.copyOf(url, from, reached)?.path;
        return path === undefined ? undefined : files.require(path, 'document');
      },
    };
  }
}

/**
 * Fetches a spec with its refs on the same origin. A ref to another origin leads to its vendored copy in `local`,
 * and none reaches any other local file. `name` is what findings call the root file.
 */
export async function rootAtUrl(url: string, name?: string, local: () => Files = workingDirectory): Promise<Root> {
  const documents = new Documents(lazy(local));
  const { file, location } = await documents.add(url, name);
  // A part refers back to the root by its name, without the query that was typed.
  documents.alias(location, file);
  for (const one of [url, location]) documents.origins.add(new URL(one).origin);
  const missing = (): string[] => {
    const spec = Spec.load(documents.files, file);
    return (spec ? missingUrlsOf(spec) : []).filter((one) => documents.origins.has(new URL(one).origin));
  };
  await crawl(missing, async (one) => void (await documents.add(one)));
  return rootFor(documents.files, file);
}
