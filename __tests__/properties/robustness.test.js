import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {parse as parseLeniently} from 'jsonc-parser'
import {decode} from '../../src/json/reading/decode.js'
import {parseDocument} from '../../src/json/reading/parse.js'
import {Redactor} from '../../src/redaction/redactor.js'
import {renderJsonReport} from '../../src/report/json-report.js'
import {renderSummary} from '../../src/report/summary/summary.js'
import {painter} from '../../src/report/terminal/paint.js'
import {renderFiles} from '../../src/report/terminal/run.js'
import {apply} from '../support/engine.js'
import {documents, render, SEARCH, transformFor} from '../support/generated-files.js'

const LONG = 3_600_000
const telling = fc.constantFrom(...Buffer.from('{}[],:"\\/*|\n0e-'))
const mutations = fc.array(fc.tuple(fc.nat(), fc.nat(2), fc.array(fc.oneof(telling, fc.nat(255)), {maxLength: 2})), {
  maxLength: 3
})

function mutate(text, changes) {
  const bytes = [...Buffer.from(text)]
  for (const [at, length, inserted] of changes) bytes.splice(at % (bytes.length + 1), length, ...inserted)
  return Buffer.from(bytes)
}

/** The text, or undefined if it is refused with a located problem. Anything else that is thrown fails the test. */
function read(bytes) {
  try {
    const source = decode('file.json', bytes)
    return parseDocument(source) && source.text
  } catch (error) {
    if (!error.problem) throw error
    expect(error.problem).toMatchObject({code: expect.stringMatching(/^(syntax|encoding)$/), line: expect.any(Number)})
    return undefined
  }
}

function isValidJsonc(text) {
  const errors = []
  parseLeniently(text, errors, {allowTrailingComma: true})
  return errors.length === 0
}

test(
  'mutated bytes give a result or a diagnostic, never an exception',
  () => {
    const check = (document, inBase, inTransform, mode) => {
      const {text, tree} = render(document)
      const base = read(mutate(text, inBase))
      const transform = read(mutate(transformFor(tree), inTransform))
      for (const accepted of [base, transform].filter(Boolean)) expect(isValidJsonc(accepted)).toBe(true)
      expect(isValidJsonc(apply(base ?? text, transform ?? transformFor(tree), {'plain-keys': mode}).text)).toBe(true)
    }
    fc.assert(fc.property(documents, mutations, mutations, fc.constantFrom('ignore', 'overlay'), check), SEARCH)
  },
  LONG
)

const paths = fc.constantFrom('a', 'A', 'b', 'a:b', 'a:0', 'a:1', 'a:0:b', 'b:a:0', 'a:x')
const verbs = [
  'REPLACE',
  'ADD',
  'REMOVE',
  'MERGE',
  'SET',
  'DEFAULT',
  'RENAME',
  'Add',
  'MERGE|MATCH(a)',
  'REMOVE|MATCH()'
]
const names = fc.oneof(
  paths,
  fc.tuple(fc.constantFrom(...verbs), paths).map(parts => parts.join('|'))
)
const trees = (keys, leaves, depth) => {
  const inner = depth === 0 ? leaves : fc.oneof(leaves, trees(keys, leaves, depth - 1))
  return fc.dictionary(keys, fc.oneof(inner, fc.array(inner, {maxLength: 3})), {maxKeys: 3})
}
const bases = trees(fc.constantFrom('a', 'b'), fc.constantFrom(1, 'b', null, '#{V}#'), 2)

test(
  'no directive reaches the output, wherever it is written',
  () => {
    const check = (base, transform, mode) => {
      const {text} = apply(base, transform, {'plain-keys': mode})
      expect(JSON.stringify(JSON.parse(text))).not.toContain('|')
    }
    fc.assert(
      fc.property(bases, trees(names, fc.constantFrom(2, 'b', null), 2), fc.constantFrom('ignore', 'overlay'), check),
      SEARCH
    )
  },
  LONG
)

test(
  'no header reaches the output or throws, whatever is in it',
  () => {
    const tokens = fc.constantFrom(
      '#{a}#',
      '#{b:json}#',
      'x#{a}##{b}#',
      '#{a:json}#',
      '#{@environment}#',
      2,
      null,
      'a.json'
    )
    const headers = fc.record(
      {$variables: fc.oneof(trees(names, tokens, 1), tokens), $extends: fc.oneof(tokens, fc.array(tokens))},
      {requiredKeys: []}
    )
    const check = (base, header, transform, mode) => {
      const {text} = apply(base, {...header, ...transform}, {'plain-keys': mode, environment: 'QA'})
      expect(JSON.stringify(JSON.parse(text))).not.toMatch(/[|$]/)
    }
    fc.assert(fc.property(bases, headers, trees(names, tokens, 1), fc.constantFrom('ignore', 'overlay'), check), SEARCH)
  },
  LONG
)

test(
  'no injected secret is shown, even with show-values: all',
  () => {
    const assignments = fc.tuple(
      paths,
      fc.constantFrom('=hush', ':={"hush":1,"HUSH":2}', ':=[{"hush":"hush"}]', ':={"hush":{"x":1}}')
    )
    const check = (base, sets, removals) => {
      const inputs = {
        set: sets.map(parts => parts.join('')).join('\n'),
        remove: removals.join('\n'),
        variables: {V: 'hush'}
      }
      const {editor, diagnostics, notices} = apply(base, '{}', inputs)
      const files = [
        {base: {name: 'b'}, layers: [], editor, environment: 'A', write: {name: 'o', bytes: Buffer.alloc(0)}}
      ]
      const environments = ['A', 'B'].map(name => ({name, directory: name, files}))
      const result = {
        outcome: 'write',
        outputDirectory: 'o',
        environments,
        diagnostics,
        notices,
        pruned: [],
        redactor: new Redactor('all', []),
        notes: []
      }
      const shown = [
        renderSummary(result),
        renderJsonReport(result),
        ...renderFiles(result, result.redactor, painter(false))
      ]
      expect(shown.join('\n')).not.toMatch(/hush/i)
    }
    fc.assert(fc.property(bases, fc.array(assignments, {maxLength: 3}), fc.array(paths, {maxLength: 3}), check), SEARCH)
  },
  LONG
)
