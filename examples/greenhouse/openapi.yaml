openapi: 3.0.3
info:
  title: Greenhouse
  version: 1.0.0
paths: {}
components:
  schemas:
    Sprinkler:
      type: object
      required:
        - schedule
        - zones
      properties:
        schedule:
          $ref: '#/components/schemas/Schedule'
          zones:
            type: array
            items:
              $ref: '#/components/schemas/zone'
    Schedule:
      type: object
      properties:
        minutes:
          type: integer
    Zone:
      type: string
