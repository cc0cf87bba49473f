import path from 'node:path'
import {groupBy} from '../../collections/maps.js'
import {quote} from '../../diagnostics/wording.js'
import {below, type DiskPath, inside} from '../../files/disk-path.js'
import type {Workspace} from '../../files/workspace.js'
import type {Plan} from '../building/plan.js'
import type {Context} from '../context.js'
import type {Family} from '../sources/family.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** `unclear-name`: a wildcard has led into what an earlier run wrote, such as golden/QA/appsettings.json. */
export function checkForEarlierOutputs(plan: Plan, {workspace, report}: Context): void {
  const {families} = plan.sources
  const known = new Set(families.flatMap(({transforms}) => transforms.map(({environment}) => environment)))
  const sameNamed = groupBy(families, ({base}) => base.key)
  for (const {base} of families.filter(({transforms}) => transforms.length === 0)) {
    const outputFolder = guessOutputFolder(base, known, sameNamed.get(base.key) ?? [], workspace)
    if (!outputFolder) continue
    const folder = workspace.display(outputFolder)
    const problem = `${quote(folder)} looks like the outputs of an earlier run, but its files are taken for sources.`
    report({code: 'unclear-name', message: `${problem} Add the line ${quote(`!${folder}`)} to source-directory.`})
  }
}

/** Undefined unless the base is below a folder that is named like an environment, and resembles one of `sameNamed`. */
function guessOutputFolder(
  base: SettingsFile,
  environments: ReadonlySet<string>,
  sameNamed: readonly Family[],
  workspace: Workspace
): DiskPath | undefined {
  const {anchor, absolute} = base.folder
  const segments = below(anchor, absolute).split(path.sep)
  const depth = segments.findIndex(segment => environments.has(segment))
  if (depth < 0 || !containsOnlyJson(absolute, workspace)) return undefined
  const tail = ['', ...segments.slice(depth + 1)].join(path.sep)
  const isOriginal = ({base: other, transforms}: Family): boolean =>
    transforms.length > 0 && other.folder.absolute.endsWith(tail) && resemble(base, other)
  return sameNamed.some(isOriginal) ? inside(anchor, segments.slice(0, Math.max(depth, 1)).join(path.sep)) : undefined
}

/** A project that is merely named like an environment has code beside its settings. */
function containsOnlyJson(folder: DiskPath, {files}: Workspace): boolean {
  return files.list(folder).every(({name, kind}) => kind === 'folder' || /\.jsonc?(\.|$)|^\./i.test(name))
}

function resemble(a: SettingsFile, b: SettingsFile): boolean {
  const left = new Set(a.sections())
  const right = new Set(b.sections())
  return [...left].filter(section => right.has(section)).length * 2 >= Math.min(left.size, right.size)
}
