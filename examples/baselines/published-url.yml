# Clients hold the spec that is published, so that is what a change must not break.
# If openapi.json is generated, add a step that builds it before the last.
name: API
on:
  pull_request:
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
permissions: { contents: read, checks: write, pull-requests: write }
jobs:
  oas-guard:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: org/oas-guard@v1
        with:
          baseline: openapi.json=https://api.example.com/openapi.json
