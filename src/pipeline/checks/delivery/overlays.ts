import {quote} from '../../../diagnostics/wording.js'
import {nameKey} from '../../../files/name-key.js'
import type {Options} from '../../../options/run-kind.js'
import type {Editor} from '../../../transform/editing/editor.js'
import type {PrintedOutput} from '../../building/output.js'
import type {NamedFile} from '../../sources/family.js'
import {isLayerOf} from '../../sources/names.js'
import {isDeployed, standardName} from '../../sources/purpose.js'
import type {SettingsFile} from '../../sources/settings-file.js'
import type {Sources} from '../../sources/sources.js'

/** An environment file that .NET loads on top of a base that was edited in place. */
export interface Overlay extends NamedFile {
  readonly output: PrintedOutput
  /** Whether the app surely runs as this file's environment. */
  readonly isSelected: boolean
  /** Set if the run edits this file too. */
  readonly editor?: Editor
}

/** The overlays for the `selected` environment; with none selected, for every environment but a developer's. */
export function findOverlays(
  sources: Sources,
  outputs: readonly PrintedOutput[],
  selected: string | undefined
): Overlay[] {
  const editors = new Map(outputs.map(({base, editor}) => [base, editor]))
  return outputs
    .filter(({isOverlay}) => !isOverlay)
    .flatMap(output => {
      const named = sources.namedOverlays.filter(({family}) => family === output.family)
      const files = new Map(
        [...output.family.siblings.filter(one => !one.isOnlyShared), ...named].map(one => [one.file, one])
      )
      return [...files.values()]
        .filter(one => mayBeLoaded(one, selected))
        .map(({file, environment, purpose}) => ({
          file,
          environment,
          purpose,
          output,
          isSelected: selected !== undefined && nameKey(environment) === nameKey(selected),
          editor: editors.get(file)
        }))
    })
}

/** An app that is built for "Prod.eu" may well run as "Production". */
export function mayBeLoaded({environment, purpose}: NamedFile, selected: string | undefined): boolean {
  if (selected === undefined) return isDeployed(purpose)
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
