import type { Root } from '../review/lint.js';

/** A row in a command's table of flags. Parsing, `--help` and docs/commands.md all come from that table. */
export interface Flag {
  /** What help calls the value, such as FILE. A flag without one is a switch. */
  readonly value?: string;
  readonly repeats?: true;
  /** A few words, which fit on a line of `--help`. */
  readonly help: string;
  /** Sentences in Markdown that only the reference page has room for. */
  readonly more?: string;
}

/** The flags by their names, without the dashes. */
export type FlagTable = Readonly<Record<string, Flag>>;

type ValueOf<F> = F extends { repeats: true } ? string[] : F extends { value: string } ? string : boolean;

/** What was typed for the flags of a table. */
export type FlagValues<Table> = { readonly [Name in keyof Table]?: ValueOf<Table[Name]> };

/** All that a command knows of the process. */
export interface Terminal {
  readonly cwd: string;
  readonly colour: boolean;
  /** The specs that were typed as URLs, by the names that the operands have for them. */
  readonly fetched?: ReadonlyMap<string, Root>;
  out(text: string): void;
  err(text: string): void;
  /** From now on, shows each step of the work. It is absent unless standard error is a terminal. */
  showProgress?(): void;
}

export interface Command<Table extends FlagTable = FlagTable> {
  /** Each way to call it, as typed after its name. */
  readonly usage: readonly string[];
  readonly details?: string;
  readonly flags: Table;
  /** As typed after its name. A test runs it. */
  readonly example: string;
  /** The page in docs/ that says more, without its ending. */
  readonly doc: string;
  /** It serves or prompts until it is stopped, so it has no progress to show. */
  readonly keepsRunning?: boolean;
  /** Resolves to the exit status. */
  run(operands: string[], flags: FlagValues<Table>, terminal: Terminal): Promise<number>;
}

/** Gives `run` the types of the flags in the command's table. */
export function defineCommand<const Table extends FlagTable>(command: Command<Table>): Command {
  return command as unknown as Command;
}
