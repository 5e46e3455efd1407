import { memoize } from '../base/collections.js';
import { Resolver } from '../openapi/resolver.js';
import type { Spec } from '../openapi/spec.js';
import { surveyRefs } from './jsonpath/ref-survey.js';
import { View } from './jsonpath/view.js';

export const writtenView = memoize((spec: Spec) => new View(spec, undefined));

export const resolvedView = memoize((spec: Spec) => new View(spec, new Resolver(spec.files, spec.version)));

export const refsOf = memoize((spec: Spec) => surveyRefs(resolvedView(spec)));

/** What a JavaScript function sees. As in Spectral, a circular ref stays a ref, so that a function that recurses ends. */
export const scriptView = memoize((spec: Spec) => new View(spec, resolvedView(spec).resolver, refsOf(spec).circular));
