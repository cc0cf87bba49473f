#!/usr/bin/env node
import {problemOf} from '../diagnostics/problem.js'
import {renderProblems} from '../report/terminal/run.js'
import {runCli} from './main.js'
import {printErr} from './streams.js'

runCli(process.argv.slice(2)).then(
  status => (process.exitCode = status),
  (error: unknown) => {
    process.exitCode = 1
    printErr(paint => renderProblems([{...problemOf(error), severity: 'error'}], paint))
  }
)
