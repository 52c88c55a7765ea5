- id: driveline
  name: driveline check
  description: Check changed vehicle specs against the driveline guidelines.
  entry: driveline check --pre-commit
  language: python
  files: (?i)\.(ya?ml|json|jsonl|ndjson|csv|tsv|xls[xmb]?|ods)$
  require_serial: true
