import {hardInputs} from '../hard-inputs.js'
import {alone} from './measure.js'

export default function () {
  for (const input of hardInputs) {
    const {time, memory, result} = alone(
      `import {extractTopic} from 'unified-topic'
      import {build} from '../hard-inputs.js'
      const text = build(${JSON.stringify(input)})`,
      'extractTopic(text)'
    )
    const [start, unit, size] = input
    const name = JSON.stringify(start + unit).slice(0, 40)
    console.log(
      `${size} MB of ${name}: ${time} ms, ${memory} MB, ${JSON.stringify(result)}`
    )
  }
}
