import {groupBy} from '../collections/maps.js'
import {listBothSides} from '../compare/compared-outputs.js'
import type {Comparison} from '../compare/comparison.js'
import {outputKey} from '../compare/rebuild.js'
import {type Code, CODES} from '../diagnostics/codes.js'
import {pathsLeadingTo} from '../diagnostics/colon-paths.js'
import type {Problem, Relevance} from '../diagnostics/problem.js'
import {nameKey} from '../files/name-key.js'
import {colonPath, nameWithoutIndexes, type Path, settingName} from '../json/tree/path.js'
import {listInputFiles, listSharedFiles} from '../pipeline/building/output.js'
import {type FilePairs, pairFiles} from './file-pairs.js'
import {createMinorTest} from './minor-problems.js'
import {type ProjectChange, reachesDeployment} from './project-changes.js'

/**
 * Codes that say that a line has no effect. Whoever has just edited the line should know, even if the problem is old.
 */
const NO_EFFECT: readonly Code[] = [
  'ignored-key',
  'no-directives',
  'no-effect',
  'nothing-to-remove',
  'missing-target',
  'already-exists',
  'wrong-type',
  'duplicate-key',
  'skipped-item'
]

/** Tells the problems that a change has brought from those that the previous revision had too. */
export function createRelevanceTest(
  comparison: Comparison,
  changes: readonly ProjectChange[],
  problems: readonly Problem[],
  mistakes: readonly Problem[]
): Relevance {
  const files = pairFiles(comparison)
  const isMistake = new Set(mistakes)
  const candidates = problems.filter(one => !isMistake.has(one) && files.get(one.file)?.isTouched)
  const previous = candidates.length > 0 ? comparison.previousProblems() : []
  const fresh = subtract(candidates, previous, files, changes)
  const hasMoved = createMoveTest(previous, changes)
  const isMinor = createMinorTest(previous, changes, files)
  const deployed = new Set(
    changes.filter(reachesDeployment).map(({base, environment}) => outputKey(environment, base.name))
  )

  return problem => {
    const {code, file, line, environment} = problem
    if (isMistake.has(problem)) return 'to check'
    if (file === undefined || CODES[code] === 'error') return undefined
    if (code === 'local-value' && !deployed.has(outputKey(environment, file))) return 'old'
    // A problem without a line is about how we read a whole file, and not about a setting.
    if (line === undefined) return fresh.has(problem) || files.get(file)?.hasChanged ? undefined : 'old'
    if (hasMoved(problem)) return 'old'
    if (fresh.has(problem)) return isMinor(problem) ? undefined : 'to check'
    const lines = NO_EFFECT.includes(code) ? files.get(file)?.touchedLines() : undefined
    // `no-directives` is reported at the first key, but is about every line of the file.
    const isOnTouchedLine = code === 'no-directives' ? Boolean(lines?.size) : lines?.has(line)
    return isOnTouchedLine ? 'to check' : 'old'
  }
}

/** Whether the same output had the problem before, and its directive has only moved to or from a shared file. */
function createMoveTest(
  previous: readonly Problem[],
  changes: readonly ProjectChange[]
): (problem: Problem) => boolean {
  const identify = ({code, output, environment = output?.environment ?? '', path = []}: Problem): string =>
    [code, output?.base, nameKey(environment), settingName(path)].join('\n')
  const shared = new Set(changes.flatMap(listBothSides).flatMap(listSharedFiles))
  const known = groupBy(previous, identify)
  return problem => {
    const oldFiles = known.get(identify(problem))?.map(({file = ''}) => file) ?? []
    const {file = ''} = problem
    return !oldFiles.includes(file) && oldFiles.some(oldFile => shared.has(oldFile) || shared.has(file))
  }
}

/** The problems that `previous` lacks: none there has the same code, file, environment and setting. */
function subtract(
  problems: readonly Problem[],
  previous: readonly Problem[],
  files: FilePairs,
  changes: readonly ProjectChange[]
): Set<Problem> {
  const findOldPath = oldPathFinder(changes)
  const asBefore = new Map(
    problems.map(problem => {
      const file = files.get(problem.file)?.before?.name ?? problem.file
      return [problem, {...problem, file, path: findOldPath(problem)}]
    })
  )
  const identify = (
    {code, file, environment = '', path = [], output}: Problem,
    nameSetting: (path: Path) => string
  ): string => [code, file, output?.isInSharedFile && output.base, nameKey(environment), nameSetting(path)].join('\n')
  const known = new Set(previous.map(problem => identify(problem, settingName)))
  // An item that has only moved within its list is not a new problem.
  const inListsBefore = groupBy(previous, problem => identify(problem, nameWithoutIndexes))
  const inListsNow = groupBy(asBefore.values(), problem => identify(problem, nameWithoutIndexes))
  const countSettings = (same: readonly Problem[] = []): number =>
    new Set(same.map(({path = []}) => settingName(path))).size
  const grownLists = new Set(
    [...inListsNow].flatMap(([list, now]) => (countSettings(now) > countSettings(inListsBefore.get(list)) ? list : []))
  )
  const isNew = (problem: Problem): boolean =>
    !known.has(identify(problem, settingName)) && grownLists.has(identify(problem, nameWithoutIndexes))
  return new Set([...asBefore].flatMap(([problem, old]) => (isNew(old) ? problem : [])))
}

/** A setting that its base has renamed is still the same setting. */
function oldPathFinder(changes: readonly ProjectChange[]): (problem: Problem) => Path | undefined {
  const oldPaths = new Map<string, Path>()
  for (const {base, after: output, baseRenames} of changes) {
    for (const {name} of output ? listInputFiles(output) : [base]) {
      for (const {before, after} of baseRenames) oldPaths.set(`${name}\n${settingName(after.path)}`, before.path)
    }
  }
  return ({file = '', path}) => {
    const name = settingName(path ?? [])
    for (const section of pathsLeadingTo(name)) {
      const oldPath = oldPaths.get(`${file}\n${section}`)
      if (oldPath) return [colonPath(oldPath) + name.slice(section.length)]
    }
    return path
  }
}
