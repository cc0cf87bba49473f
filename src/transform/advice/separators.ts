import {asColonPath, SEPARATOR} from '../../diagnostics/typed-paths.js'
import {enter, find, type Found, type KeyCase, type Section} from '../../json/tree/locate.js'

/** Nobody types a longer path, and the search is quadratic in its length. */
const MOST_SEPARATORS = 24

/** The settings that `path` names when any of its separators may stand for a colon. */
export function findByAnySeparator(section: Section, path: string, keyCase: KeyCase): Found[] {
  const cuts = Array.from(path.matchAll(SEPARATOR)).slice(0, MOST_SEPARATORS)
  const inner = cuts.flatMap(cut =>
    keysLike(section, path.slice(0, cut.index), keyCase).flatMap(step => {
      const section = enter(step)
      return section ? findByAnySeparator(section, path.slice(cut.index + cut[0].length), keyCase) : []
    })
  )
  return [...keysLike(section, path, keyCase), ...inner]
}

/** A flat key has its colons first and its dots last, as in "LogLevel:Microsoft.AspNetCore". */
function keysLike(section: Section, key: string, keyCase: KeyCase): Found[] {
  const ends = Array.from(key.matchAll(SEPARATOR), cut => cut.index + cut[0].length).slice(0, MOST_SEPARATORS)
  const spellings = new Set([key, ...ends.map(end => asColonPath(key.slice(0, end)) + key.slice(end))])
  return [...spellings].flatMap(spelling => {
    const step = find(section, spelling, keyCase)
    return step?.kind === 'ambiguous' ? step.candidates : (step ?? [])
  })
}
