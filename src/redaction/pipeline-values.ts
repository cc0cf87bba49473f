import {isSecret} from '../json/tree/draft.js'
import {stringValue} from '../json/tree/node.js'
import type {Path} from '../json/tree/path.js'
import type {Setting} from '../json/tree/setting.js'
import type {TokenPattern} from '../transform/editing/token-pattern.js'
import type {SecretPaths} from '../transform/secrets/secret-paths.js'

// Which values are hidden because the pipeline writes at their place. No other file decides that.

/** Whether the pipeline writes the value, a part of it, or something around it. */
export function isTouchedByPipeline(path: Path, secrets: SecretPaths): boolean {
  return secrets.pipelineWriteAt(path) !== undefined
}

/** Whether the app gets nothing of the value that the files have here. */
export function isOverwrittenByPipeline(path: Path, secrets: SecretPaths): boolean {
  return secrets.pipelineWriteAt(path) === 'whole'
}

/**
 * A value from the pipeline is hidden, and so is any other at its place: an earlier run in place may have written it.
 */
export function isWithheld(setting: Setting, secrets: SecretPaths): boolean {
  return isInSecret(setting) || isTouchedByPipeline(setting.path, secrets)
}

/** A section that a transform writes has only the token, and not the secret that later fills it. */
export function isWithheldAsWritten(setting: Setting, secrets: SecretPaths): boolean {
  return isInSecret(setting) || !secrets.canNameKeysIn(setting.path)
}

/** A string that still has its token is the file's own text, whatever fills the token later. */
export function isUnfilledText(setting: Setting, secrets: SecretPaths, pattern: TokenPattern): boolean {
  const {value, path} = setting
  const hasToken = value.kind === 'string' && pattern.findIn(stringValue(value)).length > 0
  return hasToken && !isInSecret(setting) && !isOverwrittenByPipeline(path, secrets)
}

/** A value that an edit has put inside a secret would show the secret's shape. */
function isInSecret({value, parent}: Setting): boolean {
  return isSecret(value) || (parent !== undefined && isInSecret(parent))
}
