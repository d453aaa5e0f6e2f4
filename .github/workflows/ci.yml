name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ci-${{ github.ref }}
  cancel-in-progress: ${{ github.event_name == 'pull_request' }}

jobs:
  stage:
    name: ${{ matrix.stage }}
    strategy:
      fail-fast: false
      matrix:
        stage: [rust, tests, lint, flows, install, python]
    runs-on: ubuntu-latest
    # Debian 12 has the oldest Verilator and Icarus that the RTL supports.
    container: rust:1.95-bookworm
    timeout-minutes: 30
    env:
      STAGE: ${{ matrix.stage }}
      # All the stages' caches must fit in the 10 GB that a repository gets.
      CARGO_INCREMENTAL: "0"
      RTLFFT_CACHE_MB: "1500"
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          # The scripts refuse a shallow repository.
          fetch-depth: 0
          persist-credentials: false
      - uses: actions/cache@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
        with:
          path: |
            /usr/local/cargo/registry
            target
          key: cargo-1.95-${{ matrix.stage }}-${{ hashFiles('Cargo.lock', 'Cargo.toml') }}
      # An entry of this cache is keyed by its own inputs, so any earlier run's is safe to start from.
      - uses: actions/cache@55cc8345863c7cc4c66a329aec7e433d2d1c52a9 # v6.1.0
        if: matrix.stage != 'rust'
        with:
          path: ~/.cache/rtlfft
          key: rtlfft-${{ matrix.stage }}-${{ github.sha }}
          restore-keys: rtlfft-${{ matrix.stage }}-
      # The container's user does not own the checkout.
      - run: git config --global --add safe.directory '*'
      - run: rustup component add clippy rustfmt
      - run: .ci/run "$STAGE"
