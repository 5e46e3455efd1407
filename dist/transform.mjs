import entry from './transform.cjs';

export const { GuardError, applyOverlay, bundle, convert, join, validateOverlay } = entry;
