# Strength of rectangular and round columns. About the x axis h is the depth; about the y axis, b is.
applies: column

places:
  axis: {within: section, each: [x, y]}

defaults:
  Pu: {value: 0}
  Muy: {value: 0}
  Tu: {value: 0}

quantities:
  circular: {title: The column is round, value: given(diameter)}
  spiralled: {title: The column has a spiral, value: given(spiral)}
  size_h: {title: Size in the plane of Mu, inline: true, unit: length, value: diameter if circular else h}
  size_b: {title: Size in the plane of Muy, inline: true, unit: length, value: diameter if circular else b}
  Ag: {title: Gross area, unit: area, value: pi * diameter ** 2 / 4 if circular else b * h}
  Ast: {title: Area of the bars, unit: area, value: bars.area}
  tie_db: {title: Diameter of the ties or spiral, inline: true, unit: length, value: spiral.db if spiralled else ties.db}
  bar_cover: {title: Clear cover to the bars, symbol: c_c, unit: length, value: cover + tie_db}
  edge: {title: From a face to the centre of the bars, symbol: "d'_", unit: length, value: "max(bar_cover + bars.db / 2, bar_inset if given(bar_inset) else skip)"}
  Ab:
    title: Mean area of one bar
    unit: area
    value: bars.area / max(bars.count, 1)
    assumes:
      - {when: bars.least_db < bars.db, text: bars of different sizes are taken at their mean area}
  nb:
    title: Bars on each face of width b, or in the ring
    cases:
      - {when: circular, value: "max(bars.count, 1)"}
      - {when: bars.count <= 4, value: 2}
      - {when: given(bars_along_h) and not given(bars_along_b), value: bars.count / 2 + 2 - bars_along_h}
      - {value: bars_along_b}
  nh:
    title: Bars on each face of depth h
    cases:
      - {when: circular, value: 0}
      - {when: bars.count <= 4, value: 2}
      - {value: bars_along_h if given(bars_along_h) else bars.count / 2 + 2 - bars_along_b}
  Po:
    title: Nominal axial strength
    clause: 22.4.2.2
    unit: force
    value: 0.85 * fc * (Ag - Ast) + min(fy, us_si(80000, 550)) * Ast
  phi_Pn_max:
    title: Greatest design axial strength
    clause: 22.4.2.1
    unit: force
    report: true
    value: phi_compression * (0.85 if spiralled else 0.80) * Po
  phi_Pnt: {title: Design strength in tension, clause: 22.4.3.1, unit: force, value: phi_tension * fy_flexure * Ast}
  within_axial_strength: {title: The axial force alone is carried, inline: true, value: -phi_Pnt < Pu <= phi_Pn_max and bars.count >= 4}
  strength_about:
    title: Design moment strength at an axial force
    of: [P, width, depth, across, down]
    value: >
      column_moment(P, width, depth, edge, across, down, Ab, bars.db,
                    block_stress, beta1, eps_cu, fy_flexure, Es, eps_ty, eps_controlled, phi_compression, phi_tension)
  phi_Mn:
    title: Design moment strength at Pu
    clause: 22.4.1.1
    unit: moment
    report: true
    value: strength_about(Pu, size_b, size_h, nb, nh) if within_axial_strength else 0
  phi_Mny:
    title: Design moment strength at Pu, with b as the depth
    clause: 22.4.1.1
    unit: moment
    value: phi_Mn if circular else strength_about(Pu, h, b, nh, nb) if within_axial_strength else 0
  Mx: {title: Design moment with h as the depth, at: section, unit: moment, value: total(moment_if_x)}
  My: {title: Design moment with b as the depth, at: section, unit: moment, value: total(moment_if_y)}
  moment_if_x: {title: Moment about x, inline: true, unit: moment, value: Mc if axis == "x" else 0}
  moment_if_y: {title: Moment about y, inline: true, unit: moment, value: Mc if axis == "y" else 0}
  Mu_reported: {title: Factored moment, unit: moment, report: true, reported_as: Mu, value: Mu}
  M_resultant: {title: Resultant design moment, symbol: M_r, unit: moment, value: sqrt(Mx ** 2 + My ** 2) if Muy != 0 else Mx}
  phi_Mn_resultant:
    title: Design moment strength at Pu, in the direction of the moment
    symbol: phi M_n,r
    clause: 22.4.1.1
    unit: moment
    cases:
      - {when: Muy == 0 or circular or not within_axial_strength, value: phi_Mn}
      - value: >
          biaxial_moment(Mx, My, Pu, b, h, edge, nb, nh, Ab, bars.db,
                         block_stress, beta1, eps_cu, fy_flexure, Es, eps_ty, eps_controlled, phi_compression, phi_tension)

