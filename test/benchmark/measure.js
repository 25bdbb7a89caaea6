import {spawnSync} from 'node:child_process'

/** Time several jobs in turns, so that they share the machine's moods, and give each one's median. */
export async function race(jobs, {before, rounds = 7, warmUps = 1} = {}) {
  const times = Object.fromEntries(Object.keys(jobs).map((name) => [name, []]))

  for (let round = -warmUps; round < rounds; round++) {
    for (const [name, job] of Object.entries(jobs)) {
      before?.()
      const start = performance.now()
      await job()
      if (round >= 0) times[name].push(performance.now() - start)
    }
  }

  const medians = {}

  for (const [name, list] of Object.entries(times)) {
    medians[name] = list.sort((a, b) => a - b)[list.length >> 1]
    console.log(`${name}: ${medians[name].toFixed(1)} ms`)
  }

  return medians
}

/** Run an expression once in a new process with a heap of so many megabytes, and give its time and that process's peak memory. */
export function alone(setUp, expression, heap = 512) {
  const program = `${setUp}
    const start = performance.now()
    let result
    try { result = await (${expression}) } catch (error) { result = String(error) }
    console.log(JSON.stringify({
      time: Math.round(performance.now() - start),
      memory: Math.round(process.resourceUsage().maxRSS / 1024),
      result: String(result).slice(0, 50)
    }))`

  const {stdout} = spawnSync(
    process.execPath,
    [`--max-old-space-size=${heap}`, '--input-type=module', '-e', program],
    {cwd: import.meta.dirname}
  )
  return JSON.parse(String(stdout) || '{"result": "the process died"}')
}

export function ratio(name, a, b) {
  console.log(`→ ${name}: ${(a / b).toPrecision(3)}`)
}
