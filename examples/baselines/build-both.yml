# The spec is generated from code. This builds it for the base and for the change, and compares the two.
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
        with: { fetch-depth: 0, persist-credentials: false }
      - uses: actions/setup-node@v6
      - name: Generate the spec of both revisions
        env:
          # A pull request is checked out as a merge, whose first parent is the base.
          BASE: ${{ github.event.merge_group.base_sha || 'HEAD^1' }}
        run: |
          npm ci
          npm run spec
          git worktree add --detach "$RUNNER_TEMP/base" "$BASE"
          cd "$RUNNER_TEMP/base"
          npm ci
          npm run spec
      - uses: org/oas-guard@v1
        with:
          files: openapi.json
          baseline: ${{ runner.temp }}/base
