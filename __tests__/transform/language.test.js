import {describe, expect, test} from '@jest/globals'
import {apply} from '../support/engine.js'
import {largeInputTest} from '../support/project.js'

/** Each row: name, base, transform, result (`SAME` for the base), then the codes that are reported. */
function cases(options, rows) {
  test.each(rows.map(([name, ...rest]) => [name, rest]))('%s', (_, [base, transform, expected, ...codes]) => {
    const result = apply(base, transform, options)
    expect(result.codes).toEqual(codes)
    expect(JSON.stringify(JSON.parse(result.text))).toBe(JSON.stringify(expected === SAME ? base : expected))
  })
}
const SAME = Symbol('the base')

describe('verbs', () =>
  cases({}, [
    ['REPLACE needs its key', {A: 1}, {'REPLACE|B': 2}, SAME, 'missing-target'],
    ['null is no change of type', {A: null, B: 1}, {'REPLACE|A': [], 'REPLACE|B': null}, {A: [], B: null}],
    ['ADD of another value', {A: 1}, {'ADD|A': 2}, SAME, 'already-exists'],
    ['REMOVE ignores even a directive as its value', {A: 1}, {'REMOVE|A': {'ADD|x': 1}}, {}],
    [
      'directives see earlier results',
      {A: 1, B: 2},
      {'REMOVE|A': 0, 'ADD|A': {x: 1}, 'ADD|A:y': 2},
      {B: 2, A: {x: 1, y: 2}}
    ],
    ['MERGE adds each item once', {L: [1]}, {'MERGE|L': [2, 2, 1, [1]]}, {L: [1, 2, [1]]}],
    ['MERGE of an object into an array', {L: []}, {'MERGE|L': {a: 1}}, {L: [{a: 1}]}],
    ['MERGE of an array into an object', {O: {}}, {'MERGE|O': [1]}, SAME, 'wrong-type'],
    ['MERGE into null', {O: null}, {'MERGE|O': {a: 1}}, SAME, 'wrong-type'],
    ['a scalar wins over an array inside a merge', {O: {l: [1]}}, {'MERGE|O': {l: 2}}, {O: {l: 2}}, 'type-change'],
    ['a key twice in a merge', {O: {a: 1}}, {'MERGE|O': {a: 2, A: 3}}, {O: {a: 3}}, 'duplicate-key'],
    ['SET of a typo', {Timeout: 1}, {'SET|Timout': 2}, {Timeout: 1, Timout: 2}, 'near-miss'],
    ['SET through a mistyped parent', {Logging: {}}, {'SET|Loging:A': 2}, {Logging: {}, 'Loging:A': 2}, 'near-miss'],
    [
      'short and numbered keys are not a near miss',
      {Port: 1, Server1: 1},
      {'SET|Host': 2, 'SET|Server2': 2},
      {Port: 1, Server1: 1, Host: 2, Server2: 2}
    ],
    ['RENAME of nothing', {C: 1}, {'RENAME|A': 'B'}, SAME, 'missing-target'],
    ['RENAME onto a key in another case', {A: 1, b: 2}, {'RENAME|A': 'B'}, SAME, 'already-exists'],
    ['RENAME of the case alone', {url: 1}, {'RENAME|url': 'URL', 'REPLACE|Url': 2}, {URL: 2}],
    ['RENAME frees the old name', {A: 1}, {'RENAME|A': 'B', 'ADD|A': 2, 'REPLACE|B': 3}, {B: 3, A: 2}],
    ['RENAME of an item', {L: [1]}, {'RENAME|L:0': 'x'}, SAME, 'wrong-type']
  ]))

describe('bad directives', () =>
  cases(
    {},
    [
      {'ADD|': 1},
      {'ADD|REMOVE|A': 1},
      {'add|B': 1},
      {'REPLACE |A': 1},
      {'DELETE|A': 1},
      {Missing: {'Replace|x': 1}},
      {'SET|B': [{x: {'REMOVE|y': 1}}]},
      {'DEFAULT|A': {'Add|y': 1}},
      {'MERGE|O': {New: {'ADD|y': 1}}},
      {'MERGE|O': {'replace|x': 1}},
      {'MERGE|L': [{'ADD|y': 1}]},
      {'RENAME|A': 1},
      {'RENAME|A': ''},
      {'RENAME|A': 'ADD|B'},
      {'SET|MATCH(Name)|L': []},
      {'ADD|match(Name)|L': []},
      {'ADD|MATCH(Name|L': []},
      {'REMOVE|MATCH(Name)': []},
      {'REMOVE|MATCH(Name,)|L': []},
      {'REMOVE|MATCH(Name)|L': ['x']},
      '{"SET|A": 1, "SET|A": 2}'
    ].map(transform => [JSON.stringify(transform), {A: 1, O: {}, L: []}, transform, SAME, 'bad-directive'])
  ))

