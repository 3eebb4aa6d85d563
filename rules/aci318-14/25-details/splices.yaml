# Tension laps.
applies: [one_way_slab, beam, two_way_slab]

defaults:
  lap_class: {value: '"B"', remark: true}

quantities:
  lap_of:
    title: Lap for a multiple of ld
    of: [factor]
    value: max(factor * largest(layer_ld), least_tension_length)
  lap_class_b: {title: Class B tension lap, clause: 25.5.2.1, at: face, unit: length, value: lap_of(1.3)}
  lap:
    title: Tension lap
    clause: 25.5.2.1
    at: face
    unit: length
    report: has_bars and bars.db <= no_11
    value: lap_of(1.0) if lap_class == "A" else lap_class_b
    assumes:
      - {when: lap_class == "A", text: at most half of the bars are lapped in one place}
  lapped_share:
    title: Share of the bars that are lapped in one place
    value: 0.5 if lap_class == "A" else 1
  lap_gap:
    title: Clear gap beside a lap
    at: layer
    unit: length
    cases:
      - when: type == "beam" and not in_flange
        value: min(bar_gap, web_gap - lapped_share * layer.width / (layer.count - 1))
      - {value: bar_gap - lapped_share * layer_db}
    assumes:
      - {text: lapped bars touch and lie side by side}
  is_tie:
    title: The member is a tension tie
    applies: beam
    value: pulled and opposite(pulled) and -Pu > 0.5 * phi_Pnt

obligations:
  - id: splice.tension-tie
    title: Laps in a tension tie
    clause: 25.5.7.4
    applies: beam
    when: given(lap_length) and has_bars
    require: not is_tie
    message: >
      The whole section is in tension, at over half the strength of its bars. The bars of a tie may not be lapped.
    advice: Use mechanical or welded splices, or none, and take the lap out of the member.
    examples:
      - {given: {top: "3-#8", lap_bottom: 60, Pu: -120, Mu: 30}, expect: pass}
      - {given: {top: "3-#8", lap_bottom: 60, Pu: -135, Mu: 30}, expect: incomplete}
      - {given: {top: "3-#8", lap_bottom: 60, Pu: -135, Mu: 110}, expect: pass}

checks:
  - id: splice.tension-lap
    title: Tension lap
    clause: 25.5.2.1
    when: has_bars and bars.db <= no_11
    info_when: not given(lap_length)
    require: lap_length >= lap
    message: The lap is {provided}; class {lap_class} needs {limit}.
    advice: Lengthen the lap, or use mechanical splices.
    examples:
      - {given: {type: beam, lap_bottom: 50}, expect: pass}
      - {given: {type: beam, lap_bottom: 44}, expect: fail}
      - {given: {type: beam, lap_bottom: 44, lap_class: A}, expect: pass}

  - id: splice.class-a
    title: Spare steel for a class A lap
    clause: 25.5.2.1
    when: given(lap_length) and lap_class == "A" and lap_length < lap_class_b
    require: As >= 2 * As_req
    otherwise: incomplete
    message: There is {provided} of steel here; a class A lap needs {limit}, twice what the moment requires.
    advice: Give the lap in a section at the splice, with the moment there, or lengthen it to class B.
    examples:
      - {given: {type: beam, lap_bottom: 40, lap_class: A, Mu: 108}, expect: pass}
      - {given: {type: beam, lap_bottom: 40, lap_class: A, Mu: 112}, expect: incomplete}

  - id: splice.bar-size
    title: Size of lapped bars
    clause: 25.5.1.1
    when: given(lap_length) and has_bars
    require: bars.db <= no_11
    message: "The lapped bars are {provided} in diameter; nothing larger than a #11 may be lapped in tension."
    advice: Use mechanical or welded splices.
    examples:
      - {given: {type: beam, bottom: "2-#11", lap_bottom: 90}, expect: pass}
      - {given: {type: beam, bottom: "2-#14", lap_bottom: 90}, expect: fail}

  - id: splice.clear-gap
    title: Clear gap at laps
    clause: 25.5.1.2
    at: layer
    when: given(lap_length) and side_by_side
    require: lap_gap >= least_gap(layer_db)
    message: Where the bars are lapped the clear gap is {provided}; it must be {limit}.
    advice: Use fewer bars, a wider member or mechanical splices. If the laps are stacked or staggered, waive this.
    examples:
      - {given: {type: beam, cover: 1.5, lap_bottom: 50, aggregate: 0.5}, expect: pass}
      - {given: {type: beam, lap_bottom: 50, bottom: "4-#7"}, expect: fail}
      - {given: {bottom: "#8 @ 3.1", lap_bottom: 90}, expect: pass}
      - {given: {bottom: "#8 @ 2.9", lap_bottom: 90}, expect: fail}
      - {given: {bottom: "#8 @ 2.9", lap_bottom: 90, lap_class: A}, expect: pass}
