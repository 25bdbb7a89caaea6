/** Make what `require` gives for a default export: the value itself, which is also its own `default`. */
export function withDefault<Value extends object>(value: Value): Value {
  return Object.defineProperty(value, 'default', {value})
}
