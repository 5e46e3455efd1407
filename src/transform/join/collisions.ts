import type { Severity } from '../../finding.js';
import { type Node, lineOf } from '../../source/node.js';
import type { Note } from '../../source/note.js';

export const placeWords = (node: Node): string => `${node.file.path}:${lineOf(node)}`;

/** A note at one of two places that collide. */
export function collisionNote(severity: Severity, node: Node, other: Node, message: string, hint?: string): Note {
  return { rule: 'join', severity, node, also: other, message, hint };
}
