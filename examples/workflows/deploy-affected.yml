# Deploys the settings of only those environments that have changed since the last deployment. In any doubt about what
# is deployed, it deploys all. So does a run by hand. deploy-matrix.yml shows how to deploy the app with them.
name: Deploy settings
on:
  push:
    branches: [main]
  workflow_dispatch:

permissions:
  contents: read

# A run must know how the one before it ended.
concurrency:
  group: deploy-settings
  cancel-in-progress: false

jobs:
  previous:
    runs-on: ubuntu-latest
    permissions:
      actions: read
      contents: read
    outputs:
      commit: ${{ steps.find.outputs.commit }}
    steps:
      - uses: actions/checkout@v7
        with:
          fetch-depth: 0
          persist-credentials: false
      - name: Find the commit that is deployed
        id: find
        env:
          TOKEN: ${{ github.token }}
        shell: node {0}
        run: |
          const {spawnSync} = require('node:child_process')
          const {env} = process
          const file = /\.github\/workflows\/[^@]+/.exec(env.GITHUB_WORKFLOW_REF)[0]
          const succeeds = (...args) => spawnSync('git', args).status === 0

          // A run can be started again for 30 days, so the one that ended last may be far down the list.
          async function listRuns() {
            const workflow = `${env.GITHUB_API_URL}/repos/${env.GITHUB_REPOSITORY}/actions/workflows/${file.split('/').pop()}`
            const runs = []
            for (let page = 1; page <= 10; page++) {
              const response = await fetch(`${workflow}/runs?per_page=100&page=${page}`, {headers: {authorization: `Bearer ${env.TOKEN}`}})
              if (!response.ok) throw `the API answered ${response.status}`
              const found = (await response.json()).workflow_runs
              runs.push(...found)
              const previous = runs.find(run => run.run_number < Number(env.GITHUB_RUN_NUMBER))
              const days = (Date.parse(previous?.created_at) - Date.parse(runs.at(-1)?.created_at)) / 86_400_000
              if (found.length < 100 || days > 31) return runs
            }
            throw 'there are too many recent runs to check'
          }

          async function findDeployedCommit() {
            if (env.GITHUB_EVENT_NAME !== 'push' || env.GITHUB_RUN_ATTEMPT !== '1') throw 'this run was started by hand'
            // The run that ended last, which may be an old one that was run again. Later runs are still waiting.
            const [last] = (await listRuns())
              .filter(run => run.status === 'completed' || run.run_number < Number(env.GITHUB_RUN_NUMBER))
              .sort((a, b) => Date.parse(b.updated_at) - Date.parse(a.updated_at))
            if (last?.conclusion !== 'success' || last.run_attempt > 1) throw 'the previous run did not succeed at once'
            if (!succeeds('merge-base', '--is-ancestor', last.head_sha, 'HEAD')) throw 'its commit is not in this history'
            if (!succeeds('diff', '--quiet', last.head_sha, 'HEAD', '--', file)) throw 'this workflow has changed'
            return last.head_sha
          }

          findDeployedCommit().then(
            commit => require('node:fs').appendFileSync(env.GITHUB_OUTPUT, `commit=${commit}\n`),
            reason => console.log(`Every environment is deployed: ${reason}.`)
          )

  settings:
    needs: previous
    uses: YOUR-ORG/settings-transform/.github/workflows/transform.yml@v1
    with:
      source-directory: src/Api
      strictness: strict
      compare-to: ${{ needs.previous.outputs.commit }}

  deploy:
    needs: settings
    # An empty matrix would fail the job.
    if: needs.settings.outputs.affected-environments != '[]'
    runs-on: ubuntu-latest
    strategy:
      fail-fast: false
      matrix: ${{ fromJSON(needs.settings.outputs.affected-matrix) }}
    environment: ${{ matrix.environment }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/download-artifact@v8
        with:
          name: ${{ matrix.artifact }}
          path: settings
      - run: ./deploy.sh "$TARGET" settings
        shell: bash
        env:
          TARGET: ${{ matrix.environment }}
