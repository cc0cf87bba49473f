/** The ceilings leave room for noise. They are there to catch a blunder, and are no reason for a trick. */
export function measureCeilings(results) {
  const {usual, crowded, monorepo, compared, large, tenfold, variables, 'new section': section} = results
  const review = job => results[job]['dry run, compare-to']
  const moved = job => results[job]['dry run, transform-directory']
  const ratio = (title, a, b, limit) => ({title, value: a.ms / b.ms, limit})
  return [
    ratio('usual: action / node -e 0', usual.action, usual['node -e 0'], 5),
    ratio('usual: CLI / node -e 0', usual.CLI, usual['node -e 0'], 3.5),
    ratio('monorepo: action / lossy script', monorepo.action, monorepo['lossy script'], 6),
    ratio('monorepo: ten shared files / a thousand transforms', results.shared.action, monorepo.action, 1.5),
    ratio('large: action / lossy script', large.action, large['lossy script'], 3.2),
    ratio('action: tenfold / large', tenfold.action, large.action, 10),
    ratio('action with `**`: crowded / usual', crowded['action, **'], usual['action, **'], 1.3),
    ratio('compared: with compare-to / without', compared['action, compare-to'], compared.action, 1.5),
    ratio('new section: with compare-to / without', section['dry run, compare-to'], section['dry run'], 6),
    ratio('1,000 variables: with / without', variables['action, 1,000 variables'], variables.action, 1.5),
    ratio('split: 8,000 sections / 800', review('8,000 sections'), review('800 sections'), 10),
    ratio('5,000 tenants / 500', results['5,000 tenants']['dry run'], results['500 tenants']['dry run'], 10),
    ratio('transform-directory: 3,000 environments / 300', moved('3,000 moved'), moved('300 moved'), 10),
    {title: 'tenfold: MiB of the action', value: tenfold.action.mib, limit: 600}
  ]
}
