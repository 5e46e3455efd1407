import type { Spec } from '../openapi/spec.js';
import type { SourceFile } from '../source/file.js';
import { descend, rootOf } from '../source/node.js';
import { misplacedProperty } from './causes/misplaced-property.js';
import { type Reporter, type Rule, because, oas } from './rule.js';

export function reportParseErrors(file: SourceFile, report: Reporter, spec?: Spec): void {
  for (const { message, hint, start, end, path = [], isDuplicateKey } of file.errors) {
    const { node } = descend(rootOf(file), path);
    const holder = node.parent;
    const inSchema =
      isDuplicateKey && spec && holder && (spec.is(holder, 'Schema') || holder.parent?.key === 'properties');
    const cause = () => (inSchema ? misplacedProperty(spec, holder, String(node.key)) : undefined) ?? { hint };
    report.atKey(node, message, ...because(cause, { range: { start, end }, blocking: file.value === undefined }));
  }
}

export const syntax: Rule = {
  id: 'syntax',
  severity: 'error',
  summary: 'Each file is well-formed YAML or JSON, without conflict markers or duplicate keys.',
  link: oas('format'),
  bad: `
tags:
  - name: pets
    name: shops`,
  good: `
tags:
  - name: pets
  - name: shops`,
  check(spec, report) {
    for (const file of spec.resolver.parsed) reportParseErrors(file, report, spec);
  },
};
