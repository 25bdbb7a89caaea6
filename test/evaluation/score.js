/** Print how many records pass; `judge` returns what is wrong with one, or nothing. */
export function score(name, records, judge, {misses}) {
  const wrong = records.map(judge).filter(Boolean)
  const right = records.length - wrong.length
  const share = ((100 * right) / records.length).toFixed(1)
  console.log(`${name}: ${right} of ${records.length} (${share}%)`)
  if (misses)
    for (const miss of wrong) console.log('  miss', JSON.stringify(miss))
}
