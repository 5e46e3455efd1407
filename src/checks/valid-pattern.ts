import { compilePattern } from '../base/pattern.js';
import { show } from '../base/phrase.js';
import { isBetweenSlashes, isSoundElsewhere } from '../schema/patterns.js';
import { type Node, child } from '../source/node.js';
import { type Reporter, type Rule, oas, onValueKeywords } from './rule.js';

function checkPattern(pattern: string, node: Node, mark: Reporter['atKey']): void {
  const subject = `the pattern ${show(pattern)}`;
  if (isBetweenSlashes(pattern)) {
    const hint = 'remove the slashes around it, and any flags: a pattern has no delimiters';
    return mark(node, `${subject} is wrapped in slashes, which are matched as text, so nothing fits it`, hint, {
      severity: 'warning',
    });
  }
  // Newer versions of Node compile a group with flags, such as `(?i:a)`, and the verdict must not depend on that.
  if (compilePattern(pattern) && !/(?<!\\)\(\?[a-z-]+:/.test(pattern)) return;
  if (!isSoundElsewhere(pattern))
    return mark(
      node,
      `${subject} does not compile`,
      'close each bracket, and put a backslash before one that is meant as text',
    );
  const hint =
    "it is in another language's syntax, such as inline flags, possessive repeats or atomic groups, which tools written in JavaScript refuse: rewrite it in ECMA-262";
  mark(node, `${subject} does not compile`, hint, { severity: 'warning' });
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
  visit: onValueKeywords((node, report, spec) => {
    const { pattern, patternProperties } = node.value;
    if (typeof pattern === 'string') checkPattern(pattern, child(node, 'pattern'), report.atValue);
    if (patternProperties === undefined) return;
    for (const [key, at] of spec.members(child(node, 'patternProperties'))) checkPattern(key, at, report.atKey);
  }),
};
