import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {createScanner, parse as parseLeniently} from 'jsonc-parser'
import {printStrict} from '../../src/json/printing/strict.js'
import {apply, parse} from '../support/engine.js'
import {
  documents,
  listEdits,
  expectedJson,
  originalJson,
  render,
  SEARCH,
  transformFor
} from '../support/generated-files.js'

const property = (name, check) =>
  test(
    name,
    () =>
      fc.assert(
        fc.property(documents, document => check(render(document))),
        SEARCH
      ),
    3_600_000
  )

const edit = ({text, tree}) => apply(text, transformFor(tree))

/** Reads text back without the product's parser. */
function compact(text) {
  const errors = []
  parseLeniently(text, errors, {allowTrailingComma: true})
  expect(errors).toEqual([])
  const scanner = createScanner(text, true)
  const tokens = []
  for (scanner.scan(); scanner.getTokenOffset() < text.length; scanner.scan()) {
    tokens.push(text.slice(scanner.getTokenOffset(), scanner.getPosition()))
  }
  return tokens.filter((token, i) => token !== ',' || !['}', ']'].includes(tokens[i + 1])).join('')
}

property('an empty transform is the identity', ({text, tree}) => {
  const result = apply(text, '{}')
  expect(result.text).toBe(text)
  expect(printStrict(parse(text))).toBe(originalJson(tree))
})

property('the result is that of a model on plain values, with no directive in it', file => {
  const {text, codes, editor} = edit(file)
  expect(codes.filter(code => code !== 'type-change')).toEqual(['nothing-to-remove'])
  expect(compact(text)).toBe(expectedJson(file.tree))
  expect(printStrict(editor.root.value)).toBe(expectedJson(file.tree))
  expect(text).not.toContain('|')
})

property('text outside the edits is untouched', file => {
  const {text} = edit(file)
  const untouched = []
  let from = 0
  for (const {reach} of listEdits(file.tree)) {
    untouched.push(file.text.slice(from, Math.max(from, reach[0])))
    from = Math.max(from, reach[1])
  }
  const tail = file.text.slice(from)
  expect(text.startsWith(untouched[0] ?? tail) && text.endsWith(tail)).toBe(true)
  let at = 0
  for (const piece of [...untouched, tail]) {
    expect(text.indexOf(piece, at)).toBeGreaterThanOrEqual(at)
    at = text.indexOf(piece, at) + piece.length
  }
})

property("no comment is lost but a removed or replaced value's own", file => {
  const lost = new Set()
  for (const {action, span} of listEdits(file.tree)) {
    for (const token of file.tokens) if (token.start >= span[0] && token.start < span[1]) lost.add(token)
    if (action !== 'remove') continue
    const following = file.tokens.filter(token => token.start >= span[1])
    const stop = following.findIndex(token => !token.isComment && !/^[ \t,]+$/.test(token.text))
    if (/^[\r\n]/.test(following[stop].text)) for (const token of following.slice(0, stop)) lost.add(token)
  }
  const staying = file.tokens.filter(token => token.isComment && !lost.has(token))
  const markers = text => text.match(/base#\d+#/g) ?? []
  const {text} = edit(file)
  expect(markers(text)).toEqual(staying.flatMap(token => markers(token.text)))
  for (const token of staying) expect(text).toContain(token.text)
})

property('a second application changes nothing', ({text, tree}) => {
  const transform = transformFor(tree, {shiftsIndexes: false})
  const once = apply(text, transform)
  const twice = apply(once.text, transform)
  expect(twice.changes).toEqual([])
  expect(twice.text).toBe(once.text)
})

property('a layer can edit what the layer before it wrote', ({text, tree}) => {
  const inner = transformFor(tree)
  // A plain key leads into an object only, so an array's directives get its name before their index.
  const second = tree.open === '{' ? `{"inner": ${inner}}` : transformFor(tree, {prefix: 'inner:'})
  const layers = [`{"ADD|inner": ${text}\n}`, second]
  expect(compact(apply('{\n\t"a": 1\n}', undefined, {layers}).text)).toBe(`{"a":1,"inner":${expectedJson(tree)}}`)
})

property('a wildcard does exactly what its paths would, and once', ({text, tree}) => {
  const toStep = ({key}, index) => (tree.open === '{' ? JSON.parse(key) : index)
  const objects = tree.entries.flatMap((entry, index) => (entry.value.open === '{' ? [toStep(entry, index)] : []))
  if (objects.length === 0) return
  const directives = steps =>
    Object.fromEntries(
      steps.flatMap(step => [
        [`SET|${step}:a`, [1]],
        [`REMOVE|${step}:Bee`, 0],
        [`RENAME|${step}:404`, 'x']
      ])
    )
  const once = apply(text, directives(['*']))
  expect(once.text).toBe(apply(text, directives(objects)).text)
  expect(apply(once.text, directives(['*'])).changes).toEqual([])
})

property('a second insertion changes nothing', ({text, tree}) => {
  const array = tree.open === '[' ? text : `[${text}\n]`
  const transform = {'INSERT|0': 'first', 'INSERT|AFTER(first)|$': ['second', 'third']}
  const once = apply(array, transform)
  expect(once.changes).toEqual(['added 0', 'added 1', 'added 2'])
  expect(apply(once.text, transform)).toMatchObject({text: once.text, codes: []})
})
