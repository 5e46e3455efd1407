# Each push to main keeps its spec as an artifact, and a pull request is compared with the latest one.
name: API
on:
  pull_request:
    branches: [main]
    types: [opened, synchronize, reopened, edited, labeled, unlabeled]
  merge_group:
  push:
    branches: [main]
permissions: { actions: read, contents: read, checks: write, pull-requests: write }
jobs:
  oas-guard:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with: { persist-credentials: false }
      - if: github.event_name != 'push'
        name: Download the spec of main
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          run=$(gh run list --workflow API --branch main --event push --status success --limit 1 --json databaseId --jq '.[0].databaseId')
          if [ -z "$run" ]; then echo '::error::No run on main has kept a spec yet. Merge this workflow first.'; exit 1; fi
          gh run download "$run" --name openapi --dir "$RUNNER_TEMP/base"
      - uses: actions/setup-node@v6
      - run: npm ci && npm run spec
      - if: github.event_name == 'push'
        uses: actions/upload-artifact@v6
        with: { name: openapi, path: openapi.json }
      - if: github.event_name != 'push'
        uses: org/oas-guard@v1
        with:
          files: openapi.json
          baseline: ${{ runner.temp }}/base
