import { COLLECTION_STYLE, type Event, EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE } from 'js-yaml';
import { messageOf } from '../../errors.js';
import { MAX_DEPTH, tooDeep } from './parsed.js';
import { type Feed, Refusal, type Sink } from './yaml-sinks.js';

/** One document without tags, directives or a comment behind an anchor: the part of YAML on which the two parsers are held equal. */
function isOrdinary(text: string, events: readonly Event[]): boolean {
  return events.every((event, index) => {
    if (event.type === EVENT_ID.DOCUMENT) return index === 0 && event.directives.length === 0;
    if (
      event.type === EVENT_ID.SCALAR &&
      event.anchorStart >= 0 &&
      text.slice(event.anchorEnd, Math.max(event.anchorEnd, event.valueStart)).includes('#')
    )
      return false;
    return event.type === EVENT_ID.POP || event.type === EVENT_ID.ALIAS || event.tagStart < 0;
  });
}

/** The offset of the `|` or `>` on the line above a block scalar's content. A key may look like one, and ends at `after`. */
function blockHeader(text: string, content: number, after: number): number {
  const lineStart = Math.max(after, text.lastIndexOf('\n', content - 2) + 1);
  return lineStart + Math.max(0, text.slice(lineStart, content).search(/[|>][-+\d]*(\s+#.*)?\s*$/));
}

type ScalarEvent = Extract<Event, { type: typeof EVENT_ID.SCALAR }>;

function feedScalar(
  text: string,
  event: ScalarEvent,
  anchor: string | undefined,
  sink: Sink,
  before: Event | undefined,
): void {
  const { style, valueStart, valueEnd } = event;
  let value = '';
  if (valueStart >= 0) value = sink.wantsText || anchor !== undefined ? getScalarValue(text, event) : '?';
  if (style === SCALAR_STYLE.PLAIN) sink.scalar(value, true, valueStart, valueEnd, anchor);
  else if (style < SCALAR_STYLE.LITERAL_BLOCK) sink.scalar(value, false, valueStart - 1, valueEnd + 1, anchor);
  else
    sink.scalar(
      value,
      false,
      blockHeader(text, valueStart, before?.type === EVENT_ID.SCALAR ? before.valueEnd : 0),
      valueEnd,
      anchor,
    );
}

function feed(text: string, events: readonly Event[], sink: Sink): void {
  // The first and last events open and close the document.
  for (let index = 1; index < events.length - 1; index++) {
    const event = events[index];
    if (event === undefined || event.type === EVENT_ID.DOCUMENT) continue;
    if (event.type === EVENT_ID.POP) {
      sink.close();
      continue;
    }
    const anchor = event.anchorStart < 0 ? undefined : text.slice(event.anchorStart, event.anchorEnd);
    if (event.type === EVENT_ID.SCALAR) feedScalar(text, event, anchor, sink, events[index - 1]);
    else if (event.type === EVENT_ID.ALIAS) sink.alias(anchor ?? '', event.anchorStart - 1, event.anchorEnd);
    else {
      const kind = event.type === EVENT_ID.MAPPING ? 'map' : 'list';
      sink.open(kind, event.start, event.style === COLLECTION_STYLE.FLOW, anchor);
    }
  }
}

/** A value in brackets whose closing bracket stands right below its key, up to the line break before that bracket. */
const CLOSED_BELOW_KEY = /^( *)[^\s#][^\n#]*: [[{]\n(?:\1 [^\n]*\n)*?\1 [^\n#]*\n(?=\1[\]}])/gm;

/**
 * Many specs close a bracket as JSON would, which the authority accepts and js-yaml does not. A space in place of that
 * line break changes neither the structure nor an offset, and the values are taken from the text as it was.
 */
function eventsOf(text: string): Event[] {
  const options = { maxDepth: MAX_DEPTH + 10 };
  try {
    return parseEvents(text, options);
  } catch (error) {
    if (!messageOf(error).startsWith('deficient indentation')) throw error;
    return parseEvents(
      text.replace(CLOSED_BELOW_KEY, (value) => `${value.slice(0, -1)} `),
      options,
    );
  }
}

/** Reads ordinary, well-formed YAML with js-yaml. Undefined leaves the text to the authority. */
export function readFast(text: string): Feed | undefined {
  try {
    const events = eventsOf(text);
    return isOrdinary(text, events) ? (sink) => feed(text, events, sink) : undefined;
  } catch (error) {
    if (/^nesting exceeded/.test(messageOf(error))) {
      throw new Refusal(tooDeep((error as { mark?: { position: number } }).mark?.position ?? 0));
    }
    return undefined;
  }
}
