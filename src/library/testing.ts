import { suggest } from '../base/near-miss.js';
import { quote, series } from '../base/phrase.js';
import { Policy } from '../config/policy.js';
import { GuardError } from '../errors.js';
import type { Severity } from '../finding.js';
import { versionKey } from '../openapi/version.js';
import { withHint } from '../report/summary.js';
import { conclude } from '../review/conclude.js';
import { type Root, lint } from '../review/lint.js';
import { codeIn, localRevisions, typedPath } from '../review/revisions/revisions.js';
import { loadTeamRules } from '../ruleset/team-rules.js';
import { add, applyEdits } from '../source/edit/edit.js';
import { SourceFile } from '../source/file.js';
import { rootOf } from '../source/node.js';
import { isObject } from '../source/value.js';

/** The parts of a finding that a test of a rule asserts on. */
export interface RuleFinding {
  readonly rule: string;
  readonly severity: Severity;
  readonly message: string;
  readonly pointer: string;
  readonly line: number;
}

export interface RuleTester {
  /** Checks YAML or JSON text, or an object. A document without an `openapi` key is taken as 3.1. */
  check(document: string | object): Promise<RuleFinding[]>;
  /** Checks a root spec on disk, with the files that it refers to. */
  checkFile(path: string): Promise<(RuleFinding & { readonly file: string })[]>;
}

export interface RulesetTester {
  /** The ids of the rules that the ruleset defines. */
  readonly ids: readonly string[];
  /** One rule, switched on even if the ruleset leaves it off. */
  rule(id: string): RuleTester;
}

export interface TesterOptions {
  /** What paths are relative to. The default is the process's working directory. */
  readonly cwd?: string;
  /** Run the ruleset's JavaScript: its functions, or the ruleset itself. */
  readonly allowFunctions?: boolean;
}

function inlineFile(document: string | object): SourceFile {
  const text = typeof document === 'string' ? document : JSON.stringify(document, undefined, 2);
  const file = SourceFile.fromText('document.yaml', text);
  if (!isObject(file.value) || versionKey(file.value)) return file;
  // At the end, so that the lines keep their numbers.
  return file.withText(applyEdits(file.text, add(rootOf(file), { openapi: '3.1.0' }) ?? []));
}

/** Loads a Spectral-format ruleset for testing. Throws a `GuardError` with the file and line if it is faulty. */
export function loadRuleset(
  path: string,
  { cwd = process.cwd(), allowFunctions = false }: TesterOptions = {},
): RulesetTester {
  const { head, filesFor } = localRevisions({ cwd });
  const rulesetPath = typedPath(head.tree.directory, path);
  const files = filesFor(rulesetPath);
  const team = loadTeamRules(rulesetPath, { files, code: allowFunctions ? codeIn(files) : undefined });
  const ids = team.rules.map(({ id }) => id);

  const rule = (id: string): RuleTester => {
    if (!ids.includes(id))
      throw new GuardError(
        `${quote(path)} defines no rule ${quote(id)}; ${suggest(id, ids, `it has ${series(ids.map(quote), 'and')}`)}`,
      );
    const policy = Policy.only(id, team);
    const run = async (root: Root): Promise<(RuleFinding & { file: string })[]> => {
      team.prepare((one) => one.id === id);
      const result = await lint(root, policy);
      const { findings } = conclude({ policy, reported: [{ result, findings: result.findings }], notes: [] }).report;
      // A test must not pass because its document could not be read.
      const unread = findings.find((finding) => finding.rule !== id);
      if (unread) throw new GuardError(`${unread.file}:${unread.line}: ${withHint(unread, '; ')}`);
      return findings.map(({ severity, message, pointer, line, file }) => ({
        rule: id,
        severity,
        message,
        pointer,
        line,
        file,
      }));
    };
    return {
      async check(document) {
        const file = inlineFile(document);
        return (await run({ files: head.with([file]), file })).map(({ severity, message, pointer, line }) => ({
          rule: id,
          severity,
          message,
          pointer,
          line,
        }));
      },
      async checkFile(spec) {
        const specPath = typedPath(head.tree.directory, spec);
        return run({ files: filesFor(specPath), file: filesFor(specPath).require(specPath, 'spec') });
      },
    };
  };
  return { ids, rule };
}
