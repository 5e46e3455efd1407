openapi: 3.0.3
info:
  title: Orchard
  version: 1.0.0
servers:
  - url: https://orchard.example.com
paths:
  /trees:
    get:
      operationId: listTrees
      summary: List the trees
      responses:
        '200':
          description: The trees
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: schemas/Item.yaml
  /admin/reindex:
    post:
      operationId: reindex
      summary: Rebuild the search index
      responses:
        '204':
          description: The index is rebuilt
