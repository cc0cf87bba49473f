# One step builds every environment, and uploads an artifact for each.
name: Settings
on: push

permissions:
  contents: read

jobs:
  settings:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: YOUR-ORG/settings-transform@v1
        with:
          source-directory: src/Api
          strictness: strict
          upload-artifacts: true
