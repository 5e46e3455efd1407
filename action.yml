name: oas-guard
description: Fails a pull request that makes the OpenAPI description worse, with the line, the cause and the fix.
author: The oas-guard authors
branding:
  icon: shield
  color: green

# Inputs win over .oas-guard.yaml, so those that the file can hold have no default here.
inputs:
  files:
    description: Globs for root specs, one per line; '!' excludes. By default, every YAML or JSON file with a top-level 'openapi' or 'swagger' key, outside node_modules.
  scope:
    description: "'new' (default): what this change introduces. 'changed': every finding in the specs that it touches. 'all': every finding in every spec."
  fail-on:
    description: The lowest severity that fails, 'error' (default), 'warning', 'info' or 'never'.
  max-warnings:
    description: Fail above this many warnings.
  annotate-on:
    description: The lowest severity that is annotated, 'error', 'warning' (default), 'info' or 'never'.
  preset:
    description: "'recommended' (default), 'strict', 'agents' or 'sdk'. Several may be listed."
  rules:
    description: A YAML map of rule id to 'error', 'warning', 'info' or 'off'.
  config:
    description: A file with the same settings. By default .oas-guard.yaml, if present.
  ruleset:
    description: A Spectral-format file of the team's own rules.
  allow-functions:
    description: Run that ruleset's JavaScript, as the base revision has it, or on pull_request_target the default branch. By default false.
  packages-from:
    description: A folder outside the checkout whose node_modules holds the packages that the ruleset extends or imports.
  breaking:
    description: The highest severity of a breaking change, 'error' (default), 'warning', 'info' or 'off'.
  versioning:
    description: "'off' (default), or 'semver': info.version must go up as the changes ask, and a major version lets the breaks pass."
  deprecation-days:
    description: The days of notice, by its x-sunset, that what becomes deprecated must have. By default 0.
  approval-label:
    description: The label that lets breaking changes pass, and what only the change's own settings would pass. By default 'breaking-change-approved'.
  approval:
    description: "'sticky' (default): the label also covers later pushes. 'per-push': it covers only what was listed when it was given."
  new-silences:
    description: "'allow' (default), or 'label': a new x-oas-guard-ignore or acceptance needs the approval label."
  comment:
    description: "'auto' (default): create the comment when there is something to say, and always update it. Also 'always' or 'never'."
  suggest:
    description: Post fixes as suggested changes. By default true.
  base:
    description: A branch, tag or commit whose merge base with the head is compared with. By default the base comes from the event.
  baseline:
    description: "The contract that clients hold, where that is not the base's: 'tag:v*', 'rev:production', a folder, or 'SPEC=' and one of those, a file or a URL. One on each line."
  working-directory:
    description: Where the repository is checked out. By default the workspace.
  sarif-file:
    description: Also write every finding of every spec to this file as SARIF, old ones too.
  html-file:
    description: Also write the report to this file, as one page of HTML that works offline.
  check-name:
    description: The name of the check run, which also keys the comment. By default 'OpenAPI findings'.
  github-token:
    description: The token for fetching the base and for publishing.
    default: ${{ github.token }}

outputs:
  verdict:
    description: "'pass' or 'fail'."
  errors:
    description: The number of errors.
  warnings:
    description: The number of warnings.
  infos:
    description: The number of findings of severity 'info'.
  breaking:
    description: The number of breaking changes, approved ones included.
  specs:
    description: The number of specs that were checked.
  impact:
    description: "The highest impact of the changes: 'none', 'patch', 'minor' or 'major'."
  next-version:
    description: The version that the changes call for, if just one spec has changed and its version is a semantic one.
  report-file:
    description: The path of the JSON report.
  changelog-file:
    description: The path of the release notes for this change, in Markdown.

runs:
  using: node24
  main: dist/index.js
