# Clients hold the last release. What has not been released yet may change freely.
# On a maintenance branch, name its own releases, as in 'tag:v1.*'.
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
          baseline: tag:v*
