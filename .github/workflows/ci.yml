name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-latest
    # Debian, for its browser packages.
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v6
      # The install check clones the checkout, which belongs to another user in a container.
      - run: git config --global --add safe.directory '*'
      - run: bash .ci/run
      - uses: mamba-org/setup-micromamba@v3
        with:
          init-shell: none
      - run: npm run check:runtimes
      - run: npm run check:npm
