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
      - env:
          GH_TOKEN: ${{ github.token }}
        run: |
          version="v$(node -p "require('./package.json').version")"
          # Only the major tag is forced, so a version that exists stops both.
          git push --atomic origin "HEAD:refs/tags/$version" "+HEAD:refs/tags/${version%%.*}"
          gh release create "$version" --verify-tag --generate-notes
