import { GuardError } from '../errors.js';

/** As `engines` in package.json says. */
const [MAJOR, MINOR] = [20, 12];

/** An older Node lacks functions that a check calls, and would stop with a message that blames the file. */
export function requireSupportedNode(): void {
  const { node } = process.versions;
  const [major = 0, minor = 0] = node.split('.').map(Number);
  if (major > MAJOR || (major === MAJOR && minor >= MINOR)) return;
  throw new GuardError(`Node ${MAJOR}.${MINOR} or later is needed, and this is Node ${node}. Install a newer one`);
}
