import { compilePattern } from '../base/pattern.js';
import { show } from '../base/phrase.js';
import { isBetweenSlashes, lacksLowerBound, remedyInAnyDialect } from '../schema/keywords/patterns.js';
import { type Node, child } from '../source/node.js';
import { type Reporter, type Rule, oas, onValueKeywords } from './rule.js';

function reportRefused(pattern: string, node: Node, mark: Reporter['atKey']): void {
  const message = `the pattern ${show(pattern)} does not compile`;
  const remedy = remedyInAnyDialect(pattern);
  if (remedy !== undefined) return mark(node, message, remedy);
  const hint =
    "it is in another language's syntax, such as inline flags, possessive repeats or atomic groups, which tools written in JavaScript refuse: rewrite it in ECMA-262";
  mark(node, message, hint, { severity: 'warning' });
}

function checkPattern(pattern: string, node: Node, mark: Reporter['atKey']): void {
  const subject = `the pattern ${show(pattern)}`;
  if (isBetweenSlashes(pattern)) {
    const hint = 'remove the slashes around it, and any flags: a pattern has no delimiters';
    return mark(node, `${subject} is wrapped in slashes, which are matched as text`, hint, {
      severity: 'warning',
    });
  }
  // Newer versions of Node compile a group with flags, such as `(?i:a)`, and the verdict must not depend on that.
  if (!compilePattern(pattern) || /(?<!\\)\(\?[a-z-]+:/.test(pattern)) return reportRefused(pattern, node, mark);
  if (!lacksLowerBound(pattern)) return;
  const message = `${subject} has a repeat without a lower bound, which ECMA-262 matches as text`;
  mark(node, message, "write '{0,' for '{,'", { severity: 'warning' });
}

export const validPattern: Rule = {
  id: 'valid-pattern',
  severity: 'error',
  summary:
    'Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression. One that is sound in Java, .NET or Python is a warning, and so is one between slashes.',
  link: oas('schema-object'),
  bad: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z+$' }`,
  good: `
components:
  schemas:
    Code: { type: string, pattern: '^[A-Z]+$' }`,
  keywords: ['pattern', 'patternProperties'],
  visit: onValueKeywords((node, report, spec) => {
    const { pattern } = node.value;
    if (typeof pattern === 'string') checkPattern(pattern, child(node, 'pattern'), report.atValue);
    for (const [key, at] of spec.members(child(node, 'patternProperties'))) checkPattern(key, at, report.atKey);
  }),
};
