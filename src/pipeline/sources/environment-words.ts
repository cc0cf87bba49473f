/** `test` is all that is deployed and is not production, such as Staging. */
export type Stage = 'developer' | 'test' | 'production'

/** The usual spellings of one environment, by how surely each shows that a file is an environment's. */
interface Row {
  readonly stage: Stage
  /** These mean an environment wherever they are in a name. */
  readonly strong?: readonly string[]
  /** These mean one only as the whole name: "Live", but not "LiveChat". */
  readonly weak?: readonly string[]
  /** These are too short to prove anything, so `prune` never deletes a file because of one. */
  readonly short?: readonly string[]
  /** The spellings that mark a test system in a host name. There, "int" and "acc" mean other things. */
  readonly inHostNames?: readonly string[]
  /** The weak spellings that are never taken for a component. A strong one never is. */
  readonly neverComponent?: readonly string[]
  /** Whether a name such as "LocalProd" is deployed, although it has a developer's word too. */
  readonly outweighsDeveloper?: boolean
}

/** Unlike a guess at a typo, the spellings of one row are sure enough to fail a run. */
const ENVIRONMENTS: readonly Row[] = [
  {stage: 'production', strong: ['production', 'prod', 'prd'], weak: ['live'], outweighsDeveloper: true},
  {stage: 'test', strong: ['preproduction', 'preprod']},
  {stage: 'test', strong: ['staging', 'stg'], weak: ['stage'], short: ['stag'], inHostNames: ['staging', 'stg']},
  {stage: 'test', strong: ['qa'], inHostNames: ['qa']},
  {stage: 'test', strong: ['uat'], inHostNames: ['uat']},
  {stage: 'test', weak: ['acceptance'], short: ['acc']},
  {stage: 'test', weak: ['integration'], short: ['int']},
  {stage: 'test', weak: ['sandbox'], short: ['sbx'], inHostNames: ['sandbox']},
  {stage: 'test', weak: ['sit']},
  {stage: 'test', weak: ['demo']},
  {stage: 'test', weak: ['release'], outweighsDeveloper: true},
  {stage: 'developer', strong: ['development', 'develop', 'dev'], inHostNames: ['dev']},
  {stage: 'developer', weak: ['testing', 'test'], short: ['tst'], inHostNames: ['test'], neverComponent: ['test']},
  {stage: 'developer', weak: ['tests']},
  {stage: 'developer', weak: ['local']},
  {stage: 'developer', weak: ['localhost']},
  {stage: 'developer', weak: ['debug']},
  {stage: 'developer', weak: ['docker']},
  {stage: 'developer', weak: ['compose']},
  {stage: 'developer', weak: ['ci']}
]

/** One spelling of an environment. */
export interface EnvironmentWord {
  /** The first spelling of its row. */
  readonly standard: string
  readonly stage: Stage
  readonly evidence: 'strong' | 'weak' | 'none'
  /** Whether its row is Production, Staging, QA or the like, which have a strong spelling. */
  readonly isWellKnown: boolean
  readonly marksTestHost: boolean
  readonly mayBeComponent: boolean
  readonly outweighsDeveloper: boolean
}

const WORDS = new Map(ENVIRONMENTS.flatMap(listWords))

export function findEnvironmentWord(word: string): EnvironmentWord | undefined {
  return WORDS.get(word.toLowerCase())
}

function listWords(row: Row): [string, EnvironmentWord][] {
  const {stage, strong = [], weak = [], short = [], inHostNames = [], neverComponent = []} = row
  const spellings = [...strong, ...weak, ...short]
  return spellings.map(spelling => [
    spelling,
    {
      standard: spellings[0] ?? spelling,
      stage,
      evidence: strong.includes(spelling) ? 'strong' : weak.includes(spelling) ? 'weak' : 'none',
      isWellKnown: strong.length > 0,
      marksTestHost: inHostNames.includes(spelling),
      mayBeComponent: !strong.includes(spelling) && !neverComponent.includes(spelling),
      outweighsDeveloper: row.outweighsDeveloper ?? false
    }
  ])
}
