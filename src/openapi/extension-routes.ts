import { type Shape, type TypeName, map, object } from './grammar/shape.js';

// Two extensions hold operations that clients rely on. To the rules they are extensions like any other, since any content
// is legal there. The comparison of contracts reads them as what they stand for.

/** The webhooks of a document before OpenAPI 3.1, as Redoc reads them. */
export const WEBHOOKS_EXTENSION = 'x-webhooks';
/** The operation of Amazon's API Gateway that answers each method which its path item does not list. */
export const ANY_METHOD_EXTENSION = 'x-amazon-apigateway-any-method';

/** The shapes of such extensions, by the type of the object that has them and by their key. */
export type ExtensionShapes = ReadonlyMap<TypeName, ReadonlyMap<string, Shape>>;

export const EXTENSION_ROUTES: ExtensionShapes = new Map([
  ['Root', new Map([[WEBHOOKS_EXTENSION, map(object('PathItem'))]])],
  ['PathItem', new Map([[ANY_METHOD_EXTENSION, object('Operation')]])],
]);
