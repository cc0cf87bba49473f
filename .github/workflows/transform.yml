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
      environments:
        type: string
      output-directory:
        type: string
      plain-keys:
        type: string
      compare-to:
        type: string
      base-file-name:
        type: string
      exclude-environments:
        type: string
      transform-directory:
        type: string
      token-pattern:
        type: string
      set:
        type: string
      remove:
        type: string
      strictness:
        type: string
      rules:
        type: string
      key-case:
        type: string
      schema:
        type: string
      dry-run:
        type: boolean
      check:
        type: boolean
      layout:
        type: string
      format:
        type: string
      indent:
        type: string
      sort-keys:
        type: boolean
      sort-arrays:
        type: string
      prune:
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
    secrets:
      action-token:
        description: A token that can read this repository, if it is private and not the calling one.
    outputs:
      environments:
        description: The environments that were built, as a sorted JSON array.
        value: ${{ jobs.transform.outputs.environments }}
      matrix:
        description: A matrix for fromJSON, whose rows have environment, directory and artifact.
        value: ${{ jobs.transform.outputs.matrix }}
      affected-environments:
        description: Those of environments that are new or changed since compare-to; without it, all.
        value: ${{ jobs.transform.outputs.affected-environments }}
      affected-matrix:
        description: The rows of matrix for those environments.
        value: ${{ jobs.transform.outputs.affected-matrix }}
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
      affected-environments: ${{ steps.transform.outputs.affected-environments }}
      affected-matrix: ${{ steps.transform.outputs.affected-matrix }}
      artifacts: ${{ steps.transform.outputs.artifacts }}
    steps:
      # With an empty repository, actions/checkout would take the caller's for the action. The script is valid in both
      # bash and PowerShell.
      - name: Stop on a runner that does not say where this workflow is from
        if: ${{ !job.workflow_repository || !job.workflow_sha }}
        run: |
          echo "::error::This runner does not pass job.workflow_repository and job.workflow_sha. Update it to 2.334 or later, or use the action as a step."
          exit 1

      - name: Check out the calling repository
        uses: actions/checkout@v7
        with:
          # The parent of HEAD needs two commits. Any other revision may be anywhere in the history, which 0 fetches.
          fetch-depth: ${{ inputs.compare-to == '' && '1' || (inputs.compare-to == 'HEAD~1' || inputs.compare-to == 'HEAD^') && '2' || '0' }}
          persist-credentials: false

      # Here "uses: ./" means the caller's repository. The folder starts with a dot, so no wildcard enters it.
      - name: Check out the action at this workflow's own commit
        uses: actions/checkout@v7
        with:
          repository: ${{ job.workflow_repository }}
          ref: ${{ job.workflow_sha }}
          token: ${{ secrets.action-token || github.token }}
          path: .settings-transform
          sparse-checkout: dist
          persist-credentials: false

      - name: Build the settings
        id: transform
        uses: ./.settings-transform
        with:
          source-directory: ${{ inputs.source-directory }}
          environments: ${{ inputs.environments }}
          output-directory: ${{ inputs.output-directory }}
          plain-keys: ${{ inputs.plain-keys }}
          compare-to: ${{ inputs.compare-to }}
          base-file-name: ${{ inputs.base-file-name }}
          exclude-environments: ${{ inputs.exclude-environments }}
          transform-directory: ${{ inputs.transform-directory }}
          token-pattern: ${{ inputs.token-pattern }}
          set: ${{ inputs.set }}
          remove: ${{ inputs.remove }}
          strictness: ${{ inputs.strictness }}
          rules: ${{ inputs.rules }}
          key-case: ${{ inputs.key-case }}
          schema: ${{ inputs.schema }}
          dry-run: ${{ inputs.dry-run }}
          check: ${{ inputs.check }}
          layout: ${{ inputs.layout }}
          format: ${{ inputs.format }}
          indent: ${{ inputs.indent }}
          sort-keys: ${{ inputs.sort-keys }}
          sort-arrays: ${{ inputs.sort-arrays }}
          prune: ${{ inputs.prune }}
          show-values: ${{ inputs.show-values }}
          job-summary: ${{ inputs.job-summary }}
          upload-artifacts: ${{ inputs.upload-artifacts }}
          artifact-name: ${{ inputs.artifact-name }}
          retention-days: ${{ inputs.retention-days }}
          overwrite-artifacts: ${{ inputs.overwrite-artifacts }}
