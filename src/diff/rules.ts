import type { Severity } from '../finding.js';

const rule = (id: string, summary: string, severity: Severity = 'error') => ({ id, severity, summary }) as const;

/** Nothing changes on the wire, so such a rule is only for teams that generate clients. */
const sdkRule = (id: string, summary: string) => ({ ...rule(id, summary), presets: ['sdk'] }) as const;

export const BREAKING_UNKNOWN = rule(
  'breaking-unknown',
  'The change touches a part that cannot be compared: it is behind a remote or broken ref, in Git LFS or in a submodule.',
);

export const NOT_COMPARED = rule(
  'breaking-not-compared',
  'A spec that git does not track, such as a generated one, has no baseline. So its breaking changes are unknown.',
  'warning',
);

/** It breaks no client, so it is no breaking change, and the setting `breaking` does not cap it. */
export const NOW_PUBLIC = rule(
  'operation-now-public',
  'An operation that needed credentials can now be called without any.',
  'warning',
);

export const VERSION_BUMP = rule(
  'version-bump',
  'With `versioning: semver`, `info.version` is a semantic version, and goes up as far as the changes ask.',
);

export const DEPRECATION_NOTICE = rule(
  'deprecation-notice',
  'With `deprecation-days`, what becomes deprecated has an `x-sunset` at least that many days off.',
);

/** A rule says where a change is. How grave it is follows from its direction, up to the rule's severity. */
export const BREAKING_RULES = [
  rule('breaking-spec-removed', 'A whole spec was deleted.'),
  rule(
    'breaking-operation-removed',
    'A path, an operation, a webhook or a callback is gone or renamed, and no sunset date has passed.',
  ),
  rule(
    'breaking-operation-id',
    'An operation id changed, and with it the method in generated clients. The preset `sdk` makes it an error.',
    'warning',
  ),
  rule('breaking-parameter', 'A parameter is new and required, is gone, has moved, or is serialised in another way.'),
  rule('breaking-request-body', 'A request body is newly required, or is gone.'),
  rule('breaking-response', 'A success status or a response header is gone, or a success status is new.'),
  rule('breaking-media-type', 'A request or a response lost a media type.'),
  rule('breaking-request-schema', 'A schema of what clients send allows fewer values.'),
  rule(
    'breaking-response-schema',
    'A schema of what clients receive allows another type or form of value, or lost a property.',
  ),
  {
    ...rule(
      'breaking-response-growth',
      'An enum, a union or a closed object in what clients receive has grown, or a bound or a length there was loosened. Unless it is set itself, a setting or a silence of `breaking-response-schema` holds for it too.',
      'warning',
    ),
    partOf: 'breaking-response-schema',
  },
  rule('breaking-security', 'Credentials that were enough no longer are, or a security scheme changed.'),
  rule('breaking-server', 'A server URL is gone.'),
  rule(
    'breaking-lifecycle',
    "An operation's stability level was lowered, or its sunset date was brought forward or set in the past.",
  ),
  sdkRule(
    'breaking-first-tag',
    "An operation's first tag changed, and with it the class that generated clients put it in.",
  ),
  sdkRule(
    'breaking-schema-name',
    'A component schema that an operation used was renamed or removed, and with it a type of generated clients.',
  ),
  BREAKING_UNKNOWN,
  NOT_COMPARED,
  NOW_PUBLIC,
  VERSION_BUMP,
  DEPRECATION_NOTICE,
] as const;
