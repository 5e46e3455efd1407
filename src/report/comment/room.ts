import { count } from '../../base/phrase.js';
import type { Block } from '../changes/outline-markdown.js';

/** A part of the comment: a list that may have to be cut, and what stands around it. */
export interface Section {
  readonly blocks: readonly Block[];
  /** What one of the things in it is called. */
  readonly noun: string;
  readonly wrap: (list: string) => string;
  /** When not all fits, the room is shared out by this. */
  readonly weight: number;
  readonly separator?: string;
}

/** Room for the line that says what a section leaves out. */
const NOTICE_SIZE = 250;

const sizeOf = (text: string): number => Buffer.byteLength(text) + 2;
const totalOf = (numbers: readonly number[]): number => numbers.reduce((sum, one) => sum + one, 0);

/** The bytes that each section may take. What a small section does not need goes to the others. */
function shareOut(sections: readonly Section[], room: number): Map<Section, number> {
  const needs = new Map(sections.map((section) => [section, totalOf(section.blocks.map(({ text }) => sizeOf(text)))]));
  const needPerWeight = (section: Section): number => (needs.get(section) ?? 0) / section.weight;
  const shares = new Map<Section, number>();
  let [roomLeft, weightLeft] = [room, totalOf(sections.map(({ weight }) => weight))];
  for (const section of sections.toSorted((a, b) => needPerWeight(a) - needPerWeight(b))) {
    const share = Math.min(needs.get(section) ?? 0, (roomLeft * section.weight) / weightLeft);
    shares.set(section, share);
    roomLeft -= share;
    weightLeft -= section.weight;
  }
  return shares;
}

function cut({ blocks, noun, separator = '\n' }: Section, share: number, fullList: string): string {
  let used = 0;
  const firstLeftOut = blocks.findIndex(({ text }) => {
    used += sizeOf(text);
    return used > share;
  });
  const kept = firstLeftOut < 0 ? blocks : blocks.slice(0, firstLeftOut);
  const list = kept
    .map(({ text }) => text)
    .join(separator)
    .trimStart();
  if (firstLeftOut < 0) return list;
  const rest = totalOf(blocks.slice(firstLeftOut).map(({ amount }) => amount));
  return `${list}\n\n**${count(rest, `more ${noun}`)} left out here.** The full list is in ${fullList}.`.trimStart();
}

/** The sections that hold anything, in at most `limit` bytes. Each counts what it leaves out. */
export function fitted(all: readonly Section[], limit: number, fullList: string): string[] {
  const sections = all.filter(({ blocks }) => blocks.length > 0);
  const frames = totalOf(sections.map(({ wrap }) => sizeOf(wrap('')) + NOTICE_SIZE + sizeOf(fullList)));
  const shares = shareOut(sections, Math.max(0, limit - frames));
  return sections.map((section) => section.wrap(cut(section, shares.get(section) ?? 0, fullList)));
}
