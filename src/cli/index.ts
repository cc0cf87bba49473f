#!/usr/bin/env node
import {toProblem} from '../diagnostics/problem.js'
import {renderProblems} from '../report/terminal/run.js'
import {runCli} from './main.js'
import {printErr} from './streams.js'

// Node ends when nothing is left to wait for, even in the middle of a run.
process.exitCode = 1
runCli(process.argv.slice(2)).then(
  status => (process.exitCode = status),
  (error: unknown) => {
    printErr(paint => renderProblems([{...toProblem(error), severity: 'error'}], paint))
  }
)
