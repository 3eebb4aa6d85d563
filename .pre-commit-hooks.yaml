- id: acicheck
  name: acicheck (ACI 318)
  description: Checks reinforced concrete designs against ACI 318.
  entry: acicheck check
  language: python
  files: '(?i)\.aci\.(json|csv|tsv|txt|xlsx|xls)$'
  require_serial: true
