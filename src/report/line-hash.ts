import { lazy } from '../base/collections.js';

/** How many characters from the start of a line are hashed. Spaces and tabs do not count. */
const WINDOW = 100;
const END_OF_FILE = '\uffff';

function hashOf(window: string): string {
  let hash = 0n;
  for (let at = 0; at < WINDOW; at++) hash = BigInt.asUintN(64, hash * 37n + BigInt(window.charCodeAt(at) || 0));
  return hash.toString(16);
}

/** For each line, the characters that are hashed, and how many lines up to and with it have the same. */
function windowsOf(text: string): { window: string; occurrence: number }[] {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
  const seen = new Map<string, number>();
  let start = 0;
  return dense.split('\n').map((line) => {
    const window = dense.slice(start, start + WINDOW);
    const occurrence = (seen.get(window) ?? 0) + 1;
    seen.set(window, occurrence);
    start += line.length + 1;
    return { window, occurrence };
  });
}

/**
 * Gives the `primaryLocationLineHash` of a line, by which GitHub follows an alert from one commit to the next. Its
 * `upload-sarif` action works the same value out, and warns if ours differs.
 */
export function lineHasher(text: string): (line: number) => string | undefined {
  const windows = lazy(() => windowsOf(text));
  return (line) => {
    const found = windows()[line - 1];
    return found && `${hashOf(found.window)}:${found.occurrence}`;
  };
}
