# Torsion in solid beams, with struts at 45 degrees. Flanges are left out of the section that resists it.
applies: beam

quantities:
  Tu_size: {title: Size of the torsion, inline: true, unit: moment, value: abs(Tu)}
  phi_Tth:
    title: Torsion that may be ignored
    clause: 22.7.4.1
    unit: moment
    report: Tu != 0
    value: threshold_torsion(b * h, 2 * (b + h), Pu)
  twisted: {title: The torsion must be designed for, clause: 22.7.1.1, value: Tu != 0 and Tu_size >= phi_Tth}
  x1: {title: Width of the stirrup, unit: length, value: b - 2 * cover - stirrups.db}
  y1: {title: Height of the stirrup, unit: length, value: h - 2 * cover - stirrups.db}
  Aoh: {title: Area inside the stirrup, unit: area, value: x1 * y1}
  ph: {title: Perimeter of the stirrup, unit: length, value: 2 * (x1 + y1)}
  Ao: {title: Area inside the shear flow, clause: 22.7.6.1, unit: area, value: 0.85 * Aoh}
  fy_torsion: {title: Bar strength for torsion, symbol: "f_y,torsion", clause: 22.7.2, unit: stress, value: "min(fy, fyt_max)"}
  At_over_s:
    title: Stirrup leg per length left over from shear
    symbol: a_t
    clause: 9.5.4.3
    unit: area_per_length
    cases:
      - {when: not has_stirrups, value: 0}
      - {when: legs < 2, value: 0}
      - value: max(stirrups.bar_area / stirrups.spacing - max(Vu / phi_shear - Vc, 0) / (legs * fyt_shear * d), 0)
    assumes:
      - {text: stirrups are closed and anchored for torsion}
  phi_Tn: {title: Design torsion strength, clause: 22.7.6.1, unit: moment, value: phi_shear * 2 * Ao * At_over_s * fyt_shear}
  At_needed:
    title: Stirrup leg per length that the torsion needs
    symbol: "a_t,req"
    unit: area_per_length
    value: Tu_size / (phi_shear * 2 * Ao * fyt_shear)
  Al_min:
    title: Minimum longitudinal steel for torsion
    clause: 9.6.4.3
    unit: area
    value: >
      us_si(5, 0.42) * sqrt(fc) * b * h / fy_torsion -
      max(At_needed, us_si(25, 0.175) * b / fyt_shear) * ph * fyt_shear / fy_torsion
  Al:
    title: Longitudinal steel for torsion
    clause: 22.7.6.1
    unit: area
    value: max(At_needed * ph * fyt_shear / fy_torsion, Al_min)
  has_side_bars: {title: There are side bars, inline: true, value: given(skin) and skin.present}
  side_steel:
    title: Steel in the two side faces
    symbol: A_side
    unit: area
    value: 2 * max(-floor(-corner_gap / skin.spacing) - 1, 0) * skin.bar_area if has_side_bars else 0
    assumes:
      - {when: has_side_bars, text: "for torsion, skin bars run over the whole depth"}
  corner_gap: {title: Between the top and bottom corner bars, symbol: s_corner, unit: length, value: h - 2 * bar_cover - total(outer_offset), at: section}
  torsion_bar_spacing: {title: Widest spacing of torsion bars, inline: true, unit: length, value: "us_si(12, 300)"}
  side_spacing:
    title: Spacing of bars down the sides
    symbol: s_side
    unit: length
    value: corner_gap if corner_gap <= torsion_bar_spacing else min(corner_gap, skin.spacing)
  Al_face:
    title: Torsion steel that the top and the bottom each need
    unit: area
    value: max(Al * x1 / ph, (Al - side_steel) / 2)

