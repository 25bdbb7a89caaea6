export default [
  [
    'class A(val b: Int) {\n  /** Adds [b] to [the rest][Rest] at `a[i]`. */\n  fun c() {}\n}',
    'Adds b to the rest at a[i].'
  ],
  ['/** Wraps a [[sea.Tide]]. */', 'Wraps a sea.Tide.']
]
