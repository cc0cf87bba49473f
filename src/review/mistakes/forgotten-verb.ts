import {ignore, type Problem} from '../../diagnostics/problem.js'
import {decideLevel} from '../../diagnostics/rules.js'
import {quote} from '../../diagnostics/wording.js'
import {settingAt} from '../../json/tree/locate.js'
import type {Entry} from '../../json/tree/node.js'
import {settingName} from '../../json/tree/path.js'
import {listDescendants, rootSetting, type Setting} from '../../json/tree/setting.js'
import {toLocation} from '../../json/tree/source.js'
import type {Options} from '../../options/run-kind.js'
import type {SettingsFile} from '../../pipeline/sources/settings-file.js'
import {isDirective} from '../../transform/language/directive.js'
import {withoutSchemaReference} from '../../transform/language/plain-keys.js'
import type {ProjectChange} from '../project-changes.js'

/**
 * `ignored-key`: a file with directives gains a key without a verb. The review applies it, because it has
 * `plain-keys: overlay` for the sake of plain files, but the deployment of such a file usually does not.
 */
export function findForgottenVerbs({before, after}: ProjectChange, options: Options): Problem[] {
  if (!after || !options.kind.isReview || options['plain-keys'] !== 'overlay') return []
  const oldFiles = before?.layers.map(({file}) => file) ?? []
  const newFiles = after.layers.map(({file}) => file)
  const findSame = ({name, key}: SettingsFile, among: readonly SettingsFile[]): SettingsFile | undefined =>
    among.find(file => file.name === name) ?? among.find(file => file.key === key)
  const changed = newFiles.filter(file => {
    const oldFile = findSame(file, oldFiles)
    return !file.hasSameText(oldFile) && (file.hasDirectives() || oldFile?.hasDirectives())
  })
  if (changed.length === 0) return []

  // A key that has moved from one layer to another is not new.
  const moved = new Set(
    oldFiles.flatMap(file => subtract(file, findSame(file, newFiles))).map(({path}) => settingName(path))
  )
  return changed
    .flatMap(file => subtract(file, findSame(file, oldFiles)))
    .filter(({path}) => !moved.has(settingName(path)))
    .map(({path, entry}): Problem => {
      const verb = settingAt(after.editor.base, path) ? 'REPLACE' : 'SET'
      const problem = `${after.editor.secrets.subject(path)} has no verb, so this line applies only with plain-keys: overlay.`
      const message = `${problem} Write ${quote(`${verb}|${entry?.key ?? ''}`)}.`
      // The team may deploy with that option, so this never fails a review.
      const level = decideLevel({code: 'ignored-key', path}, options) === 'off' ? 'off' : 'notice'
      return {code: 'ignored-key', path, level, message, ...toLocation(entry?.span)}
    })
}

/** The plain keys of `file` that `other` does not have. */
function subtract(file: SettingsFile, other: SettingsFile | undefined): Setting[] {
  const known = new Set(listPlainKeys(other).map(({path}) => settingName(path)))
  return listPlainKeys(file).filter(({path}) => !known.has(settingName(path)))
}

/** The values that only an overlay applies. A list is one value. */
function listPlainKeys(file: SettingsFile | undefined): Setting[] {
  const root = file?.read(ignore)?.root
  if (!file || !root) return []
  const header: readonly Entry[] = file.header()
  const isPlain = (entry: Entry): boolean => entry.key !== '' && !isDirective(entry.key) && !header.includes(entry)
  return listDescendants(rootSetting(withoutSchemaReference(root)), isPlain).filter(
    ({value}) => value.kind !== 'object'
  )
}
