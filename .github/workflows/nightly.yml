# A sharded nightly run. To use it in another repository, set the three variables and build your targets after
# `npm ci`. docs/nightly.md explains the report.
name: Nightly conformance

on:
  schedule:
    - cron: "17 2 * * *"
  workflow_dispatch:

permissions:
  contents: read

# Two runs at once would each save a history that lacks the other.
concurrency: nightly-conformance

env:
  PLUMBLINE: node bin/plumbline.js # where Plumbline is a dependency: npx --no plumbline
  SUITE: imesh # a spec, or a suite file with its baseline
  CALLS: 4000000 # for each target, over all shards

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/cache@v5
        with:
          path: corpus
          key: conformance-corpus-${{ matrix.shard }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: conformance-corpus-${{ matrix.shard }}-
      - name: Run one shard
        env:
          SHARD: ${{ matrix.shard }}
          SHARDS: ${{ strategy.job-total }}
        # The report judges the run, so a shard fails only if it leaves no results.
        run: |
          $PLUMBLINE run "$SUITE" --seed "$GITHUB_RUN_ID" --calls "$CALLS" --shard "$SHARD/$SHARDS" \
            --corpus corpus --out "shards/shard-$SHARD" || test -f "shards/shard-$SHARD/results.json"
      - uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.shard }}
          # With its folder, so that the download has one layout however many artifacts match.
          path: shards
          overwrite: true
          retention-days: 3

  report:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
          path: shards
      - uses: actions/cache/restore@v5
        with:
          path: history
          key: conformance-history-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: conformance-history-
      - name: Merge the shards
        run: $PLUMBLINE report shards/* --out report --history history
      - name: Write the summary
        if: ${{ !cancelled() && hashFiles('report/summary.md') != '' }}
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: actions/upload-artifact@v7
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: report
          overwrite: true
      - uses: actions/cache/save@v5
        if: ${{ !cancelled() }}
        with:
          path: history
          key: conformance-history-${{ github.run_id }}-${{ github.run_attempt }}
