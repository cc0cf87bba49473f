import fs from 'node:fs'
import path from 'node:path'
import {attempt, attemptSilently, ProblemError} from '../../diagnostics/problem.js'
import {type DiskPath, inside, isWithin, parentFolder, withEnding} from '../../files/disk-path.js'
import {DISK} from '../../files/disk.js'
import type {FileWrite} from '../../files/file-write.js'
import {ioProblem, withIo} from '../../files/io-problem.js'
import type {Workspace} from '../../files/workspace.js'
import type {Output, PrintedOutput} from '../building/output.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** Gives each output its write. An output that cannot be placed is reported and left out. */
export function placeOutputs(printed: readonly PrintedOutput[], plan: Plan, context: Context): Output[] {
  const {options, workspace, report} = context
  const destinations = new Destinations(workspace, plan.sources.files)
  return printed.flatMap(output => {
    if (options.kind.target === 'in-place' && plan.sources.shared.has(output.base)) {
      const message =
        'A transform extends this file, so it cannot be rewritten in place. Exclude it from source-directory.'
      report({code: 'input', file: output.base.name, message})
    }
    const write = attempt(report, () =>
      options.kind.target === 'in-place'
        ? destinations.inPlace(output)
        : destinations.below(plan.outputFolder, output.target, output.bytes)
    )
    return write ? {...output, write} : []
  })
}

/** Finds where each write would really land and what is there, and refuses one that would do harm. */
export class Destinations {
  private readonly realFolders = new Map<string, {real: DiskPath; exists: boolean}>()
  private readonly claimed = new Map<string, FileWrite>()
  private sourcePaths: Set<string> | undefined

  constructor(
    private readonly workspace: Workspace,
    /** No output may overwrite one of these. */
    private readonly sources: readonly SettingsFile[] = []
  ) {}

  /** A base whose text stays the same keeps its bytes too, including a byte-order mark. */
  inPlace({base, editor, bytes: printed}: PrintedOutput): FileWrite {
    const realPath = base.realPath()
    const existing = {bytes: base.bytes(), stats: withIo('read', base.name, () => fs.statSync(realPath))}
    const bytes = printed.toString() === editor.base.source.text ? existing.bytes : printed
    return this.claim({name: base.name, absolute: base.absolute, realPath, bytes, existing, isIrreplaceable: true})
  }

  below(outputFolder: DiskPath, target: DiskPath, bytes: Buffer): FileWrite {
    const write = this.at(target, bytes)
    const {name, realPath, existing} = write
    if (!isWithin(withIo('write', name, () => this.resolveFolder(outputFolder)).real, realPath)) {
      throw ioProblem(name, 'A link would lead this output out of the output folder. Remove the link.')
    }
    if (existing && (this.sourcePaths ??= resolveRealPaths(this.sources)).has(realPath)) {
      const message = 'This output would overwrite a source file. Choose another output-directory.'
      throw new ProblemError({code: 'input', file: name, message})
    }
    if (existing?.isLinked && path.basename(realPath) !== path.basename(target)) {
      throw ioProblem(name, 'This output is a link to a file with another name. Remove the link.')
    }
    return this.claim(write)
  }

  at(target: DiskPath, bytes: Buffer): FileWrite {
    const name = this.workspace.display(target)
    return withIo('write', name, () => {
      const folder = this.resolveFolder(parentFolder(target))
      const inFolder = inside(folder.real, path.basename(target))
      const own = folder.exists ? fs.lstatSync(inFolder, {throwIfNoEntry: false}) : undefined
      if (!own) return {name, absolute: target, realPath: inFolder, bytes, isInNewFolder: !folder.exists}
      const isLinked = own.isSymbolicLink()
      const realPath = DISK.realPath(inFolder)
      const stats = isLinked ? fs.statSync(realPath) : own
      if (!stats.isFile()) throw ioProblem(name, 'A folder or a device has the name of this file. Move it.')
      return {name, absolute: target, realPath, bytes, existing: {bytes: fs.readFileSync(realPath), stats, isLinked}}
    })
  }

  /** A link is not followed. The link itself is deleted, and has no content to back up. */
  toDelete(target: DiskPath): Omit<FileWrite, 'bytes'> {
    const name = this.workspace.display(target)
    return withIo('delete', name, () => {
      const realPath = inside(this.resolveFolder(parentFolder(target)).real, path.basename(target))
      const stats = fs.lstatSync(realPath)
      const existing = stats.isFile() ? {bytes: fs.readFileSync(realPath), stats} : undefined
      return {name, absolute: target, realPath, existing, isIrreplaceable: true}
    })
  }

  private claim(write: FileWrite): FileWrite {
    const other = this.claimed.get(write.realPath)
    if (other && !other.bytes.equals(write.bytes)) {
      throw ioProblem(
        write.name,
        `This is the same file as ${other.name}, but would get other settings. Remove the link.`
      )
    }
    this.claimed.set(write.realPath, write)
    return write
  }

  /** Resolves the links in a folder that need not exist yet. */
  private resolveFolder(folder: DiskPath): {real: DiskPath; exists: boolean} {
    let resolved = this.realFolders.get(folder)
    if (resolved) return resolved
    const parent = parentFolder(folder) === folder ? undefined : this.resolveFolder(parentFolder(folder))
    const exists = !parent || (parent.exists && fs.lstatSync(folder, {throwIfNoEntry: false}) !== undefined)
    resolved =
      parent && !exists
        ? {real: inside(parent.real, path.basename(folder)), exists: false}
        : {real: DISK.realPath(withEnding(folder, path.sep)), exists: true}
    this.realFolders.set(folder, resolved)
    return resolved
  }
}

/** A broken link among the files that are not being built is no reason to stop. */
export function resolveRealPaths(files: readonly SettingsFile[]): Set<string> {
  return new Set(files.map(({absolute}) => attemptSilently(() => DISK.realPath(absolute)) ?? absolute))
}
