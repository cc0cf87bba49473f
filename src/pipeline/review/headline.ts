import path from 'node:path'
import {count, inWords, listOf, quote} from '../../diagnostics/wording.js'
import {settingName} from '../../json/tree/path.js'
import type {Comparison} from '../compare/comparison.js'
import type {Context} from '../context.js'
import {purposeOf} from '../sources/purpose.js'
import {folderOf} from './projects.js'
import type {SharedChange} from './shared-changes.js'
import {audienceOf, type Story, THE_BASE} from './stories.js'

const MOST_IN_HEADLINE = 4
const MOST_NAMES = 20

export interface Headline {
  /** "1 thing to check; 2 settings change in Production". Empty only for an all-clear. */
  readonly headline: string
  readonly hasThingsToCheck: boolean
  /** What has happened to whole projects and files, a line each. */
  readonly events: readonly string[]
  /** Sentences that help to read the rest. */
  readonly remarks: readonly string[]
}

/** `lasting` are those of `apps` that are not new or deleted, and `changes` what the open table has. */
type Told = Record<'apps' | 'tools' | 'lasting', readonly Story[]> & {readonly changes: readonly SharedChange[]}

/** A part of the headline, and the lines that give its detail. */
type Topic = readonly [clause: string | false, lines?: readonly string[]]

export function headlineOf(comparison: Comparison, told: Told, {options, log}: Context): Headline {
  const {diagnostics, notices} = log.findings(comparison.relevanceOf)
  const toCheck = [...diagnostics, ...notices].filter(({isToCheck}) => isToCheck).length
  const topics: Topic[] = [
    [toCheck > 0 && `${count(toCheck, 'thing')} to check`],
    ...settingTopics(told, comparison),
    ...environmentTopics(comparison),
    ...projectTopics(told),
    ...fileTopics(comparison)
  ]
  const headline = topics.flatMap(([clause]) => clause || []).join('; ')
  const unchanged = unchangedIn(told.apps)
  const isAlone = comparison.base !== undefined && (told.apps.length > 0 || told.tools.length === 0)
  const remarks = [
    isAlone && 'Production has no file of its own, so it runs on the base alone.',
    comparison.base && options.schema.length > 0 && 'The base alone was not checked against the schema.',
    headline !== '' && unchanged.length > 0 && `Unchanged: ${listOf(unchanged, MOST_NAMES)}.`
  ]
  return {
    headline: headline.replace(/^(the|tests|all) /, start => start.charAt(0).toUpperCase() + start.slice(1)),
    hasThingsToCheck: toCheck > 0,
    events: topics.flatMap(([, lines = []]) =>
      lines.length > MOST_NAMES ? [...lines.slice(0, MOST_NAMES), `And ${lines.length - MOST_NAMES} more.`] : lines
    ),
    remarks: remarks.filter(one => typeof one === 'string')
  }
}

/** The environments of the projects that change, or of all that were touched if none does. */
function unchangedIn(stories: readonly Story[]): string[] {
  const changing = stories.filter(({changes}) => changes.length > 0)
  const projects = new Set(changing.map(({project}) => project))
  const changed = new Set([...changing, ...stories.filter(({status}) => status)].map(({environment}) => environment))
  const names = audienceOf(stories.filter(({project}) => projects.size === 0 || projects.has(project)))
  return names.filter(name => name !== THE_BASE && !changed.has(name))
}

/** What a new environment or project sets is not counted as a change. */
function settingTopics({lasting, changes}: Told, {environments, base}: Comparison): Topic[] {
  const changed = new Set(lasting.filter(({status, news}) => !status && news.length > 0))
  const own = changes.filter(({stories}) => stories.some(story => changed.has(story)))
  const settings = new Set(own.map(({change}) => settingName(change.path))).size
  const renamed = lasting.filter(({renames}) => renames.length > 0)
  const renames = new Set(renamed.flatMap(one => one.renames.map(({after}) => settingName(after.path)))).size
  const where = (stories: readonly Story[]): string =>
    ` in ${nameSome(audienceOf(stories), environments.length + Number(!!base))}`
  return [
    [settings > 0 && `${count(settings, 'setting')} ${settings === 1 ? 'changes' : 'change'}${where([...changed])}`],
    [renames > 0 && count(renames, 'rename') + (settings > 0 ? '' : where(renamed))]
  ]
}

