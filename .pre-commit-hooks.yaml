- id: acicheck
  name: acicheck (ACI 318)
  description: Checks reinforced concrete designs against ACI 318.
  entry: acicheck check --changed
  language: python
  # YAML files are passed on in case they are office rules; any other is dropped at once.
  files: '(?i)(\.aci\.(json|csv|tsv|txt|xlsx|xls|ifc)|(^|/)acicheck\.toml|\.ya?ml)$'
  require_serial: true
