// An ESLint rule. The usual plugins pass over imports of types, but a reader has to follow those too.
import path from 'node:path'
import ts from 'typescript'

const resolve = (from, name) => path.resolve(path.dirname(from), name.replace(/\.js$/, '.ts'))
const isSource = name => name.startsWith('.') && name.endsWith('.js')
const imports = new Map()

function listImports(file) {
  if (!imports.has(file)) {
    const names = ts.preProcessFile(ts.sys.readFile(file) ?? '').importedFiles.map(({fileName}) => fileName)
    imports.set(
      file,
      names.filter(isSource).map(name => resolve(file, name))
    )
  }
  return imports.get(file)
}

/** The files from `file` to `goal`, or undefined if its imports do not lead there. */
function routeTo(goal, file, visited) {
  if (file === goal) return [file]
  if (visited.has(file)) return undefined
  visited.add(file)
  for (const next of listImports(file)) {
    const route = routeTo(goal, next, visited)
    if (route) return [file, ...route]
  }
  return undefined
}

export default {
  create: context => ({
    'ImportDeclaration, ImportExpression'({source}) {
      const route =
        isSource(source.value) && routeTo(context.filename, resolve(context.filename, source.value), new Set())
      if (route) {
        context.report({node: source, message: `Import cycle: ${route.map(file => path.basename(file)).join(' > ')}`})
      }
    }
  })
}