describe('plain keys', () =>
  cases({}, [
    ['an object that the base lacks is ignored once', {A: 1}, {'SET|A': 1, N: {x: 1, y: 2}}, SAME, 'ignored-key'],
    ['a path leads inside', {A: {B: {C: 1}}}, {'A:B': {'REPLACE|C': 2}}, {A: {B: {C: 2}}}],
    ['directives in a missing parent', {A: {}}, {B: {C: {'ADD|x': 1}}}, SAME, 'missing-target'],
    ['directives in a scalar', {A: 1}, {A: {'ADD|x': 1}}, SAME, 'wrong-type'],
    ['directives in array items', {L: [{}]}, {L: [{'ADD|x': 1}]}, SAME, 'wrong-type'],
    ['a key of the base may hold a pipe', {'GET|PUT': {a: 1}}, {'GET|PUT': {'REPLACE|a': 2}}, {'GET|PUT': {a: 2}}],
    ['such a key alone is no directive', {R: {'GET|PUT': 1}}, {R: {'GET|PUT': 2}}, SAME, 'no-directives'],
    ['an empty object needs a verb too', {A: {}}, {A: {}}, SAME, 'no-directives'],
    ['{} is quiet', {A: 1}, {}, SAME]
  ]))

describe('finding keys', () => {
  const many = Object.fromEntries([...'abcdefghijkl'].map(key => [key, 1]))
  cases({}, [
    ['an exact match wins', {ab: {x: 1}, AB: {y: 1}}, {'REMOVE|AB': 0}, {ab: {x: 1}}],
    ['two matches in another case', {ab: {x: 1}, AB: {y: 1}}, {'REMOVE|Ab': 0}, SAME, 'ambiguous'],
    ['in an object with an index', many, {'REMOVE|L': 0, 'ADD|l': 2, 'REPLACE|L': 3}, {...many, l: 3}],
    [
      'the longest literal key',
      {a: {b: {c: 1}}, 'a:b': {d: 1}},
      {'ADD|a:b:e': 2},
      {a: {b: {c: 1}}, 'a:b': {d: 1, e: 2}}
    ],
    [
      'the spelling that has the setting',
      {a: {b: {c: 1}}, 'a:b': {d: 1}},
      {'SET|a:b:c': 2},
      {a: {b: {c: 2}}, 'a:b': {d: 1}}
    ],
    ['a path past a scalar is literal', {A: 1}, {'ADD|A:B': 2}, {A: 1, 'A:B': 2}],
    ['an index past the end', {L: [1]}, {'SET|L:2': 2}, SAME, 'missing-target'],
    ['REPLACE does not append', {L: [1]}, {'REPLACE|L:1': 2}, SAME, 'missing-target'],
    ['a name in an array', {L: [1]}, {'ADD|L:x': 2}, SAME, 'wrong-type'],
    ['a number is a key in an object', {O: {0: 1}}, {'REPLACE|O:0': 2}, {O: {0: 2}}]
  ])
  cases({'key-case': 'sensitive'}, [
    ['sensitive MATCH fields', {L: [{n: 1}]}, {'REMOVE|MATCH(N)|L': [{N: 1}]}, SAME, 'nothing-to-remove']
  ])

  test('a missing key gets the nearest one', () => {
    const {diagnostics} = apply({Api: {Timeout: 1, Time: 2}}, '{"Api": {\n  "REPLACE|Timeuot": 2}}')
    expect(diagnostics).toMatchObject([{file: 'transform.json', line: 2, column: 3}])
    expect(diagnostics[0].message).toContain('"Api:Timeuot" does not exist. Did you mean "Timeout"?')
  })
})

describe('a setting that would be a duplicate is left out, and the rest applies', () => {
  cases({}, [
    ['beside a flat key', {'A:B': 1}, {'ADD|A': {b: 2}, 'ADD|C': 3}, {'A:B': 1, C: 3}, 'already-exists'],
    ['within one value', {}, {'ADD|A': {b: 1, B: 2}}, SAME, 'already-exists'],
    ['by a rename', {'A:B': 1, X: {B: 2}}, {'RENAME|X': 'A'}, SAME, 'already-exists'],
    [
      'not blamed on a later replacement',
      {'A:B': 1},
      {'ADD|A': {B: 2}, 'REPLACE|A:B': 3},
      {'A:B': 3},
      'already-exists'
    ],
    ['unless the other one goes', {'A:B': 1}, {'ADD|A': {B: 2}, 'REMOVE|A:B': 0}, {A: {B: 2}}],
    ['what the base brings only warns', {O: {a: 1, A: 2}}, {'RENAME|O': 'P'}, {P: {a: 1, A: 2}}, 'duplicate-key'],
    ['and can be fixed', {a: 1, A: 2}, {'REMOVE|A': 0}, {a: 1}]
  ])
  cases({'key-case': 'sensitive'}, [['in another case', {A: 1}, {'ADD|a': 2}, SAME, 'already-exists']])
})

