# The reusable workflow checks out this repository, builds every environment and uploads the artifacts.
name: Settings
on: push

permissions:
  contents: read

jobs:
  settings:
    uses: YOUR-ORG/settings-transform/.github/workflows/transform.yml@v1
    with:
      source-directory: src/Api
      strictness: strict
      retention-days: 7
