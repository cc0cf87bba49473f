import {runAction} from './main.js'

// Node ends when nothing is left to wait for, even in the middle of a run.
process.exitCode = 1
// The bundle is CommonJS, which has no top-level await.
void runAction().then(status => (process.exitCode = status))