checks:
  - id: torsion.strength
    title: Torsion strength
    clause: 22.7.6.1
    shown_at: section
    when: twisted
    strength: true
    require: phi_Tn >= Tu_size
    message: After shear, the stirrups carry {provided} against a factored torsion of {limit}.
    advice: Use larger or closer closed stirrups, or enlarge the section.
    examples:
      - {given: {Tu: -4.5}, expect: absent}
      - {given: {Tu: 4.6}, expect: pass}
      - {given: {Tu: 6.5}, expect: fail}
      - {given: {Tu: 6, stirrups: none}, expect: fail}

  - id: torsion.section-size
    title: Section size for torsion and shear
    clause: 22.7.7.1
    shown_at: section
    when: twisted
    strength: true
    unit: stress
    require: sqrt((Vu / (b * d)) ** 2 + (Tu_size * ph / (1.7 * Aoh ** 2)) ** 2) <= phi_shear * (Vc + Vs_max) / (b * d)
    message: Shear and torsion together give a stress of {provided}; the most allowed is {limit}.
    advice: Make the beam wider or deeper, or use stronger concrete.
    examples:
      - {given: {Tu: 32}, expect: pass}
      - {given: {Tu: 34}, expect: fail}

  - id: torsion.minimum-stirrups
    title: Minimum stirrups for torsion
    clause: 9.6.4.2
    when: twisted
    unit: area_per_length
    require: Av_over_s * min(2 / legs, 1) >= Av_min_over_s
    message: The outer legs of the stirrups give {provided}; with torsion the minimum is {limit}.
    advice: Use larger or closer closed stirrups.
    examples:
      - {given: {Tu: 10}, expect: pass}
      - {given: {Tu: 10, stirrups: "#3 @ 23"}, expect: fail}

  - id: torsion.stirrup-spacing
    title: Stirrup spacing for torsion
    clause: 9.7.6.3.3
    when: twisted and has_stirrups
    require: stirrups.spacing <= min(ph / 8, us_si(12, 300))
    message: Stirrups are at {provided}; with torsion the most allowed is {limit}.
    advice: Place the stirrups closer.
    examples:
      - {given: {Tu: 10, stirrups: "#3 @ 7"}, expect: pass}
      - {given: {Tu: 10, stirrups: "#3 @ 7.5"}, expect: fail}
      - {given: {Tu: 90, b: 24, h: 36, stirrups: "#4 @ 11.5"}, expect: pass}
      - {given: {Tu: 90, b: 24, h: 36, stirrups: "#4 @ 12.5"}, expect: fail}

  - id: torsion.tension-steel
    title: Tension steel for moment and torsion
    clause: 9.5.4.3
    when: twisted
    strength: true
    require: As >= As_req + Al_face
    message: There is {provided} at the {face}; the moment and the torsion together need {limit}.
    advice: Add longitudinal bars at this face, or side bars.
    examples:
      - {given: {Tu: 10, Mu: 150}, expect: pass}
      - {given: {Tu: 10, Mu: 190}, expect: fail}

  - id: torsion.compression-steel
    title: Torsion steel at the compression face
    clause: 9.5.4.5
    shown_at: section
    when: twisted
    require: opposite(face_steel) >= max(Al_face - Mu_size / (0.9 * d * fy_flexure), 0)
    message: There is {provided} at the compression face; the torsion needs {limit}.
    advice: Add longitudinal bars at that face.
    examples:
      - {given: {Tu: 10, Mu: 20, top: "2-#4"}, expect: pass}
      - {given: {Tu: 10, Mu: 5, top: "2-#4"}, expect: fail}

  - id: torsion.corner-bars
    title: Corner bars for torsion
    clause: 9.7.5.1
    at: face
    when: twisted
    require: most_bars >= 2
    message: The {face} has {provided} bars in a layer; torsion needs one in each corner of the stirrups.
    advice: Add corner bars.
    examples:
      - {given: {Tu: 10, top: "2-#4"}, expect: pass}
      - {given: {Tu: 10}, expect: fail}

  - id: torsion.bar-spacing
    title: Spacing of torsion bars
    clause: 9.7.5.1
    at: face
    when: twisted and has_bars and not has_single_bar
    unit: length
    require: max(outer_spacing, side_spacing) <= torsion_bar_spacing
    message: Round the perimeter the bars are up to {provided} apart; the most allowed is {limit}.
    advice: Add side bars (skin), or more bars at this face.
    examples:
      - {given: {Tu: 10, top: "2-#4", skin: "#4 @ 11.5"}, expect: pass}
      - {given: {Tu: 10, top: "2-#4", skin: "#4 @ 12.5"}, expect: fail}
      - {given: {Tu: 10, top: "2-#4", skin: none}, expect: fail}
      - {given: {Tu: 10, top: "2-#4"}, expect: incomplete}

  - id: torsion.bar-size
    title: Size of torsion bars
    clause: 9.7.5.2
    at: face
    when: twisted and has_bars and has_stirrups
    unit: length
    require: min(compression_db, skin.db if has_side_bars else skip) >= max(0.042 * stirrups.spacing, us_si(0.375, 9.5))
    message: The smallest bar is {provided} in diameter; torsion needs {limit}.
    advice: Use larger bars, or closer stirrups.
    examples:
      - {given: {Tu: 10, top: "2-#3", stirrups: "#3 @ 8.5"}, expect: pass}
      - {given: {Tu: 10, top: "2-#3", stirrups: "#3 @ 9.25"}, expect: fail}
      - {given: {Tu: 10, top: "2-Ø9", stirrups: "#3 @ 6"}, expect: fail}

not_covered:
  - reduction of compatibility torsion
