name: Driveline check
description: Check vehicle specs against the Meritor and Dana Spicer driveline guidelines.
inputs:
  paths:
    description: Files and folders to check, one a line. Default is `paths` in driveline.yaml.
    default: ""
  fail-on:
    description: Set to `fail` to let incomplete and review specs through.
    default: ""
  sarif:
    description: A file to write SARIF to.
    default: ""
runs:
  using: composite
  steps:
    - uses: actions/setup-python@v5
      with:
        python-version: "3.12"
    - name: Install the checker
      shell: bash
      run: python -m pip install --quiet "$GITHUB_ACTION_PATH"
    - name: Check the specs
      shell: bash
      # Inputs arrive as variables, so that the shell never reads them as code.
      env:
        SPEC_PATHS: ${{ inputs.paths }}
        FAIL_ON: ${{ inputs.fail-on }}
        SARIF_FILE: ${{ inputs.sarif }}
      run: |
        arguments=(--format github --output "markdown=$GITHUB_STEP_SUMMARY")
        if [ -n "$FAIL_ON" ]; then arguments+=("--fail-on=$FAIL_ON"); fi
        if [ -n "$SARIF_FILE" ]; then arguments+=(--output "sarif=$SARIF_FILE"); fi
        while IFS= read -r path; do
          case "$path" in "") ;; /*) arguments+=("$path") ;; *) arguments+=("./$path") ;; esac
        done <<< "$SPEC_PATHS"
        driveline check "${arguments[@]}"
