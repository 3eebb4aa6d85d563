# A beam's stirrups. With zones, the closer spacing carries Vu and the wider one the shear further in.
applies: beam

defaults:
  stirrup_legs: {value: 2}

quantities:
  s_end: {title: Spacing of the stirrups at the support, inline: true, unit: length, value: stirrups.end_spacing}
  legs: {title: Legs of one stirrup, inline: true, value: stirrups.legs if stirrups.legs > 0 else stirrup_legs}
  Av:
    title: Area of the legs of one stirrup
    unit: bar_area
    value: legs * stirrups.bar_area
  zoned: {title: The stirrups are closer at the ends, value: stirrups.end_length > 0}
  s_support:
    title: Mean stirrup spacing within d of the support
    inline: true
    unit: length
    cases:
      - {when: not zoned, value: stirrups.spacing}
      - {when: stirrups.end_length >= d, value: stirrups.end_spacing}
      - value: d / (stirrups.end_length / stirrups.end_spacing + (d - stirrups.end_length) / stirrups.spacing)
  Av_over_s:
    title: Stirrup area per length, where they are farthest apart
    symbol: "a_v"
    unit: area_per_length
    value: Av / stirrups.spacing if has_stirrups else 0
  shallow:
    title: The beam is shallow enough to need no minimum stirrups
    clause: 9.6.3.1
    value: >
      h <= us_si(10, 250) or
      (h <= us_si(24, 600) and flange in ("both", "one") and h <= max(2.5 * hf, 0.5 * b))
  Vu_unreinforced:
    title: Shear above which stirrups are required
    symbol: "V_u,trigger"
    clause: 9.6.3.1
    unit: force
    value: phi_Vc if shallow else 0.5 * phi_Vc
  phi_Vn_inner:
    title: Design shear strength between the end zones
    symbol: "phi V_n,inner"
    clause: 22.5.1.1
    unit: force
    value: phi_shear * (Vc + stirrup_shear(stirrups.spacing))
  Vu_inner:
    title: Factored shear between the end zones
    unit: force
    cases:
      - {when: given(Vu_inner), value: abs(stated(Vu_inner))}
      - when: shear_from_loads and not given(Vu) and not combined_shears
        value: wu * shear_at(max(stirrups.end_length, d))
      # If the wider spacing would do even at the support, the shear further in need not be known.
      - {when: Vu <= phi_Vn_inner and (not high_shear or stirrups.spacing <= s_max_stirrups), value: Vu}
      - {value: stated(Vu_inner)}

checks:
  - id: shear.inner-strength
    title: Shear strength between the end zones
    clause: 9.5.1.1
    shown_at: section
    when: by_strength and given(stirrups) and zoned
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
