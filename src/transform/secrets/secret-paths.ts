import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {isStillThere, type Found} from '../../json/tree/locate.js'
import {quotePath, settingName, type Path} from '../../json/tree/path.js'

/**
 * The places of an output that get a value from the pipeline. Such a value is marked as secret itself. The places hide
 * the keys inside it, and what was there before, which an earlier run in place may have written.
 * Indexes count as equal, because removals shift them.
 */
export class SecretPaths {
  private readonly written: Found[] = []
  /** By `nameOf`: true for a secret, and false for a section that contains one. */
  private names?: Map<string, boolean>

  /** Whether the output, as it is now, has one. */
  get isAnyLeft(): boolean {
    return this.written.some(isStillThere)
  }

  add(target: Found): void {
    this.written.push(target)
    this.names ??= new Map()
    for (const name of pathsLeadingTo(nameOf(target.path))) this.names.set(name, this.names.get(name) ?? false)
    this.names.set(nameOf(target.path), true)
  }

  /** Whether the value at `path` is a secret, is inside one or contains one. */
  touches(path: Path): boolean {
    return this.names?.has(nameOf(path)) === true || this.covers(path)
  }

  /** Whether the value at `path` is a secret or is inside one. */
  covers(path: Path): boolean {
    const {names} = this
    return names !== undefined && pathsLeadingTo(nameOf(path)).some(name => names.get(name))
  }

  /** The path up to the first secret on it. The keys inside a secret object are secret too. */
  clip(path: Path): Path {
    return path.length > 0 && this.covers(path.slice(0, -1)) ? this.clip(path.slice(0, -1)) : path
  }

  /** The path for a message. */
  quote(path: Path): string {
    return quotePath(this.clip(path))
  }

  /** How a sentence about the setting at `path` starts. */
  subject(path: Path): string {
    if (this.clip(path).length < path.length) return `A setting inside ${this.quote(path)}`
    return path.length > 0 ? quotePath(path) : 'The top level'
  }
}

/** As .NET names a setting, so that a secret is known however a file nests it. The top level is "$". */
function nameOf(path: Path): string {
  return settingName(['$', ...path]).replace(/:(0|[1-9]\d*)(?=:|$)/g, ':0')
}
