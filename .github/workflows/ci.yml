name: CI
on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
        node: [20, 24]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: npm install-ci-test
      - run: npm run lint
      - run: npm run typecheck
      - run: npm run format:check
      - run: npm run bundle:check

  as-a-step:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - id: settings
        uses: ./
        with:
          source-directory: examples
          strictness: strict
      - shell: bash
        run: |
          test "$BUILT" = '["Production","Staging"]'
          grep -q '"https://catalog.example.com"' transformed-settings/Production/appsettings.json
        env:
          BUILT: ${{ steps.settings.outputs.environments }}

  as-a-workflow:
    uses: ./.github/workflows/transform.yml
    with:
      source-directory: examples
      retention-days: 1

  # Each job builds its one environment again, and checks the downloaded artifact against that.
  as-a-matrix:
    needs: as-a-workflow
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.as-a-workflow.outputs.matrix) }}
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v8
        with:
          name: ${{ matrix.artifact }}
          path: ${{ matrix.directory }}
      - uses: ./
        with:
          source-directory: examples
          environments: ${{ matrix.environment }}
          check: true
