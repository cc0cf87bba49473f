import {attemptSilently, ignore, problemOf, type Problem, type Report} from '../../diagnostics/problem.js'
import type {ParsedContainer} from '../../json/tree/node.js'
import {headOf} from '../../json/values/duplicates.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {holdsKey, isJdtKey, resemblesDirective} from '../../transform/language/directive.js'
import type {FolderEntry} from '../files/file-tree.js'
import {ioProblem, withIo} from '../files/io-problem.js'
import {parseBytes, readBytes} from '../files/read-file.js'
import {inside, isWithin, type Workspace} from '../files/workspace.js'
import {extensionOf, isJsonName, nameKey, withoutExtension, type Extension} from './names.js'

export interface Folder {
  readonly absolute: string
  /** Its path below the output folder. */
  readonly relative: string
  /** The part of its pattern that has no wildcard. The user named it, so its files may be read wherever it is. */
  readonly anchor: string
}

export interface Content {
  readonly bytes: Buffer
  /** Undefined if the file holds nothing but comments and white space. */
  readonly root: ParsedContainer | undefined
}

/** A JSON file in a source folder. It is read when first needed, and only once. */
export class SettingsFile {
  readonly fileName: string
  readonly kind: FolderEntry['kind']
  readonly extension: Extension
  readonly absolute: string
  /** The path as it is shown. */
  readonly name: string
  /** The file name without its extension, and that as a `nameKey`. */
  readonly stem: string
  readonly key: string
  private bytes: Buffer | undefined
  private outcome: Content | Problem | undefined

  constructor(
    readonly folder: Folder,
    entry: FolderEntry,
    readonly realFolder: string,
    private readonly workspace: Workspace
  ) {
    this.fileName = entry.name
    this.kind = entry.kind
    this.extension = extensionOf(entry.name)
    this.absolute = inside(folder.absolute, entry.name)
    this.name = workspace.display(this.absolute)
    this.stem = withoutExtension(entry.name)
    this.key = nameKey(this.stem)
  }

  /** Undefined if it cannot be read, which has then been reported. */
  read(report: Report): Content | undefined {
    this.outcome ??= this.load()
    if ('bytes' in this.outcome) return this.outcome
    report(this.outcome)
    return undefined
  }

  /** The top-level settings, as `nameKey`s. None if the file cannot be read. */
  sections(): string[] {
    const entries = this.read(ignore)?.root?.entries ?? []
    return entries.filter(({key}) => key !== '$schema').map(({key}) => nameKey(headOf(key)))
  }

  /** A misspelled verb counts, and so does one in a file that does not parse: neither must pass for a plain file. */
  hasDirectives(): boolean {
    const content = this.read(ignore)
    if (!content) return /"[A-Z]{3,7}\|/.test(this.bytes?.toString() ?? '')
    return content.root !== undefined && holdsKey(content.root, key => resemblesDirective(key) || isJdtKey(key))
  }

  /** Another run may have changed the file since it was read. */
  forget(): void {
    this.bytes = this.outcome = undefined
  }

  /** In bytes; 0 if it cannot be read. */
  size(): number {
    return attemptSilently(() => this.readBytes().length) ?? 0
  }

  /** Line ends do not count, because git converts them. Parses neither file. */
  hasTextOf(other: SettingsFile | undefined): boolean {
    const textOf = (file: SettingsFile): string => file.readBytes().toString('latin1').replaceAll('\r\n', '\n')
    if (!other) return false
    return attemptSilently(() => other.readBytes().equals(this.readBytes()) || textOf(other) === textOf(this)) ?? false
  }

  /** Refuses a link that would let a repository publish any file of the machine. */
  realPath(): string {
    const {files} = this.workspace
    return withIo('read', this.name, () => {
      const real = this.kind === 'link' ? files.realPath(this.absolute) : inside(this.realFolder, this.fileName)
      if (this.workspace.holds(real) || isWithin(files.realPath(this.folder.anchor), real)) return real
      const problem = `${this.name} links to a place outside the workspace and its source folder.`
      throw ioProblem(this.name, `${problem} Put a copy there instead, or name that folder in source-directory.`)
    })
  }

  private readBytes(): Buffer {
    return (this.bytes ??= readBytes(this.workspace.files, this.realPath(), this.name))
  }

  private load(): Content | Problem {
    try {
      const bytes = this.readBytes()
      return {bytes, root: parseBytes(bytes, this.name)}
    } catch (error) {
      return problemOf(error)
    }
  }
}

/** In ordinal order. */
export function listJsonFiles(folder: Folder, workspace: Workspace): SettingsFile[] {
  return withIo('list', workspace.display(folder.absolute), () => {
    const entries = workspace.files.list(folder.absolute).filter(({name}) => isJsonName(name))
    if (entries.length === 0) return []
    const realFolder = workspace.files.realPath(folder.absolute)
    return entries
      .sort((a, b) => compareOrdinal(a.name, b.name))
      .map(entry => new SettingsFile(folder, entry, realFolder, workspace))
  })
}
