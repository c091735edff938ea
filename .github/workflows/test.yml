name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    name: Lint, test, and check that dist is current
    runs-on: ubuntu-latest
    strategy:
      matrix:
        node: [20, 24]
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-node@v6
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: .ci/run

  action:
    name: Run the Action against git's own answer
    runs-on: ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    steps:
      - uses: actions/checkout@v6
      - id: milepost
        uses: ./
        with:
          dirty: true
      - uses: actions/checkout@v6
        with:
          path: full
          fetch-depth: 0
      - shell: bash
        env:
          DESCRIBE: ${{ steps.milepost.outputs.describe }}
        run: test "$DESCRIBE" = "$(git -C full describe --tags --always --abbrev=7)"
