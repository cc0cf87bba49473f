import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {apply} from '../support/engine.js'
import {SEARCH} from '../support/generated-files.js'
import {REVIEW, review} from '../support/review.js'
import {Sandbox} from '../support/sandbox.js'
import {share} from '../support/sharing.js'

const ENVIRONMENTS = ['Production', 'Staging']

const sectionNames = fc.constantFrom('api', 'mail', 'cache')
const keys = fc.constantFrom('url', 'on', 'list')
const scalars = fc.constantFrom('p', 'q"r', true)
const values = fc.oneof(scalars, scalars, fc.array(scalars, {minLength: 1, maxLength: 3}))
const sections = fc.dictionary(keys, values, {minKeys: 1, noNullPrototype: true})
const bases = fc.dictionary(sectionNames, sections, {minKeys: 1, noNullPrototype: true})
const directives = fc.oneof(
  fc.tuple(keys, values).map(([key, value]) => [`SET|*:${key}`, value]),
  fc.tuple(sectionNames, keys, values).map(([section, key, value]) => [`SET|${section}:${key}`, value]),
  fc.tuple(sectionNames, sectionNames).map(([from, to]) => [`RENAME|${from}`, to]),
  fc.tuple(keys, keys).map(([from, to]) => [`RENAME|*:${from}`, to]),
  fc.tuple(sectionNames, keys).map(([section, key]) => [`REMOVE|${section}:${key}`, null]),
  scalars.map(item => ['MERGE|*:list', [item]])
)
const transforms = fc.uniqueArray(directives, {maxLength: 2, selector: ([name]) => name}).map(Object.fromEntries)
const renameSection = ({api, ...others}) => (api ? {...others, gateway: api} : others)
const versions = (files, ...edits) =>
  fc
    .tuple(
      files,
      files,
      fc.constantFrom(
        old => old,
        (_, other) => other,
        ...edits
      )
    )
    .map(([old, other, edit]) => [old, edit(old, other)])
const projects = fc.record({
  base: versions(bases, renameSection),
  Production: versions(transforms),
  Staging: versions(transforms),
  cuts: fc.option(fc.array(fc.nat(5), {minLength: 1, maxLength: 6}), {nil: undefined, freq: 2})
})

const filesAt = (all, side) =>
  Object.fromEntries(
    all.flatMap((project, index) => [
      [`p${index}/appsettings.json`, project.base[side]],
      ...ENVIRONMENTS.flatMap(name => {
        const file = `p${index}/appsettings.${name}.json`
        const transform = project[name][side]
        return project.cuts
          ? Object.entries(share(file, transform, `p${index}/shared/${name}`, project.cuts))
          : [[file, transform]]
      })
    ])
  )
const buildAt = (project, environment, side) => JSON.parse(apply(project.base[side], project[environment][side]).text)
/** A key may have colons in it. */
function valueAt(settings, path) {
  const found = Object.entries(typeof settings === 'object' ? settings : {}).map(([key, inner]) => {
    if (key === path) return JSON.stringify(inner)
    return isWithin(path, key) ? valueAt(inner, path.slice(key.length + 1)) : undefined
  })
  return found.find(Boolean)
}
const isWithin = (path, section) => `${path}:`.startsWith(`${section}:`)
const leafPaths = (value, path) =>
  typeof value === 'object' && Object.keys(value).length > 0
    ? Object.entries(value).flatMap(([key, inner]) => leafPaths(inner, `${path}:${key}`))
    : [path]

test('each change of the report is in the review, and each row is true of every environment that it names', async () => {
  const kinds = new Set()
  const check = async all => {
    const inputs = {'plain-keys': 'ignore', strictness: 'lenient', 'show-values': 'all'}
    const {result, comparison} = await review(filesAt(all, 0), filesAt(all, 1), inputs)
    fc.pre(comparison !== undefined)
    const {rows} = result.review.table
    const listProjects = ({lines}) => lines.map(({file}) => all[file[1]])

    for (const {name, changes} of comparison.environments) {
      for (const change of changes) {
        const own = rows.filter(
          row => row.affectedEnvironments.includes(name) && listProjects(row).includes(all[change.base[1]])
        )
        const isTold = path =>
          own.some(row => (row.newPath ? isWithin(path, row.path) || isWithin(path, row.newPath) : row.path === path))
        const paths = [change.before, change.after].flatMap(json =>
          json ? leafPaths(JSON.parse(json), change.path) : []
        )
        expect(paths.filter(path => !isTold(path))).toEqual([])
      }
    }

    for (const row of rows) {
      kinds.add(row.kind)
      const isRenamed = rows.some(
        ({path, newPath}) => newPath && (isWithin(row.path, newPath) || isWithin(row.path, path))
      )
      for (const name of row.affectedEnvironments) {
        for (const project of listProjects(row)) {
          const [before, after] = [0, 1].map(side => buildAt(project, name, side))
          if (row.newPath) expect(valueAt(before, row.path)).toBeDefined()
          if (row.newPath) expect(valueAt(after, row.newPath)).toBeDefined()
          if (row.after) expect(valueAt(after, row.newPath ?? row.path)).toBe(row.after.text)
          // The old value of a renamed setting or of an item is at another path.
          const hasMoved = row.kind === 'replaced' && (isRenamed || /:\d$/.test(row.path))
          if (row.before && !hasMoved) expect(valueAt(before, row.path)).toBe(row.before.text)
        }
      }
    }
  }
  await fc.assert(fc.asyncProperty(fc.array(projects, {minLength: 1, maxLength: 2}), check), {
    ...SEARCH,
    numRuns: SEARCH.numRuns / 2
  })
  expect(kinds).toEqual(new Set(['added', 'removed', 'replaced', 'renamed']))
}, 3_600_000)

test('moving directives into shared files, and parts of strings into variables, changes nothing', async () => {
  let variables = 0
  const check = async project => {
    const moved = filesAt([project], 0)
    const sandbox = new Sandbox(filesAt([{...project, cuts: undefined}], 0))
    const build = async folder => {
      const {outcome} = await sandbox.run({'source-directory': 'p0', 'output-directory': folder})
      return outcome === 'write' && sandbox.snapshot(folder)
    }
    const before = await build('.before')
    fc.pre(before !== false && project.cuts !== undefined)
    sandbox.commit(moved)
    expect(await build('.after')).toEqual(before)
    expect((await sandbox.run({...REVIEW, 'plain-keys': 'ignore'})).review.headline).toBe('')
    variables += Number(JSON.stringify(moved).includes('#{'))
  }
  await fc.assert(fc.asyncProperty(projects, check), {...SEARCH, numRuns: SEARCH.numRuns / 3})
  expect(variables).toBeGreaterThan(0)
}, 3_600_000)
