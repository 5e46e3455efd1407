import { lazy } from '../../base/collections.js';
import { announce } from '../../base/progress.js';
import { isLfsPointer } from '../git/lfs-pointer.js';
import { own } from '../value.js';
import { diagnoseJson } from './json-diagnosis.js';
import { parseJson } from './json.js';
import { lookAlikeAtVersion, lookAlikeOnLine } from './look-alikes.js';
import { type ParseError, type Parsed, parseErrorAt, tooDeep, unreadable } from './parsed.js';
import { readWithAuthority } from './yaml-authority.js';
import { Declined, readCommon } from './yaml-common.js';
import { readFast } from './yaml-fast.js';
import { OutlineSink } from './yaml-outline.js';
import { toleratingShallowQuotes } from './yaml-quotes.js';
import { type Feed, Refusal, ValueSink } from './yaml-sinks.js';

/** A smaller file is parsed again if a finding needs a position, which is cheaper than keeping thousands. */
const KEEP_EVENTS_ABOVE = 50_000;
const ANNOUNCE_ABOVE = 200_000;

/** Undefined if the reader declines the text. */
export function parseWith(read: (text: string) => Feed | undefined, text: string): Parsed | undefined {
  const values = new ValueSink();
  let kept: Feed | undefined;
  try {
    kept = read(text);
    if (!kept) return undefined;
    kept(values);
    if (values.hasOddKey && read === readFast) return undefined;
  } catch (error) {
    if (error instanceof Declined) return undefined;
    if (error instanceof Refusal) return unreadable(error.parseError);
    if (error instanceof RangeError) return unreadable(tooDeep(0));
    throw error;
  }
  if (text.length <= KEEP_EVENTS_ABOVE) kept = undefined;
  const outline = lazy(() => {
    const sink = new OutlineSink(text);
    (kept ?? read(text))?.(sink);
    kept = undefined;
    return sink.root;
  });
  return { value: values.value, errors: values.errors, outline, isCommonYaml: read === readCommon };
}

/**
 * The reader of common YAML goes first, and then the fast parser. Whatever they cannot read, the authority judges.
 * Quoted text that is not indented far enough is an error that leaves the file readable.
 */
export function parseYaml(text: string): Parsed {
  const common = parseWith(readCommon, text);
  if (common?.value !== undefined) return common;
  const fast = parseWith(readFast, text);
  if (fast && (fast.value !== undefined || fast.errors[0]?.limit)) return fast;
  const tolerating = toleratingShallowQuotes(text);
  if (!tolerating) return parseWith(readWithAuthority, text) as Parsed;
  const tolerated = parseWith(tolerating(readCommon), text);
  return tolerated?.value === undefined ? (parseWith(tolerating(readWithAuthority), text) as Parsed) : tolerated;
}

/** The offset of a template tag that stands near `offset` on its line, or fills a line just below. */
function templateTagNear(text: string, lineStart: number, offset: number): number | undefined {
  const from = Math.max(lineStart, offset - 200);
  const tag = /\{\{.*?\}\}|\{%.*?%\}|<%.*?%>|\$\{\w.*?\}/.exec(text.slice(from, offset + 200).split('\n')[0] ?? '');
  if (tag) return from + tag.index;
  const blockTag = /^[ \t]*(\{\{.*\}\}|\{%.*%\}|<%.*%>)[ \t]*$/m.exec(text.slice(lineStart, lineStart + 400));
  return blockTag ? lineStart + blockTag.index : undefined;
}

/** A parser blames the first odd character. These causes explain more. */
function rootCause(text: string, error: ParseError): ParseError {
  if (error.limit) return error;
  const conflict = /^(?:<{7}|={7}|>{7})(?: .*)?$/m.exec(text);
  if (conflict) {
    const hint = 'resolve the conflict and remove its marker lines';
    return { ...parseErrorAt(conflict.index, 'the file holds a merge conflict marker', hint), end: conflict.index + 7 };
  }
  if (text.trim() === '') return parseErrorAt(0, 'the file is empty', 'write its content, or remove it');
  const fence = /^\s*(?=```|~~~)|(?<=\n)(?=```|~~~)/.exec(text);
  // A fence below the first nested line belongs to a description.
  if (fence && !/^ +\S/m.test(text.slice(0, fence.index))) {
    const hint = fence.index === 0 ? 'remove the first and the last line' : 'remove the fence and the text around it';
    return parseErrorAt(fence.index + fence[0].length, 'the file is wrapped in a Markdown code fence', hint);
  }
  const lineStart = text.lastIndexOf('\n', error.start - 1) + 1;
  const lookAlike = lookAlikeOnLine(text, lineStart) ?? lookAlikeAtVersion(text);
  if (lookAlike) return lookAlike;
  const start = templateTagNear(text, lineStart, error.start);
  if (start === undefined) return error;
  const hint = "check the rendered file instead, and exclude this one with '!' in 'files'";
  return parseErrorAt(start, 'the file looks like a template that was not rendered', hint);
}

function parseByFormat(path: string, text: string): Parsed {
  if (/\.json$/i.test(path)) return parseJson(text) ?? unreadable(diagnoseJson(text));
  return (/^\s*\{\s*"/.test(text) ? parseJson(text) : undefined) ?? parseYaml(text);
}

export function parse(path: string, saved: string): Parsed {
  if (isLfsPointer(saved)) {
    const hint = "fetch the content first: 'git lfs pull', or 'lfs: true' on the checkout step";
    return unreadable(parseErrorAt(0, 'the file is a Git LFS pointer, not the content', hint));
  }
  if (saved.length > ANNOUNCE_ABOVE) announce(`Reading ${path}`);
  const hasReturns = saved.includes('\r');
  // One character for one, so that offsets still fit the saved text.
  const text = hasReturns ? saved.replace(/\r(?!\n)/g, '\n') : saved;
  const parsed = parseByFormat(path, text);
  const [error] = parsed.errors;
  if (parsed.value === undefined && error) return unreadable(rootCause(text, error));
  const declaresVersion = (own(parsed.value, 'openapi') ?? own(parsed.value, 'swagger')) !== undefined;
  const lookAlike = declaresVersion ? undefined : lookAlikeAtVersion(text);
  if (lookAlike) return unreadable(lookAlike);
  return hasReturns ? { ...parsed, isCommonYaml: false } : parsed;
}
