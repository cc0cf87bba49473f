import {type DiskPath, parentFolder} from '../files/disk-path.js'
import {incompleteClone, Repository} from '../files/git.js'
import {RevisionTree} from '../files/revision.js'
import {Workspace} from '../files/workspace.js'
import {makePlan, type Plan} from '../pipeline/building/plan.js'
import {type Context, withOwnLog} from '../pipeline/context.js'

/** The revision that `compare-to` names, with the same options applied to it. */
export interface PreviousRevision {
  readonly revision: string
  readonly commit: string
  /** The repository's top folder, and the files below it that differ from the commit, whatever they are. */
  readonly top: DiskPath
  readonly changedFiles: readonly string[]
  /** Undefined if the revision has no settings. */
  readonly plan?: Plan
  /** Its log has the problems that were found while planning. */
  readonly context: Context
}

export async function findPreviousRevision(
  revision: string,
  current: Plan,
  context: Context
): Promise<PreviousRevision> {
  const {workspace} = context
  const {files, spelling} = workspace
  // The repository is the one that has the settings, which may be checked out below the workspace.
  let existingRoot = current.sources.root
  while (!files.isFolder(existingRoot)) existingRoot = parentFolder(existingRoot)
  const repository = Repository.around(files.realPath(existingRoot), workspace)
  const commit = repository.resolve(revision)
  const folders = [workspace.root, existingRoot].filter(folder => files.isFolder(folder))
  const listing = repository.listFiles(commit)
  if (!listing) throw incompleteClone()
  const tree = new RevisionTree(
    repository,
    listing.files,
    new Map(folders.map(folder => [folder, files.realPath(folder)])),
    spelling
  )

  const previousContext = withOwnLog(context, new Workspace(workspace.root, tree, false, workspace))
  const plan = await makePlan(previousContext)
  return {
    revision,
    commit,
    top: repository.top,
    changedFiles: listing.changed,
    plan,
    context: previousContext
  }
}
