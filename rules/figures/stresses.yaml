# The strains and the stress block of the section that governs in bending.
applies: [one_way_slab, beam, two_way_slab]

quantities:
  web: {title: Width drawn, value: 'min(b, h) if type == "beam" else 0.6 * h'}
  strain_scale: {title: Length of a unit strain, value: "0.6 * h / max(eps_t + eps_cu, 2 * eps_cu)"}
  strain_x: {title: Zero strain, value: "web + 0.15 * h + max(eps_t, 0) * strain_scale"}
  stress_x: {title: Zero stress, value: web + 1.55 * h}

figures:
  - title: Strains and stress block
    at: tension_face
    when: has_bars and known(c) and (type == "two_way_slab" or by_strength)
    size: [400, 145]
    governed_by: [flexure]
    shapes:
      - {box: "(0, 0), (web, h)", style: concrete}
      - {box: "(0, down(0)), (web, down(min(a, h)))", style: block}
      - {line: "(0.12 * web, down(d)), (0.88 * web, down(d))", style: steel, marks: [flexure]}
      - {line: "(0, down(c)), (stress_x, down(c))", when: c < h, style: axis}
      - polygon: >
          (strain_x, down(0)), (strain_x + eps_cu * strain_scale, down(0)),
          (strain_x - eps_t * strain_scale, down(dt)), (strain_x, down(dt))
        style: diagram
        marks: [flexure.tension-controlled, flexure.least-strain]
      - {line: "(stress_x, 0), (stress_x, h)", style: thin}
      - {box: "(stress_x, down(0)), (stress_x + 0.2 * h, down(min(a, h)))", style: diagram}
      - {line: "(stress_x, down(d)), (stress_x + 0.25 * h, down(d))", style: arrow}
      - {dimension: "(0, down(0)), (0, down(d))", offset: -10, text: "d = {d}"}
      - {label: "(strain_x + eps_cu * strain_scale, down(0))", inward: 5, text: "εcu = {eps_cu}"}
      - label: (strain_x, down(dt))
        text: εt = {eps_t}
        marks: [flexure.tension-controlled, flexure.least-strain]
      - {label: "(strain_x + 0.08 * h, down(min(c, h)))", inward: -11, text: "c = {c}"}
      - {label: "(stress_x + 0.2 * h, down(min(a, h) / 2))", text: "a = {a}"}
      - {label: "(stress_x + 0.25 * h, down(d))", text: "As = {As}"}