describe('MATCH', () => {
  const L = [{N: 1, v: 'a'}, {N: 2}, {n: 1.0}, 'scalar', {}]
  cases({}, [
    [
      'replaces every match',
      {L: [{N: 1, v: 1}, {N: 1}]},
      {'REPLACE|MATCH(N)|L': {N: 1, w: 2}},
      {
        L: [
          {N: 1, w: 2},
          {N: 1, w: 2}
        ]
      }
    ],
    [
      'merges into each match apart',
      {L: [{N: 1}, {N: 1}]},
      {'MERGE|MATCH(N)|L': [{N: 1, o: {}}], 'ADD|L:0:o:x': 1},
      {
        L: [
          {N: 1, o: {x: 1}},
          {N: 1, o: {}}
        ]
      }
    ],
    [
      'compares values exactly',
      {L: [{N: 'a'}, {N: 1}]},
      {'REMOVE|MATCH(N)|L': [{N: 'A'}, {N: '1'}]},
      SAME,
      'nothing-to-remove',
      'nothing-to-remove'
    ],
    [
      'needs every field',
      {L: [{a: 1, b: {c: 2}}, {a: 1}]},
      {'REMOVE|MATCH(a, b:c)|L': [{a: 1, b: {c: 2}}]},
      {L: [{a: 1}]}
    ],
    [
      'sees the items it appended',
      {L: []},
      {
        'MERGE|MATCH(N)|L': [
          {N: 1, a: 1},
          {N: 1, b: 2}
        ]
      },
      {L: [{N: 1, a: 1, b: 2}]}
    ],
    [
      'sees a field it changed',
      {L: [{N: 1}]},
      {
        'MERGE|MATCH(N)|L': [
          {N: 1, 'REPLACE|N': 2},
          {N: 2, a: 1}
        ]
      },
      {L: [{N: 2, a: 1}]}
    ],
    ['ADD appends, once', {L: [{N: 1}]}, {'ADD|MATCH(N)|L': [{N: 1}, {N: 2}, {N: 2}]}, {L: [{N: 1}, {N: 2}]}],
    ['REPLACE needs a match', {L}, {'REPLACE|MATCH(N)|L': [{N: 3}]}, SAME, 'missing-target'],
    ['needs an array', {L: {}}, {'MERGE|MATCH(N)|L': []}, SAME, 'wrong-type'],
    ['needs its key', {}, {'ADD|MATCH()|L': [1], 'REMOVE|MATCH()|L': [1]}, SAME, 'missing-target', 'nothing-to-remove'],
    [
      'does not guess between two fields',
      {L: [{ab: {x: 1}, AB: {y: 1}}]},
      {'REMOVE|MATCH(Ab)|L': [{Ab: 1}]},
      SAME,
      'ambiguous'
    ]
  ])

  largeInputTest('matches 10,000 items against 10,000', () => {
    const items = from => Array.from({length: 10_000}, (_, index) => ({Id: from + index, From: from}))
    const {changes} = apply({L: items(0)}, {'MERGE|MATCH(Id)|L': items(5000), 'MERGE|L': items(0)})
    expect(changes).toHaveLength(15_000)
  })
})

