# One deploy job for each environment, from its settings artifact. A new transform file adds a job, with no change here.
# You add deploy.sh, and a secret ORDERS_DB in each GitHub environment.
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
      rules: unfilled-token=off # the deploy jobs fill the tokens

  publish:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/Api --output publish
      # The transforms and environment files must not reach the server. The settings artifact has all that the app needs.
      - run: rm -f publish/appsettings.*.json
        shell: bash
      - uses: actions/upload-artifact@v7
        with:
          name: app
          path: publish
          include-hidden-files: true # such as wwwroot/.well-known

  deploy:
    needs: [settings, publish]
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.settings.outputs.matrix) }}
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v7 # for deploy.sh
      - uses: actions/download-artifact@v8
        with:
          name: app
          path: publish
      - uses: actions/download-artifact@v8
        with:
          name: ${{ matrix.artifact }}
          path: publish
      # Secrets are filled in here, so that none passes through an artifact. Without tokens, delete this step.
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: publish
          in-place: true
          strictness: strict
          rules: unfilled-token=error
          variables: ORDERS_DB
        env:
          ORDERS_DB: ${{ secrets.ORDERS_DB }}
      - run: ./deploy.sh "$TARGET" publish
        shell: bash
        env:
          TARGET: ${{ matrix.environment }}
