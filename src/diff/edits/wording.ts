import { count, quote, series } from '../../base/phrase.js';
import type { SecurityRequirement, SecurityScheme } from '../../model/security.js';
import { showValue } from '../../source/node.js';
import { asText } from '../../source/value.js';
import {
  type ApiEdits,
  type ByKind,
  type DocumentationEdits,
  type Edit,
  type Kind,
  type Statement,
  type Style,
  byKind,
} from './kinds.js';
import {
  keywordWords,
  pluralWords,
  presenceWords,
  quoteOrNone,
  quotedWords,
  subjectWords,
  sunsetWords,
} from './phrases.js';
import { SCHEMA_WORDING, propertyChangeWords } from './schema-wording.js';
import type { Subject } from './subject.js';

// A message is part of a finding's fingerprint, so the sentence of a released kind stays as it is.

export const styleName = ({ style, explode }: Style): string => (explode ? `${style}, exploded` : style);

/** What a client presents for a scheme, such as `HTTP bearer`. */
export function credentialName({ apiKey, httpScheme, type, node }: SecurityScheme): string {
  if (apiKey) return `API key ${asText(node.value.name)} in ${apiKey.location}`;
  return httpScheme === undefined ? type : `HTTP ${httpScheme}`;
}

function requirementWords(requirement: SecurityRequirement): string {
  const schemes = [...requirement].map(([name, scopes]) => name + (scopes.length > 0 ? ` (${scopes.join(', ')})` : ''));
  return schemes.length === 0 ? 'none' : quote(schemes.join(' + '));
}

function requirementsWords({ before, after }: Edit<'requirements' | 'now-public'>): string {
  const [was, is] = [before, after].map((requirements) => series(requirements.map(requirementWords), 'or'));
  return `the credentials needed changed from ${was} to ${is}`;
}

function prefixWords({ before, after, paths }: Edit<'prefix'>): string {
  if (after === '') return `the prefix ${quote(before)} was dropped from ${count(paths, 'path')}`;
  if (before === '') return `the prefix ${quote(after)} was added to ${count(paths, 'path')}`;
  return `the prefix of ${count(paths, 'path')} changed from ${quote(before)} to ${quote(after)}`;
}

/** A path is quoted, and an operation such as `GET /pets` is not. */
function renamedOperationWords({ after, sunset }: Edit<'operation-renamed'>, subject: string): string {
  return `${subject} was renamed to ${after.startsWith('/') ? quote(after) : after}${sunsetWords(sunset)}`;
}

function newSunsetWords(edit: Edit<'sunset'>, subject: string): string {
  const isAnnounced = edit.before?.value === undefined && edit.after?.value !== undefined && !edit.isBroughtForward;
  return isAnnounced ? `${subject} may be removed after ${asText(edit.after?.value)}` : keywordWords(edit, subject);
}

function partWords({ before, after, lost, gained, isDeclared }: Edit<'part-types'>, subject: string): string {
  if (!isDeclared || (lost.length > 0 && gained.length > 0))
    return `the media type of ${subject} changed from ${quotedWords(before)} to ${quotedWords(after)}`;
  return `${subject} ${lost.length > 0 ? 'lost' : 'gained'} the media type ${quotedWords([...lost, ...gained])}`;
}

function serverWords({ lost, gained, moved }: Edit<'servers'>): string {
  const urls = (list: readonly string[]): string =>
    quotedWords(
      list.map((url) => url || '/'),
      4,
    );
  if (lost.length === 0) return `the server ${urls(gained)} was added`;
  if (gained.length === 0) return `the server ${urls(lost)} was removed`;
  const example = moved ? `, so ${quote(moved.before)} is now served at ${quote(moved.after)}` : '';
  return `the server changed from ${urls(lost)} to ${urls(gained)}${example}`;
}

function unreadableWords({ side, key, ref, isRemote }: Edit<'unreadable'>): string {
  const fault =
    ref === undefined
      ? `${quote(key)} is malformed`
      : `the ${isRemote ? 'remote ' : ''}ref ${quote(ref)} cannot be followed`;
  return `${fault} in ${side === 'both' ? 'either' : `the ${side}`} revision`;
}

