// V8 reads a function twice: once when it loads the file, and again to compile it at the first call. It compiles a
// function expression in parentheses at the first reading, which is quicker if the function is going to be called.
import ts from 'typescript'

/** An arrow function with one of these means something else as a function expression. */
const NEEDS_ARROW = /\b(this|super|arguments|new\.target)\b/

/** Rewrites the declarations of `hotFunctions`, and the callbacks inside them. A name that is not there is ignored. */
export function addCompileHints(code, hotFunctions) {
  const names = new Set(hotFunctions)
  const isHot = node => ts.isFunctionDeclaration(node) && names.has(node.name.text)

  function print(node, isInHotFunction) {
    if (ts.isBlock(node) && ts.isFunctionLike(node.parent)) return printBody(node, isInHotFunction)
    if (isInHotFunction && canBeFunctionExpression(node)) return printCallback(node)
    let text = ''
    let copiedTo = node.pos
    node.forEachChild(child => {
      text += code.slice(copiedTo, child.pos) + print(child, isInHotFunction)
      copiedTo = child.end
    })
    return text + code.slice(copiedTo, node.end)
  }

  /** A declaration can be called above its place, so its variable goes to the top, after "use strict". */
  function printBody({statements}, isInHotFunction) {
    const isDirective = node => ts.isExpressionStatement(node) && ts.isStringLiteral(node.expression)
    const directives = statements.filter(isDirective).map(node => print(node, false))
    const hot = statements.filter(isHot).map(node => `var ${node.name.text}=(${print(node, true)});`)
    const rest = statements.filter(node => !isDirective(node) && !isHot(node)).map(node => print(node, isInHotFunction))
    return `{${[...directives, ...hot, ...rest].join('')}}`
  }

  function printCallback({parameters, body}) {
    const block = ts.isBlock(body) ? print(body, true) : `{return(${print(body, true)})}`
    return `(function(${parameters.map(parameter => print(parameter, true)).join()})${block})`
  }

  return print(ts.createSourceFile('bundle.js', code, ts.ScriptTarget.Latest, true), false)
}

function canBeFunctionExpression(node) {
  return ts.isArrowFunction(node) && !node.modifiers && !NEEDS_ARROW.test(node.getText())
}
