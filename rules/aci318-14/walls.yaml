# Walls loaded in their own plane. Callouts are for each curtain.
applies: wall

defaults:
  Pu: {value: 0}
  unbraced_length: {value: height, note: the same as height}
  basement: {value: false}

quantities:
  strip: {title: Width that a callout's area is for, inline: true, unit: length, value: "us_si(12, 1000)"}
  Ag: {title: Gross area, unit: area, value: h * length}
  rho_l: {title: Vertical steel ratio, value: curtains * vertical.area / (strip * h)}
  rho_t: {title: Horizontal steel ratio, value: curtains * horizontal.area / (strip * h)}
  has_bars: {title: There are bars, inline: true, value: vertical.present or horizontal.present}
  main_db: {title: Largest bar, inline: true, unit: length, value: "max(vertical.db, horizontal.db)"}
  bar_cover: {title: Clear cover, inline: true, unit: length, value: cover}
  most_load: {title: Greatest axial force, at: member, unit: force, value: largest(Pu)}
  h_min:
    title: Least thickness
    clause: 11.3.1.1
    unit: length
    report: true
    value: >
      max(us_si(4, 100), min(length, unbraced_length) / (25 if most_load > 0 else 30),
          us_si(7.5, 190) if basement else skip)
  phi_Pn:
    title: Design axial strength by the simplified method
    clause: 11.5.3.1
    unit: force
    value: phi_compression * 0.55 * fc * Ag * max(1 - (k * unbraced_length / (32 * h)) ** 2, 0)
    assumes:
      - {text: the axial load acts within the middle third of the thickness}
  phi_Pn_max: {title: Design axial strength, clause: 11.5.3.1, unit: force, report: most_load > 0, value: phi_Pn}
  Ast: {title: All the vertical steel, unit: area, value: rho_l * Ag + 2 * end_bars.area}
  phi_Pnt: {title: Design strength in tension, clause: 22.4.3.1, unit: force, value: phi_tension * fy_flexure * Ast}

  # The vertical bars are gathered into 20 equal layers, and any end bars join the outermost.
  half_layer: {title: Half the steel of one layer, symbol: A_b, unit: area, value: "max(rho_l, 1e-9) * Ag / 40"}
  phi_Mn:
    title: Design moment strength in the plane of the wall, at Pu
    clause: 22.4.1.1
    unit: moment
    report: true
    cases:
      - {when: -phi_Pnt >= Pu or Pu >= phi_compression * block_stress * Ag, value: 0}
      - value: >
          column_moment(Pu, h, length, length / 40, 2 + end_bars.area / half_layer, 20, half_layer, length / 20,
                        block_stress, beta1, eps_cu, fy_flexure, Es, eps_ty, eps_controlled, phi_compression, phi_tension)

  Vu_size: {title: Size of the shear, inline: true, unit: force, value: abs(Vu)}
  tension_factor: {title: Effect of net tension, inline: true, value: "max(1 + Pu / (us_si(500, 3.5) * Ag), 0) if Pu < 0 else 1"}
  shear_area: {title: Area that carries the shear, symbol: A_v, clause: 11.5.4.2, unit: area, value: h * 0.8 * length}
  Vc:
    title: Shear carried by the concrete
    clause: 11.5.4.5
    unit: force
    report: true
    value: us_si(2, 0.17) * tension_factor * lambda_c * root_fc * shear_area
  Vn_max: {title: Most shear strength allowed, clause: 11.5.4.3, unit: force, value: "us_si(10, 0.83) * sqrt(fc) * shear_area"}
  phi_Vn:
    title: Design shear strength
    clause: 11.5.4.4
    unit: force
    report: true
    value: phi_shear * min(Vc + rho_t * fyt_shear * shear_area, Vn_max)
  high_shear: {title: The shear calls for more steel, clause: 11.6.2, value: Vu_size > 0.5 * phi_shear * Vc}
  needs_shear_steel: {title: The strength counts on the horizontal bars, value: Vu_size > phi_shear * Vc}
  high_shear_ratio: {title: Least steel ratio under high shear, inline: true, clause: 11.6.2, value: 0.0025}
  rho_t_needed:
    title: Horizontal steel ratio that the shear needs
    symbol: "rho_t,req"
    value: max((Vu_size / phi_shear - Vc) / (fyt_shear * shear_area), high_shear_ratio)
  rho_l_min:
    title: Least vertical steel ratio
    symbol: "rho_l,min"
    clause: 11.6
    cases:
      - when: high_shear
        value: >
          min(max(high_shear_ratio + 0.5 * (2.5 - height / length) * (rho_t - high_shear_ratio), high_shear_ratio),
              rho_t_needed)
      - {value: 0.0012 if small_strong_bars(vertical.db) else 0.0015}
  rho_t_min:
    title: Least horizontal steel ratio
    symbol: "rho_t,min"
    clause: 11.6
    value: high_shear_ratio if high_shear else wall_horizontal_ratio(horizontal.db)

checks:
  - id: thickness.wall
    title: Least thickness of a wall
    clause: 11.3.1.1
    require: h >= h_min
    message: The wall is {provided} thick; it needs {limit}.
    advice: Make it thicker. An analysis of strength and stability may justify less.
    examples:
      - {given: {h: 6}, expect: pass, limit: 5.76}
      - {given: {h: 4.5, Pu: 0}, expect: fail, limit: 4.8}
      - {given: {h: 7.3, basement: true}, expect: fail}
      - {given: {h: 3.9, unbraced_length: 6}, expect: fail}

  - id: wall.axial
    title: Axial strength
    clause: 11.5.3.1
    when: Pu != 0
    strength: true
    unit: force
    require: abs(Pu) <= (phi_Pn_max if Pu > 0 else phi_Pnt)
    message: The axial force is {provided}; the wall carries {limit}.
    advice: Make the wall thicker, or brace it.
    examples:
      - {given: {Pu: 2400}, expect: pass, limit: 2463.3}
      - {given: {Pu: -500}, expect: fail, limit: 413.2}

  - id: wall.bending
    title: Moment strength in the plane of the wall
    clause: 11.5.1.1
    strength: true
    require: phi_Mn >= abs(Mu)
    message: The wall carries {provided} against a factored moment of {limit}.
    advice: Add vertical bars, at the ends above all (end_bars).
    examples:
      - {given: {Mu: 4500}, expect: pass}
      - {given: {Mu: 5500}, expect: fail}
      - {given: {Mu: 5500, end_bars: "4-#8"}, expect: pass}

  - id: wall.shear
    title: Shear strength in the plane of the wall
    clause: 11.5.1.1
    strength: true
    require: phi_Vn >= Vu_size
    message: The wall carries {provided} against a factored shear of {limit}.
    advice: Add horizontal bars, or make the wall thicker.
    examples:
      - {given: {Vu: 350}, expect: pass}
      - {given: {Vu: -500}, expect: fail}

  - id: wall.vertical-steel
    title: Least vertical steel
    clause: 11.6.1
    require: rho_l >= rho_l_min
    message: The vertical steel ratio is {provided}; it must be {limit}.
    notes:
      - {when: high_shear, text: The shear raises the minimum (11.6.2).}
    advice: Use larger or closer vertical bars.
    examples:
      - {given: {vertical: "#3 @ 14"}, expect: pass}
      - {given: {vertical: "#3 @ 17", Vu: 200}, expect: fail, limit: 0.0025}

  - id: wall.horizontal-steel
    title: Least horizontal steel
    clause: 11.6.1
    require: rho_t >= rho_t_min
    message: The horizontal steel ratio is {provided}; it must be {limit}.
    notes:
      - {when: high_shear, text: The shear raises the minimum (11.6.2).}
    advice: Use larger or closer horizontal bars.
    examples:
      - {given: {horizontal: "#4 @ 16"}, expect: pass}
      - {given: {horizontal: "#4 @ 17", Vu: 200}, expect: fail, limit: 0.0025}

  - id: wall.vertical-spacing
    title: Spacing of vertical bars
    clause: 11.7.2.1
    when: vertical.present
    require: vertical.spacing <= min(wall_bar_spacing(h), length / 3 if needs_shear_steel else skip)
    message: The vertical bars are at {provided}; the most allowed is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {vertical: "#5 @ 15", h: 5}, expect: pass, limit: 15}
      - {given: {vertical: "#5 @ 17", length: 4, Vu: 100}, expect: fail, limit: 16}

  - id: wall.horizontal-spacing
    title: Spacing of horizontal bars
    clause: 11.7.3.1
    when: horizontal.present
    require: horizontal.spacing <= min(wall_bar_spacing(h), length / 5 if needs_shear_steel else skip)
    message: The horizontal bars are at {provided}; the most allowed is {limit}.
    advice: Use smaller bars at a closer spacing.
    examples:
      - {given: {}, expect: pass}
      - {given: {length: 5, Vu: 100}, expect: fail, limit: 12}

  - id: wall.clear-gap
    title: Clear gap between wall bars
    clause: 25.2.1
    when: vertical.present and horizontal.present
    unit: length
    require: min(vertical.spacing - vertical.db, horizontal.spacing - horizontal.db) >= least_gap(main_db)
    message: The clear gap is {provided}; for the concrete to get through it must be {limit}.
    advice: Use larger bars further apart.
    examples:
      - {given: {}, expect: pass}
      - {given: {vertical: "#5 @ 1.5"}, expect: fail}

  - id: wall.curtains
    title: Two curtains
    clause: 11.7.2.3
    when: h > us_si(10, 250) and not basement
    require: curtains >= 2
    message: The wall has {provided} curtain of bars; at this thickness it needs {limit}.
    advice: Put bars near both faces.
    examples:
      - {given: {h: 10.5}, expect: pass, limit: 2}
      - {given: {h: 10.5, curtains: 1}, expect: fail}
      - {given: {h: 9.5, curtains: 1}, expect: absent}

  - id: scope.wall-ties
    title: Vertical steel without ties
    clause: 11.7.4.1
    require: Ast <= 0.01 * Ag
    otherwise: incomplete
    message: The wall has {provided} of vertical steel; above {limit} the bars need ties.
    advice: Check the ties separately, or describe the wall as a column.
    examples:
      - {given: {}, expect: pass, limit: 21.6}
      - {given: {vertical: "#7 @ 10"}, expect: incomplete}

refusals:
  - id: input.wall-thickness
    title: Bars within the wall
    field: h
    require: h >= 2 * cover + curtains * (vertical.db + horizontal.db)
    message: Cover and bars take {limit}, but the wall is {provided} thick.
    advice: Check h, cover and curtains.
    examples:
      - {given: {h: 3.9}, expect: pass, limit: 3.85}
      - {given: {h: 3.5}, expect: error}

not_covered:
  - bending and shear out of the plane of the wall
  - openings, flanges, boundary elements, and development and laps of the bars
