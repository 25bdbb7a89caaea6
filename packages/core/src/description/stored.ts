import {fitted} from './fitted.js'

/** Get the fitted model; a bundle cannot load it later, but leaves it out where nothing asks. */
export const loadModel = (): string => fitted
