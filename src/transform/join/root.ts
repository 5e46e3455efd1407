import { quote } from '../../base/phrase.js';
import { sectionPath, sectionsOf } from '../../bundle/components.js';
import {
  type Editable,
  isEditable,
  keysIn,
  memberAt,
  membersOf,
  objectAt,
  setMember,
} from '../../source/edit/editable.js';
import type { Note } from '../../source/note.js';
import { canonical, own } from '../../source/value.js';
import type { Work } from '../work.js';
import { placeWords } from './collisions.js';

/** The keys that are not merged here. Each is either taken from the first spec alone, or joined by another step. */
const JOINED_ELSEWHERE =
  /^(openapi|swagger|info|\$self|host|basePath|schemes|consumes|produces|servers|security|paths|x-ms-paths|webhooks|components)$/;

/** An item of a list of tags, or of groups of tags, is known by its name. */
const identityOf = (item: unknown): string => canonical(own(item, 'name') ?? item);

function noteOverridden(joined: Work, left: Editable, right: Editable, key: string): Note[] {
  if (canonical(left[key]) === canonical(right[key])) return [];
  const message = `${quote(key)} gives way to the one at ${placeWords(joined.originAt(left, key))}`;
  return [
    {
      rule: 'join',
      severity: key === 'jsonSchemaDialect' ? 'warning' : 'info',
      node: joined.originAt(right, key),
      message,
    },
  ];
}

/** Adds what `right` has and `left` lacks, at any depth. Where the two differ, `left` stays. */
function joinFields(joined: Work, left: Editable, right: Editable, keys: readonly string[]): Note[] {
  return keys.flatMap((key): Note[] => {
    const [mine, theirs] = [own(left, key), right[key]];
    if (mine === undefined) {
      setMember(left, key, memberAt(right, key));
      return [];
    }
    if (Array.isArray(mine) && Array.isArray(theirs)) return joinLists(joined, mine, theirs);
    if (isEditable(mine) && isEditable(theirs) && key !== 'externalDocs')
      return joinFields(joined, mine, theirs, keysIn(theirs).map(String));
    return noteOverridden(joined, left, right, key);
  });
}

function joinLists(joined: Work, mine: unknown[], theirs: unknown[]): Note[] {
  const known = new Map(mine.map((item) => [identityOf(item), item]));
  return membersOf(theirs).flatMap((member) => {
    const [match, item] = [known.get(identityOf(member.value)), member.value];
    if (match === undefined) setMember(mine, mine.length, member);
    return isEditable(match) && isEditable(item) ? joinFields(joined, match, item, keysIn(item).map(String)) : [];
  });
}

/** Joins the tags, the extensions and whatever else stands at the root or among the components. */
export function joinRoot(joined: Work, { document, version }: Work): Note[] {
  const sections = new Set(sectionsOf(version).map((section) => sectionPath(section, version).at(-1)));
  const restOf = (holder: unknown): string[] =>
    keysIn(holder)
      .map(String)
      .filter((key) => !JOINED_ELSEWHERE.test(key) && !sections.has(key));
  const { components } = document;
  const inComponents = restOf(components);
  return [
    ...joinFields(joined, joined.document, document, restOf(document)),
    ...(inComponents.length > 0
      ? joinFields(joined, objectAt(joined.document, 'components'), components as Editable, inComponents)
      : []),
  ];
}
