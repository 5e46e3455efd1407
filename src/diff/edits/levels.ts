import { isSuccess } from '../../model/responses.js';
import {
  type ApiEdits,
  type ByKind,
  type DocumentationEdits,
  type Edit,
  type Flow,
  type Kind,
  type Presence,
  type PropertyEdits,
  type Sunset,
  type ValueEffect,
  byKind,
} from './kinds.js';
import type { Subject } from './subject.js';

/**
 * `error`: breaks a client that kept to the old contract. `warning`: may. `documentation`: leaves the contract alone.
 * `unknown`: was not compared.
 */
export type Level = 'error' | 'warning' | 'compatible' | 'documentation' | 'unknown';

type LevelByFlow = Readonly<Record<Flow, Level>>;

const HARMLESS: LevelByFlow = { sends: 'compatible', receives: 'compatible' };

/** By a thing's presence before and after. Any other change of it is harmless. */
const PRESENCE: Readonly<Partial<Record<`${Presence} to ${Presence}`, LevelByFlow>>> = {
  'absent to required': { sends: 'error', receives: 'compatible' },
  'optional to required': { sends: 'error', receives: 'compatible' },
  'required to optional': { sends: 'compatible', receives: 'error' },
  'optional to absent': { sends: 'warning', receives: 'warning' },
  'required to absent': { sends: 'warning', receives: 'error' },
};

/** What an edit's level depends on, besides the edit. */
interface Use {
  readonly flow: Flow;
  readonly subject: Subject;
}

const afterSunset = (sunset: Sunset | undefined, level: Level): Level => (sunset?.hasPassed ? 'compatible' : level);

function levelOfPresence({ before, after, sunset }: Omit<Edit<'presence'>, 'kind'>, { flow }: Use): Level {
  return afterSunset(sunset, (PRESENCE[`${before} to ${after}`] ?? HARMLESS)[flow]);
}

/** Narrowing breaks what a client sends, and widening what it receives. Clients are expected to bear growth. */
function levelOfEffect({ effect, sure, isGrowth }: ValueEffect, flow: Flow): Level {
  if (effect !== 'swaps' && effect !== (flow === 'sends' ? 'narrows' : 'widens')) return 'compatible';
  return sure && !(isGrowth && flow === 'receives') ? 'error' : 'warning';
}

function levelOfProperty(edit: Edit<'property'>, use: Use): Level {
  if (edit.isClosed && edit.after === 'absent' && use.flow === 'sends') return afterSunset(edit.sunset, 'error');
  if (edit.isClosed && edit.before === 'absent' && use.flow === 'receives') return 'warning';
  const level = levelOfPresence(edit, use);
  return level === 'error' && edit.isCorrection ? 'warning' : level;
}

/** It is as grave as the removal of the old name, unless clients must send the new one or the old one is refused. */
function levelOfRenamedProperty({ before, after, isClosed, isParameter }: Edit<'property-renamed'>, use: Use): Level {
  if (use.flow === 'sends' && (after === 'required' || isClosed || isParameter)) return 'error';
  return levelOfPresence({ before, after: 'absent' }, use);
}

/** A default says little about what really goes on the wire, and clients are expected to bear a further type. */
function levelOfPartTypes({ lost, gained, after, isDeclared }: Edit<'part-types'>, { flow }: Use): Level {
  if ((flow === 'sends' ? lost : gained).length === 0) return 'compatible';
  const hasOnlyGrown = flow === 'receives' && gained.length < after.length;
  return isDeclared && !hasOnlyGrown ? 'error' : 'warning';
}

/** A client that receives a callback may rely on the credentials that come with it. */
function levelOfRequirements({ isStricter, isLooser }: Edit<'requirements'>, { flow }: Use): Level {
  if (flow === 'sends') return isStricter ? 'error' : 'compatible';
  return isLooser ? 'warning' : 'compatible';
}

/** A client that no longer receives an error is none the worse for it. */
function levelOfRemovedResponse(_: unknown, { subject, flow }: Use): Level {
  if (isSuccess(subject.name)) return 'error';
  return flow === 'sends' ? 'warning' : 'compatible';
}

function levelOfServers({ lost, isCertain }: Edit<'servers'>): Level {
  if (lost.length === 0) return 'compatible';
  return isCertain ? 'error' : 'warning';
}

