import {cached, groupBy} from '../collections/maps.js'
import type {Findings} from '../diagnostics/problem-log.js'
import type {Diagnostic, Location, Problem} from '../diagnostics/problem.js'
import {formatLocation} from '../diagnostics/wording.js'
import {isIndex} from '../json/tree/locate.js'
import {colonPath, nameWithoutIndexes, settingName} from '../json/tree/path.js'
import {SecretPaths} from '../transform/secrets/secret-paths.js'
import type {ProjectChange} from './project-changes.js'

/** One mistake, which may be on several lines. */
export type ThingToCheck = readonly SameProblems[]

/** Problems whose messages are equal, apart from quoted names and environments. */
export interface SameProblems {
  readonly first: Diagnostic
  /** The other lines, each with its setting. */
  readonly others: readonly (Location & {readonly path: string})[]
}

/** Problems with the same code in one section are one mistake, in any number of files. So are those on one line. */
export function groupThingsToCheck(
  {diagnostics, notices}: Findings,
  changes: readonly ProjectChange[]
): ThingToCheck[] {
  const toCheck = [...diagnostics, ...notices].filter(diagnostic => diagnostic.toCheck)
  const secrets = SecretPaths.union(changes.map(change => change.secrets))
  // One variable, or one directive with a wildcard, can reach several sections.
  const sections = new Map<string, string>()
  const mistakes = groupBy(toCheck, diagnostic => {
    const {severity, code, toCheck, line} = diagnostic
    // A mistake that names its section is one, whatever each of its messages says.
    const own = findSection(toCheck) + (toCheck?.section ? '' : outlineMessage(diagnostic))
    const section = line === undefined ? own : cached(sections, `${code} ${formatLocation(diagnostic)}`, () => own)
    return [severity, code, section].join()
  })
  return Array.from(mistakes.values(), problems =>
    Array.from(groupBy(problems, outlineMessage).values(), ([first, ...others]) => ({
      first,
      others: others.map(({file, line, toCheck}) => ({file, line, path: colonPath(secrets.clip(toCheck?.path ?? []))}))
    }))
  )
}

/** A problem's own message does not have the environments yet. */
function outlineMessage({toCheck}: Diagnostic): string {
  return toCheck?.message.replace(/"(?:[^"\\]|\\.)*"/g, '""') ?? ''
}

/** A key at the top is in no section, and so is a mistake of its own. A list counts as one key. */
function findSection({section, path = [], file = ''}: Partial<Problem> = {}): string {
  if (section?.length) return nameWithoutIndexes(section)
  const keys = settingName(path)
    .split(':')
    .filter(key => !isIndex(key))
  return (keys.length > 1 ? keys.slice(0, -1) : keys).join(':') || file
}
