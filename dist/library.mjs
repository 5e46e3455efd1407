import face from './library.cjs';

export const { GuardError, check, diff, fix } = face;
