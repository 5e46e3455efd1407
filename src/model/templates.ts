import { repeats } from '../base/collections.js';
import { isForApiGateway } from '../openapi/api-gateway.js';
import type { Spec } from '../openapi/spec.js';

/** The names in the braces of a path or a server URL. */
export function templateNames(template: string): string[] {
  return [...template.matchAll(/\{([^{}]+)\}/g)].map((match) => match[1] ?? '');
}

/** Equal for paths that differ only in the names of their parameters. */
export function pathPattern(path: string): string {
  return path.replace(/\{[^{}]*\}/g, '{}');
}

/** What is wrong with the braces of a path or a server's URL, if anything. */
export function braceError(text: string): string | undefined {
  if (text.includes('{}')) return 'has a template without a name';
  return /[{}]/.test(text.replace(/\{[^{}]+\}/g, '')) ? 'has a brace without its partner' : undefined;
}

/** Unlike a server's URL, a path may also not use a name twice. */
export function templateError(path: string): string | undefined {
  const [repeat] = repeats(templateNames(path), (name) => name);
  return braceError(path) ?? (repeat && `has '{${repeat[0]}}' twice`);
}

/** The names that a parameter may have for one in a path's braces. API Gateway writes a greedy one as `{name+}`. */
export function parameterNamesFor(spec: Spec, template: string): string[] {
  return template.endsWith('+') && isForApiGateway(spec) ? [template.slice(0, -1), template] : [template];
}
