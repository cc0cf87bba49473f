import {CODES} from '../../diagnostics/codes.js'
import type {Problem, Report} from '../../diagnostics/problem.js'
import {detectStyle} from '../../json/printing/preserve/style.js'
import {type KeyCase, settingAt} from '../../json/tree/locate.js'
import {describeType, type ParsedContainer, rawText} from '../../json/tree/node.js'
import {type Path, quotePath, settingName} from '../../json/tree/path.js'
import {follow, listLeaves} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import {findUnequalValues, loadValues} from '../../json/values/loaded-values.js'
import {containsDirective, containsKey, isJdtKey} from '../language/directive.js'
import {withoutSchemaReference} from '../language/plain-keys.js'
import {Comments, commentsIn} from './comments.js'
import {instructionsFromCopy} from './from-complete.js'
import {instructionsFromOverlay} from './from-overlay.js'
import {canBeWritten, copiesIn, type Instruction} from './instruction.js'
import {outline} from './outline.js'
import {applyLayer, type Derivation, type UnprovenSetting, prove} from './proof.js'
import {writeTransform} from './writer.js'

/** What a plain environment file means: what .NET would load on top of the base, or a whole copy of the settings. */
export type Original = 'overlay' | 'complete'

/** A bare {} would be taken for a copy that has lost every setting. */
const NO_DIFFERENCE = '// The same as the base.'

/** Whether a file needs no deriving. */
export function isTransform(file: ParsedContainer): boolean {
  return containsDirective(file) || (file.entries.length === 0 && rawText(file).includes(NO_DIFFERENCE))
}

/**
 * The transform that makes of `start` what `file` means. It has been built, without a warning, to just those settings.
 * Undefined if there is no such transform, which has then been reported.
 */
export function derive(
  start: ParsedContainer,
  file: ParsedContainer,
  original: Original,
  keyCase: KeyCase,
  report: Report
): Derivation | undefined {
  if (file.kind !== (original === 'overlay' ? 'object' : start.kind)) {
    const message = `No transform gives the top level as ${describeType(file)}. Use the same type as the base.`
    report({code: 'cannot-export', message, ...toLocation(file)})
    return undefined
  }
  const meaning =
    original === 'overlay' || containsKey(file, isJdtKey) ? overlay(start, file, keyCase, report) : {goal: file}
  if (!meaning) return undefined
  const {goal} = meaning
  const inBase = new Set(original === 'complete' ? commentsIn(start).map(({text}) => text) : [])
  const writeAndProve = (instructions: readonly Instruction[]): Derivation | UnprovenSetting[] => {
    const unwritable = instructions.filter(one => !canBeWritten(one))
    if (unwritable.length > 0) {
      return unwritable.map(({path}) => ({path, reason: 'A directive cannot express its keys.'}))
    }
    const comments = new Comments(file, instructions.flatMap(copiesIn), comment => inBase.has(comment))
    const written = writeTransform(outline(start, instructions), file, comments)
    const text = original === 'complete' && instructions.length === 0 ? markAsEmpty(written, file) : written
    const result = prove(start, goal, text, keyCase)
    return Array.isArray(result) ? result : {text, directives: instructions.length, result}
  }

  const direct = 'instructions' in meaning ? writeAndProve(meaning.instructions) : undefined
  if (direct && !Array.isArray(direct)) return direct
  // Where fine edits do not give the goal, the value around them is replaced whole, and so on outwards.
  const replacedWhole = new Set<string>()
  const widen = (suspects: readonly {path: Path}[]): boolean => {
    const wider = suspects.flatMap(
      ({path}) => listEnclosingPaths(path, start).find(one => !replacedWhole.has(one)) ?? []
    )
    for (const path of wider) replacedWhole.add(path)
    return wider.length > 0
  }
  for (;;) {
    const instructions = instructionsFromCopy(start, goal, path => replacedWhole.has(JSON.stringify(path)))
    const outcome = writeAndProve(instructions)
    if (!Array.isArray(outcome)) return outcome
    // A directive that is misread may do its harm anywhere, so in the end all of them are suspects.
    if (widen(outcome) || widen(instructions)) continue
    for (const {path, reason} of outcome) {
      const message = `No transform gives ${quotePath(path)} as this file has it. ${reason} Rename the key.`
      report({code: 'cannot-export', message, file: file.source.name, ...toLocation(follow(file, path)?.entry?.span)})
    }
    return undefined
  }
}

function overlay(
  start: ParsedContainer,
  file: ParsedContainer,
  keyCase: KeyCase,
  report: Report
): {goal: ParsedContainer; instructions: Instruction[]} | undefined {
  const problems: Problem[] = []
  const {editor, result} = applyLayer(start, file, {keyCase, plainKeys: 'overlay'}, problem => problems.push(problem))
  const hasFailed = problems.some(({code}) => CODES[code] === 'error' || CODES[code] === 'mismatch')
  // The judge is what .NET loads from the two files, and not our own overlay of them.
  const lost = hasFailed ? [] : findUnequalValues(loadValues(start, withoutSchemaReference(file)), loadValues(result))
  for (const {path} of lost) report(lostValue(path, file))
  if (lost.length > 0) return undefined
  // .NET knows no types, and the transform will say that the change is meant.
  problems.filter(({code}) => code !== 'type-change').forEach(report)
  return hasFailed ? undefined : {goal: result, instructions: instructionsFromOverlay(file, editor)}
}

/** A flat key could keep both, but a reader such as Serilog chooses between them by the file that each is in. */
function lostValue(path: Path, file: ParsedContainer): Problem {
  const name = settingName(path)
  const line = listLeaves(file).find(setting => `${settingName(setting.path)}:`.startsWith(`${name}:`))
  const problem = `${quotePath(path)} is both a value and a section. .NET keeps both, but a transform would lose the value.`
  const message = `${problem} Write it the same way here and in the base.`
  const {entry} = settingAt(file, path) ?? line ?? {}
  return {code: 'cannot-export', message, file: file.source.name, ...toLocation(entry?.span)}
}

/**
 * The values that could be replaced whole to fix `path`, the innermost first. The top level counts only if it is an
 * array.
 */
function listEnclosingPaths(path: Path, start: ParsedContainer): string[] {
  const prefixes = [...path, ''].map((_, index) => path.slice(0, path.length - index))
  return prefixes.filter(prefix => prefix.length > 0 || start.kind === 'array').map(prefix => JSON.stringify(prefix))
}

function markAsEmpty(text: string, file: ParsedContainer): string {
  const {lineEnd, unit} = detectStyle(file)
  const rest = text.slice(file.start + 1)
  return `${text.slice(0, file.start)}{${lineEnd}${unit}${NO_DIFFERENCE}${rest.startsWith('}') ? lineEnd : ''}${rest}`
}
