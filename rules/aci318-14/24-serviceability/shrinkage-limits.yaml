quantities:
  slab_steel_ratio:
    title: Least steel over the gross area
    clause: 24.4.3.2
    cases:
      - {when: "fy_grade < us_si(60000, 420)", value: 0.0020}
      - {value: "max(0.0018 * us_si(60000, 420) / min(fy_grade, fy_max), 0.0014)"}
  shrinkage_spacing:
    title: Widest spacing of shrinkage bars
    clause: 24.4.3.3
    of: [h]
    value: min(5 * h, us_si(18, 450))
