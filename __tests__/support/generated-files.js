// Generates JSONC with comments, commas and line ends in every legal place, and edits to go with it.
import fc from 'fast-check'

/** Seeded and quick by default. CONTRIBUTING.md says how to search longer. */
export const SEARCH = {
  numRuns: Number(process.env.PROPERTY_RUNS ?? 300),
  seed: Number(process.env.PROPERTY_SEED ?? 20_261_220)
}

const KEYS = ['"a"', '"Bee"', '"c.d"', '"404"', '"__proto__"', '"\\u00e9t\\u00e9"', '"x y"', '"//"', '"}"', '"ü"']
const SCALARS = [
  ...['0', '-1.50', '1e400', '9007199254740993', 'true', 'false', 'null'],
  ...['""', '"text"', '"a // b"', '"/* c */"', '"\\"],\\\\"', '"$&é😀"']
]

const lineEnd = fc.constantFrom('\n', '\n', '\r\n', '\r')
const trivia = fc.oneof(
  fc.constantFrom([], [' '], ['\n', '  ']),
  fc
    .array(
      fc.oneof(
        fc.constantFrom([' '], ['\t'], ['/*@*/'], ['/*@, "x": ]\n  */']),
        lineEnd.map(end => [end]),
        lineEnd.map(end => ['//@, }', end])
      ),
      {maxLength: 4}
    )
    .map(pieces => pieces.flat())
)

const scalar = fc.constantFrom(...SCALARS).map(text => ({text}))

/** With `hasEdits`, each entry says what an edit does to it, and each container what is added to it. */
function values(depth, hasEdits) {
  return depth === 0 ? scalar : fc.oneof(scalar, container('{', depth, hasEdits), container('[', depth, hasEdits))
}

function container(open, depth, hasEdits) {
  const entry = fc.record({
    key: fc.constantFrom(...KEYS),
    value: values(depth - 1, hasEdits),
    action: hasEdits
      ? fc.constantFrom('keep', 'keep', 'keep', 'remove', 'remove', 'replace', 'rename')
      : fc.constant('keep'),
    replacement: hasEdits ? values(1, false) : fc.constant(undefined),
    isPreceded: hasEdits ? fc.constantFrom(false, false, true) : fc.constant(false),
    spaces: fc.tuple(trivia, trivia, trivia, trivia)
  })
  return fc.record({
    open: fc.constant(open),
    entries: fc.uniqueArray(entry, {maxLength: 4, selector: ({key}) => key}),
    additions: hasEdits ? fc.oneof(fc.constant([]), fc.array(values(2, false), {maxLength: 2})) : fc.constant([]),
    hasTrailingComma: fc.boolean(),
    ending: trivia
  })
}

export const documents = fc.record({
  root: fc.oneof(container('{', 3, true), container('[', 3, true)),
  before: trivia,
  after: trivia
})

/** Writes a value out. It returns the text, its tokens with their offsets, and the tree with its spans. */
export function render({root, before = [], after = []}, commentPrefix = 'base') {
  const tokens = []
  let text = ''
  const emit = piece => {
    const isComment = piece.startsWith('/')
    const token = isComment ? piece.replace('@', `${commentPrefix}#${tokens.length}#`) : piece
    tokens.push({text: token, start: text.length, isComment})
    text += token
  }
  const write = value => {
    const start = text.length
    if (!value.open) {
      emit(value.text)
      return {...value, start, end: text.length}
    }
    emit(value.open)
    const entries = value.entries.map((entry, index) => {
      const [lead, afterKey, afterColon, afterValue] = entry.spaces
      lead.forEach(emit)
      const entryStart = text.length
      if (value.open === '{') [entry.key, ...afterKey, ':', ...afterColon].forEach(emit)
      const written = write(entry.value)
      afterValue.forEach(emit)
      if (index < value.entries.length - 1 || value.hasTrailingComma) emit(',')
      return {...entry, start: entryStart, value: written}
    })
    value.ending.forEach(emit)
    emit(value.open === '{' ? '}' : ']')
    return {...value, entries, start, end: text.length}
  }
  before.forEach(emit)
  const tree = write(root)
  after.forEach(emit)
  return {text, tokens, tree}
}

const newName = key => `${key.slice(0, -1)}2"`
/** What is inserted before an item. It is unlike any other value, so INSERT never skips it. */
const insertedBefore = (node, entry, index) => (node.open === '[' && entry.isPreceded ? [`{"inserted":${index}}`] : [])
const addedName = index => `"added${index}"`

