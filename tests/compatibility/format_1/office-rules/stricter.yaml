format: 1

overrides:
  material.concrete-strength:
    require: fc >= us_si(3500, 24)
    message: f'c is {provided}; this office uses at least {limit}.
    examples:
      - {given: {fc: 3500}, expect: pass}
      - {given: {fc: 3000}, expect: fail}
