import {findLine, isSetBy} from '../../compare/setting-changes.js'
import {pathsLeadingTo} from '../../diagnostics/colon-paths.js'
import type {Problem} from '../../diagnostics/problem.js'
import {clip, quote} from '../../diagnostics/wording.js'
import {readsTheSame} from '../../hosts/dotnet.js'
import {settingAt} from '../../json/tree/locate.js'
import {colonPath, quotePath, settingName} from '../../json/tree/path.js'
import type {Setting} from '../../json/tree/setting.js'
import {isLogLevel} from '../../redaction/harmless.js'
import {MASK, MAX_VALUE_LENGTH, type Redactor, splitIntoChildren} from '../../redaction/redactor.js'
import type {TokenPattern} from '../../transform/editing/token-pattern.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'
import type {ProjectChange} from '../project-changes.js'

/** `left-behind`: the base has renamed a setting, and an environment still sets it by its old name. */
export function findLeftBehind(change: ProjectChange, redactor: Redactor, pattern: TokenPattern): Problem[] {
  const {environment, before, after, secrets, baseRenames} = change
  if (!before || !after || baseRenames.length === 0 || after.editor.edits.length === 0) return []
  const renames = new Map(baseRenames.map(rename => [settingName(rename.before.path), rename]))
  return listValues(after.editor.root, secrets).flatMap((stale): Problem | [] => {
    const {path} = stale
    const [rename] = pathsLeadingTo(settingName(path)).flatMap(name => renames.get(name) ?? [])
    if (!rename || isLogLevel(path) || !isSetBy(before, settingAt(before.editor.root.value, path))) return []
    const newPath = colonPath(rename.after.path) + colonPath(path).slice(colonPath(rename.before.path).length)
    const effective = settingAt(after.editor.root.value, [newPath])
    if (effective && (isSetBy(after, effective) || readsTheSame(stale.value, effective.value))) return []

    const shown = effective && redactor.showToReviewer(effective, secrets, pattern, stale)
    const value = !shown ? 'no value' : shown.text === MASK ? "the base's value" : clip(shown.text, MAX_VALUE_LENGTH)
    const problem = `${quotePath(path)} is now ${quote(newPath)} in the base, so the app gets ${value}.`
    const section = rename.before.value.kind === 'object' ? rename.before.path : undefined
    return {
      code: 'left-behind',
      path,
      section,
      environment,
      message: `${problem} Rename it here too.`,
      ...findLine(after, stale)
    }
  })
}

/** The values below a setting. A list counts as one value. */
function listValues(setting: Setting, secrets: SecretPaths): Setting[] {
  if (setting.value.kind !== 'object') return [setting]
  return splitIntoChildren(setting, secrets).flatMap(part => listValues(part, secrets))
}