/** The transform that makes the edits. Objects are entered by plain keys, and arrays by colon paths. */
export function transformFor(tree, {shiftsIndexes = true, prefix = ''} = {}) {
  let values = 0
  const renderValue = value => render({root: value}, `new${values++}`).text
  const directives = (node, prefix) => {
    const isObject = node.open === '{'
    const toStep = (entry, index) => prefix + (isObject ? entry.key.slice(1, -1) : index)
    const edits = node.entries.map((entry, index) => {
      const step = toStep(entry, index)
      if (entry.action === 'remove') return isObject || shiftsIndexes ? [`"REMOVE|${step}": null`] : []
      if (entry.action === 'replace') return [`"REPLACE|${step}": ${renderValue(entry.replacement)}`]
      if (entry.action === 'rename' && isObject) return [`"RENAME|${step}": ${newName(entry.key)}`]
      if (entry.value.open === '{') return [`"${step}": {${directives(entry.value, '').join(',\n')}}`]
      return entry.value.open ? directives(entry.value, `${step}:`) : []
    })
    const additions = node.additions.map((value, index) => {
      const step = isObject ? addedName(index).slice(1, -1) : node.entries.length + index
      return `"ADD|${prefix}${step}": ${renderValue(value)}`
    })
    const insertions = node.entries.map((entry, index) =>
      insertedBefore(node, entry, index).map(item => `"INSERT|${prefix}${index}": ${item}`)
    )
    // From the last to the first, so that no removal or insertion shifts an index that is still to be used.
    return [
      ...additions,
      ...edits
        .map((edit, index) => (shiftsIndexes ? [...edit, ...insertions[index]] : edit))
        .reverse()
        .flat()
    ]
  }
  return `{${[...directives(tree, prefix), '"REMOVE|nothing": null'].join(',\n')}}`
}

/** The model: what the edits make of a value, on plain data, as compact JSON. */
export function expectedJson(node) {
  if (!node.open) return node.text
  const isObject = node.open === '{'
  const label = key => (isObject ? `${key}:` : '')
  const kept = node.entries.flatMap((entry, index) => {
    const {key, value, action, replacement} = entry
    const inserted = insertedBefore(node, entry, index)
    if (action === 'remove') return inserted
    if (action === 'rename' && isObject) return [label(newName(key)) + originalJson(value)]
    return [...inserted, label(key) + expectedJson(action === 'replace' ? replacement : value)]
  })
  const added = node.additions.map((value, index) => label(addedName(index)) + expectedJson(value))
  return `${node.open}${[...kept, ...added].join()}${isObject ? '}' : ']'}`
}

export function originalJson(node) {
  if (!node.open) return node.text
  const parts = node.entries.map(({key, value}) => (node.open === '{' ? `${key}:` : '') + originalJson(value))
  return `${node.open}${parts.join()}${node.open === '{' ? '}' : ']'}`
}

/** Each edit with its span, and the span around it in which commas and white space may change. */
export function listEdits(node) {
  if (!node.open) return []
  const gapStart = index => node.entries[index - 1]?.value.end ?? node.start + 1
  const gapEnd = index => node.entries[index]?.start ?? node.end - 1
  const edits = node.entries.flatMap(({action, key, start, value, replacement}, index) => {
    const exact = (from, to) => [{action, span: [from, to], reach: [from, to]}]
    if (action === 'remove') return [{action, span: [start, value.end], reach: [gapStart(index), gapEnd(index + 1)]}]
    if (action === 'replace') {
      return originalJson(value) === originalJson(replacement) ? [] : exact(value.start, value.end)
    }
    return action === 'rename' && node.open === '{' ? exact(start, start + key.length) : listEdits(value)
  })
  const insertions = node.entries.flatMap((entry, index) =>
    insertedBefore(node, entry, index).map(() => ({
      action: 'add',
      span: [entry.start, entry.start],
      reach: [gapStart(index), gapEnd(index)]
    }))
  )
  const last = node.entries.length
  const addition = {action: 'add', span: [node.end - 1, node.end - 1], reach: [gapStart(last), gapEnd(last)]}
  return [...edits, ...insertions, ...(node.additions.length > 0 ? [addition] : [])].sort(
    (a, b) => a.reach[0] - b.reach[0]
  )
}
