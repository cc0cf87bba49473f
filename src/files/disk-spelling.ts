import fs from 'node:fs'
import path from 'node:path'
import {cached} from '../collections/maps.js'
import {attemptSilently} from '../diagnostics/problem.js'
import {type DiskPath, inside, parentFolder} from './disk-path.js'
import {nameKey} from './name-key.js'

/** Gives a typed path the disk's spelling. Windows and macOS ignore case, but any disk may, so the disk is asked. */
export class DiskSpelling {
  private readonly ignoresCase = new Map<DiskPath, boolean>()
  /** For each folder that ignores case, its names by `nameKey`. A new name keeps its first spelling. */
  private readonly names = new Map<DiskPath, Map<string, string>>()

  /** `absolute` must be normalised. */
  spell(absolute: string): DiskPath {
    const parent = path.dirname(absolute)
    if (parent === absolute) return absolute.replace(/^[a-z]:/, drive => drive.toUpperCase()) as DiskPath
    const folder = this.spell(parent)
    return inside(folder, this.nameIn(folder, path.basename(absolute)))
  }

  nameIn(folder: DiskPath, name: string): string {
    if (!this.probe(folder, name)) return name
    const names = cached(this.names, folder, () => new Map(namesIn(folder).map(one => [nameKey(one), one])))
    return cached(names, nameKey(name), () => name)
  }

  /**
   * Whether `folder` ignores case. A name that is there shows it; otherwise the folder is taken to be like its parent.
   */
  private probe(folder: DiskPath, name: string): boolean {
    const known = this.ignoresCase.get(folder)
    if (known !== undefined) return known
    // Only for ASCII letters do all disks agree on what the other case is.
    const other = name.replace(/[a-z]/i, letter => (letter < 'a' ? letter.toLowerCase() : letter.toUpperCase()))
    if (other === name || !fs.existsSync(inside(folder, name))) {
      return parentFolder(folder) === folder
        ? path.sep === '\\'
        : this.probe(parentFolder(folder), path.basename(folder))
    }
    const isOneFile =
      fs.existsSync(inside(folder, other)) && namesIn(folder).filter(one => nameKey(one) === nameKey(name)).length < 2
    this.ignoresCase.set(folder, isOneFile)
    return isOneFile
  }
}

function namesIn(folder: DiskPath): string[] {
  return attemptSilently(() => fs.readdirSync(folder)) ?? []
}
