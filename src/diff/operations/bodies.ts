import { type Body, type Media, type RequestBody, isRawBytes, requestBodyOf } from '../../model/bodies/bodies.js';
import { bodyWriting, formFieldsOf } from '../../model/bodies/forms.js';
import {
  charsetOf,
  isJsonMediaType,
  isMediaType,
  isWithinRange,
  withoutCharset,
} from '../../model/bodies/media-types.js';
import type { ParameterList } from '../../model/parameters/lists.js';
import { isSuccess } from '../../model/responses.js';
import { isBlank } from '../../schema/merged.js';
import { type Node, child } from '../../source/node.js';
import { type Revised, differenceAt, presenceOf, sourceAndTarget } from '../difference.js';
import type { Flow, Gain } from '../edits/kinds.js';
import { REQUEST_BODY, type Subject } from '../edits/subject.js';
import { differInContent } from '../schemas/keywords/contents.js';
import type { Payload } from '../witness/search.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';
import { compareParts } from './parts.js';
import { compareStyles } from './serialisation.js';

/** Which body of an operation is compared. */
interface BodyUse {
  readonly flow: Flow;
  readonly subject: Subject;
  /** Given for a response. */
  readonly status?: string;
}

/**
 * The new media type that stands for an old one: itself, else the narrowest range around it or, in a response, within
 * it. Clients read an error as JSON whatever kind of JSON it says it is, such as `application/problem+json`.
 */
function counterpartOf(type: string, { media }: Body, { flow, status }: BodyUse): string | undefined {
  if (media.has(type)) return type;
  const narrowestFirst = [...media.keys()].sort((a, b) => b.length - a.length);
  const isJsonError = flow === 'receives' && status !== undefined && !isSuccess(status) && isJsonMediaType(type);
  return (
    narrowestFirst.find((other) => isWithinRange(type, other) || (flow === 'receives' && isWithinRange(other, type))) ??
    (isJsonError ? narrowestFirst.find(isJsonMediaType) : undefined)
  );
}

/** A media type without a charset most likely means UTF-8. A server that names none may take any. */
function compareCharsets({ note }: OperationPair, was: Media, is: Media, { flow, subject }: BodyUse): void {
  const [old, now] = [charsetOf(was.name), charsetOf(is.name)];
  if ((old ?? 'utf-8') === (now ?? 'utf-8') || (flow === 'sends' && now === undefined)) return;
  note(differenceAt(is.at, subject, { kind: 'charset', before: old, after: now }));
}

function compareFormFields({ note }: OperationPair, type: string, { was, is, flow }: Revised<Media>): void {
  const news = formFieldsOf(type, is.at, is.schema);
  for (const [name, old] of formFieldsOf(type, was.at, was.schema)) {
    const now = news.get(name);
    if (now) compareStyles({ type: 'form-field', name }, { was: old, is: now, flow }).forEach(note);
  }
}

function compareMedia(pair: OperationPair, type: string, was: Media, is: Media, use: BodyUse): void {
  const { schemas, note } = pair;
  const { flow, status } = use;
  compareCharsets(pair, was, is, use);
  const areBytes = isRawBytes(was.schema) && isRawBytes(is.schema) && !was.itemSchema?.roots[0];
  if (type.startsWith('multipart/')) compareParts({ was, is, flow }).forEach(pair.note);
  // Raw bytes have no structure that two schemas could describe differently.
  if (areBytes && !differInContent(was.schema, is.schema)) return;
  compareFormFields(pair, type, { was, is, flow });
  const [source] = sourceAndTarget({ was, is, flow });
  const place = {
    operation: pair.is.label,
    ...(status === undefined ? {} : { status }),
    in: 'body',
    mediaType: source.name,
  } as const;
  const writing = bodyWriting(type, [was, is]);
  const payload: Payload = { flow, writing, place, example: () => source.examples()[0]?.value };
  schemas.differences(was.schema, is.schema, payload).forEach(note);
  if (was.itemSchema && is.itemSchema)
    schemas.differences(was.itemSchema, is.itemSchema, { ...payload, place: undefined }).forEach(note);
}

/** A Swagger 2.0 response without a schema lists no media types, and may still have a body in one that `produces` names. */
function mayBeLeftUnsaid(type: string, old: Media, is: Body): boolean {
  return (
    isBlank(old.schema) &&
    (is.possibleTypes?.includes(type) === true || (old.isImplied === true && is.media.size === 0))
  );
}

export function compareBodies(pair: OperationPair, was: Body, is: Body, use: BodyUse): void {
  if (noteUnknown(pair, was.unknown, is.unknown, is.at)) return;
  const hasRealType = [...was.media.keys()].some(isMediaType);
  const noteType = (node: Node, gain: Gain, mediaType: string): void =>
    pair.note({
      ...differenceAt(node, use.subject, {
        kind: 'media-type',
        gain,
        mediaType,
        isStray: hasRealType && !isMediaType(mediaType),
      }),
      old: was.at,
    });
  const added = new Map([...is.media].filter(([type]) => !was.media.has(type)));
  for (const [type, old] of was.media) {
    const isRecoded = (other: string): boolean => withoutCharset(other) === withoutCharset(type);
    // A body that went under no real media type went under some, so it is compared with the one that is named now.
    const namedNow = hasRealType ? undefined : [...is.media.keys()][0];
    const counterpart = counterpartOf(type, is, use) ?? [...added.keys()].find(isRecoded) ?? namedNow ?? type;
    const now = is.media.get(counterpart);
    if (now) compareMedia(pair, type, old, now, use);
    else if (!mayBeLeftUnsaid(type, old, is)) noteType(is.at, 'lost', type);
    if (isRecoded(counterpart) || isWithinRange(type, counterpart) || isWithinRange(counterpart, type))
      added.delete(counterpart);
  }
  for (const [type, now] of added) if (!mayBeLeftUnsaid(type, now, was)) noteType(now.at, 'gained', type);
}

function compareBodyPresence(pair: OperationPair, was: RequestBody | undefined, is: RequestBody | undefined): void {
  if (is && [was, is].some((body) => body && body.required === undefined)) return;
  // The fields of a Swagger 2.0 form are compared as properties, which tells what is required.
  if (was && is && (was.isSwaggerForm || is.isSwaggerForm)) return;
  const [before, after] = [presenceOf(was), presenceOf(is)];
  if (before === after) return;
  const flag = was && is?.node && child(is.node, 'required');
  const node = flag?.value === undefined ? (is?.node ?? pair.is.node) : flag;
  pair.note(differenceAt(node, REQUEST_BODY, { kind: 'presence', before, after }, pair.flow));
}

export function compareRequestBodies(pair: OperationPair, oldList: ParameterList, newList: ParameterList): void {
  const was = requestBodyOf(pair.before, pair.was.node, oldList);
  const is = requestBodyOf(pair.after, pair.is.node, newList);
  if (was && is) compareBodies(pair, was, is, { flow: pair.flow, subject: REQUEST_BODY });
  else if (is) noteUnknown(pair, [], is.unknown, is.at);
  compareBodyPresence(pair, was, is);
}
