name: Sweep

on:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  sweep:
    name: sweep ${{ matrix.shard }}
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    env:
      SHARD: ${{ matrix.shard }}/8
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - run: sudo apt-get update && sudo apt-get install -y iverilog
      # Each run draws new configurations. A failure prints the seed that repeats it.
      - run: cargo xtask sweep --count 1000 --netlists 200 --seed "${GITHUB_RUN_NUMBER}000" --shard "$SHARD"
      - run: >
          cargo xtask explore --core stream,iterative --points 64,256,1024,4096 --in-width 12,16 --multipliers 3,4
          --target xc7 --shard "$SHARD" --output explore.csv
      - uses: actions/upload-artifact@cf430e030ddbb5b0abf93d22962f4752f3646cd9 # v7.0.2
        with:
          name: explore-${{ matrix.shard }}
          path: explore.csv

  # These start from an empty cache, so that no remembered pass stands in for a run.
  in-full:
    name: ${{ matrix.stage }} in full
    strategy:
      fail-fast: false
      matrix:
        stage: [tests, lint, flows, install, python, mutate]
    runs-on: ubuntu-latest
    container: rust:1.95-bookworm
    timeout-minutes: 120
    env:
      STAGE: ${{ matrix.stage }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          fetch-depth: 0
          persist-credentials: false
      - run: git config --global --add safe.directory '*'
      - run: .ci/run --full "$STAGE"
