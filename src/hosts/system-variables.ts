/** What Linux, macOS, Windows and their shells set in every process. */
const OF_SYSTEMS =
  /^(PATH|PATHEXT|HOME|HOME(DRIVE|PATH)|OS|CI|USER|USER(NAME|DOMAIN|PROFILE)|LOGNAME|SHELL|SHLVL|TERM|LANG|LANGUAGE|PWD|OLDPWD|TMP|TEMP|TMPDIR|TZ|MAIL|EDITOR|DISPLAY|HOSTNAME|COMPUTERNAME|PUBLIC|PROMPT|(LOCAL)?APPDATA|windir|ComSpec|System(Root|Drive)|Program(Data|Files)|PSModulePath|Image(OS|Version)|_)$/

/** Windows spells this one in mixed case. */
const WINDOWS_PATH = 'Path'

const OF_RUNNERS = /^(GITHUB|RUNNER|ACTIONS|INPUT|LC|XDG|npm)_/
const OF_AZURE_PIPELINES = /^(AGENT|BUILD|COMMON|ENVIRONMENT|PIPELINE|RELEASE|RESOURCES|STRATEGY|SYSTEM|TASK|TF)_/

/** Whether a variable of this name is there without anyone having passed it. */
export function isSystemVariable(name: string): boolean {
  return name === WINDOWS_PATH || [OF_SYSTEMS, OF_RUNNERS, OF_AZURE_PIPELINES].some(names => names.test(name))
}
