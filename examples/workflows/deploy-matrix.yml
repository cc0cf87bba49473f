# One deploy job for each environment. A new transform file adds a job, with no change here.
name: Deploy
on: workflow_dispatch

permissions:
  contents: read

jobs:
  settings:
    uses: YOUR-ORG/settings-transform/.github/workflows/transform.yml@v1
    with:
      source-directory: src/Api
      strictness: strict

  deploy:
    needs: settings
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.settings.outputs.matrix) }}
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          name: ${{ matrix.artifact }}
          path: settings
      - run: ./deploy.sh "$TARGET" settings
        shell: bash
        env:
          TARGET: ${{ matrix.environment }}
