- id: acicheck
  name: acicheck (ACI 318)
  description: Checks reinforced concrete designs against ACI 318.
  entry: acicheck check --changed
  language: python
  # Any file may be a design's forces, and a commit that only deletes a rule passes on no file at all.
  always_run: true
  # Symbolic links too.
  types: []
  require_serial: true
