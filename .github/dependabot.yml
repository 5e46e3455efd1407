version: 2
updates:
  # What ships is bundled from devDependencies. CI fails on an update to such a package until dist/ is rebuilt.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      minor-and-patch:
        update-types: [minor, patch]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
