name: Release

# Started by hand. With changesets pending, it opens a pull request that applies them.
# With none, it publishes each version that npm does not have yet.
# npm trusts this file by its name, and the publish job by its environment: see docs/internals/releasing.md.
on: workflow_dispatch

concurrency: release

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  check:
    if: github.ref == 'refs/heads/main'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          node-version: 20
      - run: npm ci
      - run: npm test
      - run: npm run release:rehearse

  version:
    needs: check
    runs-on: ubuntu-latest
    permissions:
      contents: write
      pull-requests: write
    outputs:
      pending: ${{ steps.changesets.outputs.hasChangesets }}
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          # For its npm: before 11.11, npm drops the lock file's `libc` fields.
          node-version: 24
          package-manager-cache: false
      - run: npm ci --ignore-scripts
      # v2 of the action needs Changesets 3, which does not run on Node 20.
      - uses: changesets/action@v1
        id: changesets
        with:
          version: npm run release:version
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}

  # The only job that npm accepts, so it runs no tests, no install scripts and nothing from a cache.
  publish:
    needs: version
    if: needs.version.outputs.pending == 'false'
    runs-on: ubuntu-latest
    environment: npm
    permissions:
      contents: write # Tags and GitHub releases
      id-token: write # Trusted publishing and provenance
    steps:
      - uses: actions/checkout@v6
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v6
        with:
          # Trusted publishing needs Node 22.14 and npm 11.5.1, or later.
          node-version: 24
          package-manager-cache: false
      - run: npm ci --ignore-scripts
      - uses: changesets/action@v1
        with:
          publish: npm run release:publish
        env:
          GITHUB_TOKEN: ${{ secrets.GITHUB_TOKEN }}
          # Where npm cannot attest, it then fails rather than publish without provenance.
          NPM_CONFIG_PROVENANCE: true
