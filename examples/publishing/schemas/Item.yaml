type: object
required: [variety]
properties:
  variety:
    type: string
  harvested:
    type: string
    format: date
    nullable: true # Until the first harvest
