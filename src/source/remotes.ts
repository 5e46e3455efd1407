import type { SourceFile } from './file.js';

/** What a revision has for the documents at URLs. Nothing is fetched through it. */
export interface Remotes {
  /** The URL that the relative refs of a file start from. Undefined for a file of the team's own. */
  baseOf(file: SourceFile): string | undefined;
  /** The document at a URL that `from` refers to. `reached` gains each path that the answer depends on. */
  open(url: string, from: SourceFile, reached: Set<string>): SourceFile | undefined;
}
