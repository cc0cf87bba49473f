# Reviews each pull request. On main, publishes the apps once, and deploys them to Staging and then to Production.
# You add deploy.sh, and a secret ORDERS_DB in each of the two GitHub environments.
name: Review and deploy
on:
  pull_request:
  push:
    branches: [main]

permissions:
  contents: read

jobs:
  review:
    if: github.event_name == 'pull_request'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 2
      # Shows what changes in every project and environment, Development included.
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: '**'
          plain-keys: overlay
          compare-to: HEAD~1
          dry-run: true
      # Has the same strictness and variables as the deploy jobs, so a mistake fails here first.
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: src/*
          dry-run: true
          job-summary: false
          strictness: strict
          rules: unfilled-token=error
          variables: ORDERS_DB
        env:
          ORDERS_DB: placeholder # never give a secret to a pull request

  publish:
    if: github.event_name == 'push'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: dotnet publish src/Api --output publish/Api
      - run: dotnet publish src/Worker --output publish/Worker
      - uses: actions/upload-artifact@v7
        with:
          name: app
          path: publish
          include-hidden-files: true # such as wwwroot/.well-known

  # Each deploy job downloads the apps again. A second run on the same folder would build on the first one's result.
  staging:
    needs: publish
    runs-on: ubuntu-latest
    environment: Staging
    steps:
      - uses: actions/checkout@v7 # for settings/ and deploy.sh
      - uses: actions/download-artifact@v8
        with:
          name: app
          path: publish
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: publish/*
          environments: Staging
          in-place: true
          prune: true
          strictness: strict
          rules: unfilled-token=error
          variables: ORDERS_DB
        env:
          ORDERS_DB: ${{ secrets.ORDERS_DB }}
      - run: ./deploy.sh Staging publish
        shell: bash

  production:
    needs: staging
    runs-on: ubuntu-latest
    environment: Production
    steps:
      - uses: actions/checkout@v7 # for settings/ and deploy.sh
      - uses: actions/download-artifact@v8
        with:
          name: app
          path: publish
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: publish/*
          environments: Production
          in-place: true
          prune: true
          strictness: strict
          rules: unfilled-token=error
          variables: ORDERS_DB
        env:
          ORDERS_DB: ${{ secrets.ORDERS_DB }}
      - run: ./deploy.sh Production publish
        shell: bash
