# Tension laps.
applies: [one_way_slab, beam, two_way_slab]

defaults:
  lap_class: {value: '"B"'}

quantities:
  lap_of: {title: Lap for a multiple of ld, of: [factor], value: "max(factor * largest(layer_ld), least_tension_length)"}
  lap_class_b: {title: Class B tension lap, inline: true, clause: 25.5.2.1, at: face, unit: length, value: lap_of(1.3)}
  lap:
    title: Tension lap
    symbol: "ell_st"
    clause: 25.5.2.1
    at: face
    unit: length
    report: has_bars and bars.db <= no_11
    value: lap_of(1.0) if lap_class == "A" else lap_class_b
    assumes:
      - {when: lap_class == "A", text: at most half of the bars are lapped in one place}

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
