# Concrete and steel. us_si(a, b) is a in ACI 318 and b in ACI 318M.

defaults:
  fyt: {value: fy, note: the same as fy}
  wc: {value: "us_si(150, 2400)", note: for self-weight}
  concrete:
    when: not given(wc) or wc >= us_si(135, 2160)
    value: '"normalweight"'
  aggregate: {value: "us_si(0.75, 20)"}
  coating: {value: '"uncoated"'}

quantities:
  Es: {title: Modulus of the steel, clause: 20.2.2.2, unit: stress, value: "us_si(29000000, 200000)"}
  lightweight: {title: The concrete is lightweight, value: concrete != "normalweight"}
  lambda_c:
    title: Lightweight factor
    symbol: "lambda"
    clause: 19.2.4.2
    cases:
      - {when: concrete == "all_lightweight", value: 0.75}
      - {when: concrete == "sand_lightweight", value: 0.85}
      - {value: 1.0}
  fy_max: {title: Highest fy for flexure, inline: true, clause: 20.2.2.4, unit: stress, value: "us_si(80000, 550)"}
  fy_flexure:
    title: Yield strength that design may count on
    symbol: "f_y,design"
    clause: 20.2.2.4
    unit: stress
    value: min(fy, fy_max)
  fyt_max: {title: Highest fyt for shear, inline: true, clause: 20.2.2.4, unit: stress, value: "us_si(60000, 420)"}
  fyt_shear:
    title: Stirrup strength that design may count on
    symbol: "f_yt,design"
    clause: 20.2.2.4
    unit: stress
    value: min(fyt, fyt_max)
    assumes:
      - {when: fyt > fyt_max, text: "fyt counts as {fyt_max} in shear, the most that the code allows"}
  root_fc:
    title: Root of f'c, with its cap
    symbol: "r_fc"
    clause: 22.5.3.1
    unit: stress
    value: min(sqrt(fc), us_si(100, 8.3))

  # The code's tables class bars by ASTM size. These are the largest diameters in each class, taking in the
  # metric and Canadian bars that are usually grouped with it.
  no_5: {title: "Largest bar classed as #5", inline: true, unit: length, value: "us_si(0.63, 16)"}
  no_6: {title: "Largest bar classed as #6", inline: true, unit: length, value: "us_si(0.75, 19.05)"}
  no_8: {title: "Largest bar classed as #8", inline: true, unit: length, value: "us_si(1.0, 25.4)"}
  no_11: {title: "Largest bar classed as #11", inline: true, unit: length, value: "us_si(1.42, 36)"}

checks:
  - id: material.concrete-strength
    title: Concrete strength
    clause: 19.2.1.1
    require: fc >= us_si(2500, 17)
    message: f'c is {provided}; structural concrete needs at least {limit}.
    advice: Specify a stronger concrete.
    examples:
      - {given: {fc: 2500}, expect: pass}
      - {given: {fc: 2400}, expect: fail}

  - id: material.steel-grade
    title: Steel grade
    clause: 20.2.2.4
    require: fy <= fy_max
    message: fy is {provided}; design may count on at most {limit}.
    advice: Use a lower grade, or design the member with the highest fy that is allowed.
    examples:
      - {given: {fy: 75000}, expect: pass}
      - {given: {fy: 105000}, expect: fail}

refusals:
  - id: input.concrete-weight
    title: Unit weight of normalweight concrete
    field: wc
    when: given(wc) and given(concrete) and not lightweight
    require: wc > us_si(115, 1840)
    message: Concrete of {provided} is lightweight, but concrete says normalweight.
    advice: Set concrete to sand_lightweight or all_lightweight, or correct wc.
    examples:
      - {given: {wc: 145, concrete: normalweight}, expect: pass}
      - {given: {wc: 110, concrete: normalweight}, expect: error}

not_covered:
  - seismic design (chapter 18)
  - prestressed, precast and composite members
  - fire resistance
