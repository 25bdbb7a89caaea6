import ipaddr from 'ipaddr.js'

/** Tell whether an IP address is on the public internet. */
export function isPublicAddress(address: string): boolean {
  if (!ipaddr.isValid(address)) return false
  const parsed = ipaddr.process(address)
  // Outside 2000::/3, IPv6 has only special uses, some of which wrap an IPv4 address.
  const assigned =
    parsed.kind() === 'ipv4' || parsed.toByteArray()[0]! >> 5 === 1
  return assigned && parsed.range() === 'unicast'
}

/** Say why a URL may not be fetched, as far as that shows without looking its host up. */
export function objectionTo(
  url: URL,
  allowPrivate: boolean
): string | undefined {
  if (url.protocol !== 'http:' && url.protocol !== 'https:')
    return 'not an http(s) URL'
  if (allowPrivate) return

  const host = url.hostname.replace(/^\[|[\].]$/g, '')
  const isPrivate = ipaddr.isValid(host)
    ? !isPublicAddress(host)
    : /^[^.]*$|\.(?:localhost|local|internal)$/.test(host)
  return isPrivate ? privateAddress : undefined
}

export const privateAddress =
  'a private address, which needs `allowPrivateAddresses`'
