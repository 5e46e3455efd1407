overlay: 1.1.0
info:
  title: The public API
  version: 1.0.0
actions:
  - target: $.paths['/admin/reindex']
    remove: true
  - target: $.info
    update:
      title: Orchard and shop
