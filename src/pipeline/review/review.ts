import type {Redactor} from '../../redaction/redactor.js'
import type {Comparison} from '../compare/comparison.js'
import type {Context} from '../context.js'
import {type Headline, headlineOf} from './headline.js'
import {checkLeftBehind} from './left-behind.js'
import {checkMisplaced} from './misplaced.js'
import {sharedChangesOf} from './shared-changes.js'
import {storiesOf} from './stories.js'
import {type Table, Tabulator} from './table.js'
import {checkTestHosts} from './test-host.js'

/** A comparison as a reviewer reads it: grouped, bounded and redacted. Printers get nothing else of it. */
export interface Review extends Headline {
  readonly revision: string
  readonly commit: string
  readonly table: Table
  /** Tables that start collapsed. */
  readonly asides: readonly (Table & {readonly title: string})[]
}

/** Reports the mistakes that only a comparison shows, and then tells the change. */
export function reviewOf(comparison: Comparison, redactor: Redactor, context: Context): Review {
  const stories = storiesOf(comparison)
  for (const story of stories) {
    checkLeftBehind(story, redactor, context)
    checkMisplaced(story, context)
    checkTestHosts(story, redactor, context)
  }

  const tabulator = new Tabulator(stories, redactor, context.options['token-pattern'])
  const tools = stories.filter(({project}) => project.isTool)
  const apps = stories.filter(({project}) => !project.isTool)
  const lasting = apps.filter(({projectStatus}) => !projectStatus)
  const newOrDeleted = apps.filter(({projectStatus}) => projectStatus)
  const inWholeProjects = sharedChangesOf(newOrDeleted, context)
  const changes = [...sharedChangesOf(lasting, context), ...inWholeProjects.filter(({isLocal}) => isLocal)]
  const asides = [
    {
      title: 'Settings of new and deleted projects',
      ...tabulator.tableOf(inWholeProjects.filter(({isLocal}) => !isLocal))
    },
    {title: 'Settings of tests and tools', ...tabulator.tableOf(sharedChangesOf(tools, context), tools)}
  ]
  return {
    revision: comparison.revision,
    commit: comparison.commit,
    ...headlineOf(comparison, {lasting, apps, tools, changes}, context),
    table: tabulator.tableOf(changes, lasting),
    asides: asides.filter(({rows}) => rows.length > 0)
  }
}
