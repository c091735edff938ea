import { BlockList, isIP } from 'node:net'

/**
 * Whether `no_proxy` lists a URL's host. `example.com` also covers `git.example.com`. A range such as `10.0.0.0/8`
 * covers only hosts that are given as addresses, as names are not looked up.
 */
export function isExempt(url: URL, noProxy: string): boolean {
  const port = url.port || (url.protocol === 'https:' ? '443' : '80')
  const host = bareHost(url).replace(/\.$/, '')
  return noProxy
    .toLowerCase()
    .split(/[\s,]+/)
    .filter(Boolean)
    .some((entry) => {
      if (entry === '*') return true
      const [, listed = entry, listedPort = port] = /^(\[.*\]|[^:]*):(\d+)$/.exec(entry) ?? []
      if (listedPort !== port) return false
      if (isIP(host)) return isInRange(host, listed.replace(/[[\]]/g, ''))
      return `.${host}`.endsWith(listed.replace(/\.$/, '').replace(/^\*?\.?/, '.'))
    })
}

export function bareHost(url: URL): string {
  return url.hostname.replace(/^\[|\]$/g, '')
}

/** A lone address is a range of one. As in git, a malformed range covers nothing. */
function isInRange(address: string, range: string): boolean {
  const [family, mostBits] = isIP(address) === 4 ? (['ipv4', 32] as const) : (['ipv6', 128] as const)
  const [, network = '', bits = mostBits] = /^([^/%]+)(?:\/(\d+))?$/.exec(range) ?? []
  if (isIP(network) !== isIP(address) || Number(bits) > mostBits) return false
  const list = new BlockList()
  list.addSubnet(network, Number(bits), family)
  return list.check(address, family)
}
