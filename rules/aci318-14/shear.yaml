# One-way shear.
applies: [one_way_slab, beam]

defaults:
  stirrup_legs: {applies: beam, value: 2}

quantities:
  phi_shear: {title: Strength factor for shear, clause: 21.2.1, value: 0.75}
  Av:
    title: Area of the legs of one stirrup
    applies: beam
    unit: bar_area
    value: (stirrups.legs if stirrups.legs > 0 else stirrup_legs) * stirrups.bar_area
  Av_over_s:
    title: Stirrup area per length
    applies: beam
    unit: area_per_length
    value: Av / stirrups.spacing if has_stirrups else 0
  Av_min_over_s:
    title: Minimum stirrup area per length
    clause: 9.6.3.3
    applies: beam
    unit: area_per_length
    value: max(us_si(0.75, 0.062) * sqrt(fc), us_si(50, 0.35)) * b / fyt_shear
  has_minimum_stirrups: {title: Minimum stirrups are provided, value: type == "beam" and has_stirrups and Av_over_s >= Av_min_over_s}
  cap_lifted:
    title: Stirrups lift the cap on the root of f'c
    clause: 22.5.3.2
    value: sqrt(fc) > root_fc and has_minimum_stirrups
  root_fc_shear: {title: Root of f'c for shear, clause: 22.5.3.1, unit: stress, value: sqrt(fc) if cap_lifted else root_fc}
  Vc:
    title: Shear carried by the concrete
    clause: 22.5.5.1
    shown_at: section
    unit: force
    report: true
    value: us_si(2, 0.17) * lambda_c * root_fc_shear * b * d
  phi_Vc:
    title: Design shear strength of the concrete
    clause: 22.5.5.1
    shown_at: section
    unit: force
    report: true
    value: phi_shear * Vc
  Vs_max:
    title: Most shear that stirrups may carry
    clause: 22.5.1.2
    applies: beam
    unit: force
    value: us_si(8, 0.66) * sqrt(fc) * b * d
  Vs:
    title: Shear carried by the stirrups
    clause: 22.5.10.5.3
    applies: beam
    unit: force
    value: min(Av_over_s * fyt_shear * d, Vs_max) if has_stirrups else 0
    assumes:
      - {when: has_stirrups, text: stirrups are vertical and anchored round bars at both faces}
  phi_Vn:
    title: Design shear strength
    clause: 22.5.1.1
    shown_at: section
    unit: force
    report: true
    value: phi_shear * (Vc + Vs) if type == "beam" else phi_Vc

  shallow:
    title: The beam is shallow enough to need no minimum stirrups
    clause: 9.6.3.1
    applies: beam
    value: >
      h <= us_si(10, 250) or
      (h <= us_si(24, 600) and flange in ("both", "one") and h <= max(2.5 * hf, 0.5 * b))
  Vu_unreinforced:
    title: Shear above which stirrups are required
    clause: 9.6.3.1
    applies: beam
    unit: force
    value: phi_Vc if shallow else 0.5 * phi_Vc
  stirrups_required: {title: Stirrups are required, clause: 9.6.3.1, applies: beam, value: Vu > Vu_unreinforced}
  Vs_req:
    title: Shear that the stirrups must carry
    clause: 22.5.10.1
    applies: beam
    unit: force
    value: max(Vu / phi_shear - Vc, 0)
  high_shear:
    title: The shear is high enough to halve the spacing
    clause: 9.7.6.2.2
    applies: beam
    value: Vs_req > us_si(4, 0.33) * sqrt(fc) * b * d
  usual_stirrup_spacing: {title: Widest spacing at low shear, clause: 9.7.6.2.2, of: [depth], value: "min(depth / 2, us_si(24, 600))"}
  s_max_stirrups:
    title: Widest stirrup spacing
    clause: 9.7.6.2.2
    applies: beam
    shown_at: section
    unit: length
    report: true
    value: min(d / 4, us_si(12, 300)) if high_shear else usual_stirrup_spacing(d)

checks:
  - id: shear.strength
    title: Shear strength
    clause: {one_way_slab: 7.5.1.1, beam: 9.5.1.1}
    shown_at: section
    strength: true
    require: phi_Vn >= Vu
    message: The section carries {provided} against a factored shear of {limit}.
    advice: Make the member deeper. In a beam, closer or larger stirrups also help.
    examples:
      - {given: {type: beam, Vu: 45}, expect: pass}
      - {given: {type: beam, Vu: -47}, expect: fail}
      - {given: {type: beam, Vu: 47, fyt: 80000}, expect: fail}
      - {given: {type: beam, stirrups: null}, expect: incomplete}
      - {given: {Vu: 4}, expect: pass}
      - {given: {Vu: 8}, expect: fail}

  - id: shear.section-size
    title: Section size for shear
    clause: 22.5.1.2
    applies: beam
    shown_at: section
    strength: true
    require: Vu <= phi_shear * (Vc + Vs_max)
    message: The shear is {provided}; however many stirrups it has, this section carries at most {limit}.
    advice: Make the beam wider or deeper, or use stronger concrete.
    examples:
      - {given: {Vu: 122}, expect: pass}
      - {given: {Vu: 124}, expect: fail}

  - id: shear.minimum-stirrups
    title: Minimum stirrups
    clause: 9.6.3.1
    applies: beam
    shown_at: section
    when: stirrups_required
    require: Av_over_s >= Av_min_over_s
    message: The stirrups give {provided}; where the shear is above {Vu_unreinforced} the minimum is {limit}.
    advice: Add stirrups, or use larger or closer ones.
    examples:
      - {given: {stirrups: "#3 @ 21"}, expect: pass}
      - {given: {stirrups: "#3 @ 23"}, expect: fail}
      - {given: {stirrups: none, Vu: 12}, expect: absent}
      - {given: {stirrups: none, Vu: 13}, expect: fail}
      - {given: {stirrups: none, h: 9.5, Vu: 7}, expect: absent}
      - {given: {stirrups: none, h: 20, Vu: 13, flange: both, hf: 8, bf: 40}, expect: absent}
      - {given: {stirrups: none, h: 20, Vu: 13, flange: both, hf: 7.5, bf: 40}, expect: fail}

  - id: shear.stirrup-spacing
    title: Stirrup spacing
    clause: 9.7.6.2.2
    applies: beam
    shown_at: section
    when: has_stirrups and (stirrups_required or cap_lifted)
    require: stirrups.spacing <= s_max_stirrups
    message: Stirrups are at {provided}; the most allowed is {limit}.
    notes:
      - {when: high_shear, text: The usual limit is halved because the shear is high.}
    advice: Place the stirrups closer.
    examples:
      - {given: {stirrups: "#3 @ 10.75"}, expect: pass}
      - {given: {stirrups: "#3 @ 11"}, expect: fail}
      - {given: {stirrups: "#5 @ 8", Vu: 72}, expect: pass}
      - {given: {stirrups: "#5 @ 8", Vu: 75}, expect: fail}
      - {given: {stirrups: "#3 @ 18", Vu: 10}, expect: absent}
