/**
 * The same transform as several files: `cuts` say where its directives are split into shared files, and which part of
 * each string value moves into a variable. The shared files are at `prefix`, and `name` is the transform's own path.
 */
export function share(name, transform, prefix, cuts) {
  let turn = 0
  const pick = limit => (cuts[turn++ % cuts.length] ?? 0) % (limit + 1)
  const $variables = {}
  const withTokens = value => {
    if (Array.isArray(value)) return value.map(withTokens)
    if (value && typeof value === 'object') {
      return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, withTokens(inner)]))
    }
    if (typeof value !== 'string' || value.includes('#{') || pick(2) === 0) return value
    const [start, end] = [pick(value.length), pick(value.length)].sort((a, b) => a - b)
    const variable = `Part${Object.keys($variables).length}`
    $variables[variable] = value.slice(start, end)
    return `${value.slice(0, start)}#{${variable}}#${value.slice(end)}`
  }
  // Tokens are filled last, so a verb that compares values would compare the tokens.
  const comparesValues = Object.keys(transform).some(key => /^(MERGE|ADD)/.test(key))
  const directives = Object.entries(transform).map(([key, value]) => [
    key,
    !comparesValues && /^(SET|REPLACE)/.test(key) ? withTokens(value) : value
  ])
  const [first, second] = [pick(directives.length), pick(directives.length)].sort((a, b) => a - b)
  const part = (from, to) => Object.fromEntries(directives.slice(from, to))
  return {
    [`${prefix}-1.json`]: {...part(0, first), $variables},
    [`${prefix}-2.json`]: {$extends: `/${prefix}-1.json`, ...part(first, second)},
    [name]: {$extends: [`/${prefix}-2.json`, `/${prefix}-1.json`], ...part(second)}
  }
}
