# Exposure classes. Of several classes the strictest governs.

quantities:
  watertight: {title: Low permeability is required, clause: 19.3.1.1, value: exposure_class.W1}
  fc_durable:
    title: Least f'c for the exposure
    clause: 19.3.2.1
    unit: stress
    cases:
      - {when: exposure_class.F3 or exposure_class.C2, value: "us_si(5000, 35)"}
      - {when: exposure_class.F2 or exposure_class.S2 or exposure_class.S3, value: "us_si(4500, 31)"}
      - {when: exposure_class.S1 or watertight, value: "us_si(4000, 28)"}
      - {when: exposure_class.F1, value: "us_si(3500, 24)"}
      - {value: "us_si(2500, 17)"}
  w_cm_max:
    title: Greatest w/cm for the exposure
    clause: 19.3.2.1
    cases:
      - {when: exposure_class.F3 or exposure_class.C2, value: 0.40}
      - {when: exposure_class.F2 or exposure_class.S2 or exposure_class.S3, value: 0.45}
      - {when: exposure_class.S1 or watertight, value: 0.50}
      - {when: exposure_class.F1, value: 0.55}

conflicts:
  - id: conflict.frost-indoors
    title: Exposure to frost
    clause: 19.3.1.1
    when: given(exposure_class) and given(exposure) and stated(exposure) == "interior"
    require: not (exposure_class.F1 or exposure_class.F2 or exposure_class.F3)
    settled_by: [exposure]
    message: exposure is interior, but exposure_class says that the member is wet and freezes.
    advice: Set exposure to exposed, which calls for more cover, or correct exposure_class.
    examples:
      - {given: {exposure_class: "F0, C1"}, expect: pass}
      - {given: {exposure_class: F3}, expect: incomplete}
      - {given: {exposure_class: F1}, expect: incomplete}
      - {given: {exposure_class: F3, exposure: exposed}, expect: absent}

checks:
  - id: durability.strength
    title: Concrete strength for the exposure
    clause: 19.3.2.1
    when: given(exposure_class)
    require: fc_grade >= fc_durable
    message: f'c is {provided}; the exposure classes call for {limit}.
    advice: Specify a stronger concrete.
    examples:
      - {given: {exposure_class: "F0, S0, W0, C1", fc: 2500}, expect: pass}
      - {given: {exposure_class: "F0, S0, W0, C1", fc: 2400}, expect: fail}
      - {given: {exposure_class: F1, fc: 3500}, expect: pass}
      - {given: {exposure_class: F1, fc: 3400}, expect: fail}
      - {given: {exposure_class: F1, fc: 24 MPa}, expect: pass}
      - {given: {exposure_class: F2, fc: 31 MPa}, expect: pass}
      - {given: {exposure_class: F3, fc: 5000}, expect: pass}
      - {given: {exposure_class: S1, fc: 4000}, expect: pass}
      - {given: {exposure_class: S1, fc: 3900}, expect: fail}
      - {given: {exposure_class: [F1, S2], fc: 4500}, expect: pass}
      - {given: {exposure_class: [F1, S2], fc: 4400}, expect: fail}
      - {given: {exposure_class: C2, fc: 5100}, expect: pass}
      - {given: {exposure_class: F3, fc: 4900}, expect: fail}
      - {given: {exposure_class: W1, fc: 3000}, expect: fail, codes: [ACI 318-14, ACI 318M-14]}
      - {given: {exposure_class: W1, fc: 3000}, expect: pass, codes: [ACI 318-19, ACI 318M-19]}
      - {given: {exposure_class: W2, fc: 3000}, expect: fail, codes: [ACI 318-19, ACI 318M-19]}

  - id: durability.water-ratio
    title: Water to cementitious ratio
    clause: 19.3.2.1
    when: given(exposure_class) and known(w_cm_max)
    info_when: not given(w_cm)
    require: w_cm <= w_cm_max
    message: w/cm is {provided}; the exposure classes allow {limit}.
    advice: Specify a lower w/cm.
    examples:
      - {given: {exposure_class: F1, w_cm: 0.55}, expect: pass, limit: 0.55}
      - {given: {exposure_class: S1, w_cm: 0.55}, expect: fail, limit: 0.50}
      - {given: {exposure_class: F2, w_cm: 0.55}, expect: fail, limit: 0.45}
      - {given: {exposure_class: C2}, expect: info, limit: 0.40}
      - {given: {exposure_class: C1, w_cm: 0.7}, expect: absent}

refusals:
  - id: input.water-class
    title: A class that this edition has
    field: exposure_class
    when: given(exposure_class)
    require: watertight or not exposure_class.W2
    message: ACI 318-14 has no class W2.
    advice: What 318-19 calls W2 is W1 in 318-14.
    examples:
      - {given: {exposure_class: W1}, expect: pass}
      - {given: {exposure_class: W2}, expect: error}

not_covered:
  - air content, cement type and chlorides
