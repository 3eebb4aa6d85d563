quantities:
  dead_only: {title: Combination (a), clause: 5.3.1, of: [D], value: 1.4 * D}
  dead_and_live: {title: Combination (b), clause: 5.3.1, of: [D, L], value: 1.2 * D + 1.6 * L}
  w_concrete:
    title: Weight of the concrete
    unit: unit_weight
    value: us_si(wc / 1728, wc * 9.80665e-9)
