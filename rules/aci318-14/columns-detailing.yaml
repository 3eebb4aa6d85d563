# A column's bars, ties and spiral, and the names that the rules for shear and cover read.
applies: column

places:
  side: {within: member, each: [b, h]}
  shear_plane: {within: axis, when: axis == "x" or (Vuy != 0 and not circular)}

defaults:
  Vuy: {value: 0}
  legs_along_b: {value: ties.legs if not spiralled and ties.legs > 0 else 2}
  legs_along_h: {value: 2}

quantities:
  has_bars: {title: There are bars, inline: true, value: bars.count > 0}
  main_db: {title: Largest bar, inline: true, unit: length, value: bars.db}
  has_stirrups: {title: There are ties or a spiral, inline: true, value: spiralled or ties.present}
  s_support: {title: Spacing of the ties or spiral, inline: true, unit: length, value: spiral.spacing if spiralled else ties.spacing}
  s_end: {title: Spacing of the ties or spiral, inline: true, unit: length, value: s_support}
  legs: {title: Legs that carry the shear, inline: true, value: 2 if circular else legs_along_b if axis == "x" else legs_along_h}
  Av: {title: Area of the legs, unit: bar_area, value: legs * (spiral.bar_area if spiralled else ties.bar_area)}
  Av_over_s: {title: Tie area per length, symbol: a_v, unit: area_per_length, value: Av / s_support if has_stirrups else 0}
  column_bw: {title: Width that carries the shear, inline: true, unit: length, value: size_b if axis == "x" else size_h}
  d: {title: Effective depth, clause: 22.5.2.2, at: shear_plane, shown_at: section, unit: length, value: 0.8 * diameter if circular else depth - edge}
  As: {title: Bars on the tension side, unit: area, value: Ast / 4 if circular else Ab * (nb if axis == "x" else nh)}
  Vu:
    title: Factored shear
    at: shear_plane
    shown_at: section
    unit: force
    report: true
    value: sqrt(stated(Vu) ** 2 + Vuy ** 2) if circular and Vuy != 0 else abs(stated(Vu) if axis == "x" else Vuy)
  Vu_unreinforced: {title: Shear above which minimum ties are required, symbol: "V_u,trigger", clause: 10.6.2.1, unit: force, value: 0.5 * phi_Vc}

  rho: {title: Steel ratio, value: Ast / Ag}
  spacing_b: {title: Spacing of the bars along b, symbol: s_b, unit: length, value: (b - 2 * edge) / (nb - 1)}
  spacing_h: {title: Spacing of the bars along h, symbol: s_h, unit: length, value: (h - 2 * edge) / (nh - 1)}
  bar_spacing:
    title: Closest spacing of the bars
    symbol: s
    unit: length
    value: >
      min((diameter - 2 * edge) * sin(180 / max(bars.count, 2)) if circular else min(spacing_b, spacing_h),
          clear_gap + bars.db if given(clear_gap) else skip)
  side_legs: {title: Legs that reach these faces, inline: true, value: legs_along_b if side == "b" else legs_along_h}
  legs_given: {title: The legs are described, value: given(legs_along_b) or ties.legs > 0 if side == "b" else given(legs_along_h)}
  legs_needed:
    title: Legs that hold the bars
    clause: 25.7.2.3
    value: legs_to_hold(nb, spacing_b - bars.db) if side == "b" else legs_to_hold(nh, spacing_h - bars.db)
  core: {title: Diameter of the core, symbol: D_c, unit: length, value: "min(size_b, size_h) - 2 * cover"}
  rho_s: {title: Volume of spiral over volume of core, value: 4 * spiral.bar_area * (core - spiral.db) / (core ** 2 * spiral.spacing)}

  ldc:
    title: Development length in compression
    clause: 25.4.9.2
    unit: length
    value: >
      max(us_si(1 / 50, 0.24) * fy * psi_r * bars.db / (lambda_d * root_fc), us_si(0.0003, 0.043) * fy * psi_r * bars.db,
          us_si(8, 200))
  psi_r:
    title: Confinement factor in compression
    clause: 25.4.9.3
    value: 0.75 if s_support <= us_si(4, 100) and (spiralled or ties.db >= us_si(0.5, 12.7)) else 1.0
  Ktr: {title: Transverse reinforcement index, clause: 25.4.2.3, at: member, unit: length, value: least(Ktr_of_face)}
  Ktr_of_face:
    title: Transverse reinforcement index of a face
    inline: true
    unit: length
    value: 40 * tie_area_over_s / (2 if circular else nb if axis == "x" else nh)
  tie_area_over_s: {title: Tie area per length, inline: true, unit: area_per_length, value: Av_over_s / 2 if circular else Av_over_s}
  ld_before_floor:
    title: Development length in tension, before its lower limit
    symbol: ell_d
    clause: 25.4.2.3
    unit: length
    value: >
      confined_length(bond_length(bars.db, coating_factor(bar_cover < 3 * bars.db or bar_spacing < 7 * bars.db)),
                      bars.db, (min(bar_cover + bars.db / 2, bar_spacing / 2) + Ktr) / bars.db)
  # The bars stay in compression while the load lies within the kern.
  kern_use: {title: Eccentricity over the kern, value: "(8 * M_resultant / diameter if circular else 6 * (Mx / h + My / b)) / Pu if Pu > 0 else 2"}
  bars_in_tension: {title: Some load puts bars in tension, at: member, value: largest(kern_use) > 1}
  lap_compression:
    title: Compression lap
    symbol: ell_sc
    clause: 25.5.5.1
    unit: length
    value: >
      max((us_si(0.0005, 0.071) * fy if fy <= us_si(60000, 420) else us_si(0.0009, 0.13) * fy - 24) * bars.db,
          least_tension_length) * (4 / 3 if fc < us_si(3000, 21) else 1)
  lap_in_tension: {title: The lap must be a tension lap, value: bars_in_tension}
  lap:
    title: Lap of the bars
    symbol: ell_s
    clause: 10.7.5.2
    unit: length
    report: bars.db <= no_11
    value: max(lap_compression, 1.3 * ld_before_floor if lap_in_tension else skip)

