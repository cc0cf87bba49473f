import {expect, test} from '@jest/globals'
import vm from 'node:vm'
import {optimizeForStart} from '../../scripts/fast-start.js'

const asBundle = body => `(()=>{"use strict";${body}})()`

test.each([
  ['a function that is called above its declaration', 'const two=hot(1);function hot(n){return n+1}return two'],
  ['a nested function', 'function hot(){return inner();function inner(){return 1}}return hot()'],
  ['strict mode', 'function hot(){return this===undefined}return hot()'],
  ['a callback that returns an object', 'function hot(){return[1].map(n=>({n}))}return hot()'],
  ['a callback with a default and a rest', 'function hot(){return((a=()=>1,...b)=>a()+b.length)()}return hot()'],
  ['a callback that uses this', 'function hot(){return[1].map(()=>this.n)}return hot.call({n:2})'],
  ['a callback that uses arguments', 'function hot(){return[1].map(()=>arguments[0])}return hot(2)'],
  ['an async callback', 'async function hot(){return Promise.all([1].map(async n=>await n))}return hot()'],
  ['a generator', 'function*hot(){yield*[1].map(n=>n+1)}return[...hot()]'],
  ['a callback in a template', 'function hot(){return`a ${[1].map(n=>`${n} b`)} c`}return hot()'],
  ['the names in a stack', 'function hot(){const named=()=>1;return[hot.name,named.name]}return hot()']
])('the rewritten bundle gives the same result for %s', async (_, body) => {
  const rewritten = optimizeForStart(asBundle(body), ['hot', 'inner'])
  expect(rewritten).toMatch(/var hot=\((async )?function/)
  expect(await vm.runInThisContext(rewritten)).toEqual(await vm.runInThisContext(asBundle(body)))
})

test('only the listed functions and their callbacks get a compile hint', () => {
  const code = asBundle('function cold(){return n=>n}function hot(){return[n=>n]}')
  expect(optimizeForStart(code, ['hot', 'gone'])).toBe(
    asBundle('var hot=(function hot(){return[(function(n){return(n)})]});function cold(){return n=>n}')
  )
})

test('a rarely used module is loaded when one of its exports is read', () => {
  const loaded = []
  const require = name => (loaded.push(name), {createHash: 'the export'})
  const crypto = vm.runInNewContext(optimizeForStart('require("node:fs");require("node:crypto")', []), {require})
  expect(loaded).toEqual(['node:fs'])
  expect(crypto.createHash).toBe('the export')
})
