import {describe, expect, test} from '@jest/globals'
import {readOptions} from '../../src/options/read-options.js'
import {apply} from '../support/engine.js'

describe('set', () => {
  test.each([
    ['keeps the spelling of a number', '{"A": 1}', 'A=9007199254740993.10', '{"A": 9007199254740993.10}'],
    ['writes a boolean over a boolean', '{"A": false}', 'a = True ', '{"A": true}'],
    ['writes a string over a string', '{"A": "1"}', 'A=2', '{"A": "2"}'],
    ['writes a string over null', '{"A": null}', 'A=2', '{"A": "2"}'],
    ['escapes the text after the first equals sign', '{"A": ""}', 'A=a=b "c" \\ $&', '{"A": "a=b \\"c\\" \\\\ $&"}'],
    ['writes an empty string as JSON', '{"A": "x"}', 'A:=""', '{"A": ""}'],
    ['keeps quotes in a value', '{"A": "x"}', '"A"="y"', '{"A": "\\"y\\""}'],
    ['writes JSON as it is spelled', '{"A": [0]}', 'A:=[1.0, {}]', '{"A": [1.0, {}]}'],
    ['adds a key with its parents', '{"A": 1}', 'B:C:D=x\r\nB:E=y', '{"A": 1, "B": {"C": {"D": "x"}, "E": "y"}}'],
    ['indents new parents like the file', '{\n\t"A": 1\n}', 'B:C=x', '{\n\t"A": 1,\n\t"B": {\n\t\t"C": "x"\n\t}\n}'],
    ['appends an item', '{"L": [1]}', 'L:1:N=x', '{"L": [1, {"N": "x"}]}'],
    ['adds a flat key below a value', '{"A": 1}', 'A:B=x', '{"A": 1, "A:B": "x"}'],
    ['fills only listed tokens', '{"A": ""}', 'A=#{V}# #{Other}#', '{"A": "v #{Other}#"}'],
    ['types a value after its token is filled', '{"A": 1}', 'A=#{N}#', '{"A": 5}'],
    ['fills tokens inside JSON', '{"A": []}', 'A:=["#{V}#", 1.0]', '{"A": ["v", 1.0]}']
  ])('%s', (_, base, set, text) => {
    expect(apply(base, {}, {set, variables: {V: 'v', N: '5'}})).toMatchObject({text, codes: []})
  })

  test.each([
    ['a change of type', 'A=007', 'type-change'],
    ['an index past the end', 'L:5=x', 'missing-target'],
    ['a mistyped key', 'Timeuot=1', 'near-miss'],
    ['a duplicate key in JSON', 'N:={"hush": 1, "HUSH": 2}', 'already-exists'],
    ['deep nesting', `${'a1:'.repeat(300)}z=1`, 'limit']
  ])('reports %s by the number of its line', (_, set, code) => {
    const {diagnostics} = apply({A: 1, L: [], Timeout: 1}, {}, {set})
    expect(diagnostics).toMatchObject([{code, message: expect.stringContaining('set line 1')}])
    expect(diagnostics[0].message).not.toMatch(/hush|007/i)
  })

  test.each(['hush', 'hush=', 'hush==', '=hush', 'hush:=', 'A:=hush', 'A:={"ADD|hush": 1}', 'ADD|hush=1'])(
    'the line %j is refused by its number alone',
    line => {
      const {problems} = readOptions(name => (name === 'set' ? `A=1\n\n${line}` : ''))
      expect(problems).toEqual([{code: 'input', message: expect.stringMatching(/^set line 3 /)}])
      expect(problems[0].message).not.toContain('hush')
    }
  )
})

test('the order is transforms, variables, set, remove', () => {
  const inputs = {variables: {V: 'v'}, set: 'B=set\nC=set', remove: 'C\nGone'}
  const {text, codes} = apply({A: '', B: '', C: ''}, {'SET|A': '#{V}#', 'SET|B': '#{V}#'}, inputs)
  expect(JSON.parse(text)).toEqual({A: 'v', B: 'set'})
  expect(codes).toEqual(['nothing-to-remove'])
})

