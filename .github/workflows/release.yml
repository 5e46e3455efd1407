# Tags the version in package.json, and moves the major tag that workflows refer to.
name: Release
on: workflow_dispatch
concurrency: release
permissions:
  contents: read
jobs:
  test:
    if: github.ref == 'refs/heads/main'
    uses: ./.github/workflows/ci.yml
  tag:
    needs: test
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
        with:
          # The workflow's own token may not move a tag past an edit to .github/workflows.
          token: ${{ secrets.RELEASE_TOKEN || github.token }}
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          version="v$(node -p "require('./package.json').version")"
          # Only the major tag is forced, so a version that exists stops both.
          git push --atomic origin "HEAD:refs/tags/$version" "+HEAD:refs/tags/${version%%.*}" || {
            echo "::error::No tag was pushed. If $version exists, raise the version. If a workflow was edited since the last release, set the secret RELEASE_TOKEN to a token that may write contents and workflows."
            exit 1
          }
          gh release create "$version" --verify-tag --generate-notes
