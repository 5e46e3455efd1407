import entry from './library.cjs';

export const { GuardError, changelog, check, diff, fix, parse } = entry;
