format: 1
applies: beam

fields:
  fire_rating:
    description: Required fire resistance in hours.
    unit: number

defaults:
  fire_rating: {value: 1}

quantities:
  fire_cover:
    title: Cover for the fire rating
    unit: length
    cases:
      - {when: fire_rating <= 2, value: "us_si(1.5, 40)"}
      - {when: fire_rating <= 4, value: "us_si(2, 50)"}

checks:
  - id: office.fire-cover
    title: Cover for fire
    clause: "4.2"
    require: cover >= fire_cover
    message: The cover is {provided}; a rating of {fire_rating} hours needs {limit}.
    advice: Increase the cover.
    examples:
      - {given: {fire_rating: 2}, expect: pass}
      - {given: {fire_rating: 3}, expect: fail}
      - {given: {fire_rating: 6}, expect: incomplete}

  - id: office.beam-proportions
    title: Depth over width
    clause: "3.1"
    require: h <= 3 * b
    advice: Widen the beam, so that it is easier to cast.
    examples:
      - {given: {b: 12, h: 36}, expect: pass}
      - {given: {b: 10, h: 32}, expect: fail}
