# Standard hooks. For a member that lists none, the report gives what its bars and stirrups would need.
applies: [one_way_slab, beam, two_way_slab]

quantities:
  largest_main_bar: {title: Largest main bar, at: member, unit: length, value: largest(layer_db)}
  largest_stirrup:
    title: Largest stirrup
    at: member
    unit: length
    value: largest(stirrups.db) if type == "beam" else 0
  hook_db:
    title: Diameter of the hooked bar
    unit: length
    cases:
      - {when: given(hooks), value: hook.bar.db}
      - {when: hook.use == "bar", value: largest_main_bar}
      - {value: largest_stirrup}
  hook_angle:
    title: Angle of the hook
    unit: angle
    value: hook.angle if given(hooks) else 90
  bar_hook: {title: A main bar is hooked, value: hook.use == "bar" and hook_db > 0}
  stirrup_hook: {title: A stirrup is hooked, value: hook.use == "stirrup" and hook_db > 0}
  half_turn_tail:
    title: Tail of a 180-degree hook
    clause: 25.3.1
    unit: length
    value: max(4 * hook_db, us_si(2.5, 65))
  bar_bend_min:
    title: Least inside bend diameter
    clause: 25.3.1
    unit: length
    cases:
      - {when: hook_db <= no_8, value: 6 * hook_db}
      - {when: hook_db <= no_11, value: 8 * hook_db}
      - {value: 10 * hook_db}
  bar_tail_min:
    title: Least straight tail
    clause: 25.3.1
    unit: length
    value: half_turn_tail if hook_angle == 180 else 12 * hook_db
  stirrup_bend_min:
    title: Least inside bend diameter of a stirrup
    clause: 25.3.2
    unit: length
    cases:
      - {when: hook_db <= no_5, value: 4 * hook_db}
      - {when: hook_db <= no_8, value: 6 * hook_db}
  stirrup_tail_min:
    title: Least straight tail of a stirrup
    clause: 25.3.2
    unit: length
    cases:
      - {when: hook_angle == 180, value: half_turn_tail}
      - {when: hook_angle == 135 or hook_db <= no_5, value: "max(6 * hook_db, us_si(3, 75))"}
      - {value: 12 * hook_db}

  hook_psi_c:
    title: Cover factor for hooks
    clause: 25.4.3.2
    cases:
      - when: >
          hook_db <= no_11 and given(hook.side_cover) and hook.side_cover >= us_si(2.5, 65) and
          (hook_angle == 180 or (given(hook.tail_cover) and hook.tail_cover >= us_si(2, 50)))
        value: 0.7
      - value: 1.0
  hook_psi_r:
    title: Confinement factor for hooks
    clause: 25.4.3.2
    value: 0.8 if hook_db <= no_11 and given(hook.tie_spacing) and hook.tie_spacing <= 3 * hook_db else 1.0
  hook_factors: {title: The hook's factors together, value: hook_psi_c * hook_psi_r}
  ldh:
    title: Development length of the hook
    clause: 25.4.3.1
    unit: length
    report: given(hooks) and bar_hook
    value: hook_length(hook_db, hook_factors)

checks:
  - id: hook.bar-angle
    title: Angle of a bar hook
    clause: 25.3.1
    when: given(hooks) and bar_hook
    require: hook_angle in (90, 180)
    message: The bar is bent through {hook_angle}; a standard hook is bent through 90 or 180.
    advice: Use a standard hook.
    examples:
      - {given: {hooks: [{use: bar, bar: "#4", angle: 180}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#4", angle: 135}]}, expect: fail}

  - id: hook.bar-bend
    title: Bend diameter of a bar hook
    clause: 25.3.1
    when: bar_hook
    info_when: not given(hooks)
    require: hook.bend_diameter >= bar_bend_min
    message: The inside diameter of the bend is {provided}; this bar needs {limit}.
    advice: Bend the bar round a larger pin.
    examples:
      - {given: {hooks: [{use: bar, bar: "#8", bend_diameter: 6}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#8", bend_diameter: 5.9}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#11", bend_diameter: 11.3}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#9", bend_diameter: 9}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#14", bend_diameter: 17}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#14", bend_diameter: 16.9}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#8"}]}, expect: incomplete}
      - {given: {}, expect: info}

  - id: hook.bar-tail
    title: Tail of a bar hook
    clause: 25.3.1
    when: bar_hook
    info_when: not given(hooks)
    require: hook.extension >= bar_tail_min
    message: The straight tail is {provided}; this hook needs {limit}.
    advice: Lengthen the tail.
    examples:
      - {given: {hooks: [{use: bar, bar: "#8", angle: 90, extension: 12}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#8", angle: 90, extension: 11.9}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#8", angle: 180, extension: 4}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#8", angle: 180, extension: 3.9}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#4", angle: 180, extension: 2.6}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#4", angle: 180, extension: 2.4}]}, expect: fail}

  - id: hook.stirrup-angle
    title: Angle of a stirrup hook
    clause: 25.3.2
    when: given(hooks) and stirrup_hook
    require: hook_angle in (90, 135, 180)
    message: The stirrup is bent through {hook_angle}; a standard hook is bent through 90, 135 or 180.
    advice: Use a standard hook.
    examples:
      - {given: {hooks: [{use: stirrup, bar: "#3", angle: 135}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#3", angle: 45}]}, expect: fail}

  - id: hook.stirrup-bend
    title: Bend diameter of a stirrup
    clause: 25.3.2
    when: stirrup_hook
    info_when: not given(hooks)
    require: hook.bend_diameter >= stirrup_bend_min
    message: The inside diameter of the bend is {provided}; this stirrup needs {limit}.
    advice: Bend the stirrup round a larger pin.
    examples:
      - {given: {hooks: [{use: stirrup, bar: "#5", bend_diameter: 2.5}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#5", bend_diameter: 2.4}]}, expect: fail}
      - {given: {hooks: [{use: stirrup, bar: "#6", bend_diameter: 4.5}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#6", bend_diameter: 4.4}]}, expect: fail}
      - {given: {hooks: [{use: stirrup, bar: "#9", bend_diameter: 12}]}, expect: incomplete}

  - id: hook.stirrup-tail
    title: Tail of a stirrup hook
    clause: 25.3.2
    when: stirrup_hook
    info_when: not given(hooks)
    require: hook.extension >= stirrup_tail_min
    message: The straight tail is {provided}; this hook needs {limit}.
    advice: Lengthen the tail.
    examples:
      - {given: {hooks: [{use: stirrup, bar: "#3", angle: 135, extension: 3}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#3", angle: 135, extension: 2.9}]}, expect: fail}
      - {given: {hooks: [{use: stirrup, bar: "#5", angle: 90, extension: 3.75}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#6", angle: 135, extension: 4.4}]}, expect: fail}
      - {given: {hooks: [{use: stirrup, bar: "#6", angle: 90, extension: 9}]}, expect: pass}
      - {given: {hooks: [{use: stirrup, bar: "#6", angle: 90, extension: 8.9}]}, expect: fail}
      - {given: {hooks: [{use: stirrup, bar: "#3", angle: 180, extension: 2.6}]}, expect: pass}

  - id: hook.embedment
    title: Embedment of a hooked bar
    clause: 25.4.3.1
    when: bar_hook
    info_when: not given(hook.embedment)
    require: hook.embedment >= ldh
    message: The hook is embedded {provided}; to reach fy it needs {limit}.
    advice: Deepen the support, use smaller bars, or give the hook more cover or ties.
    examples:
      - {given: {hooks: [{use: bar, bar: "#8", angle: 90, embedment: 32}]}, expect: pass}
      - {given: {hooks: [{use: bar, bar: "#8", angle: 90, embedment: 18.5}]}, expect: fail}
      - {given: {hooks: [{use: bar, bar: "#8", angle: 90}]}, expect: info}

not_covered:
  - ties round hooks at the ends of members with thin cover
