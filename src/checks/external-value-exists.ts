import { quote } from '../base/phrase.js';
import { URL_REFERENCE } from '../openapi/grammar/formats.js';
import { percentDecode } from '../openapi/resolver.js';
import { OAS3 } from '../openapi/version.js';
import { EMPTY_TREE } from '../source/fs/memory-tree.js';
import { child, holdsString } from '../source/node.js';
import { own } from '../source/value.js';
import { type Rule, oas } from './rule.js';

/** A reference with a scheme, or from the top of a host, names no file of the repository. */
const NOT_RELATIVE = /^([a-z][a-z\d+.-]*:|\/)/i;

export const externalValueExists: Rule = {
  id: 'external-value-exists',
  severity: 'warning',
  versions: OAS3,
  summary: "An example's relative `externalValue` leads to a file.",
  link: oas('example-object'),
  bad: `
components:
  examples:
    Cat: { externalValue: samples/no-such-cat.json }`,
  good: `
components:
  examples:
    Cat: { externalValue: 'https://pets.test/samples/cat.json' }`,
  visit: {
    Example(node, report, { files }) {
      const at = child(node, 'externalValue');
      if (!holdsString(at) || NOT_RELATIVE.test(at.value) || !URL_REFERENCE.test(at.value)) return;
      // A spec in memory has no files beside it, and `$self` moves the base away from the file's folder.
      if (files.tree === EMPTY_TREE || own(node.file.value, '$self') !== undefined) return;
      const address = percentDecode(at.value.replace(/[?#].*/s, ''));
      if (address === '') return;
      const path = files.resolve(node.file, address);
      const content = files.tree.read(path);
      if (content !== 'missing' && content !== 'directory') return;
      report.atValue(
        at,
        `the example's 'externalValue' ${quote(at.value)} leads to no file`,
        `it is resolved from the folder of the file that holds it: add ${quote(path)}, or correct the value`,
      );
    },
  },
};
