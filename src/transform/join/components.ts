import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/phrase.js';
import { freeName, legalName, sectionIn } from '../../bundle/components.js';
import { memberAt, setMember } from '../../source/edit/editable.js';
import type { Node } from '../../source/node.js';
import type { Note } from '../../source/note.js';
import { canonical } from '../../source/value.js';
import { type Rename, renameComponents } from '../renames.js';
import { collisionNote, placeWords } from './collisions.js';
import { type Component, componentsOf } from './equality.js';
import type { Source, Strategies } from './options.js';
import { definitionsOf } from './subtypes.js';

/** A component of one of the specs. */
interface Entry extends Component {
  readonly source: Source;
  /** Equal for components that define the same. */
  readonly definition: number | undefined;
}

const KINDS: Readonly<Record<string, string>> = {
  requestBodies: 'request body',
  securitySchemes: 'security scheme',
  pathItems: 'path item',
  mediaTypes: 'media type',
};

const subjectOf = ({ section, name }: Component): string =>
  `the ${KINDS[section] ?? section.slice(0, -1)} ${quote(name)}`;
const originOf = ({ source, holder, name }: Entry): Node => source.work.originAt(holder, name);

export function prefixSchemas(source: Source, { rename }: Strategies): void {
  const schemas =
    source.prefix === undefined ? [] : componentsOf(source.work.spec()).filter(({ section }) => section === 'schemas');
  renameComponents(
    source.work,
    schemas.map(({ section, name }) => ({ section, name, newName: rename(name, source) })),
    'join',
  );
}

function entriesOf(sources: readonly Source[]): Entry[] {
  const bySpec = sources.map(({ work }) => componentsOf(work.spec()));
  const classes = definitionsOf(bySpec);
  return sources.flatMap((source) =>
    (bySpec[source.index] ?? []).map((one) => ({ ...one, source, definition: classes.get(one) })),
  );
}

class Settlement {
  readonly notes: Note[] = [];
  readonly renames: (Rename & { readonly source: Source })[] = [];
  /** The components that give way to another of their name. */
  readonly overruled: Entry[] = [];
  private readonly taken: Set<string>;

  constructor(
    entries: readonly Entry[],
    private readonly strategies: Strategies,
  ) {
    this.taken = new Set(entries.map(({ section, name }) => `${section}/${name}`));
    for (const namesakes of groupBy(entries, ({ section, name }) => `${section}/${name}`).values())
      this.settle(namesakes);
  }

  private settle(namesakes: readonly Entry[]): void {
    const { schemas } = this.strategies;
    const keeper = (schemas === 'accept-right' || schemas === 'rename-left' ? namesakes.at(-1) : namesakes[0]) as Entry;
    const others = namesakes.filter(({ definition }) => definition !== keeper.definition);
    for (const equals of groupBy(others, ({ definition }) => definition).values()) {
      if (schemas.startsWith('rename')) this.rename(equals, keeper);
      else for (const entry of equals) this.overrule(entry, keeper);
    }
  }

  private rename(equals: readonly Entry[], keeper: Entry): void {
    const [first] = equals as [Entry];
    const { section, name, source } = first;
    const newName = freeName([legalName(this.strategies.rename(name, source))], (one) =>
      this.taken.has(`${section}/${one}`),
    );
    this.taken.add(`${section}/${newName}`);
    for (const entry of equals) {
      this.renames.push({ section, name, newName, source: entry.source });
      const message = `${subjectOf(entry)} differs from the one at ${placeWords(originOf(keeper))}, and is now ${quote(newName)}`;
      this.notes.push(collisionNote('info', originOf(entry), originOf(keeper), message));
    }
  }

  private overrule(entry: Entry, keeper: Entry): void {
    const [node, other] = [originOf(entry), originOf(keeper)];
    const isWrittenAlike = canonical(entry.holder[entry.name]) === canonical(keeper.holder[keeper.name]);
    const differs = `${subjectOf(entry)} differs from the one at ${placeWords(other)}${isWrittenAlike ? ' in what it refers to or selects' : ''}`;
    const remedy =
      'keep both with --schema-strategy rename-left or rename-right, or one with accept-left or accept-right';
    this.overruled.push(entry);
    if (this.strategies.schemas === 'fail') this.notes.push(collisionNote('error', node, other, differs, remedy));
    else this.notes.push(collisionNote('warning', node, other, `${differs}, which takes its place`));
  }
}

/** Brings the components of all specs into the first. Gives a note for each collision. */
export function joinComponents(sources: readonly [Source, ...Source[]], strategies: Strategies): Note[] {
  const { notes, renames, overruled } = new Settlement(entriesOf(sources), strategies);
  for (const source of sources)
    renameComponents(
      source.work,
      renames.filter((rename) => rename.source === source),
      'join',
    );
  const [{ work }, ...others] = sources;
  const losers = groupBy(overruled, ({ holder }) => holder);
  const isOverruled = (holder: object, name: string): boolean =>
    !!losers.get(holder as Entry['holder'])?.some((one) => one.name === name);
  for (const { section, name, holder } of others.flatMap((other) => componentsOf(other.work.spec()))) {
    const joined = sectionIn(work.document, section, work.version);
    const isWanted = !Object.hasOwn(joined, name) || isOverruled(joined, name);
    if (isWanted && !isOverruled(holder, name)) setMember(joined, name, memberAt(holder, name));
  }
  return notes;
}
