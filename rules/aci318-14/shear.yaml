# One-way shear.
applies: [one_way_slab, beam]

defaults:
  stirrup_legs: {applies: beam, value: 2}

quantities:
  phi_shear: {title: Strength factor for shear, clause: 21.2.1, value: 0.75}
  legs: {title: Legs of one stirrup, applies: beam, value: stirrups.legs if stirrups.legs > 0 else stirrup_legs}
  Av:
    title: Area of the legs of one stirrup
    applies: beam
    unit: bar_area
    value: legs * stirrups.bar_area
  zoned: {title: The stirrups are closer at the ends, applies: beam, value: stirrups.end_length > 0}
  s_support:
    title: Mean stirrup spacing within d of the support
    applies: beam
    unit: length
    cases:
      - {when: not zoned, value: stirrups.spacing}
      - {when: stirrups.end_length >= d, value: stirrups.end_spacing}
      - value: d / (stirrups.end_length / stirrups.end_spacing + (d - stirrups.end_length) / stirrups.spacing)
  Av_over_s:
    title: Stirrup area per length, where they are farthest apart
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
  stirrup_shear: {title: Shear carried by stirrups at a spacing, of: [s], value: "min(Av * fyt_shear * d / s, Vs_max)"}
  Vs:
    title: Shear carried by the stirrups
    clause: 22.5.10.5.3
    applies: beam
    unit: force
    value: stirrup_shear(s_support) if has_stirrups else 0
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
  stirrups_counted: {title: The design counts on the stirrups, applies: beam, value: has_stirrups and (stirrups_required or cap_lifted)}
  V_high:
    title: Shear above which the spacing is halved
    clause: 9.7.6.2.2
    applies: beam
    unit: force
    value: phi_shear * (Vc + us_si(4, 0.33) * sqrt(fc) * b * d)
  high_shear: {title: The shear is high, clause: 9.7.6.2.2, applies: beam, value: Vu > V_high}
  usual_stirrup_spacing: {title: Widest spacing at low shear, clause: 9.7.6.2.2, of: [depth], value: "min(depth / 2, us_si(24, 600))"}
  s_max_stirrups:
    title: Widest stirrup spacing
    clause: 9.7.6.2.2
    applies: beam
    shown_at: section
    unit: length
    report: true
    value: min(d / 4, us_si(12, 300)) if high_shear else usual_stirrup_spacing(d)

  phi_Vn_inner:
    title: Design shear strength between the end zones
    clause: 22.5.1.1
    applies: beam
    unit: force
    value: phi_shear * (Vc + stirrup_shear(stirrups.spacing))
  Vu_inner:
    title: Factored shear between the end zones
    applies: beam
    unit: force
    cases:
      - {when: given(Vu_inner), value: abs(stated(Vu_inner))}
      - when: shear_from_loads and not given(Vu) and not service_shears
        value: shear_at(max(stirrups.end_length, d))
      # If the wider spacing would do even at the support, the shear further in need not be known.
      - {when: Vu <= phi_Vn_inner and (not high_shear or stirrups.spacing <= s_max_stirrups), value: Vu}
      - {value: stated(Vu_inner)}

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
    when: stirrups_counted
    require: stirrups.end_spacing <= s_max_stirrups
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

  - id: shear.inner-strength
    title: Shear strength between the end zones
    clause: 9.5.1.1
    applies: beam
    shown_at: section
    when: given(stirrups) and zoned
    strength: true
    require: phi_Vn_inner >= Vu_inner
    message: Past the end zone the section carries {provided} against a factored shear of {limit}.
    advice: Lengthen the end zone, or place the other stirrups closer.
    examples:
      - {given: {stirrups: "#3: 1@2, 6@5, R@10"}, expect: pass}
      - {given: {stirrups: "#3: 1@2, 6@5, R@10", Vu: 60}, expect: incomplete}
      - {given: {stirrups: "#3: 1@2, 6@5, R@10", Vu: 60, Vu_inner: 45}, expect: pass}
      - {given: {stirrups: "#3: 1@2, 6@5, R@10", Vu: 60, Vu_inner: 48}, expect: fail}
      - {given: {stirrups: "#3: 1@2, 6@5, R@10", Vu: null, live: 3600}, expect: pass}
      - {given: {stirrups: "#3: 1@2, 5@5, R@10", Vu: null, live: 3700}, expect: fail}

  - id: shear.inner-spacing
    title: Stirrup spacing between the end zones
    clause: 9.7.6.2.2
    applies: beam
    shown_at: section
    when: given(stirrups) and zoned and (Vu_inner > Vu_unreinforced if known(Vu_inner) else stirrups_required)
    require: >
      stirrups.spacing <=
      (s_max_stirrups if stirrups.spacing <= usual_stirrup_spacing(d) and high_shear and Vu_inner > V_high
       else usual_stirrup_spacing(d))
    message: Past the end zone the stirrups are at {provided}; the most allowed is {limit}.
    advice: Lengthen the end zone, or place the other stirrups closer.
    examples:
      - {given: {stirrups: "#3: 1@2, 6@4, R@10"}, expect: pass}
      - {given: {stirrups: "#3: 1@2, 6@4, R@12"}, expect: fail}
      - {given: {stirrups: "#5: 1@2, 6@4, R@10", Vu: 90}, expect: incomplete}
      - {given: {stirrups: "#5: 1@2, 6@4, R@10", Vu: 90, Vu_inner: 70}, expect: pass}
      - {given: {stirrups: "#5: 1@2, 6@4, R@10", Vu: 90, Vu_inner: 80}, expect: fail}
