import {asColonPath, SEPARATOR} from '../../diagnostics/colon-paths.js'
import {enter, find, type Found, type KeyCase, type Section} from '../../json/tree/locate.js'

/** Nobody types a longer path, and the search is quadratic in its length. */
const MAX_SEPARATORS = 24

/** The settings that `path` names when any of its separators may stand for a colon. */
export function findByAnySeparator(section: Section, path: string, keyCase: KeyCase): Found[] {
  const whole = findKeySpellings(section, path, keyCase)
  const inner = findSeparators(path).flatMap(({start, end}) =>
    findKeySpellings(section, path.slice(0, start), keyCase).flatMap(step => {
      const section = enter(step)
      return section ? findByAnySeparator(section, path.slice(end), keyCase) : []
    })
  )
  return whole.concat(inner)
}

export function findSeparators(path: string): {start: number; end: number}[] {
  const found: {start: number; end: number}[] = []
  SEPARATOR.lastIndex = 0
  for (let match = SEPARATOR.exec(path); match && found.length < MAX_SEPARATORS; match = SEPARATOR.exec(path)) {
    found.push({start: match.index, end: SEPARATOR.lastIndex})
  }
  return found
}

/** A flat key has its colons first and its dots last, as in "LogLevel:Microsoft.AspNetCore". */
function findKeySpellings(section: Section, key: string, keyCase: KeyCase): readonly Found[] {
  const findSpelling = (spelling: string): readonly Found[] => {
    const step = find(section, spelling, keyCase)
    return step?.kind === 'ambiguous' ? step.candidates : step ? [step] : []
  }
  const flatKeys = findSeparators(key).map(({end}) => asColonPath(key.slice(0, end)) + key.slice(end))
  return flatKeys.length === 0 ? findSpelling(key) : [...new Set([key, ...flatKeys])].flatMap(findSpelling)
}
