defaults:
  fyt: {value: fy, note: the same as fy}
  coating: {value: '"uncoated"'}

quantities:
  Es: {title: Modulus of the steel, clause: 20.2.2.2, unit: stress, value: "us_si(29000000, 200000)"}
  grade:
    title: Nominal strength of a grade, in whichever units it was written
    of: [f]
    cases:
      - {when: "us_si(59500, 410) <= f <= us_si(61000, 421)", value: "us_si(60000, 420)"}
      - {when: "us_si(39500, 272) <= f <= us_si(40700, 281)", value: "us_si(40000, 280)"}
      - {when: "us_si(74500, 513) <= f <= us_si(75500, 521)", value: "us_si(75000, 520)"}
      - {when: "us_si(79500, 548) <= f <= us_si(80100, 553)", value: "us_si(80000, 550)"}
      - {when: "us_si(99500, 686) <= f <= us_si(100100, 691)", value: "us_si(100000, 690)"}
      - {value: f}
  # Limits and tables go by the grade. Strengths go by fy as it is given.
  fy_grade: {title: Grade of the bars, unit: stress, value: grade(fy)}
  fy_max: {title: Highest fy for flexure, clause: 20.2.2.4, unit: stress, value: "us_si(80000, 550)"}
  fy_flexure:
    title: Yield strength that design may count on
    clause: 20.2.2.4
    unit: stress
    value: min(fy, fy_max)
  fyt_max: {title: Highest fyt for shear, clause: 20.2.2.4, unit: stress, value: "us_si(60000, 420)"}
  fyt_shear:
    title: Stirrup strength that design may count on
    clause: 20.2.2.4
    unit: stress
    value: min(fyt, fyt_max)
    assumes:
      - when: grade(fyt) > fyt_max
        text: fyt counts as {fyt_max} in shear, the most that the code allows
        remark: true

  # The code's tables class bars by ASTM size. These are the largest diameters in each class, taking in the
  # metric and Canadian bars that are usually grouped with it.
  no_5: {title: "Largest bar classed as #5", unit: length, value: "us_si(0.63, 16)"}
  no_6: {title: "Largest bar classed as #6", unit: length, value: "us_si(0.75, 19.05)"}
  no_8: {title: "Largest bar classed as #8", unit: length, value: "us_si(1.0, 25.4)"}
  no_11: {title: "Largest bar classed as #11", unit: length, value: "us_si(1.42, 36)"}

checks:
  - id: material.steel-grade
    title: Steel grade
    clause: 20.2.2.4
    require: fy_grade <= fy_max
    message: fy is {provided}; design may count on at most {limit}.
    advice: Use a lower grade, or design the member with the highest fy that is allowed.
    examples:
      - {given: {fy: 75000}, expect: pass}
      - {given: {fy: 80000}, expect: pass}
      - {given: {fy: 690 MPa}, expect: pass, codes: [ACI 318-19, ACI 318M-19]}
      - {given: {fy: 105000}, expect: fail}
