import type {Problem} from '../../diagnostics/problem.js'
import type {Options} from '../../options/run-kind.js'
import type {Redactor} from '../../redaction/redactor.js'
import type {ProjectChange} from '../project-changes.js'
import {findForgottenVerbs} from './forgotten-verb.js'
import {findLeftBehind} from './left-behind.js'
import {findMisplaced} from './misplaced.js'
import {findTestHosts} from './test-host.js'

/** The mistakes that only a comparison shows. */
export function findMistakes(changes: readonly ProjectChange[], redactor: Redactor, options: Options): Problem[] {
  const pattern = options['token-pattern']
  return changes.flatMap(change => [
    ...findLeftBehind(change, redactor, pattern),
    ...findMisplaced(change),
    ...findForgottenVerbs(change, options),
    ...findTestHosts(change, redactor, pattern)
  ])
}
