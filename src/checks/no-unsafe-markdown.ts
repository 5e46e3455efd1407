import { quote } from '../base/phrase.js';
import { child } from '../source/node.js';
import { type Rule, oas } from './rule.js';

export const noUnsafeMarkdown: Rule = {
  id: 'no-unsafe-markdown',
  severity: 'warning',
  presets: ['strict'],
  summary: 'No title or description holds a `<script>` tag or `eval(`, which a documentation page might run.',
  link: oas('rich-text-formatting'),
  bad: `
info: { title: Pets, version: '1', description: '<script>alert(1)</script>' }`,
  good: `
info: { title: Pets, version: '1', description: Adopt a pet }`,
  check(spec, report) {
    for (const node of [...spec.walked.objects.values()].flat()) {
      for (const field of ['title', 'description']) {
        const text = node.value[field];
        const found = typeof text === 'string' ? /<script|\beval\(/i.exec(text)?.[0] : undefined;
        if (found) report.atValue(child(node, field), `the ${field} holds ${quote(found)}`, 'remove it');
      }
    }
  },
};
