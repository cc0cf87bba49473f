import path from 'node:path'
import {groupBy} from '../collections/maps.js'
import type {Comparison} from '../compare/comparison.js'
import {splitWords} from '../diagnostics/wording.js'
import {isDeployed} from '../pipeline/sources/purpose.js'
import type {SettingsFile} from '../pipeline/sources/settings-file.js'

/** A folder with a base. */
export interface Project {
  readonly folder: string
  /** The shortest end of the folder's path that is unique. Empty if there is only one project. */
  readonly label: string
  /** A test or a tool has no production. */
  readonly isTool: boolean
}

export function projectFolder({name}: SettingsFile): string {
  return path.posix.dirname(name)
}

/** The projects that are there now, and those that are gone, by folder. */
export function findProjects({plan, previous, outputs}: Comparison): Map<string, Project> {
  const gone = outputs.flatMap(({after, base}) => (after ? [] : base))
  const folders = [...new Set([...plan.sources.families.map(({base}) => base), ...gone].map(projectFolder))]
  const moves = new Map(outputs.map(({before, base}) => [before?.base, base]))
  const deployed = new Set(
    [...plan.sources.families, ...(previous.plan?.sources.families ?? [])]
      .filter(({transforms, siblings}) =>
        [...transforms, ...siblings].some(({purpose}) => purpose.isWellKnown && isDeployed(purpose))
      )
      .map(({base}) => projectFolder(moves.get(base) ?? base))
  )
  const endings = groupBy(folders.flatMap(listPathEndings), ending => ending)
  const hasApp = !folders.every(looksLikeTool)
  return new Map(
    folders.map(folder => {
      const label =
        folders.length === 1 ? '' : (listPathEndings(folder).find(one => endings.get(one)?.length === 1) ?? folder)
      return [folder, {folder, label, isTool: hasApp && !deployed.has(folder) && looksLikeTool(folder)}]
    })
  )
}

/** "C", "B/C" and "A/B/C" for "A/B/C". */
function listPathEndings(folder: string): string[] {
  return folder.split('/').map((_, index, parts) => parts.slice(-index - 1).join('/'))
}

/** A wrong guess would collapse an app's rows, so "src/TestCenter.Api" and "apps/docs" are apps. */
function looksLikeTool(folder: string): boolean {
  const parts = folder.split('/')
  const own = parts.at(-1) ?? ''
  const isTest = [...parts, splitWords(own).at(-1) ?? ''].some(name => /^(tests?|specs)$/i.test(name))
  const isTool =
    /^(tool|util|sample|example|doc|template)s?$/i.test(parts[0] ?? '') || /(^|\.)(AppHost|Sample)$/i.test(own)
  return isTest || isTool
}
