import path from 'node:path'
import {wordsOf} from '../../diagnostics/wording.js'
import {groupBy} from '../../json/values/grouping.js'
import type {Family} from '../sources/roles.js'
import type {SettingsFile} from '../sources/settings-file.js'

/** A folder with a base. */
export interface Project {
  readonly folder: string
  /** The end of its path that tells it from the others. Empty if there are no others. */
  readonly label: string
  /** A test or a tool has no production. */
  readonly isTool: boolean
}

export function folderOf({name}: SettingsFile): string {
  return path.posix.dirname(name)
}

/** By folder. */
export function projectsOf(families: readonly Family[]): Map<string, Project> {
  const folders = [...groupBy(families, ({base}) => folderOf(base))]
  const endings = groupBy(
    folders.flatMap(([folder]) => endingsOf(folder)),
    ending => ending
  )
  const hasApp = !folders.every(([folder]) => looksLikeTool(folder))
  return new Map(
    folders.map(([folder, own]) => {
      const label =
        folders.length === 1 ? '' : (endingsOf(folder).find(one => endings.get(one)?.length === 1) ?? folder)
      const hasProduction = own.some(({transforms}) => transforms.some(({purpose}) => purpose.stage === 'production'))
      return [folder, {folder, label, isTool: hasApp && !hasProduction && looksLikeTool(folder)}]
    })
  )
}

/** "C", "B/C" and "A/B/C" for "A/B/C". */
function endingsOf(folder: string): string[] {
  return folder.split('/').map((_, index, parts) => parts.slice(-index - 1).join('/'))
}

function looksLikeTool(folder: string): boolean {
  return (
    wordsOf(folder).some(word => /^(tests?|specs)$/i.test(word)) ||
    /(^|\/)(tool|util|sample|example|doc|template)s?(\/|$)|(AppHost|Sample)$/i.test(folder)
  )
}
