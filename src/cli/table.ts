import { clip } from '../base/phrase.js';
import { printable } from '../report/escape.js';

const MAX_CELL = 70;

/** Rows as columns that line up. The last column is never cut. */
export function table(rows: readonly (readonly unknown[])[]): string {
  const cells = rows.map((row) =>
    row.map((value, index) =>
      clip(printable([value ?? ''].flat().join(', ')), index === row.length - 1 ? Infinity : MAX_CELL),
    ),
  );
  const widths = (cells[0] ?? []).map((_, index) =>
    cells.reduce((most, row) => Math.max(most, row[index]?.length ?? 0), 0),
  );
  const lines = cells.map((row) => row.map((cell, index) => cell.padEnd(widths[index] ?? 0)).join('  '));
  return lines.map((line) => `${line.trimEnd()}\n`).join('');
}
