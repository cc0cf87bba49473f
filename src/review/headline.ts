import path from 'node:path'
import type {Comparison} from '../compare/comparison.js'
import {count, formatList, joinWithAnd, quote} from '../diagnostics/wording.js'
import {settingName} from '../json/tree/path.js'
import type {Options} from '../options/run-kind.js'
import {guessPurpose} from '../pipeline/sources/purpose.js'
import {listAffectedEnvironments, type ProjectChange, THE_BASE} from './project-changes.js'
import {projectFolder} from './projects.js'
import type {SharedChange} from './shared-changes.js'

const MAX_NAMES_IN_HEADLINE = 4
const MAX_NAMES = 20

export interface Headline {
  /** "1 thing to check; 2 settings change in Production". Empty only for an all-clear. */
  readonly headline: string
  /** What has happened to whole projects and files, a line each. */
  readonly events: readonly string[]
  /** Sentences that help to read the rest. */
  readonly remarks: readonly string[]
}

interface HeadlineInput {
  readonly apps: readonly ProjectChange[]
  /** The apps that are neither new nor deleted. */
  readonly lastingApps: readonly ProjectChange[]
  readonly tools: readonly ProjectChange[]
  /** The changes in the table that is not collapsed. */
  readonly openChanges: readonly SharedChange[]
  readonly thingsToCheck: number
}

/** A part of the headline, and the lines that give its detail. It is left out if `amount` is 0. */
interface Topic {
  readonly amount: number
  readonly clause: string
  readonly lines?: readonly string[]
}

export function buildHeadline(comparison: Comparison, input: HeadlineInput, options: Options): Headline {
  const {apps, tools, thingsToCheck} = input
  const topics: Topic[] = [
    {amount: thingsToCheck, clause: `${count(thingsToCheck, 'thing')} to check`},
    ...describeSettings(input, comparison),
    ...describeEnvironments('added', comparison),
    ...describeEnvironments('removed', comparison),
    ...describeProjects(input),
    describeRepairs(apps),
    ...describeFiles(comparison)
  ].filter(({amount}) => amount > 0)
  const headline = topics.map(({clause}) => clause).join('; ')

  const hasNoProductionFile = comparison.productionWithoutFile !== undefined
  const isOnlyAboutTools = apps.length === 0 && tools.length > 0
  const unchanged = findUnchanged(apps, comparison)
  const remarks = [
    hasNoProductionFile && !isOnlyAboutTools && 'Production has no file of its own, so it runs on the base alone.',
    hasNoProductionFile && options.schema.length > 0 && 'The base alone was not checked against the schema.',
    headline !== '' && unchanged.length > 0 && `Unchanged: ${formatList(unchanged, MAX_NAMES)}.`
  ]
  return {
    // The first word may also be an environment's name, which keeps its spelling.
    headline: headline.replace(/^(the|tests|all) /, start => start.charAt(0).toUpperCase() + start.slice(1)),
    events: topics.flatMap(({lines = []}) =>
      lines.length > MAX_NAMES ? [...lines.slice(0, MAX_NAMES), `And ${lines.length - MAX_NAMES} more.`] : lines
    ),
    remarks: remarks.filter(remark => remark !== false)
  }
}

/** Among the environments of the projects that change, or of all that were touched if none does. */
function findUnchanged(apps: readonly ProjectChange[], {locked, hiddenByLayer}: Comparison): string[] {
  if (locked.length + hiddenByLayer.length > 0) return []
  const changing = apps.filter(({changes, repairedKeys}) => changes.length + repairedKeys.length > 0)
  const projects = new Set(changing.map(({project}) => project))
  const changed = new Set([...changing, ...apps.filter(({status}) => status)].map(({environment}) => environment))
  const names = listAffectedEnvironments(apps.filter(({project}) => projects.size === 0 || projects.has(project)))
  return names.filter(name => name !== THE_BASE && !changed.has(name))
}

/** The settings of a new environment or project are not counted as changes. */
function describeSettings({lastingApps, openChanges}: HeadlineInput, comparison: Comparison): Topic[] {
  const changed = new Set(lastingApps.filter(({status, changedSettings}) => !status && changedSettings.length > 0))
  const counted = openChanges.filter(({sharedBy}) => sharedBy.some(owner => changed.has(owner)))
  const settings = new Set(counted.map(({change}) => settingName(change.path))).size
  const renamed = lastingApps.filter(({renames}) => renames.length > 0)
  const renames = new Set(renamed.flatMap(one => one.renames.map(({after}) => settingName(after.path)))).size
  const where = (changes: readonly ProjectChange[]): string =>
    ` in ${nameSome(listAffectedEnvironments(changes), comparison)}`
  return [
    {
      amount: settings,
      clause: `${count(settings, 'setting')} ${settings === 1 ? 'changes' : 'change'}${where([...changed])}`
    },
    {amount: renames, clause: count(renames, 'rename') + (settings > 0 ? '' : where(renamed))}
  ]
}

