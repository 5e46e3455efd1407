import { compilePattern } from '../base/deadline.js';
import { show } from '../base/phrase.js';
import { child } from '../source/node.js';
import { type Rule, oas, onValueKeywords } from './rule.js';

function reasonAgainst(pattern: string): string {
  if (/\(\?[a-z]+\)|\(\?P<|[*+?}]\+|\(\?>/.test(pattern))
    return "this is another language's syntax: ECMA-262 has no inline flags, possessive repeats or atomic groups";
  return 'close each bracket, and put a backslash before one that is meant as text';
}

export const validPattern: Rule = {
  id: 'valid-pattern',
  severity: 'error',
  summary: 'Each `pattern`, and each key of `patternProperties`, compiles as an ECMA-262 regular expression.',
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
    const message = (text: string): string => `the pattern ${show(text)} does not compile`;
    if (typeof pattern === 'string' && !compilePattern(pattern))
      report.atValue(child(node, 'pattern'), message(pattern), reasonAgainst(pattern));
    if (patternProperties === undefined) return;
    for (const [key, at] of spec.members(child(node, 'patternProperties'))) {
      if (!compilePattern(key)) report.atKey(at, message(key), reasonAgainst(key));
    }
  }),
};
