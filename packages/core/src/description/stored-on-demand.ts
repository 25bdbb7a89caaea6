/** Load the fitted model only once a description is asked for. */
export const loadModel = (): string =>
  (
    process.getBuiltinModule('node:module').createRequire(import.meta.url)(
      './fitted.js'
    ) as {fitted: string}
  ).fitted
