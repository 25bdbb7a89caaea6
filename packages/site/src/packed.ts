import {deflateRawSync, inflateRawSync} from 'node:zlib'

/** A value of JSON, compressed and off the heap, which grows to several times what it holds. */
export type Packed<Value> = Uint8Array & {value?: Value}

/** Pack what has to be kept of each page of a site. */
export function pack<Value>(value: Value): Packed<Value> {
  // The result would be a view of a larger buffer.
  return new Uint8Array(deflateRawSync(JSON.stringify(value), {level: 1}))
}

export function unpack<Value>(bytes: Packed<Value>): Value {
  return JSON.parse(inflateRawSync(bytes).toString()) as Value
}
