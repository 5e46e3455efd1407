import { printable } from '../report/escape.js';

const ERASE_LINE = '\r\u001b[K';

/** One line at the foot of a terminal that says what is being done. Whoever prints must clear it first. */
export class StatusLine {
  private isShown = false;

  constructor(private readonly stream: { readonly columns?: number; write(text: string): unknown }) {}

  show(step: string): void {
    // A line that wraps could not be erased, and a character may be two columns wide.
    const room = (this.stream.columns || 80) - 4;
    const text = printable(step).replaceAll('\n', ' ');
    this.stream.write(`${ERASE_LINE}${text.slice(0, /^[ -~]*$/.test(text) ? room : room / 2)}...`);
    this.isShown = true;
  }

  clear(): void {
    if (this.isShown) this.stream.write(ERASE_LINE);
    this.isShown = false;
  }
}
