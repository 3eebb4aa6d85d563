# A slab-like part with one layer of one size of bar: a wall's stem, heel or toe, or one direction of a footing.
# The type gives each part its b, h, bars and forces; these are the names that the rules for slabs then read.
applies: [retaining_wall, footing, strip_footing]

places:
  face: {within: section, when: loaded}
  tension_face: {within: face, when: true}
  layer: {within: face, when: has_bars}

quantities:
  stretched: {title: This face is in tension, value: true}
  has_stirrups: {title: There are stirrups, value: false}
  has_single_bar: {title: There is one bar only, value: false}
  side_by_side: {title: There are two or more bars, value: true}
  has_bars: {title: There are bars, at: face, value: mat_area > 0}
  main_db: {title: Size of the bars, at: face, unit: length, value: mat_db}
  layer_db: {title: Size of the bars, at: layer, unit: length, value: mat_db}
  bar_spacing:
    title: Closest spacing of the bars
    unit: length
    cases:
      - {when: type != "footing" or not banded, value: mat_spacing}
      - {value: "min(mat_spacing, band_spacing, end_spacing if bars_outside > 0 else skip)"}
  outer_spacing:
    title: Widest spacing of the bars
    at: face
    unit: length
    value: max(band_spacing, end_spacing) if type == 'footing' and banded else mat_spacing
  bar_gap: {title: Clear gap between the bars, unit: length, value: bar_spacing - layer_db}
  cc: {title: Clear cover to the bars, at: tension_face, unit: length, value: bar_cover}
  concrete_below:
    title: Fresh concrete below the bars
    at: layer
    unit: length
    value: h - bar_cover - mat_db if face == "top" else 0
  As: {title: Tension steel, at: tension_face, unit: area, report: true, value: mat_area}
  d: {title: Effective depth, at: tension_face, unit: length, report: true, value: mat_depth}
  Ag: {title: Gross area, unit: area, value: b * h}
  dt: {title: Depth to the steel, unit: length, value: d}
  b_top: {title: Width of the compression face, unit: length, value: b}
  h_top: {title: Depth of a flange, unit: length, value: 0}
  c_yield:
    title: Neutral axis if the steel yields
    unit: length
    value: As * fy_flexure / (block_stress * beta1 * b)
  elastic_term:
    title: Steel stiffness over concrete strength
    unit: length
    value: As * Es * eps_cu / (2 * block_stress * beta1 * b)
  c:
    title: Depth of the neutral axis
    clause: 22.2.1.1
    unit: length
    report: has_bars
    cases:
      - {when: c_yield <= d * eps_cu / (eps_cu + fy_flexure / Es), value: c_yield}
      - {value: sqrt(elastic_term ** 2 + 2 * elastic_term * d) - elastic_term}
  Mn:
    title: Nominal moment strength
    clause: 22.3.1.1
    unit: moment
    report: has_bars
    value: block_stress * a * b * (d - a / 2)
  Mu:
    title: Factored moment
    clause: 5.3.1
    at: tension_face
    unit: moment
    report: by_strength
    value: part_moment if face != "top" else -part_moment
  Mu_size: {title: Size of the factored moment, at: tension_face, unit: moment, value: part_moment}
  Vu: {title: Factored shear, clause: 5.3.1, at: tension_face, unit: force, report: by_strength, value: part_shear}
