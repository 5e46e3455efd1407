import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { diff } from '../../src/library/index.js';
import { PROJECT, read } from '../support/disk.js';

const LEVELS = {
  error: ({ error }) => error > 0,
  warning: ({ error, warning }) => error === 0 && warning > 0,
  break: ({ error, warning }) => error + warning > 0,
  pass: ({ error }) => error === 0,
  none: ({ error, warning }) => error + warning === 0,
};

// The expected answers are model-labelled. `atMost` bounds the findings, and `names` is a word that one of them has.
test.each(readdirSync(join(PROJECT, '__tests__/diff/pairs')))('%s', async (name) => {
  const { level, atMost = Infinity, names } = JSON.parse(read('__tests__/diff/pairs', name, 'expected.json'));
  const { counts, findings } = await diff('old.yaml', 'new.yaml', { cwd: join(PROJECT, '__tests__/diff/pairs', name) });
  const messages = findings.map(({ severity, message }) => `${severity}: ${message}`);
  expect({ messages, holds: LEVELS[level](counts) }).toEqual({ messages, holds: true });
  expect(findings.length).toBeLessThanOrEqual(atMost);
  if (names) expect(messages.join()).toContain(names);
});
