import {formatList} from '../diagnostics/wording.js'
import type {Row} from '../review/table.js'

/** What a reviewer should know of a row's new value, in the summary and the terminal alike. */
export function listRowNotes({isLocal, lacking, after}: Row): {text: string; isWarning: boolean}[] {
  const rest = after?.differsElsewhere
  return [
    isLocal && "points at a developer's machine",
    rest !== undefined && (rest ? 'other parts changed' : 'other parts unchanged'),
    lacking.length > 0 && `not set in ${formatList(lacking)}`
  ].flatMap((text, index) => (text ? {text, isWarning: index === 0} : []))
}
