import entry from './generate.cjs';

export const { GuardError, generate } = entry;
