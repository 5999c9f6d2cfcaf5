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
    steps:
      - uses: actions/checkout@v4
        with:
          # The released commit is the baseline of the API check.
          fetch-depth: 0
      # Clippy gains lints with each release, so its version is chosen here.
      - run: rustup toolchain install 1.95 --profile default && rustup default 1.95
      - run: .ci/run
