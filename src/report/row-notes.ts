import {formatList} from '../diagnostics/wording.js'
import type {Row} from '../review/table.js'

/** What a reviewer should know of a row's new value, in the summary and the terminal alike. */
export function listRowNotes({isLocal, lacking, after}: Row): {text: string; isWarning?: boolean}[] {
  const differsElsewhere = after?.differsElsewhere
  return [
    isLocal && {text: "points at a developer's machine", isWarning: true},
    differsElsewhere !== undefined && {text: `other parts ${differsElsewhere ? 'changed' : 'unchanged'}`},
    lacking.length > 0 && {text: `not set in ${formatList(lacking)}`}
  ].filter(note => note !== false)
}
