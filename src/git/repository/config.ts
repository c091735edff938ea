import { MilepostError } from '../../errors/milepost-error.js'
import { quote } from '../../text/printable.js'
import type { ConfigEntry } from '../formats/config-file.js'

/** Git's settings, in the order it reads them. Give keys in lower case, except for the subsection. */
export class Config {
  /**
   * `problems` lists what could not be evaluated, such as an unknown includeIf condition. If there are any, settings
   * may be missing from `entries`.
   */
  constructor(
    readonly entries: readonly ConfigEntry[],
    readonly problems: readonly string[] = []
  ) {}

  all(key: string): string[] {
    return this.entries.filter((entry) => entry.key === key).map((entry) => entry.value ?? 'true')
  }

  text(key: string): string | undefined {
    return this.all(key).at(-1)
  }

  flag(key: string): boolean | undefined {
    const value = this.text(key)
    if (value === undefined) return undefined
    if (/^(true|yes|on|-?0*[1-9]\d*[kmg]?)$/i.test(value)) return true
    if (/^(false|no|off|0*)$/i.test(value)) return false
    throw new MilepostError(
      'bad-input',
      `bad boolean config value ${quote(value)} for '${key}'`,
      'Set it to true or false.'
    )
  }

  /** A whole number, which may end in k, m or g. `unitName` is for the error message. */
  number(key: string, unitName: string): number | undefined {
    const value = this.text(key)
    if (value === undefined) return undefined
    const [, digits, unit] = /^([-+]?\d+)([kmg]?)$/.exec(value.toLowerCase()) ?? []
    if (digits !== undefined) return Number(digits) * 1024 ** ['', 'k', 'm', 'g'].indexOf(unit)
    const problem = `bad numeric config value ${quote(value)} for '${key}'`
    throw new MilepostError('bad-input', problem, `Set it to a number of ${unitName}.`)
  }

  /** Each subsection of `section` that sets `name`, with the value. */
  subsections(section: string, name: string): [string, string][] {
    return this.entries
      .filter(
        ({ key }) => key.startsWith(`${section}.`) && key.slice(section.length + 1).endsWith(`.${name}`)
      )
      .map(({ key, value }) => [key.slice(section.length + 1, -name.length - 1), value ?? 'true'])
  }
}