checks:
  - id: column.axial
    title: Axial strength
    clause: 10.5.1.1
    strength: true
    unit: force
    require: abs(Pu) <= (phi_Pn_max if Pu >= 0 else phi_Pnt)
    message: The axial force is {provided}; the column carries {limit}.
    advice: Enlarge the column, or add bars.
    examples:
      - {given: {Pu: 630}, expect: pass}
      - {given: {Pu: 645}, expect: fail}
      - {given: {Pu: -340}, expect: pass}
      - {given: {Pu: -343}, expect: fail}

  - id: column.bending
    title: Moment strength with the axial force
    clause: 10.5.1.1
    when: stable
    strength: true
    require: phi_Mn_resultant >= M_resultant
    message: Under its axial force the column carries {provided} against a design moment of {limit}.
    notes:
      - {when: Muy != 0, text: Both are resultants about the two axes.}
      - {when: any_magnified, text: The moment is magnified for slenderness.}
    advice: Enlarge the column, or add bars.
    examples:
      - {given: {Mu: 160}, expect: pass}
      - {given: {Mu: 175}, expect: fail}
      - {given: {Mu: 130, Muy: 130}, expect: fail}
      - {given: {Pu: 700, Mu: 0}, expect: fail}
      - {given: {bars_along_b: null, bars_along_h: null}, expect: incomplete}

  - id: scope.column-torsion
    title: Torsion in a column
    clause: 10.5.4.1
    when: Tu != 0
    unit: moment
    require: abs(Tu) < threshold_torsion(Ag, pi * diameter if circular else 2 * (b + h), Pu)
    otherwise: incomplete
    message: Tu is {provided}; it may be ignored only below {limit}.
    advice: Check the column separately for torsion.
    examples:
      - {given: {Tu: 9}, expect: pass}
      - {given: {Tu: 10}, expect: incomplete}

refusals:
  - id: input.column-shape
    title: One shape of column
    field: diameter
    when: circular
    require: not (given(b) or given(h))
    message: The column has both a diameter and b or h.
    advice: Give b and h for a rectangular column, or diameter for a round one.
    examples:
      - {given: {diameter: 18, b: null, h: null}, expect: pass}
      - {given: {diameter: 18}, expect: error}

  - id: input.column-confinement
    title: Ties or a spiral
    field: spiral
    when: spiralled
    require: spiral.present and not (given(ties) and ties.present)
    message: A column has either ties or a spiral.
    advice: Give one of them, and leave the other out.
    examples:
      - {given: {spiral: "#3 @ 2", ties: null}, expect: pass}
      - {given: {spiral: "#3 @ 2"}, expect: error}

  - id: input.column-bars
    title: Bars that add up
    field: bars
    when: not circular and bars.count >= 4
    require: >
      nb >= 2 and nh >= 2 and nb == floor(nb) and nh == floor(nh) and
      2 * ((bars_along_b if given(bars_along_b) else nb) + (bars_along_h if given(bars_along_h) else nh)) - 4 == bars.count
    message: The {bars.count} bars do not match the numbers on the faces.
    advice: Corner bars count on both faces, so the total is 2 (bars_along_b + bars_along_h) - 4.
    examples:
      - {given: {bars_along_b: 4, bars_along_h: 2}, expect: pass}
      - {given: {bars_along_b: 4}, expect: error}

  - id: input.column-cover
    title: Bars within the column
    field: cover
    unit: length
    require: 2 * edge < min(size_b, size_h)
    message: Cover, ties and bars take {provided}, but the column is {limit} across.
    advice: Check cover and the column's size, and their units.
    examples:
      - {given: {cover: 7}, expect: pass}
      - {given: {cover: 7.5}, expect: error}

not_covered:
  - joints, offset bars and composite columns
