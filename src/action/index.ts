import {runAction} from './main.js'

// Node ends when nothing is left to wait for, even in the middle of a run.
process.exitCode = 1
process.exitCode = await runAction()
