import path from 'node:path'
import {attempt, attemptSilently, ignore, type Report} from '../../diagnostics/problem.js'
import {type DiskPath, inside, isWithin, parentFolder} from '../../files/disk-path.js'
import {type FolderEntry, readBytes} from '../../files/file-tree.js'
import {ioProblem, withIo} from '../../files/io-problem.js'
import {nameKey} from '../../files/name-key.js'
import type {Workspace} from '../../files/workspace.js'
import {isLockedByGitCrypt, parseBytes} from '../../json/reading/decode.js'
import type {ParsedContainer, ParsedEntry} from '../../json/tree/node.js'
import {firstSegment} from '../../json/tree/path.js'
import {compareOrdinal} from '../../json/values/ordinal.js'
import {containsKey, isJdtKey, isWellFormed, resemblesDirective} from '../../transform/language/directive.js'
import {findHeader} from '../../transform/language/header.js'
import {type Extension, isJsonName, jsonExtension, withoutExtension} from './names.js'

export interface Folder {
  readonly absolute: DiskPath
  /** The folder's path below the output folder. */
  readonly relative: string
  /** The part of the pattern before any wildcard. The user named this folder, so it may be outside the workspace. */
  readonly anchor: DiskPath
}

/** A JSON file in a source folder. It is read when first needed. */
export class SettingsFile {
  readonly fileName: string
  readonly kind: FolderEntry['kind']
  readonly extension: Extension
  readonly absolute: DiskPath
  /** The path as it is shown. */
  readonly name: string
  /** The file name without its extension, and that as a `nameKey`. */
  readonly stem: string
  readonly key: string
  /** The base that the file is named after, if that is known without a guess. */
  namedAfter?: SettingsFile
  private content?: Buffer
  private parsed?: {root?: ParsedContainer}

  constructor(
    readonly folder: Folder,
    entry: FolderEntry,
    readonly realFolder: DiskPath,
    private readonly workspace: Workspace
  ) {
    this.fileName = entry.name
    this.kind = entry.kind
    this.extension = jsonExtension(entry.name)
    this.absolute = inside(folder.absolute, entry.name)
    this.name = workspace.display(this.absolute)
    this.stem = withoutExtension(entry.name)
    this.key = nameKey(this.stem)
  }

  bytes(): Buffer {
    return (this.content ??= readBytes(this.workspace.files, this.realPath(), this.name))
  }

  /** Undefined if the file cannot be read, which has then been reported. A file with only comments has no `root`. */
  read(report: Report): {root?: ParsedContainer} | undefined {
    return (this.parsed ??= attempt(report, () => ({root: parseBytes(this.bytes(), this.name)})))
  }

  /** The top-level settings, as `nameKey`s. None if the file cannot be read. */
  sections(): string[] {
    const entries = this.read(ignore)?.root?.entries ?? []
    return entries.filter(({key}) => key !== '$schema').map(({key}) => nameKey(firstSegment(key)))
  }

  /** A misspelled verb counts, and so does one in a file that does not parse: neither must pass for a plain file. */
  hasDirectives(): boolean {
    const content = this.read(ignore)
    if (!content) return /"[A-Z]{3,7}\||"\$(extends|variables)"/.test(this.content?.toString() ?? '')
    if (!content.root) return false
    return this.header().length > 0 || containsKey(content.root, key => resemblesDirective(key) || isJdtKey(key))
  }

  /** Stricter than `hasDirectives`, for a file that may be anything. Most such files are not parsed for this. */
  hasWellFormedDirective(): boolean {
    const bytes = attemptSilently(() => this.bytes())
    const root = bytes?.includes('|') ? this.read(ignore)?.root : undefined
    return (root !== undefined && containsKey(root, isWellFormed)) || this.header().length > 0
  }

  /** Its `$extends` and `$variables`, as a transform of `base`. Most files have neither, and are not parsed for this. */
  header(base = this.namedAfter): ParsedEntry[] {
    const bytes = attemptSilently(() => this.bytes())
    const root = bytes?.includes('$') || bytes?.includes('\\u0024') ? this.read(ignore)?.root : undefined
    return root ? findHeader(root, () => base?.read(ignore)?.root) : []
  }

  isLocked(): boolean {
    return attemptSilently(() => isLockedByGitCrypt(this.bytes())) ?? false
  }

  /** Releases the parsed tree, which is many times larger than the file. */
  release(): void {
    this.parsed = undefined
  }

  /** Another run may have changed the file since it was read. */
  forget(): void {
    this.content = this.parsed = undefined
  }

  /** Line ends do not count, because git converts them. Parses neither file. */
  hasSameText(other: SettingsFile | undefined): boolean {
    const normalizedText = (file: SettingsFile): string => file.bytes().toString('latin1').replaceAll('\r\n', '\n')
    if (!other) return false
    return (
      attemptSilently(() => other.bytes().equals(this.bytes()) || normalizedText(other) === normalizedText(this)) ??
      false
    )
  }

  /** Refuses a link that would let a repository publish any file of the machine. */
  realPath(): DiskPath {
    const {files} = this.workspace
    return withIo('read', this.name, () => {
      const real = this.kind === 'link' ? files.realPath(this.absolute) : inside(this.realFolder, this.fileName)
      if (this.workspace.contains(real) || isWithin(files.realPath(this.folder.anchor), real)) return real
      throw ioProblem(
        this.name,
        'The file links to outside the workspace and its source folder. Replace it with a copy.'
      )
    })
  }
}

/** A file that is known by its path and not from a listing. Undefined if it does not exist. */
export function openFile(absolute: DiskPath, anchor: DiskPath, workspace: Workspace): SettingsFile | undefined {
  const {files} = workspace
  const folder = {absolute: parentFolder(absolute), relative: '', anchor}
  const name = path.basename(absolute)
  return attemptSilently(() => {
    const realFolder = files.realPath(folder.absolute)
    const kind = files.realPath(absolute) === inside(realFolder, name) ? 'file' : 'link'
    return files.isFolder(absolute) ? undefined : new SettingsFile(folder, {name, kind}, realFolder, workspace)
  })
}

/** The JSON files of a folder, in ordinal order. */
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
