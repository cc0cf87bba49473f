import {expect, test} from '@jest/globals'
import fc from 'fast-check'
import {apply} from '../support/engine.js'
import {SEARCH} from '../support/generated-files.js'
import {flatten, isLoadable, loadableFiles} from '../support/overlays.js'

const files = loadableFiles()

test('an overlay gives what .NET would load, or says that it does not', () => {
  const check = (base, overlay) => {
    const {text, codes} = apply(base, overlay, {'plain-keys': 'overlay'})
    const loaded = new Map([...flatten(base), ...flatten(overlay)])
    const built = new Map(flatten(JSON.parse(text)))
    expect(isLoadable(JSON.parse(text))).toBe(true)
    expect(codes.filter(code => !['stale-items', 'type-change'].includes(code))).toEqual([])
    for (const [path, value] of built) expect(loaded.get(path)).toBe(value)
    // JSON cannot hold a value and a section under one name, as .NET can.
    const lost = [...loaded.keys()].filter(path => !built.has(path))
    for (const path of lost) expect([...loaded.keys()].some(other => other.startsWith(`${path}:`))).toBe(true)
    if (lost.length > 0) expect(codes).not.toEqual([])
  }
  fc.assert(fc.property(files, files, check), SEARCH)
}, 3_600_000)
