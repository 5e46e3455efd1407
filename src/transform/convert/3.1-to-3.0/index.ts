import { quote } from '../../../base/phrase.js';
import { type Editable, fresh, isEditable, renameMember, setMember } from '../../../source/edit/editable.js';
import { inlineRefs } from '../inline.js';
import { repair } from '../repairs.js';
import { dropScheme, dropScopes, namesOfScheme } from '../security.js';
import type { Loss, ConversionStep } from '../step.js';
import { hoistDefinitions } from './identifiers.js';
import { convertSchemas } from './schemas.js';

export { simplifyRefs } from './identifiers.js';

const LOSSES: Readonly<Record<string, Loss>> = {
  webhooks: ['error', 'they are no longer described', 'breaking-operation-removed'],
};

function convertSecurity(step: ConversionStep): void {
  const withRoles: string[] = [];
  step.each('SecurityScheme', (scheme) => {
    if (scheme.type === 'mutualTLS') dropScheme(step, scheme, 'mutual TLS');
    else if (scheme.type === 'apiKey' || scheme.type === 'http') withRoles.push(...namesOfScheme(step, scheme));
  });
  dropScopes(step, withRoles, 'roles outside OAuth');
}

function requireResponses(step: ConversionStep, operation: Editable): void {
  if (operation.responses !== undefined) return;
  step.info(
    operation,
    undefined,
    `${step.target} needs 'responses', so this operation got a 'default' one that says nothing`,
  );
  setMember(operation, 'responses', fresh({ default: { description: 'Not described' } }));
}

/** 3.0 ignores a style in a multipart body. Swagger 2.0 has one again. */
function noteStyles(step: ConversionStep): void {
  step.each('Encoding', (encoding, { parent }) => {
    const key = ['style', 'explode'].find((one) => encoding[one] !== undefined);
    if (key && step.versions.to === '3.0' && String(parent?.parent?.key).startsWith('multipart/'))
      step.warn(
        encoding,
        key,
        `OpenAPI 3.0 ignores ${quote(key)} in a multipart body, so each item is a part of its own`,
      );
  });
}

function inlinePathItems(step: ConversionStep): void {
  const { components } = step.document;
  if (!isEditable(components) || components.pathItems === undefined) return;
  inlineRefs(step, 'PathItem', ({ parent }) => parent?.value === components.pathItems);
  step.keepAsExtension(components, 'pathItems');
}

export function from31to30(step: ConversionStep): void {
  const { document } = step;
  step.demoteMissingFields(['Root', 'Info', 'License'], LOSSES);
  hoistDefinitions(step);
  convertSchemas(step);
  convertSecurity(step);
  noteStyles(step);
  step.each('Operation', (operation) => requireResponses(step, operation));
  if (document.paths === undefined) setMember(document, 'paths', fresh({}));
  inlinePathItems(step);
  renameMember(document, 'openapi', 'openapi', '3.0.3');
  step.followMoves();
  repair(step, ['default', 'required']);
}
