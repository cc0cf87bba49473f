import {runBuild} from './build.js'
import type {Command} from './command.js'

const ONLY_LOOKS = 'It takes the flags of a build, and writes nothing: those that are about writing have no effect.'

export const BUILD: Command = {
  operands: [],
  purpose: 'Builds every environment.',
  help: [
    'Builds complete JSON settings for every environment, from appsettings.json and transforms such as ' +
      'appsettings.PROD.json. To try one without writing anything:',
    '  settings-transform src/Api --dry-run'
  ],
  run: runBuild
}

/** By the first argument that selects it. They are loaded late, because they take a tenth of a usual build to load. */
export const COMMANDS: ReadonlyMap<string, Command> = new Map(
  Object.entries<Command>({
    show: {
      operands: ['ENV'],
      purpose: "Prints one environment's file.",
      help: [
        "Prints that environment's file as it would be written, secrets included, and nothing else on standard " +
          'output. With several bases, name one with --base-file-name.',
        '  settings-transform show PROD src/Api',
        ONLY_LOOKS
      ],
      run: async invocation => (await import('./inspect.js')).show(invocation)
    },
    explain: {
      operands: ['PATH'],
      purpose: 'Shows where a setting gets its value in each environment.',
      help: [
        "For each environment, prints the setting's value, and the file and line of the base and of each layer that " +
          'wrote or removed it.',
        '  settings-transform explain Api:Timeout src/Api',
        ONLY_LOOKS
      ],
      run: async invocation => (await import('./inspect.js')).explain(invocation)
    },
    diff: {
      operands: ['ENV', 'ENV'],
      purpose: 'Lists the settings that differ between two environments.',
      help: [
        'Lists the settings that differ between two environments, by value. A difference is no failure.',
        '  settings-transform diff QA PROD src/Api',
        ONLY_LOOKS
      ],
      run: async invocation => (await import('./inspect.js')).diff(invocation)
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
      help: [
        'Turns plain environment files into transforms, and proves that each builds the same settings before it writes any. ' +
          'They go to the output folder, or with --in-place over the files.',
        '  settings-transform derive --from overlay src/Api --in-place',
        'With --from overlay, a file means what .NET loads from it on top of the base. With --from complete, it is a whole ' +
          'copy, and what it lacks is removed. Transforms are left alone, and so is Development unless --environments names it.'
      ],
      run: async invocation => (await import('./derive.js')).deriveTransforms(invocation)
    }
  })
)
