openapi: 3.1.0
info:
  title: Orchard
  version: 1.0.0
paths:
  /trees:
    post:
      operationId: plantTree
      summary: Plant a tree
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: '#/components/schemas/Tree' }
      responses:
        '201': { $ref: '#/components/responses/Tree' }
        default: { $ref: '#/components/responses/Problem' }
  /trees/{id}:
    parameters:
      - { name: id, in: path, required: true, description: The tree's number, schema: { type: integer } }
    get:
      operationId: getTree
      summary: Look at a tree
      responses:
        '200': { $ref: '#/components/responses/Tree' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: fellTree
      summary: Fell a tree
      x-agent-hint: This cannot be undone.
      responses:
        '204': { description: The tree is gone }
        default: { $ref: '#/components/responses/Problem' }
components:
  schemas:
    Tree:
      type: object
      required: [id, kind]
      properties:
        id: { type: integer, readOnly: true }
        kind: { enum: [fig, plum] }
        height: { type: number, minimum: 0, description: In metres }
  responses:
    Tree:
      description: The tree
      content:
        application/json:
          schema: { $ref: '#/components/schemas/Tree' }
    Problem:
      description: What went wrong
      content:
        application/problem+json:
          schema:
            type: object
            required: [detail]
            properties:
              detail: { type: string }
