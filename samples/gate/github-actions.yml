# Copy to .github/workflows/acicheck.yml, and set the repository variable ACICHECK_URL to acicheck's git address.
name: acicheck
on: [push, pull_request]

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - run: python -m pip install "acicheck[ifc] @ git+$ACICHECK_URL"
        env:
          ACICHECK_URL: ${{ vars.ACICHECK_URL }}
      - name: Check every design
        run: acicheck check . --format github
      - name: Write the reports
        if: ${{ !cancelled() }}
        run: |
          acicheck check . --format markdown >> "$GITHUB_STEP_SUMMARY" || true
          acicheck check . --output report.html || true
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: calculation-report
          path: report.html
