name: Settings Transform
description: Builds complete JSON settings for every environment from appsettings.json and small transform files.
branding:
  icon: sliders
  color: purple

inputs:
  source-directory:
    description: Folders or base files, one on each line. Patterns such as src/* and **/config.json work.
    default: '.'
  environments:
    description: The environments to build. If empty, all that have a transform.
  output-directory:
    description: The folder that the complete files go to.
    default: 'transformed-settings'
  plain-keys:
    description: 'What a key without a verb does: ignore gives a warning; overlay applies it as .NET would.'
    default: 'ignore'
  compare-to:
    description: A git revision, such as HEAD~1. Shows which settings of each environment have changed since.
  base-file-name:
    description: The bases to build, with or without .json. If empty, appsettings and all its components.
  exclude-environments:
    description: Environments to skip.
  transform-directory:
    description: The folder with the transforms, if they are not beside the bases.
  variables:
    description: 'The environment variables that may fill #{NAME}# tokens: the way to pass secrets. NAME? may be empty.'
  token-pattern:
    description: 'How tokens are written: any text around NAME, such as __NAME__.'
    default: '#{NAME}#'
  set-from-env:
    description: Environment variables that are named like settings, such as Db__Host. * takes every variable that names an existing setting in two or more parts. Values are never shown.
  set:
    description: 'Values to write, one on each line: Path:To:Key=text, or Path:To:Key:=json. They are never shown.'
  remove:
    description: 'Settings to remove, one on each line: Path:To:Key.'
  strictness:
    description: lenient skips a directive that does not fit the base; standard fails on it; strict fails on any warning.
    default: 'standard'
  rules:
    description: 'Levels for single codes, one on each line: code=level or code@Path=level, with off, notice, warning or error.'
  key-case:
    description: insensitive finds keys as .NET does; sensitive needs the exact spelling.
    default: 'insensitive'
  schema:
    description: A JSON Schema file that every output must satisfy, or base=file for one base.
  dry-run:
    description: Report everything, but write and upload nothing except report-file and summary-file.
    default: 'false'
  check:
    description: A dry run that fails if an output is missing or differs from the file on disk.
    default: 'false'
  layout:
    description: folders writes QA/appsettings.json; flat writes appsettings.QA.json.
    default: 'folders'
  format:
    description: preserve changes only what is edited; pretty and compact write strict JSON; env and app-service write environment variables.
    default: 'preserve'
  indent:
    description: 'For formats pretty and app-service: a number of spaces, or tab.'
    default: '2'
  sort-keys:
    description: Sort the keys at every level. Needs format pretty or compact.
    default: 'false'
  sort-arrays:
    description: 'Arrays to sort, one on each line: Path=Field1,Field2, or Path for scalars. Needs format pretty or compact.'
  in-place:
    description: Overwrite each base file with its result. It applies the one environment that you name; with none, it only writes values from the pipeline, or reformats the files that you name.
    default: 'false'
  prune:
    description: 'Delete files that must not be deployed: in place, the environment files beside the bases; otherwise, outputs of deleted environments.'
    default: 'false'
  backups:
    description: Copy a file before it is overwritten or deleted, and keep this many copies.
    default: '0'
  show-values:
    description: 'Which values are shown: none, redacted (all but what looks like a credential) or all.'
    default: 'redacted'
  report-file:
    description: Write a JSON report here, also when the run fails.
  summary-file:
    description: Write the summary here as Markdown, short enough for a pull request comment; also when the run fails.
  job-summary:
    description: Write the job summary.
    default: 'true'
  upload-artifacts:
    description: Upload one artifact for each environment.
    default: 'false'
  artifact-name:
    description: The name of each artifact, in which {environment} is filled in.
    default: 'settings-{environment}'
  retention-days:
    description: How many days artifacts are kept. If empty or 0, the repository's setting.
  overwrite-artifacts:
    description: Replace an artifact of the same name in this workflow run.
    default: 'false'

outputs:
  environments:
    description: The environments that were built, as a sorted JSON array.
  matrix:
    description: A matrix for fromJSON, whose rows have environment, directory and artifact.
  affected-environments:
    description: Those of environments that are new or changed since compare-to; without it, all.
  affected-matrix:
    description: The rows of matrix for those environments.
  files:
    description: The paths of the outputs, as a JSON array.
  output-directory:
    description: The folder that contains the outputs.
  changed:
    description: Is true if a file was written or deleted, or in a dry run would be.
  change-count:
    description: The number of changes in all outputs.
  artifacts:
    description: A JSON object that gives name, id and url of each environment's artifact.

runs:
  using: node24
  main: dist/index.js
