import { renameMember } from '../../source/edit/editable.js';
import { repair } from './repairs.js';
import type { ConversionStep } from './step.js';

/** 3.2 only adds to 3.1, but it asks more of a discriminator. */
export function from31to32(step: ConversionStep): void {
  renameMember(step.document, 'openapi', 'openapi', '3.2.0');
  if (step.spec.all('Discriminator').length > 0) repair(step, ['discriminator']);
}
