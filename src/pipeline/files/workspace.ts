import fs from 'node:fs'
import path from 'node:path'

/** The folder that relative paths start at. */
export class Workspace {
  readonly root: string
  private readonly realRoot: string

  constructor(root: string) {
    this.root = path.resolve(root)
    this.realRoot = fs.existsSync(this.root) ? fs.realpathSync.native(this.root) : this.root
  }

  resolve(given: string): string {
    return path.resolve(this.root, given)
  }

  /** A path as it is shown: relative where it lies in the workspace, and with forward slashes. */
  display(absolute: string): string {
    const shown = isWithin(this.root, absolute) ? path.relative(this.root, absolute) || '.' : absolute
    return shown.replaceAll(path.sep, '/')
  }

  /** The same for a path whose links are resolved, as the workspace's own may have been. */
  displayReal(realPath: string): string {
    return this.display(this.holds(realPath) ? this.resolve(path.relative(this.realRoot, realPath)) : realPath)
  }

  holds(realPath: string): boolean {
    return isWithin(this.realRoot, realPath)
  }
}

/** Both paths are absolute and normalised. A folder is within itself. */
export function isWithin(folder: string, candidate: string): boolean {
  return candidate === folder || candidate.startsWith(folder.endsWith(path.sep) ? folder : folder + path.sep)
}
