import entry from './library.cjs';

export const { GuardError, check, diff, fix } = entry;
