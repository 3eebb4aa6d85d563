# The moment and shear at each section. Where they are given in more than one way, the worst governs.
applies: [one_way_slab, beam]

places:
  tension_face: {within: face, when: stretched}

defaults:
  Pu: {value: 0}
  Tu: {value: 0}

quantities:
  dead_only: {title: Combination (a), clause: 5.3.1, of: [D], value: 1.4 * D}
  dead_and_live: {title: Combination (b), clause: 5.3.1, of: [D, L], value: 1.2 * D + 1.6 * L}
  service_moments: {title: Unfactored moments are given, value: given(MD) or given(ML)}
  service_shears: {title: Unfactored shears are given, value: given(VD) or given(VL)}
  # A named section with forces of its own may lie anywhere, so the span's greatest forces do not apply to it.
  loads_apply:
    title: The uniform loads set a force at this section
    of: [has_own]
    value: has_loads and (not has_own or (has_live and not given(sections))) and determinate
  moment_from_loads: {title: The loads set the moment, value: loads_apply(given(Mu) or service_moments)}
  shear_from_loads: {title: The loads set the shear, value: loads_apply(given(Vu) or service_shears)}
  towards_face: {title: A moment as it acts on this face, of: [M], value: M if face == "bottom" else -M}
  Mu_face:
    title: Factored moment that stretches this face
    clause: 5.3.1
    unit: moment
    value: >
      max(towards_face(stated(Mu)) if given(Mu) or not (service_moments or moment_from_loads) else skip,
          towards_face(Mu_min) if given(Mu_min) else skip,
          towards_face(dead_only(MD)) if service_moments else skip,
          towards_face(dead_and_live(MD, ML)) if service_moments else skip,
          towards_face(M_loads) if moment_from_loads else skip)
    assumes:
      - when: given(Mu) and (service_moments or moment_from_loads)
        text: Mu is the worse of the value that is given and the value from the loads
  usual_face:
    title: Gravity load would stretch this face
    cases:
      - {when: given(support) and support == "cantilever", value: face == "top"}
      - {when: given(support) and support == "simple", value: face == "bottom"}
      - {value: best_reinforced(face == "bottom")}
  best_reinforced:
    title: The only face with bars, or else the one preferred
    of: [preferred]
    value: (bars_listed and not opposite(bars_listed)) or (preferred and (bars_listed or not opposite(bars_listed)))
  stretched:
    title: This face is in tension
    cases:
      # With no moment, shear and detailing still need a face to be measured to.
      - when: known(Mu_face)
        value: Mu_face > 0 or (opposite(Mu_face) <= 0 and best_reinforced(usual_face))
      - when: usual_face and (not given(sections) or not opposite(bars_listed) or (given(support) and determinate))
        value: true
      - when: not usual_face and not bars_listed
        value: false
      # Unknown until the moment is.
      - value: Mu_face > 0
  Mu:
    title: Factored moment
    clause: 5.3.1
    at: tension_face
    shown_at: section
    unit: moment
    report: true
    value: towards_face(Mu_face)
  Vu:
    title: Factored shear
    clause: 5.3.1
    at: tension_face
    shown_at: section
    unit: force
    report: true
    value: >
      max(abs(stated(Vu)) if given(Vu) or not (service_shears or shear_from_loads) else skip,
          abs(dead_only(VD)) if service_shears else skip,
          abs(dead_and_live(VD, VL)) if service_shears else skip,
          V_loads if shear_from_loads else skip)
  Mu_size: {title: Size of the factored moment, unit: moment, value: abs(Mu)}

checks:
  - id: scope.sections-carry-loads
    title: Sections against the uniform loads
    clause: 5.3.1
    at: member
    when: given(sections) and has_live and determinate
    require: largest(Mu_size) >= 0.99 * abs(M_loads)
    unit: moment
    otherwise: incomplete
    message: The greatest moment at a section is {provided}; the uniform loads call for {limit}, within 1 %.
    advice: Add a section with no Mu of its own, which then takes the greatest moment from the loads.
    examples:
      - {given: {sections: [{name: midspan, Mu: 4.99}]}, expect: pass}
      - {given: {sections: [{name: quarter, Mu: 3.8}]}, expect: incomplete}
