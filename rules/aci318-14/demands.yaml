# The moment and shear at each section. Where they are given in more than one way, the worst governs.
applies: [one_way_slab, beam]

defaults:
  Pu: {value: 0}
  Tu: {value: 0}
  ML: {when: given(MLr) or given(MS), value: 0}
  VL: {when: given(VLr) or given(VS), value: 0}

quantities:
  service_moments: {title: Unfactored moments are given, inline: true, value: given(MD) or given(ML) or given(MLr) or given(MS)}
  service_shears: {title: Unfactored shears are given, inline: true, value: given(VD) or given(VL) or given(VLr) or given(VS)}
  combined_moments: {title: There are moments to combine, inline: true, value: service_moments or given(MW) or given(ME)}
  combined_shears: {title: There are shears to combine, inline: true, value: service_shears or given(VW) or given(VE)}
  own_moment: {title: The section has a moment of its own, value: given(Mu) or service_moments}
  own_shear: {title: The section has a shear of its own, value: given(Vu) or service_shears}
  # A listed section with forces of its own may lie anywhere, so the span's greatest forces do not apply to it.
  loads_apply:
    title: The uniform loads set a force at this section
    of: [has_own]
    value: has_loads and (not has_own or (has_live and not section.listed)) and (by_coefficients or determinate)
  moment_from_loads: {title: The loads set the moment, inline: true, value: loads_apply(own_moment)}
  shear_from_loads: {title: The loads set the shear, inline: true, value: loads_apply(own_shear)}
  Mu_face:
    title: Factored moment that stretches this face
    inline: true
    clause: 5.3.1
    unit: moment
    value: >
      max(towards_face(stated(Mu)) if given(Mu) or not (combined_moments or moment_from_loads) else skip,
          towards_face(Mu_min) if given(Mu_min) else skip,
          M_combined if combined_moments else skip,
          towards_face(wu * moment_per_load) if moment_from_loads and not combined_moments else skip)
    assumes:
      - when: given(Mu) and (combined_moments or moment_from_loads)
        text: Mu is the worse of the value that is given and the value from the loads
      - when: (combined_moments or moment_from_loads) and Mu_face > 0 and Mu_face <= M_combined
        text: combination 5.3.1{moment_combination} governs the moment at the {face}
      - {when: given(MW) or given(ME), text: wind and earthquake may act in either direction}
  usual_face:
    title: Gravity load would stretch this face
    cases:
      - {when: at_station, value: face == "top" if station.at_support and not free_end else face == "bottom"}
      - {when: given(support) and support == "cantilever", value: face == "top"}
      - {when: given(support) and support == "simple", value: face == "bottom"}
      - {value: best_reinforced(face == "bottom")}
  pulled:
    title: Axial tension reaches this face
    value: type == "beam" and Pu < 0 and Mu_face - Pu * (h / 2 - bar_cover) > 0
  stretched:
    title: This face is in tension
    cases:
      # With no moment, shear and detailing still need a face to be measured to.
      - when: known(Mu_face)
        value: Mu_face > 0 or pulled or (opposite(Mu_face) <= 0 and best_reinforced(usual_face))
      - when: usual_face and (not section.listed or at_station or not opposite(bars_listed) or (given(support) and determinate))
        value: true
      - when: not usual_face and not bars_listed
        value: false
      # Unknown until the moment is.
      - value: Mu_face > 0
  Vu:
    title: Factored shear
    clause: 5.3.1
    at: tension_face
    shown_at: section
    unit: force
    report: true
    value: >
      max(abs(stated(Vu)) if given(Vu) or not (combined_shears or shear_from_loads) else skip,
          V_combined if combined_shears else skip,
          wu * shear_per_load if shear_from_loads and not combined_shears else skip)
  peak_per_load: {title: Greatest moment from a load of one unit, inline: true, at: member, unit: volume, value: largest(size_per_load)}
  size_per_load: {title: Size of the moment from a load of one unit, inline: true, unit: volume, value: abs(moment_per_load)}

checks:
  - id: scope.sections-carry-loads
    title: Sections against the uniform loads
    clause: 5.3.1
    at: member
    when: given(sections) and has_live and determinate
    require: largest(Mu_size) >= 0.99 * wu * peak_per_load
    unit: moment
    otherwise: incomplete
    message: The greatest moment at a section is {provided}; the uniform loads call for {limit}, within 1 %.
    advice: Add a section with no Mu of its own, which then takes the greatest moment from the loads.
    examples:
      - {given: {sections: [{name: midspan, Mu: 4.99}]}, expect: pass}
      - {given: {sections: [{name: quarter, Mu: 3.8}]}, expect: incomplete}
