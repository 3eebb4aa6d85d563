# Anchorage of the bars of a footing or retaining wall: straight if they can be, else with excess steel or hooks.
applies: [retaining_wall, footing, strip_footing]

quantities:
  # The hooks lie side by side in a wide member, so they have ample side cover.
  tail_cover:
    title: Cover beyond the tail of a hook
    unit: length
    value: toe_cover if type == "retaining_wall" and section == "stem" else bar_cover

  # The hooks lie side by side in a wide member, so they have ample side cover.
  mat_hook_factors:
    title: Factors for hooks in a mat
    clause: 25.4.3.2
    value: 0.7 if mat_db <= no_11 and tail_cover >= us_si(2, 50) else 1.0
  ldh:
    title: Development length with a hook
    clause: 25.4.3.1
    at: face
    unit: length
    value: hook_length(mat_db, mat_hook_factors)
  steel_use:
    title: Steel required over steel provided
    clause: 25.4.10.1
    value: min(As_req / As if by_strength else fs_service / allowed_stress(fy), 1)
    assumes:
      - when: steel_use < 1
        text: anchorage counts on excess steel (25.4.10.1), which is not allowed in a system that resists earthquakes
  ld_with_excess:
    title: Development length with excess steel
    clause: 25.4.10.1
    unit: length
    value: max(steel_use * ld, least_tension_length)
  ldh_with_excess:
    title: Development length of a hook with excess steel
    clause: 25.4.10.1
    unit: length
    value: max(steel_use * ldh, hook_length(mat_db, 0))
  hooks_stated:
    title: The member says that the bars are hooked
    value: type != "retaining_wall" and may_hook
  needs_hooks:
    title: The bars count on hooks
    value: may_hook and anchorage < ld and (hooks_stated or anchorage < ld_with_excess)
  anchorage_needed:
    title: Length that the bars need
    unit: length
    cases:
      - {when: anchorage >= ld, value: ld}
      - {when: not needs_hooks, value: ld_with_excess}
      - {when: anchorage >= ldh, value: ldh}
      - {value: "min(ldh_with_excess, ld_with_excess)"}
    assumes:
      - when: type == "retaining_wall" and needs_hooks and section == "stem"
        text: the stem bars end in standard hooks in the base
      - when: type == "retaining_wall" and needs_hooks and section == "heel"
        text: the heel bars end in standard hooks
      - {when: type == "retaining_wall" and needs_hooks and section == "toe", text: the toe bars end in standard hooks}

checks:
  - id: development.mat-bars
    title: Anchorage of the bars
    clause: 25.4.2.1
    when: has_bars
    unit: length
    require: anchorage >= anchorage_needed
    message: The bars have {provided} to develop in; they need {limit}.
    notes:
      - {when: needs_hooks, text: "They must end in standard hooks, as straight bars need {ld}."}
      - when: anchorage_needed < (ldh if needs_hooks else ld)
        text: That is with the reduction for excess steel of 25.4.10.1.
    advice: Use smaller bars, or make the member larger. Straight bars in a footing may do if they are hooked.
    examples:
      - {given: {}, expect: pass}
      - {given: {stem_bars: "#11 @ 18", base_thickness: 13}, expect: fail}
      - {given: {type: footing, length: 5, width: 5, h: 14, bottom: "4-#7"}, expect: fail}
      - {given: {type: footing, length: 5, width: 5, h: 14, bottom: "4-#7", hooked: true}, expect: pass}
      - {given: {type: footing, length: 5, width: 5, bottom: "6-#7"}, expect: pass}
