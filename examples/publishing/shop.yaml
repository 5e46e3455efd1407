swagger: '2.0'
info:
  title: Shop
  version: 1.0.0
host: shop.example.com
schemes: [https]
consumes: [application/json]
paths:
  /orders:
    post:
      operationId: order
      summary: Order fruit
      parameters:
        - name: item
          in: body
          required: true
          schema:
            $ref: '#/definitions/Item'
      responses:
        '204':
          description: The order is placed
definitions:
  Item:
    type: object
    required: [kilograms]
    properties:
      kilograms:
        type: number
