import {expect, test} from '@jest/globals'
import {pair, Sandbox} from '../../support/sandbox.js'

const RULE = {rules: 'inherited@S=error'}

// prettier-ignore
test.each([
  ['no rule', {A: 1}, {}, {rules: ''}, []],
  ['a setting that is left', {A: 1, B: 1}, {'REPLACE|S:A': 2}, {}, ['inherited']],
  ['a setting that a longer rule allows', {A: 1, B: 1}, {'REPLACE|S:A': 2}, {rules: 'inherited@S=error\ninherited@S:B=off'}, []],
  ['the same value', {A: 1}, {'REPLACE|S': {A: 1}}, {}, []],
  ['a removed setting', {A: 1}, {'REMOVE|S:A': null}, {}, []],
  ['DEFAULT, which writes nothing', {A: 1}, {'DEFAULT|S:A': 2}, {}, ['inherited']],
  ['an item that MERGE lists again', ['a'], {'MERGE|S': ['a', 'b']}, {}, []],
  ['an item that MERGE leaves', ['a'], {'MERGE|S': ['b']}, {}, ['inherited']],
  ['an empty list that gets an item', [], {'MERGE|S': ['b']}, {}, []],
  ['a value from set', 1, {}, {set: 'S=1'}, []],
  ['a token that a file fills', '#{V}#', {$variables: {V: 'x'}}, {}, []],
  ['a token that the pipeline fills', '#{V}#', {}, {variables: 'V'}, []],
  ['a token that is not filled', '#{V}#', {}, {}, ['inherited']],
  ['the same in a dry run', '#{V}#', {}, {'dry-run': true}, []],
  ['a run in place with no environment', 1, {}, {'in-place': true, set: 'T=1'}, ['inherited']],
  ['a mistyped path', 1, {}, {rules: 'inherited@X=error\nno-effect=off'}, ['no-effect']]
])('%s', async (_, S, transform, inputs, codes) => {
  expect((await pair({S}, transform).run({...RULE, ...inputs}, {V: 'x'})).codes).toEqual(codes)
})

test("a developer's environment is skipped, and the others are named", async () => {
  const names = ['Local', 'QA', 'Production'].map(name => [`appsettings.${name}.json`, {}])
  const {diagnostics} = await new Sandbox({'appsettings.json': {S: 1}, ...Object.fromEntries(names)}).run(RULE)
  expect(diagnostics).toMatchObject([
    {file: 'appsettings.json', line: 2, message: expect.stringContaining('(In Production, QA.)')}
  ])
})
