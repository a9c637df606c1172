# Fails a pull request only for what it breaks: a failure that its base has too is old. To use it in another
# repository, set the four variables and build the target in both checkouts after `npm ci`. See docs/nightly.md.
name: Conformance of a pull request

on: pull_request

permissions:
  contents: read

concurrency:
  group: conformance-${{ github.ref }}
  cancel-in-progress: true

env:
  PLUMBLINE: node bin/plumbline.js # where Plumbline is a dependency: npx --no plumbline
  SPEC: imesh
  KIND: module # or lib
  TARGET: suites/imesh/reference/index.ts # within a checkout

jobs:
  compare:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v6
      - uses: actions/checkout@v6
        with:
          ref: ${{ github.event.pull_request.base.sha }}
          path: base
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Compare with the base
        run: $PLUMBLINE run "$SPEC" "--$KIND" "$TARGET" --previous "base/$TARGET" --out report
      - name: Write the summary
        if: ${{ !cancelled() && hashFiles('report/summary.md') != '' }}
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: report
          overwrite: true
