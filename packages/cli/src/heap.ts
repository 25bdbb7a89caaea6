import v8 from 'node:v8'

/** For a command that holds a whole site: by itself, V8 lets its heap grow to four times what it holds. */
export function keepHeapSmall(): void {
  v8.setFlagsFromString('--heap-growing-percent=40')
}