/** Production does not come or go with its file: without one, it runs on the bases alone. */
function describeEnvironments(status: 'added' | 'removed', comparison: Comparison): Topic[] {
  const {environments, outputs} = comparison
  const comesOrGoes = new Set(outputs.filter(one => one.status === status).map(({environment}) => environment))
  const all = environments.filter(one => one.status === status).map(({name}) => name ?? THE_BASE)
  const whole = all.filter(name => comesOrGoes.has(name))
  const onlyFiles = all.filter(name => !comesOrGoes.has(name))
  const hasRows =
    status === 'added' && environments.some(one => onlyFiles.includes(one.name ?? THE_BASE) && one.changes.length > 0)
  const word = status === 'added' ? 'new' : 'gone'
  return [
    {
      amount: whole.length,
      clause: `${nameSome(whole, comparison)} ${whole.length === 1 ? 'is' : 'are'} ${word}`,
      lines:
        whole.length > MAX_NAMES_IN_HEADLINE ? [`Environments that are ${word}: ${formatList(whole, MAX_NAMES)}.`] : []
    },
    {
      amount: hasRows ? 0 : onlyFiles.length,
      clause: `the file for ${joinWithAnd(onlyFiles)} is ${status === 'added' ? 'new' : 'deleted'}`
    }
  ]
}

function describeRepairs(apps: readonly ProjectChange[]): Topic {
  const keys = new Set(apps.flatMap(({repairedKeys}) => repairedKeys))
  return {amount: keys.size, clause: `${count(keys.size, 'duplicate key')} repaired`}
}

function describeProjects({apps, tools}: HeadlineInput): Topic[] {
  const topic = (adjective: string, allLines: readonly string[]): Topic => {
    const lines = [...new Set(allLines)]
    return {amount: lines.length, clause: count(lines.length, `${adjective} project`), lines}
  }
  const nameProjects = (status: ProjectChange['projectStatus']): string[] =>
    apps.filter(({projectStatus}) => projectStatus === status).map(nameProject)
  const changedTools = [...new Set(tools.filter(one => one.changes.length > 0 || describeMove(one)).map(nameProject))]
  return [
    topic(
      'new',
      nameProjects('added').map(title => `New project: ${title}.`)
    ),
    topic(
      'deleted',
      nameProjects('removed').map(title => `Deleted project: ${title}.`)
    ),
    topic(
      'moved',
      apps.flatMap(change => describeMove(change) ?? [])
    ),
    {
      amount: changedTools.length,
      clause: 'tests or tools change',
      lines: [`Tests and tools that change: ${formatList(changedTools)}.`]
    }
  ]
}

function nameProject({project, base}: ProjectChange): string {
  return quote(project.folder === '.' ? base.name : project.label || project.folder)
}

function describeMove({before, after}: ProjectChange): string | undefined {
  if (!before || !after || before.base.name === after.base.name) return undefined
  const from = projectFolder(before.base)
  const to = projectFolder(after.base)
  return from === to
    ? `Renamed file: ${quote(before.base.name)} → ${quote(after.base.name)}.`
    : `Moved project: ${quote(from)} → ${quote(to)}.`
}

function describeFiles({uncompared, otherFiles, locked, advice, hiddenByLayer, recased}: Comparison): Topic[] {
  const line = (title: string, files: readonly string[]): string[] =>
    files.length > 0 ? [`${title}: ${formatList(files.map(quote), MAX_NAMES)}.`] : []
  const changed = uncompared.length + otherFiles.length
  return [
    {
      amount: recased.length,
      clause: `${count(recased.length, 'file')} renamed only in case`,
      lines: recased.map(
        ({before, after}) =>
          `${quote(before)} is now ${quote(path.posix.basename(after))}. On Linux, .NET loads it only if the host's environment name is spelled the same way.`
      )
    },
    {
      amount: hiddenByLayer.length,
      clause: `${count(hiddenByLayer.length, 'change')} hidden by a layer`,
      lines: line(
        'The app gets other settings if .NET loads this file without the layer below it, as .NET does by itself',
        hiddenByLayer
      )
    },
    {
      amount: changed,
      clause: `${count(changed, 'changed file')} not compared`,
      lines: [
        ...line('Changed, but no environment uses it', uncompared),
        ...line('Changed, and not compared', otherFiles),
        ...advice
      ]
    },
    {
      amount: locked.length,
      clause: `${count(locked.length, 'locked file')} not compared`,
      lines: line('Locked by git-crypt, and not compared', locked)
    }
  ]
}

/** Production is named even among many. */
function nameSome(names: readonly string[], {environments, productionWithoutFile}: Comparison): string {
  if (names.length <= MAX_NAMES_IN_HEADLINE) return joinWithAnd(names)
  const total = environments.length + (productionWithoutFile ? 1 : 0)
  const production = names.find(name => guessPurpose(name).stage === 'production')
  const share = `${names.length === total ? 'all' : `${names.length} of`} ${total} environments`
  return production ? `${share} (including ${production})` : share
}
