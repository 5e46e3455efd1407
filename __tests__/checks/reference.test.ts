import { CHECKS } from '../../src/checks/index.js';
import { doc, findingsOf, fixed } from '../support/memory.js';

describe.each(CHECKS.map((rule) => [rule.id, rule]))('the examples of %s', (id, rule) => {
  const version = rule.versions?.includes('3.0') === false ? rule.versions[0] : '3.0';
  const values = { rules: { [id]: 'error' } };
  const rulesFor = async (text) => [...new Set((await findingsOf(text, values)).map((finding) => finding.rule))];

  test('the bad one breaks this rule alone, with a remedy', async () => {
    expect(await rulesFor(doc(rule.bad, version))).toEqual([id]);
    for (const { hint } of await findingsOf(doc(rule.bad, version), values)) expect(hint).toMatch(/\w/);
  });

  test('the good one breaks none', async () => expect(await rulesFor(doc(rule.good, version))).toEqual([]));

  test('the bad one is mended exactly if the rule is marked as fixable', async () => {
    const bad = doc(rule.bad, version);
    expect((await fixed(bad, true, values)) !== bad).toBe(rule.fixes !== undefined);
  });
});
