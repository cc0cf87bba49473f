import type {Node} from '../../json/tree/node.js'
import {pathsLeadingTo} from '../../diagnostics/typed-paths.js'
import {settingAt} from '../../json/tree/locate.js'
import {settingName} from '../../json/tree/path.js'
import {findDifferences, type Sides} from '../../json/values/differences.js'
import {cached} from '../../json/values/grouping.js'
import {splitBySetting} from '../../redaction/changes.js'
import {partsOf} from '../../redaction/redactor.js'
import type {Comparison} from '../compare/comparison.js'
import type {Effect} from '../compare/rebuilder.js'
import {compareOutputs, type SettingChange} from '../compare/setting-changes.js'
import {folderOf, type Project, projectsOf} from './projects.js'
import {findRenames} from './renames.js'

/** An effect as a reviewer is told it. A rename is one fact, and its values count only where they differ. */
export interface Story extends Effect {
  readonly project: Project
  /** Whether the whole project is new or gone. */
  readonly projectStatus?: 'added' | 'removed'
  /** The environment, or `THE_BASE` if it is not one of this project's. */
  readonly audience: string
  /** Those of the base, whether this environment has followed them or not. */
  readonly baseRenames: readonly Sides[]
  readonly renames: readonly Sides[]
  /** The changes that are not part of a rename. */
  readonly news: readonly SettingChange[]
}

export const THE_BASE = 'the base'

/** Production comes first. */
export function storiesOf({effects, families}: Comparison): Story[] {
  const projects = projectsOf(families)
  const moved = effects.flatMap(({before, after}) => (before && after ? [before.base, after.base] : []))
  const touched = new Set(effects.map(({base}) => base))
  const lasting = new Set([...moved, ...families.flatMap(({base}) => (touched.has(base) ? [] : base))].map(folderOf))
  const renamed = new Map<Node | undefined, Sides[]>()

  const stories = effects.flatMap((effect): Story | [] => {
    const {before, after, base, secrets} = effect
    const project = projects.get(folderOf(base))
    if (!project) return []
    const baseRenames =
      before && after && !effect.status
        ? cached(renamed, after.editor.base, () =>
            findRenames(findDifferences(before.editor.base, after.editor.base, after.editor.keyCase), secrets)
          )
        : []
    const inherited = withRenames(effect, effect.changes, baseRenames)
    const own = withRenames(effect, inherited.news, findRenames(inherited.news, secrets))
    const projectStatus = lasting.has(project.folder) ? undefined : after ? 'added' : 'removed'
    const renames = [...inherited.renames, ...own.renames]
    return {...effect, project, projectStatus, audience: titleOf(effect, project), baseRenames, renames, news: own.news}
  })
  return stories.sort((a, b) => Number(isProduction(b)) - Number(isProduction(a)))
}

export function isProduction({purpose, audience}: Story): boolean {
  return purpose.stage === 'production' && audience !== THE_BASE
}

/** The base is named only if no environment is. */
export function audienceOf(stories: readonly Story[]): string[] {
  const names = [...new Set(stories.map(({audience}) => audience))]
  return names.length > 1 ? names.filter(name => name !== THE_BASE) : names
}

/** Every environment gets every base, but a name such as "sharepoint" means something only where it has a file. */
function titleOf({environment, purpose, before, after}: Effect, {isTool}: Project): string {
  const hasFile = [before, after].some(output => output?.transforms.length)
  const isEverywhere = !isTool && (purpose.evidence === 'strong' || purpose.stage === 'production')
  return hasFile || isEverywhere ? environment : THE_BASE
}

/** Takes out the changes that renames explain, and puts in how the renamed values differ in this environment. */
function withRenames(
  {before, after, secrets}: Effect,
  changes: readonly SettingChange[],
  candidates: readonly Sides[]
): Pick<Story, 'renames' | 'news'> {
  if (!before || !after || candidates.length === 0) return {renames: [], news: changes}
  const renames = candidates.flatMap(rename => {
    const was = settingAt(before.editor.root.value, rename.before.path)
    const is = settingAt(after.editor.root.value, rename.after.path)
    return was && is && !settingAt(before.editor.root.value, is.path) ? {before: was, after: is} : []
  })
  const names = {
    removed: new Set(renames.map(one => settingName(one.before.path))),
    added: new Set(renames.map(one => settingName(one.after.path)))
  }
  const sections = new Set([...names.removed, ...names.added].flatMap(pathsLeadingTo))
  function unexplained(change: SettingChange): SettingChange[] {
    const name = settingName(change.path)
    const {kind} = change
    if (kind === 'replaced') return [change]
    if (pathsLeadingTo(name).some(one => names[kind].has(one))) return []
    const parts = sections.has(name) ? splitBySetting(change, partsOf) : []
    return parts.length > 0 ? parts.flatMap(unexplained) : [change]
  }
  return {
    renames,
    news: [
      ...renames.flatMap(rename => compareOutputs(before, after, secrets, rename)),
      ...changes.flatMap(unexplained)
    ]
  }
}
