import entry from './testing.cjs';

export const { loadRuleset } = entry;
