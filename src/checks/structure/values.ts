import { repeats } from '../../base/collections.js';
import { describe, oneOf, quote, show } from '../../base/phrase.js';
import { describeShape } from '../../openapi/grammar/index.js';
import type { Shape } from '../../openapi/grammar/shape.js';
import type { Spec } from '../../openapi/spec.js';
import { inOlderDialect } from '../../schema/draft.js';
import { type Node, children, describeValue } from '../../source/node.js';
import { isList, isObject } from '../../source/value.js';
import { wrongChoice, wrongType } from '../causes/wrong-value.js';
import { type Reporter, because, dropRepeat } from '../rule.js';

/** What a message calls a node. An index would change the finding when the list is reordered. */
function nameFor(node: Node): string {
  if (!node.parent) return 'the file';
  return typeof node.key === 'number' ? `an item of ${nameFor(node.parent)}` : quote(node.key);
}

function reportInvalidValue(spec: Spec, node: Node, shape: Shape, report: Reporter): void {
  const { value } = node;
  const name = nameFor(node);
  if (shape.size === 'some' && isList(value)) {
    // The draft of JSON Schema under OpenAPI 3.0 only recommends that an enum has a value.
    const severity = node.key === 'enum' && spec.version === '3.0' ? 'warning' : undefined;
    report.atValue(node, `${name} must not be empty`, 'add an item, or remove it', { severity });
  } else if (shape.size === 'one' && isObject(value)) {
    report.atKey(
      node,
      `${name} must have exactly one entry; found ${Object.keys(value).length}`,
      'keep one media type',
    );
  } else if (typeof value === 'string' && shape.values) {
    const { values } = shape;
    report.atValue(
      node,
      `${name} must be ${oneOf(values)}; found ${show(value)}`,
      ...because(() => wrongChoice(node, values)),
    );
  } else if (typeof value === 'string' && shape.format) {
    const { expected, remedy } = shape.format.breachIn?.(value) ?? { ...shape.format, remedy: 'correct the value' };
    report.atValue(node, `${name} must be ${expected}; found ${show(value)}`, remedy, {
      severity: shape.format.lenient ? 'warning' : undefined,
    });
  } else {
    const expected = `${name} must be ${describeShape(spec.grammar, shape)}`;
    // How a number is spelt must not make an old finding new.
    const identity = `${expected}; found ${describe(value)}`;
    // A block's first line is that of its first entry, which would point at the wrong thing.
    const mark = isObject(value) && shape.kind !== 'list' ? report.atKey : report.atValue;
    mark(
      node,
      `${expected}; found ${describeValue(node)}`,
      ...because(() => wrongType(spec, node, shape), { identity }),
    );
  }
}

/** Values of the wrong type, size or form. */
export function checkValues(spec: Spec, report: Reporter): void {
  for (const { node, shape } of spec.walked.invalidValues) {
    const olderForm = /^(items|exclusiveM..imum|\$id)$/.test(String(node.key)) && inOlderDialect(spec, node);
    if (!olderForm) reportInvalidValue(spec, node, shape, report);
  }
  for (const list of spec.walked.sets) {
    if (new Set(list.value).size === list.value.length) continue;
    for (const [item] of repeats(children(list), ({ value }) => value)) {
      report.atValue(
        item,
        `${nameFor(list)} must not repeat a value; ${show(item.value)} appears twice`,
        'remove the repeat',
        {
          fix: () => dropRepeat(item),
        },
      );
    }
  }
}
