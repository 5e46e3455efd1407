import { quote } from '../base/phrase.js';
import { typeIn } from '../openapi/grammar/index.js';
import type { Spec } from '../openapi/spec.js';
import { nameOf } from '../openapi/version.js';
import { type Edit, columnOf, inline, written } from '../source/edit/edit.js';
import { type Node, child } from '../source/node.js';
import { own } from '../source/value.js';
import { misplacedProperty } from './causes/misplaced-property.js';
import { type Cause, type Rule, because, fixOf, oas } from './rule.js';

function wrapInAllOf(holder: Node): Edit[] | undefined {
  const { file, entry, parent } = written(child(holder, '$ref')) ?? {};
  if (!file || !entry || !parent || own(holder.value, 'allOf') !== undefined) return undefined;
  const ref = file.text.slice(entry.keyStart, entry.end);
  const indent = ' '.repeat(columnOf(file, entry.keyStart) + 2);
  const text = parent.flow ? `${inline('allOf', file)}: [{ ${ref} }]` : `allOf:${file.newline}${indent}- ${ref}`;
  return [{ file, start: entry.keyStart, end: entry.end, text }];
}

function inSchema(spec: Spec, holder: Node, key: string): Cause {
  return (
    misplacedProperty(spec, holder, key) ?? {
      hint: "to make it count, put the ref in an 'allOf' beside it",
      fix: fixOf("wrap the ref in 'allOf'", 'unsafe', wrapInAllOf(holder), true),
    }
  );
}

export const noRefSiblings: Rule = {
  id: 'no-$ref-siblings',
  severity: 'warning',
  versions: ['2.0', '3.0'],
  summary: 'No key stands beside a `$ref`, where tools ignore it. A path item may have such keys.',
  link: oas('reference-object', '3.0.4'),
  fixes: 'safe and unsafe',
  bad: `
components:
  schemas:
    Id: { type: string }
    PetId:
      $ref: '#/components/schemas/Id'
      maxLength: 8`,
  good: `
components:
  schemas:
    Id: { type: string }
    PetId:
      allOf:
        - $ref: '#/components/schemas/Id'
      maxLength: 8`,
  check(spec, report) {
    for (const { node, shape } of spec.walked.siblings) {
      const holder = typeIn(shape) === 'Schema' ? node.parent : undefined;
      const cause = (): Cause =>
        holder ? inSchema(spec, holder, String(node.key)) : { hint: "move it into the ref's target, or remove it" };
      report.atKey(
        node,
        `${quote(node.key)} is beside a '$ref', where ${nameOf(spec.version)} ignores it`,
        ...because(cause),
      );
    }
  },
};
