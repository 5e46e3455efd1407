import { isObject } from '../source/value.js';

export const VERSIONS = ['2.0', '3.0', '3.1', '3.2'] as const;
export type Version = (typeof VERSIONS)[number];

export const OAS3: readonly Version[] = ['3.0', '3.1', '3.2'];

/** From 3.1 on, a schema is plain JSON Schema 2020-12, in which `$ref` is one keyword among others. */
export function isModern(version: Version): boolean {
  return version === '3.1' || version === '3.2';
}

export function nameOf(version: Version): string {
  return version === '2.0' ? 'Swagger 2.0' : `OpenAPI ${version}`;
}

export function versionKey(document: unknown): 'openapi' | 'swagger' | undefined {
  if (!isObject(document)) return undefined;
  if (document.openapi !== undefined) return 'openapi';
  return document.swagger !== undefined ? 'swagger' : undefined;
}

/** The version as the document gives it. An unquoted `2.0` has lost its zero to YAML. */
export function declaredVersion(document: unknown): string | undefined {
  const key = versionKey(document);
  const value = key && isObject(document) ? document[key] : undefined;
  if (typeof value === 'number') return Number.isInteger(value) ? value.toFixed(1) : String(value);
  return typeof value === 'string' ? value : undefined;
}

export function versionOf(document: unknown): Version | undefined {
  const key = versionKey(document);
  if (key === undefined) return undefined;
  const minor = /^\d+\.\d+(?=$|\.)/.exec(declaredVersion(document) ?? '')?.[0];
  return VERSIONS.find((version) => version === minor && (version === '2.0') === (key === 'swagger'));
}
