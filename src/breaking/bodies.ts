import { quote } from '../base/phrase.js';
import { type Body, type Media, type RequestBody, isRawBytes, requestBodyOf } from '../model/bodies.js';
import { isWithinRange } from '../model/media-types.js';
import type { ParameterList } from '../model/parameter-lists.js';
import { child } from '../source/node.js';
import { type Flow, presenceChange, presenceOf } from './difference.js';
import { type OperationPair, noteUnknown } from './operation-pair.js';

const RULE = 'breaking-media-type';

/** The new media type that stands for an old one: itself, else the narrowest range around it or, in a response, within it. */
function counterpartOf(type: string, { media }: Body, flow: Flow): string | undefined {
  if (media.has(type)) return type;
  const narrowestFirst = [...media.keys()].sort((a, b) => b.length - a.length);
  return narrowestFirst.find(
    (other) => isWithinRange(type, other) || (flow === 'receives' && isWithinRange(other, type)),
  );
}

function compareMedia({ schemas, note }: OperationPair, was: Media, is: Media, flow: Flow): void {
  if (isRawBytes(was.schema) && isRawBytes(is.schema) && !was.itemSchema?.roots[0]) return;
  schemas.differences(was.schema, is.schema, flow).forEach(note);
  if (was.itemSchema && is.itemSchema) schemas.differences(was.itemSchema, is.itemSchema, flow).forEach(note);
}

/** `subject` is what messages call the body. */
export function compareBodies(pair: OperationPair, was: Body, is: Body, flow: Flow, subject: string): void {
  if (noteUnknown(pair, was.unknown, is.unknown, is.at)) return;
  const added = new Map(is.media);
  for (const [type, old] of was.media) {
    const counterpart = counterpartOf(type, is, flow) ?? type;
    const now = is.media.get(counterpart);
    added.delete(counterpart);
    if (now) compareMedia(pair, old, now, flow);
    else pair.note({ rule: RULE, level: 'error', what: `${subject} lost the media type ${quote(type)}`, node: is.at });
  }
  for (const [type, { at }] of added)
    pair.note({ rule: RULE, level: 'compatible', what: `${subject} gained the media type ${quote(type)}`, node: at });
}

function compareBodyPresence(pair: OperationPair, was: RequestBody | undefined, is: RequestBody | undefined): void {
  if (is && [was, is].some((body) => body && body.required === undefined)) return;
  // The fields of a Swagger 2.0 form are compared as properties, which tells what is required.
  if (was && is && (was.isSwaggerForm || is.isSwaggerForm)) return;
  const change = presenceChange(presenceOf(was), presenceOf(is), pair.flow);
  if (!change) return;
  const flag = was && is?.node && child(is.node, 'required');
  const node = flag?.value === undefined ? (is?.node ?? pair.is.node) : flag;
  pair.note({ rule: 'breaking-request-body', level: change.level, what: `the request body ${change.words}`, node });
}

export function compareRequestBodies(pair: OperationPair, oldList: ParameterList, newList: ParameterList): void {
  const was = requestBodyOf(pair.before, pair.was.node, oldList);
  const is = requestBodyOf(pair.after, pair.is.node, newList);
  if (was && is) compareBodies(pair, was, is, pair.flow, 'the request body');
  else if (is) noteUnknown(pair, [], is.unknown, is.at);
  compareBodyPresence(pair, was, is);
}
