# Cantilever retaining walls with level, drained fill. Pressure acts over the stem and the base.
applies: retaining_wall

places:
  loading:
    within: member
    load_cases:
      service_bare: D + H
      service_loaded: D + L + H
      factored_bare: 0.9D + 1.6H
      factored_loaded: 1.2D + 1.6L + 1.6H
      factored_dead: 1.4D + 1.6H

defaults:
  surcharge: {value: 0}
  toe_soil: {value: 0, remark: true}
  key_depth: {value: 0, remark: true}

quantities:
  b: {title: Length of wall, unit: length, value: "us_si(12, 1000)"}
  Ka:
    title: Coefficient of active pressure
    report: true
    value: stated(Ka) if given(Ka) else tan(45 - friction_angle / 2) ** 2
    assumes:
      - {when: not given(Ka), text: "Ka = {Ka} (Rankine)", remark: true}
      - {text: the fill is level and drained}
  Kp: {title: Coefficient of passive pressure, value: tan(45 + friction_angle / 2) ** 2}
  H: {title: Height of stem and base, unit: span, value: stem_height + base_thickness}
  B: {title: Length of the base, unit: span, value: toe + stem_bottom + heel}
  batter: {title: Batter of the back face, unit: length, value: stem_bottom - stem_top}
  thrust: {title: Thrust on a height, of: [y], value: Ka * b * (soil_weight * y ** 2 / 2 + surcharge * y)}
  thrust_moment:
    title: Moment of the thrust on a height
    of: [y]
    value: Ka * b * (soil_weight * y ** 3 / 6 + surcharge * y ** 2 / 2)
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
    unit: length
    value: key_depth + toe_soil + base_thickness if toe_soil > 0 else key_depth
  Pp:
    title: Passive resistance
    unit: force
    value: Kp * soil_weight * b * passive_depth ** 2 / 2 if key_depth > 0 else 0
  FS_sliding:
    title: Factor of safety against sliding
    report: true
    value: (base_friction * W + Pp) / Pa
  FS_overturning: {title: Factor of safety against overturning, report: true, value: Mr / Mo}
  least_safety: {title: Least factor of safety, value: 1.5}
  # The base is balanced under each loading. L is the surcharge on the heel, and H includes its thrust.
  factored: {title: The loads are factored, value: 'loading not in ("service_bare", "service_loaded")'}
  heel_loaded:
    title: The surcharge covers the heel
    value: loading in ("service_loaded", "factored_loaded")
  earth_factor: {title: Load factor on earth pressure, clause: 5.3.8, value: 1.6}
  f_dead:
    title: Factor on weight
    cases:
      - {when: not factored, value: 1}
      - {when: loading == "factored_dead", value: dead_only(1)}
      - {when: heel_loaded, value: "dead_and_live(1, 0)"}
      - {value: 0.9}
  q_live:
    title: Surcharge on the heel
    unit: line_load
    cases:
      - {when: not heel_loaded, value: 0}
      - {when: factored, value: "dead_and_live(0, surcharge * b)"}
      - {value: surcharge * b}
  R: {title: Load on the soil, unit: force, value: f_dead * W + q_live * (heel + batter)}
  M_base:
    title: Moment about the middle of the base, towards the toe
    unit: moment
    value: >
      R * B / 2 - f_dead * Mr - q_live * (heel + batter) * (B - (heel + batter) / 2) + (earth_factor * Mo if factored
      else Mo)
  q_service:
    title: Greatest pressure along the base
    unit: line_load
    value: 0 if factored else peak_pressure(R, M_base, B)
  q_max: {title: Greatest soil pressure, at: member, unit: area_load, report: true, value: largest(q_service) / b}

conflicts:
  - id: conflict.earth-pressure
    title: Coefficient of active pressure
    clause: 5.3.8
    when: given(Ka) and given(friction_angle)
    # Friction on the wall takes off up to about a quarter.
    require: Ka >= 0.75 * tan(45 - friction_angle / 2) ** 2
    message: Ka is {provided}, but with a friction angle of {friction_angle} it cannot be under about {limit}.
    advice: Correct Ka or friction_angle, or leave Ka out.
    examples:
      - {given: {Ka: 0.24}, expect: pass}
      - {given: {Ka: 0.22}, expect: incomplete}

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

not_covered:
  - water behind the wall, sloping fill and earthquake
  - overall slope stability and settlement
  - the strength of a shear key
