- id: oas-guard
  name: oas-guard
  description: Fails a commit that makes the OpenAPI description worse.
  language: node
  entry: oas-guard check
  args: [--base, HEAD]
  files: (?i)\.(ya?ml|json)$
  # A changed fragment is checked through the specs that refer to it.
  pass_filenames: false
- id: oas-guard-all
  name: oas-guard (every finding)
  description: Fails on any error in the OpenAPI description, committed or not. For 'pre-commit run --all-files'.
  language: node
  entry: oas-guard check
  files: (?i)\.(ya?ml|json)$
  pass_filenames: false
