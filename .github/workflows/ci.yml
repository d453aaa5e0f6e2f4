name: CI

on:
  push:
    branches: [main]
  pull_request:

jobs:
  checks:
    runs-on: ubuntu-latest
    # Debian 12 has the oldest Verilator and Icarus that the RTL supports.
    container: rust:1-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory '*'
      - run: apt-get update && apt-get install -y python3-pip python3-dev
      - run: rustup component add clippy rustfmt
      - run: .ci/run
