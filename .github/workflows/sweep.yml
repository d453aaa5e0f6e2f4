name: Sweep

on:
  schedule:
    - cron: "17 3 * * 0"
  workflow_dispatch:

jobs:
  sweep:
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix:
        shard: [1, 2, 3, 4, 5, 6, 7, 8]
    steps:
      - uses: actions/checkout@v4
      - run: sudo apt-get update && sudo apt-get install -y iverilog
      # Each run draws new configurations. A failure prints the seed that repeats it.
      - run: cargo xtask sweep --count 1000 --netlists 200 --seed ${{ github.run_number }}000 --shard ${{ matrix.shard }}/8
      - run: >
          cargo xtask explore --core stream,iterative --points 64,256,1024,4096 --in-width 12,16 --multipliers 3,4
          --target xc7 --shard ${{ matrix.shard }}/8 --output explore.csv
      - uses: actions/upload-artifact@v4
        with:
          name: explore-${{ matrix.shard }}
          path: explore.csv

  in-full:
    runs-on: ubuntu-latest
    container: rust:1-bookworm
    strategy:
      fail-fast: false
      matrix:
        chore: [lint, flows, mutate]
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y python3-pip && .ci/install-packages
      - run: cargo xtask ${{ matrix.chore }}
