- id: acicheck
  name: acicheck (ACI 318)
  description: Checks reinforced concrete designs against ACI 318.
  entry: acicheck check
  language: python
  files: '(?i)\.aci\.json$'
  require_serial: true