/** The level of each kind of edit that has no `ValueEffect`. */
const LEVELS: ByKind<keyof ApiEdits | keyof PropertyEdits | keyof DocumentationEdits, Use, Level> = {
  'spec-removed': ({ isPromised }) => (isPromised ? 'error' : 'compatible'),
  'operation-added': () => 'compatible',
  'operation-removed': ({ sunset }) => afterSunset(sunset, 'error'),
  'operation-renamed': ({ sunset }) => afterSunset(sunset, 'error'),
  prefix: () => 'error',
  'operation-id': ({ before, hasNewUrl }) => (before?.value === undefined || hasNewUrl ? 'compatible' : 'warning'),
  // Either of these two would let the next pull request break the operation unseen.
  'stability-lowered': () => 'error',
  sunset: ({ isBroughtForward }) => (isBroughtForward ? 'warning' : 'compatible'),
  'stability-changed': () => 'compatible',
  deprecated: () => 'compatible',
  undeprecated: () => 'compatible',
  presence: levelOfPresence,
  'needed-with-others': () => 'error',
  'flag-dropped': (_, { flow }) => (flow === 'sends' ? 'warning' : 'compatible'),
  'parameter-moved': () => 'error',
  'parameter-respelt': () => 'error',
  // The old name now does nothing, and a client that sends it gets no error to say so.
  'parameter-renamed': () => 'error',
  style: () => 'error',
  'collection-format': () => 'error',
  charset: ({ before, after }) => (before === undefined || after === undefined ? 'warning' : 'error'),
  'media-type': ({ gain, isStray }) => (gain === 'lost' && !isStray ? 'error' : 'compatible'),
  'part-types': levelOfPartTypes,
  'response-added': ({ isUnexpected }, { flow }) => (isUnexpected && flow === 'receives' ? 'warning' : 'compatible'),
  'response-removed': levelOfRemovedResponse,
  'response-replaced': ({ before }) => (before === 'default' ? 'compatible' : 'error'),
  'security-url': () => 'warning',
  scopes: ({ gain }) => (gain === 'lost' ? 'warning' : 'compatible'),
  'oauth-flow': ({ gain }) => (gain === 'lost' ? 'error' : 'compatible'),
  'scheme-replaced': ({ mayBeSameHeader }) => (mayBeSameHeader ? 'warning' : 'error'),
  requirements: levelOfRequirements,
  'now-public': () => 'warning',
  servers: levelOfServers,
  unreadable: () => 'unknown',
  'now-too-many-branches': () => 'unknown',
  property: levelOfProperty,
  'property-renamed': levelOfRenamedProperty,
  'property-hidden': levelOfPresence,
  'property-revealed': levelOfPresence,
  'property-undefined': () => 'warning',
  'property-unrequired': (_, { flow }) => (flow === 'sends' ? 'compatible' : 'error'),
  // No client can be sure to have kept to a contract that required what it did not define.
  'property-repaired': ({ mayBreak }) => (mayBreak ? 'warning' : 'compatible'),
  text: () => 'documentation',
  'operation-tags': () => 'documentation',
  name: () => 'documentation',
  'name-changed': () => 'documentation',
};

export function levelOf(edit: Edit, subject: Subject, flow: Flow): Level {
  return 'effect' in edit ? levelOfEffect(edit, flow) : byKind(LEVELS, edit, { subject, flow });
}

/** The rule of the kinds that have one whatever they are about. */
const RULE_BY_KIND: Readonly<Partial<Record<Kind, string>>> = {
  'operation-id': 'breaking-operation-id',
  'stability-lowered': 'breaking-lifecycle',
  'stability-changed': 'breaking-lifecycle',
  sunset: 'breaking-lifecycle',
  charset: 'breaking-media-type',
  'media-type': 'breaking-media-type',
  'now-public': 'operation-now-public',
  unreadable: 'breaking-unknown',
  'now-too-many-branches': 'breaking-unknown',
};

/** The rule of every other edit outside a schema. */
const RULE_BY_SUBJECT: Readonly<Partial<Record<Subject['type'], string>>> = {
  spec: 'breaking-spec-removed',
  path: 'breaking-operation-removed',
  webhook: 'breaking-operation-removed',
  callback: 'breaking-operation-removed',
  operation: 'breaking-operation-removed',
  parameter: 'breaking-parameter',
  'request-body': 'breaking-request-body',
  'form-field': 'breaking-request-body',
  part: 'breaking-media-type',
  response: 'breaking-response',
  header: 'breaking-response',
  security: 'breaking-security',
  'security-scheme': 'breaking-security',
  server: 'breaking-server',
};

function isGrowth(edit: Edit): boolean {
  if (edit.kind === 'property') return edit.isClosed === true && edit.before === 'absent';
  return 'effect' in edit && edit.isGrowth === true;
}

/** An edit of the documentation has a rule only where it changes the clients that are generated from the spec. */
function ruleOfDocumentation(edit: Edit): string | undefined {
  if (edit.kind === 'operation-tags') return edit.before[0] === edit.after[0] ? undefined : 'breaking-first-tag';
  if (edit.kind === 'name-changed' && edit.isFirstTag) return 'breaking-first-tag';
  return 'isUsedSchema' in edit && edit.isUsedSchema ? 'breaking-schema-name' : undefined;
}

/** Undefined for an edit that no rule is about. */
export function ruleOf(edit: Edit, subject: Subject, flow: Flow): string | undefined {
  if (levelOf(edit, subject, flow) === 'documentation') return ruleOfDocumentation(edit);
  if (subject.type !== 'schema') return RULE_BY_KIND[edit.kind] ?? RULE_BY_SUBJECT[subject.type];
  if (flow === 'sends') return RULE_BY_KIND[edit.kind] ?? 'breaking-request-schema';
  return RULE_BY_KIND[edit.kind] ?? (isGrowth(edit) ? 'breaking-response-growth' : 'breaking-response-schema');
}
