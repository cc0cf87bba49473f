import {clip} from '../../diagnostics/wording.js'

/** Why nothing can be uploaded from this job, if that is known beforehand. */
export function findUploadObstacle(env: NodeJS.ProcessEnv): string | undefined {
  const server = env.GITHUB_SERVER_URL ?? ''
  const host = URL.canParse(server) ? new URL(server).hostname : 'github.com'
  if (!/^github\.com$|\.(ghe\.com|localhost)$/.test(host)) {
    const fix = 'Set upload-artifacts: false, and upload the output-directory with actions/upload-artifact@v3.'
    return `GitHub Enterprise Server does not have the artifact service that this action uses. ${fix}`
  }
  if (!env.ACTIONS_RUNTIME_TOKEN || !env.ACTIONS_RESULTS_URL) {
    const cause = 'ACTIONS_RUNTIME_TOKEN or ACTIONS_RESULTS_URL is not set; a runner gives them only to a uses: step.'
    return `Artifacts cannot be uploaded: ${cause} Run the action that way.`
  }
  return undefined
}

/** The client's errors differ only in their text. The first pattern that matches is used. */
const FIXES: readonly (readonly [RegExp, string])[] = [
  [/\(409\)/, 'This workflow run already has an artifact of that name. Set overwrite-artifacts: true.'],
  [/quota/i, 'The storage for artifacts is full. Delete old artifacts.'],
  [/\(40[13]\)/, 'GitHub refused it. Check that the account may use artifact storage.'],
  [/ENOENT|EACCES/, 'A file was removed or locked after it was written. Let no other step touch the output folder.'],
  [/not valid/, 'Rename the folder or file whose path is not allowed in an artifact.']
]

export function explainUploadFailure(error: unknown): string {
  const text = error instanceof Error ? error.message : String(error)
  const fix = FIXES.find(([pattern]) => pattern.test(text))?.[1] ?? 'Check that the runner can reach GitHub.'
  // An upload address carries its own permission in the query.
  const detail = clip(text.trim().split('\n', 1)[0] ?? '', 300).replace(/\?\S+/g, '')
  return detail ? `${fix} (${detail})` : fix
}