checks:
  - id: column.least-steel
    title: Least steel in a column
    clause: 10.6.1.1
    require: rho >= 0.01
    message: The bars are {provided} of the gross area; the least allowed is {limit}.
    advice: Add bars, or use larger ones.
    examples:
      - {given: {bars: "8-#6", b: 18, h: 19}, expect: pass}
      - {given: {bars: "8-#6", b: 19, h: 19}, expect: fail}

  - id: column.most-steel
    title: Most steel in a column
    clause: 10.6.1.1
    require: rho <= 0.08
    message: The bars are {provided} of the gross area; the most allowed is {limit}.
    advice: Enlarge the column.
    examples:
      - {given: {bars: "8-#14", b: 15, h: 15.5}, expect: pass}
      - {given: {bars: "8-#14", b: 15, h: 14.5}, expect: fail}

  - id: column.bar-count
    title: Number of bars
    clause: 10.7.3.1
    require: bars.count >= (6 if spiralled else 4)
    message: The column has {provided} bars; it needs {limit}.
    advice: Use more bars of a smaller size.
    examples:
      - {given: {bars: "4-#9", bars_along_b: null, bars_along_h: null}, expect: pass, limit: 4}
      - {given: {bars: "5-#9", diameter: 18, b: null, h: null, ties: null, spiral: "#3 @ 2"}, expect: fail, limit: 6}

  - id: column.clear-gap
    title: Clear gap between column bars
    clause: 25.2.3
    when: has_bars
    unit: length
    require: bar_spacing - bars.db >= max(us_si(1.5, 40), 1.5 * bars.db, 4 / 3 * aggregate)
    message: The clear gap is {provided}; it must be {limit}.
    advice: Use fewer and larger bars, or enlarge the column.
    examples:
      - {given: {bars: "16-#8", bars_along_b: 5, bars_along_h: 5}, expect: pass}
      - {given: {bars: "20-#8", bars_along_b: 6, bars_along_h: 6}, expect: fail}
      - {given: {bars: "16-#9", bars_along_b: 5, bars_along_h: 5}, expect: fail}

  - id: cover.ties
    title: Cover to the ties or spiral
    clause: 20.6.1.3.1
    when: has_stirrups
    require: cover >= least_cover(tie_db, exposure)
    message: The ties have {provided} of cover; their size and exposure call for {limit}.
    advice: Increase the cover.
    examples:
      - {given: {cover: 1.6}, expect: pass}
      - {given: {cover: 1.45}, expect: fail}

  - id: ties.size
    title: Size of ties
    clause: 25.7.2.2
    when: not spiralled
    require: ties.db >= least_tie(bars.db)
    message: The ties are {provided} in diameter; these bars need {limit}.
    advice: Use larger ties.
    examples:
      - {given: {bars: "8-#10"}, expect: pass}
      - {given: {bars: "8-#11"}, expect: fail}
      - {given: {bars: "8-#11", ties: "#4 @ 12"}, expect: pass}
      - {given: {ties: none}, expect: fail}

  - id: ties.spacing
    title: Spacing of ties
    clause: 25.7.2.1
    when: not spiralled and ties.present
    require: ties.spacing <= tie_spacing(bars.least_db, ties.db, min(size_b, size_h))
    message: The ties are at {provided}; the most allowed is {limit}.
    advice: Place the ties closer.
    examples:
      - {given: {bars: "8-#6", ties: "#3 @ 12"}, expect: pass, limit: 12}
      - {given: {bars: "8-#10", ties: "#3 @ 19", b: 24, h: 24}, expect: fail, limit: 18}
      - {given: {ties: "#3 @ 15", b: 14}, expect: fail, limit: 14}

  - id: ties.clear-gap
    title: Clear gap between ties
    clause: 25.7.2.1
    when: not spiralled and ties.present
    unit: length
    require: ties.end_spacing - ties.db >= 4 / 3 * aggregate
    message: The clear gap between ties is {provided}; the aggregate needs {limit}.
    advice: Use larger ties further apart.
    examples:
      - {given: {ties: "#3 @ 2.5", aggregate: 1.5}, expect: pass, limit: 2}
      - {given: {ties: "#3 @ 2.25", aggregate: 1.5}, expect: fail}

  - id: ties.support
    title: Legs that hold the bars
    clause: 25.7.2.3
    when: not (circular or spiralled)
    info_when: legs_needed > side_legs and not legs_given
    require: side_legs >= legs_needed
    message: The ties have {provided} legs at these faces; holding the bars takes {limit}.
    advice: Add crossties, so that every other bar is held and none is more than 6 in (150 mm) from one that is.
    examples:
      - {given: {}, expect: pass}
      - {given: {b: 24}, expect: pass}
      - {given: {b: 24, h: 24}, expect: info}
      - {given: {b: 24, legs_along_b: 2}, expect: fail}
      - {given: {b: 19.5, legs_along_b: 2}, expect: fail}
      - {given: {bars: "10-#8", bars_along_b: 4, legs_along_b: 3}, expect: pass, limit: 3}

  - id: spiral.size
    title: Size of the spiral
    clause: 25.7.3.2
    when: spiralled
    require: spiral.db >= us_si(0.375, 9.5)
    message: The spiral is {provided} in diameter; it must be {limit}.
    advice: Use a larger spiral bar.
    examples:
      - {given: {ties: null, spiral: "#3 @ 2"}, expect: pass}
      - {given: {ties: null, spiral: "Ø9 @ 2"}, expect: fail}

  - id: spiral.widest-pitch
    title: Widest gap in the spiral
    clause: 25.7.3.1
    when: spiralled
    unit: length
    require: spiral.spacing - spiral.db <= us_si(3, 75)
    message: The clear gap between turns is {provided}; the most allowed is {limit}.
    advice: Close the pitch.
    examples:
      - {given: {ties: null, spiral: "#4 @ 3.4"}, expect: pass}
      - {given: {ties: null, spiral: "#4 @ 3.6"}, expect: fail}

  - id: spiral.closest-pitch
    title: Closest gap in the spiral
    clause: 25.7.3.1
    when: spiralled
    unit: length
    require: spiral.spacing - spiral.db >= max(us_si(1, 25), 4 / 3 * aggregate)
    message: The clear gap between turns is {provided}; it must be {limit}.
    advice: Use a larger spiral bar at a wider pitch.
    examples:
      - {given: {ties: null, spiral: "#4 @ 1.5", aggregate: 0.5}, expect: pass}
      - {given: {ties: null, spiral: "#4 @ 1.45", aggregate: 0.5}, expect: fail}
      - {given: {ties: null, spiral: "#4 @ 2", aggregate: 1.5}, expect: fail, limit: 2}

  - id: spiral.ratio
    title: Amount of spiral
    clause: 25.7.3.3
    when: spiralled
    require: rho_s >= 0.45 * (Ag / (pi * core ** 2 / 4) - 1) * fc / min(fyt, us_si(100000, 690))
    message: The spiral is {provided} of the core by volume; it must be {limit}.
    advice: Use a larger spiral bar, or close the pitch.
    examples:
      - {given: {diameter: 18, b: null, h: null, ties: null, spiral: "#3 @ 1.9"}, expect: pass}
      - {given: {diameter: 18, b: null, h: null, ties: null, spiral: "#3 @ 2.1"}, expect: fail}

  - id: development.column-bars
    title: Embedment of the column's bars
    clause: 25.4.9.1
    when: has_bars
    info_when: not given(embedment)
    require: embedment >= max(ldc, max(ld_before_floor, least_tension_length) if bars_in_tension else skip)
    message: The bars are embedded {provided}; they need {limit}.
    notes:
      - {when: bars_in_tension, text: Some load puts them in tension.}
    advice: Lengthen the bars, or use smaller ones.
    examples:
      - {given: {Mu: 20, embedment: 19.5}, expect: pass}
      - {given: {Mu: 20, embedment: 18}, expect: fail}
      - {given: {embedment: 19.5}, expect: fail}

  - id: splice.column-lap
    title: Lap of the column's bars
    clause: 25.5.5.1
    when: has_bars and bars.db <= no_11
    info_when: not given(lap_length)
    require: lap_length >= lap
    message: The lap is {provided}; it needs {limit}.
    notes:
      - {when: lap_in_tension, text: It is a class B tension lap.}
    advice: Lengthen the lap, or use mechanical splices.
    examples:
      - {given: {Mu: 20, lap_length: 30}, expect: pass}
      - {given: {Mu: 20, lap_length: 29}, expect: fail}
      - {given: {lap_length: 30}, expect: fail}

  - id: splice.column-bar-size
    title: Size of lapped column bars
    clause: 25.5.5.2
    when: given(lap_length)
    require: bars.db <= no_11
    message: "The lapped bars are {provided} in diameter; bars larger than #11 may not be lapped with each other."
    advice: Use mechanical splices.
    examples:
      - {given: {bars: "8-#11", lap_length: 90}, expect: pass}
      - {given: {bars: "8-#14", lap_length: 90}, expect: fail}
