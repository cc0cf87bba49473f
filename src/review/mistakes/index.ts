import type {Problem} from '../../diagnostics/problem.js'
import type {Redactor} from '../../redaction/redactor.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import type {ProjectChange} from '../project-changes.js'
import {findLeftBehind} from './left-behind.js'
import {findMisplaced} from './misplaced.js'
import {findTestHosts} from './test-host.js'

/** The mistakes that only a comparison shows. */
export function findMistakes(changes: readonly ProjectChange[], redactor: Redactor, pattern: TokenPattern): Problem[] {
  return changes.flatMap(change => [
    ...findLeftBehind(change, redactor, pattern),
    ...findMisplaced(change),
    ...findTestHosts(change, redactor, pattern)
  ])
}
