import face from './testing.cjs';

export const { loadRuleset } = face;
