import {cached} from '../../collections/maps.js'
import type {Code} from '../../diagnostics/codes.js'
import {attemptSilently, type Problem} from '../../diagnostics/problem.js'
import {quote} from '../../diagnostics/wording.js'
import {type DiskPath, isWithin} from '../../files/disk-path.js'
import {type Scalar, stringValue} from '../../json/tree/node.js'
import {toLocation} from '../../json/tree/source.js'
import {toForwardSlashes} from '../../options/readers.js'
import {listExtendedPaths} from '../../transform/language/header.js'
import type {Context} from '../context.js'
import {openFile, type SettingsFile} from './settings-file.js'

const MAX_LEVELS = 32
const MAX_FILES = 1000
/** Also a drive of Windows, which would not work on another machine. */
const URL_SCHEME = /^[a-z][a-z\d+.-]*:/i

/** The files that a transform extends, directly or not, in the order in which they apply. */
export interface Chain {
  readonly files: readonly SettingsFile[]
  readonly problems: readonly Problem[]
}

/** One path of `$extends`, and where it leads. */
interface Reference {
  readonly from: SettingsFile
  readonly path: Scalar
  /** Undefined for a URL. */
  readonly target?: DiskPath
}

const NO_CHAIN: Chain = {files: [], problems: []}

/** Follows `$extends` for all transforms that a run finds, selected or not. Each file is read once. */
export class SharedFiles {
  /** Every file that some transform extends. */
  readonly files = new Set<SettingsFile>()
  private readonly chains = new Map<SettingsFile, Chain>()
  private readonly opened: Map<DiskPath, SettingsFile>
  private readonly sharedRealPaths = new Set<DiskPath | undefined>()
  private readonly realPaths = new Map<DiskPath, {real?: DiskPath}>()

  /** `listed` are the files that the run has found already. */
  constructor(
    transforms: readonly SettingsFile[],
    listed: readonly SettingsFile[],
    private readonly context: Context
  ) {
    const extending = transforms
      .map(file => ({file, references: this.listReferences(file)}))
      .filter(one => one.references.length > 0)
    this.opened = new Map(extending.length > 0 ? listed.map(file => [file.absolute, file]) : [])
    context.workspace.files.expect?.(
      extending.flatMap(({references}) => references.flatMap(({target}) => target ?? []))
    )
    for (const {file, references} of extending) this.chains.set(file, this.follow(file, references))
  }

  chainOf(transform: SettingsFile): Chain {
    return this.chains.get(transform) ?? NO_CHAIN
  }

  /** Whether some transform extends the file, under this path or through a link. */
  has({absolute}: Pick<SettingsFile, 'absolute'>): boolean {
    return this.files.size > 0 && this.sharedRealPaths.has(this.realPath(absolute))
  }

  /** The same for all paths that lead to one file. */
  identify({absolute}: SettingsFile): DiskPath {
    return this.realPath(absolute) ?? absolute
  }

  private listReferences(from: SettingsFile, base = from.namedAfter): Reference[] {
    const {workspace} = this.context
    return listExtendedPaths(from.header(base)).map(string => {
      const typed = toForwardSlashes(stringValue(string))
      if (URL_SCHEME.test(typed)) return {from, path: string}
      const start = typed.startsWith('/') ? workspace.findRepositoryRoot(from.folder.absolute) : from.folder.absolute
      return {from, path: string, target: workspace.resolve(typed.replace(/^\/*/, './'), start)}
    })
  }

  private follow(transform: SettingsFile, own: readonly Reference[]): Chain {
    const base = transform.namedAfter
    const applied = new Map<DiskPath, SettingsFile>()
    const problems: Problem[] = []

    const visit = (reference: Reference, open: readonly DiskPath[]): void => {
      const refuse = (code: Code, message: string): void =>
        void problems.push({code, message, ...toLocation(reference.path)})
      const file = this.open(reference, transform, refuse)
      if (!file) return
      const identity = this.identify(file)
      const name = quote(file.name)
      if (applied.has(identity) || problems.some(({code}) => code === 'limit')) return
      if (base && identity === this.identify(base)) {
        refuse('bad-directive', `${name} is the base, which every transform starts from. Remove this path.`)
      } else if (open.includes(identity)) {
        refuse('bad-directive', `${name} extends itself through this line. Remove this path.`)
      } else if (open.length > MAX_LEVELS || applied.size + open.length > MAX_FILES) {
        refuse('limit', `A transform can extend ${MAX_FILES} files, in ${MAX_LEVELS} levels. Merge some of them.`)
      } else {
        for (const inner of this.listReferences(file, base)) visit(inner, [...open, identity])
        applied.set(identity, file)
        this.files.add(file)
        this.sharedRealPaths.add(identity)
      }
    }

    for (const reference of own) visit(reference, [this.identify(transform)])
    return {files: [...applied.values()], problems}
  }

  /** A file outside the repository is never read: a pull request could publish any file of the machine. */
  private open(
    {from, path: string, target}: Reference,
    transform: SettingsFile,
    refuse: (code: Code, message: string) => void
  ): SettingsFile | undefined {
    const {workspace} = this.context
    if (!target) {
      refuse('bad-directive', 'This is not a path in the repository, and nothing is ever fetched. Put the file there.')
      return undefined
    }
    const real = this.realPath(target)
    const anchor = this.listAllowedFolders(from, transform).find(folder =>
      real ? isWithin(this.realPath(folder) ?? folder, real) : isWithin(folder, target)
    )
    const file = anchor && real && (this.opened.get(target) ?? openFile(target, anchor, workspace))
    if (file) {
      this.opened.set(target, file)
      return file
    }
    const typed = stringValue(string)
    const fix = this.suggestFix(typed)
    if (anchor) refuse('no-files', `There is no file ${quote(workspace.display(target))}. ${fix}`)
    else refuse('io', `${quote(typed)} leads outside the repository and the source folder, so it is not read. ${fix}`)
    return undefined
  }

  private listAllowedFolders(from: SettingsFile, transform: SettingsFile): DiskPath[] {
    const {options, workspace} = this.context
    const roots = [from, transform].map(({folder}) => workspace.findRepositoryRoot(folder.absolute))
    const {folder, namedAfter = transform} = transform
    const isInTransformDirectory = options['transform-directory'] !== '' && folder !== namedAfter.folder
    return [...roots, namedAfter.folder.absolute, ...(isInTransformDirectory ? [folder.anchor] : [])]
  }

  private suggestFix(typed: string): string {
    if (this.context.options.kind.target !== 'in-place') return 'Correct the path.'
    return typed.startsWith('/')
      ? 'For a published folder, check out the repository before this step, or use transform-directory.'
      : 'For a published folder, write the path from the root of the repository, with "/" first, and check that out.'
  }

  private realPath(absolute: DiskPath): DiskPath | undefined {
    const {files} = this.context.workspace
    return cached(this.realPaths, absolute, () => ({real: attemptSilently(() => files.realPath(absolute))})).real
  }
}
