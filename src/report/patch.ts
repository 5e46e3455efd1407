import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import type { SourceFile } from '../source/file.js';
import { printable } from './escape.js';

/** The change from a file to a new text, as a patch that `git apply` takes. */
export function unifiedDiff(file: SourceFile, text: string): string {
  const mark = file.encoding.name === 'utf-8' && file.encoding.bom ? '\uFEFF' : '';
  const path = printable(file.path);
  return createTwoFilesPatch(`a/${path}`, `b/${path}`, mark + file.text, mark + text, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}

/** A patch that is safe to show. Line ends and tabs stay, so that it still applies. */
export function printablePatch(patch: string): string {
  return patch.replace(/[^\t\r\n]+|\r(?!\n)/g, printable);
}