describe('wildcards', () => {
  const C = {a: {U: 1}, b: {}, c: 3}
  const R = [{L: [{N: 1}]}, {L: [{N: 2}]}, {}]
  cases({}, [
    ['REMOVE takes what is there', {C}, {'REMOVE|C:*:U': 0}, {C: {a: {}, b: {}, c: 3}}],
    [
      'RENAME, with or without the parents',
      {C},
      {'RENAME|C:*:U': 'C:*:V', 'RENAME|C:*:T': 'V'},
      {C: {...C, a: {V: 1}}}
    ],
    ['ADD minds what is there', {C}, {'ADD|C:*:U': 2}, {C: {...C, b: {U: 2}}}, 'already-exists'],
    ['SET needs the parent', {C: {a: {R: {}}, b: {}}}, {'SET|C:*:R:N': 1}, {C: {a: {R: {N: 1}}, b: {}}}],
    [
      'REPLACE and MERGE take a last one',
      {A: [1, 2], B: {x: {}}},
      {'REPLACE|A:*': 0, 'MERGE|B:*': {n: 1}},
      {A: [0, 0], B: {x: {n: 1}}}
    ],
    ['the others do not', {C: {b: 1}}, {'REMOVE|C:*': 0, 'SET|C:*': 2}, {C: {b: 1, '*': 2}}, 'nothing-to-remove'],
    ['one place is needed', {C}, {'REPLACE|C:*:V': 0, 'REMOVE|C:*:V': 0}, SAME, 'missing-target', 'nothing-to-remove'],
    ['a key "*" wins, even without the rest', {C: {'*': {}, b: {}}}, {'SET|C:*:U': 1}, {C: {'*': {U: 1}, b: {}}}],
    ['with no object, it is a key', {C: {b: 1}}, {'ADD|C:*:U': 2}, {C: {b: 1, '*:U': 2}}],
    [
      'and among rate limits too',
      {C: {'get:/a': {N: 1}}},
      {'ADD|C:*:/b': {N: 2}},
      {C: {'get:/a': {N: 1}, '*:/b': {N: 2}}}
    ],
    ['but not among routes', {C: {a: {'/a': 1}}}, {'ADD|C:*:/b': 2}, {C: {a: {'/a': 1, '/b': 2}}}],
    ['in a merge, a plain "*" is a key', {C: {b: 1}}, {'MERGE|C': {'*': 2}}, {C: {b: 1, '*': 2}}],
    [
      'MERGE|MATCH appends nothing',
      {R},
      {'MERGE|MATCH(N)|R:*:L': [{N: 2, v: 1}, {N: 3}]},
      {R: [R[0], {L: [{N: 2, v: 1}]}, {}]},
      'missing-target'
    ],
    ['REMOVE|MATCH needs one match', {R}, {'REMOVE|MATCH(N)|R:*:L': {N: 1}}, {R: [{L: []}, R[1], {}]}],
    ['ADD|MATCH adds to each', {R}, {'ADD|MATCH(N)|R:*:L': {N: 1}}, {R: [R[0], {L: [{N: 2}, {N: 1}]}, {}]}],
    ['INSERT goes where its item is', {R}, {'INSERT|BEFORE(N=2)|R:*:L': 0}, {R: [R[0], {L: [0, {N: 2}]}, {}]}]
  ])

  largeInputTest('reach 10,000 items', () => {
    const Routes = Array.from({length: 10_000}, () => ({Hosts: [{Port: 1}]}))
    expect(apply({Routes}, {'MERGE|MATCH(Port)|Routes:*:Hosts': {Port: 1, Host: 'a'}}).changes).toHaveLength(10_000)
  })
})

describe('INSERT', () =>
  cases({}, [
    ['at the end, an array as one item', {L: [1]}, {'INSERT|L:1': [2]}, {L: [1, [2]]}],
    ['past the end', {L: [1]}, {'INSERT|L:2': 2}, SAME, 'missing-target'],
    ['into an object', {O: {}}, {'INSERT|O:0': 2}, SAME, 'wrong-type'],
    [
      'beside a text with signs in it',
      {L: ['a=(b)', 80]},
      {'INSERT|AFTER(a=(b))|L': 1, 'INSERT|AFTER(80)|L': 2},
      {L: ['a=(b)', 1, 80, 2]}
    ],
    ['beside one of two', {L: [1, 1]}, {'INSERT|AFTER(1)|L': 2}, SAME, 'ambiguous'],
    [
      'with a broken locator',
      {L: [1]},
      {'INSERT|after(1)|L': 2, 'Insert|L:0': 2},
      SAME,
      'bad-directive',
      'bad-directive'
    ],
    [
      'with no place, it is a key',
      {P: {}},
      {'MERGE|P': {'INSERT|UPDATE': 1, 'insert|x': 1}, 'SET|INSERT|0': 1},
      {P: {'INSERT|UPDATE': 1, 'insert|x': 1}, 'INSERT|0': 1}
    ],
    ['and so is one that the base has', {P: {'INSERT|t:1': 1}}, {'MERGE|P': {'INSERT|t:1': 2}}, {P: {'INSERT|t:1': 2}}]
  ]))

