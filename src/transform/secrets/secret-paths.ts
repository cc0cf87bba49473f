import {pathsLeadingTo} from '../../diagnostics/colon-paths.js'
import {type Found, isStillThere} from '../../json/tree/locate.js'
import {nameWithoutIndexes, type Path, quotePath} from '../../json/tree/path.js'

/**
 * What the pipeline does at a path: it writes the `whole` value or one around it, it fills a `token` in such a value,
 * or it writes something `below` it.
 */
export type PipelineWrite = 'whole' | 'token' | 'below'

const STRENGTH: readonly (PipelineWrite | undefined)[] = [undefined, 'below', 'token', 'whole']

/**
 * The places of an output that get a value from the pipeline. Such a value is marked as secret itself. The places hide
 * the keys inside it, and what was there before, which an earlier run in place may have written.
 * Indexes count as equal, because removals shift them.
 */
export class SecretPaths {
  private readonly written: Found[] = []
  /** Most outputs of a large run are never shown, so the index is built when it is first read. */
  private readonly unindexed: {path: Path; write: PipelineWrite}[] = []
  private index?: Map<string, PipelineWrite>

  /** The places of several outputs together. */
  static union(all: readonly (SecretPaths | undefined)[]): SecretPaths {
    const union = new SecretPaths()
    for (const one of all) for (const [name, write] of one?.writes ?? []) union.mark(name, write)
    return union
  }

  /** Whether the output, as it is now, has a secret. */
  get isAnyLeft(): boolean {
    return this.written.some(isStillThere)
  }

  add(target: Found, write: 'whole' | 'token'): void {
    this.written.push(target)
    this.unindexed.push({path: target.path, write})
  }

  /** Only redaction/ may ask this, since it alone decides which values are shown. */
  pipelineWriteAt(path: Path): PipelineWrite | undefined {
    const {writes} = this
    if (!writes) return undefined
    const name = placeName(path)
    const around = pathsLeadingTo(name).map(section => writes.get(section))
    return around.includes('whole') ? 'whole' : around.includes('token') ? 'token' : writes.get(name)
  }

  /** The keys inside a secret object are secret too. */
  canNameKeysIn(section: Path): boolean {
    const write = this.pipelineWriteAt(section)
    return write === undefined || write === 'below'
  }

  canName(path: Path): boolean {
    return path.length === 0 || this.canNameKeysIn(path.slice(0, -1))
  }

  /** As much of the path as can be named. */
  clip(path: Path): Path {
    return !this.writes || this.canName(path) ? path : this.clip(path.slice(0, -1))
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

  /** By `placeName`. Undefined if the pipeline writes nothing. */
  private get writes(): ReadonlyMap<string, PipelineWrite> | undefined {
    for (const {path, write} of this.unindexed.splice(0)) {
      const name = placeName(path)
      for (const section of pathsLeadingTo(name)) this.mark(section, section === name ? write : 'below')
    }
    return this.index
  }

  private mark(name: string, write: PipelineWrite): void {
    this.index ??= new Map()
    if (STRENGTH.indexOf(write) > STRENGTH.indexOf(this.index.get(name))) this.index.set(name, write)
  }
}

/** As .NET names a setting, so that a secret is known however a file nests it. The top level is "$". */
function placeName(path: Path): string {
  return nameWithoutIndexes(['$', ...path])
}
