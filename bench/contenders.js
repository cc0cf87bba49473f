import {spawnSync} from 'node:child_process'
import path from 'node:path'

const here = name => path.join(import.meta.dirname, name)
const node = (args, env = {}) => ({command: process.execPath, args, env})

const action = (source, more) =>
  node([here('../dist/index.js')], {
    'INPUT_SOURCE-DIRECTORY': source,
    'INPUT_OUTPUT-DIRECTORY': 'out',
    GITHUB_OUTPUT: 'step-output',
    GITHUB_STEP_SUMMARY: 'step-summary',
    ...more
  })

const COMPARE = {'INPUT_COMPARE-TO': 'HEAD', PATH: process.env.PATH}
const DRY_RUN = {'INPUT_DRY-RUN': 'true', 'INPUT_PLAIN-KEYS': 'overlay'}

// Ten of them name a setting in every service, and give it the value that it has, so that the outputs can be compared.
const VARIABLES = {
  'INPUT_SET-FROM-ENV': '*',
  ...Object.fromEntries(
    Array.from({length: 1000}, (_, index) => [
      index < 10 ? `Section${index}__Weight` : `Other${index}__Key`,
      `${index}`
    ])
  )
}

// The folders are made beforehand in one call, so that jq is charged for one process per output and no more.
const JQ = `cut -f3 outputs.tsv | sed 's,/[^/]*$,,' | xargs mkdir -p
while read -r base overlay output; do jq -s '.[0] * .[1]' "$base" "$overlay" > "$output" || exit 1; done < outputs.tsv`

export const hasJq = spawnSync('sh', ['-c', 'jq --version']).status === 0

export const CONTENDERS = {
  'node -e 0': {...node(['-e', '0']), writesNothing: true},
  action: action('src/*'),
  'action, **': action('src/**'),
  'action, compare-to': action('src/*', COMPARE),
  'action, 1,000 variables': action('src/*', VARIABLES),
  'dry run': {...action('src/*', DRY_RUN), writesNothing: true},
  'dry run, compare-to': {...action('src/*', {...DRY_RUN, ...COMPARE}), writesNothing: true},
  'dry run, transform-directory': {
    ...action('src/*', {...DRY_RUN, 'INPUT_TRANSFORM-DIRECTORY': 'deploy'}),
    writesNothing: true
  },
  CLI: node([here('../dist/cli/index.js'), 'src/*', '--output-directory', 'out']),
  'lossy script': node([here('peer.cjs'), 'lossy']),
  'json-merger': node([here('peer.cjs'), 'json-merger']),
  jq: {command: 'sh', args: ['-c', JQ], env: {PATH: process.env.PATH}}
}
