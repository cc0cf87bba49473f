import {isIndex, isStillThere, type Found} from '../../json/tree/locate.js'
import {quotePath, type Path, type Step} from '../../json/tree/path.js'
import {foldCase} from '../../json/values/ordinal.js'

interface Branch {
  readonly children: Map<string, Branch>
  isSecret: boolean
}

/** The places of an output that hold a value from the pipeline. Indexes count as equal, since removals shift them. */
export class SecretPaths {
  private readonly root: Branch = {children: new Map(), isSecret: false}
  private readonly written: Found[] = []

  /** Whether the output, as it is now, holds one. */
  get isAnyLeft(): boolean {
    return this.written.some(isStillThere)
  }

  add(target: Found): void {
    this.written.push(target)
    let branch = this.root
    for (const name of target.path.flatMap(namesOf)) {
      const child = branch.children.get(name) ?? {children: new Map(), isSecret: false}
      branch.children.set(name, child)
      branch = child
    }
    branch.isSecret = true
  }

  /** Whether the value at `path` is a secret, is inside one or contains one. */
  touches(path: Path): boolean {
    return this.follow(path) !== undefined
  }

  /** Whether the value at `path` is a secret or is inside one. */
  covers(path: Path): boolean {
    return this.follow(path)?.isSecret ?? false
  }

  /** The path up to the first secret on it. The keys inside an injected object are secret too. */
  clip(path: Path): Path {
    const end = this.follow(path)
    return end?.isSecret ? path.slice(0, end.depth) : path
  }

  /** The path for a message. */
  quote(path: Path): string {
    return quotePath(this.clip(path))
  }

  /** How a sentence about the setting at `path` starts. */
  subject(path: Path): string {
    const shown = this.clip(path)
    if (shown.length < path.length) return `A setting inside ${quotePath(shown)}`
    return path.length > 0 ? quotePath(path) : 'The top level'
  }

  private follow(path: Path): {isSecret: boolean; depth: number} | undefined {
    if (this.written.length === 0) return undefined
    let branch: Branch | undefined = this.root
    if (branch.isSecret) return {isSecret: true, depth: 0}
    for (const [depth, step] of path.entries()) {
      for (const name of namesOf(step)) {
        branch = branch.children.get(name)
        if (!branch) return undefined
        if (branch.isSecret) return {isSecret: true, depth: depth + 1}
      }
    }
    return {isSecret: false, depth: path.length}
  }
}

/** As .NET names a setting, so that a secret is known however a file nests it. */
function namesOf(step: Step): string[] {
  return typeof step === 'number'
    ? ['index']
    : step.split(':').map(segment => (isIndex(segment) ? 'index' : foldCase(segment)))
}
