import { repeats } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { GuardError } from '../../errors.js';
import type { SpecInput } from '../../input.js';
import { type Version, nameOf } from '../../openapi/version.js';
import type { Note } from '../../source/note.js';
import { canonical } from '../../source/value.js';
import { convertTo } from '../convert/index.js';
import type { Inputs } from '../inputs.js';
import { type RewriteResult, finish, withoutDocument } from '../outcome.js';
import { Refs } from '../refs.js';
import { Work } from '../work.js';
import { joinComponents, prefixSchemas } from './components.js';
import { deduplicate } from './dedup.js';
import { keepInherited } from './inherited.js';
import { joinOperationIds } from './operation-ids.js';
import { type JoinOptions, type Source, type Strategies, sourcesOf, strategiesOf } from './options.js';
import { joinRoot } from './root.js';
import { RouteJoin } from './routes.js';
import { notesOfKept, rebaseUrls } from './urls.js';

/** The latest version among the specs. Swagger 2.0 has one host and one base path, so specs with several need 3.0. */
function commonVersion(works: readonly Work[]): Version {
  const latest =
    works
      .map(({ version }) => version)
      .sort()
      .at(-1) ?? '3.0';
  const addresses = new Set(works.map(({ document: { host, basePath = '/' } }) => canonical([host, basePath])));
  return latest === '2.0' && addresses.size > 1 ? '3.0' : latest;
}

async function convertAll(works: readonly Work[]): Promise<void> {
  const version = commonVersion(works);
  for (const work of works.filter((one) => one.version !== version)) {
    const node = work.originAt(work.document, work.version === '2.0' ? 'swagger' : 'openapi');
    work.notes.push({
      rule: 'join',
      severity: 'info',
      node,
      message: `this spec is converted to ${nameOf(version)}, which can hold all of them`,
    });
    await convertTo(work, version);
  }
}

/** Notes, prefixes and new names go by a spec's name, and two specs in memory can be given the same. */
function requireOwnNames(works: readonly Work[]): void {
  const files = works.map(({ root }) => root.file);
  const [repeat] = repeats(files, ({ path }) => path).find(([one, first]) => one.text !== first.text) ?? [];
  if (repeat)
    throw new GuardError(`two specs are named ${quote(repeat.path)}. Give each spec in memory a 'name' of its own`);
}

/** Joins all sources into the first one's document, and gives a note for each collision. */
function joinDocuments(sources: readonly [Source, ...Source[]], strategies: Strategies): Note[] {
  const [{ work: joined }, ...others] = sources;
  const notes = joinComponents(sources, strategies);
  for (const { work } of others) keepInherited(work, joined.document);
  const specs = sources.map(({ work }) => work.spec());
  const refs = specs.map((spec) => new Refs(spec));
  for (const { work } of others) {
    const routes = new RouteJoin(joined, work, strategies.paths);
    routes.run();
    notes.push(...routes.notes, ...joinRoot(joined, work));
  }
  for (const one of refs) one.follow(joined.document, () => joined.spec());
  return [...notes, ...joinOperationIds(sources, specs, joined.spec(), strategies)];
}

export async function joinSpecs(
  inputs: Inputs,
  specs: readonly SpecInput[],
  options: JoinOptions,
): Promise<RewriteResult> {
  if (!Array.isArray(specs) || specs.length < 2)
    throw new GuardError('there is nothing to join. Give two specs or more');
  const strategies = strategiesOf(options);
  const works: Work[] = [];
  for (const spec of specs) works.push(await Work.open(inputs, spec));
  requireOwnNames(works);
  const sources = sourcesOf(works, options, (typed) => inputs.pathOf(typed)) as [Source, ...Source[]];
  const [{ work: joined }] = sources;
  const urls = works.slice(1).flatMap((work) => rebaseUrls(work, joined));
  await convertAll(works);
  if (options.alwaysPrefix) for (const source of sources) prefixSchemas(source, strategies);
  const notes = joinDocuments(sources, strategies);
  joined.notes.push(...notes);
  if (notes.some(({ severity }) => severity === 'error'))
    return withoutDocument(inputs.roots, [...works.flatMap((work) => work.notes), ...urls.map(({ note }) => note)]);
  if (options.semanticDedup) joined.notes.push(...deduplicate(joined));
  joined.notes.push(...notesOfKept(urls, joined));
  return finish(
    [joined, ...works.slice(1)],
    works.map(({ source }) => ({ before: source })),
    options,
  );
}
