import type {Problem} from '../../../diagnostics/problem.js'
import {nameKey} from '../../../files/name-key.js'
import type {Options} from '../../../options/run-kind.js'
import type {DamagedToken} from '../../../transform/editing/token-pattern.js'
import {type BuiltOutput, findLayer} from '../../building/output.js'
import {isExcluded} from '../../sources/excluded-environments.js'
import type {EnvironmentFile} from '../../sources/family.js'
import {guessPurpose} from '../../sources/purpose.js'
import {USUAL_BASE} from '../../sources/roles/bases.js'
import type {Overlay} from './overlays.js'
import type {UneditedFile} from './unedited-files.js'

// A delivery problem is a notice, unless the app surely misses a setting. The checks say what they have seen, and only
// this file decides what that proves. A wrong "yes" fails a sound deployment, so every doubt is a "no".

/** What a check has seen. */
export type Evidence =
  | {readonly kind: 'override'; readonly overlay: Overlay; readonly isSameSetting: boolean}
  | {readonly kind: 'token in overlay'; readonly overlay: Overlay}
  | {
      readonly kind: 'damaged token'
      readonly token: DamagedToken
      readonly output: BuiltOutput
      readonly overlay?: Overlay
    }
  | {readonly kind: 'unedited file'; readonly file: UneditedFile}
  | {readonly kind: 'other name'; readonly file: EnvironmentFile}
  | {readonly kind: 'other folder'; readonly file: EnvironmentFile; readonly output: BuiltOutput}

export function withCertainty(problem: Problem, evidence: Evidence, options: Options): Problem {
  return {...problem, isCertain: isCertain(evidence, options)}
}

function isCertain(evidence: Evidence, options: Options): boolean {
  switch (evidence.kind) {
    case 'override':
      return isSurelyLoaded(evidence.overlay) && evidence.isSameSetting
    case 'token in overlay':
      return isSurelyLoaded(evidence.overlay)
    case 'damaged token':
      return isSurelyToken(evidence.token, evidence.output) && (!evidence.overlay || isSurelyLoaded(evidence.overlay))
    case 'unedited file':
      return isForThisDeployment(evidence.file, options)
    case 'other name':
      // A build only makes files. The deployment may still choose the right ones.
      return options.kind.target === 'in-place' && wouldBeApplied(evidence.file, options)
    case 'other folder':
      return wouldBeApplied(evidence.file, options) && !findLayer(evidence.output, evidence.file.environment)
  }
}

/** appsettings.json is the only base on which .NET loads an environment's file by itself. */
export function isLayeredByDotnet({base}: BuiltOutput): boolean {
  return nameKey(base.fileName) === nameKey(USUAL_BASE)
}

function isSurelyLoaded({isSelected, output}: Overlay): boolean {
  return isSelected && isLayeredByDotnet(output)
}

/** "Deployed build #{Build}" may be a log template, if the variable has another use. */
function isSurelyToken({name, isWholeValue}: DamagedToken, {editor}: BuiltOutput): boolean {
  return isWholeValue || !editor.filled.has(name)
}

function isForThisDeployment({environment, owner}: UneditedFile, options: Options): boolean {
  if (isExcluded(environment, options)) return false
  if (owner === undefined) return true
  const {kind} = options
  const selected = kind.target === 'in-place' ? kind.environment : undefined
  if (isExcluded(owner, options)) return false
  // A component's name may come first, as in "Serilog.Production".
  return selected === undefined
    ? guessPurpose(owner).stage === 'production'
    : `.${nameKey(owner)}`.endsWith(`.${nameKey(selected)}`)
}

function wouldBeApplied({file, certainty}: EnvironmentFile, options: Options): boolean {
  return certainty() === 'certain' && (file.hasDirectives() || options['plain-keys'] === 'overlay')
}