describe('a base that is an array', () => {
  cases({}, [
    [
      'by index and wildcard',
      [{a: 1}],
      {0: {'ADD|b': 2}, 'INSERT|0': {}, 'SET|*:c': 3, 'REMOVE|$:1:a': 0},
      [{c: 3}, {b: 2, c: 3}]
    ],
    ['is replaced, and edited further', [1], {'REPLACE|$': [2], 'MERGE|$': 3, 'REPLACE|0': 4}, [4, 3]],
    [
      'stays an array',
      [1],
      {'REMOVE|$': 0, 'REPLACE|$': {}, 'ADD|A': 1},
      SAME,
      'wrong-type',
      'wrong-type',
      'wrong-type'
    ],
    ['in an object, "$" is a key', {$: [1]}, {'MERGE|$': 2}, {$: [1, 2]}],
    ['is no transform', {}, [1], SAME, 'syntax']
  ])
  cases({'plain-keys': 'overlay'}, [['takes no named key', [1], {0: 2, A: 1}, [2], 'wrong-type']])
})

describe('overlays', () =>
  cases({'plain-keys': 'overlay'}, [
    ['nested onto flat', {'A:B': 1}, {a: {b: 2, c: 3}}, {'A:B': 2, 'a:c': 3}],
    ['sections that differ in case', {a: {x: 1}, A: {y: 1}}, {a: {y: 2}}, {a: {x: 1}, A: {y: 2}}],
    ['items merge by index', {L: [{a: 1, b: 1}]}, {L: [{a: 2}, {c: 3}]}, {L: [{a: 2, b: 1}, {c: 3}]}],
    ['an index as a key', {L: [1, 2]}, {L: {1: 5, 2: 6, 9: 7}}, {L: [1, 5, 6], 'L:9': 7}],
    ['a name on an array', {L: [1]}, {L: {x: 2}}, {L: [1], 'L:x': 2}, 'stale-items'],
    ...[null, {}, [], 0].map(value => [
      `${JSON.stringify(value)} clears nothing`,
      {A: {b: 1}},
      {A: value},
      SAME,
      'stale-items'
    ]),
    ['null over a scalar', {A: 1}, {A: null}, {A: null}],
    ['an object over a scalar', {A: 1}, {A: {b: 1}}, {A: {b: 1}}, 'type-change'],
    ['a new key with a pipe', {}, {'GET|PUT': 1}, {'GET|PUT': 1}],
    ['a verb in the wrong case', {A: 1}, {'Replace|A': 2}, SAME, 'bad-directive'],
    ['directives in an item', {L: [{a: 1}]}, {L: [{'REMOVE|a': 0}]}, {L: [{}]}],
    ['directives in a mistyped parent', {Api: {}}, {Apo: {'ADD|x': 1}}, SAME, 'missing-target'],
    ['a setting given twice', {A: {B: 1}}, {A: {B: 2}, 'a:b': 3}, {A: {B: 3}}, 'duplicate-key']
  ]))

test('a merge is recorded as the changes it made, each with its own line', () => {
  const transform = '{"MERGE|O": {\n"same": 1,\n"a": 2,\n"l": [1,\n2],\n"REMOVE|b": 0,\n"RENAME|c": "d"}}'
  const {editor, changes} = apply({O: {same: 1, a: 1, l: [1], b: 1, c: 1}}, transform)
  expect(changes).toEqual(['replaced O:a', 'added O:l:1', 'removed O:b', 'renamed O:c'])
  expect(editor.changes().map(({cause}) => cause.source.locate(cause.start).line)).toEqual([3, 5, 6, 7])
})

test.each([
  [
    'INSERT keeps the repeats in its own list',
    ['run'],
    {'INSERT|BEFORE(run)|L': ['-e', 'A', '-e', 'B']},
    ['-e', 'A', '-e', 'B', 'run'],
    []
  ],
  [
    'INSERT reports an item that it skips',
    ['-e', 'A', 'run'],
    {'INSERT|BEFORE(run)|L': ['-e', 'B']},
    ['-e', 'A', 'B', 'run'],
    ['skipped-item']
  ],
  [
    'INSERT of only existing items is silent',
    ['-e', 'A', 'run'],
    {'INSERT|BEFORE(run)|L': ['-e', 'A']},
    ['-e', 'A', 'run'],
    []
  ],
  [
    'MERGE reports a repeat in its own list',
    [],
    {'MERGE|L': ['-e', 'A', '-e', 'B']},
    ['-e', 'A', 'B'],
    ['skipped-item']
  ],
  ['MERGE skips an existing item silently', ['a'], {'MERGE|L': ['a', 'b']}, ['a', 'b'], []]
])('repeated items: %s', (_, L, transform, expected, noticeCodes) => {
  const result = apply({L}, transform)
  expect(JSON.parse(result.text).L).toEqual(expected)
  expect(result.noticeCodes).toEqual(noticeCodes)
})
