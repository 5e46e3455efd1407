import entry from './builder.cjs';

export const { GuardError, SpecBuilder } = entry;
