# Cantilever retaining walls with level, drained fill. Pressure acts over the stem and the base.
applies: retaining_wall

places:
  section: {within: member, each: [stem, heel, toe]}
  loading: {within: member, each: [service_bare, service_loaded, factored_bare, factored_loaded]}

defaults:
  surcharge: {value: 0}
  toe_soil: {value: 0}
  key_depth: {value: 0}
  stem_cover: {value: cover, note: the same as cover}
  heel_cover: {value: cover, note: the same as cover}
  toe_cover: {value: cover, note: the same as cover}

quantities:
  b: {title: Length of wall, unit: length, value: "us_si(12, 1000)"}
  Ka:
    title: Coefficient of active pressure
    report: true
    value: stated(Ka) if given(Ka) else tan(45 - friction_angle / 2) ** 2
    assumes:
      - {when: not given(Ka), text: "Ka = {Ka} (Rankine)"}
  Kp: {title: Coefficient of passive pressure, value: tan(45 + friction_angle / 2) ** 2}
  H: {title: Height of stem and base, unit: span, value: stem_height + base_thickness}
  B: {title: Length of the base, unit: span, value: toe + stem_bottom + heel}
  batter: {title: Batter of the back face, unit: length, value: stem_bottom - stem_top}
  thrust: {title: Thrust on a height, of: [y], value: Ka * b * (soil_weight * y ** 2 / 2 + surcharge * y)}
  thrust_moment: {title: Moment of the thrust on a height, of: [y], value: Ka * b * (soil_weight * y ** 3 / 6 + surcharge * y ** 2 / 2)}
  Pa: {title: Thrust of soil and surcharge, unit: force, value: thrust(H)}
  Mo: {title: Overturning moment about the toe, unit: moment, value: thrust_moment(H)}

  W_base: {title: Weight of the base, unit: force, value: w_concrete * b * B * base_thickness}
  W_stem: {title: Weight of the stem without its batter, unit: force, value: w_concrete * b * stem_top * stem_height}
  W_batter: {title: Weight of the batter, unit: force, value: w_concrete * b * batter * stem_height / 2}
  W_wedge: {title: Weight of soil on the batter, unit: force, value: soil_weight * b * batter * stem_height / 2}
  W_heel: {title: Weight of soil on the heel, unit: force, value: soil_weight * b * heel * stem_height}
  W_toe: {title: Weight of soil on the toe, unit: force, value: soil_weight * b * toe * toe_soil}
  W: {title: Weight that resists, unit: force, value: W_base + W_stem + W_batter + W_wedge + W_heel + W_toe}
  Mr:
    title: Resisting moment about the toe
    unit: moment
    value: >
      W_base * B / 2 + W_stem * (toe + stem_top / 2) + W_batter * (toe + stem_top + batter / 3) +
      W_wedge * (toe + stem_top + 2 * batter / 3) + W_heel * (B - heel / 2) + W_toe * toe / 2
  passive_depth:
    title: Depth of soil that gives passive pressure
    symbol: h_p
    unit: length
    value: key_depth + toe_soil + base_thickness if toe_soil > 0 else key_depth
  Pp: {title: Passive resistance, unit: force, value: Kp * soil_weight * b * passive_depth ** 2 / 2 if key_depth > 0 else 0}
  FS_sliding: {title: Factor of safety against sliding, symbol: FS_sliding, report: true, value: (base_friction * W + Pp) / Pa}
  FS_overturning: {title: Factor of safety against overturning, symbol: FS_overturning, report: true, value: Mr / Mo}
  least_safety: {title: Least factor of safety, inline: true, value: 1.5}

  # The base is balanced under four loadings: unfactored and factored, with and without surcharge on the heel.
  factored: {title: The loads are factored, inline: true, value: 'loading in ("factored_bare", "factored_loaded")'}
  heel_loaded: {title: The surcharge covers the heel, inline: true, value: 'loading in ("service_loaded", "factored_loaded")'}
  earth_factor: {title: Load factor on earth pressure, inline: true, clause: 5.3.8, value: 1.6}
  f_dead: {title: Factor on weight, inline: true, value: "(dead_and_live(1, 0) if heel_loaded else 0.9) if factored else 1"}
  q_live:
    title: Surcharge on the heel
    inline: true
    unit: line_load
    value: (dead_and_live(0, surcharge * b) if factored else surcharge * b) if heel_loaded else 0
  R: {title: Load on the soil, unit: force, value: f_dead * W + q_live * (heel + batter)}
  M_base:
    title: Moment about the middle of the base, towards the toe
    unit: moment
    value: R * B / 2 - f_dead * Mr - q_live * (heel + batter) * (B - (heel + batter) / 2) + (earth_factor * Mo if factored else Mo)
  q_service: {title: Greatest pressure along the base, inline: true, unit: line_load, value: "0 if factored else peak_pressure(R, M_base, B)"}
  q_max: {title: Greatest soil pressure, at: member, unit: area_load, report: true, value: largest(q_service) / b}
  # If factored loads would tip the wall, the whole reaction is put at the tip of the toe.
  contact: {title: Length of base that bears, symbol: ell_c, unit: span, value: "max(contact_length(R, max(M_base, 0), B), B / 100)"}
  q_toe: {title: Pressure at the toe, unit: line_load, value: "2 * R / contact if contact < B else max(R / B + 6 * M_base / B ** 2, 0)"}
  q_slope: {title: Fall in pressure from the toe, unit: stress, value: "pressure_slope(R, q_toe, contact)"}
  w_base: {title: Weight of the base per length, unit: line_load, value: w_concrete * b * base_thickness}
  toe_beyond_d:
    title: Length of toe beyond d from the stem
    symbol: x_v
    unit: length
    value: max(toe - (base_thickness - toe_cover - toe_bars.db / 2), 0)
  M_toe:
    title: Moment in the toe
    unit: moment
    value: pressure_moment(q_toe, q_slope, min(toe, contact), toe) - f_dead * w_base * toe ** 2 / 2
  V_toe:
    title: Shear in the toe
    unit: force
    value: pressure_force(q_toe, q_slope, min(toe_beyond_d, contact)) - f_dead * w_base * toe_beyond_d
  w_heel: {title: Load on the heel, unit: line_load, value: f_dead * (w_base + soil_weight * b * stem_height) + q_live}
  heel_bearing: {title: Length of heel that bears, symbol: x_h, unit: length, value: "max(contact - (B - heel), 0)"}
  q_root: {title: Pressure at the back of the stem, unit: line_load, value: q_toe - q_slope * (B - heel)}
  M_heel:
    title: Moment in the heel
    unit: moment
    value: w_heel * heel ** 2 / 2 + (pressure_moment(q_root, q_slope, heel_bearing, 0) if heel_bearing > 0 else 0)
  V_heel:
    title: Shear in the heel
    unit: force
    value: abs(w_heel * heel - (pressure_force(q_root, q_slope, heel_bearing) if heel_bearing > 0 else 0))
  counted: {title: This loading is the method's, inline: true, value: factored if by_strength else not factored}
  M_toe_counted: {title: Moment in the toe, inline: true, unit: moment, value: M_toe if counted else 0}
  M_toe_most: {title: Moment in the toe, inline: true, at: member, unit: moment, value: largest(M_toe_counted)}
  V_toe_counted: {title: Shear in the toe, inline: true, unit: force, value: V_toe if counted else 0}
  V_toe_most: {title: Shear in the toe, inline: true, at: member, unit: force, value: largest(V_toe_counted)}
  M_heel_counted: {title: Moment in the heel, inline: true, unit: moment, value: M_heel if counted else 0}
  M_heel_most: {title: Moment in the heel, inline: true, at: member, unit: moment, value: largest(M_heel_counted)}
  V_heel_counted: {title: Shear in the heel, inline: true, unit: force, value: V_heel if counted else 0}
  V_heel_most: {title: Shear in the heel, inline: true, at: member, unit: force, value: largest(V_heel_counted)}
  stem_factor: {title: Load factor on the stem, inline: true, value: earth_factor if by_strength else 1}
  part_moment:
    title: Design moment
    symbol: M
    clause: 5.3.8
    unit: moment
    value: stem_factor * thrust_moment(stem_height) if section == "stem" else M_heel_most if section == "heel" else M_toe_most
  part_shear:
    title: Design shear
    inline: true
    clause: 5.3.8
    unit: force
    value: stem_factor * thrust(stem_height) if section == "stem" else V_heel_most if section == "heel" else V_toe_most
  M_service: {title: Service moment, inline: true, unit: moment, value: part_moment}
  V_service: {title: Service shear, inline: true, unit: force, value: part_shear}

  loaded: {title: The wall has this part, value: section == "stem" or (heel if section == "heel" else toe) > 0}
  face: {title: The face in tension, value: '"back" if section == "stem" else "top" if section == "heel" else "bottom"'}
  h: {title: Thickness of the part, unit: length, value: stem_bottom if section == "stem" else base_thickness}
  mat_area: {title: Steel in the part, inline: true, unit: area, value: stem_bars.area if section == "stem" else heel_bars.area if section == "heel" else toe_bars.area}
  mat_db: {title: Size of the part's bars, inline: true, unit: length, value: stem_bars.db if section == "stem" else heel_bars.db if section == "heel" else toe_bars.db}
  mat_spacing:
    title: Spacing of the part's bars
    inline: true
    unit: length
    value: stem_bars.spacing if section == "stem" else heel_bars.spacing if section == "heel" else toe_bars.spacing
  bar_cover: {title: Clear cover to the part's bars, inline: true, unit: length, value: stem_cover if section == "stem" else heel_cover if section == "heel" else toe_cover}
  mat_depth: {title: Effective depth, inline: true, unit: length, value: h - bar_cover - mat_db / 2}
  # Only the underside is cast against the ground. The other faces are formed, and then meet soil.
  exposure:
    title: Exposure of the face
    value: '"cast_against_ground" if section == "toe" and stated(exposure) == "cast_against_ground" else "exposed"'
  may_hook: {title: The bars may be hooked, value: true}
  anchorage:
    title: Length in which the bars can develop
    symbol: ell_avail
    unit: length
    cases:
      - {when: section == "stem", value: base_thickness - toe_cover}
      - {when: section == "heel", value: "min(heel, toe + stem_bottom) - heel_cover"}
      - {value: "min(toe, heel + stem_bottom) - toe_cover"}

checks:
  - id: stability.sliding
    title: Sliding
    authority: IBC
    clause: 1807.2.3
    strength: true
    require: FS_sliding >= least_safety
    message: The factor of safety against sliding is {provided}; it must be {limit}.
    advice: Lengthen the heel, or add a shear key (key_depth).
    examples:
      - {given: {base_friction: 0.5}, expect: pass, limit: 1.5}
      - {given: {base_friction: 0.35}, expect: fail}
      - {given: {base_friction: 0.35, key_depth: 34}, expect: pass}

  - id: stability.overturning
    title: Overturning
    authority: IBC
    clause: 1807.2.3
    strength: true
    require: FS_overturning >= least_safety
    message: The factor of safety against overturning is {provided}; it must be {limit}.
    advice: Lengthen the base.
    examples:
      - {given: {}, expect: pass}
      - {given: {heel: 1}, expect: fail}

  - id: soil.pressure
    title: Soil pressure
    clause: 13.3.1.1
    strength: true
    require: q_max <= q_allow
    message: The greatest soil pressure is {provided}; {limit} is allowed.
    advice: Lengthen the base, the toe above all.
    examples:
      - {given: {q_allow: 2500}, expect: pass}
      - {given: {q_allow: 1500}, expect: fail}
      - {given: {heel: 0, toe: 0.5}, expect: fail}

  - id: steel.stem-horizontal
    title: Horizontal steel in the stem
    clause: 11.6.1
    unit: area
    require: curtains * stem_horizontal.area >= wall_horizontal_ratio(stem_horizontal.db) * b * (stem_top + stem_bottom) / 2
    message: The stem has {provided} of horizontal steel; the minimum is {limit}.
    advice: Use larger or closer horizontal bars, or two curtains.
    examples:
      - {given: {stem_horizontal: "#4 @ 11"}, expect: pass}
      - {given: {stem_horizontal: "#4 @ 18"}, expect: fail}

  - id: spacing.stem-horizontal
    title: Spacing of the stem's horizontal bars
    clause: 11.7.3.1
    when: stem_horizontal.present
    require: stem_horizontal.spacing <= wall_bar_spacing(stem_top)
    message: The horizontal bars are at {provided}; the most allowed is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {stem_horizontal: "#5 @ 17.5"}, expect: pass}
      - {given: {stem_horizontal: "#5 @ 18.5"}, expect: fail}

  - id: steel.base-longitudinal
    title: Steel along the base
    clause: 24.4.3.2
    require: base_longitudinal.area >= slab_steel_ratio * b * base_thickness
    message: The base has {provided} along the wall; the minimum is {limit}.
    advice: Use larger or closer bars along the base.
    examples:
      - {given: {base_longitudinal: "#5 @ 8"}, expect: pass}
      - {given: {base_longitudinal: "#5 @ 10"}, expect: fail}

  - id: spacing.base-longitudinal
    title: Spacing of the bars along the base
    clause: 24.4.3.3
    when: base_longitudinal.present
    require: base_longitudinal.spacing <= shrinkage_spacing(base_thickness)
    message: The bars along the base are at {provided}; the most allowed is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {base_longitudinal: "#8 @ 17.5"}, expect: pass}
      - {given: {base_longitudinal: "#8 @ 18.5"}, expect: fail}

refusals:
  - id: input.stem-taper
    title: A stem that is thickest at its foot
    field: stem_top
    require: stem_top <= stem_bottom
    message: The stem is {provided} thick at the top but {limit} at its foot.
    advice: Check stem_top and stem_bottom.
    examples:
      - {given: {stem_top: 16}, expect: pass}
      - {given: {stem_top: 17}, expect: error}

  - id: input.part-cover
    title: Bars within the part
    field: cover
    require: bar_cover + mat_db < h
    unit: length
    message: Cover and bars take {provided}, but the {section} is {limit} thick.
    advice: Check the covers and thicknesses, and their units.
    examples:
      - {given: {base_thickness: 6}, expect: pass}
      - {given: {base_thickness: 6, cover: 6}, expect: error}

not_covered:
  - water behind the wall, sloping fill and earthquake
  - overall slope stability and settlement
  - the strength of a shear key
