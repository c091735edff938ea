import type { Config } from './config.js'
import { originOf, type Repository } from './repository.js'
import { matchUrl } from './url-match.js'

/** What the HTTP client needs of git's config. It gets it from here, because it may not import this folder. */
export interface HttpSettings extends Pick<Config, 'entries'> {
  originName: string | undefined
  matchUrl: typeof matchUrl
}

export function httpSettingsOf(config: Config): HttpSettings {
  // The origin depends on the config alone, and there may be no repository.
  return { entries: config.entries, originName: originOf({ config } as Repository)?.name, matchUrl }
}
