name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
        with:
          # Tests build the first release from its commit, and have Changesets read the history.
          fetch-depth: 0
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: bash .ci/run

  tests:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 22, script: test }
          - { os: ubuntu-latest, node: 26, script: test }
          - { os: macos-latest, node: 24, script: "test:portable" }
          - { os: windows-latest, node: 24, script: "test:portable" }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - run: npx -y pnpm@10 install --frozen-lockfile
      - run: npx -y pnpm@10 ${{ matrix.script }}
