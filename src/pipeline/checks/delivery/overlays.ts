import {ignore} from '../../../diagnostics/problem.js'
import {quote} from '../../../diagnostics/wording.js'
import {listLeaves, type Setting} from '../../../json/tree/setting.js'
import type {Options} from '../../../options/run-kind.js'
import {isDirective} from '../../../transform/language/directive.js'
import type {Output} from '../../building/output.js'
import type {NamedFile} from '../../sources/family.js'
import {isLayerOf, nameKey} from '../../sources/names.js'
import {standardName} from '../../sources/purpose.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import type {Sources} from '../../sources/sources.js'

/** An environment file that .NET loads on top of a base that was edited in place. */
export interface Overlay extends NamedFile {
  readonly output: Output
  /** Whether the app surely runs as this file's environment. */
  readonly isSelected: boolean
  readonly isEdited: boolean
  /** The file's values after the run. Directives are left out, because the app does not read their keys. */
  readonly settings: () => readonly Setting[]
}

/** The overlays for the selected environment; with none selected, for every environment but a developer's. */
export function findOverlays(sources: Sources, outputs: readonly Output[], {kind}: Options): Overlay[] {
  if (kind.target !== 'in-place') return []
  const selected = kind.environment
  const editors = new Map(outputs.map(({base, editor}) => [base, editor]))
  const readSettings = (file: SettingsFile): Setting[] => {
    // A file that is not built must not fail the run.
    const root = editors.get(file)?.root.value ?? file.read(ignore)?.root
    return root ? listLeaves(root, ({key}) => !isDirective(key)) : []
  }

  return outputs
    .filter(({isOverlay}) => !isOverlay)
    .flatMap(output => {
      const named = sources.namedOverlays.filter(({family}) => family === output.family)
      const files = new Map([...output.family.siblings, ...named].map(one => [one.file, one]))
      return [...files.values()]
        .filter(one => mayBeLoaded(one, selected))
        .map(({file, environment, purpose}) => ({
          file,
          environment,
          purpose,
          output,
          isSelected: selected !== undefined && nameKey(environment) === nameKey(selected),
          isEdited: editors.has(file),
          settings: () => readSettings(file)
        }))
    })
}

/** An app that is built for "Prod.eu" may well run as "Production". */
export function mayBeLoaded({environment, purpose}: NamedFile, selected: string | undefined): boolean {
  if (selected === undefined) return purpose.stage !== 'developer'
  return isLayerOf(standardName(environment), [standardName(selected)])
}

/** The fix for an environment file that a run in place has passed over. */
export function howToApply({environment, file}: NamedFile, options: Options): string {
  if (options['transform-directory'] !== '') {
    return `Move its settings to transform-directory, and set environments to ${quote(environment)}.`
  }
  const needsOverlay = options['plain-keys'] === 'ignore' && !file.hasDirectives()
  return `To apply it, set environments to ${quote(environment)}${needsOverlay ? ' and plain-keys to overlay' : ''}.`
}

export function howToEdit({name}: SettingsFile): string {
  return `Name ${quote(name)} in source-directory too.`
}
