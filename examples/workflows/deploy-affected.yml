# Deploys the settings of only those environments that a push has changed. A run by hand deploys all, which is also
# the way to catch up after a deployment has failed.
name: Deploy settings
on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  settings:
    uses: YOUR-ORG/settings-transform/.github/workflows/transform.yml@v1
    with:
      source-directory: src/Api
      # A push may bring several commits. A new branch and a forced push have no earlier state to compare with.
      compare-to: ${{ !github.event.created && !github.event.forced && github.event.before || '' }}

  deploy:
    needs: settings
    # An empty matrix would fail the job.
    if: needs.settings.outputs.affected-environments != '[]'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.settings.outputs.affected-matrix) }}
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v6
      - uses: actions/download-artifact@v8
        with:
          name: ${{ matrix.artifact }}
          path: settings
      - run: ./deploy.sh "$TARGET" settings
        env:
          TARGET: ${{ matrix.environment }}
