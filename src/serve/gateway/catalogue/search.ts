import MiniSearch from 'minisearch';
import type { ServedOperation } from './catalogue.js';

const FILLERS = new Set('a an the of for to in on by with and or from all is it that this am'.split(' '));

/** Synonyms, each under the word that it is indexed as. */
const SYNONYMS: Readonly<Record<string, string>> = {
  ...Object.fromEntries(['add', 'new', 'make', 'post'].map((word) => [word, 'create'])),
  ...Object.fromEntries(['remove', 'destroy', 'erase'].map((word) => [word, 'delete'])),
  ...Object.fromEntries(['edit', 'change', 'modify', 'patch'].map((word) => [word, 'update'])),
  ...Object.fromEntries(['fetch', 'retrieve', 'read', 'show'].map((word) => [word, 'get'])),
  ...Object.fromEntries(['my', 'me', 'i', 'current'].map((word) => [word, 'authenticated'])),
  pr: 'pull',
  prs: 'pull',
  repo: 'repository',
  org: 'organization',
};

const wordsIn = (text: string): string[] => text.replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2').split(/[^\p{L}\p{N}]+/u);

function termOf(word: string): string | undefined {
  const lower = word.toLowerCase();
  if (FILLERS.has(lower)) return undefined;
  const singular = lower.replace(/ies$/, 'y').replace(/(?<=ch|sh|x|ss)es$|(?<=..[^su])s$/, '');
  return Object.hasOwn(SYNONYMS, singular) ? SYNONYMS[singular] : singular;
}

const termsIn = (text: string): string[] => wordsIn(text).flatMap((word) => termOf(word) || []);

/** Gives a function that ranks operations by how well they fit a few words. */
export function searcherOf(operations: readonly ServedOperation[]): (query: string) => ServedOperation[] {
  const index = new MiniSearch({
    fields: ['name', 'summary', 'path', 'tags', 'description'],
    tokenize: wordsIn,
    processTerm: termOf,
  });
  index.addAll(
    operations.map(({ name, summary, method, path, tags, description }, id) => {
      return {
        id,
        name,
        summary,
        path: `${method} ${path}`,
        tags: tags.join(' '),
        description: description?.slice(0, 300),
      };
    }),
  );
  return (query) => {
    const asked = new Set(termsIn(query));
    const options = {
      boost: { summary: 3, name: 2, description: 0.3 },
      prefix: (term: string) => term.length > 3,
      fuzzy: (term: string) => term.length > 4 && 0.2,
    };
    const ranked = index.search(query, options).map(({ id, score }) => {
      const operation = operations[id as number] as ServedOperation;
      // Of "Create an issue" and "Create an issue comment", the one that says nothing more comes first.
      const said = termsIn(operation.summary ?? operation.name);
      const share = said.filter((term) => asked.has(term)).length / Math.max(1, said.length);
      return { operation, score: operation.name === query.trim() ? Infinity : score * (1 + 2 * share ** 2) };
    });
    return ranked.sort((a, b) => b.score - a.score).map(({ operation }) => operation);
  };
}