/** Production does not come or go with its file. */
function environmentTopics({environments, base, effects}: Comparison): Topic[] {
  return (['added', 'removed'] as const).flatMap((status): Topic[] => {
    const whole = new Set(effects.filter(one => one.status === status).map(({environment}) => environment))
    const all = environments.filter(one => one.status === status).map(({name}) => name || THE_BASE)
    const names = all.filter(name => whole.has(name))
    const word = status === 'added' ? 'new' : 'gone'
    const files = all.filter(name => !whole.has(name))
    const isTold = status === 'added' && environments.some(one => files.includes(one.name) && one.changes.length > 0)
    return [
      [
        names.length > 0 &&
          `${nameSome(names, environments.length + Number(!!base))} ${names.length === 1 ? 'is' : 'are'} ${word}`,
        names.length > MOST_IN_HEADLINE ? [`Environments that are ${word}: ${listOf(names, MOST_NAMES)}.`] : []
      ],
      [files.length > 0 && !isTold && `the file for ${inWords(files)} is ${status === 'added' ? 'new' : 'deleted'}`]
    ]
  })
}

function projectTopics({apps, tools}: Told): Topic[] {
  const titleOf = ({project, base}: Story): string =>
    quote(project.folder === '.' ? base.name : project.label || project.folder)
  const moveOf = ({before, after}: Story): string | undefined => {
    if (!before || !after || before.base.name === after.base.name) return undefined
    const [from = '', to = ''] = [before, after].map(({base}) => folderOf(base))
    return from === to
      ? `Renamed file: ${quote(before.base.name)} → ${quote(after.base.name)}.`
      : `Moved project: ${quote(from)} → ${quote(to)}.`
  }
  const topic = (adjective: string, lineOf: (story: Story) => string | false | undefined): Topic => {
    const lines = [...new Set(apps.map(lineOf))].filter(line => typeof line === 'string')
    return [lines.length > 0 && count(lines.length, `${adjective} project`), lines]
  }
  const changedTools = [...new Set(tools.filter(story => story.changes.length > 0 || moveOf(story)).map(titleOf))]
  return [
    topic('new', story => story.projectStatus === 'added' && `New project: ${titleOf(story)}.`),
    topic('deleted', story => story.projectStatus === 'removed' && `Deleted project: ${titleOf(story)}.`),
    topic('moved', moveOf),
    changedTools.length > 0
      ? ['tests or tools change', [`Tests and tools that change: ${listOf(changedTools)}.`]]
      : [false]
  ]
}

function fileTopics({uncompared, otherFiles, recased}: Comparison): Topic[] {
  const lineFor = (title: string, files: readonly string[]): string[] =>
    files.length > 0 ? [`${title}: ${listOf(files.map(quote), MOST_NAMES)}.`] : []
  const files = uncompared.length + otherFiles.length
  return [
    [
      recased.length > 0 && `${count(recased.length, 'file')} renamed only in case`,
      recased.map(
        ({before, after}) =>
          `${quote(before)} is now ${quote(path.posix.basename(after))}. On Linux, .NET loads it only if the host's environment name is spelled the same way.`
      )
    ],
    [
      files > 0 && `${count(files, 'changed file')} not compared`,
      [
        ...lineFor('Changed, but no environment uses it', uncompared),
        ...lineFor('Changed, and not compared', otherFiles)
      ]
    ]
  ]
}

/** Production is named even among many. */
function nameSome(names: readonly string[], total: number): string {
  if (names.length <= MOST_IN_HEADLINE) return inWords(names)
  const production = names.find(name => purposeOf(name).stage === 'production')
  const share = `${names.length === total ? 'all' : `${names.length} of`} ${total} environments`
  return production ? `${share} (including ${production})` : share
}
