// Where a claim is about what .NET loads, .NET itself decides.
import {beforeAll, describe, expect, test} from '@jest/globals'
import fc from 'fast-check'
import {isDeepStrictEqual} from 'node:util'
import {parseConnectionString} from '../../src/redaction/connection-string.js'
import {deriveText} from '../support/derive.js'
import {dotnet, hasDotnet} from '../support/dotnet.js'
import {publishJudge} from '../support/dotnet-judge.js'
import {apply} from '../support/engine.js'
import {SEARCH} from '../support/generated-files.js'
import {loadableFiles} from '../support/overlays.js'
import {review} from '../support/review.js'
import {pair, Sandbox} from '../support/sandbox.js'

const describeWithDotnet = hasDotnet ? describe : describe.skip

describeWithDotnet('.NET', () => {
  let repository

  beforeAll(() => {
    repository = publishJudge()
  }, 300_000)

  /** Each case is a list of sources: settings to save as a file, or `{prefix}` for variables. */
  function load(cases, env) {
    const sandbox = new Sandbox()
    const save = (content, name) => (sandbox.write(name, content), sandbox.path(name))
    const sources = cases.map((list, i) => list.map((source, j) => source.prefix ?? save(source, `${i}-${j}.json`)))
    return JSON.parse(dotnet([repository.path('publish/App.dll'), 'load', save(sources, 'cases')], sandbox.root, env))
  }

  const files = loadableFiles(fc.constantFrom(1, 2.5, 'text', ' a=b "c" ', 'é#', true))
  const sample = (arbitrary, most) => fc.sample(arbitrary, {...SEARCH, numRuns: Math.min(SEARCH.numRuns, most)})

  test('loads from a derived transform exactly what it loads from the two originals', () => {
    const pairs = sample(fc.tuple(files, files), 3000)
    const derived = pairs.flatMap(([base, overlay]) => {
      const {text} = deriveText(base, overlay, 'overlay')
      return text ? {originals: [base, overlay], built: [apply(base, text).text]} : []
    })
    expect(derived.length).toBeGreaterThan(pairs.length / 3)
    expect(derived.length).toBeLessThan(pairs.length)
    expect(load(derived.map(({built}) => built))).toEqual(load(derived.map(({originals}) => originals)))
  })

  test('loads from an overlaid file what it loads from the two originals', () => {
    const pairs = sample(fc.tuple(files, files), 3000)
    const overlaid = pairs.map(([base, overlay]) => apply(base, overlay, {'plain-keys': 'overlay'}))
    const wanted = load(pairs)
    const built = load(overlaid.map(({text}) => [text]))

    // JSON cannot hold a value and a section under one name. That one loss is always warned of.
    const isAlsoSection = (name, settings) => Object.keys(settings).some(other => other.startsWith(`${name}:`))
    wanted.forEach((settings, index) => {
      const mayLose = overlaid[index].codes.length > 0
      const comparable = one =>
        Object.entries(one)
          .filter(([name]) => !(mayLose && isAlsoSection(name, settings)))
          .sort()
      expect(comparable(built[index])).toEqual(comparable(settings))
    })
    expect(overlaid.filter(({codes}) => codes.length === 0).length).toBeGreaterThan(pairs.length / 4)
  })

  test('loads from a transform derived from a copy what it loads from the copy', () => {
    const pairs = sample(fc.tuple(files, files), 3000).flatMap(([base, copy]) => {
      const {text} = deriveText(base, copy, 'complete')
      return text ? [[[apply(base, text).text], [copy]]] : []
    })
    expect(pairs.length).toBeGreaterThan(200)
    expect(load(pairs.map(([built]) => built))).toEqual(load(pairs.map(([, copy]) => copy)))
  })

  test('loads different settings for an environment exactly when a comparison says that it has changed', async () => {
    // So few keys and values that an edit often changes nothing. docs/review.md lists the differences that are meant.
    const scalars = fc.constantFrom('1.1', '1.10', '"a"', '"\\u0061"', '"b"')
    const toObject = (keys, values) =>
      fc
        .uniqueArray(fc.tuple(fc.constantFrom(...keys), values), {
          minLength: 1,
          maxLength: 2,
          selector: ([key]) => key.toLowerCase()
        })
        .map(members => `{${members.map(([key, value]) => `"${key}": ${value}`).join()}}`)
    const lists = fc.array(scalars, {minLength: 1, maxLength: 2}).map(items => `[${items.join()}]`)
    const texts = fc.oneof(
      toObject(['a', 'A', 'b'], fc.oneof(scalars, toObject(['x', 'X', 'y'], scalars))),
      toObject(['a:x', 'B:y', 'b'], scalars),
      toObject(['list', 'List'], lists)
    )
    const edit = fc.tuple(texts, fc.option(texts, {freq: 2})).map(([before, after]) => [before, after ?? `${before} `])
    const cases = sample(fc.tuple(edit, edit), 3000)
    const filesAt = side =>
      Object.fromEntries(
        cases.flatMap(([base, overlay], index) => [
          [`${index}/appsettings.json`, base[side]],
          [`${index}/appsettings.QA.json`, overlay[side]]
        ])
      )
    const {comparison} = await new Sandbox(filesAt(0))
      .commit(filesAt(1))
      .run({'source-directory': '*', 'plain-keys': 'overlay', 'compare-to': 'HEAD', 'dry-run': true})

    for (const [environment, layers] of [
      [comparison.productionWithoutFile, 1],
      [comparison.environments[0], 2]
    ]) {
      const [before, after] = [0, 1].map(side => load(cases.map(edits => edits.slice(0, layers).map(one => one[side]))))
      const reported = new Set(environment.changes.map(({base}) => parseInt(base)))
      const wrong = cases.filter((_, index) => reported.has(index) === isDeepStrictEqual(before[index], after[index]))
      expect(wrong).toEqual([])
      expect(reported.size).toBeGreaterThan(cases.length / 5)
      expect(reported.size).toBeLessThan(cases.length * 0.9)
    }
  }, 600_000)

  test('loads the same settings whenever a review gives an all-clear, and else the review names each one that differs', async () => {
    const sections = fc.dictionary(fc.constantFrom('x', 'y', 'z'), fc.constantFrom('p', 'q'), {
      minKeys: 1,
      noNullPrototype: true
    })
    const settings = fc.dictionary(fc.constantFrom('a', 'b'), sections, {minKeys: 1, noNullPrototype: true})
    const inFile = (name, change) => project => (project.files[name] &&= change(project.files[name]))
    const renameSection = ({a, ...others}) => ({...others, c: a})
    const renameKey = ({b: {x, ...rest} = {}, ...others}) => ({...others, b: {...rest, w: x, v: 'v'}})
    const edits = fc.subarray(
      [
        ...['', '.Production'].flatMap(name => [renameSection, renameKey].map(change => inFile(name, change))),
        project => (project.folder = 'new/Api'),
        project => delete project.files['.Production'],
        project => (project.files['.Production'] ??= {b: {x: 'q'}})
      ],
      {maxLength: 2}
    )
    const cases = sample(fc.tuple(settings, fc.option(settings, {nil: undefined}), edits), 120).map(
      ([base, own, changes]) => {
        const before = {folder: 'old/Api', files: {'': base, ...(own && {'.Production': own})}}
        const after = structuredClone(before)
        for (const change of changes) change(after)
        return [before, after]
      }
    )
    const toFiles = ({folder, files}) =>
      Object.fromEntries(Object.entries(files).map(([name, content]) => [`${folder}/appsettings${name}.json`, content]))
    const [earlier, later] = [0, 1].map(side => load(cases.map(sides => Object.values(sides[side].files))))

    const signs = new Set()
    for (const [index, [before, after]] of cases.entries()) {
      const {result, headline} = await review(toFiles(before), {old: undefined, ...toFiles(after)})
      signs.add(headline.split(' ')[1])
      const was = earlier[index]
      const is = later[index]
      const {rows} = result.review.table
      const isWithin = (name, path) => `${name}:`.startsWith(`${path}:`)
      const hasRow = name => rows.some(row => !row.newPath && row.path === name)
      // A rename explains a difference only if the value has come along, or a row says what it has become.
      const isRenamed = name =>
        rows.some(({path, newPath}) => {
          if (!newPath || !(isWithin(name, path) || isWithin(name, newPath))) return false
          const [from, to] = [path, newPath].map(
            start => start + name.slice((isWithin(name, path) ? path : newPath).length)
          )
          return was[from] === is[to] || hasRow(to) || hasRow(from)
        })
      const differing = Object.keys({...was, ...is}).filter(name => was[name] !== is[name])
      expect(differing.filter(name => !hasRow(name) && !isRenamed(name))).toEqual([])
      expect(headline.includes('✅') ? differing : []).toEqual([])
    }
    expect(signs).toEqual(new Set(['✅', '🔶', '⚠️']))
  }, 600_000)

  test('finds in a connection string the server and the database that a review shows, and nothing else', () => {
    const keys = fc.constantFrom('Server', ' data source ', 'Database', 'Password', 'User Id', 'a==b', 'Pwd==Server')
    const scraps = fc.array(
      fc.constantFrom('a', 'b', ' ', ';', '=', '"', "'", '""', '{', '}', '\t', ';Server=', ';Database='),
      {maxLength: 4}
    )
    const values = fc.oneof(
      fc.constantFrom('db1', ' db 2 '),
      fc.tuple(fc.constantFrom('', '"', "'"), scraps).map(([mark, parts]) => mark + parts.join('') + mark)
    )
    const pairs = fc.array(fc.tuple(keys, values), {minLength: 1, maxLength: 3})
    const texts = fc.sample(pairs, {...SEARCH, numRuns: 20_000}).map(list => list.map(one => one.join('=')).join(';'))
    const sandbox = new Sandbox({texts})
    const judged = JSON.parse(dotnet([repository.path('publish/App.dll'), 'connections', 'texts'], sandbox.root))
    const parsed = texts.flatMap((text, index) => {
      const {server, database} = parseConnectionString(text) ?? {}
      return (server ?? database) ? {text, server, database, dotnet: judged[index]} : []
    })
    const agrees = ({server, database, dotnet: parts}) =>
      parts && server === (parts.server ?? parts['data source']) && database === parts.database
    expect(parsed.filter(one => !agrees(one)).slice(0, 10)).toEqual([])
    expect(parsed.length).toBeGreaterThan(texts.length / 20)
  })

  test('loads from the env format what it loads from the file', async () => {
    const bases = sample(files, 100)
    const sandbox = new Sandbox({'0/appsettings.QA.json': {}})
    bases.forEach((base, index) => sandbox.write(`${index}/appsettings.json`, base))
    await sandbox.run({'source-directory': '*', format: 'env'})
    const variables = bases.flatMap((_, index) =>
      Array.from(
        sandbox.text(`transformed-settings/QA/${index}/appsettings.env`).matchAll(/^(.*?)=(.*)$/gm),
        ([, name, value]) => [`CASE${index}X${name}`, value]
      )
    )
    const exported = load(
      bases.map((_, index) => [{prefix: `CASE${index}X`}]),
      Object.fromEntries(variables)
    )
    // .NET spells a JSON true as "True", and reads either as a boolean.
    expect(exported).toEqual(JSON.parse(JSON.stringify(load(bases.map(base => [base]))).replaceAll('"True"', '"true"')))
  })

  test('binds an export to a typed class, which it cannot if null is an empty value', async () => {
    const sandbox = pair({Shop: {Port: null, Debug: true, Day: 'Friday', Rate: 1.5, Hosts: ['a', 'b']}}, {})
    await sandbox.run({format: 'app-service'})
    const settings = sandbox.json('transformed-settings/QA/appsettings.app-service.json')
    const variables = Object.fromEntries(settings.map(({name, value}) => [name, value]))
    const bind = env => JSON.parse(dotnet([repository.path('publish/App.dll'), 'bind'], sandbox.root, env))
    expect(bind(variables)).toEqual({Port: 80, Debug: true, Day: 5, Rate: 1.5, Hosts: ['a', 'b']})
    expect(() => bind({...variables, Shop__Port: ''})).toThrow(/Shop:Port/)
  })

  test('moves below ConnectionStrings exactly the variables that get a notice', async () => {
    const kinds =
      'SQL SQLAZURE MYSQL POSTGRESQL CUSTOM APIHUB DOCDB EVENTHUB NOTIFICATIONHUB REDISCACHE SERVICEBUS ORACLE'
    const settings = Object.fromEntries(kinds.split(' ').map(kind => [`${kind}CONNSTR_${kind}`, 'x']))
    const [loaded] = load([[{prefix: ''}]], settings)
    const moved = Object.keys(settings).filter(name => !(name.toLowerCase() in loaded))
    const {notices} = await pair(settings, {}).run({format: 'env'})
    expect(notices.map(({message}) => message.split('"')[1])).toEqual(moved)
    expect(moved).not.toEqual([])
  })
})
