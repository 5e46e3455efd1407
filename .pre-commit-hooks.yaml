- id: oas-guard
  name: oas-guard
  description: Fails a commit that makes the OpenAPI description worse.
  language: node
  entry: oas-guard check
  args: [--base, HEAD]
  files: (?i)\.(ya?ml|json)$
  # A changed fragment is checked through the specs that refer to it.
  pass_filenames: false
