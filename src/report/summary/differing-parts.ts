import type {Path} from '../../json/tree/path.js'
import {follow, type Setting} from '../../json/tree/setting.js'
import {haveSameText} from '../../json/values/equality.js'
import type {Output} from '../../pipeline/building/output.js'
import {isTouchedByPipeline} from '../../redaction/pipeline-values.js'
import {splitIntoChildren} from '../../redaction/redactor.js'
import type {SecretPaths} from '../../transform/secrets/secret-paths.js'

/** A list that differs in more places is shown whole. */
const MAX_PARTS = 8

/** The settings inside a list or section in which the base and its outputs differ, or else the path itself. */
export function narrowToDifferences(path: Path, files: readonly [Output, ...Output[]], secrets: SecretPaths): Path[] {
  const roots = [files[0].editor.base, ...files.map(({editor}) => editor.root.value)]
  const findVersions = (at: Path): (Setting | undefined)[] => roots.map(root => follow(root, at))

  function differs(at: Path): boolean {
    const [base, ...others] = findVersions(at)
    // Whether a value from the pipeline equals another is a secret too.
    if (isTouchedByPipeline(at, secrets)) return true
    return others.some(other => (base && other ? !haveSameText(base.value, other.value) : base !== other))
  }

  function narrow(at: Path): Path[] {
    const versions = findVersions(at).filter(version => version !== undefined)
    const children = versions.map(version => splitIntoChildren(version, secrets))
    // In lists of different lengths, an index does not mean the same item.
    const shapes = new Set(versions.map(({value}) => (value.kind === 'array' ? value.entries.length : value.kind)))
    if (versions.length < 2 || shapes.size > 1 || children.some(({length}) => length === 0)) return [at]
    const inner = new Map(children.flat().map(child => [child.path.at(-1), child.path]))
    const parts = [...inner.values()]
      .filter(differs)
      .slice(0, MAX_PARTS + 1)
      .flatMap(narrow)
    return parts.length > 0 && parts.length <= MAX_PARTS ? parts : [at]
  }

  return narrow(path)
}
