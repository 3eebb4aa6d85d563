applies: beam

quantities:
  braced_by_floor:
    title: A floor holds the beam sideways
    value: flange in ("both", "one") or given(tributary_width)
  longest_span:
    title: Longest clear span
    unit: span
    value: spans.longest if given(spans) else clear_span
  widest_bracing:
    title: Widest spacing of lateral braces
    clause: 9.2.3.1
    unit: span
    value: 50 * b_top
  braced_length:
    title: Distance between lateral braces
    unit: span
    value: longest_span if not given(brace_spacing) and longest_span <= widest_bracing else brace_spacing

checks:
  - id: bracing.lateral
    title: Lateral bracing
    clause: 9.2.3.1
    shown_at: section
    when: given(brace_spacing) or not braced_by_floor
    require: braced_length <= widest_bracing
    message: The beam is held sideways every {provided}; its compression face allows {limit}.
    advice: Brace the beam more closely, or widen it.
    examples:
      - {given: {span: 50}, expect: pass, limit: 50}
      - {given: {span: 51}, expect: incomplete}
      - {given: {span: 60, brace_spacing: 30}, expect: pass}
      - {given: {span: 60, brace_spacing: 51}, expect: fail}
      - {given: {span: 60, flange: both, hf: 6, bf: 60}, expect: absent}
