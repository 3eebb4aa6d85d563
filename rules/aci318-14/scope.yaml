# Members that the other rules do not settle. These checks never fail; they leave the member incomplete.
applies: [one_way_slab, beam]

quantities:
  Ag: {title: Gross area of the web or strip, unit: area, value: b * h}
  phi_Tth:
    title: Torsion that may be ignored
    clause: 22.7.4.1
    applies: beam
    unit: moment
    report: Tu != 0
    value: phi_shear * us_si(1, 0.083) * lambda_c * root_fc * Ag ** 2 / (2 * (b + h))

checks:
  - id: scope.deep-beam
    title: Span of an ordinary beam
    clause: 9.9.1.1
    applies: beam
    require: clear_span > 4 * h
    otherwise: incomplete
    message: The clear span is {provided}; up to {limit}, four times the depth, it is a deep beam.
    advice: Deep beams are not covered. Check this one separately, with a strut-and-tie model.
    examples:
      - {given: {span: 8.1}, expect: pass}
      - {given: {span: 8}, expect: incomplete}

  - id: scope.axial-force
    title: Axial force
    clause: {one_way_slab: 7.5.2.1, beam: 9.5.2.1}
    when: Pu != 0
    require: type == "beam" and 0 < Pu < 0.10 * fc * Ag
    otherwise: incomplete
    message: Pu is {Pu}. Only compression below 0.10 f'c Ag, in a beam, may be left out of the strength checks.
    advice: Check the member separately for axial force and bending together.
    examples:
      - {given: {type: beam, Pu: 114}, expect: pass}
      - {given: {type: beam, Pu: 116}, expect: incomplete}
      - {given: {type: beam, Pu: -1}, expect: incomplete}
      - {given: {Pu: 1}, expect: incomplete}

  - id: scope.torsion
    title: Torsion
    clause: {one_way_slab: 7.5.1.1, beam: 22.7.1.1}
    when: Tu != 0
    require: abs(Tu) < (phi_Tth if type == "beam" else 0)
    unit: moment
    otherwise: incomplete
    message: Tu is {provided}; it may be ignored only below {limit}.
    advice: Check the member separately for torsion.
    examples:
      - {given: {type: beam, Tu: -4.5}, expect: pass}
      - {given: {type: beam, Tu: 4.6}, expect: incomplete}
      - {given: {Tu: 1}, expect: incomplete}

not_covered:
  - point loads and openings
  - bar cut-off points and integrity steel
