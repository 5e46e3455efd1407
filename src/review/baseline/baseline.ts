import type { Files } from '../../source/files.js';
import type { Root } from '../lint.js';
import type { History } from './history.js';

/** The contract that the clients of one spec hold. */
export interface Baseline {
  /** The tag, the revision, the path or the URL. */
  readonly name: string;
  /** Undefined if the baseline lacks the spec, which is then new. */
  readonly root: Root | undefined;
  /** A revision cannot hold a generated spec. A folder is taken for a build of the base, and the rest as published. */
  readonly kind: 'revision' | 'folder' | 'published';
}

export interface Baselines {
  /** A spec that is not in it is held to its base. */
  readonly byRoot: ReadonlyMap<Root, Baseline>;
  /** The specs of a folder that the build no longer generates. */
  readonly vanished: readonly Root[];
  /** The files of the baselines that the change edits, each as the rest of a sentence. */
  readonly edits: readonly string[];
  readonly notes: readonly string[];
}

export const NO_BASELINES: Baselines = { byRoot: new Map(), vanished: [], edits: [], notes: [] };

/** Where baselines are read from. */
export interface BaselineSources {
  /** Undefined outside a git repository. */
  readonly history: History | undefined;
  /** The files on disk around a path, which may be outside the repository. */
  readonly diskAround: (path: string) => Files;
}

/** A spec that may have a baseline. */
export interface Candidate {
  readonly root: Root;
  /** What git's base has for it. */
  readonly former: Root | undefined;
}
