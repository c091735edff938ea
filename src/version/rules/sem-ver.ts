/** A SemVer version from parts that are known to be valid. docs/architecture.md says why this is not node-semver. */
export class SemVer {
  constructor(
    readonly major: number,
    readonly minor: number,
    readonly patch: number,
    /** What follows the hyphen, or nothing. */
    readonly label: string = '',
    /** What follows the plus sign, or nothing. */
    readonly build: string = ''
  ) {}

  get numbers(): string {
    return `${this.major}.${this.minor}.${this.patch}`
  }

  /** Without the build. */
  get version(): string {
    return this.label ? `${this.numbers}-${this.label}` : this.numbers
  }

  get raw(): string {
    return this.build ? `${this.version}+${this.build}` : this.version
  }

  compare(other: SemVer): number {
    const byNumbers = this.major - other.major || this.minor - other.minor || this.patch - other.patch
    if (byNumbers !== 0 || this.label === other.label) return byNumbers
    return this.label && other.label ? compareLabels(this.label, other.label) : this.label ? -1 : 1
  }
}

/** Part by part: numbers by value and below words, words by their bytes, and the shorter label first. */
export function compareLabels(left: string, right: string): number {
  const [ours, theirs] = [left.split('.'), right.split('.')]
  const at = ours.findIndex((part, index) => part !== theirs[index])
  if (at < 0 || at === theirs.length) return ours.length - theirs.length
  const [a, b] = [ours[at], theirs[at]]
  const [isNumber, isOtherNumber] = [/^\d+$/.test(a), /^\d+$/.test(b)]
  if (isNumber !== isOtherNumber) return isNumber ? -1 : 1
  return (isNumber && a.length - b.length) || (a < b ? -1 : 1)
}
