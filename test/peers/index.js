import {installOnDemand} from '../install-on-demand.js'

/** Load another tool, installing the peers first if need be. */
export function peer(name) {
  installOnDemand(import.meta.dirname)
  return import(name)
}
