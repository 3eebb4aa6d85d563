# The stem, heel and toe of a retaining wall: their forces, and the names that the rules for mats read.
applies: retaining_wall

places:
  section: {within: member, each: [stem, heel, toe]}

defaults:
  stem_cover: {value: cover, note: the same as cover, remark: true}
  heel_cover: {value: cover, note: the same as cover, remark: true}
  toe_cover: {value: cover, note: the same as cover, remark: true}

quantities:
  # If factored loads would tip the wall, the whole reaction is put at the tip of the toe.
  contact:
    title: Length of base that bears
    unit: span
    value: max(contact_length(R, max(M_base, 0), B), B / 100)
  q_toe:
    title: Pressure at the toe
    unit: line_load
    value: 2 * R / contact if contact < B else max(R / B + 6 * M_base / B ** 2, 0)
  q_slope: {title: Fall in pressure from the toe, unit: stress, value: "pressure_slope(R, q_toe, contact)"}
  w_base: {title: Weight of the base per length, unit: line_load, value: w_concrete * b * base_thickness}
  toe_beyond_d:
    title: Length of toe beyond d from the stem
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
  M_heel: {title: Moment in the heel, unit: moment, value: "overhang_moment(R, M_base, B, heel, w_heel)"}
  V_heel: {title: Shear in the heel, unit: force, value: "overhang_shear(R, M_base, B, heel, w_heel)"}
  counted: {title: This loading is the method's, value: factored if by_strength else not factored}
  M_toe_counted: {title: Moment in the toe, unit: moment, value: M_toe if counted else 0}
  M_toe_most: {title: Moment in the toe, at: member, unit: moment, value: largest(M_toe_counted)}
  V_toe_counted: {title: Shear in the toe, unit: force, value: V_toe if counted else 0}
  V_toe_most: {title: Shear in the toe, at: member, unit: force, value: largest(V_toe_counted)}
  M_heel_counted: {title: Moment in the heel, unit: moment, value: M_heel if counted else 0}
  M_heel_most: {title: Moment in the heel, at: member, unit: moment, value: largest(M_heel_counted)}
  V_heel_counted: {title: Shear in the heel, unit: force, value: V_heel if counted else 0}
  V_heel_most: {title: Shear in the heel, at: member, unit: force, value: largest(V_heel_counted)}
  stem_factor: {title: Load factor on the stem, value: earth_factor if by_strength else 1}
  by_part:
    title: The value for this part of the wall
    of: [in_stem, in_heel, in_toe]
    cases:
      - {when: section == "stem", value: in_stem}
      - {when: section == "heel", value: in_heel}
      - {value: in_toe}
  part_moment:
    title: Design moment
    clause: 5.3.8
    unit: moment
    value: by_part(stem_factor * thrust_moment(stem_height), M_heel_most, M_toe_most)
  part_shear:
    title: Design shear
    clause: 5.3.8
    unit: force
    value: by_part(stem_factor * thrust(stem_height), V_heel_most, V_toe_most)
  M_service: {title: Service moment, unit: moment, value: part_moment}
  V_service: {title: Service shear, unit: force, value: part_shear}
  M_heel_under:
    title: Moment that stretches the heel's underside
    unit: moment
    value: overhang_reverse_moment(R, M_base, B, heel, w_heel) if factored else 0
  w_toe: {title: Load on the toe, unit: line_load, value: f_dead * (w_base + soil_weight * b * toe_soil)}
  M_toe_over:
    title: Moment that stretches the toe's top
    unit: moment
    value: overhang_moment(R, -M_base, B, toe, w_toe) if factored else 0
  M_heel_reverse:
    title: Reversed moment in the heel
    at: member
    unit: moment
    value: largest(M_heel_under)
  M_toe_reverse: {title: Reversed moment in the toe, at: member, unit: moment, value: largest(M_toe_over)}
  M_reverse:
    title: Moment that stretches the face with no bars
    unit: moment
    value: by_part(0, M_heel_reverse, M_toe_reverse)
  M_heel_unfactored: {title: Service moment in the heel, unit: moment, value: 0 if factored else M_heel}
  M_toe_unfactored: {title: Service moment in the toe, unit: moment, value: 0 if factored else M_toe}
  Ma_heel:
    title: Service moment in the heel
    at: member
    unit: moment
    value: largest(M_heel_unfactored)
  Ma_toe: {title: Service moment in the toe, at: member, unit: moment, value: largest(M_toe_unfactored)}
  Ma: {title: Service moment, unit: moment, value: "by_part(thrust_moment(stem_height), Ma_heel, Ma_toe)"}
  steel_stiffness: {title: Modular ratio times the steel ratio, value: Es / Ec * As / (b * d)}
  fs_cracked:
    title: Service stress in the bars
    clause: 24.3.2.1
    unit: stress
    value: Ma / (As * d * (1 - (sqrt(2 * steel_stiffness + steel_stiffness ** 2) - steel_stiffness) / 3))

  loaded: {title: The wall has this part, value: "by_part(stem_height, heel, toe) > 0 or section == 'stem'"}
  face: {title: The face in tension, value: 'by_part("back", "top", "bottom")'}
  h: {title: Thickness of the part, unit: length, value: stem_bottom if section == "stem" else base_thickness}
  mat_area:
    title: Steel in the part
    unit: area
    value: by_part(stem_bars.area, heel_bars.area, toe_bars.area)
  mat_db:
    title: Size of the part's bars
    unit: length
    value: by_part(stem_bars.db, heel_bars.db, toe_bars.db)
  mat_spacing:
    title: Spacing of the part's bars
    unit: length
    value: by_part(stem_bars.spacing, heel_bars.spacing, toe_bars.spacing)
  bar_cover:
    title: Clear cover to the part's bars
    unit: length
    value: by_part(stem_cover, heel_cover, toe_cover)
  mat_depth: {title: Effective depth, unit: length, value: h - bar_cover - mat_db / 2}
  # Only the underside is cast against the ground. The other faces are formed, and then meet soil.
  exposure:
    title: Exposure of the face
    value: '"cast_against_ground" if section == "toe" and stated(exposure) == "cast_against_ground" else "exposed"'
  may_hook: {title: The bars may be hooked, value: true}
  anchorage:
    title: Length in which the bars can develop
    unit: length
    cases:
      - {when: section == "stem", value: base_thickness - toe_cover}
      - {when: section == "heel", value: "min(heel, toe + stem_bottom) - heel_cover"}
      - {value: "min(toe, heel + stem_bottom) - toe_cover"}
  stem_steel_zone:
    title: Thickness that the stem's bars and cover take
    unit: length
    value: stem_cover + stem_bars.db + curtains * stem_horizontal.db + least_cover(stem_horizontal.db, "exposed")

conflicts:
  - id: conflict.stem-fit
    title: Bars within the top of the stem
    clause: 20.6.1.3.1
    when: known(stem_top - stem_steel_zone)
    require: stem_top >= stem_steel_zone
    message: The stem is {provided} thick at its top, but its bars and their cover take {limit}.
    advice: Check stem_top, the cover and curtains.
    examples:
      - {given: {stem_top: 6.5}, expect: pass}
      - {given: {stem_top: 6}, expect: incomplete}

checks:
  - id: steel.stem-horizontal
    title: Horizontal steel in the stem
    clause: 11.6.1
    unit: area
    require: >
      curtains * stem_horizontal.area >= wall_horizontal_ratio(stem_horizontal.db) * b * (stem_top + stem_bottom) / 2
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
