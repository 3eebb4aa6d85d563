# Moment strength by strain compatibility. Every layer of bars is counted, and bars in the stress block
# displace concrete.
applies: [one_way_slab, beam]

quantities:
  eps_cu: {title: Crushing strain of the concrete, clause: 22.2.2.1, value: 0.003}
  block_stress: {title: Stress in the compression block, clause: 22.2.2.4.1, unit: stress, value: 0.85 * fc}
  beta1:
    title: Depth of the stress block over c
    clause: 22.2.2.4.3
    report: true
    cases:
      - {when: "fc <= us_si(4000, 28)", value: 0.85}
      - {when: "fc < us_si(8000, 55)", value: "0.85 - 0.05 * (fc - us_si(4000, 28)) / us_si(1000, 7)"}
      - {value: 0.65}
  eps_ty:
    title: Yield strain
    clause: 21.2.2.1
    cases:
      # Grade 60 or 420, whichever way it is written.
      - {when: "us_si(59500, 410) <= fy <= us_si(61000, 420)", value: 0.002}
      - {value: fy_flexure / Es}
  eps_controlled: {title: Strain at which a section is tension-controlled, clause: 21.2.2, value: 0.005}
  eps_least: {title: Least strain allowed, clause: {one_way_slab: 7.3.3.1, beam: 9.3.3.1}, value: 0.004}
  phi_tension: {title: Strength factor when tension-controlled, clause: 21.2.2, value: 0.90}
  phi_compression: {title: Strength factor when compression-controlled, clause: 21.2.2, value: 0.65}

  As: {title: Tension steel, at: tension_face, shown_at: section, unit: area, report: true, value: bars.area}
  d:
    title: Effective depth
    at: tension_face
    shown_at: section
    unit: length
    report: has_bars
    value: stated(d) if given(d) else d_layout
  dt:
    title: Depth to the outermost layer
    at: tension_face
    unit: length
    value: d + bars_offset - outer_offset if bars.layers > 1 else d
  outer_offset: {title: To the centre of the outermost layer, at: face, unit: length, value: least(layer_offset)}
  face_areas: {title: Steel in each layer, at: face, unit: area, value: each(layer_area)}
  face_diameters: {title: Bar size in each layer, at: face, unit: length, value: each(layer_db)}
  face_offsets: {title: Offset of each layer, at: face, unit: length, value: each(layer_offset)}
  steel_areas:
    title: Steel in each layer of the section
    at: tension_face
    unit: area
    value: join(face_areas, opposite(face_areas))
  steel_diameters:
    title: Bar size in each layer of the section
    at: tension_face
    unit: length
    value: join(face_diameters, opposite(face_diameters))
  steel_depths:
    title: Depth of each layer from the compression face
    at: tension_face
    unit: length
    value: join(d + bars_offset - face_offsets, compression_cover + opposite(face_offsets))
  compression_cover:
    title: Clear cover to the bars at the compression face
    at: tension_face
    unit: length
    value: bar_cover if opposite(has_bars) else 0
  flange_compressed: {title: The flange is in compression, at: tension_face, value: flanged and face == "bottom"}
  b_top: {title: Width of the compression face, unit: length, value: bf if type == "beam" and flange_compressed else b}
  h_top: {title: Depth of the compression flange, unit: length, value: hf if type == "beam" and flange_compressed else 0}

  c:
    title: Depth of the neutral axis
    clause: 22.2.1.1
    shown_at: section
    unit: length
    report: has_bars
    value: >
      neutral_axis(b, h, b_top, h_top, block_stress, beta1, eps_cu, fy_flexure, Es,
                   steel_areas, steel_depths, steel_diameters)
  a:
    title: Depth of the stress block
    clause: 22.2.2.4.1
    shown_at: section
    unit: length
    report: has_bars
    value: beta1 * c
  eps_t:
    title: Strain in the outermost tension steel
    clause: 22.2.1.2
    shown_at: section
    report: has_bars
    value: eps_cu * (dt - c) / c
  phi:
    title: Strength reduction factor
    clause: 21.2.2
    shown_at: section
    report: has_bars
    cases:
      - {when: eps_t >= eps_controlled, value: phi_tension}
      - {when: eps_t <= eps_ty, value: phi_compression}
      - value: phi_compression + (phi_tension - phi_compression) * (eps_t - eps_ty) / (eps_controlled - eps_ty)
  Mn:
    title: Nominal moment strength
    clause: 22.3.1.1
    shown_at: section
    unit: moment
    report: has_bars
    value: >
      nominal_moment(c, b, b_top, h_top, block_stress, beta1, eps_cu, fy_flexure, Es,
                     steel_areas, steel_depths, steel_diameters)
  phi_Mn:
    title: Design moment strength
    clause: 22.3.1.1
    shown_at: section
    unit: moment
    report: true
    value: phi * Mn if has_bars else 0
  As_req:
    title: Tension steel that the moment requires
    clause: 22.3.1.1
    shown_at: section
    unit: area
    report: true
    value: >
      required_steel(Mu_size, b, b_top, h_top, d, dt, block_stress, beta1, eps_cu, fy_flexure,
                     eps_ty, eps_controlled, eps_least, phi_compression, phi_tension)

checks:
  - id: flexure.strength
    title: Moment strength
    clause: {one_way_slab: 7.5.1.1, beam: 9.5.1.1}
    strength: true
    require: phi_Mn >= Mu_size
    message: The section carries {provided} against a factored moment of {limit}.
    notes:
      - {when: not has_bars, text: "The moment stretches the {face}, which has no bars."}
      - when: has_bars and phi_Mn < Mu_size and As < As_req < Ag
        text: It has {As} of tension steel and needs about {As_req}.
    advice: Add tension steel or make the member deeper.
    examples:
      - {given: {type: beam, Mu: 210}, expect: pass}
      - {given: {type: beam, Mu: 211}, expect: fail}
      - {given: {type: beam, Mu: -10}, expect: fail}
      - {given: {type: beam, Mu: 0, bottom: none}, expect: fail}
      - {given: {type: beam, Mu: null}, expect: incomplete}
      - {given: {live: 230}, expect: pass}
      - {given: {live: 235}, expect: fail}
      - {given: {support: both_ends_continuous}, expect: incomplete}

  - id: flexure.tension-controlled
    title: Tension control
    clause: 21.2.2
    when: has_bars
    require: eps_t >= eps_controlled
    message: The steel strain at failure is {provided}; a tension-controlled section reaches {limit}.
    notes:
      - when: eps_least <= eps_t < eps_controlled
        text: ACI 318-14 permits this member, with phi reduced to {phi}.
    advice: Use less tension steel, add compression bars, or enlarge the section.
    examples:
      - {given: {type: beam, h: 21.5, bottom: "4-#9"}, expect: pass}
      - {given: {type: beam, h: 20.5, bottom: "4-#9"}, expect: fail}

  - id: flexure.least-strain
    title: Least steel strain
    clause: {one_way_slab: 7.3.3.1, beam: 9.3.3.1}
    when: has_bars
    require: eps_t >= eps_least
    message: The steel strain at failure is {provided}; the code allows no less than {limit}.
    advice: The concrete would crush with little warning. Use less tension steel, add compression bars, or enlarge the section.
    examples:
      - {given: {type: beam, h: 21.5, bottom: "4-#9"}, expect: pass}
      - {given: {type: beam, h: 18.5, bottom: "4-#9"}, expect: fail}
