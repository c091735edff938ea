import { doWithoutRemote, inActionOr, setting } from '../errors/remedies.js'
import { type Address, isOnServer } from '../git/remote/address.js'

/** What to do when the git server refuses to let us read or write. */
export function remedyForAccess(address: Address, serverUrl: string, permission: 'read' | 'write'): string {
  const remedy = accessAdvice(address, serverUrl, permission)
  return permission === 'read' ? `${remedy}. Or ${doWithoutRemote()}.` : `${remedy}.`
}

function accessAdvice(address: Address, serverUrl: string, permission: string): string {
  const takesToken = isOnServer(address, serverUrl)
  if (address.credentials && !(takesToken && address.isOrigin)) {
    return `Check that the credentials in the URL may ${permission} it`
  }
  if (!takesToken) {
    return `Set ${setting('repo', address.url.replace('//', '//user:password@'))}, with a token as the password`
  }
  return inActionOr(
    `Grant \`permissions: contents: ${permission}\`; for another repository, set token to one that can ${permission} it`,
    `Set GITHUB_TOKEN to a token that can ${permission} it`
  )
}
