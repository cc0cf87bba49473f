import fs from 'node:fs'
import path from 'node:path'
import {problemOf, type Problem, type Report} from '../../diagnostics/problem.js'
import {compareOrdinal, foldCase} from '../../json/values/ordinal.js'
import {ioProblem, withIo} from '../files/io-problem.js'
import {readJsonFile, type JsonFile} from '../files/read-file.js'
import {isWithin, type Workspace} from '../files/workspace.js'
import type {SourceFolder} from './source-folders.js'

/** Names of files, bases and environments are compared in this form. macOS stores accents decomposed. */
export function nameKey(name: string): string {
  return foldCase(name.normalize())
}

export function withoutExtension(name: string): string {
  return name.replace(/\.json$/i, '')
}

/** A .json file in a source folder. It is read when first needed, and only once. */
export class SettingsFile {
  readonly absolute: string
  /** The path as it is shown. */
  readonly name: string
  /** The file name without ".json", and that as a `nameKey`. */
  readonly stem: string
  readonly key: string
  private outcome: JsonFile | Problem | undefined

  constructor(
    readonly folder: SourceFolder,
    readonly fileName: string,
    private readonly workspace: Workspace
  ) {
    this.absolute = path.join(folder.absolute, fileName)
    this.name = workspace.display(this.absolute)
    this.stem = withoutExtension(fileName)
    this.key = nameKey(this.stem)
  }

  /** Undefined if it cannot be read, which has then been reported. */
  read(report: Report): JsonFile | undefined {
    this.outcome ??= this.load()
    if ('bytes' in this.outcome) return this.outcome
    report(this.outcome)
    return undefined
  }

  private load(): JsonFile | Problem {
    try {
      return readJsonFile(this.realPath(), this.name)
    } catch (error) {
      return problemOf(error)
    }
  }

  /** Another run may have changed the file since it was read. */
  forget(): void {
    this.outcome = undefined
  }

  /** Refuses a link that would let a repository publish any file of the machine. */
  realPath(): string {
    return withIo('read', this.name, () => {
      const real = fs.realpathSync.native(this.absolute)
      if (this.workspace.holds(real) || isWithin(fs.realpathSync.native(this.folder.anchor), real)) return real
      const problem = `${this.name} links to a place outside the workspace and its source folder.`
      throw ioProblem(this.name, `${problem} Put a copy there instead, or name that folder in source-directory.`)
    })
  }
}

/** In ordinal order. */
export function listJsonFiles(folder: SourceFolder, workspace: Workspace): SettingsFile[] {
  return withIo('list', workspace.display(folder.absolute), () => fs.readdirSync(folder.absolute))
    .filter(name => /\.json$/i.test(name))
    .sort(compareOrdinal)
    .map(name => new SettingsFile(folder, name, workspace))
}
