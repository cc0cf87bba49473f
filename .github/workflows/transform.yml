name: Settings Transform

on:
  workflow_call:
    # These are the action's inputs, which docs/options.md describes. An empty one means the action's default.
    inputs:
      runs-on:
        description: The label of the runner.
        type: string
        default: ubuntu-latest
      source-directory:
        type: string
      base-file-name:
        type: string
      output-directory:
        type: string
      environments:
        type: string
      exclude-environments:
        type: string
      layout:
        type: string
      strictness:
        type: string
      rules:
        type: string
      key-case:
        type: string
      plain-keys:
        type: string
      set:
        type: string
      remove:
        type: string
      schema:
        type: string
      format:
        type: string
      indent:
        type: string
      sort-keys:
        type: boolean
      sort-arrays:
        type: string
      dry-run:
        type: boolean
      check:
        type: boolean
      show-values:
        type: string
      job-summary:
        type: boolean
        default: true
      upload-artifacts:
        type: boolean
        default: true
      artifact-name:
        type: string
      retention-days:
        type: number
      overwrite-artifacts:
        type: boolean
    outputs:
      environments:
        description: The environments that were built, as a sorted JSON array.
        value: ${{ jobs.transform.outputs.environments }}
      matrix:
        description: A matrix for fromJSON, whose rows have environment, directory and artifact.
        value: ${{ jobs.transform.outputs.matrix }}
      artifacts:
        description: A JSON object that gives name, id and url of each environment's artifact.
        value: ${{ jobs.transform.outputs.artifacts }}

permissions:
  contents: read

jobs:
  transform:
    runs-on: ${{ inputs.runs-on }}
    outputs:
      environments: ${{ steps.transform.outputs.environments }}
      matrix: ${{ steps.transform.outputs.matrix }}
      artifacts: ${{ steps.transform.outputs.artifacts }}
    steps:
      - name: Check out the calling repository
        uses: actions/checkout@v6
        with:
          persist-credentials: false

      # Here "uses: ./" means the caller's repository. The folder starts with a dot, so no wildcard enters it.
      - name: Check out the action at this workflow's own commit
        uses: actions/checkout@v6
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          path: .settings-transform
          sparse-checkout: dist
          persist-credentials: false

      - name: Build the settings
        id: transform
        uses: ./.settings-transform
        with:
          source-directory: ${{ inputs.source-directory }}
          base-file-name: ${{ inputs.base-file-name }}
          output-directory: ${{ inputs.output-directory }}
          environments: ${{ inputs.environments }}
          exclude-environments: ${{ inputs.exclude-environments }}
          layout: ${{ inputs.layout }}
          strictness: ${{ inputs.strictness }}
          rules: ${{ inputs.rules }}
          key-case: ${{ inputs.key-case }}
          plain-keys: ${{ inputs.plain-keys }}
          set: ${{ inputs.set }}
          remove: ${{ inputs.remove }}
          schema: ${{ inputs.schema }}
          format: ${{ inputs.format }}
          indent: ${{ inputs.indent }}
          sort-keys: ${{ inputs.sort-keys }}
          sort-arrays: ${{ inputs.sort-arrays }}
          dry-run: ${{ inputs.dry-run }}
          check: ${{ inputs.check }}
          show-values: ${{ inputs.show-values }}
          job-summary: ${{ inputs.job-summary }}
          upload-artifacts: ${{ inputs.upload-artifacts }}
          artifact-name: ${{ inputs.artifact-name }}
          retention-days: ${{ inputs.retention-days }}
          overwrite-artifacts: ${{ inputs.overwrite-artifacts }}
