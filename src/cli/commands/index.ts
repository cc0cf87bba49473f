import {runBuild} from './build.js'
import type {Command} from './command.js'
import {deriveTransforms} from './derive.js'
import {diff, explain, show} from './inspect.js'

const ONLY_LOOKS = 'It takes the flags of a build, and writes nothing.'

export const BUILD: Command = {
  operands: [],
  purpose: 'Builds complete JSON settings for every environment, from a base file and its transforms.',
  example: 'src/Api --dry-run',
  run: runBuild
}

/** Each command, by the first argument that selects it. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    show: {
      operands: ['ENV'],
      purpose: "Prints one environment's file, secrets included.",
      example: 'show PROD src/Api',
      details: `With several bases, name one with --base-file-name. ${ONLY_LOOKS}`,
      run: show
    },
    explain: {
      operands: ['PATH'],
      purpose: 'Shows where a setting gets its value in each environment.',
      example: 'explain Api:Timeout src/Api',
      details: `It lists the file and line of the base, and of each layer that wrote or removed it. ${ONLY_LOOKS}`,
      run: explain
    },
    diff: {
      operands: ['ENV', 'ENV'],
      purpose: 'Lists the settings that differ between two environments.',
      example: 'diff QA PROD src/Api',
      details: `A difference is not a failure. ${ONLY_LOOKS}`,
      run: diff
    },
    derive: {
      operands: [],
      ownFlags: {from: 'overlay|complete'},
      takes: [
        'source-directory',
        'environments',
        'output-directory',
        'base-file-name',
        'exclude-environments',
        'transform-directory',
        'strictness',
        'rules',
        'key-case',
        'dry-run',
        'in-place',
        'backups'
      ],
      purpose: 'Turns plain environment files into transforms.',
      example: 'derive --from overlay src/Api --in-place',
      details:
        'With --from overlay, a file means what .NET loads from it on top of the base. With --from complete, it is a whole copy. ' +
        'Nothing is written unless each transform builds the same settings. They go to the output folder, or with --in-place over the files.',
      run: deriveTransforms
    }
  })
)
