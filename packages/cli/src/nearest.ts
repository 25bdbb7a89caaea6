/** Find the name that a word is most likely a typo of, if any. */
export function nearest(word: string, names: string[]): string | undefined {
  const [best] = names
    .map((name) => ({
      name,
      cost:
        word.length > 3 && name.startsWith(word)
          ? Number(name !== word)
          : distance(word, name)
    }))
    .sort((a, b) => a.cost - b.cost)
  return best && best.cost <= (word.length > 5 ? 2 : 1) ? best.name : undefined
}

/** Count the letters to add, drop, change or swap. */
function distance(a: string, b: string): number {
  const rows = [Array.from({length: b.length + 1}, (_, index) => index)]

  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]]

    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]
      row.push(
        Math.min(
          above[j]! + 1,
          row[j - 1]! + 1,
          above[j - 1]! + Number(a[i - 1] !== b[j - 1]),
          isSwap ? rows[i - 2]![j - 2]! + 1 : Infinity
        )
      )
    }

    rows.push(row)
  }

  return rows.at(-1)!.at(-1)!
}
