import {detached} from './text.js'

/** Make a function that finds its answer once, when that is first asked for. */
export function once<Value extends object>(find: () => Value): () => Value {
  let value: Value | undefined
  return () => (value ??= find())
}

/** Make a function that remembers its answers, and starts afresh when it has `limit` of them. */
export function cached<Key, Value>(
  find: (key: Key) => Value,
  limit = Infinity
): (key: Key) => Value {
  const known = new Map<Key, Value>()

  return (key) => {
    let value = known.get(key)

    if (value === undefined && !known.has(key)) {
      if (known.size >= limit) known.clear()
      // A key that is a slice would keep its whole source in memory.
      const own = typeof key === 'string' ? (detached(key) as Key) : key
      known.set(own, (value = find(own)))
    }

    return value!
  }
}
