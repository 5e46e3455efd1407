rules:
  paths-kebab-case:
    description: Paths are written in kebab-case.
    message: '{{property}} is not kebab-case'
    severity: error
    given: $.paths[*]~
    then:
      function: pattern
      functionOptions:
        match: ^(/([a-z0-9-]+|\{\w+\}))+$

  integer-format:
    description: An integer says how wide it is.
    given: $..[?(@.type === 'integer')]
    then:
      field: format
      function: defined
