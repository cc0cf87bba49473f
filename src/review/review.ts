import type {Comparison} from '../compare/comparison.js'
import type {Findings} from '../diagnostics/problem-log.js'
import type {Options} from '../options/run-kind.js'
import type {Redactor} from '../redaction/redactor.js'
import {buildHeadline, type Headline} from './headline.js'
import type {ProjectChange} from './project-changes.js'
import {groupSharedChanges, listRenames} from './shared-changes.js'
import {type Table, TableBuilder} from './table.js'
import {groupThingsToCheck, type ThingToCheck} from './things-to-check.js'

/** A comparison as a reviewer reads it: grouped, bounded and redacted. Printers get nothing else of it. */
export interface Review extends Headline {
  readonly revision: string
  readonly commit: string
  readonly thingsToCheck: readonly ThingToCheck[]
  readonly table: Table
  /** The tables that start collapsed. */
  readonly wholeProjects: Table
  readonly testsAndTools: Table
}

export function buildReview(
  comparison: Comparison,
  changes: readonly ProjectChange[],
  findings: Findings,
  redactor: Redactor,
  options: Options
): Review {
  const tools = changes.filter(({project}) => project.isTool)
  const apps = changes.filter(({project}) => !project.isTool)
  const lastingApps = apps.filter(({projectStatus}) => !projectStatus)
  const inWholeProjects = groupSharedChanges(
    apps.filter(({projectStatus}) => projectStatus),
    options
  )
  const openChanges = [...groupSharedChanges(lastingApps, options), ...inWholeProjects.filter(({isLocal}) => isLocal)]
  const thingsToCheck = groupThingsToCheck(findings, changes)
  const tables = new TableBuilder(changes, redactor, options['token-pattern'])
  return {
    revision: comparison.previous.revision,
    commit: comparison.previous.commit,
    ...buildHeadline(comparison, {apps, lastingApps, tools, openChanges, thingsToCheck: thingsToCheck.length}, options),
    thingsToCheck,
    table: tables.build(openChanges, lastingApps.flatMap(listRenames)),
    wholeProjects: tables.build(inWholeProjects.filter(({isLocal}) => !isLocal)),
    testsAndTools: tables.build(groupSharedChanges(tools, options), tools.flatMap(listRenames))
  }
}