describe('variables', () => {
  test('fill string values only, are escaped, and are not scanned again', () => {
    const base = '{"#{A}#": ["\\u00e9#{A}#-#{ B }#"], /* #{A}# */ "x": "#\\u007bB}#"}'
    const {text} = apply(base, {}, {variables: {A: '"\\\n$& #{B}#', B: 'b'}})
    expect(text).toBe('{"#{A}#": ["\\u00e9\\"\\\\\\n$& #{B}#-b"], /* #{A}# */ "x": "b"}')
  })

  test('a token that is unlisted or empty is reported where it is written', () => {
    const {diagnostics} = apply('{\n"A": "#{EMPTY}#"}', '{\n\n"ADD|B": "#{OTHER}#"}', {variables: {EMPTY: ''}})
    expect(diagnostics).toMatchObject([
      {code: 'missing-variable', file: 'base.json', line: 2, message: expect.stringContaining('empty or not set')},
      {code: 'missing-variable', file: 'transform.json', line: 3, message: expect.stringContaining('not listed')}
    ])
  })

  test('without the option, tokens are plain text', () => {
    expect(apply('{"A": "#{V}#"}', {})).toMatchObject({text: '{"A": "#{V}#"}', codes: []})
  })
})

test('set and remove take wildcards, with any separator', () => {
  const base = {R: [{H: 'a', X: 1}, {X: 1}, {H: 'b'}]}
  expect(JSON.parse(apply(base, {}, {set: 'R.*.H=api', remove: 'R:*:X'}).text)).toEqual({
    R: [{H: 'api'}, {}, {H: 'api'}]
  })
  expect(apply(base, {}, {set: 'R:*:Nope=1'})).toMatchObject({codes: ['missing-target'], changes: []})
})

describe('tokens', () => {
  const variables = {X: '1', DB_HOST: 'h', LIST: ' ["a", 1.0] // why', BAD: 'hush', VERB: '{"ADD|hush": 1}'}

  test.each([
    ['${NAME}', '${X}/#{Later}#', '1/#{Later}#'],
    ['__NAME__', '__DB_HOST__:__X____X__', 'h:11'],
    ['$(NAME)', '$(X) ($(X))', '1 (1)'],
    ['{{NAME}}', '{{ X }}', '1'],
    ['.*NAME+', 'aX+ .*X+', 'aX+ 1'],
    ['${NAME}', '${@environment}-#{@environment}#', 'QA-QA']
  ])('written %s', (pattern, text, filled) => {
    const result = apply({A: text}, {}, {variables, 'token-pattern': pattern, environment: 'QA'})
    expect(result).toMatchObject({text: JSON.stringify({A: filled}), codes: []})
  })

  test('a typed token becomes JSON, and is not a change of type', () => {
    const result = apply(
      {N: 0, L: [], S: 0},
      {'REPLACE|N': '#{X:json}#', 'REPLACE|L': '#{LIST:json}#'},
      {variables, set: 'S=#{LIST:json}#'}
    )
    expect(result).toMatchObject({text: '{"N":1,"L":["a", 1.0],"S":["a", 1.0]}', codes: []})
  })

  test.each(['#{BAD:json}#', '#{VERB:json}#', 'n=#{X:json}#'])('%s is refused without a value', text => {
    const {diagnostics} = apply({A: text}, {}, {variables})
    expect(diagnostics).toMatchObject([{code: 'bad-variable', line: 1, message: expect.not.stringContaining('hush')}])
  })

  test("the environment's name needs no option, and is no secret", () => {
    const {text, editor} = apply(
      {A: ['app-#{@environment}#'], B: ''},
      {},
      {environment: 'QA', set: 'B=#{@environment}#'}
    )
    expect(text).toBe('{"A":["app-QA"],"B":"QA"}')
    expect(editor.secrets.pipelineWriteAt(['A'])).toBeUndefined()
  })

  test('an error keeps its location after the environment name is filled in', () => {
    const {diagnostics} = apply('{\n"A": "#{@environment}#-#{NOPE}#"}', {}, {environment: 'QA', variables})
    expect(diagnostics).toMatchObject([{code: 'missing-variable', file: 'base.json', line: 2}])
  })
})
