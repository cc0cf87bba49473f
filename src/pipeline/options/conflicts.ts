import {VARIABLE_HOSTS} from '../../hosts/index.js'
import {OPTIONS, type Options} from './table.js'

/** The messages for values that are each valid, but make no sense together. */
export function findConflicts(options: Options): string[] {
  const inPlace = options['in-place']
  const named = options.environments.length
  const hasEdits = options.set.length + options.remove.length + options.variables.length > 0
  const rules: [isBroken: boolean, message: string][] = [
    [
      inPlace && (named > 1 || (named === 0 && !hasEdits)),
      'in-place needs exactly one name in environments, or none together with set, remove or variables.'
    ],
    [
      inPlace && options['upload-artifacts'],
      'in-place cannot go with upload-artifacts, which uploads the output folder. Leave out one of them.'
    ],
    [
      inPlace && (options['output-directory'] !== OPTIONS['output-directory'].default || options.layout !== 'folders'),
      'in-place rewrites the base files, so output-directory and layout would do nothing. Leave them out.'
    ],
    [
      !['pretty', 'compact'].includes(options.format) && (options['sort-keys'] || options['sort-arrays'].length > 0),
      `sort-keys and sort-arrays move settings, which format ${options.format} never does. Use format pretty or compact.`
    ],
    [
      inPlace && VARIABLE_HOSTS.has(options.format),
      `format ${options.format} writes no settings file, so it cannot go with in-place. Leave out one of them.`
    ],
    [
      options.variables.some(({name}) => /[={}]/.test(name)),
      'variables takes the names of environment variables, not tokens or values. Write NAME, and pass the value with env.'
    ],
    [
      options['base-file-name'].some(name => /[\\/*?]/.test(name)),
      'base-file-name takes names such as appsettings, without folders or wildcards. Put the folder in source-directory.'
    ]
  ]
  return rules.filter(([isBroken]) => isBroken).map(([, message]) => message)
}
