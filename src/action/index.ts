import {runAction} from './main.js'

// Node ends when nothing is left to wait for, even in the middle of a run.
process.exitCode = 1
// With a top-level await, the bundler would wrap all our code in a function, which Node parses twice.
void runAction().then(status => (process.exitCode = status))