/** Each is given the edit and what messages call its subject. */
const API_WORDING: ByKind<keyof ApiEdits, string, string> = {
  'spec-removed': ({ operations }, subject) => `${subject} was deleted, with ${count(operations, 'operation')}`,
  'operation-added': (_, subject) => `${subject} was added`,
  'operation-removed': ({ sunset }, subject) => `${subject} was removed${sunsetWords(sunset)}`,
  'operation-renamed': renamedOperationWords,
  prefix: prefixWords,
  'operation-id': keywordWords,
  'stability-lowered': keywordWords,
  'stability-changed': keywordWords,
  sunset: newSunsetWords,
  deprecated: (_, subject) => `${subject} was deprecated`,
  undeprecated: (_, subject) => `${subject} is no longer deprecated`,
  presence: ({ before, after, sunset }, subject) => `${subject} ${presenceWords(before, after)}${sunsetWords(sunset)}`,
  'needed-with-others': ({ objectName, isNow }, subject) =>
    `${subject} is ${isNow ? 'now' : 'no longer'} required whenever another property of ${quote(objectName)} is sent`,
  'flag-dropped': ({ keyword }, subject) => `${subject} no longer has '${keyword}'`,
  'parameter-moved': ({ before, after }, subject) => `${subject} moved from '${before}' to '${after}'`,
  'parameter-respelt': ({ after }, subject) => `${subject} is now spelt ${quote(after)}`,
  'parameter-renamed': ({ after }, subject) => `${subject} was renamed to ${quote(after)}`,
  style: ({ before, after }, subject) =>
    `the style of ${subject} changed from ${quote(styleName(before))} to ${quote(styleName(after))}`,
  'collection-format': keywordWords,
  charset: ({ before, after }, subject) =>
    `the charset of ${subject} changed from ${quoteOrNone(before)} to ${quoteOrNone(after)}`,
  'media-type': ({ gain, mediaType }, subject) => `${subject} ${gain} the media type ${quote(mediaType)}`,
  'part-types': partWords,
  'response-added': (_, subject) => `${subject} was added`,
  'response-removed': (_, subject) => `${subject} was removed`,
  'response-replaced': ({ after }, subject) => `${subject} was replaced by ${quote(after)}`,
  'security-url': keywordWords,
  scopes: ({ gain, scopes }, subject) => `${subject} ${gain} the scope ${quotedWords(scopes)}`,
  'oauth-flow': ({ gain, flow }, subject) => `${subject} ${gain} the flow ${quote(flow)}`,
  'scheme-replaced': ({ before, after }, subject) =>
    `${subject} changed from ${quote(credentialName(before))} to ${quote(credentialName(after))}`,
  requirements: requirementsWords,
  'now-public': requirementsWords,
  servers: serverWords,
  unreadable: unreadableWords,
  'now-too-many-branches': (_, subject) => `${subject} now has too many combinations of branches to compare`,
};

const TEXT_NAMES: Readonly<Record<string, string>> = {
  externalDocs: 'link to further documentation',
  termsOfService: 'terms of service',
  license: 'licence',
  openapi: 'OpenAPI version',
  'x-codeSamples': 'code samples',
  'x-code-samples': 'code samples',
};

/** These are short enough to be quoted. The JSON and the HTML report show the others. */
const QUOTED_TEXTS = ['summary', 'title', 'version', 'openapi'];

function textWords({ keyword, before, after }: Edit<'text'>, subject: string): string {
  const name = TEXT_NAMES[keyword] ?? keyword;
  const text = `the ${name} of ${subject}`;
  const were = /^(examples|terms|code)/.test(name) ? 'were' : 'was';
  if (before?.value === undefined) return `${text} ${were} added`;
  if (after?.value === undefined) return `${text} ${were} removed`;
  return QUOTED_TEXTS.includes(keyword)
    ? `${text} changed from ${showValue(before)} to ${showValue(after)}`
    : `${text} changed`;
}

const DOCUMENTATION_WORDING: ByKind<keyof DocumentationEdits, string, string> = {
  text: textWords,
  'operation-tags': ({ before, after }, subject) =>
    `the tags of ${subject} changed from ${quotedWords(before) || 'none'} to ${quotedWords(after) || 'none'}`,
  name: ({ gain }, subject) => `${subject} was ${gain === 'lost' ? 'removed' : 'added'}`,
  'name-changed': ({ after }, subject) => `${subject} was renamed to ${quote(after)}`,
};

const WORDING: ByKind<Kind, string, string> = { ...API_WORDING, ...SCHEMA_WORDING, ...DOCUMENTATION_WORDING };

/** A response that comes or goes as a whole is "the response '200'". As the holder of a body it is "the '200' response". */
function wordsFor(subject: Subject, { kind }: Edit): string {
  return kind.startsWith('response-') ? `the response ${quote(subject.name)}` : subjectWords(subject);
}

/** An edit with other words for its subject. With none, it is the same text by whichever schema the edit is reached. */
export const describeAbout = (edit: Edit, subject: string): string => byKind(WORDING, edit, subject);

/** What changed, with the old and the new value, as the start of a sentence. */
export function describe({ edit, subject, flattened }: Statement): string {
  const cause =
    flattened && `${subjectWords(flattened.subject)} is one object in place of a '${flattened.keyword}', so `;
  return (cause ?? '') + byKind(WORDING, edit, wordsFor(subject, edit));
}

const PLURAL_VERBS: Readonly<Record<string, string>> = {
  was: 'were',
  is: 'are',
  has: 'have',
  allows: 'allow',
  refuses: 'refuse',
};

/** The same edit of several subjects, such as "the property 'id' of 12 schemas was removed". */
export function describeForMany({ edit, subject }: Statement, amount: number): string {
  const areProperties = subject.type === 'schema' && subject.steps.includes('.') && !edit.kind.startsWith('property');
  const many = `${amount} ${areProperties ? 'properties' : pluralWords(subject)}`;
  const words = describeAbout(edit, many);
  if (!words.startsWith(many)) return words;
  return words.replace(
    /^(\d+ [a-z ]+?s(?: now| no longer)?) (was|is|has|allows|refuses)\b/,
    (_, start: string, verb: string) => `${start} ${PLURAL_VERBS[verb]}`,
  );
}

/** The same change of several properties of one object, such as "12 properties of 'Tool' were removed". */
export function describeForProperties({ edit, subject }: Statement, amount: number): string {
  if (edit.kind !== 'property') return describe({ edit, subject });
  return `${amount} properties of ${subjectWords(subject)} ${propertyChangeWords(edit).replace(/(?<!object )\bwas\b/g, 'were')}`;
}
