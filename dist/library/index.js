import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 7163:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const debug = __nccwpck_require__(1159)
const { MAX_LENGTH, MAX_SAFE_INTEGER } = __nccwpck_require__(5101)
const { safeRe: re, t } = __nccwpck_require__(5471)

const parseOptions = __nccwpck_require__(356)
const { compareIdentifiers } = __nccwpck_require__(967)

const isPrereleaseIdentifier = (prerelease, identifier) => {
  const identifiers = identifier.split('.')
  if (identifiers.length > prerelease.length) {
    return false
  }

  for (let i = 0; i < identifiers.length; i++) {
    if (compareIdentifiers(prerelease[i], identifiers[i]) !== 0) {
      return false
    }
  }

  return true
}

class SemVer {
  constructor (version, options) {
    options = parseOptions(options)

    if (version instanceof SemVer) {
      if (version.loose === !!options.loose &&
        version.includePrerelease === !!options.includePrerelease) {
        return version
      } else {
        version = version.version
      }
    } else if (typeof version !== 'string') {
      throw new TypeError(`Invalid version. Must be a string. Got type "${typeof version}".`)
    }

    if (version.length > MAX_LENGTH) {
      throw new TypeError(
        `version is longer than ${MAX_LENGTH} characters`
      )
    }

    debug('SemVer', version, options)
    this.options = options
    this.loose = !!options.loose
    // this isn't actually relevant for versions, but keep it so that we
    // don't run into trouble passing this.options around.
    this.includePrerelease = !!options.includePrerelease

    const m = version.trim().match(options.loose ? re[t.LOOSE] : re[t.FULL])

    if (!m) {
      throw new TypeError(`Invalid Version: ${version}`)
    }

    this.raw = version

    // these are actually numbers
    this.major = +m[1]
    this.minor = +m[2]
    this.patch = +m[3]

    if (this.major > MAX_SAFE_INTEGER || this.major < 0) {
      throw new TypeError('Invalid major version')
    }

    if (this.minor > MAX_SAFE_INTEGER || this.minor < 0) {
      throw new TypeError('Invalid minor version')
    }

    if (this.patch > MAX_SAFE_INTEGER || this.patch < 0) {
      throw new TypeError('Invalid patch version')
    }

    // numberify any prerelease numeric ids
    if (!m[4]) {
      this.prerelease = []
    } else {
      this.prerelease = m[4].split('.').map((id) => {
        if (/^[0-9]+$/.test(id)) {
          const num = +id
          if (num >= 0 && num < MAX_SAFE_INTEGER) {
            return num
          }
        }
        return id
      })
    }

    this.build = m[5] ? m[5].split('.') : []
    this.format()
  }

  format () {
    this.version = `${this.major}.${this.minor}.${this.patch}`
    if (this.prerelease.length) {
      this.version += `-${this.prerelease.join('.')}`
    }
    return this.version
  }

  toString () {
    return this.version
  }

  compare (other) {
    debug('SemVer.compare', this.version, this.options, other)
    if (!(other instanceof SemVer)) {
      if (typeof other === 'string' && other === this.version) {
        return 0
      }
      other = new SemVer(other, this.options)
    }

    if (other.version === this.version) {
      return 0
    }

    return this.compareMain(other) || this.comparePre(other)
  }

  compareMain (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    if (this.major < other.major) {
      return -1
    }
    if (this.major > other.major) {
      return 1
    }
    if (this.minor < other.minor) {
      return -1
    }
    if (this.minor > other.minor) {
      return 1
    }
    if (this.patch < other.patch) {
      return -1
    }
    if (this.patch > other.patch) {
      return 1
    }
    return 0
  }

  comparePre (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    // NOT having a prerelease is > having one
    if (this.prerelease.length && !other.prerelease.length) {
      return -1
    } else if (!this.prerelease.length && other.prerelease.length) {
      return 1
    } else if (!this.prerelease.length && !other.prerelease.length) {
      return 0
    }

    let i = 0
    do {
      const a = this.prerelease[i]
      const b = other.prerelease[i]
      debug('prerelease compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  compareBuild (other) {
    if (!(other instanceof SemVer)) {
      other = new SemVer(other, this.options)
    }

    let i = 0
    do {
      const a = this.build[i]
      const b = other.build[i]
      debug('build compare', i, a, b)
      if (a === undefined && b === undefined) {
        return 0
      } else if (b === undefined) {
        return 1
      } else if (a === undefined) {
        return -1
      } else if (a === b) {
        continue
      } else {
        return compareIdentifiers(a, b)
      }
    } while (++i)
  }

  // preminor will bump the version up to the next minor release, and immediately
  // down to pre-release. premajor and prepatch work the same way.
  inc (release, identifier, identifierBase) {
    if (release.startsWith('pre')) {
      if (!identifier && identifierBase === false) {
        throw new Error('invalid increment argument: identifier is empty')
      }
      // Avoid an invalid semver results
      if (identifier) {
        const match = `-${identifier}`.match(this.options.loose ? re[t.PRERELEASELOOSE] : re[t.PRERELEASE])
        if (!match || match[1] !== identifier) {
          throw new Error(`invalid identifier: ${identifier}`)
        }
      }
    }

    switch (release) {
      case 'premajor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor = 0
        this.major++
        this.inc('pre', identifier, identifierBase)
        break
      case 'preminor':
        this.prerelease.length = 0
        this.patch = 0
        this.minor++
        this.inc('pre', identifier, identifierBase)
        break
      case 'prepatch':
        // If this is already a prerelease, it will bump to the next version
        // drop any prereleases that might already exist, since they are not
        // relevant at this point.
        this.prerelease.length = 0
        this.inc('patch', identifier, identifierBase)
        this.inc('pre', identifier, identifierBase)
        break
      // If the input is a non-prerelease version, this acts the same as
      // prepatch.
      case 'prerelease':
        if (this.prerelease.length === 0) {
          this.inc('patch', identifier, identifierBase)
        }
        this.inc('pre', identifier, identifierBase)
        break
      case 'release':
        if (this.prerelease.length === 0) {
          throw new Error(`version ${this.raw} is not a prerelease`)
        }
        this.prerelease.length = 0
        break

      case 'major':
        // If this is a pre-major version, bump up to the same major version.
        // Otherwise increment major.
        // 1.0.0-5 bumps to 1.0.0
        // 1.1.0 bumps to 2.0.0
        if (
          this.minor !== 0 ||
          this.patch !== 0 ||
          this.prerelease.length === 0
        ) {
          this.major++
        }
        this.minor = 0
        this.patch = 0
        this.prerelease = []
        break
      case 'minor':
        // If this is a pre-minor version, bump up to the same minor version.
        // Otherwise increment minor.
        // 1.2.0-5 bumps to 1.2.0
        // 1.2.1 bumps to 1.3.0
        if (this.patch !== 0 || this.prerelease.length === 0) {
          this.minor++
        }
        this.patch = 0
        this.prerelease = []
        break
      case 'patch':
        // If this is not a pre-release version, it will increment the patch.
        // If it is a pre-release it will bump up to the same patch version.
        // 1.2.0-5 patches to 1.2.0
        // 1.2.0 patches to 1.2.1
        if (this.prerelease.length === 0) {
          this.patch++
        }
        this.prerelease = []
        break
      // This probably shouldn't be used publicly.
      // 1.0.0 'pre' would become 1.0.0-0 which is the wrong direction.
      case 'pre': {
        const base = Number(identifierBase) ? 1 : 0

        if (this.prerelease.length === 0) {
          this.prerelease = [base]
        } else {
          let i = this.prerelease.length
          while (--i >= 0) {
            if (typeof this.prerelease[i] === 'number') {
              this.prerelease[i]++
              i = -2
            }
          }
          if (i === -1) {
            // didn't increment anything
            if (identifier === this.prerelease.join('.') && identifierBase === false) {
              throw new Error('invalid increment argument: identifier already exists')
            }
            this.prerelease.push(base)
          }
        }
        if (identifier) {
          // 1.2.0-beta.1 bumps to 1.2.0-beta.2,
          // 1.2.0-beta.fooblz or 1.2.0-beta bumps to 1.2.0-beta.0
          let prerelease = [identifier, base]
          if (identifierBase === false) {
            prerelease = [identifier]
          }
          if (isPrereleaseIdentifier(this.prerelease, identifier)) {
            const prereleaseBase = this.prerelease[identifier.split('.').length]
            if (isNaN(prereleaseBase)) {
              this.prerelease = prerelease
            }
          } else {
            this.prerelease = prerelease
          }
        }
        break
      }
      default:
        throw new Error(`invalid increment argument: ${release}`)
    }
    this.raw = this.format()
    if (this.build.length) {
      this.raw += `+${this.build.join('.')}`
    }
    return this
  }
}

module.exports = SemVer


/***/ }),

/***/ 5101:
/***/ ((module) => {



// Note: this is the semver.org version of the spec that it implements
// Not necessarily the package version of this code.
const SEMVER_SPEC_VERSION = '2.0.0'

const MAX_LENGTH = 256
const MAX_SAFE_INTEGER = Number.MAX_SAFE_INTEGER ||
/* istanbul ignore next */ 9007199254740991

// Max safe segment length for coercion.
const MAX_SAFE_COMPONENT_LENGTH = 16

// Max safe length for a build identifier. The max length minus 6 characters for
// the shortest version with a build 0.0.0+BUILD.
const MAX_SAFE_BUILD_LENGTH = MAX_LENGTH - 6

// ECMAScript whitespace and line terminators matched by \s.
const WHITESPACE_CHARACTERS = [
  '\t',
  '\n',
  '\v',
  '\f',
  '\r',
  ' ',
  '\u00a0',
  '\u1680',
  '\u2000',
  '\u2001',
  '\u2002',
  '\u2003',
  '\u2004',
  '\u2005',
  '\u2006',
  '\u2007',
  '\u2008',
  '\u2009',
  '\u200a',
  '\u2028',
  '\u2029',
  '\u202f',
  '\u205f',
  '\u3000',
  '\ufeff',
]

const RELEASE_TYPES = [
  'major',
  'premajor',
  'minor',
  'preminor',
  'patch',
  'prepatch',
  'prerelease',
]

module.exports = {
  MAX_LENGTH,
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_SAFE_INTEGER,
  WHITESPACE_CHARACTERS,
  RELEASE_TYPES,
  SEMVER_SPEC_VERSION,
  FLAG_INCLUDE_PRERELEASE: 0b001,
  FLAG_LOOSE: 0b010,
}


/***/ }),

/***/ 1159:
/***/ ((module) => {



const debug = (
  typeof process === 'object' &&
  process.env &&
  process.env.NODE_DEBUG &&
  /\bsemver\b/i.test(process.env.NODE_DEBUG)
) ? (...args) => console.error('SEMVER', ...args)
  : () => {}

module.exports = debug


/***/ }),

/***/ 967:
/***/ ((module) => {



const numeric = /^[0-9]+$/
const compareIdentifiers = (a, b) => {
  if (typeof a === 'number' && typeof b === 'number') {
    return a === b ? 0 : a < b ? -1 : 1
  }

  const anum = numeric.test(a)
  const bnum = numeric.test(b)

  if (anum && bnum) {
    a = +a
    b = +b
  }

  return a === b ? 0
    : (anum && !bnum) ? -1
    : (bnum && !anum) ? 1
    : a < b ? -1
    : 1
}

const rcompareIdentifiers = (a, b) => compareIdentifiers(b, a)

module.exports = {
  compareIdentifiers,
  rcompareIdentifiers,
}


/***/ }),

/***/ 356:
/***/ ((module) => {



// parse out just the options we care about
const looseOption = Object.freeze({ loose: true })
const emptyOpts = Object.freeze({ })
const parseOptions = options => {
  if (!options) {
    return emptyOpts
  }

  if (typeof options !== 'object') {
    return looseOption
  }

  return options
}
module.exports = parseOptions


/***/ }),

/***/ 5471:
/***/ ((module, exports, __nccwpck_require__) => {



const {
  MAX_SAFE_COMPONENT_LENGTH,
  MAX_SAFE_BUILD_LENGTH,
  MAX_LENGTH,
} = __nccwpck_require__(5101)
const debug = __nccwpck_require__(1159)
exports = module.exports = {}

// The actual regexps go on exports.re
const re = exports.re = []
const safeRe = exports.safeRe = []
const src = exports.src = []
const safeSrc = exports.safeSrc = []
const t = exports.t = {}
let R = 0

const LETTERDASHNUMBER = '[a-zA-Z0-9-]'

// Replace some greedy regex tokens to prevent regex dos issues. These regex are
// used internally via the safeRe object since all inputs in this library get
// normalized first to trim and collapse all extra whitespace. The original
// regexes are exported for userland consumption and lower level usage. A
// future breaking change could export the safer regex only with a note that
// all input should have extra whitespace removed.
const safeRegexReplacements = [
  ['\\s', 1],
  ['\\d', MAX_LENGTH],
  [LETTERDASHNUMBER, MAX_SAFE_BUILD_LENGTH],
]

const makeSafeRegex = (value) => {
  for (const [token, max] of safeRegexReplacements) {
    value = value
      .split(`${token}*`).join(`${token}{0,${max}}`)
      .split(`${token}+`).join(`${token}{1,${max}}`)
  }
  return value
}

const createToken = (name, value, isGlobal) => {
  const safe = makeSafeRegex(value)
  const index = R++
  debug(name, index, value)
  t[name] = index
  src[index] = value
  safeSrc[index] = safe
  re[index] = new RegExp(value, isGlobal ? 'g' : undefined)
  safeRe[index] = new RegExp(safe, isGlobal ? 'g' : undefined)
}

// The following Regular Expressions can be used for tokenizing,
// validating, and parsing SemVer version strings.

// ## Numeric Identifier
// A single `0`, or a non-zero digit followed by zero or more digits.

createToken('NUMERICIDENTIFIER', '0|[1-9]\\d*')
createToken('NUMERICIDENTIFIERLOOSE', '\\d+')

// ## Non-numeric Identifier
// Zero or more digits, followed by a letter or hyphen, and then zero or
// more letters, digits, or hyphens.

createToken('NONNUMERICIDENTIFIER', `\\d*[a-zA-Z-]${LETTERDASHNUMBER}*`)

// ## Main Version
// Three dot-separated numeric identifiers.

createToken('MAINVERSION', `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})\\.` +
                   `(${src[t.NUMERICIDENTIFIER]})`)

createToken('MAINVERSIONLOOSE', `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})\\.` +
                        `(${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version Identifier
// A numeric identifier, or a non-numeric identifier.
// Non-numeric identifiers include numeric identifiers but can be longer.
// Therefore non-numeric identifiers must go first.

createToken('PRERELEASEIDENTIFIER', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIER]})`)

createToken('PRERELEASEIDENTIFIERLOOSE', `(?:${src[t.NONNUMERICIDENTIFIER]
}|${src[t.NUMERICIDENTIFIERLOOSE]})`)

// ## Pre-release Version
// Hyphen, followed by one or more dot-separated pre-release version
// identifiers.

createToken('PRERELEASE', `(?:-(${src[t.PRERELEASEIDENTIFIER]
}(?:\\.${src[t.PRERELEASEIDENTIFIER]})*))`)

createToken('PRERELEASELOOSE', `(?:-?(${src[t.PRERELEASEIDENTIFIERLOOSE]
}(?:\\.${src[t.PRERELEASEIDENTIFIERLOOSE]})*))`)

// ## Build Metadata Identifier
// Any combination of digits, letters, or hyphens.

createToken('BUILDIDENTIFIER', `${LETTERDASHNUMBER}+`)

// ## Build Metadata
// Plus sign, followed by one or more period-separated build metadata
// identifiers.

createToken('BUILD', `(?:\\+(${src[t.BUILDIDENTIFIER]
}(?:\\.${src[t.BUILDIDENTIFIER]})*))`)

// ## Full Version String
// A main version, followed optionally by a pre-release version and
// build metadata.

// Note that the only major, minor, patch, and pre-release sections of
// the version string are capturing groups.  The build metadata is not a
// capturing group, because it should not ever be used in version
// comparison.

createToken('FULLPLAIN', `v?${src[t.MAINVERSION]
}${src[t.PRERELEASE]}?${
  src[t.BUILD]}?`)

createToken('FULL', `^${src[t.FULLPLAIN]}$`)

// like full, but allows v1.2.3 and =1.2.3, which people do sometimes.
// also, 1.0.0alpha1 (prerelease without the hyphen) which is pretty
// common in the npm registry.
createToken('LOOSEPLAIN', `[v=\\s]*${src[t.MAINVERSIONLOOSE]
}${src[t.PRERELEASELOOSE]}?${
  src[t.BUILD]}?`)

createToken('LOOSE', `^${src[t.LOOSEPLAIN]}$`)

createToken('GTLT', '((?:<|>)?=?)')

// Something like "2.*" or "1.2.x".
// Note that "x.x" is a valid xRange identifier, meaning "any version"
// Only the first item is strictly required.
createToken('XRANGEIDENTIFIERLOOSE', `${src[t.NUMERICIDENTIFIERLOOSE]}|x|X|\\*`)
createToken('XRANGEIDENTIFIER', `${src[t.NUMERICIDENTIFIER]}|x|X|\\*`)

createToken('XRANGEPLAIN', `[v=\\s]*(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:\\.(${src[t.XRANGEIDENTIFIER]})` +
                   `(?:${src[t.PRERELEASE]})?${
                     src[t.BUILD]}?` +
                   `)?)?`)

createToken('XRANGEPLAINLOOSE', `[v=\\s]*(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:\\.(${src[t.XRANGEIDENTIFIERLOOSE]})` +
                        `(?:${src[t.PRERELEASELOOSE]})?${
                          src[t.BUILD]}?` +
                        `)?)?`)

createToken('XRANGE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAIN]}$`)
createToken('XRANGELOOSE', `^${src[t.GTLT]}\\s*${src[t.XRANGEPLAINLOOSE]}$`)

// Coercion.
// Extract anything that could conceivably be a part of a valid semver
createToken('COERCEPLAIN', `${'(^|[^\\d])' +
              '(\\d{1,'}${MAX_SAFE_COMPONENT_LENGTH}})` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?` +
              `(?:\\.(\\d{1,${MAX_SAFE_COMPONENT_LENGTH}}))?`)
createToken('COERCE', `${src[t.COERCEPLAIN]}(?:$|[^\\d])`)
createToken('COERCEFULL', src[t.COERCEPLAIN] +
              `(?:${src[t.PRERELEASE]})?` +
              `(?:${src[t.BUILD]})?` +
              `(?:$|[^\\d])`)
createToken('COERCERTL', src[t.COERCE], true)
createToken('COERCERTLFULL', src[t.COERCEFULL], true)

// Tilde ranges.
// Meaning is "reasonably at or greater than"
createToken('LONETILDE', '(?:~>?)')

createToken('TILDETRIM', `(\\s*)${src[t.LONETILDE]}\\s+`, true)
exports.tildeTrimReplace = '$1~'

createToken('TILDE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAIN]}$`)
createToken('TILDELOOSE', `^${src[t.LONETILDE]}${src[t.XRANGEPLAINLOOSE]}$`)

// Caret ranges.
// Meaning is "at least and backwards compatible with"
createToken('LONECARET', '(?:\\^)')

createToken('CARETTRIM', `(\\s*)${src[t.LONECARET]}\\s+`, true)
exports.caretTrimReplace = '$1^'

createToken('CARET', `^${src[t.LONECARET]}${src[t.XRANGEPLAIN]}$`)
createToken('CARETLOOSE', `^${src[t.LONECARET]}${src[t.XRANGEPLAINLOOSE]}$`)

// A simple gt/lt/eq thing, or just "" to indicate "any version"
createToken('COMPARATORLOOSE', `^${src[t.GTLT]}\\s*(${src[t.LOOSEPLAIN]})$|^$`)
createToken('COMPARATOR', `^${src[t.GTLT]}\\s*(${src[t.FULLPLAIN]})$|^$`)

// An expression to strip any whitespace between the gtlt and the thing
// it modifies, so that `> 1.2.3` ==> `>1.2.3`
createToken('COMPARATORTRIM', `(\\s*)${src[t.GTLT]
}\\s*(${src[t.LOOSEPLAIN]}|${src[t.XRANGEPLAIN]})`, true)
exports.comparatorTrimReplace = '$1$2$3'

// Something like `1.2.3 - 1.2.4`
// Note that these all use the loose form, because they'll be
// checked against either the strict or loose comparator form
// later.
createToken('HYPHENRANGE', `^\\s*(${src[t.XRANGEPLAIN]})` +
                   `\\s+-\\s+` +
                   `(${src[t.XRANGEPLAIN]})` +
                   `\\s*$`)

createToken('HYPHENRANGELOOSE', `^\\s*(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s+-\\s+` +
                        `(${src[t.XRANGEPLAINLOOSE]})` +
                        `\\s*$`)

// Star ranges basically just allow anything at all.
createToken('STAR', '(<|>)?=?\\s*\\*')
// >=0.0.0 is like a star
createToken('GTE0', '^\\s*>=\\s*0\\.0\\.0\\s*$')
createToken('GTE0PRE', '^\\s*>=\\s*0\\.0\\.0-0\\s*$')


/***/ }),

/***/ 2613:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("assert");

/***/ }),

/***/ 6982:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:net");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:querystring");

/***/ }),

/***/ 7075:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 3480:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("querystring");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 4756:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tls");

/***/ }),

/***/ 2018:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("tty");

/***/ }),

/***/ 7016:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("url");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 3106:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("zlib");

/***/ }),

/***/ 3348:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   W1: () => (/* binding */ overLimit),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   jh: () => (/* binding */ mebibytes)
/* harmony export */ });
/* harmony import */ var _milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);

const MIB = 1024 * 1024;
/** docs/limits.md states these. */
const LIMITS = {
    objectBytes: 64 * MIB,
    blobBytes: 512 * MIB,
    downloadBytes: 1024 * MIB,
    deltaDepth: 10_000,
    tagDepth: 1_000,
    treeDepth: 2_048,
    patternBytes: 4_096,
    outputBytes: MIB
};
function overLimit(what, limit, remedy) {
    return new _milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('limit', `${what} is over the limit of ${limit}`, remedy);
}
function mebibytes(bytes) {
    return `${bytes / MIB} MiB`;
}


/***/ }),

/***/ 9580:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ku: () => (/* binding */ MilepostError),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   qM: () => (/* binding */ damaged),
/* harmony export */   up: () => (/* binding */ hasCode)
/* harmony export */ });
/** Every failure that milepost foresees. */
class MilepostError extends Error {
    code;
    problem;
    remedy;
    name = 'MilepostError';
    constructor(code, 
    /** What went wrong, in git's words where git has some. */
    problem, 
    /** What to do about it. */
    remedy = '') {
        super(remedy ? `${problem}${problem.endsWith('.') ? '' : '.'} ${remedy}` : problem);
        this.code = code;
        this.problem = problem;
        this.remedy = remedy;
    }
}
function damaged(problem) {
    return new MilepostError('damaged', problem, 'Run `git fsck`, or check the repository out afresh.');
}
function hasCode(error, ...codes) {
    return error instanceof MilepostError && codes.includes(error.code);
}
function messageOf(error) {
    return error?.message || String(error);
}


/***/ }),

/***/ 2901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ ByteReader)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);

/** A cursor over big-endian data, for which running past the end is damage and never a crash. */
class ByteReader {
    data;
    what;
    at;
    constructor(data, what, at = 0) {
        this.data = data;
        this.what = what;
        this.at = at;
    }
    get remaining() {
        return this.data.length - this.at;
    }
    bytes(length) {
        const start = this.skip(length);
        return this.data.subarray(start, this.at);
    }
    text(length, encoding) {
        const start = this.skip(length);
        return this.data.toString(encoding, start, this.at);
    }
    uint(length) {
        let value = 0;
        for (let at = this.skip(length); at < this.at; at++)
            value = value * 256 + this.data[at];
        return value;
    }
    /** The encoding shared by delta offsets, index paths and reftables: each further byte adds one. */
    varint() {
        let byte = this.uint(1);
        let value = byte & 0x7f;
        while (byte & 0x80) {
            byte = this.uint(1);
            value = (value + 1) * 128 + (byte & 0x7f);
        }
        return value;
    }
    /** The bytes up to the terminator, which is consumed. */
    until(terminator) {
        const bytes = this.bytes(this.data.indexOf(terminator, this.at) - this.at);
        this.at++;
        return bytes;
    }
    /** Returns the position before the skip. */
    skip(length) {
        if (!(length >= 0 && length <= this.remaining))
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)(`${this.what} is cut short`);
        this.at += length;
        return this.at - length;
    }
}


/***/ }),

/***/ 1099:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   VF: () => (/* binding */ readUint64),
/* harmony export */   Wg: () => (/* binding */ readUint32),
/* harmony export */   _r: () => (/* binding */ BufferSource),
/* harmony export */   cd: () => (/* binding */ checkRange)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);

class BufferSource {
    name;
    bytes;
    size;
    window;
    windowEnd;
    constructor(name, bytes) {
        this.name = name;
        this.bytes = bytes;
        this.size = this.windowEnd = bytes.length;
        this.window = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    }
    seek(position, length) {
        checkRange(this, position, length);
        return position;
    }
    read(position, length) {
        checkRange(this, position, 0);
        return this.bytes.subarray(position, position + length);
    }
}
function checkRange(source, position, length) {
    if (!(position >= 0 && position + length <= source.size))
        throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)(`${source.name} is cut short`);
}
function readUint32(source, position) {
    const offset = source.seek(position, 4);
    return source.window.getUint32(offset);
}
function readUint64(source, position) {
    return readUint32(source, position) * 2 ** 32 + readUint32(source, position + 4);
}


/***/ }),

/***/ 5487:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   TS: () => (/* binding */ isObjectId),
/* harmony export */   YQ: () => (/* binding */ isObjectType),
/* harmony export */   iQ: () => (/* binding */ OBJECT_TYPES),
/* harmony export */   pS: () => (/* binding */ checkObjectSize),
/* harmony export */   q8: () => (/* binding */ hashKindNamed)
/* harmony export */ });
/* unused harmony exports SHA1, SHA256 */
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3348);

const OBJECT_TYPES = ['commit', 'tree', 'blob', 'tag'];
const SHA1 = { name: 'sha1', bytes: 20, digits: 40 };
const SHA256 = { name: 'sha256', bytes: 32, digits: 64 };
function hashKindNamed(name) {
    return [SHA1, SHA256].find((kind) => kind.name === name);
}
function isObjectId(text, hash) {
    return text.length === hash.digits && /^[0-9a-f]+$/i.test(text);
}
function isObjectType(text) {
    return OBJECT_TYPES.includes(text);
}
/** Refuses an object by its stated size, before memory is spent on it. */
function checkObjectSize(type, size) {
    const limit = type === 'blob' ? _errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.blobBytes : _errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.objectBytes;
    if (size > limit) {
        throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .overLimit */ .W1)(`a ${type} of ${size} bytes`, (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .mebibytes */ .jh)(limit), 'Run `git fsck` to look for damage.');
    }
}


/***/ }),

/***/ 6089:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isoDate),
/* harmony export */   a: () => (/* binding */ parseIdentity)
/* harmony export */ });
function parseIdentity(header) {
    const [open, close] = [header.indexOf('<'), header.lastIndexOf('>')];
    const [, date = '0', zone = '+0000'] = /^>\s*(\d+)(?: ([+-]\d{4}))?/.exec(header.slice(close)) ?? [];
    return {
        name: header.slice(0, Math.max(open, 0)).trim(),
        email: header.slice(open + 1, close),
        date: Number(date),
        zone
    };
}
/** ISO 8601 in the writer's zone, as git's `iso-strict`. Empty for a date that no calendar holds. */
function isoDate({ date, zone }) {
    const minutes = Number(zone.slice(0, 3)) * 60 + Number(zone[0] + zone.slice(3));
    const local = new Date((date + minutes * 60) * 1000);
    if (Number.isNaN(local.getTime()))
        return '';
    return local.toISOString().replace('.000Z', minutes ? `${zone.slice(0, 3)}:${zone.slice(3)}` : 'Z');
}


/***/ }),

/***/ 6820:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ DECLINED),
/* harmony export */   G: () => (/* binding */ inflateCommitHeader)
/* harmony export */ });
// A walk needs a commit's first few lines only. Calling zlib once for each commit costs several
// times git's whole walk, so this decodes just the start of a zlib stream (RFC 1950 and 1951).
// Whatever is unusual is declined, and the caller then asks zlib.
const DECLINED = -1;
const NEWLINE = 0x0a;
const COMMITTER_INITIAL = 0x63;
const END_OF_BLOCK = 256;
const LONGEST_CODE = 15;
const LONGEST_MATCH = 258;
const CODE_LENGTH_ORDER = Uint8Array.of(16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1, 15);
const REVERSED_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => {
    let reversed = 0;
    for (let bit = 0; bit < 8; bit++)
        reversed |= ((byte >> bit) & 1) << (7 - bit);
    return reversed;
});
/** A canonical Huffman code. Short codes are looked up in a table, and the rare long ones counted out. */
class HuffmanCode {
    tableBits;
    /** Each entry is a symbol times 16 plus the length of its code; 0 stands for a longer code. */
    table;
    counts = new Int32Array(LONGEST_CODE + 1);
    /** For each length, a row of the symbols that have it, in rising order. */
    symbols = new Uint16Array((LONGEST_CODE + 1) << 9);
    constructor(tableBits) {
        this.tableBits = tableBits;
        this.table = new Uint16Array(1 << tableBits);
    }
    clear() {
        for (let length = 0; length <= LONGEST_CODE; length++)
            this.counts[length] = 0;
    }
    add(symbol, length) {
        this.symbols[(length << 9) + this.counts[length]++] = symbol;
    }
    /** Fills the table. False when there are more codes than their lengths have room for. */
    finish() {
        const { table, counts, symbols, tableBits } = this;
        let code = 0;
        table[0] = 0;
        for (let length = 1; length <= LONGEST_CODE; length++) {
            const count = counts[length];
            code <<= 1;
            if (code + count > 1 << length)
                return false;
            if (length <= tableBits) {
                // One more bit doubles the table; the shorter codes hold whichever that bit is.
                const half = 1 << (length - 1);
                for (let index = 0; index < half; index++)
                    table[half + index] = table[index];
                for (let index = 0; index < count; index++) {
                    table[REVERSED_BYTES[(code + index) << (8 - length)]] =
                        (symbols[(length << 9) + index] << 4) | length;
                }
            }
            code += count;
        }
        return true;
    }
    /** The table entry that a long code at the start of `bits` would have, or 0 if there is none. */
    longEntry(bits) {
        let rank = 0;
        for (let length = 1; length <= LONGEST_CODE; length++) {
            rank = (rank << 1) | ((bits >> (length - 1)) & 1);
            if (rank < this.counts[length])
                return (this.symbols[(length << 9) + rank] << 4) | length;
            rank -= this.counts[length];
        }
        return 0;
    }
}
const lengthCode = new HuffmanCode(7);
const dynamicLiterals = new HuffmanCode(8);
const dynamicDistances = new HuffmanCode(5);
const fixedLiterals = new HuffmanCode(8);
const fixedDistances = new HuffmanCode(5);
for (let symbol = 0; symbol < 288; symbol++) {
    fixedLiterals.add(symbol, symbol < 144 ? 8 : symbol < 256 ? 9 : symbol < 280 ? 7 : 8);
    if (symbol < 32)
        fixedDistances.add(symbol, 5);
}
fixedLiterals.finish();
fixedDistances.finish();
const headerLengths = new Uint8Array(CODE_LENGTH_ORDER.length);
/**
 * Inflates the stream at `start` up to the end of the first line that begins with "c", the
 * committer's. Returns how many bytes of `output` that filled, or DECLINED.
 */
function inflateCommitHeader(input, start, end, output) {
    // Positions count bits from `start`. Up to this one, a step's reads all stay before `end`.
    const lastPosition = (Math.min(end - start, 0x10000) - 12) * 8;
    if (lastPosition < 128)
        return DECLINED;
    const zlibHeader = input.getUint16(start);
    if ((zlibHeader & 0x8f20) !== 0x0800 || zlibHeader % 31 !== 0)
        return DECLINED;
    const blockType = (peek(input, start, 16) >> 1) & 3;
    if (blockType === 0)
        return copyStored(input, start + 3, end, output);
    if (blockType === 1)
        return decode(input, start, 19, lastPosition, fixedLiterals, fixedDistances, output);
    const position = blockType === 2 ? readDynamicCodes(input, start, lastPosition) : DECLINED;
    if (position === DECLINED)
        return DECLINED;
    return decode(input, start, position, lastPosition, dynamicLiterals, dynamicDistances, output);
}
/** At least the next 25 bits. */
function peek(input, start, position) {
    return input.getInt32(start + (position >> 3), true) >> (position & 7);
}
function copyStored(input, at, end, output) {
    const length = input.getUint16(at, true);
    if ((length ^ input.getUint16(at + 2, true)) !== 0xffff)
        return DECLINED;
    const available = Math.min(length, end - at - 4, output.length);
    for (let written = 0, lineStart = 0; written < available;) {
        if ((output[written] = input.getUint8(at + 4 + written++)) !== NEWLINE)
            continue;
        if (output[lineStart] === COMMITTER_INITIAL)
            return written;
        lineStart = written;
    }
    return DECLINED;
}
/** Returns the position after the block's description of its codes. */
function readDynamicCodes(input, start, lastPosition) {
    const sizes = peek(input, start, 19);
    const literalCount = (sizes & 31) + 257;
    const symbolCount = literalCount + ((sizes >> 5) & 31) + 1;
    const headerCount = ((sizes >> 10) & 15) + 4;
    for (let index = 0; index < CODE_LENGTH_ORDER.length; index++) {
        headerLengths[CODE_LENGTH_ORDER[index]] = index < headerCount ? peek(input, start, 33 + 3 * index) & 7 : 0;
    }
    lengthCode.clear();
    for (let symbol = 0; symbol < headerLengths.length; symbol++)
        lengthCode.add(symbol, headerLengths[symbol]);
    if (!lengthCode.finish())
        return DECLINED;
    dynamicLiterals.clear();
    dynamicDistances.clear();
    const table = lengthCode.table;
    let position = 33 + 3 * headerCount;
    for (let symbol = 0, length = 0; symbol < symbolCount;) {
        if (position > lastPosition)
            return DECLINED;
        const bits = peek(input, start, position);
        const entry = table[bits & 127];
        if (entry === 0)
            return DECLINED;
        position += entry & 15;
        const instruction = entry >> 4;
        let runEnd = symbol + 1;
        if (instruction < 16)
            length = instruction;
        else {
            const extraBits = instruction === 16 ? 2 : instruction === 17 ? 3 : 7;
            runEnd = symbol + (instruction === 18 ? 11 : 3) + ((bits >> (entry & 15)) & ((1 << extraBits) - 1));
            position += extraBits;
            if (runEnd > symbolCount || (instruction === 16 && symbol === 0))
                return DECLINED;
            if (instruction !== 16)
                length = 0;
        }
        if (length === 0)
            symbol = runEnd;
        for (; symbol < runEnd; symbol++) {
            if (symbol < literalCount)
                dynamicLiterals.add(symbol, length);
            else
                dynamicDistances.add(symbol - literalCount, length);
        }
    }
    return dynamicLiterals.finish() && dynamicDistances.finish() ? position : DECLINED;
}
function decode(input, start, position, lastPosition, literals, distances, output) {
    const table = literals.table;
    const lastWritten = output.length - LONGEST_MATCH;
    let written = 0;
    let lineStart = 0;
    while (position <= lastPosition && written <= lastWritten) {
        let bits = peek(input, start, position);
        let entry = table[bits & 255] || literals.longEntry(bits);
        let symbol = entry >> 4;
        if (entry === 0)
            break;
        position += entry & 15;
        if (symbol < END_OF_BLOCK) {
            output[written++] = symbol;
            if (symbol !== NEWLINE)
                continue;
            if (output[lineStart] === COMMITTER_INITIAL)
                return written;
            lineStart = written;
            continue;
        }
        if (symbol === END_OF_BLOCK || symbol > 285)
            break;
        // Lengths and distances come in groups of four and two symbols; each group has one extra bit more.
        symbol -= 257;
        let extraBits = symbol < 8 || symbol === 28 ? 0 : (symbol >> 2) - 1;
        const shortest = symbol === 28 ? LONGEST_MATCH : 3 + (symbol < 8 ? symbol : (4 + (symbol & 3)) << extraBits);
        const matchEnd = written + shortest + ((bits >> (entry & 15)) & ((1 << extraBits) - 1));
        position += extraBits;
        bits = peek(input, start, position);
        entry = distances.table[bits & 31] || distances.longEntry(bits);
        symbol = entry >> 4;
        if (entry === 0)
            break;
        position += entry & 15;
        extraBits = symbol < 4 ? 0 : (symbol >> 1) - 1;
        const nearest = 1 + (symbol < 4 ? symbol : (2 + (symbol & 1)) << extraBits);
        const distance = nearest + (peek(input, start, position) & ((1 << extraBits) - 1));
        position += extraBits;
        if (distance > written)
            break;
        while (written < matchEnd) {
            const byte = output[written - distance];
            output[written++] = byte;
            if (byte !== NEWLINE)
                continue;
            if (output[lineStart] === COMMITTER_INITIAL)
                return written;
            lineStart = written;
        }
    }
    return DECLINED;
}


/***/ }),

/***/ 8039:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U: () => (/* binding */ ObjectCache)
/* harmony export */ });
const CAPACITY_BYTES = 32 * 1024 * 1024;
const OVERHEAD_BYTES = 256;
/** Recently unpacked objects, which later deltas build on. The older half is dropped when it fills. */
class ObjectCache {
    recent = new Map();
    older = new Map();
    recentBytes = 0;
    get(key) {
        return this.recent.get(key) ?? this.older.get(key);
    }
    set(key, object) {
        if (this.recentBytes > CAPACITY_BYTES / 2) {
            this.older = this.recent;
            this.recent = new Map();
            this.recentBytes = 0;
        }
        this.recent.set(key, object);
        this.recentBytes += object.data.length + OVERHEAD_BYTES;
    }
}


/***/ }),

/***/ 3891:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   E: () => (/* binding */ PackIndex),
/* harmony export */   P: () => (/* binding */ INDEX_MAGIC)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _byte_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1099);
/* harmony import */ var _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(241);



const INDEX_MAGIC = 0xff744f63;
const LARGE_OFFSET_FLAG = 0x80000000;
/** A pack's .idx file, of version 1 or 2. */
class PackIndex {
    source;
    ids;
    isVersion1;
    offsetsPosition;
    offsetStride;
    constructor(source, hash) {
        this.source = source;
        this.isVersion1 = (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readUint32 */ .Wg)(source, 0) !== INDEX_MAGIC;
        if (this.isVersion1) {
            this.offsetStride = 4 + hash.bytes;
            this.ids = new _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .SortedIds */ .MW(source, hash, 0, _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .FANOUT_BYTES */ .UY + 4, this.offsetStride);
            this.offsetsPosition = _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .FANOUT_BYTES */ .UY;
        }
        else {
            if ((0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readUint32 */ .Wg)(source, 4) !== 2)
                throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)(`${source.name} has an unknown version`);
            this.offsetStride = 4;
            this.ids = new _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .SortedIds */ .MW(source, hash, 8, 8 + _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .FANOUT_BYTES */ .UY);
            this.offsetsPosition = 8 + _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .FANOUT_BYTES */ .UY + this.ids.count * (hash.bytes + 4);
        }
        (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRange */ .cd)(source, this.offsetsPosition, this.ids.count * this.offsetStride + 2 * hash.bytes);
    }
    /** Where in the pack the object is whose id is at `start` in `ids`, or ABSENT. */
    offsetOf(ids, start) {
        const index = this.ids.indexOf(ids, start);
        if (index === _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj)
            return _sorted_ids_js__WEBPACK_IMPORTED_MODULE_2__/* .ABSENT */ .sj;
        const offset = (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readUint32 */ .Wg)(this.source, this.offsetsPosition + index * this.offsetStride);
        if (offset < LARGE_OFFSET_FLAG || this.isVersion1)
            return offset;
        return (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readUint64 */ .VF)(this.source, this.offsetsPosition + this.ids.count * 4 + (offset - LARGE_OFFSET_FLAG) * 8);
    }
}


/***/ }),

/***/ 9365:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  m: () => (/* binding */ Pack)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __nccwpck_require__(3348);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
// EXTERNAL MODULE: ./build/formats/byte-reader.js
var byte_reader = __nccwpck_require__(2901);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __nccwpck_require__(5487);
;// CONCATENATED MODULE: ./build/formats/delta.js



/** Rebuilds an object from its base and the instructions to copy from it and to insert. */
function applyDelta({ type, data: base }, delta) {
    const reader = new byte_reader/* ByteReader */.k(delta, 'a delta');
    if (readSize(reader) !== base.length)
        throw (0,milepost_error/* damaged */.qM)('a delta does not fit its base');
    const size = readSize(reader);
    (0,git_object/* checkObjectSize */.pS)(type, size);
    const data = Buffer.allocUnsafe(size);
    let written = 0;
    while (reader.remaining > 0) {
        const instruction = reader.uint(1);
        const isCopy = instruction >= 0x80;
        const start = isCopy ? readSparse(reader, instruction, 4) : reader.skip(instruction);
        const length = isCopy ? readSparse(reader, instruction >> 4, 3) || 0x10000 : instruction;
        const from = isCopy ? base : delta;
        if (length === 0 || start + length > from.length || written + length > size) {
            throw (0,milepost_error/* damaged */.qM)('a delta has an impossible instruction');
        }
        written += from.copy(data, written, start, start + length);
    }
    if (written !== size)
        throw (0,milepost_error/* damaged */.qM)('a delta is cut short');
    return { type, data };
}
function readSize(reader) {
    let size = 0;
    for (let weight = 1; weight < 2 ** 63; weight *= 128) {
        const byte = reader.uint(1);
        size += (byte & 0x7f) * weight;
        if (byte < 0x80)
            return size;
    }
    throw (0,milepost_error/* damaged */.qM)('a delta states an impossible size');
}
/** A little-endian number of which only the bytes flagged in `present` are stored. */
function readSparse(reader, present, width) {
    let value = 0;
    for (let index = 0; index < width; index++)
        if (present & (1 << index))
            value += reader.uint(1) * 256 ** index;
    return value;
}

// EXTERNAL MODULE: ./build/formats/inflate-commit-header.js
var inflate_commit_header = __nccwpck_require__(6820);
// EXTERNAL MODULE: ./build/formats/sorted-ids.js
var sorted_ids = __nccwpck_require__(241);
;// CONCATENATED MODULE: ./build/formats/pack.js








const COMMIT_CODE = 1;
const OFFSET_DELTA_CODE = 6;
const ID_DELTA_CODE = 7;
const LONGEST_ENTRY_HEADER = 48;
/** Reads the objects of a pack by offset, touching only the bytes they need. */
class Pack {
    source;
    hash;
    offsetOf;
    cache;
    constructor(source, hash, offsetOf, cache) {
        this.source = source;
        this.hash = hash;
        this.offsetOf = offsetOf;
        this.cache = cache;
    }
    entryAt(offset) {
        const reader = new byte_reader/* ByteReader */.k(this.source.read(offset, LONGEST_ENTRY_HEADER), this.source.name);
        let byte = reader.uint(1);
        const code = (byte >> 4) & 7;
        let size = byte & 15;
        for (let weight = 16; byte & 0x80; weight *= 128)
            size += ((byte = reader.uint(1)) & 0x7f) * weight;
        let kind = git_object/* OBJECT_TYPES */.iQ[code - 1];
        if (code === OFFSET_DELTA_CODE)
            kind = offset - reader.varint();
        if (code === ID_DELTA_CODE)
            kind = reader.bytes(this.hash.bytes);
        if (kind === undefined)
            throw (0,milepost_error/* damaged */.qM)(`${this.source.name} has an entry of unknown type`);
        return { offset, kind, size, dataOffset: offset + reader.at };
    }
    /** The entry's own data, and the offset at which the entry ends. */
    inflate({ kind, size, dataOffset }) {
        (0,git_object/* checkObjectSize */.pS)(typeof kind === 'string' ? kind : 'blob', size);
        // The compressed length is not stored. Deflate adds an eighth at worst.
        const compressed = this.source.read(dataOffset, size + (size >> 2) + 512);
        try {
            const options = { info: true, maxOutputLength: size + 1, chunkSize: Math.max(size + 1, 64) };
            const { buffer, engine } = (0,external_node_zlib_.inflateSync)(compressed, options);
            if (buffer.length === size)
                return { data: buffer, end: dataOffset + engine.bytesWritten };
        }
        catch {
            // Reported below, like data of the wrong size.
        }
        throw (0,milepost_error/* damaged */.qM)(`${this.source.name} is corrupt or cut short at byte ${dataOffset}`);
    }
    typeAt(offset) {
        for (let depth = 0;; depth++) {
            const { kind } = this.entryAt(offset);
            if (typeof kind === 'string')
                return kind;
            offset = this.baseOffset(kind, depth);
        }
    }
    objectAt(offset) {
        const deltas = [];
        let object = this.cache.get(this.keyOf(offset));
        while (!object) {
            const entry = this.entryAt(offset);
            if (typeof entry.kind === 'string') {
                object = this.remember(offset, { type: entry.kind, data: this.inflate(entry).data });
            }
            else {
                offset = this.baseOffset(entry.kind, deltas.length);
                deltas.push(entry);
                object = this.cache.get(this.keyOf(offset));
            }
        }
        return deltas.reduceRight((base, delta) => this.remember(delta.offset, applyDelta(base, this.inflate(delta).data)), object);
    }
    /** The quick way to the start of a commit that is stored whole: see inflateCommitHeader. */
    commitHeaderAt(offset, output) {
        let at = this.source.seek(offset, 4);
        const { window, windowEnd } = this.source;
        if (((window.getUint8(at) >> 4) & 7) !== COMMIT_CODE)
            return inflate_commit_header/* DECLINED */.$;
        // A size of over three bytes is left to the careful path, which holds it against the limit.
        for (const last = at + 2; window.getUint8(at) & 0x80; at++)
            if (at === last)
                return inflate_commit_header/* DECLINED */.$;
        return (0,inflate_commit_header/* inflateCommitHeader */.G)(window, at + 1, windowEnd, output);
    }
    remember(offset, object) {
        this.cache.set(this.keyOf(offset), object);
        return object;
    }
    keyOf(offset) {
        return `${offset} ${this.source.name}`;
    }
    baseOffset(base, depth) {
        if (depth >= limits/* LIMITS */.b1.deltaDepth) {
            const what = `a chain of deltas in ${this.source.name}`;
            throw (0,limits/* overLimit */.W1)(what, `${limits/* LIMITS */.b1.deltaDepth}`, 'It is probably a cycle: run `git fsck`.');
        }
        const offset = typeof base === 'number' ? base : this.offsetOf(base);
        if (offset <= sorted_ids/* ABSENT */.sj)
            throw (0,milepost_error/* damaged */.qM)(`${this.source.name} lacks the base of a delta`);
        return offset;
    }
}


/***/ }),

/***/ 4086:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ parsePackedRefs),
/* harmony export */   y: () => (/* binding */ writePackedRefs)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _text_lossless_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1780);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4865);
/* harmony import */ var _git_object_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5487);
/* harmony import */ var _ref_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2994);





function parsePackedRefs(data, hash) {
    const lines = (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(data).split('\n');
    if (lines.pop())
        throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)('packed-refs is cut short');
    const traits = lines[0]?.startsWith('#') ? (lines.shift() ?? '').split(' ') : [];
    // Under these traits, a ref with no "^" line after it is known not to be a tag object.
    const peeledPrefix = traits.includes('fully-peeled')
        ? 'refs/'
        : traits.includes('peeled')
            ? _ref_js__WEBPACK_IMPORTED_MODULE_3__/* .TAGS */ .gp
            : undefined;
    const refs = [];
    for (const line of lines) {
        const isPeel = line.startsWith('^') && refs.length > 0;
        const id = isPeel ? line.slice(1) : line.slice(0, hash.digits);
        if (!(0,_git_object_js__WEBPACK_IMPORTED_MODULE_2__/* .isObjectId */ .TS)(id, hash) || (!isPeel && line[hash.digits] !== ' ')) {
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)(`packed-refs has the unexpected line ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(line)}`);
        }
        if (isPeel)
            refs[refs.length - 1].peeled = id;
        else {
            const name = line.slice(hash.digits + 1);
            refs.push({ name, id, peeled: peeledPrefix && name.startsWith(peeledPrefix) ? id : undefined });
        }
    }
    return refs;
}
function writePackedRefs(refs) {
    const traits = refs.every(({ peeled }) => peeled) ? 'peeled fully-peeled sorted' : 'sorted';
    const lines = refs
        .toSorted((a, b) => (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_1__/* .compareBytes */ .Xo)(a.name, b.name))
        .map(({ name, id, peeled = id }) => `${id} ${name}\n${peeled === id ? '' : `^${peeled}\n`}`);
    return `# pack-refs with: ${traits} \n${lines.join('')}`;
}


/***/ }),

/***/ 2994:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ expandRefName),
/* harmony export */   gp: () => (/* binding */ TAGS),
/* harmony export */   h8: () => (/* binding */ isValidRefName),
/* harmony export */   k9: () => (/* binding */ REMOTE_BRANCHES),
/* harmony export */   l4: () => (/* binding */ BRANCHES),
/* harmony export */   ne: () => (/* binding */ isAnnotated),
/* harmony export */   wZ: () => (/* binding */ tagName)
/* harmony export */ });
const TAGS = 'refs/tags/';
const BRANCHES = 'refs/heads/';
const REMOTE_BRANCHES = 'refs/remotes/';
function tagName(ref) {
    return ref.name.slice(TAGS.length);
}
function isAnnotated(ref) {
    return ref.peeled !== ref.id;
}
/** The rules of git-check-ref-format, with names of one level allowed. */
function isValidRefName(name) {
    return !/^@?$|[^!-~\x80-\uffff]|[~^:?*[\\]|\.\.|@\{|(^|\/)[./]|\.lock(\/|$)|[./]$/.test(name);
}
/** The refs that a short name may mean, in git's order of preference. */
function expandRefName(name) {
    const remote = REMOTE_BRANCHES + name;
    return [name, `refs/${name}`, TAGS + name, BRANCHES + name, remote, `${remote}/HEAD`];
}


/***/ }),

/***/ 2840:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Rr: () => (/* binding */ parseReftable),
/* harmony export */   g7: () => (/* binding */ REF_BLOCK),
/* harmony export */   rP: () => (/* binding */ FOOTER_TAIL_BYTES)
/* harmony export */ });
/* harmony import */ var node_zlib__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8522);
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9580);
/* harmony import */ var _text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1780);
/* harmony import */ var _byte_reader_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2901);




const REF_BLOCK = 0x72;
/** What the footer holds after its copy of the header: five positions and a checksum. */
const FOOTER_TAIL_BYTES = 44;
/** Reads a table's ref blocks from first to last; its indexes and logs are not needed for that. */
function parseReftable(data, hash, name) {
    const headerBytes = data[4] === 1 ? 24 : 28;
    const footerStart = data.length - headerBytes - FOOTER_TAIL_BYTES;
    const isSound = footerStart >= headerBytes &&
        data.toString('latin1', 0, 4) === 'REFT' &&
        (data[4] === 1 || data[4] === 2) &&
        (0,node_zlib__WEBPACK_IMPORTED_MODULE_0__.crc32)(data.subarray(footerStart, -4)) === data.readUInt32BE(data.length - 4);
    if (!isSound)
        throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(`${name} is not a whole reftable`);
    const refs = new Map();
    // The first block's length includes the file's header.
    for (let start = 0, at = headerBytes; at < footerStart && data[at] === REF_BLOCK; start = at) {
        const end = start + data.readUIntBE(at + 1, 3);
        if (end < at + 6 || end > footerStart)
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(`${name} has a block of impossible length`);
        const recordsEnd = end - 2 - 3 * data.readUInt16BE(end - 2);
        if (recordsEnd < at + 4)
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(`${name} has a malformed block`);
        readRecords(new _byte_reader_js__WEBPACK_IMPORTED_MODULE_3__/* .ByteReader */ .k(data.subarray(at + 4, recordsEnd), name), hash, refs);
        for (at = end; at < footerStart && data[at] === 0;)
            at++;
    }
    return { refs, lastUpdate: Number(data.readBigUInt64BE(16)) };
}
function readRecords(reader, hash, refs) {
    let key = Buffer.alloc(0);
    while (reader.remaining > 0) {
        const shared = reader.varint();
        const lengthAndType = reader.varint();
        const type = lengthAndType % 8;
        if (shared > key.length || type > 3)
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)('a reftable has a malformed record');
        key = Buffer.concat([key.subarray(0, shared), reader.bytes(Math.floor(lengthAndType / 8))]);
        const name = (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(key);
        reader.varint(); // The update's number, which the order of the tables already tells.
        if (type === 0)
            refs.set(name, undefined);
        else if (type === 3)
            refs.set(name, { name, target: (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(reader.bytes(reader.varint())) });
        else {
            const id = reader.text(hash.bytes, 'hex');
            refs.set(name, { name, id, peeled: type === 2 ? reader.text(hash.bytes, 'hex') : undefined });
        }
    }
}


/***/ }),

/***/ 241:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MW: () => (/* binding */ SortedIds),
/* harmony export */   UY: () => (/* binding */ FANOUT_BYTES),
/* harmony export */   sj: () => (/* binding */ ABSENT)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _byte_source_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1099);


const ABSENT = -1;
const FANOUT_BYTES = 256 * 4;
/** The table of ids that pack indexes and commit-graphs share: sorted, behind counts by first byte. */
class SortedIds {
    source;
    hash;
    idsPosition;
    stride;
    count;
    /** Where the ids of each first byte begin, and at 256 where they all end. */
    starts = new Uint32Array(257);
    constructor(source, hash, fanoutPosition, idsPosition, stride = hash.bytes) {
        this.source = source;
        this.hash = hash;
        this.idsPosition = idsPosition;
        this.stride = stride;
        for (let byte = 0; byte < 256; byte++) {
            this.starts[byte + 1] = (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .readUint32 */ .Wg)(source, fanoutPosition + 4 * byte);
            if (this.starts[byte + 1] < this.starts[byte])
                throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)(`${source.name} is out of order`);
        }
        this.count = this.starts[256];
        (0,_byte_source_js__WEBPACK_IMPORTED_MODULE_1__/* .checkRange */ .cd)(source, idsPosition, this.count * stride);
    }
    /** The index of the id at `start` in `ids`, or ABSENT. */
    indexOf(ids, start) {
        const found = this.search(ids, start);
        return found < 0 ? ABSENT : found;
    }
    idAt(index) {
        const offset = this.source.seek(this.idsPosition + index * this.stride, this.hash.bytes);
        const { buffer, byteOffset } = this.source.window;
        return Buffer.from(buffer, byteOffset + offset, this.hash.bytes).toString('hex');
    }
    startingWith(prefix) {
        const ids = [];
        const found = this.search(Buffer.from(prefix.padEnd(this.hash.digits, '0'), 'hex'), 0);
        for (let index = found < 0 ? ~found : found; index < this.count; index++) {
            const id = this.idAt(index);
            if (!id.startsWith(prefix))
                break;
            ids.push(id);
        }
        return ids;
    }
    /** The id's index, or the complement of the one it would have. */
    search(ids, start) {
        const { source, idsPosition, stride } = this;
        const { bytes } = this.hash;
        let low = this.starts[ids[start]] | 0;
        let high = this.starts[ids[start] + 1] | 0;
        // Ids are spread evenly, so three more bytes tell nearly where one lies. Halving takes over if not.
        const key = (ids[start + 1] << 16) | (ids[start + 2] << 8) | ids[start + 3];
        let lowKey = 0;
        let highKey = 1 << 24;
        for (let probes = 0; low < high; probes++) {
            const share = probes < 6 && highKey > lowKey ? (key - lowKey) / (highKey - lowKey + 1) : 0.5;
            const index = low + (((high - low) * share) | 0);
            const offset = source.seek(idsPosition + index * stride, bytes);
            const window = source.window;
            const foundKey = window.getInt32(offset) & 0xffffff;
            let order = foundKey - key;
            for (let at = 4; order === 0 && at < bytes; at++)
                order = window.getUint8(offset + at) - ids[start + at];
            if (order === 0)
                return index;
            if (order < 0) {
                low = index + 1;
                lowKey = foundKey;
            }
            else {
                high = index;
                highKey = foundKey;
            }
        }
        return ~low;
    }
}


/***/ }),

/***/ 8587:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   FN: () => (/* binding */ MODES),
/* harmony export */   cZ: () => (/* binding */ parseTree),
/* harmony export */   kQ: () => (/* binding */ canonicalMode)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _text_lossless_text_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1780);


const MODES = {
    folder: 0o40000,
    file: 0o100644,
    executable: 0o100755,
    symlink: 0o120000,
    submodule: 0o160000
};
function parseTree(data, hash) {
    const entries = [];
    for (let at = 0; at < data.length;) {
        const space = data.indexOf(0x20, at);
        const nul = data.indexOf(0, at);
        const end = nul + 1 + hash.bytes;
        if (space <= at || nul <= space + 1 || end > data.length)
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .damaged */ .qM)('a tree has a malformed entry');
        entries.push({
            mode: canonicalMode(parseInt(data.toString('latin1', at, space), 8)),
            name: (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_1__/* .decodeText */ .g7)(data, space + 1, nul),
            id: data.toString('hex', nul + 1, end)
        });
        at = end;
    }
    return entries;
}
/** Old repositories hold modes such as 100664; git keeps only the kind and the owner's execute bit. */
function canonicalMode(mode) {
    const kind = mode & 0o170000;
    if (kind === 0o100000)
        return mode & 0o100 ? MODES.executable : MODES.file;
    return kind === MODES.folder || kind === MODES.symlink ? kind : MODES.submodule;
}


/***/ }),

/***/ 4727:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   J: () => (/* binding */ Missing),
/* harmony export */   L: () => (/* binding */ missingParent)
/* harmony export */ });
/** Stops a search. Its caller fetches what is needed and runs the search again. */
class Missing extends Error {
    need;
    constructor(need) {
        super(`a search lacks ${need.kind}`);
        this.need = need;
    }
}
/**
 * For a walk that stopped at a parent of `frontier[0]`. It will go on until each commit for which
 * `isOpen` holds is taken or found to lie below a tag, which is seldom long before that commit's date.
 */
function missingParent(graph, need, isOpen = () => true) {
    const horizon = need.frontier
        .filter(isOpen)
        .reduce((date, commit) => Math.min(date, graph.date(commit)), graph.date(need.frontier[0]));
    return new Missing({ kind: 'history', ...need, horizon, isSearching: need.frontier.every(isOpen) });
}


/***/ }),

/***/ 5655:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A: () => (/* binding */ checkTreeDepth),
/* harmony export */   h: () => (/* binding */ treesDiffer)
/* harmony export */ });
/* harmony import */ var _errors_limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3348);
/* harmony import */ var _formats_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8587);


/** Whether a file that the pathspec includes differs between two trees. Undefined is the empty tree. */
function treesDiffer(readTree, pathspec, left, right) {
    const entriesOf = (tree) => new Map(tree
        ? readTree(tree).map((entry) => [entry.name + (entry.mode === _formats_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN.folder ? '/' : ''), entry])
        : []);
    for (const pending = [{ left, right, folder: '', depth: 0 }]; pending.length > 0;) {
        const { left, right, folder, depth } = pending.pop();
        if (left === right)
            continue;
        checkTreeDepth(depth);
        const [before, after] = [entriesOf(left), entriesOf(right)];
        for (const name of new Set([...before.keys(), ...after.keys()])) {
            const [a, b] = [before.get(name), after.get(name)];
            if (a?.id === b?.id && a?.mode === b?.mode)
                continue;
            const path = folder + name;
            if (!name.endsWith('/')) {
                const isSubmodule = a?.mode === _formats_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN.submodule || b?.mode === _formats_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .MODES */ .FN.submodule;
                if (pathspec.includes(isSubmodule ? `${path}/` : path))
                    return true;
            }
            else if (pathspec.reachesInto(path))
                pending.push({ left: a?.id, right: b?.id, folder: path, depth: depth + 1 });
        }
    }
    return false;
}
function checkTreeDepth(depth) {
    if (depth > _errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.treeDepth) {
        throw (0,_errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .overLimit */ .W1)('the nesting of folders', `${_errors_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.treeDepth}`, 'Run `git fsck` to look for damage.');
    }
}


/***/ }),

/***/ 1699:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f$: () => (/* binding */ parseHttpUrl),
/* harmony export */   fi: () => (/* binding */ addressOfUrl),
/* harmony export */   ri: () => (/* binding */ withoutCredentials),
/* harmony export */   uK: () => (/* binding */ nameOnServer),
/* harmony export */   ve: () => (/* binding */ isSameRepository),
/* harmony export */   yX: () => (/* binding */ addressOfRepo)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4865);


const OWNER_AND_NAME = /^(?!\.\.?\/)([\w.-]+)\/(?!\.\.?$)([\w.-]+?)(?:\.git)?\/?$/;
/** `owner/name` on the GitHub server, or a URL. */
function addressOfRepo(repo, serverUrl) {
    const address = OWNER_AND_NAME.test(repo)
        ? parseHttpUrl(`${serverUrl}/${repo}`)
        : addressOfUrl(repo, serverUrl);
    if (address)
        return address;
    const problem = `repo: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(withoutCredentials(repo))} is not a repository's address`;
    throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('bad-input', problem, 'Allowed: owner/name, or an HTTP(S) URL.');
}
/** An SSH URL on the GitHub server is reached over HTTPS. Other SSH URLs and paths give undefined. */
function addressOfUrl(url, serverUrl) {
    if (/^https?:\/\//i.test(url))
        return parseHttpUrl(url);
    const [, host = '', path] = /^(?:ssh|git|git\+ssh):\/\/(?:[^/]*@)?([^/:]+)(?::\d*)?\/(.+)$/.exec(url) ??
        /^(?:[^/:]*@)?([^/:]+):\/?(.+)$/.exec(url) ??
        [];
    const { hostname } = new URL(serverUrl);
    return [hostname, `ssh.${hostname}`].includes(host.toLowerCase())
        ? parseHttpUrl(`${serverUrl}/${path}`)
        : undefined;
}
function isSameRepository(a, b) {
    const key = ({ url }) => url.toLowerCase().replace(/\.git$/, '');
    return key(a) === key(b);
}
function nameOnServer({ url }, serverUrl) {
    const found = url.startsWith(`${serverUrl}/`) && OWNER_AND_NAME.exec(url.slice(serverUrl.length + 1));
    return found ? { owner: found[1], repo: found[2] } : undefined;
}
/** Works on any text, since a URL with a password in it may well be malformed. */
function withoutCredentials(url) {
    return url.replace(/^(\w[\w+.-]*:\/\/)?.*@/s, '$1').replace(/\?.*/s, '');
}
function parseHttpUrl(text) {
    if (!/^https?:\/\//i.test(text) || !URL.canParse(text))
        return undefined;
    const { origin, pathname, username, password } = new URL(text);
    // A slash in a password ends the host early, and would leave the rest of it in the path.
    if (pathname.includes('@'))
        return undefined;
    const url = origin + pathname.replace(/\/+$/, '');
    return username || password ? { url, credentials: percentDecode(`${username}:${password}`) } : { url };
}
function percentDecode(text) {
    return text.replace(/(%[0-9a-f]{2})+/gi, (escapes) => Buffer.from(escapes.replaceAll('%', ''), 'hex').toString());
}


/***/ }),

/***/ 2871:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   T: () => (/* binding */ Config)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9580);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4865);


/** Settings in the order git reads them. Keys are asked for in lower case, but for their subsection. */
class Config {
    entries;
    constructor(entries) {
        this.entries = entries;
    }
    all(key) {
        return this.entries.filter((entry) => entry.key === key).map((entry) => entry.value ?? 'true');
    }
    text(key) {
        return this.all(key).at(-1);
    }
    flag(key) {
        const value = this.text(key);
        if (value === undefined)
            return undefined;
        if (/^(true|yes|on|-?0*[1-9]\d*[kmg]?)$/i.test(value))
            return true;
        if (/^(false|no|off|0*)$/i.test(value))
            return false;
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('bad-input', `bad boolean config value ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value)} for '${key}'`, 'Set it to true or false.');
    }
    /** Each subsection of `section` that sets `name`, with the value. */
    subsections(section, name) {
        return this.entries
            .filter(({ key }) => key.startsWith(`${section}.`) && key.slice(section.length + 1).endsWith(`.${name}`))
            .map(({ key, value }) => [key.slice(section.length + 1, -name.length - 1), value ?? 'true']);
    }
}


/***/ }),

/***/ 5210:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ge: () => (/* binding */ readTextIfPresent),
/* harmony export */   Nn: () => (/* binding */ statIfPresent),
/* harmony export */   Se: () => (/* binding */ readLines),
/* harmony export */   Zu: () => (/* binding */ readIfPresent),
/* harmony export */   bt: () => (/* binding */ listFolder),
/* harmony export */   vb: () => (/* binding */ nativePath),
/* harmony export */   xo: () => (/* binding */ ifPresent)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9580);
/* harmony import */ var _text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1780);
// Reading files whose absence is normal, under names that need not be UTF-8.



const ABSENCE_CODES = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ENAMETOOLONG', 'ELOOP'];
function nativePath(path) {
    return path.isWellFormed() ? path : (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__/* .encodeText */ .wx)(path);
}
/** Runs a file operation. Absence gives undefined, and any other failure our own error. */
function ifPresent(operation) {
    try {
        return operation();
    }
    catch (error) {
        if (ABSENCE_CODES.includes(error.code ?? ''))
            return undefined;
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MilepostError */ .Ku('damaged', `cannot read a file: ${(0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`, 'Check its owner and permissions.');
    }
}
function statIfPresent(path) {
    return ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(nativePath(path), { throwIfNoEntry: false }));
}
function readIfPresent(path) {
    // Asking first is much cheaper than the exception of a failed read.
    return statIfPresent(path) && ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(nativePath(path)));
}
function readTextIfPresent(path) {
    const bytes = readIfPresent(path);
    return bytes && (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(bytes);
}
/** The lines that are neither blank nor comments. */
function readLines(path) {
    return (readTextIfPresent(path) ?? '').split(/\r?\n/).filter((line) => line && !line.startsWith('#'));
}
function listFolder(path) {
    const options = { withFileTypes: true, encoding: 'latin1' };
    const entries = ifPresent(() => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(nativePath(path), options)) ?? [];
    return entries.map((entry) => ({
        name: (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_2__/* .decodeText */ .g7)(Buffer.from(entry.name, 'latin1')),
        isFolder: entry.isDirectory()
    }));
}


/***/ }),

/***/ 3560:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  kc: () => (/* binding */ expandHome),
  Z9: () => (/* binding */ loadConfig),
  RG: () => (/* binding */ readConfigFile),
  Mz: () => (/* binding */ userFile)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
;// CONCATENATED MODULE: ./build/formats/config-file.js

const BLANK_OR_COMMENT = /(?:\s|[#;][^\n]*)/y;
const SECTION = /\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\[^\n])*)")?\]/y;
const NAME = /([A-Za-z][A-Za-z0-9-]*)[ \t]*(=|(?=\n))/y;
const ESCAPES = {
    '\n': '',
    n: '\n',
    t: '\t',
    b: '\b',
    '"': '"',
    '\\': '\\'
};
function parseConfigFile(content, path) {
    const text = `${content.replace(/^\ufeff/, '').replaceAll('\r\n', '\n')}\n`;
    const entries = [];
    let section = '';
    let at = 0;
    const take = (pattern) => {
        pattern.lastIndex = at;
        const found = pattern.exec(text);
        if (found)
            at = pattern.lastIndex;
        return found;
    };
    const fail = () => {
        const problem = `bad config line ${text.slice(0, at).split('\n').length} in file ${path}`;
        throw new milepost_error/* MilepostError */.Ku('damaged', problem, 'Correct that line; git cannot read it either.');
    };
    const takeValue = () => {
        let value = '';
        let pendingSpace = '';
        for (let isQuoted = false; at < text.length; at++) {
            const char = text[at];
            if (char === '\n')
                return isQuoted ? fail() : value;
            if (!isQuoted && (char === '#' || char === ';'))
                break;
            if (!isQuoted && ' \t\r'.includes(char)) {
                if (value)
                    pendingSpace += char;
                continue;
            }
            value += pendingSpace;
            pendingSpace = '';
            if (char === '"')
                isQuoted = !isQuoted;
            else
                value += char === '\\' ? (ESCAPES[text[++at]] ?? fail()) : char;
        }
        return value;
    };
    while (at < text.length) {
        if (take(BLANK_OR_COMMENT))
            continue;
        const header = take(SECTION);
        if (header) {
            const subsection = header.at(2)?.replace(/\\(.)/gs, '$1');
            section = `${header[1].toLowerCase()}.${subsection === undefined ? '' : `${subsection}.`}`;
        }
        else {
            const [, name, equals] = take(NAME) ?? fail();
            entries.push({ key: section + name.toLowerCase(), value: equals ? takeValue() : null });
        }
    }
    return entries;
}

// EXTERNAL MODULE: ./build/text/glob.js + 1 modules
var text_glob = __nccwpck_require__(6640);
// EXTERNAL MODULE: ./build/repository/config.js
var config = __nccwpck_require__(2871);
// EXTERNAL MODULE: ./build/repository/files.js
var files = __nccwpck_require__(5210);
// EXTERNAL MODULE: ./build/repository/locate.js
var locate = __nccwpck_require__(2311);
;// CONCATENATED MODULE: ./build/repository/load-config.js







const DEEPEST_INCLUDE = 10;
/** One file, without its includes. */
function readConfigFile(path) {
    return parseConfigFile((0,files/* readTextIfPresent */.Ge)(path) ?? '', path);
}
/** The system's, the user's, the repository's and the environment's settings, with includes. */
function loadConfig(location, hasWorktreeConfig, context) {
    const { env } = context;
    const systemFile = process.platform === 'win32' ? `${env.ProgramFiles}/Git/etc/gitconfig` : '/etc/gitconfig';
    const paths = [
        ...(/^(0|false|no|off|)$/i.test(env.GIT_CONFIG_NOSYSTEM ?? '')
            ? [env.GIT_CONFIG_SYSTEM ?? systemFile]
            : []),
        ...(env.GIT_CONFIG_GLOBAL === undefined
            ? [userFile('config', env), expandHome('~/.gitconfig', env)]
            : [env.GIT_CONFIG_GLOBAL]),
        (0,external_node_path_.join)(location.commonDir, 'config'),
        ...(hasWorktreeConfig ? [(0,external_node_path_.join)(location.gitDir, 'config.worktree')] : [])
    ];
    const read = (remoteUrls) => new config/* Config */.T([
        ...paths.flatMap((path) => readWithIncludes(path, context, remoteUrls, 0)),
        ...entriesFromEnvironment(env)
    ]);
    // The files that a remote's URL switches on may not name remotes, so a pass without them finds all.
    return read(() => read(() => [])
        .subsections('remote', 'url')
        .map(([, url]) => url));
}
/** A file in the user's git folder, such as `attributes`. */
function userFile(name, env) {
    return (0,external_node_path_.join)(env.XDG_CONFIG_HOME || expandHome('~/.config', env), 'git', name);
}
function expandHome(path, env) {
    return path.replace(/^~(?=\/)/, () => env.HOME ?? env.USERPROFILE ?? '');
}
function readWithIncludes(path, context, remoteUrls, depth) {
    if (depth > DEEPEST_INCLUDE) {
        const problem = `exceeded maximum include depth (${DEEPEST_INCLUDE}) while including ${path}`;
        throw new milepost_error/* MilepostError */.Ku('damaged', problem, 'Remove the circular include.');
    }
    return readConfigFile(path).flatMap((entry) => {
        const condition = /^includeif\.(.*)\.path$/s.exec(entry.key)?.[1];
        const applies = condition === undefined ? entry.key === 'include.path' : holds(condition, path, context, remoteUrls);
        if (!applies || !entry.value)
            return [entry];
        return readWithIncludes((0,external_node_path_.resolve)((0,external_node_path_.dirname)(path), expandHome(entry.value, context.env)), context, remoteUrls, depth + 1);
    });
}
function holds(condition, file, context, remoteUrls) {
    const [, kind = '', pattern = ''] = /^(gitdir|gitdir\/i|onbranch|hasconfig:remote\.\*\.url):(.*)$/s.exec(condition) ?? [];
    const fits = (glob, text) => (0,text_glob/* compileGlob */.SO)(glob.replace(/\/$/, '/**'), { byFolder: true, ignoreCase: kind === 'gitdir/i' })(text);
    if (kind === 'onbranch')
        return [context.branch()].some((branch) => branch !== undefined && fits(pattern, branch));
    if (kind.startsWith('hasconfig'))
        return remoteUrls().some((url) => fits(pattern, url));
    if (!kind)
        return false;
    const literal = (path) => (0,text_glob/* escapeGlob */.yk)((0,locate/* realPath */.Ye)(path).replaceAll('\\', '/'));
    const anchored = pattern.replace(/^[.~](?=\/)/, (start) => literal(start === '.' ? (0,external_node_path_.dirname)(file) : expandHome('~/', context.env)));
    return fits(/^(\/|[A-Za-z]:)/.test(anchored) ? anchored : `**/${anchored}`, context.gitDir.replaceAll('\\', '/'));
}
function entriesFromEnvironment(env) {
    const entries = [];
    for (let index = 0; index < Number(env.GIT_CONFIG_COUNT); index++) {
        const key = env[`GIT_CONFIG_KEY_${index}`]?.replace(/^[^.]*|[^.]*$/g, (part) => part.toLowerCase());
        if (key === undefined)
            break;
        entries.push({ key, value: env[`GIT_CONFIG_VALUE_${index}`] ?? '' });
    }
    return entries;
}


/***/ }),

/***/ 2311:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ye: () => (/* binding */ realPath),
/* harmony export */   ZX: () => (/* binding */ locateRepository),
/* harmony export */   dz: () => (/* binding */ locationAt)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9580);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4865);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5210);





/** Finds the repository that git would use from `start`, which must be a real path. */
function locateRepository(start, env) {
    if (env.GIT_DIR) {
        const location = locationAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(start, env.GIT_DIR), start, env);
        if (location)
            return location;
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_2__/* .MilepostError */ .Ku('no-repository', `not a git repository: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(env.GIT_DIR)}`, 'Check --git-dir and GIT_DIR.');
    }
    const ceilings = (env.GIT_CEILING_DIRECTORIES ?? '').split(node_path__WEBPACK_IMPORTED_MODULE_1__.delimiter).filter(Boolean).map(realPath);
    for (let folder = start;; folder = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)) {
        const location = locationAt((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(folder, '.git'), folder, env) ?? locationAt(folder, undefined, env);
        if (location)
            return location;
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder) === folder || ceilings.includes((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(folder)))
            return undefined;
    }
}
/** The repository at a git directory, or at a file that points to one. */
function locationAt(path, defaultWorkTree, env) {
    const isPointer = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfPresent */ .Nn)(path)?.isFile() === true;
    const gitDir = isPointer ? followPointer(path) : path;
    if ((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfPresent */ .Nn)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'HEAD'))?.isFile()) {
        const shared = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextIfPresent */ .Ge)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(gitDir, 'commondir'))?.trimEnd() ?? '.';
        const commonDir = env.GIT_COMMON_DIR ? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(env.GIT_COMMON_DIR) : (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(realPath(gitDir), shared);
        const parts = [env.GIT_OBJECT_DIRECTORY || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'objects'), (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(commonDir, 'refs')];
        if (parts.every(_files_js__WEBPACK_IMPORTED_MODULE_3__/* .statIfPresent */ .Nn))
            return { gitDir: realPath(gitDir), commonDir, defaultWorkTree };
    }
    if (!isPointer)
        return undefined;
    throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_2__/* .MilepostError */ .Ku('no-repository', `not a git repository: ${gitDir}`, `Restore it, or remove ${path}, which points there.`);
}
function followPointer(path) {
    const target = /^gitdir: (.+?)\s*$/.exec((0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextIfPresent */ .Ge)(path) ?? '')?.[1];
    if (target)
        return (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(path), target);
    throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_2__/* .MilepostError */ .Ku('no-repository', `invalid gitfile format: ${path}`, `${(0,node_path__WEBPACK_IMPORTED_MODULE_1__.basename)(path)} must be a folder or hold "gitdir: <path>".`);
}
/** The path with its links resolved, or as it is if it does not exist. */
function realPath(path) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .ifPresent */ .xo)(() => node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync.native(path)) ?? (0,node_path__WEBPACK_IMPORTED_MODULE_1__.resolve)(path);
}


/***/ }),

/***/ 4843:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  n: () => (/* binding */ ObjectReader)
});

// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __nccwpck_require__(3348);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __nccwpck_require__(5487);
// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __nccwpck_require__(1780);
;// CONCATENATED MODULE: ./build/formats/headed-text.js

function parseHeadedText(data) {
    const gap = data.indexOf('\n\n');
    const lines = (0,lossless_text/* decodeText */.g7)(data, 0, gap < 0 ? data.length : gap + 1)
        .split('\n')
        .slice(0, -1);
    const header = (name) => lines.find((line) => line.startsWith(`${name} `))?.slice(name.length + 1);
    return { lines, header, message: gap < 0 ? '' : decodeMessage(data.subarray(gap + 2), header('encoding')) };
}
function decodeMessage(bytes, encoding) {
    try {
        if (encoding)
            return new TextDecoder(encoding).decode(bytes);
    }
    catch {
        // Git, too, shows the bytes as they are when it does not know the encoding.
    }
    return (0,lossless_text/* decodeText */.g7)(bytes);
}

// EXTERNAL MODULE: ./build/formats/identity.js
var identity = __nccwpck_require__(6089);
;// CONCATENATED MODULE: ./build/formats/commit.js




function parseCommit(data, hash) {
    const text = parseHeadedText(data);
    const tree = text.header('tree') ?? '';
    if (!(0,git_object/* isObjectId */.TS)(tree, hash))
        throw (0,milepost_error/* damaged */.qM)('a commit names no tree');
    return {
        tree,
        author: (0,identity/* parseIdentity */.a)(text.header('author') ?? ''),
        committer: (0,identity/* parseIdentity */.a)(text.header('committer') ?? ''),
        message: text.message
    };
}

;// CONCATENATED MODULE: ./build/formats/tag.js



const SIGNATURE_START = /^-----BEGIN (PGP SIGNATURE|PGP MESSAGE|SSH SIGNATURE|SIGNED MESSAGE)-----/gm;
/** Undefined for a damaged tag. */
function parseTag(data, hash) {
    const { lines, message } = parseHeadedText(data);
    const [target, targetType, name, tagger] = ['object ', 'type ', 'tag ', 'tagger '].map((key, index) => lines.at(index)?.startsWith(key) ? lines[index].slice(key.length) : undefined);
    if (!target ||
        !(0,git_object/* isObjectId */.TS)(target, hash) ||
        !targetType ||
        !(0,git_object/* isObjectType */.YQ)(targetType) ||
        name === undefined) {
        return undefined;
    }
    return {
        target: target.toLowerCase(),
        targetType,
        name,
        tagger: tagger === undefined ? undefined : (0,identity/* parseIdentity */.a)(tagger),
        message: message.slice(0, [...message.matchAll(SIGNATURE_START)].at(-1)?.index)
    };
}

// EXTERNAL MODULE: ./build/formats/tree.js
var tree = __nccwpck_require__(8587);
// EXTERNAL MODULE: ./build/history/missing.js
var missing = __nccwpck_require__(4727);
;// CONCATENATED MODULE: ./build/repository/objects/object-reader.js






/** Reads parsed objects. For one that is not held but may be fetched, it stops the search with Missing. */
class ObjectReader {
    store;
    mayFetch;
    /** Tags known by other means than their objects, such as one that the API has just made. */
    assumedTags = new Map();
    constructor(store, mayFetch) {
        this.store = store;
        this.mayFetch = mayFetch;
    }
    /** Asks for several objects in one go, where reading them would ask for one at a time. */
    require(ids, withTrees = false) {
        const absent = [...new Set(ids)].filter((id) => !this.holds(id) && this.mayFetch(id));
        if (absent.length > 0)
            throw new missing/* Missing */.J({ kind: 'objects', ids: absent, withTrees });
    }
    typeOf(id) {
        this.require([id]);
        return this.heldType(id);
    }
    commit(id) {
        return parseCommit(this.content(id, 'commit'), this.store.hash);
    }
    tree = (id) => (0,tree/* parseTree */.cZ)(this.content(id, 'tree'), this.store.hash);
    /**
     * The tag object at `id` and those it leads through, outermost first; none for another type of
     * object. Undefined when one of them is damaged, absent, or wrong about its target.
     */
    tagChain(id) {
        const chain = [];
        try {
            for (let type = this.heldType(id); type === 'tag';) {
                if (chain.length === limits/* LIMITS */.b1.tagDepth) {
                    throw (0,limits/* overLimit */.W1)('a chain of tags of tags', `${limits/* LIMITS */.b1.tagDepth}`, 'Delete that tag, and tag the commit itself.');
                }
                const tag = this.assumedTags.get(id) ?? parseTag(this.content(id, 'tag'), this.store.hash);
                if (!tag)
                    return undefined;
                chain.push(tag);
                id = tag.target;
                if (tag.targetType === 'tag')
                    this.require([id]);
                // A target that is yet to be fetched is taken at the tag's word.
                type = this.heldType(id) ?? (this.mayFetch(id) ? tag.targetType : undefined);
                if (type !== tag.targetType)
                    return undefined;
            }
            return chain;
        }
        catch (error) {
            if ((0,milepost_error/* hasCode */.up)(error, 'damaged'))
                return undefined;
            throw error;
        }
    }
    heldType(id) {
        return this.assumedTags.has(id) ? 'tag' : this.store.typeOf(id);
    }
    holds(id) {
        return this.assumedTags.has(id) || this.store.has(id);
    }
    content(id, type) {
        const object = this.store.read(id);
        if (!object)
            throw new missing/* Missing */.J({ kind: 'objects', ids: [id], withTrees: type === 'tree' });
        if (object.type !== type)
            throw (0,milepost_error/* damaged */.qM)(`${id} is a ${object.type} where a ${type} belongs`);
        return object.data;
    }
}


/***/ }),

/***/ 5686:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  L: () => (/* binding */ ObjectStore)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
// EXTERNAL MODULE: ./build/formats/byte-source.js
var byte_source = __nccwpck_require__(1099);
// EXTERNAL MODULE: ./build/formats/sorted-ids.js
var sorted_ids = __nccwpck_require__(241);
;// CONCATENATED MODULE: ./build/formats/commit-graph-file.js



const NO_PARENT = 0x70000000;
const FLAG = 0x80000000;
/**
 * One file of a commit-graph, with the files it builds on. A commit's position counts through
 * the whole chain, lowest file first.
 */
class CommitGraphFile {
    source;
    below;
    /** Of the commits in this file and those below. */
    count;
    first;
    ids;
    rowsPosition;
    rowBytes;
    edgesPosition;
    constructor(source, hash, below) {
        this.source = source;
        this.below = below;
        const chunks = readChunkTable(source, hash);
        const chunk = (name) => chunks.get(name) ?? sorted_ids/* ABSENT */.sj;
        this.ids = new sorted_ids/* SortedIds */.MW(source, hash, chunk('OIDF'), chunk('OIDL'));
        this.first = below?.count ?? 0;
        this.count = this.first + this.ids.count;
        this.rowBytes = hash.bytes + 16;
        (0,byte_source/* checkRange */.cd)(source, chunk('CDAT'), this.ids.count * this.rowBytes);
        // Each row begins with a tree's id, which walks do not need.
        this.rowsPosition = chunk('CDAT') + hash.bytes;
        this.edgesPosition = chunks.get('EDGE') ?? source.size;
    }
    positionOf(ids, start) {
        const index = this.ids.indexOf(ids, start);
        return index === sorted_ids/* ABSENT */.sj ? (this.below?.positionOf(ids, start) ?? sorted_ids/* ABSENT */.sj) : this.first + index;
    }
    id(position) {
        return this.below && position < this.first
            ? this.below.id(position)
            : this.ids.idAt(position - this.first);
    }
    date(position) {
        if (this.below && position < this.first)
            return this.below.date(position);
        const at = this.seekRow(position);
        const { window } = this.source;
        return (window.getUint8(at + 11) & 3) * 2 ** 32 + window.getUint32(at + 12);
    }
    /** One more than the highest among the parents; 0 where the writer did not compute it. */
    generation(position) {
        if (this.below && position < this.first)
            return this.below.generation(position);
        const at = this.seekRow(position);
        return this.source.window.getUint32(at + 8) >>> 2;
    }
    parents(position) {
        if (this.below && position < this.first)
            return this.below.parents(position);
        const at = this.seekRow(position);
        const first = this.source.window.getInt32(at);
        const second = this.source.window.getInt32(at + 4);
        if (first === NO_PARENT)
            return [];
        if (second === NO_PARENT)
            return [this.checked(first)];
        if (second >= 0)
            return [this.checked(first), this.checked(second)];
        const parents = [this.checked(first)];
        for (let edge = second & ~FLAG;; edge++) {
            const parent = (0,byte_source/* readUint32 */.Wg)(this.source, this.edgesPosition + 4 * edge);
            parents.push(this.checked(parent & ~FLAG));
            if (parent >= FLAG)
                return parents;
        }
    }
    seekRow(position) {
        return this.source.seek(this.rowsPosition + (position - this.first) * this.rowBytes, 16);
    }
    checked(parent) {
        if (parent < 0 || parent >= this.count)
            throw (0,milepost_error/* damaged */.qM)(`${this.source.name} names a parent that it lacks`);
        return parent;
    }
}
function readChunkTable(source, hash) {
    const header = source.read(0, 8);
    const hashVersion = hash.name === 'sha1' ? 1 : 2;
    if (header.length < 8 ||
        header.toString('latin1', 0, 4) !== 'CGPH' ||
        header[4] !== 1 ||
        header[5] !== hashVersion) {
        throw (0,milepost_error/* damaged */.qM)(`${source.name} is not a commit-graph of this repository`);
    }
    const chunks = new Map();
    for (let index = 0; index < header[6]; index++) {
        const at = 8 + 12 * index;
        chunks.set(source.read(at, 4).toString('latin1'), (0,byte_source/* readUint64 */.VF)(source, at + 4));
    }
    return chunks;
}

// EXTERNAL MODULE: ./build/formats/inflate-commit-header.js
var inflate_commit_header = __nccwpck_require__(6820);
// EXTERNAL MODULE: ./build/formats/object-cache.js
var object_cache = __nccwpck_require__(8039);
// EXTERNAL MODULE: ./build/formats/pack-index.js
var pack_index = __nccwpck_require__(3891);
// EXTERNAL MODULE: ./build/formats/pack.js + 1 modules
var pack = __nccwpck_require__(9365);
// EXTERNAL MODULE: ./build/repository/files.js
var files = __nccwpck_require__(5210);
// EXTERNAL MODULE: ./build/repository/locate.js
var locate = __nccwpck_require__(2311);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __nccwpck_require__(8522);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __nccwpck_require__(5487);
;// CONCATENATED MODULE: ./build/repository/objects/loose-objects.js





/** Enough compressed bytes to hold an object's header, behind the largest table of codes. */
const HEADER_PROBE_BYTES = 512;
/** The objects that one folder keeps as a file each. */
class LooseObjects {
    folder;
    constructor(folder) {
        this.folder = folder;
    }
    has(id) {
        return (0,files/* statIfPresent */.Nn)(this.pathOf(id)) !== undefined;
    }
    typeOf(id) {
        const compressed = (0,files/* readIfPresent */.Zu)(this.pathOf(id));
        return compressed && probe(id, compressed).type;
    }
    read(id) {
        const compressed = (0,files/* readIfPresent */.Zu)(this.pathOf(id));
        if (!compressed)
            return undefined;
        const { type, size, start, inflated } = probe(id, compressed);
        (0,git_object/* checkObjectSize */.pS)(type, size);
        const whole = inflated.length < start + size ? inflate(id, compressed, { maxOutputLength: start + size }) : inflated;
        if (whole.length !== start + size)
            throw corrupt(id);
        return { type, data: whole.subarray(start) };
    }
    startingWith(prefix) {
        const ids = (0,files/* listFolder */.bt)((0,external_node_path_.join)(this.folder, prefix.slice(0, 2))).map(({ name }) => prefix.slice(0, 2) + name);
        return ids.filter((id) => id.startsWith(prefix) && /^[0-9a-f]{40,}$/.test(id));
    }
    pathOf(id) {
        return `${this.folder}/${id.slice(0, 2)}/${id.slice(2)}`;
    }
}
function probe(id, compressed) {
    const options = { finishFlush: external_node_zlib_.constants.Z_SYNC_FLUSH, chunkSize: 1024 };
    const inflated = inflate(id, compressed.subarray(0, HEADER_PROBE_BYTES), options);
    const [header = '', type = '', size] = /^(\w+) (\d+)\0/.exec(inflated.toString('latin1', 0, 32)) ?? [];
    if (!(0,git_object/* isObjectType */.YQ)(type))
        throw corrupt(id);
    return { type, size: Number(size), start: header.length, inflated };
}
function inflate(id, compressed, options) {
    try {
        return (0,external_node_zlib_.inflateSync)(compressed, options);
    }
    catch {
        throw corrupt(id);
    }
}
function corrupt(id) {
    return (0,milepost_error/* damaged */.qM)(`loose object ${id} is corrupt`);
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
;// CONCATENATED MODULE: ./build/repository/objects/paged-file.js




const PAGE_BYTES = 32 * 1024;
/** Each page also holds the start of the next, so that a short read never spans two. */
const OVERLAP_BYTES = 2048;
const MOST_OPEN_FILES = 64;
/** Bounds the memory and the descriptors that any number of files of any size take. */
class PageCache {
    pages = [];
    descriptors = new Map();
    capacity;
    loads = 0;
    constructor(capacityBytes) {
        this.capacity = capacityBytes / PAGE_BYTES;
    }
    /** Reads a page into the memory of the one that was loaded longest ago. */
    load(path, owner, number) {
        const slot = this.loads++ % this.capacity;
        const evicted = this.pages.at(slot);
        if (evicted)
            evicted.owner[evicted.number] = undefined;
        const bytes = evicted?.bytes ?? Buffer.allocUnsafeSlow(PAGE_BYTES + OVERLAP_BYTES);
        const view = evicted?.view ?? new DataView(bytes.buffer);
        const length = this.read(path, bytes, number * PAGE_BYTES);
        return (owner[number] = this.pages[slot] = { bytes, view, length, owner, number });
    }
    read(path, into, position) {
        let descriptor = this.descriptors.get(path);
        if (descriptor === undefined) {
            if (this.descriptors.size === MOST_OPEN_FILES)
                this.close();
            descriptor = (0,files/* ifPresent */.xo)(() => (0,external_node_fs_.openSync)(path, 'r'));
            if (descriptor === undefined)
                throw (0,milepost_error/* damaged */.qM)(`${path} vanished while it was being read`);
            this.descriptors.set(path, descriptor);
        }
        return (0,external_node_fs_.readSync)(descriptor, into, 0, into.length, position);
    }
    close() {
        this.descriptors.forEach((descriptor) => (0,external_node_fs_.closeSync)(descriptor));
        this.descriptors.clear();
    }
}
class PagedFile {
    name;
    cache;
    size;
    window = new DataView(new ArrayBuffer(0));
    windowEnd = 0;
    pages;
    constructor(name, cache) {
        this.name = name;
        this.cache = cache;
        this.size = (0,files/* statIfPresent */.Nn)(name)?.size ?? 0;
        this.pages = new Array(Math.ceil(this.size / PAGE_BYTES) + 1).fill(undefined);
    }
    seek(position, length) {
        (0,byte_source/* checkRange */.cd)(this, position, length);
        const number = (position / PAGE_BYTES) | 0;
        const page = this.pages[number] ?? this.cache.load(this.name, this.pages, number);
        this.window = page.view;
        this.windowEnd = page.length;
        return (position - number * PAGE_BYTES) | 0;
    }
    read(position, length) {
        const offset = this.seek(position, 0);
        const copy = Buffer.allocUnsafe(Math.min(length, this.size - position));
        if (offset + copy.length > this.windowEnd)
            return copy.subarray(0, this.cache.read(this.name, copy, position));
        copy.set(new Uint8Array(this.window.buffer, offset, copy.length));
        return copy;
    }
}

;// CONCATENATED MODULE: ./build/repository/objects/object-store.js













const MIB = 1024 * 1024;
const DEEPEST_REPLACEMENT = 5;
/** Every object we hold: those of a repository and its alternates, and those downloaded into memory. */
class ObjectStore {
    hash;
    /** For an id, the one to read in its place. */
    replacements = new Map();
    /** For a commit's id, the parents to use in place of its own. */
    grafts = new Map();
    /** Packs that cannot be used, and why. */
    faults = [];
    /** In packs on disk. Git's automatic abbreviation grows with this. */
    packedCount;
    folders;
    loose;
    /** The one that last had an object comes first. */
    packs = [];
    cache = new object_cache/* ObjectCache */.U();
    // Indexes are read all over; a walk reads a pack nearly in order.
    indexPages = new PageCache(96 * MIB);
    packPages = new PageCache(4 * MIB);
    constructor(hash, folders) {
        this.hash = hash;
        this.folders = withAlternates(folders);
        this.loose = this.folders.map((folder) => new LooseObjects(folder));
        for (const folder of this.folders) {
            const names = new Set((0,files/* listFolder */.bt)((0,external_node_path_.join)(folder, 'pack')).map(({ name }) => name));
            for (const name of names) {
                const stem = name.replace(/\.idx$/, '');
                if (stem !== name && names.has(`${stem}.pack`))
                    this.addPackFile((0,external_node_path_.join)(folder, 'pack', stem));
            }
        }
        this.packedCount = this.packs.reduce((count, { index }) => count + index.ids.count, 0);
    }
    addDownloaded({ pack, index }) {
        const name = `download ${this.packs.length}`;
        this.addPack(new byte_source/* BufferSource */._r(name, pack), new byte_source/* BufferSource */._r(name, index));
    }
    read(id) {
        return this.lookUp(id, (pack, offset) => pack.objectAt(offset), (loose, actual) => loose.read(actual));
    }
    has(id) {
        return (this.lookUp(id, () => true, (loose, actual) => loose.has(actual)) ?? false);
    }
    typeOf(id) {
        return this.lookUp(id, (pack, offset) => pack.typeAt(offset), (loose, actual) => loose.typeOf(actual));
    }
    /** A shortcut to the start of a packed commit's text. When it gives DECLINED, use `read`. */
    commitHeader(ids, start, output) {
        const offset = this.findPacked(ids, start);
        return offset === sorted_ids/* ABSENT */.sj ? inflate_commit_header/* DECLINED */.$ : this.packs[0].pack.commitHeaderAt(offset, output);
    }
    startingWith(prefix) {
        const lists = [...this.packs.map(({ index }) => index.ids), ...this.loose].map((ids) => ids.startingWith(prefix));
        return [...new Set(lists.flat())].sort();
    }
    /** The repository's commit-graph, if it has a sound one that still tells the truth. */
    openCommitGraph() {
        if (this.replacements.size + this.grafts.size > 0)
            return undefined;
        const inAnyFolder = (name) => this.folders.map((folder) => (0,external_node_path_.join)(folder, 'info', name)).find(files/* statIfPresent */.Nn);
        const single = inAnyFolder('commit-graph');
        const chain = inAnyFolder('commit-graphs/commit-graph-chain');
        const layers = chain ? (0,files/* readLines */.Se)(chain).map((id) => inAnyFolder(`commit-graphs/graph-${id}.graph`)) : [];
        let top;
        try {
            for (const path of single ? [single] : layers) {
                if (!path)
                    break;
                top = new CommitGraphFile(new PagedFile(path, this.indexPages), this.hash, top);
            }
        }
        catch (error) {
            // It only saves time: the commits themselves say the same.
            if (!(0,milepost_error/* hasCode */.up)(error, 'damaged'))
                throw error;
        }
        return top;
    }
    close() {
        this.indexPages.close();
        this.packPages.close();
    }
    addPackFile(stem) {
        try {
            this.addPack(new PagedFile(`${stem}.pack`, this.packPages), new PagedFile(`${stem}.idx`, this.indexPages));
        }
        catch (error) {
            if (!(0,milepost_error/* hasCode */.up)(error, 'damaged'))
                throw error;
            this.faults.push(error.problem);
        }
    }
    addPack(packSource, indexSource) {
        const index = new pack_index/* PackIndex */.E(indexSource, this.hash);
        this.packs.push({
            index,
            pack: new pack/* Pack */.m(packSource, this.hash, (id) => index.offsetOf(id, 0), this.cache)
        });
    }
    lookUp(id, fromPack, fromLoose) {
        const actual = this.replacementOf(id);
        const offset = this.findPacked(Buffer.from(actual, 'hex'), 0);
        if (offset !== sorted_ids/* ABSENT */.sj)
            return fromPack(this.packs[0].pack, offset);
        for (const loose of this.loose) {
            const found = fromLoose(loose, actual);
            if (found)
                return found;
        }
        return undefined;
    }
    /** The object's offset in the pack that is then first in the list. */
    findPacked(ids, start) {
        const { packs } = this;
        for (let at = 0; at < packs.length; at++) {
            const offset = packs[at].index.offsetOf(ids, start);
            if (offset === sorted_ids/* ABSENT */.sj)
                continue;
            if (at > 0)
                packs.unshift(...packs.splice(at, 1));
            return offset;
        }
        return sorted_ids/* ABSENT */.sj;
    }
    replacementOf(id) {
        for (let actual = id, depth = 0; depth < DEEPEST_REPLACEMENT; depth++) {
            const next = this.replacements.get(actual);
            if (!next)
                return actual;
            actual = next;
        }
        throw (0,milepost_error/* damaged */.qM)(`replace depth too high for object ${id}`);
    }
}
function withAlternates(folders) {
    const found = new Set(folders.map(locate/* realPath */.Ye));
    for (const folder of found) {
        for (const line of (0,files/* readLines */.Se)((0,external_node_path_.join)(folder, 'info', 'alternates'))) {
            found.add((0,locate/* realPath */.Ye)((0,external_node_path_.resolve)(folder, line.replace(/^"(.*)"$/, '$1'))));
        }
    }
    return [...found];
}


/***/ }),

/***/ 6835:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ FileRefs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _formats_git_object_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5487);
/* harmony import */ var _formats_packed_refs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4086);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5210);
/* harmony import */ var _ref_store_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5269);





/** Refs as a file each, over the packed-refs file. */
class FileRefs {
    location;
    hash;
    packedRefs;
    constructor(location, hash) {
        this.location = location;
        this.hash = hash;
    }
    read(name) {
        const text = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readTextIfPresent */ .Ge)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.folderOf(name), name));
        return text === undefined ? this.packed().get(name) : this.parse(name, text);
    }
    under(prefix) {
        const refs = new Map();
        for (const [name, ref] of this.packed())
            if (name.startsWith(prefix))
                refs.set(name, ref);
        for (const root of new Set([this.location.commonDir, this.location.gitDir])) {
            const folders = [prefix];
            for (const folder of folders) {
                for (const entry of (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .listFolder */ .bt)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(root, folder))) {
                    const name = folder + entry.name;
                    if (entry.name.startsWith('.') || entry.name.endsWith('.lock'))
                        continue;
                    if (entry.isFolder)
                        folders.push(`${name}/`);
                    else if (this.folderOf(name) === root)
                        refs.set(name, this.read(name) ?? null);
                }
            }
        }
        return refs;
    }
    folderOf(name) {
        return (0,_ref_store_js__WEBPACK_IMPORTED_MODULE_4__/* .isPerWorktree */ .x)(name) ? this.location.gitDir : this.location.commonDir;
    }
    parse(name, text) {
        if (text.startsWith('ref:'))
            return { name, target: text.slice('ref:'.length).trim() };
        const [id] = text.split(/\s/, 1);
        return (0,_formats_git_object_js__WEBPACK_IMPORTED_MODULE_1__/* .isObjectId */ .TS)(id, this.hash) ? { name, id: id.toLowerCase() } : undefined;
    }
    packed() {
        if (!this.packedRefs) {
            const data = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(this.location.commonDir, 'packed-refs'));
            this.packedRefs = new Map();
            for (const ref of data ? (0,_formats_packed_refs_js__WEBPACK_IMPORTED_MODULE_2__/* .parsePackedRefs */ ._)(data, this.hash) : [])
                this.packedRefs.set(ref.name, ref);
        }
        return this.packedRefs;
    }
}


/***/ }),

/***/ 5269:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ RefStore),
/* harmony export */   x: () => (/* binding */ isPerWorktree)
/* harmony export */ });
/* harmony import */ var _formats_ref_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2994);
/* harmony import */ var _text_lossless_text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1780);


const DEEPEST_SYMBOLIC_REF = 5;
/** A repository's refs, with symbolic ones followed. */
class RefStore {
    backend;
    /** The refs that a listing left out because they lead to no object. */
    broken = new Set();
    lists = new Map();
    constructor(backend) {
        this.backend = backend;
    }
    get(name) {
        return this.follow(name, this.read(name));
    }
    /** In byte order, and as they were when first asked for. */
    list(prefix) {
        const known = this.lists.get(prefix);
        if (known)
            return known;
        const refs = [];
        for (const [name, stored] of this.backend.under(prefix)) {
            const ref = stored && (0,_formats_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidRefName */ .h8)(name) && this.follow(name, stored);
            if (ref)
                refs.push(ref);
            else
                this.broken.add(name);
        }
        this.lists.set(prefix, refs);
        return refs.sort((a, b) => (0,_text_lossless_text_js__WEBPACK_IMPORTED_MODULE_0__/* .compareBytes */ .Xo)(a.name, b.name));
    }
    symbolicTarget(name) {
        const stored = this.read(name);
        return stored && 'target' in stored ? stored.target : undefined;
    }
    read(name) {
        // This also keeps a name from reaching other files than refs.
        return (0,_formats_ref_js__WEBPACK_IMPORTED_MODULE_1__/* .isValidRefName */ .h8)(name) && /^(refs\/|[A-Z_-]+$)/.test(name) ? this.backend.read(name) : undefined;
    }
    follow(name, stored) {
        for (let depth = 0; stored && depth < DEEPEST_SYMBOLIC_REF; depth++) {
            if ('id' in stored)
                return depth === 0 ? stored : { ...stored, name };
            stored = this.read(stored.target);
        }
        return undefined;
    }
}
/** Whether each linked worktree has its own ref of this name. */
function isPerWorktree(name) {
    return !name.startsWith('refs/') || /^refs\/(bisect|worktree|rewritten)\//.test(name);
}


/***/ }),

/***/ 6768:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ readReftableStack),
/* harmony export */   u: () => (/* binding */ ReftableRefs)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9580);
/* harmony import */ var _formats_reftable_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2840);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5210);
/* harmony import */ var _file_refs_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6835);
/* harmony import */ var _ref_store_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5269);






/** Refs in stacks of reftables: a shared one, and one more in a linked worktree. */
class ReftableRefs {
    refs = new Map();
    files;
    constructor(location, hash) {
        const { gitDir, commonDir } = location;
        this.files = new _file_refs_js__WEBPACK_IMPORTED_MODULE_4__/* .FileRefs */ .D(location, hash);
        for (const root of new Set([commonDir, gitDir])) {
            for (const [name, ref] of readReftableStack(root, hash).flatMap((table) => [...table.refs])) {
                if (root !== ((0,_ref_store_js__WEBPACK_IMPORTED_MODULE_5__/* .isPerWorktree */ .x)(name) ? gitDir : commonDir))
                    continue;
                if (ref)
                    this.refs.set(name, ref);
                else
                    this.refs.delete(name);
            }
        }
    }
    read(name) {
        // These two stay files under every backend.
        return name === 'FETCH_HEAD' || name === 'MERGE_HEAD' ? this.files.read(name) : this.refs.get(name);
    }
    under(prefix) {
        return new Map([...this.refs].filter(([name]) => name.startsWith(prefix)));
    }
}
/** Oldest first. */
function readReftableStack(gitDir, hash) {
    return (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readLines */ .Se)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'reftable', 'tables.list')).map((name) => {
        const data = (0,_files_js__WEBPACK_IMPORTED_MODULE_3__/* .readIfPresent */ .Zu)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.join)(gitDir, 'reftable', name));
        if (!data)
            throw (0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .damaged */ .qM)(`the reftable ${name} is missing`);
        return (0,_formats_reftable_js__WEBPACK_IMPORTED_MODULE_2__/* .parseReftable */ .Rr)(data, hash, name);
    });
}


/***/ }),

/***/ 333:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ openRepository),
  y: () => (/* binding */ originOf)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __nccwpck_require__(5487);
// EXTERNAL MODULE: ./build/formats/ref.js
var ref = __nccwpck_require__(2994);
// EXTERNAL MODULE: ./build/repository/config.js
var repository_config = __nccwpck_require__(2871);
// EXTERNAL MODULE: ./build/repository/files.js
var files = __nccwpck_require__(5210);
// EXTERNAL MODULE: ./build/repository/load-config.js + 1 modules
var load_config = __nccwpck_require__(3560);
// EXTERNAL MODULE: ./build/repository/locate.js
var locate = __nccwpck_require__(2311);
// EXTERNAL MODULE: ./build/repository/objects/object-store.js + 3 modules
var object_store = __nccwpck_require__(5686);
// EXTERNAL MODULE: ./build/repository/refs/file-refs.js
var file_refs = __nccwpck_require__(6835);
// EXTERNAL MODULE: ./build/repository/refs/ref-store.js
var ref_store = __nccwpck_require__(5269);
// EXTERNAL MODULE: ./build/repository/refs/reftable-refs.js
var reftable_refs = __nccwpck_require__(6768);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __nccwpck_require__(4865);
;// CONCATENATED MODULE: ./build/repository/repository-format.js



const EXTENSION = 'extensions.';
/** Those beyond the three that are read below do not change how a repository is read. */
const KNOWN_EXTENSIONS = [
    'objectformat',
    'refstorage',
    'worktreeconfig',
    'compatobjectformat',
    'noop',
    'noop-v1',
    'partialclone',
    'preciousobjects',
    'relativeworktrees',
    'submodulepathconfig'
];
/** From the repository's own config file. What could change the meaning of its files is refused. */
function readRepositoryFormat(config) {
    const version = config.text('core.repositoryformatversion') ?? '0';
    if (version !== '0' && version !== '1')
        throw unsupported(`unknown repository format version ${(0,printable/* quote */.hD)(version)}`);
    const unknown = config.entries
        .filter(({ key }) => key.startsWith(EXTENSION))
        .map(({ key }) => key.slice(EXTENSION.length))
        .filter((name) => !KNOWN_EXTENSIONS.includes(name));
    // Version 0 predates extensions, so git ignores unknown ones there.
    if (version === '1' && unknown.length > 0)
        throw unsupported(`unknown repository extension found: ${(0,printable/* quoteSome */.Jv)(unknown)}`);
    const hashName = config.text('extensions.objectformat') ?? 'sha1';
    const hash = (0,git_object/* hashKindNamed */.q8)(hashName);
    if (!hash)
        throw unsupported(`unknown value ${(0,printable/* quote */.hD)(hashName)} of extensions.objectFormat`);
    const storage = config.text('extensions.refstorage') ?? 'files';
    if (storage !== 'files' && storage !== 'reftable')
        throw unsupported(`unknown value ${(0,printable/* quote */.hD)(storage)} of extensions.refStorage`);
    return {
        hash,
        usesReftable: storage === 'reftable',
        hasWorktreeConfig: config.flag('extensions.worktreeconfig') ?? false
    };
}
function unsupported(problem) {
    return new milepost_error/* MilepostError */.Ku('unsupported', problem, 'Update milepost, or use a clone without it.');
}

;// CONCATENATED MODULE: ./build/repository/repository.js












const REPLACEMENTS = 'refs/replace/';
/** `start` is the folder that relative paths in the environment are taken from. */
function openRepository(location, start, env) {
    const { gitDir, commonDir } = location;
    const ownEntries = (0,load_config/* readConfigFile */.RG)((0,external_node_path_.join)(commonDir, 'config'));
    const { hash, usesReftable, hasWorktreeConfig } = readRepositoryFormat(new repository_config/* Config */.T(ownEntries));
    const refs = new ref_store/* RefStore */.P(usesReftable ? new reftable_refs/* ReftableRefs */.u(location, hash) : new file_refs/* FileRefs */.D(location, hash));
    const branch = () => refs.symbolicTarget('HEAD')?.slice(ref/* BRANCHES */.l4.length);
    const config = (0,load_config/* loadConfig */.Z9)(location, hasWorktreeConfig, { env, gitDir, branch });
    // A linked worktree does not inherit the main one's core.bare and core.worktree.
    const layout = new repository_config/* Config */.T([
        ...(gitDir === commonDir ? ownEntries : []),
        ...(hasWorktreeConfig ? (0,load_config/* readConfigFile */.RG)((0,external_node_path_.join)(gitDir, 'config.worktree')) : [])
    ]);
    const workTree = env.GIT_WORK_TREE
        ? (0,locate/* realPath */.Ye)((0,external_node_path_.resolve)(start, env.GIT_WORK_TREE))
        : configuredWorkTree(layout, location);
    const objectFolders = [
        env.GIT_OBJECT_DIRECTORY || (0,external_node_path_.join)(commonDir, 'objects'),
        ...(env.GIT_ALTERNATE_OBJECT_DIRECTORIES ?? '').split(external_node_path_.delimiter).filter(Boolean)
    ].map((folder) => (0,external_node_path_.resolve)(start, folder));
    const objects = new object_store/* ObjectStore */.L(hash, objectFolders);
    if (env.GIT_NO_REPLACE_OBJECTS === undefined && config.flag('core.usereplacerefs') !== false) {
        const base = env.GIT_REPLACE_REF_BASE ?? REPLACEMENTS;
        for (const { name, id } of refs.list(base))
            objects.replacements.set(name.slice(base.length), id);
    }
    for (const line of (0,files/* readLines */.Se)((0,external_node_path_.join)(commonDir, 'info', 'grafts'))) {
        const ids = line.trim().toLowerCase().split(/\s+/);
        if (ids.every((id) => (0,git_object/* isObjectId */.TS)(id, hash)))
            objects.grafts.set(ids[0], ids.slice(1));
    }
    const shallow = (0,files/* readLines */.Se)((0,external_node_path_.join)(commonDir, 'shallow')).filter((id) => (0,git_object/* isObjectId */.TS)(id, hash));
    return { ...location, env, hash, usesReftable, config, workTree, refs, objects, shallow };
}
function configuredWorkTree(layout, { gitDir, defaultWorkTree }) {
    if (layout.flag('core.bare'))
        return undefined;
    const configured = layout.text('core.worktree');
    return configured ? (0,locate/* realPath */.Ye)((0,external_node_path_.resolve)(gitDir, configured)) : defaultWorkTree;
}
/** The remote named origin, or else the only one. */
function originOf({ config }) {
    const remotes = config.subsections('remote', 'url');
    const isSingle = new Set(remotes.map(([name]) => name)).size === 1;
    const found = remotes.find(([name]) => name === 'origin' || isSingle);
    if (!found)
        return undefined;
    const [name, url] = found;
    const rewrites = config.subsections('url', 'insteadof').filter(([, start]) => url.startsWith(start));
    const [base, replaced] = rewrites.sort((a, b) => b[1].length - a[1].length).at(0) ?? ['', ''];
    return { name, url: base + url.slice(replaced.length) };
}


/***/ }),

/***/ 6640:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  SO: () => (/* binding */ compileGlob),
  yk: () => (/* binding */ escapeGlob),
  Qz: () => (/* binding */ literalPrefix)
});

// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __nccwpck_require__(3348);
;// CONCATENATED MODULE: ./build/text/glob-set.js
const CLASSES = new Map([
    ['alnum', /[0-9A-Za-z]/],
    ['alpha', /[A-Za-z]/],
    ['blank', /[ \t]/],
    ['cntrl', /[^ -~\x80-\xff]/],
    ['digit', /[0-9]/],
    ['graph', /[!-~]/],
    ['lower', /[a-z]/],
    ['print', /[ -~]/],
    ['punct', /[!-/:-@[-`{-~]/],
    ['space', /[ \t\n\r]/],
    ['upper', /[A-Z]/],
    ['xdigit', /[0-9A-Fa-f]/]
]);
/**
 * Reads the bracket expression that opens at `start`, in a pattern of one character a byte.
 * A malformed one gives undefined: git lets its whole pattern match nothing.
 */
function readGlobSet(pattern, start, ignoreCase) {
    const members = new Uint8Array(256);
    const addWhere = (test) => {
        for (let byte = 0; byte < 256; byte++) {
            if (!test(String.fromCharCode(byte)))
                continue;
            members[byte] = 1;
            if (ignoreCase && byte >= 0x41 && byte <= 0x5a)
                members[byte + 0x20] = 1;
        }
    };
    const isNegated = pattern[start + 1] === '!' || pattern[start + 1] === '^';
    const first = start + (isNegated ? 2 : 1);
    let at = first;
    const takeLiteral = () => {
        if (pattern[at] === '\\')
            at++;
        return pattern.charAt(at++);
    };
    let rangeStart = '';
    while (at === first || pattern[at] !== ']') {
        if (at >= pattern.length)
            return undefined;
        const named = pattern[at] === '[' ? /^\[:([^\]]*):\]/.exec(pattern.slice(at)) : null;
        if (named) {
            const characters = CLASSES.get(named[1]);
            if (!characters)
                return undefined;
            addWhere((char) => characters.test(char));
            at += named[0].length;
            rangeStart = '';
        }
        else if (rangeStart && pattern[at] === '-' && pattern[at + 1] !== ']') {
            at++;
            const [low, high] = [rangeStart, takeLiteral()];
            addWhere((char) => char >= low && char <= high);
            rangeStart = '';
        }
        else {
            rangeStart = takeLiteral();
            members[rangeStart.charCodeAt(0)] = 1;
        }
    }
    return { members: isNegated ? members.map((member) => 1 - member) : members, end: at + 1 };
}

// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __nccwpck_require__(1780);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __nccwpck_require__(4865);
;// CONCATENATED MODULE: ./build/text/glob.js




const SLASH = 0x2f;
const NO_BYTE = new Uint8Array(256);
const ANY_BYTE = new Uint8Array(256).fill(1);
const ANY_BUT_SLASH = ANY_BYTE.with(SLASH, 0);
/** Compiles one of git's wildcard patterns. Matching takes at most pattern times text steps. */
function compileGlob(pattern, options = {}) {
    const bytes = (0,lossless_text/* encodeText */.wx)(pattern);
    if (bytes.length > limits/* LIMITS */.b1.patternBytes) {
        throw (0,limits/* overLimit */.W1)(`the pattern ${(0,printable/* quote */.hD)(pattern)}`, `${limits/* LIMITS */.b1.patternBytes} bytes`, 'Use several shorter ones.');
    }
    const prefix = options.ignoreCase ? '' : literalPrefix(pattern);
    if (!options.ignoreCase && prefix === pattern)
        return (text) => text === pattern;
    if (!options.byFolder && pattern === `${prefix}*`)
        return (text) => text.startsWith(prefix);
    const steps = readSteps(bytes.toString('latin1'), options);
    if (!steps)
        return () => false;
    return (text) => text.startsWith(prefix) && accepts(steps, (0,lossless_text/* encodeText */.wx)(options.ignoreCase ? (0,lossless_text/* lowerAscii */.dq)(text) : text));
}
/** What every match begins with. */
function literalPrefix(pattern) {
    return pattern.split(/[*?[\\]/, 1)[0];
}
function escapeGlob(text) {
    return text.replace(/[*?[\\]/g, '\\$&');
}
function readSteps(pattern, { byFolder = false, ignoreCase = false }) {
    const wildcard = byFolder ? ANY_BUT_SLASH : ANY_BYTE;
    const steps = [];
    for (let at = 0; at < pattern.length;) {
        const start = at++;
        const char = pattern[start];
        if (char === '*') {
            while (pattern[at] === '*')
                at++;
            const isWholeName = (start === 0 || pattern[start - 1] === '/') && /^(\\?\/|$)/.test(pattern.slice(at));
            const crosses = byFolder && at - start > 1 && isWholeName;
            if (crosses && pattern[at] === '/')
                steps.push({ accepts: NO_BYTE, repeats: true, opensFolders: true });
            steps.push({ accepts: crosses ? ANY_BYTE : wildcard, repeats: true });
        }
        else if (char === '?') {
            steps.push({ accepts: wildcard, repeats: false });
        }
        else if (char === '[') {
            const set = readGlobSet(pattern, start, ignoreCase);
            if (!set)
                return undefined;
            steps.push({ accepts: byFolder ? set.members.with(SLASH, 0) : set.members, repeats: false });
            at = set.end;
        }
        else {
            if (char === '\\' && at === pattern.length)
                return undefined;
            const literal = char === '\\' ? pattern[at++] : ignoreCase ? (0,lossless_text/* lowerAscii */.dq)(char) : char;
            steps.push({ accepts: NO_BYTE.with(literal.charCodeAt(0), 1), repeats: false });
        }
    }
    return steps;
}
function accepts(steps, text) {
    let active = new Uint8Array(steps.length + 1);
    let next = new Uint8Array(steps.length + 1);
    active[0] = 1;
    for (let at = 0;; at++) {
        let isAlive = false;
        for (let state = 0; state < steps.length; state++) {
            if (!active[state])
                continue;
            const step = steps[state];
            if (step.repeats)
                active[state + 1] = 1;
            if (step.opensFolders)
                active[state + 3] = 1;
            if (at < text.length && step.accepts[text[at]]) {
                next[step.repeats ? state : state + 1] = 1;
                isAlive = true;
            }
        }
        if (at === text.length)
            return active[steps.length] === 1;
        if (!isAlive)
            return false;
        [active, next] = [next, active.fill(0)];
    }
}


/***/ }),

/***/ 1780:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Xo: () => (/* binding */ compareBytes),
/* harmony export */   dq: () => (/* binding */ lowerAscii),
/* harmony export */   g7: () => (/* binding */ decodeText),
/* harmony export */   wx: () => (/* binding */ encodeText)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
// Git's names are bytes. One that is not UTF-8 keeps each stray byte as a lone surrogate,
// so that it is matched, sorted and printed as it was stored.

const STRAY_BYTE_BASE = 0xdc00;
function decodeText(bytes, start = 0, end = bytes.length) {
    const plain = bytes.toString('utf8', start, end);
    if (!plain.includes('\ufffd'))
        return plain;
    let text = '';
    for (let at = start; at < end;) {
        const lead = bytes[at];
        const length = lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
        const isWhole = lead < 0x80 || (at + length <= end && (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(bytes.subarray(at, at + length)));
        text += isWhole ? bytes.toString('utf8', at, at + length) : String.fromCharCode(STRAY_BYTE_BASE + lead);
        at += isWhole ? length : 1;
    }
    return text;
}
function encodeText(text) {
    if (text.isWellFormed())
        return Buffer.from(text);
    const parts = text.split(/([\udc80-\udcff])/u);
    return Buffer.concat(parts.map((part, index) => index % 2 ? Buffer.of(part.charCodeAt(0) - STRAY_BYTE_BASE) : Buffer.from(part)));
}
/** Orders texts by their bytes, as git orders names. */
function compareBytes(left, right) {
    const shared = Math.min(left.length, right.length);
    for (let at = 0; at < shared; at++) {
        const a = left.charCodeAt(at);
        const b = right.charCodeAt(at);
        if (a !== b)
            return a < 0xd800 && b < 0xd800 ? a - b : Buffer.compare(encodeText(left), encodeText(right));
    }
    return left.length - right.length;
}
/** Git folds the case of ASCII letters only. */
function lowerAscii(text) {
    return text.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
}


/***/ }),

/***/ 4865:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jv: () => (/* binding */ quoteSome),
/* harmony export */   g$: () => (/* binding */ printable),
/* harmony export */   hD: () => (/* binding */ quote),
/* harmony export */   hS: () => (/* binding */ counted)
/* harmony export */ });
/* unused harmony export byteSize */
/** Spells out control characters, so that a text stays on its line and cannot steer a terminal. */
function printable(text) {
    return text
        .toWellFormed()
        .replace(/[\p{Cc}\u2028\u2029]/gu, (char) => `\\x${char.charCodeAt(0).toString(16).padStart(2, '0')}`);
}
/** A value as a message cites it. */
function quote(text) {
    return `'${printable(text.length > 200 ? `${text.slice(0, 200)}…` : text)}'`;
}
/** The first few values, quoted, and how many more there are. */
function quoteSome(texts, most = 10) {
    const listed = texts.slice(0, most).map(quote).join(', ');
    return texts.length > most ? `${listed} and ${texts.length - most} more` : listed;
}
function counted(count, noun) {
    return `${count} ${noun}${count === 1 ? '' : 's'}`;
}
function byteSize(bytes) {
    return bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		// no module.id needed
/******/ 		// no module.loaded needed
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
var __webpack_exports__ = {};

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Ku: () => (/* reexport */ milepost_error/* MilepostError */.Ku),
  q0: () => (/* binding */ describe),
  Tc: () => (/* binding */ tag),
  rE: () => (/* binding */ version)
});

// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __nccwpck_require__(9580);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __nccwpck_require__(4865);
;// CONCATENATED MODULE: ./build/options/option-kinds.js


const isText = (value) => typeof value === 'string';
const readFlag = (text) => /^(true|false)$/i.test(text) ? text.toLowerCase() === 'true' : text;
function choice(...choices) {
    return {
        allowed: choices.join(', '),
        read: (text) => text.toLowerCase(),
        accepts: (value) => choices.includes(value)
    };
}
const TEXT = { allowed: 'text', read: (text) => text, accepts: isText };
const FLAG = {
    allowed: 'true, false',
    read: readFlag,
    accepts: (value) => typeof value === 'boolean'
};
const LIST = {
    allowed: 'text, or a list of texts',
    read: (text) => text
        .split(/[\r\n]/)
        .map((line) => line.trim())
        .filter(Boolean),
    accepts: (value) => isText(value) || (Array.isArray(value) && value.every(isText))
};
const MARK = {
    allowed: 'true, false, or the mark to append, such as -modified',
    read: (text) => (/^(yes|no|on|off|0|1)$/i.test(text) ? null : readFlag(text)),
    accepts: (value) => typeof value === 'boolean' || (isText(value) && !/[\r\n]/.test(value))
};
const COUNT = {
    allowed: 'a whole number from 0 up',
    read: (text) => (/^\d+$/.test(text) ? Number(text) : text.toLowerCase()),
    accepts: (value) => Number.isInteger(value) && value >= 0
};
const DIGITS = {
    ...COUNT,
    allowed: `auto, or ${COUNT.allowed}`,
    accepts: (value) => value === 'auto' || COUNT.accepts(value)
};
const NAME = {
    ...TEXT,
    allowed: 'one line of text',
    accepts: (value) => isText(value) && !/[\r\n]/.test(value)
};
const LABEL = {
    ...TEXT,
    allowed: 'a label of letters, digits and hyphens that begins with a letter, such as rc; not true or false',
    accepts: (value) => isText(value) && /^(?!(true|false)$)[a-z][a-z\d-]{0,63}(\.[a-z][a-z\d-]{0,31}){0,3}$|^$/i.test(value)
};
const programOnly = (type) => ({
    ...TEXT,
    allowed: `any ${type}`,
    accepts: (value) => typeof value === type
});
const SOURCE_KINDS = {
    path: TEXT,
    gitDir: TEXT,
    workTree: TEXT,
    repo: TEXT,
    token: TEXT,
    fetch: choice('auto', 'always', 'never'),
    env: programOnly('object'),
    onNotice: programOnly('function'),
    onProgress: programOnly('function')
};
const DESCRIBE_KINDS = {
    ...SOURCE_KINDS,
    commitIsh: TEXT,
    match: LIST,
    exclude: LIST,
    tags: FLAG,
    always: FLAG,
    all: FLAG,
    contains: FLAG,
    long: FLAG,
    exactMatch: FLAG,
    firstParent: FLAG,
    candidates: COUNT,
    abbrev: DIGITS,
    dirty: MARK,
    broken: MARK,
    default: NAME
};
const VERSION_KINDS = {
    ...DESCRIBE_KINDS,
    checkoutRefs: FLAG,
    prefix: NAME,
    paths: LIST,
    bump: choice('patch', 'minor', 'major', 'auto'),
    prerelease: LABEL,
    format: TEXT,
    images: LIST,
    createTag: FLAG,
    tagMessage: TEXT,
    verifyTag: FLAG
};
const TAG_KINDS = {
    ...SOURCE_KINDS,
    patterns: LIST,
    pointsAt: LIST,
    contains: LIST,
    noContains: LIST,
    merged: LIST,
    noMerged: LIST,
    sort: LIST,
    ignoreCase: FLAG,
    messages: FLAG
};
function badValue(name, value, allowed) {
    return new milepost_error/* MilepostError */.Ku('bad-input', `${name}: ${(0,printable/* quote */.hD)(value)} is not a valid value`, `Allowed: ${allowed}.`);
}
/** Types do not hold a JavaScript caller, and a misspelled option would silently give another version. */
function checkOptions(options, kinds) {
    for (const [key, value] of Object.entries(Object(options))) {
        if (!Object.hasOwn(kinds, key)) {
            throw new milepost_error/* MilepostError */.Ku('bad-input', `${(0,printable/* quote */.hD)(key)} is not an option`, `Allowed: ${Object.keys(kinds).join(', ')}.`);
        }
        if (value !== undefined && !kinds[key].accepts(value)) {
            throw badValue(key, key === 'token' ? '***' : String(value), kinds[key].allowed);
        }
    }
}

;// CONCATENATED MODULE: ./build/history/commit-graph.js
const DAY = 86_400;
function parentsToFollow(graph, commit, firstParent) {
    const parents = graph.parents(commit);
    return firstParent && parents.length > 1 ? parents.slice(0, 1) : parents;
}

;// CONCATENATED MODULE: ./build/history/commit-marks.js
/** Up to 31 flags for each commit, private to one walk. */
class CommitMarks {
    marks = new Int32Array(1024);
    of(commit) {
        return commit < this.marks.length ? this.marks[commit] : 0;
    }
    add(commit, flags) {
        if (commit >= this.marks.length) {
            const grown = new Int32Array(commit * 2);
            grown.set(this.marks);
            this.marks = grown;
        }
        this.marks[commit] |= flags;
    }
    remove(commit, flags) {
        if (commit < this.marks.length)
            this.marks[commit] &= ~flags;
    }
}

;// CONCATENATED MODULE: ./build/history/date-queue.js
/** Hands out the newest commit first, and of equal dates the one queued first. */
class DateQueue {
    heap = [];
    arrivals = 0;
    get size() {
        return this.heap.length;
    }
    push(commit, date) {
        const { heap } = this;
        const queued = { commit, date, arrival: this.arrivals++ };
        let at = heap.length;
        // Being the last to arrive, it passes only older commits.
        for (; at > 0 && heap[(at - 1) >> 1].date < date; at = (at - 1) >> 1)
            heap[at] = heap[(at - 1) >> 1];
        heap[at] = queued;
    }
    /** The queue must not be empty. */
    take() {
        const { heap } = this;
        const { commit } = heap[0];
        const last = heap.pop();
        if (heap.length === 0)
            return commit;
        let at = 0;
        for (let child = 1; child < heap.length; child = 2 * at + 1) {
            if (child + 1 < heap.length && precedes(heap[child + 1], heap[child]))
                child++;
            if (!precedes(heap[child], last))
                break;
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return commit;
    }
    /** In no particular order. */
    commits() {
        return this.heap.map((queued) => queued.commit);
    }
}
function precedes(a, b) {
    return a.date > b.date || (a.date === b.date && a.arrival < b.arrival);
}

// EXTERNAL MODULE: ./build/history/missing.js
var history_missing = __nccwpck_require__(4727);
;// CONCATENATED MODULE: ./build/history/ancestors.js




/** The tips and all their ancestors, newest first, in the order of `git rev-list`. */
function ancestors(graph, tips, firstParent = false) {
    const seen = new CommitMarks();
    const queue = new DateQueue();
    const enqueue = (commit) => {
        seen.add(commit, 1);
        queue.push(commit, graph.date(commit));
    };
    for (const tip of tips)
        if (!seen.of(tip))
            enqueue(tip);
    const found = [];
    while (queue.size > 0) {
        const commit = queue.take();
        found.push(commit);
        for (const parent of parentsToFollow(graph, commit, firstParent)) {
            if (seen.of(parent))
                continue;
            if (!graph.has(parent)) {
                const frontier = [commit, ...queue.commits()];
                throw new history_missing/* Missing */.J({ kind: 'history', missing: parent, frontier, horizon: -Infinity, firstParent });
            }
            enqueue(parent);
        }
    }
    return found;
}
/** Of `commits`, which must include all their own ancestors, those that are or descend from a target. */
function descendants(graph, commits, targets) {
    const children = new Map();
    for (const commit of commits) {
        for (const parent of graph.parents(commit))
            if (!children.get(parent)?.push(commit))
                children.set(parent, [commit]);
    }
    const found = new Set(targets);
    for (const commit of found)
        for (const child of children.get(commit) ?? [])
            found.add(child);
    return found;
}

;// CONCATENATED MODULE: ./build/repository/abbreviation.js


const USUAL_DIGITS = 7;
const FEWEST_DIGITS = 4;
/** The id's first `digits` digits, and more if another object we hold begins the same. 0 gives all. */
function abbreviate(objects, id, digits) {
    if (digits === 0)
        return id;
    let length = Math.max(digits, FEWEST_DIGITS);
    for (const other of objects.startingWith(id.slice(0, length))) {
        while (other !== id && other.startsWith(id.slice(0, length)))
            length++;
    }
    return id.slice(0, length);
}
/** Git's default: core.abbrev, or else enough digits to make a collision among the packed objects unlikely. */
function automaticDigits(objects, config) {
    const setting = config?.text('core.abbrev')?.toLowerCase() ?? 'auto';
    if (setting === 'auto')
        return Math.max(USUAL_DIGITS, Math.ceil((32 - Math.clz32(objects.packedCount)) / 2));
    if (/^(false|no|off|)$/.test(setting))
        return objects.hash.digits;
    if (/^\d+$/.test(setting) && Number(setting) >= FEWEST_DIGITS)
        return Number(setting);
    const remedy = `Set core.abbrev to auto, no, or a number from ${FEWEST_DIGITS} up.`;
    throw new milepost_error/* MilepostError */.Ku('bad-input', `abbrev length out of range: ${(0,printable/* quote */.hD)(setting)}`, remedy);
}

;// CONCATENATED MODULE: ./build/report/describing/describer.js



function digitsFor({ source, options: { abbrev = 'auto' } }) {
    return abbrev === 'auto' ? automaticDigits(source.objects, source.repository?.config) : abbrev;
}
/** When no name was found: `default`, or with `always` the hash. Otherwise the search fails with `failure`. */
async function nameless(describer, commit, failure, digits) {
    const { source, options } = describer;
    // Only a history that is whole shows that no tag is hidden beyond its end.
    if (source.mayLackTags)
        await source.complete(() => ancestors(source.graph, [commit], options.firstParent));
    if (options.default)
        return { commit, text: options.default, found: { tag: options.default, distance: 0 } };
    if (!options.always || digits === undefined)
        throw failure;
    return { commit, text: abbreviate(source.objects, source.graph.id(commit), digits) };
}
function toDescription(describer, { commit, text, found }, isDirty) {
    const { graph, objects } = describer.source;
    const sha = graph.id(commit);
    return {
        describe: text,
        tag: found?.tag ?? '',
        distance: found?.distance ?? null,
        sha,
        shortSha: abbreviate(objects, sha, digitsFor(describer) || USUAL_DIGITS),
        exact: found?.ref !== undefined && found.distance === 0,
        dirty: isDirty
    };
}

// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __nccwpck_require__(5487);
// EXTERNAL MODULE: ./build/formats/ref.js
var formats_ref = __nccwpck_require__(2994);
;// CONCATENATED MODULE: ./build/formats/revision.js



const UNSUPPORTED = [
    [/^:\/|^[^:]*\^\{\//, 'a search by message (:/text, ^{/text})'],
    [/^:/, 'a path in the index (:path)'],
    [/^[^:]*@\{/, 'the reflog and upstream syntax (@{...})'],
    [/^\^|^[^:]*(\.\.|\^[@!-])/, 'a range of commits (A..B, ^A, A^@, A^!, A^-)']
];
/** Undefined when the text is no revision at all. Valid syntax that we lack is refused by name. */
function parseRevision(text) {
    const syntax = UNSUPPORTED.find(([pattern]) => pattern.test(text))?.[1];
    if (syntax) {
        const problem = `${(0,printable/* quote */.hD)(text)} uses ${syntax}, which is not supported`;
        throw new milepost_error/* MilepostError */.Ku('unsupported', problem, 'Give one commit by its id or by a ref.');
    }
    const [, base, suffix, path] = /^([^~^:]*)([^:]*)(?::(.*))?$/s.exec(text);
    const steps = [];
    let length = 0;
    for (const [whole, type, sign, digits] of suffix.matchAll(/\^\{(\w*)\}|([~^])(\d*)/gy)) {
        length += whole.length;
        if (sign)
            steps.push({ kind: sign === '~' ? 'ancestor' : 'parent', count: digits ? Number(digits) : 1 });
        else if (type === '')
            steps.push({ kind: 'peel', type: 'untagged' });
        else if (type === 'object' || (0,git_object/* isObjectType */.YQ)(type))
            steps.push({ kind: 'peel', type });
        else
            return undefined;
    }
    return base && length === suffix.length ? { base: base === '@' ? 'HEAD' : base, steps, path } : undefined;
}
/** The start of an id that a base may stand for, as `abc1234` and `v1-2-gabc1234` do. */
function shortIdIn(base) {
    return /^(?:.+-\d+-g)?([0-9a-f]{4,64})$/i.exec(base)?.[1].toLowerCase();
}

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./build/formats/tree.js
var formats_tree = __nccwpck_require__(8587);
;// CONCATENATED MODULE: ./build/repository/resolve-revision.js







/** Undefined when the revision names nothing. */
function resolveRevision(revision, context) {
    const id = resolveBase(revision, context);
    let object = id === undefined ? undefined : { id, type: context.reader.typeOf(id) };
    for (const step of revision.steps)
        object &&= takeStep(object, step, context);
    if (object && revision.path !== undefined)
        return findPath(peel(object, 'tree', context), revision.path, context);
    return object;
}
/** The refs that a base could mean, the one it does mean first. */
function refsNamed(base, context) {
    return (0,formats_ref/* expandRefName */.$N)(base).flatMap((name) => context.ref(name) ?? []);
}
/** Follows tags, and a commit to its tree, until the object is of the wanted type. */
function peel(object, wanted, context) {
    if (object.type === 'tag' && wanted !== 'tag') {
        const target = context.reader.tagChain(object.id)?.at(-1)?.target;
        return target === undefined
            ? undefined
            : peel({ id: target, type: context.reader.typeOf(target) }, wanted, context);
    }
    if (object.type === 'commit' && wanted === 'tree')
        return { id: context.reader.commit(object.id).tree, type: 'tree' };
    return object.type && (object.type === wanted || wanted === 'untagged') ? object : undefined;
}
function resolveBase({ base, steps, path }, context) {
    if ((0,git_object/* isObjectId */.TS)(base, context.objects.hash))
        return base.toLowerCase();
    const ref = refsNamed(base, context).at(0);
    const prefix = shortIdIn(base);
    if (ref || !prefix || prefix.length > context.objects.hash.digits || !(0,formats_ref/* isValidRefName */.h8)(base))
        return ref?.id;
    if ((0,git_object/* isObjectId */.TS)(prefix, context.objects.hash))
        return prefix;
    const matches = context.objects.startingWith(prefix);
    if (matches.length < 2)
        return matches.at(0);
    // What is done with the object next may tell which one is meant.
    const next = steps.at(0);
    const wanted = next ? (next.kind === 'peel' ? next.type : 'commit') : path === undefined ? 'object' : 'tree';
    const fitting = matches.filter((id) => {
        const type = context.reader.typeOf(id);
        if (prefix.length < base.length)
            return type === 'commit';
        return (wanted !== 'commit' && wanted !== 'tree') || peel({ id, type }, wanted, context);
    });
    if (fitting.length === 1)
        return fitting[0];
    const candidates = matches.slice(0, 10).map((id) => `${id.slice(0, 12)} (${context.reader.typeOf(id)})`);
    const remedy = `Give more digits. The candidates are ${candidates.join(', ')}.`;
    throw new milepost_error/* MilepostError */.Ku('unknown-revision', `short object ID ${prefix} is ambiguous`, remedy);
}
function takeStep(object, step, context) {
    if (step.kind === 'peel')
        return step.type === 'object' ? object.type && object : peel(object, step.type, context);
    const { graph } = context;
    const start = peel(object, 'commit', context);
    if (!start || step.count === 0 || !graph.has(graph.commit(start.id)))
        return start;
    let commit = graph.commit(start.id);
    // Replace refs can make history circular.
    const passed = new Set();
    for (let left = step.kind === 'ancestor' ? step.count : 1; left > 0; left--) {
        const parent = graph.parents(commit).at(step.kind === 'ancestor' ? 0 : step.count - 1);
        if (parent === undefined || passed.has(parent))
            return undefined;
        if (!graph.has(parent)) {
            const firstParent = step.kind === 'ancestor';
            throw (0,history_missing/* missingParent */.L)(graph, {
                missing: parent,
                frontier: [commit],
                firstParent
            });
        }
        passed.add((commit = parent));
    }
    return { id: graph.id(commit), type: 'commit' };
}
function findPath(root, path, context) {
    const fromRoot = /^\.\.?\//.test(path) ? external_node_path_.posix.join(context.folder, path).replace(/^\.\/?$/, '') : path;
    const names = fromRoot.split('/');
    const mustBeFolder = names.at(-1) === '';
    let object = root;
    for (const name of mustBeFolder ? names.slice(0, -1) : names) {
        if (object?.type !== 'tree')
            return undefined;
        const entry = context.reader.tree(object.id).find((entry) => entry.name === name);
        // A submodule's commit is another repository's, so it is not asked for.
        if (entry?.mode === formats_tree/* MODES */.FN.submodule)
            object = { id: entry.id, type: context.objects.typeOf(entry.id) };
        else
            object = entry && { id: entry.id, type: entry.mode === formats_tree/* MODES */.FN.folder ? 'tree' : 'blob' };
    }
    return mustBeFolder && object?.type !== 'tree' ? undefined : object;
}

;// CONCATENATED MODULE: ./build/report/source/find-object.js







/** The object that a revision names, in the checkout or else on the remote. */
async function findObject(source, text, warn) {
    const revision = parseRevision(text);
    if (!revision)
        return undefined;
    const { base } = revision;
    const { upstream, objects } = source;
    const context = contextOf(source);
    const prefix = shortIdIn(base);
    const isKnown = () => (0,git_object/* isObjectId */.TS)(base, objects.hash) ||
        refsNamed(base, context).length > 0 ||
        (prefix !== undefined && objects.startingWith(prefix.slice(0, objects.hash.digits)).length > 0);
    if (refsNamed(base, context).length > 1)
        warn(`refname '${base}' is ambiguous.`);
    if (upstream && base !== 'HEAD' && (0,formats_ref/* isValidRefName */.h8)(base) && !isKnown()) {
        const names = [...(0,formats_ref/* expandRefName */.$N)(base), formats_ref/* BRANCHES */.l4 + base.replace(/^(refs\/)?(remotes\/)?[^/]+\//, '')];
        const refs = await upstream.listRefs(prefix ? [...names, formats_ref/* BRANCHES */.l4, formats_ref/* TAGS */.gp] : names);
        source.refs.adoptAsLastResort(refs);
        if (prefix && !isKnown()) {
            // A server cannot be asked for a short id.
            source.journal.note(`All commits are fetched to find ${(0,printable/* printable */.g$)(base)}; a full id or a ref would need far fewer.`);
            await source.complete(() => ancestors(source.graph, commitsAmong(source, refs.map(({ peeled }) => peeled))));
        }
    }
    return source.complete(() => resolveRevision(revision, context));
}
/** The commit that an object is, or that it is a tag of. */
function commitBehind(source, object) {
    return source.complete(() => {
        const commit = peel(object, 'commit', contextOf(source));
        return commit && source.commit(commit.id);
    });
}
/** Those of the ids that are commits. Call it within `complete`. */
function commitsAmong(source, ids) {
    source.reader.require(ids);
    return ids.filter((id) => source.objects.typeOf(id) === 'commit').map((id) => source.commit(id));
}
function unknownRevision(source, problem) {
    const remedy = source.mayLackTags
        ? 'Check its spelling. This checkout is shallow: let milepost fetch, or check out with fetch-depth: 0.'
        : 'Give a commit, a branch or a tag that exists.';
    return new milepost_error/* MilepostError */.Ku('unknown-revision', problem, remedy);
}
function contextOf({ refs, objects, reader, graph, parts }) {
    return { ref: refs.get, objects, reader, graph, folder: parts.folder };
}

// EXTERNAL MODULE: ./build/history/trees-differ.js
var trees_differ = __nccwpck_require__(5655);
;// CONCATENATED MODULE: ./build/describe/blob-finder.js


/** Looks for one blob in tree after tree, and never reads a fruitless subtree twice. */
class BlobFinder {
    readTree;
    blob;
    fruitless = new Set();
    constructor(readTree, blob) {
        this.readTree = readTree;
        this.blob = blob;
    }
    /** The first path, in the tree's own order. */
    pathIn(tree, depth = 0) {
        if (this.fruitless.has(tree))
            return undefined;
        (0,trees_differ/* checkTreeDepth */.A)(depth);
        for (const { mode, name, id } of this.readTree(tree)) {
            if (mode === formats_tree/* MODES */.FN.folder) {
                const path = this.pathIn(id, depth + 1);
                if (path !== undefined)
                    return `${name}/${path}`;
            }
            else if (id === this.blob)
                return name;
        }
        this.fruitless.add(tree);
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/report/source/require-trees.js
/** The root tree of each commit, with all below it at hand. The missing ones are fetched in batches. */
async function requireTrees(source, commits) {
    const { graph, reader } = source;
    const trees = await source.complete(() => new Map(commits.map((commit) => [commit, reader.commit(graph.id(commit)).tree])));
    await source.complete(() => reader.require([...trees.values()], true));
    return trees;
}

;// CONCATENATED MODULE: ./build/report/describing/find-blob.js





const FIRST_BATCH = 64;
/** The first commit in HEAD's history to hold a blob, and under which path. The history of `hidden` is tried last. */
async function findBlob(source, blob, hidden) {
    const head = source.refs.get('HEAD');
    if (!head) {
        throw new milepost_error/* MilepostError */.Ku('unknown-revision', `cannot search for blob '${blob}' on an unborn branch`, 'Check out a commit first.');
    }
    const history = await source.complete(() => ancestors(source.graph, commitsAmong(source, [head.id])));
    const last = new Set(ancestors(source.graph, hidden));
    const oldestFirst = history.reverse().sort((a, b) => Number(last.has(a)) - Number(last.has(b)));
    const finder = new BlobFinder(source.reader.tree, blob);
    for (let start = 0, size = FIRST_BATCH; start < oldestFirst.length; start += size, size *= 2) {
        for (const [commit, tree] of await requireTrees(source, oldestFirst.slice(start, start + size))) {
            const path = await source.complete(() => finder.pathIn(tree));
            if (path !== undefined)
                return { commit, path };
        }
    }
    throw new milepost_error/* MilepostError */.Ku('unknown-revision', `blob '${blob}' not reachable from HEAD`, 'Check out a commit that has it in its history.');
}

;// CONCATENATED MODULE: ./build/describe/containing-name.js


const TURN_COST = 65_535;
/** The best route to each target from any tip, as `git describe --contains` chooses it. */
function findContainingRoutes(graph, tips, targets) {
    const horizon = targets.reduce((date, target) => Math.min(date, graph.date(target)), Infinity) - DAY;
    const generation = targets.reduce((least, target) => Math.min(least, graph.generation(target)), Infinity);
    const isTooOld = (commit) => generation < Infinity ? graph.generation(commit) < generation : graph.date(commit) < horizon;
    const recentTips = tips.filter((tip) => !isTooOld(tip.commit));
    recentTips.sort((a, b) => Number(b.isTag) - Number(a.isTag) || a.date - b.date);
    const routes = new Map();
    const improve = (commit, route) => {
        const known = routes.get(commit);
        if (known && !isBetter(route, known))
            return false;
        routes.set(commit, route);
        return true;
    };
    for (const tip of recentTips) {
        if (!improve(tip.commit, { tip, turn: undefined, steps: 0, cost: 0 }))
            continue;
        for (const pending = [tip.commit]; pending.length > 0;) {
            const commit = pending.pop();
            const from = routes.get(commit);
            const improved = graph.parents(commit).filter((parent, index) => {
                if (!graph.has(parent)) {
                    const frontier = [commit, ...recentTips.map((recent) => recent.commit)];
                    throw new history_missing/* Missing */.J({ kind: 'history', missing: parent, frontier, horizon, firstParent: false });
                }
                return !isTooOld(parent) && improve(parent, extend(from, index + 1));
            });
            pending.push(...improved.reverse());
        }
    }
    return targets.map((target) => routes.get(target));
}
function extend(from, parent) {
    return parent === 1
        ? { tip: from.tip, turn: from.turn, steps: from.steps + 1, cost: from.cost + 1 }
        : { tip: from.tip, turn: { from, parent }, steps: 0, cost: from.cost + TURN_COST };
}
function isBetter(route, known) {
    if (route.tip.isTag !== known.tip.isTag)
        return route.tip.isTag;
    const saving = known.cost + (known.steps ? TURN_COST : 0) - route.cost - (route.steps ? TURN_COST : 0);
    return saving > 0 || (saving === 0 && !route.tip.isTag && route.tip.date < known.tip.date);
}
/** Such as `v1.0~3^2~1`, and the number of commits that passes. */
function spellRoute(route) {
    let suffix = '';
    let length = 0;
    for (let leg = route; leg; leg = leg.turn?.from) {
        suffix = `${leg.turn ? `^${leg.turn.parent}` : ''}${leg.steps ? `~${leg.steps}` : ''}${suffix}`;
        length += leg.steps + (leg.turn ? 1 : 0);
    }
    return { text: route.tip.name + (suffix || (route.tip.isAnnotated ? '^0' : '')), length };
}

;// CONCATENATED MODULE: ./build/options/options.js
function listOf(list) {
    return typeof list === 'string' ? [list] : (list ?? []);
}
/** The name of an option or an output as the Action and the command spell it. */
function kebabCase(key) {
    return key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

// EXTERNAL MODULE: ./build/text/glob.js + 1 modules
var glob = __nccwpck_require__(6640);
;// CONCATENATED MODULE: ./build/report/describing/name-by-containing.js








/** Names commits after a tag above them, as `git describe --contains` does. They share one search. */
async function* nameByContaining(describer, revisions) {
    const { source } = describer;
    const commits = [];
    for (const revision of revisions)
        commits.push(...(await findCommit(describer, revision)));
    if (commits.length === 0)
        return;
    const tips = await source.complete(() => collectTips(describer));
    const routes = await source.complete(() => findContainingRoutes(source.graph, tips, commits));
    for (const [index, commit] of commits.entries()) {
        const route = routes[index];
        if (route) {
            const { text, length } = spellRoute(route);
            yield {
                commit,
                text,
                found: { tag: route.tip.name, distance: length, ref: route.tip.ref, object: route.tip.object }
            };
        }
        else {
            const failure = new milepost_error/* MilepostError */.Ku('no-tag', `cannot describe '${source.graph.id(commit)}'`, 'No tag contains it. Set always, or leave out contains.');
            // Git ignores --abbrev here.
            yield await nameless(describer, commit, failure, automaticDigits(source.objects, source.repository?.config));
        }
    }
}
async function findCommit({ source, voice }, revision) {
    const object = await findObject(source, revision, voice.warn);
    const commit = object && (await commitBehind(source, object));
    if (commit !== undefined)
        return [commit];
    const problem = `Could not get ${!object ? 'sha1' : object.type ? 'commit' : 'object'} for ${revision}.`;
    if (!voice.skip)
        throw unknownRevision(source, problem);
    voice.skip(`${problem} Skipping.`);
    return [];
}
function collectTips(describer) {
    const { source, options } = describer;
    const namespaces = options.all ? [formats_ref/* TAGS */.gp, formats_ref/* BRANCHES */.l4, formats_ref/* REMOTE_BRANCHES */.k9] : [formats_ref/* TAGS */.gp];
    const compile = (patterns) => listOf(patterns).flatMap((pattern) => namespaces.map((namespace) => (0,glob/* compileGlob */.SO)(namespace + pattern)));
    const [wanted, unwanted] = [compile(options.match), compile(options.exclude)];
    const refs = source.refs
        .list(options.all ? 'refs/' : formats_ref/* TAGS */.gp)
        .filter(({ name }) => !unwanted.some((fits) => fits(name)) && (!wanted.length || wanted.some((fits) => fits(name))))
        .filter((ref) => !source.refs.isDamaged(ref));
    source.reader.require(refs.flatMap(({ id, peeled }) => [id, peeled]));
    const chains = source.refs.tagChains(refs);
    return refs.flatMap((ref, index) => commitsAmong(source, [ref.peeled]).map((commit) => ({
        commit,
        ref,
        object: chains[index].at(0),
        name: options.all ? ref.name.replace(/^refs\/(heads\/)?/, '') : shortestTagName(describer, ref),
        isTag: ref.name.startsWith(formats_ref/* TAGS */.gp),
        isAnnotated: (0,formats_ref/* isAnnotated */.ne)(ref),
        date: (0,formats_ref/* isAnnotated */.ne)(ref) ? (chains[index].at(-1)?.tagger?.date ?? 0) : source.graph.date(commit)
    })));
}
/** A tag keeps its `tags/` where its bare name would mean another ref. */
function shortestTagName({ source }, { name }) {
    const bare = name.slice(formats_ref/* TAGS */.gp.length);
    const mayCollide = bare.includes('/') || !/\d/.test(bare);
    return mayCollide && (0,formats_ref/* expandRefName */.$N)(bare).slice(0, 2).some(source.refs.get) ? `tags/${bare}` : bare;
}

;// CONCATENATED MODULE: ./build/text/name-filter.js

/** Passes a name that fits no `exclude` and, if there are any, one `match`. */
function nameFilter({ match, exclude }) {
    const wanted = match.map((pattern) => (0,glob/* compileGlob */.SO)(pattern));
    const unwanted = exclude.map((pattern) => (0,glob/* compileGlob */.SO)(pattern));
    return (name) => !unwanted.some((fits) => fits(name)) && (!wanted.length || wanted.some((fits) => fits(name)));
}

;// CONCATENATED MODULE: ./build/describe/names.js


/** From least to most preferred, in git's words. */
const NAME_KINDS = ['head', 'lightweight', 'annotated'];
/** Patterns see a ref without its namespace. Refs of other namespaces count only if there is no pattern. */
function refFilter(patterns) {
    if (patterns.match.length + patterns.exclude.length === 0)
        return () => true;
    const passes = nameFilter(patterns);
    return ({ name }) => {
        const namespace = [formats_ref/* TAGS */.gp, formats_ref/* BRANCHES */.l4, formats_ref/* REMOTE_BRANCHES */.k9].find((prefix) => name.startsWith(prefix));
        return namespace !== undefined && passes(name.slice(namespace.length));
    };
}
/** Groups refs, given in byte order, by the object they peel to. */
function namesByObject(refs) {
    const names = new Map();
    for (const ref of refs) {
        const kind = (0,formats_ref/* isAnnotated */.ne)(ref) ? 'annotated' : ref.name.startsWith(formats_ref/* TAGS */.gp) ? 'lightweight' : 'head';
        const name = names.get(ref.peeled);
        if (name?.kind === kind)
            name.refs.push(ref);
        else if (!name || NAME_KINDS.indexOf(kind) > NAME_KINDS.indexOf(name.kind))
            names.set(ref.peeled, { kind, refs: [ref] });
    }
    return names;
}

;// CONCATENATED MODULE: ./build/describe/nearest-name.js




const MOST_CANDIDATES = 28;
const SEEN = 1;
const TAKEN = 2;
const FIRST_CANDIDATE_FLAG = 4;
/** The search of `git describe`, with git's own figure for the depth. */
function findNearestName(graph, start, names, options) {
    return new Search(graph, names, options).run(start);
}
class Search {
    graph;
    names;
    options;
    marks = new CommitMarks();
    queue = new DateQueue();
    result = { candidates: [], metLightweight: false, visited: 0 };
    /** The flag of the candidate of least depth, and how many queued commits lack it. */
    leadingFlag = 0;
    queuedWithoutFlag = 0;
    constructor(graph, names, options) {
        this.graph = graph;
        this.names = names;
        this.options = options;
    }
    run(start) {
        this.enqueue(start);
        this.collectCandidates();
        const { candidates, gaveUpAt } = this.result;
        this.result.firstMet = candidates.at(0)?.commit;
        candidates.sort((a, b) => a.depth - b.depth);
        if (candidates.length > 0 && gaveUpAt !== undefined) {
            this.enqueue(gaveUpAt);
            this.finishCounting(candidates[0]);
        }
        return this.result;
    }
    collectCandidates() {
        const { result, options } = this;
        const { candidates } = result;
        const enough = Math.min(options.candidates, this.names.size);
        while (this.queue.size > 0) {
            const commit = this.take();
            if (candidates.length === enough) {
                result.gaveUpAt = commit;
                return;
            }
            const name = this.names.get(commit);
            if (name)
                this.consider(commit, name);
            result.visited++;
            const flags = this.marks.of(commit);
            let leader;
            for (const candidate of candidates) {
                if (!(flags & candidate.flag))
                    candidate.depth++;
                if (!leader || candidate.depth < leader.depth)
                    leader = candidate;
            }
            if (leader) {
                this.follow(leader);
                if (options.exhaustive ? this.gitStopsAt(flags, leader) : this.isSettled(flags)) {
                    result.finishedAt = commit;
                    return;
                }
            }
            this.expand(commit, options.firstParent);
        }
    }
    consider(commit, name) {
        const { candidates, visited } = this.result;
        if (name.kind === 'annotated' || this.options.anyKind) {
            const flag = FIRST_CANDIDATE_FLAG << candidates.length;
            candidates.push({ commit, name, depth: visited, flag });
            this.marks.add(commit, flag);
        }
        else
            this.result.metLightweight = true;
    }
    /** All that is left to walk lies below the leader: its depth is final, and others' can only grow. */
    isSettled(flags) {
        return this.queuedWithoutFlag === 0 && (flags & this.leadingFlag) !== 0;
    }
    gitStopsAt(flags, leader) {
        const { candidates } = this.result;
        return (this.queue.size === 0 &&
            candidates.some(({ name }) => name.kind === 'annotated') &&
            candidates.every(({ depth, flag }) => depth > leader.depth || flags & flag));
    }
    finishCounting(winner) {
        while (this.queue.size > 0) {
            const commit = this.take();
            const flags = this.marks.of(commit);
            this.result.visited++;
            if (this.isSettled(flags))
                return;
            if (!(flags & winner.flag))
                winner.depth++;
            this.expand(commit, false);
        }
    }
    follow({ flag }) {
        if (flag === this.leadingFlag)
            return;
        this.leadingFlag = flag;
        this.queuedWithoutFlag = this.queue.commits().filter((commit) => !(this.marks.of(commit) & flag)).length;
    }
    enqueue(commit) {
        if (!(this.marks.of(commit) & this.leadingFlag))
            this.queuedWithoutFlag++;
        this.marks.remove(commit, TAKEN);
        this.marks.add(commit, SEEN);
        this.queue.push(commit, this.graph.date(commit));
    }
    take() {
        const commit = this.queue.take();
        if (!(this.marks.of(commit) & this.leadingFlag))
            this.queuedWithoutFlag--;
        this.marks.add(commit, TAKEN);
        return commit;
    }
    expand(commit, firstParent) {
        const inherited = this.marks.of(commit) & -FIRST_CANDIDATE_FLAG;
        for (const parent of parentsToFollow(this.graph, commit, firstParent)) {
            const own = this.marks.of(parent);
            if (!(own & SEEN)) {
                if (!this.graph.has(parent))
                    throw this.stopFor(parent, commit);
                this.enqueue(parent);
            }
            if (!(own & TAKEN) && inherited & ~own & this.leadingFlag)
                this.queuedWithoutFlag--;
            this.marks.add(parent, inherited);
        }
    }
    stopFor(missing, child) {
        const frontier = [child, ...this.queue.commits()];
        const isOpen = (commit) => !(this.marks.of(commit) & this.leadingFlag);
        return (0,history_missing/* missingParent */.L)(this.graph, { missing, frontier, firstParent: this.options.firstParent }, isOpen);
    }
}

;// CONCATENATED MODULE: ./build/describe/spell-description.js
const TAGS_FOLDER = 'tags/';
/** Whether the name inside the tag is not the ref's. */
function isMisnamed({ path, tag }, all) {
    return tag !== undefined && tag.name !== path.slice(all ? TAGS_FOLDER.length : 0);
}
/** `depth` is undefined when the label is on the commit itself. */
function spellDescription(label, depth, commitId, spelling) {
    const name = label.tag ? (spelling.all ? TAGS_FOLDER : '') + label.tag.name : label.path;
    // A misnamed tag's inner name may resolve to anything, so the hash must always follow it.
    const isLong = isMisnamed(label, spelling.all) || (depth === undefined ? spelling.long : spelling.showsHash);
    if (!isLong)
        return name;
    return `${name}-${depth ?? 0}-g${spelling.abbreviate(depth === undefined ? (label.tag?.target ?? commitId) : commitId)}`;
}

;// CONCATENATED MODULE: ./build/report/describing/nearest-namer.js








const DEFAULT_CANDIDATES = 10;
/** Names commits after the nearest tag below them, as plain `git describe` does. */
class NearestNamer {
    describer;
    namespace;
    passes;
    anyKind;
    candidates;
    warnedOf = new Set();
    cache;
    constructor(describer) {
        this.describer = describer;
        const { options } = describer;
        this.namespace = options.all ? 'refs/' : formats_ref/* TAGS */.gp;
        this.passes = refFilter({ match: listOf(options.match), exclude: listOf(options.exclude) });
        this.anyKind = Boolean(options.tags || options.all);
        this.candidates = options.exactMatch
            ? 0
            : Math.min(options.candidates ?? DEFAULT_CANDIDATES, MOST_CANDIDATES);
    }
    /** Git makes this check before it looks at any revision. */
    async requireNames() {
        const { source, options } = this.describer;
        if (options.always || options.default || source.mayLackTags)
            return;
        if ((await source.complete(() => this.names())).size === 0)
            throw noNames();
    }
    async name(commit) {
        const { source, options, voice } = this.describer;
        const id = source.graph.id(commit);
        const digits = digitsFor(this.describer);
        const { label, result } = await source.complete(() => this.search(commit));
        if (result && voice.debug)
            (await source.complete(() => this.debugLines(result))).forEach(voice.debug);
        if (!label) {
            const failure = this.names().size === 0 && !options.always
                ? noNames()
                : result
                    ? noTags(id, result)
                    : noExactMatch(id);
            return nameless(this.describer, commit, failure, result && digits);
        }
        const all = options.all ?? false;
        if (isMisnamed(label, all) && !this.warnedOf.has(label.path)) {
            this.warnedOf.add(label.path);
            voice.warn(`tag '${label.path}' is externally known as '${label.tag?.name}'`);
        }
        const depth = result?.candidates[0].depth;
        const text = spellDescription(label, depth, id, {
            all,
            long: options.long ?? false,
            showsHash: digits !== 0,
            abbreviate: (target) => abbreviate(source.objects, target, digits)
        });
        return {
            commit,
            text,
            found: { tag: label.path, distance: depth ?? 0, ref: label.ref, object: label.tag },
            firstMet: result?.firstMet
        };
    }
    /** There is a result whenever history had to be searched. */
    search(commit) {
        const { source, options, voice } = this.describer;
        const names = this.names();
        const own = names.get(commit);
        if (own && (this.anyKind || own.kind === 'annotated'))
            return { label: this.labelOf(own) };
        if (this.candidates === 0)
            return {};
        const exhaustive = voice.debug !== undefined;
        // With no usable name, a walk could only choose the wording of an error that will not be raised.
        const isHopeless = !exhaustive &&
            (options.always || options.default) &&
            !this.anyKind &&
            [...names.values()].every(({ kind }) => kind !== 'annotated');
        const settings = {
            anyKind: this.anyKind,
            candidates: this.candidates,
            firstParent: options.firstParent ?? false,
            exhaustive
        };
        const result = findNearestName(source.graph, commit, isHopeless ? new Map() : names, settings);
        return {
            result,
            label: result.candidates.length > 0 ? this.labelOf(result.candidates[0].name) : undefined
        };
    }
    names() {
        const { refs: view, graph } = this.describer.source;
        const refs = view.list(this.namespace);
        if (this.cache?.refs !== refs) {
            const names = new Map();
            for (const [id, name] of namesByObject(refs.filter(this.passes)))
                names.set(graph.commit(id), name);
            this.cache = { refs, names };
        }
        return this.cache.names;
    }
    /** Of annotated tags the one with the latest tagger's date, and otherwise the first. */
    labelOf({ refs }) {
        const chains = this.describer.source.refs.tagChains(refs);
        const dateOf = (label) => label.tag?.tagger?.date ?? 0;
        return refs
            .map((ref, index) => ({
            ref,
            path: ref.name.slice(this.namespace.length),
            tag: chains[index].at(0)
        }))
            .reduce((best, label) => (dateOf(label) > dateOf(best) ? label : best));
    }
    debugLines({ candidates, visited, finishedAt, gaveUpAt }) {
        const { graph } = this.describer.source;
        const lines = ['No exact match on refs or tags, searching to describe'];
        if (finishedAt !== undefined)
            lines.push(`finished search at ${graph.id(finishedAt)}`);
        if (candidates.length === 0)
            return lines;
        for (const { name, depth } of candidates)
            lines.push(` ${name.kind.padEnd(11)} ${String(depth).padStart(8)} ${this.labelOf(name).path}`);
        lines.push(`traversed ${visited} commits`);
        if (gaveUpAt !== undefined)
            lines.push(`found ${this.candidates} tags; gave up search at ${graph.id(gaveUpAt)}`);
        return lines;
    }
}
function noNames() {
    return new milepost_error/* MilepostError */.Ku('no-tag', 'No names found, cannot describe anything.', 'Create a tag, check match and exclude, or set always.');
}
function noExactMatch(id) {
    return new milepost_error/* MilepostError */.Ku('no-tag', `no tag exactly matches '${id}'`, 'Tag the commit, or leave out exact-match.');
}
function noTags(id, { metLightweight }) {
    const problem = metLightweight
        ? `No annotated tags can describe '${id}'.\nHowever, there were unannotated tags: try --tags.`
        : `No tags can describe '${id}'.\nTry --always, or create some tags.`;
    return new milepost_error/* MilepostError */.Ku('no-tag', problem);
}

;// CONCATENATED MODULE: ./build/report/describing/name-revisions.js





function checkDescribeOptions({ long, abbrev }) {
    if (!long || abbrev !== 0)
        return;
    const remedy = 'The long form has a hash: leave out long, or give abbrev some digits.';
    throw new milepost_error/* MilepostError */.Ku('bad-input', "options '--long' and '--abbrev=0' cannot be used together", remedy);
}
/** What `git describe` prints for each revision, with `mark` appended. The first failure ends it. */
async function* nameRevisions(describer, revisions, mark) {
    const { source, options, voice } = describer;
    if (options.contains)
        return yield* nameByContaining(describer, revisions);
    const namer = new NearestNamer(describer);
    await namer.requireNames();
    // Git's search for a blob's commit leaves marks behind, which hide history from the next blob in the same call.
    const hiddenFromBlobs = [];
    for (const revision of revisions) {
        voice.debug?.(`describe ${revision}`);
        const object = await findObject(source, revision, voice.warn);
        if (!object)
            throw unknownRevision(source, `Not a valid object name ${revision}`);
        const blob = object.type === 'blob' ? await findBlob(source, object.id, hiddenFromBlobs) : undefined;
        const commit = blob?.commit ?? (await commitBehind(source, object));
        if (commit === undefined)
            throw unknownRevision(source, `${revision} is neither a commit nor blob`);
        const naming = await namer.name(commit);
        if (blob && naming.firstMet !== undefined)
            hiddenFromBlobs.push(naming.firstMet);
        yield { ...naming, text: naming.text + (blob ? `:${blob.path}` : mark) };
    }
}
async function nameRevision(describer, mark) {
    const { value } = await nameRevisions(describer, [describer.options.commitIsh || 'HEAD'], mark).next();
    return value;
}

;// CONCATENATED MODULE: ./build/report/journal.js
/** What happens during one call, kept as data and passed on to the caller as it happens. */
class Journal {
    listener;
    notices = [];
    download = { requests: 0, bytes: 0 };
    said = new Set();
    rounds = 0;
    current;
    constructor(listener) {
        this.listener = listener;
    }
    note = (text) => this.record({ level: 'info', text });
    warn = (text) => this.record({ level: 'warning', text });
    countRequest = () => {
        this.download.requests++;
    };
    countBytes = (bytes) => {
        this.download.bytes += bytes;
        this.showProgress(false);
    };
    async round(what, fetch) {
        this.current = { round: ++this.rounds, what };
        try {
            const result = await fetch();
            this.showProgress(true);
            return result;
        }
        finally {
            this.current = undefined;
        }
    }
    showProgress(isRoundDone) {
        if (this.current)
            this.listener.onProgress?.({ ...this.current, bytes: this.download.bytes, isRoundDone });
    }
    /** Searches run again after each fetch, and must not repeat themselves. */
    record(notice) {
        if (this.said.has(notice.text))
            return;
        this.said.add(notice.text);
        this.notices.push(notice);
        this.listener.onNotice?.(notice);
    }
}

// EXTERNAL MODULE: ./build/remote/address.js
var remote_address = __nccwpck_require__(1699);
// EXTERNAL MODULE: ./build/repository/repository.js + 1 modules
var repository_repository = __nccwpck_require__(333);
;// CONCATENATED MODULE: ./build/report/source/choose-remote.js



/** `repo`, else the checkout's origin, else the workflow's repository. */
function chooseRemote(repo, { repository, place }, workflow) {
    const { serverUrl } = workflow;
    const originUrl = repository && (0,repository_repository/* originOf */.y)(repository)?.url;
    const origin = originUrl === undefined ? undefined : (0,remote_address/* addressOfUrl */.fi)(originUrl, serverUrl);
    if (repo) {
        const address = (0,remote_address/* addressOfRepo */.yX)(repo, serverUrl);
        return { address, kinship: !origin ? 'unknown' : (0,remote_address/* isSameRepository */.ve)(address, origin) ? 'own' : 'other' };
    }
    if (origin) {
        // Credentials left in an origin's URL may be stale; the token is this run's.
        const prefersToken = workflow.token && new URL(origin.url).origin === new URL(serverUrl).origin;
        return { address: prefersToken ? { url: origin.url } : origin, kinship: 'own' };
    }
    if (originUrl) {
        return {
            address: undefined,
            reason: `the origin ${(0,printable/* quote */.hD)((0,remote_address/* withoutCredentials */.ri)(originUrl))} cannot be reached over HTTP`
        };
    }
    // A folder that is no repository stands for the workflow's only if it is the workspace itself.
    const standsForWorkflow = repository
        ? place !== 'outside' || repository.shallow.length > 0
        : place === 'workspace';
    if (workflow.repository && standsForWorkflow)
        return { address: workflow.repository, kinship: 'own' };
    return { address: undefined, reason: 'there is no remote' };
}

;// CONCATENATED MODULE: ./build/remote/history-plan.js

/** Enough for a tag a few commits back, and to see how fast history moves. */
const PROBE_DEPTH = 12;
const PARENTS_DEPTH = 4;
/** Below this many commits, a request's round trip costs more than its size. */
const SMALL_ROUND = 600;
const MOST_GROWTH = 40;
const WIDEST_FIRST_WINDOW = 180 * DAY;
/**
 * Decides what history to ask for next. Depth alone fans out along old branches into most of a busy
 * history, so the bulk is fetched by date. A cut by date leaves its last commits without parents, and
 * a search needs those parents' dates, so rounds by date alternate with shallow rounds for parents.
 * The plan affects only the cost: a search runs on whole, real commits, or stops.
 */
class HistoryPlan {
    graph;
    isLocal;
    /** The first commit at which a search stopped. Ages count back from it. */
    start;
    depth = PROBE_DEPTH;
    cut = Infinity;
    cutsMade = 0;
    firstWindow = 0;
    /** The wants of the last round by date, until its reply has been looked at. */
    asked = [];
    /** What that round reached. Asking below these with the same cut would bring nothing. */
    answered = new Set();
    /** `isLocal` tells of a commit that the server may not know. */
    constructor(graph, isLocal) {
        this.graph = graph;
        this.isLocal = isLocal;
    }
    next(need) {
        const { frontier, horizon, firstParent } = need;
        const [blocked] = frontier;
        const parentsOf = (children) => this.ids(this.missingParents(children, firstParent));
        if (horizon === -Infinity)
            return { wants: parentsOf(this.held(frontier, -Infinity, firstParent)) };
        if (this.start === undefined) {
            this.start = blocked;
            return { wants: parentsOf([blocked]), limit: { depth: PROBE_DEPTH } };
        }
        if (this.asked.length > 0)
            this.answered = new Set(this.held(this.asked.splice(0), this.cut, firstParent));
        if (horizon < this.cut || !this.answered.has(blocked)) {
            this.cut = this.nextCut(this.start, need);
            this.answered.clear();
        }
        // Dates tell nothing here, as in a history that was imported within one second.
        if (this.cut < 1 || this.cut >= this.graph.date(this.start)) {
            this.cut = Infinity;
            return { wants: parentsOf(frontier), limit: { depth: (this.depth *= 4) } };
        }
        // One want older than the cut would bring its whole history.
        const edges = this.held(frontier, this.cut, firstParent).filter((commit) => parentsOf([commit]).length > 0);
        if (this.answered.has(blocked) || this.isLocal(blocked))
            return { wants: parentsOf(edges), limit: { depth: PARENTS_DEPTH } };
        this.asked = edges.filter((commit) => !this.isLocal(commit));
        return {
            wants: this.ids(this.asked),
            limit: { since: this.cut },
            holding: this.holding([this.start, ...frontier])
        };
    }
    nextCut(start, { frontier, horizon, isSearching, firstParent }) {
        const { graph } = this;
        const now = graph.date(start);
        const ages = this.held([start], -Infinity, firstParent).map((commit) => now - graph.date(commit));
        const isFirst = this.cut === Infinity;
        if (isFirst) {
            // The probe has followed merged branches to where they began, which gives the project's pace.
            const branchAge = ages.toSorted((a, b) => a - b)[Math.floor(ages.length * 0.75)];
            this.firstWindow = Math.min(Math.max(branchAge * 8, 0), WIDEST_FIRST_WINDOW);
        }
        const reached = now - graph.date(frontier[0]);
        const isLine = frontier.length === 1;
        // Once a tag is met, the horizon tells how far to go. It is trusted less each time that it falls short.
        const leastGrowth = isSearching ? (isLine ? 4 : 2) : Math.min(1 + 2 ** this.cutsMade / 100, 2);
        // Merges come in bursts, so a probe's few say little of the rate.
        const growthToFillRound = isFirst && !isLine ? 1 : SMALL_ROUND / ages.filter((age) => age <= reached).length;
        const growth = Math.max(leastGrowth, Math.min(growthToFillRound, MOST_GROWTH));
        // A merge is cut off with its oldest parent, so the last stretch before a cut is always ragged.
        const hinted = now - Math.min(horizon, this.cut) + this.firstWindow / 10;
        this.cutsMade++;
        return Math.floor(now - Math.max(this.firstWindow, reached * growth, hinted));
    }
    /** What we hold, as a shallow clone would tell it: a commit that lacks any parent counts as having none. */
    holding(tips) {
        const { graph } = this;
        const shallow = this.held(tips, -Infinity, false).filter((commit) => this.missingParents([commit], false).length > 0);
        const besideShallow = shallow.flatMap((commit) => graph.parents(commit).filter((parent) => graph.has(parent)));
        return { tips: this.ids([...tips, ...besideShallow]), shallow: this.ids(shallow) };
    }
    /** The commits we hold that the tips lead to without passing one older than `since`. */
    held(tips, since, firstParent) {
        const { graph } = this;
        const isWithin = (commit) => graph.has(commit) && graph.date(commit) >= since;
        const found = new Set(tips.filter(isWithin));
        for (const commit of found) {
            for (const parent of parentsToFollow(graph, commit, firstParent))
                if (isWithin(parent))
                    found.add(parent);
        }
        return [...found];
    }
    missingParents(children, firstParent) {
        return children
            .flatMap((child) => parentsToFollow(this.graph, child, firstParent))
            .filter((parent) => !this.graph.has(parent));
    }
    ids(commits) {
        return [...new Set(commits)].map((commit) => this.graph.id(commit));
    }
}

;// CONCATENATED MODULE: ./build/formats/commit-header.js
const NEWLINE = 0x0a;
const [TREE, PARENT, AUTHOR, COMMITTER] = ['tree ', 'parent ', 'author', 'committer'].map((key) => Buffer.from(key));
const HEX_VALUES = Int8Array.from({ length: 256 }, (_, byte) => '0123456789abcdef'.indexOf(String.fromCharCode(byte).toLowerCase()));
/** Reads commits' parents and dates. A walk does this for every commit, so it reuses its memory. */
class CommitHeader {
    hash;
    date = 0;
    parentCount = 0;
    /** The parents' ids, one after the other. */
    parentIds = new Uint8Array(64);
    constructor(hash) {
        this.hash = hash;
    }
    /** `data` must reach the end of the committer line. False when it is not a commit's text. */
    parse(data, end) {
        const { digits } = this.hash;
        let at = TREE.length + digits + 1;
        if (at > end || !hasKey(data, 0, end, TREE) || data[at - 1] !== NEWLINE)
            return false;
        for (this.parentCount = 0; hasKey(data, at, end, PARENT); at += digits + 1) {
            at += PARENT.length;
            if (at + digits >= end || data[at + digits] !== NEWLINE || !this.addParent(data, at))
                return false;
        }
        this.date = readCommitterDate(data, at, end);
        return true;
    }
    addParent(data, start) {
        const { bytes } = this.hash;
        const offset = this.parentCount++ * bytes;
        if (offset + bytes > this.parentIds.length) {
            const grown = new Uint8Array(this.parentIds.length * 2);
            grown.set(this.parentIds);
            this.parentIds = grown;
        }
        const ids = this.parentIds;
        for (let index = 0; index < bytes; index++) {
            const byte = (HEX_VALUES[data[start + 2 * index]] << 4) | HEX_VALUES[data[start + 2 * index + 1]];
            if (byte < 0)
                return false;
            ids[offset + index] = byte;
        }
        return true;
    }
}
function hasKey(data, at, end, key) {
    if (at + key.length > end)
        return false;
    for (let index = 0; index < key.length; index++)
        if (data[at + index] !== key[index])
            return false;
    return true;
}
function lineEnd(data, at, end) {
    while (at < end && data[at] !== NEWLINE)
        at++;
    return at;
}
/** As in git, a date that cannot be read is 0, and a negative one wraps round to the far future. */
function readCommitterDate(data, authorStart, end) {
    const start = lineEnd(data, authorStart, end) + 1;
    if (!hasKey(data, authorStart, end, AUTHOR) || !hasKey(data, start, end, COMMITTER))
        return 0;
    const stop = lineEnd(data, start, end);
    let at = stop;
    while (at > start && data[at - 1] !== 0x3e)
        at--;
    if (at === start || stop === end)
        return 0;
    while (data[at] === 0x20 || data[at] === 0x09)
        at++;
    if (data[at] === 0x2d)
        return Number.MAX_SAFE_INTEGER;
    let date = 0;
    for (; data[at] >= 0x30 && data[at] <= 0x39; at++)
        date = date * 10 + data[at] - 0x30;
    return Math.min(date, Number.MAX_SAFE_INTEGER);
}

// EXTERNAL MODULE: ./build/formats/inflate-commit-header.js
var inflate_commit_header = __nccwpck_require__(6820);
// EXTERNAL MODULE: ./build/formats/sorted-ids.js
var sorted_ids = __nccwpck_require__(241);
;// CONCATENATED MODULE: ./build/repository/objects/id-table.js
/** Numbers object ids from 0 up, and keeps them as bytes: strings in a Map cost a walk twice its time. */
class IdTable {
    idBytes;
    /** The ids in the order of their numbers. */
    ids;
    count = 0;
    /** Open addressing; a slot holds an id's number plus one. */
    slots = new Int32Array(1024);
    constructor(idBytes) {
        this.idBytes = idBytes;
        this.ids = new Uint8Array((this.slots.length / 2) * idBytes);
    }
    /** The number of the id at `start` in `source`, which is added if it is new. */
    numberOf(source, start) {
        if (this.count * 2 === this.slots.length)
            this.grow();
        const slot = this.slotOf(source, start);
        if (this.slots[slot] === 0) {
            const { ids, idBytes } = this;
            for (let at = 0, to = this.count * idBytes; at < idBytes; at++)
                ids[to + at] = source[start + at];
            this.slots[slot] = ++this.count;
        }
        return this.slots[slot] - 1;
    }
    hex(number) {
        return Buffer.from(this.ids.buffer, number * this.idBytes, this.idBytes).toString('hex');
    }
    /** The slot that holds the id, or the free one where it belongs. */
    slotOf(source, start) {
        const { slots, ids, idBytes } = this;
        const mask = slots.length - 1;
        // The last bytes, since people mine commits for their first ones.
        const end = start + idBytes;
        let slot = (source[end - 1] | (source[end - 2] << 8) | (source[end - 3] << 16) | (source[end - 4] << 24)) & mask;
        for (; slots[slot] !== 0; slot = (slot + 1) & mask) {
            const stored = (slots[slot] - 1) * idBytes;
            let at = 0;
            while (at < idBytes && ids[stored + at] === source[start + at])
                at++;
            if (at === idBytes)
                break;
        }
        return slot;
    }
    grow() {
        const ids = new Uint8Array(this.ids.length * 2);
        ids.set(this.ids);
        this.ids = ids;
        this.slots = new Int32Array(this.slots.length * 2);
        for (let number = 0; number < this.count; number++)
            this.slots[this.slotOf(ids, number * this.idBytes)] = number + 1;
    }
}

;// CONCATENATED MODULE: ./build/repository/objects/commit-table.js





/**
 * The history in an object store. A commit in the commit-graph file goes by its position there;
 * the others are numbered on from the file's end, and are read once, when first asked for.
 */
class CommitTable {
    objects;
    file;
    filed;
    ids;
    header;
    text = new Uint8Array(4096);
    /** For each commit that has been read, where its record starts; 0 for the others. */
    starts = [];
    /** A record is the date, the number of parents, and the parents. */
    records = [0];
    constructor(objects, file) {
        this.objects = objects;
        this.file = file;
        this.filed = file?.count ?? 0;
        this.ids = new IdTable(objects.hash.bytes);
        this.header = new CommitHeader(objects.hash);
    }
    commit(id) {
        return this.numberOf(Buffer.from(id, 'hex'), 0);
    }
    id(commit) {
        return this.file && commit < this.filed ? this.file.id(commit) : this.ids.hex(commit - this.filed);
    }
    has(commit) {
        return commit < this.filed || this.starts[commit - this.filed] > 0 || this.load(commit - this.filed);
    }
    date(commit) {
        return this.file && commit < this.filed
            ? this.file.date(commit)
            : this.records[this.starts[commit - this.filed]];
    }
    parents(commit) {
        if (this.file && commit < this.filed)
            return this.file.parents(commit);
        const { records } = this;
        const start = this.starts[commit - this.filed] + 2;
        const parents = new Array(records[start - 1] | 0);
        for (let index = 0; index < parents.length; index++)
            parents[index] = records[start + index] | 0;
        return parents;
    }
    generation(commit) {
        return (this.file && commit < this.filed && this.file.generation(commit)) || Infinity;
    }
    numberOf(ids, start) {
        const position = this.file ? this.file.positionOf(ids, start) : sorted_ids/* ABSENT */.sj;
        if (position !== sorted_ids/* ABSENT */.sj)
            return position;
        const row = this.ids.numberOf(ids, start);
        if (row === this.starts.length)
            this.starts.push(0);
        return this.filed + row;
    }
    load(row) {
        const { header, objects, records } = this;
        if (!this.readHeader(row))
            return false;
        const grafted = objects.grafts.size > 0 ? objects.grafts.get(this.ids.hex(row)) : undefined;
        this.starts[row] = records.length;
        records.push(header.date, grafted?.length ?? header.parentCount);
        if (grafted)
            records.push(...grafted.map((id) => this.commit(id)));
        else {
            for (let index = 0; index < header.parentCount; index++) {
                records.push(this.numberOf(header.parentIds, index * objects.hash.bytes));
            }
        }
        return true;
    }
    readHeader(row) {
        const { header, objects, text } = this;
        const isReplaced = objects.replacements.size > 0 && objects.replacements.has(this.ids.hex(row));
        const length = isReplaced ? inflate_commit_header/* DECLINED */.$ : objects.commitHeader(this.ids.ids, row * objects.hash.bytes, text);
        if (length !== inflate_commit_header/* DECLINED */.$ && header.parse(text, length))
            return true;
        const id = this.ids.hex(row);
        const object = objects.read(id);
        if (!object)
            return false;
        if (object.type === 'commit' && header.parse(object.data, object.data.length))
            return true;
        throw (0,milepost_error/* damaged */.qM)(`${id} is not a readable commit`);
    }
}

// EXTERNAL MODULE: ./build/repository/objects/object-reader.js + 3 modules
var object_reader = __nccwpck_require__(4843);
// EXTERNAL MODULE: ./build/repository/objects/object-store.js + 3 modules
var object_store = __nccwpck_require__(5686);
// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __nccwpck_require__(1780);
;// CONCATENATED MODULE: ./build/report/source/ref-view.js



/** A ref that a search relied on turned out to be damaged. It is now disarmed, and the search must run again. */
class RefsChanged extends Error {
}
/** The refs that a full clone would have: the checkout's, overlaid with the remote's. */
class RefView {
    local;
    reader;
    journal;
    remoteName;
    /** Whether the remote has been asked for its tags. */
    hasRemoteTags = false;
    hidesLocalTags = false;
    overlay = new Map();
    /** Names that only the remote knows. A revision may use them, but no listing shows them. */
    lastResort = new Map();
    lists = new Map();
    damaged = new Set();
    constructor(local, reader, journal, remoteName) {
        this.local = local;
        this.reader = reader;
        this.journal = journal;
        this.remoteName = remoteName;
    }
    get = (name) => this.overlay.get(name) ??
        (this.isHidden(name) ? undefined : this.local?.get(name)) ??
        this.lastResort.get(name);
    /** In byte order. The same array comes back until a ref changes. A damaged tag peels to itself. */
    list(prefix) {
        let refs = this.lists.get(prefix);
        if (!refs) {
            const own = this.local?.list(prefix).filter(({ name }) => !this.overlay.has(name) && !this.isHidden(name)) ?? [];
            const overlaid = [...this.overlay.values()].filter(({ name }) => name.startsWith(prefix));
            refs = [...own, ...overlaid].map((ref) => this.peel(ref));
            if (overlaid.length > 0)
                refs.sort((a, b) => (0,lossless_text/* compareBytes */.Xo)(a.name, b.name));
            const broken = [...(this.local?.broken ?? [])].filter((name) => name.startsWith(formats_ref/* TAGS */.gp));
            if (broken.length > 0)
                this.journal.warn(`ignoring broken refs: ${(0,printable/* quoteSome */.Jv)(broken)}`);
            this.lists.set(prefix, refs);
        }
        return refs;
    }
    /** The tag objects behind each ref, outermost first. Throws RefsChanged if one is damaged. */
    tagChains(refs) {
        this.reader.require(refs.filter(formats_ref/* isAnnotated */.ne).map(({ id }) => id));
        const chains = refs.map((ref) => ((0,formats_ref/* isAnnotated */.ne)(ref) ? this.reader.tagChain(ref.id) : []));
        const unsound = refs.filter((ref, index) => (0,formats_ref/* isAnnotated */.ne)(ref) && chains[index]?.at(-1)?.target !== ref.peeled);
        if (unsound.length === 0)
            return chains;
        for (const ref of unsound)
            this.disarm(ref);
        this.lists.clear();
        throw new RefsChanged();
    }
    isDamaged({ id }) {
        return this.damaged.has(id);
    }
    /** The tags that came from the remote, or were made there. */
    remoteTags() {
        return [...this.overlay.values()].filter(({ name }) => name.startsWith(formats_ref/* TAGS */.gp));
    }
    set(ref) {
        this.overlay.set(ref.name, ref);
        this.lists.clear();
    }
    /** The remote's tags win over local ones; with `only`, no local one counts. Its branches become tracking refs. */
    adoptRemote(refs, only) {
        this.hasRemoteTags = true;
        this.hidesLocalTags = only;
        const defaultBranch = refs.find(({ name }) => name === 'HEAD')?.target;
        for (const ref of refs) {
            if (ref.name.startsWith(formats_ref/* TAGS */.gp))
                this.set(ref);
            else if (ref.name.startsWith(formats_ref/* BRANCHES */.l4))
                this.set(this.asTracking(ref));
            // With no checkout, these are what a clone would begin with.
            if (!this.local && (ref.name === 'HEAD' || ref.name === defaultBranch))
                this.set(ref);
        }
        if (!only)
            this.tellOfLocalTags();
    }
    adoptAsLastResort(refs) {
        for (const ref of [
            ...refs,
            ...refs.filter(({ name }) => name.startsWith(formats_ref/* BRANCHES */.l4)).map((ref) => this.asTracking(ref))
        ]) {
            this.lastResort.set(ref.name, ref);
        }
    }
    tellOfLocalTags() {
        const tags = this.local?.list(formats_ref/* TAGS */.gp) ?? [];
        const onlyLocal = tags.filter(({ name }) => !this.overlay.has(name)).map(formats_ref/* tagName */.wZ);
        const differing = tags.filter(({ name, id }) => (this.overlay.get(name)?.id ?? id) !== id).map(formats_ref/* tagName */.wZ);
        if (onlyLocal.length > 0) {
            this.journal.note(`These tags exist only locally, and count unless fetch is always: ${(0,printable/* quoteSome */.Jv)(onlyLocal)}.`);
        }
        if (differing.length > 0)
            this.journal.note(`The remote's tag is used in place of the local one: ${(0,printable/* quoteSome */.Jv)(differing)}.`);
    }
    asTracking(branch) {
        return { ...branch, name: `${formats_ref/* REMOTE_BRANCHES */.k9}${this.remoteName}/${branch.name.slice(formats_ref/* BRANCHES */.l4.length)}` };
    }
    isHidden(name) {
        return this.hidesLocalTags && name.startsWith(formats_ref/* TAGS */.gp);
    }
    peel(ref) {
        if (this.damaged.has(ref.id))
            return { ...ref, peeled: ref.id };
        if (ref.peeled)
            return ref;
        const chain = this.reader.tagChain(ref.id);
        if (!chain)
            this.disarm(ref);
        return { ...ref, peeled: chain?.at(-1)?.target ?? ref.id };
    }
    disarm(ref) {
        this.damaged.add(ref.id);
        this.journal.warn(`ignoring ${(0,printable/* quote */.hD)(ref.name)}: its object ${ref.id} is damaged, or its target is missing`);
    }
}

;// CONCATENATED MODULE: ./build/report/source/source.js









const OBJECTS_PER_REQUEST = 10_000;
const TREES_PER_REQUEST = 1_000;
/** A repository as a full clone would show it: a checkout, a remote, or the one completed from the other. */
class Source {
    parts;
    repository;
    upstream;
    workflow;
    journal;
    objects;
    reader;
    graph;
    refs;
    downloads = [];
    plan;
    /** What the remote says it does not have. */
    unobtainable = new Set();
    constructor(parts) {
        this.parts = parts;
        const { repository, upstream } = parts;
        this.repository = repository;
        this.upstream = typeof upstream === 'string' ? undefined : upstream;
        this.workflow = parts.workflow;
        this.journal = parts.journal;
        this.objects = repository?.objects ?? new object_store/* ObjectStore */.L(parts.hash, []);
        this.reader = new object_reader/* ObjectReader */.n(this.objects, (id) => this.mayFetch(id));
        const shallow = new Set(repository?.shallow);
        this.graph = new CommitTable(this.objects, shallow.size > 0 ? undefined : this.objects.openCommitGraph());
        this.refs = new RefView(repository?.refs, this.reader, this.journal, (repository && (0,repository_repository/* originOf */.y)(repository)?.name) ?? 'origin');
        this.plan = new HistoryPlan(this.graph, (commit) => shallow.has(this.graph.id(commit)));
        for (const fault of this.objects.faults)
            this.journal.warn(`ignoring a pack: ${fault}`);
    }
    /** In a shallow checkout on its own, the absence of a tag proves nothing. */
    get mayLackTags() {
        return Boolean(this.repository?.shallow.length) && !this.refs.hasRemoteTags;
    }
    /** Runs a search, and runs it again each time that it has stopped for something we could fetch. */
    async complete(search) {
        for (;;) {
            try {
                return search();
            }
            catch (error) {
                if (error instanceof RefsChanged)
                    continue;
                if (!(error instanceof history_missing/* Missing */.J))
                    throw error;
                await (error.need.kind === 'history' ? this.fetchHistory(error.need) : this.fetchObjects(error.need));
            }
        }
    }
    /** The commit of an id that is known to be one. Call it within `complete`. */
    commit(id) {
        const commit = this.graph.commit(id);
        if (!this.graph.has(commit))
            throw new history_missing/* Missing */.J({ kind: 'objects', ids: [id], withTrees: false });
        return commit;
    }
    mayFetch(id) {
        return this.upstream !== undefined && !this.unobtainable.has(id);
    }
    async fetchHistory(need) {
        const id = this.graph.id(need.missing);
        if (!this.mayFetch(id))
            throw this.cannotObtain(`the parent ${id} of commit ${this.graph.id(need.frontier[0])}`);
        const request = this.plan.next(need);
        const wants = request.wants.filter((want) => this.mayFetch(want));
        // A round by date may rightly bring nothing: the plan then asks for the missing commit itself.
        await this.download({ ...request, wants }, wants.includes(id) ? [id] : []);
    }
    async fetchObjects({ ids, withTrees }) {
        if (!this.mayFetch(ids[0]))
            throw this.cannotObtain(`the object ${ids[0]}`);
        const batch = ids.slice(0, withTrees ? TREES_PER_REQUEST : OBJECTS_PER_REQUEST);
        const what = withTrees ? (0,printable/* counted */.hS)(batch.length, 'tree') : (0,printable/* counted */.hS)(batch.length, 'object');
        await this.download({ wants: batch, limit: { depth: 1 }, withTrees }, batch, what);
    }
    async download(request, expected, what) {
        const upstream = this.upstream;
        const fetched = await upstream.fetch(request, what);
        if ('lacking' in fetched) {
            const lacking = new Set(fetched.lacking);
            if (this.refs.remoteTags().some(({ id }) => lacking.has(id)))
                throw upstream.fault('listed a tag that it does not deliver');
            for (const id of lacking)
                this.unobtainable.add(id);
            return;
        }
        this.downloads.push(fetched);
        this.objects.addDownloaded(fetched);
        const absent = expected.find((id) => !this.objects.has(id));
        if (absent)
            throw upstream.fault(`sent nothing new: ${absent} was asked for and did not come`);
    }
    cannotObtain(what) {
        const { upstream } = this.parts;
        const why = typeof upstream === 'string' ? upstream : `${upstream.address.url} does not have it`;
        const isPartial = this.repository?.config.entries.some(({ key }) => /\.(promisor|partialclone)$/.test(key));
        if (this.repository?.shallow.length === 0 && !isPartial)
            return (0,milepost_error/* damaged */.qM)(`${what} is missing, and ${why}`);
        return new milepost_error/* MilepostError */.Ku('incomplete-history', `history is cut off in this shallow or partial checkout: ${what} is missing, and ${why}`, 'Let milepost fetch it (fetch: auto, and repo if there is no HTTP origin), or check out with fetch-depth: 0 and no filter.');
    }
}

;// CONCATENATED MODULE: ./build/report/source/connect-source.js





/** A source with a remote, which is asked for its refs unless the checkout has all that a full clone has. */
async function connectSource(parts, kinship, remoteTagsOnly, demand) {
    const { upstream, workflow, journal } = parts;
    let { repository } = parts;
    if (repository && kinship === 'own' && !remoteTagsOnly && isComplete(repository, workflow.triggeringTag)) {
        return new Source({ ...parts, hash: repository.hash });
    }
    const refs = await upstream.listRefs(['HEAD', formats_ref/* TAGS */.gp, ...(demand.branches ? [formats_ref/* BRANCHES */.l4] : [])]);
    const hash = await upstream.hash();
    // With another repository, a name such as `main` means that one's.
    const namesItsRefs = kinship === 'other' && demand.revisions.some((revision) => !/^(HEAD|@)($|[~^:])/.test(revision));
    if (repository &&
        kinship !== 'own' &&
        (namesItsRefs || repository.hash !== hash || !(await isRelated(repository, refs, upstream)))) {
        journal.note(`The checkout is not used: ${upstream.address.url} is another repository.`);
        repository = undefined;
    }
    if (repository && repository.hash !== hash) {
        const problem = `the checkout uses ${repository.hash.name}, and ${upstream.address.url} uses ${hash.name}`;
        throw new milepost_error/* MilepostError */.Ku('bad-input', problem, 'Set repo to the repository that the checkout came from.');
    }
    const source = new Source({ ...parts, repository, hash });
    source.refs.adoptRemote(refs, remoteTagsOnly);
    const isWorkflows = !workflow.repository || (0,remote_address/* isSameRepository */.ve)(workflow.repository, upstream.address);
    if (workflow.sha && isWorkflows && (0,git_object/* isObjectId */.TS)(workflow.sha, hash) && !repository?.refs.get('HEAD')) {
        source.refs.set({ name: 'HEAD', id: workflow.sha.toLowerCase(), peeled: workflow.sha.toLowerCase() });
    }
    return source;
}
function isComplete({ shallow, refs, objects }, triggeringTag) {
    if (shallow.length > 0 || refs.list(formats_ref/* TAGS */.gp).length === 0)
        return false;
    if (!triggeringTag)
        return true;
    // Older versions of actions/checkout store the triggering tag as a lightweight one, whatever it is.
    const trigger = refs.get(triggeringTag);
    return trigger !== undefined && objects.typeOf(trigger.id) === 'tag';
}
/** Whether the remote shares history with the checkout, as a mirror or a fork's upstream does. */
async function isRelated(repository, refs, upstream) {
    if (refs.some(({ peeled }) => repository.objects.has(peeled)))
        return true;
    const base = repository.shallow.at(0) ?? repository.refs.get('HEAD')?.id;
    if (!base)
        return false;
    const fetched = await upstream.fetch({ wants: [base], limit: { depth: 1 } }, "the checkout's commit");
    return !('lacking' in fetched);
}

// EXTERNAL MODULE: ./build/repository/files.js
var files = __nccwpck_require__(5210);
// EXTERNAL MODULE: ./build/repository/locate.js
var locate = __nccwpck_require__(2311);
;// CONCATENATED MODULE: ./build/report/source/find-checkout.js






function findCheckout(options, workflow) {
    const start = startFolder(options.path ?? '.');
    const workspace = (0,locate/* realPath */.Ye)(workflow.env.GITHUB_WORKSPACE || '.');
    const fromWorkspace = (0,external_node_path_.relative)(workspace, start);
    const isOutside = /^\.\.($|[\\/])/.test(fromWorkspace) || (0,external_node_path_.isAbsolute)(fromWorkspace);
    const place = isOutside ? 'outside' : fromWorkspace ? 'inside' : 'workspace';
    const env = { ...workflow.env };
    if (options.gitDir)
        env.GIT_DIR = options.gitDir;
    if (options.workTree)
        env.GIT_WORK_TREE = options.workTree;
    // A repository around a runner's workspace is not the workflow's checkout.
    if (env.GITHUB_WORKSPACE && workflow.repository && !isOutside) {
        env.GIT_CEILING_DIRECTORIES = [env.GIT_CEILING_DIRECTORIES, (0,external_node_path_.dirname)(workspace)].join(external_node_path_.delimiter);
    }
    const location = (0,locate/* locateRepository */.ZX)(start, env);
    const repository = location && (0,repository_repository/* openRepository */.h)(location, start, env);
    const folder = repository?.workTree ? (0,external_node_path_.relative)(repository.workTree, start).replaceAll('\\', '/') : '';
    return { repository, start, folder, place };
}
function startFolder(path) {
    // A path typed for Windows also works on the other systems of a matrix.
    const found = [path, path.replaceAll('\\', '/')].find((folder) => (0,files/* statIfPresent */.Nn)((0,external_node_path_.resolve)(folder))?.isDirectory());
    if (found !== undefined)
        return (0,locate/* realPath */.Ye)((0,external_node_path_.resolve)(found));
    throw new milepost_error/* MilepostError */.Ku('no-repository', `cannot change to ${(0,printable/* quote */.hD)(path)}: no such folder`, 'Set path to the checkout, or a folder inside it.');
}

// EXTERNAL MODULE: ./build/formats/identity.js
var identity = __nccwpck_require__(6089);
;// CONCATENATED MODULE: ./build/report/source/upstream.js



/** The remote as one call uses it. Neither the connection nor the network code exists until it is needed. */
class Upstream {
    address;
    workflow;
    journal;
    /** The last error that came from the remote, to tell it from errors about the checkout. */
    failure;
    remote;
    constructor(address, workflow, journal) {
        this.address = address;
        this.workflow = workflow;
        this.journal = journal;
    }
    hash() {
        return this.use((remote) => Promise.resolve(remote.hash));
    }
    listRefs(prefixes) {
        return this.use((remote) => remote.listRefs(prefixes));
    }
    fetch(request, what = nameOf(request)) {
        return this.use((remote) => this.journal.round(what, () => remote.fetch(request)));
    }
    /** For a reply that was well-formed and still of no use. */
    fault(problem) {
        const remedy = 'Run this again, or check out with fetch-depth: 0 and set fetch to never.';
        return (this.failure = new milepost_error/* MilepostError */.Ku('network', `${this.address.url} ${problem}`, remedy));
    }
    async use(action) {
        const { address, workflow, journal } = this;
        const listeners = {
            onBytes: journal.countBytes,
            onRequest: journal.countRequest,
            onRetry: journal.note,
            onCost: journal.warn
        };
        this.remote ??= __nccwpck_require__.e(/* import() */ 278).then(__nccwpck_require__.bind(__nccwpck_require__, 5278)).then(({ Remote }) => Remote.connect({ ...workflow, address, ...listeners }));
        try {
            return await action(await this.remote);
        }
        catch (error) {
            this.failure = error;
            throw error;
        }
    }
}
function nameOf({ wants, limit }) {
    if (!limit)
        return 'the whole history, commits only';
    if ('since' in limit)
        return `history back to ${(0,identity/* isoDate */._)({ date: limit.since, zone: '+0000' }).slice(0, 10)}`;
    return `${(0,printable/* counted */.hS)(wants.length, 'missing parent')}, ${limit.depth} deep`;
}

;// CONCATENATED MODULE: ./build/report/source/workflow.js




const GITHUB = 'https://github.com';
const DEFAULT_TIMEOUT_SECONDS = 20;
function readWorkflow({ env = process.env, token: given }) {
    const urlIn = (name, fallback) => {
        const url = (0,remote_address/* parseHttpUrl */.f$)(env[name] || fallback)?.url;
        if (!url)
            throw badValue(name, (0,remote_address/* withoutCredentials */.ri)(env[name] ?? ''), 'an HTTP(S) URL');
        return url;
    };
    const serverUrl = urlIn('GITHUB_SERVER_URL', GITHUB);
    const token = (given || env.GITHUB_TOKEN || env.GH_TOKEN)?.trim() || undefined;
    if (token && /[^!-~]/.test(token)) {
        throw new milepost_error/* MilepostError */.Ku('bad-input', 'token: the value has spaces or unusual characters', 'Pass the token alone.');
    }
    const timeoutSeconds = Number(env.MILEPOST_TIMEOUT || DEFAULT_TIMEOUT_SECONDS);
    if (!(timeoutSeconds > 0 && timeoutSeconds <= 3600)) {
        throw badValue('MILEPOST_TIMEOUT', env.MILEPOST_TIMEOUT ?? '', 'a number of seconds, up to 3600');
    }
    return {
        env,
        serverUrl,
        // An enterprise server's token must not fall back to the public API.
        apiUrl: urlIn('GITHUB_API_URL', serverUrl === GITHUB ? 'https://api.github.com' : `${serverUrl}/api/v3`),
        token,
        timeoutSeconds,
        repository: env.GITHUB_REPOSITORY ? (0,remote_address/* addressOfRepo */.yX)(env.GITHUB_REPOSITORY, serverUrl) : undefined,
        sha: env.GITHUB_SHA || undefined,
        ref: env.GITHUB_REF,
        triggeringTag: env.GITHUB_REF?.startsWith(formats_ref/* TAGS */.gp) ? env.GITHUB_REF : undefined
    };
}

;// CONCATENATED MODULE: ./build/report/source/with-source.js








/** Opens the repository that the options name, runs one use case on it, and closes it. */
async function withSource(options, demand, use) {
    const { fetch = 'auto' } = options;
    const workflow = readWorkflow(options);
    const journal = new Journal(options);
    const checkout = findCheckout(options, workflow);
    const { repository, folder } = checkout;
    try {
        const remote = chooseRemote(options.repo, checkout, workflow);
        const parts = { repository, folder, address: remote.address, workflow, journal };
        const useAlone = (reason) => {
            if (!repository)
                throw noRepository(checkout.start, reason);
            return use(new Source({ ...parts, hash: repository.hash, upstream: reason }));
        };
        if (!remote.address) {
            if (fetch !== 'always' || !repository)
                return await useAlone(remote.reason);
            throw new milepost_error/* MilepostError */.Ku('bad-input', `fetch is always, but ${remote.reason}`, 'Set repo, or set fetch to auto.');
        }
        if (fetch === 'never') {
            if (remote.kinship !== 'other')
                return await useAlone('fetch is never');
            throw new milepost_error/* MilepostError */.Ku('bad-input', "repo is not the checkout's origin, and fetch is never", 'Leave out one of the two.');
        }
        const upstream = new Upstream(remote.address, workflow, journal);
        try {
            return await use(await connectSource({ ...parts, upstream }, remote.kinship, fetch === 'always', demand));
        }
        catch (error) {
            const isWhole = repository?.shallow.length === 0 && repository.refs.get('HEAD') && remote.kinship === 'own';
            if (!isWhole || fetch === 'always' || error !== upstream.failure || !(error instanceof milepost_error/* MilepostError */.Ku))
                throw error;
            journal.warn(`The remote cannot be reached, so only the checkout's own tags count: ${error.message}`);
            return await useAlone(error.problem);
        }
    }
    finally {
        repository?.objects.close();
    }
}
function noRepository(start, reason) {
    return new milepost_error/* MilepostError */.Ku('no-repository', 'not a git repository (or any of the parent directories): .git', `There is no checkout at ${start}, and ${reason}. Check the repository out first, set path, or set repo and let milepost fetch.`);
}

;// CONCATENATED MODULE: ./build/report/work-tree-state.js


const CLEAN = { isDirty: false, mark: '' };
/** What `dirty` and `broken` ask about. With neither, the work tree is not looked at. */
async function workTreeState(source, options, hasRevisions) {
    const markOf = (name) => options[name] === true ? `-${name}` : options[name] === false ? undefined : options[name];
    const [dirty, broken] = [markOf('dirty'), markOf('broken')];
    if (dirty === undefined && broken === undefined)
        return CLEAN;
    if (hasRevisions) {
        const problem = `option '--${dirty === undefined ? 'broken' : 'dirty'}' and commit-ishes cannot be used together`;
        throw new milepost_error/* MilepostError */.Ku('bad-input', problem, 'It is about the work tree, so leave out one of the two.');
    }
    try {
        const path = await changedPath(source);
        if (path !== undefined)
            source.journal.note(`The work tree is dirty: ${(0,printable/* quote */.hD)(path)} has changed.`);
        return path === undefined ? CLEAN : { isDirty: true, mark: dirty ?? '-dirty' };
    }
    catch (error) {
        if (broken === undefined || !(error instanceof milepost_error/* MilepostError */.Ku) || error === source.upstream?.failure)
            throw error;
        source.journal.warn(`the work tree cannot be checked: ${error.problem}`);
        return { isDirty: true, mark: broken };
    }
}
/** A tracked path that differs from HEAD, if there is one. */
async function changedPath(source) {
    const { repository, reader } = source;
    const workTree = repository?.workTree;
    if (!workTree) {
        throw new milepost_error/* MilepostError */.Ku('bad-input', 'this operation must be run in a work tree', 'Check the repository out, or leave out dirty.');
    }
    const { findChange } = await __nccwpck_require__.e(/* import() */ 994).then(__nccwpck_require__.bind(__nccwpck_require__, 613));
    return source.complete(() => findChange(repository, workTree, reader));
}

;// CONCATENATED MODULE: ./build/report/describe.js





/** `git describe` for several revisions, or for HEAD and the work tree when there is none. */
async function describeEach(options, revisions, onDescription, gitVoice) {
    checkOptions(options, DESCRIBE_KINDS);
    checkDescribeOptions(options);
    let done = 0;
    await withSource(options, { revisions, branches: options.all ?? false }, async (source) => {
        const describer = { source, options, voice: gitVoice ?? { warn: source.journal.warn } };
        // Git does not look at the work tree for --contains.
        const { isDirty, mark } = options.contains
            ? CLEAN
            : await workTreeState(source, options, revisions.length > 0);
        let index = 0;
        for await (const naming of nameRevisions(describer, revisions.length > 0 ? revisions : ['HEAD'], mark)) {
            // When the remote fails midway, this runs again on the checkout alone, and must not repeat itself.
            if (index++ < done)
                continue;
            done++;
            onDescription(toDescription(describer, naming, isDirty));
        }
    });
}

;// CONCATENATED MODULE: ./build/listing/version-order.js

/**
 * The order of `--sort=version:refname`: runs of digits compare as numbers, or as fractions when they
 * begin with a zero. A name with one of `suffixes` where two names part sorts first, in the list's order.
 */
function versionOrder(suffixes) {
    const asBytes = (text) => /^[ -~]*$/.test(text) ? text : (0,lossless_text/* encodeText */.wx)(text).toString('latin1');
    const known = suffixes.map(asBytes);
    return (left, right) => {
        const [a, b] = [asBytes(left), asBytes(right)];
        if (a === b)
            return 0;
        let at = 0;
        while (a[at] === b[at])
            at++;
        return suffixRank(a, at, known) - suffixRank(b, at, known) || compareAt(a, b, at);
    };
}
/** Of the suffixes that touch the position, the earliest in the name counts, then the longest. */
function suffixRank(name, at, suffixes) {
    let best = { rank: suffixes.length, start: Infinity, length: 0 };
    suffixes.forEach((suffix, rank) => {
        const start = name.indexOf(suffix, at - suffix.length);
        const isBetter = start < best.start || (start === best.start && suffix.length > best.length);
        if (start >= 0 && start <= at && isBetter)
            best = { rank, start, length: suffix.length };
    });
    return best.rank;
}
function compareAt(a, b, at) {
    const byByte = (a.charCodeAt(at) || 0) - (b.charCodeAt(at) || 0);
    let start = at;
    while (isDigit(a, start - 1))
        start--;
    const shared = a.slice(start, at);
    const [digitsA, digitsB] = [digitsFrom(a, at), digitsFrom(b, at)];
    if (shared === '')
        return (digitsA && digitsB && a[at] !== '0' && b[at] !== '0' && digitsA - digitsB) || byByte;
    if (shared[0] !== '0')
        return digitsA - digitsB || byByte;
    // After zeros alone, more digits make a smaller fraction.
    return (/^0+$/.test(shared) && Math.sign(digitsB) - Math.sign(digitsA)) || byByte;
}
function isDigit(text, at) {
    return text[at] >= '0' && text[at] <= '9';
}
function digitsFrom(text, start) {
    let end = start;
    while (isDigit(text, end))
        end++;
    return end - start;
}

;// CONCATENATED MODULE: ./build/listing/sort-keys.js




const FIELDS = new Map([
    ['objectname', ({ id }) => id],
    ['objecttype', ({ type }) => type ?? ''],
    ['tag', ({ name }) => name ?? ''],
    [
        'subject',
        ({ message }) => message
            .replace(/^\n+/, '')
            .split(/\r?\n\r?\n/, 1)[0]
            .replace(/\r?\n$/, '')
            .replace(/\r?\n/g, ' ')
    ],
    ['creatordate', ({ tagger, committer }) => (tagger ?? committer)?.date ?? 0],
    ...['tagger', 'author', 'committer'].flatMap((role) => [
        [`${role}date`, (facts) => facts[role]?.date ?? 0],
        [`${role}name`, (facts) => facts[role]?.name ?? ''],
        [`${role}email`, (facts) => (facts[role] ? `<${facts[role].email}>` : '')]
    ])
]);
/** `[-][version:|v:][*]field`, as `git tag --sort` takes it. */
function parseSortKey(text, ignoreCase, suffixes) {
    const [, minus, version, star, name] = /^(-?)(version:|v:|)(\*?)(.*)$/s.exec(text);
    const field = FIELDS.get(name);
    if (!field && !/^refname(:short|:l?strip=2)?$/.test(name)) {
        throw new milepost_error/* MilepostError */.Ku('bad-input', `unknown field name: ${(0,printable/* quote */.hD)(name)}`, `Sort by one of: refname, ${[...FIELDS.keys()].join(', ')}.`);
    }
    const byText = version ? versionOrder(suffixes) : textOrder(ignoreCase);
    return {
        needsObjects: field !== undefined,
        valueOf: (tag) => field ? field(tag.facts(star === '*') ?? { id: '', type: undefined, message: '' }) : tag.name,
        compare: (a, b) => (minus ? -1 : 1) * (typeof a === 'number' ? a - Number(b) : byText(a, String(b)))
    };
}
function textOrder(ignoreCase) {
    return ignoreCase ? (a, b) => (0,lossless_text/* compareBytes */.Xo)((0,lossless_text/* lowerAscii */.dq)(a), (0,lossless_text/* lowerAscii */.dq)(b)) : lossless_text/* compareBytes */.Xo;
}

;// CONCATENATED MODULE: ./build/report/list-tags.js









/** `git tag --list`. */
async function listTags(options) {
    checkOptions(options, TAG_KINDS);
    const { pointsAt, contains, noContains, merged, noMerged, ignoreCase = false } = options;
    const revisions = [pointsAt, contains, noContains, merged, noMerged].flatMap(listOf);
    return withSource(options, { revisions, branches: false }, async (source) => {
        if (source.mayLackTags)
            source.journal.warn('this checkout is shallow and the remote was not asked, so tags may be missing');
        const patterns = listOf(options.patterns).map((pattern) => (0,glob/* compileGlob */.SO)(pattern, { ignoreCase }));
        const all = await source.complete(() => source.refs.list(formats_ref/* TAGS */.gp));
        const named = all.filter((ref) => patterns.length === 0 || patterns.some((fits) => fits((0,formats_ref/* tagName */.wZ)(ref))));
        const refs = await filterByHistory(source, await filterByTarget(source, named, pointsAt), options);
        const messageOf = (ref) => options.messages ? { message: factsOf(source, ref.id).message } : {};
        return source.complete(() => {
            if (options.messages)
                source.reader.require(refs.map(({ id }) => id));
            return sortRefs(source, refs, options).map((ref) => ({
                name: (0,formats_ref/* tagName */.wZ)(ref),
                id: ref.id,
                target: ref.peeled,
                ...messageOf(ref)
            }));
        });
    });
}
/** A tag points at its own object, at each tag it leads through, and at the end of that chain. */
async function filterByTarget(source, refs, revisions) {
    const targets = [];
    for (const revision of listOf(revisions))
        targets.push(await findTarget(source, revision));
    if (targets.length === 0)
        return refs;
    const ids = new Set(targets.map(({ id }) => id));
    const mayBeMidway = targets.some(({ type }) => type === 'tag');
    return source.complete(() => {
        if (mayBeMidway)
            source.reader.require(refs.map(({ id }) => id));
        const isMidway = (id) => mayBeMidway && (source.reader.tagChain(id) ?? []).some(({ target }) => ids.has(target));
        return refs.filter(({ id, peeled }) => ids.has(id) || ids.has(peeled) || isMidway(id));
    });
}
async function filterByHistory(source, refs, options) {
    const { graph } = source;
    const tips = () => commitsAmong(source, refs.map(({ peeled }) => peeled));
    const below = (commits) => new Set(ancestors(graph, commits));
    const above = (commits) => descendants(graph, ancestors(graph, tips()), commits);
    const filters = [
        { revisions: options.merged, reach: below, keeps: true },
        { revisions: options.noMerged, reach: below, keeps: false },
        { revisions: options.contains, reach: above, keeps: true },
        { revisions: options.noContains, reach: above, keeps: false }
    ];
    for (const { revisions, reach, keeps } of filters) {
        const commits = [];
        for (const revision of listOf(revisions)) {
            const commit = await commitBehind(source, await findTarget(source, revision));
            if (commit === undefined)
                throw new milepost_error/* MilepostError */.Ku('unknown-revision', `no such commit ${revision}`, 'Give a commit, or a tag of one.');
            commits.push(commit);
        }
        if (commits.length === 0)
            continue;
        const reached = await source.complete(() => reach(commits));
        // A tag of a tree or a blob passes no filter on history, not even a negated one.
        const eligible = keeps
            ? reached
            : new Set((await source.complete(tips)).filter((tip) => !reached.has(tip)));
        refs = refs.filter(({ peeled }) => eligible.has(graph.commit(peeled)));
    }
    return refs;
}
async function findTarget(source, revision) {
    const object = await findObject(source, revision, source.journal.warn);
    if (!object)
        throw unknownRevision(source, `malformed object name ${revision}`);
    return object;
}
function sortRefs(source, refs, { sort, ignoreCase = false }) {
    const setting = (key) => source.repository?.config.all(key) ?? [];
    const suffixes = [setting('versionsort.suffix'), setting('versionsort.prereleasesuffix')].find((list) => list.length > 0) ?? [];
    // Given keys come on top of the configured ones, unless an empty one clears the list.
    const texts = [...setting('tag.sort'), ...listOf(sort)];
    const keys = texts
        .slice(texts.lastIndexOf('') + 1)
        .map((text) => parseSortKey(text, ignoreCase, suffixes))
        .reverse();
    if (keys.some((key) => key.needsObjects))
        source.reader.require(refs.flatMap(({ id, peeled }) => [id, peeled]));
    const rows = refs.map((ref) => {
        const facts = (peeled) => !peeled ? factsOf(source, ref.id) : ref.peeled === ref.id ? undefined : factsOf(source, ref.peeled);
        return { ref, values: keys.map((key) => key.valueOf({ name: (0,formats_ref/* tagName */.wZ)(ref), facts })) };
    });
    const byName = textOrder(ignoreCase);
    rows.sort((a, b) => keys.reduce((order, key, at) => order || key.compare(a.values[at], b.values[at]), 0) ||
        byName(a.ref.name, b.ref.name));
    return rows.map(({ ref }) => ref);
}
function factsOf({ reader }, id) {
    const chain = reader.tagChain(id);
    if (!chain || chain.length > 0)
        return { id, type: 'tag', message: '', ...chain?.at(0) };
    const type = reader.typeOf(id);
    return { id, type, message: '', ...(type === 'commit' && reader.commit(id)) };
}

// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __nccwpck_require__(3348);
;// CONCATENATED MODULE: ./build/report/outputs.js




/** In the order of action.yml. The type holds this list to the interface. */
const KEYS = Object.keys({
    describe: 0,
    tag: 0,
    distance: 0,
    sha: 0,
    shortSha: 0,
    exact: 0,
    dirty: 0,
    tagMessage: 0,
    tagDate: 0,
    tagsAtCommit: 0,
    version: 0,
    major: 0,
    minor: 0,
    patch: 0,
    prerelease: 0,
    versionTag: 0,
    versionDistance: 0,
    previousTag: 0,
    isRelease: 0,
    isPrerelease: 0,
    changed: 0,
    pep440: 0,
    pep440Public: 0,
    deb: 0,
    rpm: 0,
    go: 0,
    slug: 0,
    dockerTags: 0,
    formatted: 0,
    bump: 0,
    nextVersion: 0,
    nextTag: 0,
    tagCreated: 0
});
const OUTPUT_NAMES = [...KEYS.map(kebabCase), 'json'];
const FIELD = /\{([\w-]+)\}/g;
/** Each output as text, under its name in action.yml. */
function outputTexts(outputs) {
    const values = KEYS.map((key) => [kebabCase(key), outputs[key]]);
    const texts = new Map(values.map(([name, value]) => [name, Array.isArray(value) ? value.join('\n') : String(value ?? '')]));
    return texts.set('json', JSON.stringify(Object.fromEntries(values)));
}
function fieldsOf(template) {
    return [...template.matchAll(FIELD)].map(([, name]) => name);
}
function checkTemplate(template) {
    const allowed = OUTPUT_NAMES.filter((name) => name !== 'formatted' && name !== 'json');
    const unknown = fieldsOf(template).find((name) => !allowed.includes(name));
    if (unknown === undefined)
        return;
    const problem = `format: ${(0,printable/* quote */.hD)(template)} has the unknown field ${(0,printable/* quote */.hD)(unknown)}`;
    throw new milepost_error/* MilepostError */.Ku('bad-input', problem, `Allowed: ${allowed.join(', ')}.`);
}
/** In one pass, so that braces in a value are never taken for a field. */
function fillTemplate(template, outputs) {
    const texts = outputTexts(outputs);
    checkOutputSize('formatted', fieldsOf(template).reduce((length, name) => length + (texts.get(name)?.length ?? 0), 0));
    return template.replace(FIELD, (_, name) => texts.get(name) ?? '');
}
/** GitHub measures a job's outputs in UTF-16, two bytes a character. */
function checkOutputSize(name, characters) {
    if (characters * 2 <= limits/* LIMITS */.b1.outputBytes)
        return;
    const remedy = "A job's outputs hold no more. Shorten it, or use exclude to pass over the tag it comes from.";
    throw (0,limits/* overLimit */.W1)(`the size of the outputs, chiefly ${name},`, (0,limits/* mebibytes */.jh)(limits/* LIMITS */.b1.outputBytes), remedy);
}

;// CONCATENATED MODULE: ./build/report/versioning/checkout-refs.js






/**
 * Fetches every tag, and every commit below them and below HEAD: a later step may run `git describe`
 * with any flags. Returns the shallow commits that still lack history.
 */
function fetchForCheckout(source) {
    const { repository, graph, reader, refs } = source;
    if (!repository) {
        throw new milepost_error/* MilepostError */.Ku('bad-input', 'checkout-refs needs a checkout of this repository to store the refs in', 'Check it out first, or leave out checkout-refs.');
    }
    if (!source.upstream || refs.remoteTags().length + repository.shallow.length === 0)
        return Promise.resolve(repository.shallow);
    // A tag that the API has told of must now come as the object itself.
    reader.assumedTags.clear();
    return source.complete(() => {
        const tags = refs.remoteTags();
        const tips = [repository.refs.get('HEAD')?.id ?? [], tags.map(({ peeled }) => peeled)].flat();
        // History first: it brings the tags on it along.
        ancestors(graph, commitsAmong(source, tips.slice(0, 1)));
        reader.require(tags.flatMap(({ id, peeled }) => [id, peeled]));
        for (const { id } of tags)
            reader.tagChain(id);
        const whole = new Set(ancestors(graph, commitsAmong(source, tips)));
        return repository.shallow.filter((id) => !whole.has(graph.commit(id)));
    });
}
/** In an order that a kill cannot harm, and that a second run takes up where the first one ended. */
async function storeInCheckout(source) {
    const shallow = await fetchForCheckout(source);
    const { downloads, upstream } = source;
    const repository = source.repository;
    if (!upstream)
        return source.journal.note('Nothing is stored in the checkout, as nothing may be fetched.');
    const tags = source.refs.remoteTags().filter(({ name, id }) => repository.refs.get(name)?.id !== id);
    if (downloads.length + tags.length === 0 && shallow.length === repository.shallow.length)
        return;
    const { CheckoutWriter } = await Promise.all(/* import() */[__nccwpck_require__.e(667), __nccwpck_require__.e(82)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3082));
    const writer = new CheckoutWriter(repository);
    try {
        if (downloads.length > 0)
            await writer.promiseFrom(promisorFor(source, repository, upstream));
        for (const pack of downloads)
            writer.addPack(pack);
        if (tags.length > 0)
            writer.setRefs(tags);
        // Last, because a checkout that is no longer shallow is taken to have its tags.
        if (shallow.length < repository.shallow.length)
            writer.setShallow(shallow);
    }
    catch (error) {
        if (error instanceof milepost_error/* MilepostError */.Ku)
            throw error;
        throw new milepost_error/* MilepostError */.Ku('cannot-write', `cannot store the refs in the checkout: ${(0,milepost_error/* messageOf */.bD)(error)}`, 'Make .git writable, or leave out checkout-refs.');
    }
    source.journal.note(`Stored ${(0,printable/* counted */.hS)(tags.length, 'tag')} and their history in the checkout.`);
}
function promisorFor({ workflow }, repository, { address }) {
    const origin = (0,repository_repository/* originOf */.y)(repository);
    const originAddress = origin && (0,remote_address/* addressOfUrl */.fi)(origin.url, workflow.serverUrl);
    return origin && originAddress && (0,remote_address/* isSameRepository */.ve)(originAddress, address)
        ? origin
        : { name: 'milepost', url: address.url };
}

// EXTERNAL MODULE: ./node_modules/semver/classes/semver.js
var semver = __nccwpck_require__(7163);
;// CONCATENATED MODULE: ./build/version/version.js

const STAGES = {
    a: 'a',
    alpha: 'a',
    b: 'b',
    beta: 'b',
    c: 'rc',
    rc: 'rc',
    pre: 'rc',
    preview: 'rc'
};
const STAGE_LABELS = { a: 'alpha', b: 'beta', rc: 'rc' };
/** Labels that sort just below the first of each stage. */
const BELOW_STAGE = { a: '1', b: 'alpha-next', rc: 'beta-next' };
const PARTS = /^(\d+)(?:\.(\d+)(?:\.(\d+))?([^+]*)(?:\+([0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*))?)?$/;
const SEMVER_LABEL = /^-(?!(?:.*\.)?0\d+(?:\.|$))([0-9A-Za-z-]+(?:\.[0-9A-Za-z-]+)*)$/;
const PYTHON_SUFFIX = /^(?:[-_.]?(alpha|a|beta|b|preview|pre|c|rc)[-_.]?(\d*))?(?:[-_.]?(?:post|rev|r)[-_.]?(\d*))?(?:[-_.]?dev[-_.]?(\d*))?$/i;
/** node-semver takes no longer text, and a snapshot adds to it. */
const LONGEST = 200;
const ZERO = parseVersion('0.0.0');
/** SemVer, one or two numbers, a calendar, or PEP 440's spelling. Undefined for anything else. */
function parseVersion(text) {
    const parts = text.length <= LONGEST && PARTS.exec(text);
    if (!parts)
        return undefined;
    const written = parts.slice(1, 4).filter(Boolean).map(Number);
    const [major, minor = 0, patch = 0] = written;
    const [suffix = '', build] = parts.slice(4);
    const ownLabel = SEMVER_LABEL.exec(suffix)?.[1];
    const python = ownLabel ? pythonForLabel(ownLabel) : parsePythonSuffix(suffix);
    if (!python || !written.every((number) => Number.isSafeInteger(number + 2)))
        return undefined;
    const label = ownLabel ?? labelForPython(python);
    const isPost = python.post !== undefined && !python.pre;
    return {
        semver: new semver(`${major}.${minor}.${patch + Number(isPost)}${label && `-${label}`}${build ? `+${build}` : ''}`),
        numbers: `${major}.${minor}.${patch}`,
        written: written.length,
        python,
        isPrerelease: python.pre !== undefined || python.dev !== undefined
    };
}
function parsePythonSuffix(suffix) {
    const found = PYTHON_SUFFIX.exec(suffix);
    if (!found || /\d{16}/.test(suffix))
        return undefined;
    const stage = STAGES[found[1]?.toLowerCase() ?? ''];
    const [number = 0, post, dev] = found
        .slice(2)
        .map((digits) => (digits === undefined ? undefined : Number(digits)));
    return { pre: stage && { stage, number }, post, dev, local: [] };
}
/** A SemVer label stays a pre-release. What PEP 440 has no word for becomes `.dev0+label`. */
function pythonForLabel(label) {
    const [, known = '', rest = label] = /^([a-z]+[-.]?\d+|[a-z]+)(?:[-.]|$)(.*)/i.exec(label) ?? [];
    const whole = parsePythonSuffix(label);
    if (whole && (whole.pre || whole.post === undefined))
        return whole;
    const start = parsePythonSuffix(known);
    const words = (text) => text.split(/[-.]/).filter(Boolean);
    return start?.pre ? { ...start, local: words(rest) } : { dev: 0, local: words(label) };
}
/** Keeps PEP 440's order: dev, alpha, beta, rc, the release, post; and a dev release just below its own. */
function labelForPython({ pre, post, dev }) {
    const stage = pre ? `${STAGE_LABELS[pre.stage]}.${pre.number}` : '0';
    if (dev === undefined)
        return post === undefined ? (pre ? stage : '') : `${stage}.post.${post}`;
    if (post !== undefined)
        return `${stage}.${post > 0 ? `post.${post - 1}.0` : 'next'}.dev.${dev}`;
    if (!pre)
        return `0.dev.${dev}`;
    return `${pre.number > 0 ? `${STAGE_LABELS[pre.stage]}.${pre.number - 1}.0` : BELOW_STAGE[pre.stage]}.dev.${dev}`;
}

;// CONCATENATED MODULE: ./build/version/version-tags.js





function sortOutTags(refs, rules) {
    const isMatched = nameFilter({ match: rules.match, exclude: [] });
    const isKept = nameFilter({ match: [], exclude: rules.exclude });
    const read = versionNameReader(rules);
    const versions = [];
    const rejected = new Map();
    for (const ref of refs) {
        const name = (0,formats_ref/* tagName */.wZ)(ref);
        if (!isMatched(name))
            rejected.set(name, rules.prefix && !name.startsWith(rules.prefix)
                ? `it lacks the prefix ${(0,printable/* quote */.hD)(rules.prefix)}`
                : 'it fits no match pattern');
        else if (!isKept(name))
            rejected.set(name, 'it fits an exclude pattern');
        else if (!rules.tags && !(0,formats_ref/* isAnnotated */.ne)(ref))
            rejected.set(name, 'it is lightweight, and tags is false');
        else {
            const parts = read(name);
            if (parts)
                versions.push({ ...parts, name, ref });
            else
                rejected.set(name, whyNoVersion(name, rules.prefix));
        }
    }
    // `v1` beside `v1.2.3` is an alias that moves.
    const isBare = ({ version }) => version.written === 1;
    if (versions.every(isBare))
        return { versions, rejected };
    for (const { name } of versions.filter(isBare))
        rejected.set(name, 'it is one number, and there are longer version tags');
    return { versions: versions.filter((tag) => !isBare(tag)), rejected };
}
/** With `match` and no `prefix`, whatever precedes the version is the prefix. */
function versionNameReader({ prefix, match }) {
    if (prefix !== undefined || match.length === 0)
        return (name) => afterPrefix(name, prefix ?? '');
    const patterns = match.map((pattern) => ({ fits: (0,glob/* compileGlob */.SO)(pattern), fixed: (0,glob/* literalPrefix */.Qz)(pattern) }));
    return (name) => {
        const parts = withAnyPrefix(name);
        // The last number of `nightly-2024-01-15` is no version, unless the pattern itself spells out what precedes it.
        const isTail = parts?.version.written === 1 && /\d/.test(parts.prefix);
        return isTail && !patterns.some(({ fits, fixed }) => fixed.startsWith(parts.prefix) && fits(name))
            ? undefined
            : parts;
    };
}
function afterPrefix(name, prefix) {
    if (!name.startsWith(prefix))
        return undefined;
    const letter = /^[vV]/.exec(name.slice(prefix.length))?.[0] ?? '';
    const version = parseVersion(name.slice(prefix.length + letter.length));
    return version && { prefix, letter, version };
}
/** The reading with the most numbers, then the earliest: `py3.11-1.0.0` is 1.0.0. */
function withAnyPrefix(name) {
    let best;
    for (const { index } of name.matchAll(/(?<!\d|\d\.)[vV]?\d+/g)) {
        const parts = afterPrefix(name, name.slice(0, index));
        if (parts && parts.version.written > (best?.version.written ?? 0))
            best = parts;
    }
    return best;
}
function whyNoVersion(name, prefix) {
    const other = withAnyPrefix(name);
    if (!other || other.version.written === 1)
        return 'it is not a version';
    return `its prefix is ${(0,printable/* quote */.hD)(other.prefix)}, and prefix is ${prefix ? (0,printable/* quote */.hD)(prefix) : 'not set'}`;
}

;// CONCATENATED MODULE: ./build/report/versioning/explain.js




/** Why a pattern that matches nothing may not mean what its writer meant. */
const MISREADINGS = [
    [
        /^\^|\$$|\\[d.]|\]\+|\.\+|\.\*\)|[(|]|\]\{\d/,
        'It looks like a regular expression, but patterns are globs, such as v[0-9]*.'
    ],
    [/\{.*\}/, 'Braces do not expand: give one pattern a line.'],
    [/^- |^["']|^\[.*[,"'].*\]$/, 'It looks like a YAML list or has quotes: give bare patterns, one a line.'],
    [/,/, 'A comma does not separate patterns: give one a line.'],
    [/\s/, 'A space does not separate patterns: give one a line.'],
    [/^!/, 'A leading ! does not negate: use exclude.']
];
async function warnOfMisreadPatterns(source, { rules }) {
    const refs = await source.complete(() => source.refs.list(formats_ref/* TAGS */.gp));
    for (const input of ['match', 'exclude']) {
        for (const pattern of rules[input]) {
            const cause = MISREADINGS.find(([sign]) => sign.test(pattern))?.[1];
            if (cause && !refs.map(formats_ref/* tagName */.wZ).some((0,glob/* compileGlob */.SO)(pattern)))
                source.journal.warn(`${input}: ${(0,printable/* quote */.hD)(pattern)} matches no tag. ${cause}`);
        }
    }
}
function warnIfNoTagIsUsable({ journal }, { refs, tags, base }) {
    if (base || refs.length === 0)
        return;
    const names = [...tags.rejected.keys()];
    const readings = names
        .flatMap((name) => withAnyPrefix(name) ?? [])
        .filter(({ version }) => version.written > 1);
    const prefixes = [...new Set(readings.map(({ prefix }) => prefix))].filter(Boolean);
    const sentences = [
        `The repository has ${(0,printable/* counted */.hS)(refs.length, 'tag')}, but the version rests on none.`,
        tags.versions.length > 0
            ? `No version tag, such as ${(0,printable/* quote */.hD)(tags.versions[0].name)}, is in this commit's history.`
            : '',
        ...names.slice(0, 3).map((name) => `${(0,printable/* quote */.hD)(name)} is not used: ${tags.rejected.get(name)}.`),
        prefixes.length > 0
            ? `Prefixes seen: ${(0,printable/* quoteSome */.Jv)(prefixes)}. Set prefix to the one that is this package's.`
            : ''
    ];
    journal.warn(sentences.filter(Boolean).join(' '));
}
function explain(source, standing, outputs, { options }) {
    const { base, tags, outermost, range } = standing;
    const since = `${(0,printable/* counted */.hS)(outputs.versionDistance, 'commit')}${options.paths?.length ? ' within paths' : ''}`;
    const reasons = [
        base
            ? `The version rests on ${(0,printable/* quote */.hD)(base.name)}, with ${since} since.`
            : `No version tag is reachable, so the version counts all ${since}.`
    ];
    if (outputs.tag && base && outputs.tag !== base.name) {
        reasons.push(`describe rests on ${(0,printable/* quote */.hD)(outputs.tag)}: git chooses by distance, kind and date, and a version rests on the highest version tag.`);
    }
    reasons.push(outputs.bump === 'none'
        ? 'There is nothing to release.'
        : `The next release is ${(0,printable/* quote */.hD)(outputs.nextTag)}, a ${outputs.bump} bump.`);
    const rivals = new Map(outermost.map((tag) => [tag.name, tag]));
    const reasonAgainst = (name) => {
        const rival = rivals.get(name);
        if (!rival || !base)
            return tags.rejected.get(name) ?? 'another version tag comes after it in history';
        if (base !== outermost[0])
            return `${(0,printable/* quote */.hD)(base.name)} triggered the workflow`;
        return rival.version.semver.compare(base.version.semver) < 0
            ? `${(0,printable/* quote */.hD)(base.name)} is higher`
            : `${(0,printable/* quote */.hD)(base.name)} is the same version, and its name comes first by length`;
    };
    const nearness = new Map(range.map((commit, index) => [commit, index]));
    if (base)
        nearness.set(source.graph.commit(base.ref.peeled), range.length);
    const passedOver = standing.refs
        .map((ref) => ({ tag: (0,formats_ref/* tagName */.wZ)(ref), rank: nearness.get(source.graph.commit(ref.peeled)) ?? -1 }))
        .filter(({ tag, rank }) => rank >= 0 && tag !== base?.name)
        .sort((a, b) => a.rank - b.rank)
        .map(({ tag }) => ({ tag, reason: reasonAgainst(tag) }));
    return { reasons, passedOver, download: source.journal.download, notices: source.journal.notices };
}

;// CONCATENATED MODULE: ./build/report/versioning/github-tags.js






async function verifyBase(source, { base }) {
    const fail = (problem) => new milepost_error/* MilepostError */.Ku('unverified', problem, 'Push a tag made with `git tag -s` and a key that GitHub knows, or leave out verify-tag.');
    if (!base)
        throw fail('there is no version tag to verify');
    if (!(0,formats_ref/* isAnnotated */.ne)(base.ref))
        throw fail(`the tag ${(0,printable/* quote */.hD)(base.name)} is unsigned: a lightweight tag cannot carry a signature`);
    const { verified, reason } = await (await connect(source, 'verify-tag')).verification(base.name, base.ref.id);
    if (!verified)
        throw fail(`GitHub does not verify the signature of the tag ${(0,printable/* quote */.hD)(base.name)}: ${(0,printable/* quote */.hD)(reason)}`);
    source.journal.note(`GitHub verifies the signature of ${(0,printable/* quote */.hD)(base.name)}.`);
}
/** Creates the tag on GitHub and adds it to the source. False when it was there already. */
async function createTag(source, { commit }, name, settings) {
    const id = source.graph.id(commit);
    await refuseUnfit(source, id, name, settings);
    const { ref, objects, isNew } = await (await connect(source, 'create-tag')).create(name, id, settings.options.tagMessage);
    for (const [tagId, tag] of objects)
        source.reader.assumedTags.set(tagId, tag);
    source.refs.set(ref);
    source.journal.note(isNew ? `Created the tag ${(0,printable/* quote */.hD)(name)} on ${id}.` : `The tag ${(0,printable/* quote */.hD)(name)} is already on ${id}.`);
    return isNew;
}
async function refuseUnfit(source, id, name, { options, rules }) {
    const { repository, workflow } = source;
    const refusal = (why, remedy) => new milepost_error/* MilepostError */.Ku('tag-refused', `will not create the tag ${(0,printable/* quote */.hD)(name)}: ${why}`, remedy);
    if (!(0,formats_ref/* isValidRefName */.h8)(formats_ref/* TAGS */.gp + name) || name.startsWith('-'))
        throw refusal('it is an invalid ref name', 'Check prefix and default.');
    const asCreated = { name: formats_ref/* TAGS */.gp + name, id: options.tagMessage ? '' : id, peeled: id };
    const ignoredBecause = sortOutTags([asCreated], rules).rejected.get(name);
    if (ignoredBecause)
        throw refusal(`the next run would ignore it, as ${ignoredBecause}`, 'Check match and exclude; with tags: false, give a tag-message.');
    const isMergeRef = (ref) => /^refs\/(remotes\/)?pull\/\d+\/merge$/.test(ref ?? '');
    const mergeRefs = repository?.refs.list('refs/remotes/pull/').filter((ref) => isMergeRef(ref.name)) ?? [];
    const isThisRuns = workflow.sha ? workflow.sha === id : !options.commitIsh;
    if ((isMergeRef(workflow.ref) && isThisRuns) ||
        mergeRefs.some((ref) => ref.id === id) ||
        /(^|\/)pull\/\d+\/merge$/.test(options.commitIsh ?? '')) {
        throw refusal("the commit is a pull request's trial merge, which is on no branch", 'Release from a push, once the pull request is merged.');
    }
    const changed = repository?.workTree && repository.refs.get('HEAD')?.id === id ? await changedPath(source) : undefined;
    if (changed !== undefined)
        throw refusal(`the work tree is dirty: ${(0,printable/* quote */.hD)(changed)} has changed`, 'Commit the change, or tag before the step that makes it.');
}
/** Octokit is most of the bundle, so it is loaded only here. */
async function connect({ parts: { address }, workflow, journal }, input) {
    const name = address && (0,remote_address/* nameOnServer */.uK)(address, workflow.serverUrl);
    if (!name)
        throw new milepost_error/* MilepostError */.Ku('bad-input', `${input} needs a repository on ${workflow.serverUrl}`, 'Set repo to its owner/name.');
    const { token } = workflow;
    if (!token)
        throw new milepost_error/* MilepostError */.Ku('access-denied', `${input} needs a token`, 'Set token, or GITHUB_TOKEN.');
    const { TagsApi } = await Promise.all(/* import() */[__nccwpck_require__.e(413), __nccwpck_require__.e(101)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4101));
    return new TagsApi({ ...workflow, ...name, token, onRetry: journal.note });
}

;// CONCATENATED MODULE: ./build/version/bump.js

/** From the weakest to the strongest. */
const BUMPS = ['none', 'patch', 'minor', 'major'];
const HEADER = /^([a-z]+)(?:\([^\r\n]*?\))?(!)?:(?:\s|$)/i;
const BREAKING_FOOTER = /^BREAKING[ -]CHANGES?(?::| #)/m;
const SILENT_TYPES = ['docs', 'test', 'ci', 'chore', 'style', 'build', 'refactor'];
/** The strongest bump that the commits ask for, read as Conventional Commits. */
function conventionalBump(commits, base) {
    const strongest = BUMPS[commits.reduce((rank, commit) => Math.max(rank, BUMPS.indexOf(bumpOf(commit))), 0)];
    return strongest === 'major' && base.semver.major === 0 ? 'minor' : strongest;
}
function bumpOf({ message, isMerge }) {
    const header = HEADER.exec(message.trimStart());
    if (isMerge && !header)
        return 'none';
    if (header?.[2] || BREAKING_FOOTER.test(message))
        return 'major';
    const type = header?.[1].toLowerCase() ?? '';
    return type === 'feat' ? 'minor' : SILENT_TYPES.includes(type) ? 'none' : 'patch';
}
/** The release that a bump leads to. A pre-release leads to its own, unless the bump needs a higher one. */
function bumpedNumbers(base, bump) {
    return new semver(base.semver.version).inc(bump === 'none' ? 'patch' : bump).version;
}

;// CONCATENATED MODULE: ./build/version/next-release.js


/** `numbers-label.N`, with a counter above every one that `existing` has used. */
function nextPrerelease(numbers, label, existing) {
    let [separator, counter] = ['.', 0];
    for (const { semver, numbers: own } of existing) {
        const text = semver.prerelease.join('.');
        const found = own === numbers && text.startsWith(label) && /^([.-]?)(\d+)(?:\.|$)/.exec(text.slice(label.length));
        // After `rc1`, `rc.2` would sort lower, so a series keeps its own separator.
        if (found && Number(found[2]) >= counter)
            [separator, counter] = [found[1], Number(found[2]) + 1];
    }
    return `${numbers}-${label}${separator}${counter}`;
}
/** Spelled like `model`. The first tag of all gets a `v`, unless the patterns would then not see it. */
function tagFor(version, model, rules) {
    if (model)
        return model.prefix + model.letter + version;
    const prefix = rules.prefix ??
        (0,glob/* literalPrefix */.Qz)(rules.match.at(0) ?? '').replace(/(?<![A-Za-z])[\d.]+$|(?<=[vV])[\d.]+$/, '');
    const spellings = /(^|[^A-Za-z])[vV]$/.test(prefix)
        ? [prefix + version]
        : [`${prefix}v${version}`, prefix + version];
    return spellings.find(nameFilter(rules)) ?? spellings[0];
}

;// CONCATENATED MODULE: ./build/report/versioning/release-plan.js








async function planRelease(source, standing, settings) {
    const { options, rules } = settings;
    const { base, counted } = standing;
    const model = base ?? assumedName(settings);
    if (!model && !options.always) {
        const remedy = 'Create a tag such as v1.0.0, check prefix and match, or set default or always.';
        throw new milepost_error/* MilepostError */.Ku('no-tag', `no version tag is reachable from ${source.graph.id(standing.commit)}`, remedy);
    }
    const from = model?.version ?? ZERO;
    const bump = counted.length === 0
        ? 'none'
        : options.bump === 'auto'
            ? await readBump(source, standing, from)
            : (options.bump ?? 'patch');
    const target = bumpedNumbers(from, bump);
    // A new line of history follows the spelling of the tags on the others.
    const spelling = model ?? standing.tags.versions.at(-1);
    if (bump === 'none')
        return {
            from,
            bump,
            target,
            nextVersion: from.semver.raw,
            nextTag: base?.name ?? tagFor(from.semver.raw, spelling, rules)
        };
    const nextVersion = options.prerelease
        ? nextPrerelease(target, options.prerelease, versionsWithPrefix(standing, spelling?.prefix ?? rules.prefix ?? '', []))
        : target;
    if (from.semver.compare((parseVersion(nextVersion) ?? ZERO).semver) >= 0) {
        source.journal.warn(`next-version ${nextVersion} does not sort above ${from.semver.raw}: choose another prerelease than ${(0,printable/* quote */.hD)(options.prerelease ?? '')}.`);
    }
    return { from, bump, target, nextVersion, nextTag: tagFor(nextVersion, spelling, rules) };
}
/** All versions of one package, reachable or not. `match` is ignored, as it may only select a line of releases. */
function versionsWithPrefix({ refs }, prefix, exclude) {
    return refs
        .map(formats_ref/* tagName */.wZ)
        .filter(nameFilter({ match: [], exclude }))
        .flatMap((name) => afterPrefix(name, prefix)?.version ?? []);
}
/** `default`, if it is a version; the prefix may be left out there. */
function assumedName({ options, rules }) {
    if (!options.default)
        return undefined;
    const bare = afterPrefix(options.default, '');
    return bare ? { ...bare, prefix: rules.prefix ?? '' } : versionNameReader(rules)(options.default);
}
function readBump(source, { counted }, from) {
    const { graph, reader } = source;
    return source.complete(() => conventionalBump(counted.map((commit) => ({
        message: reader.commit(graph.id(commit)).message,
        isMerge: graph.parents(commit).length > 1
    })), from));
}

;// CONCATENATED MODULE: ./build/text/pathspec.js





const MAGIC = ['exclude', 'glob', 'icase', 'literal', 'top'];
function compilePathspec(specs) {
    const rules = specs.map(compileRule);
    const unwanted = rules.filter((rule) => rule.excludes);
    const wanted = unwanted.length < rules.length ? rules.filter((rule) => !rule.excludes) : [compileRule('.')];
    return {
        includes: (path) => wanted.some((rule) => rule.includes(path)) && !unwanted.some((rule) => rule.includes(path)),
        reachesInto: (folder) => wanted.some((rule) => rule.reachesInto(folder))
    };
}
function compileRule(spec) {
    const { magic, path } = splitMagic(spec);
    const ignoreCase = magic.includes('icase');
    const fold = (text) => (ignoreCase ? (0,lossless_text/* lowerAscii */.dq)(text) : text);
    const fixed = fold(magic.includes('literal') ? path : (0,glob/* literalPrefix */.Qz)(path));
    const asFolder = fold(path === '' || path.endsWith('/') ? path : `${path}/`);
    const fits = fixed.length < path.length && (0,glob/* compileGlob */.SO)(path, { byFolder: magic.includes('glob'), ignoreCase });
    return {
        excludes: magic.includes('exclude'),
        includes: (file) => fold(file) === fold(path) || fold(file).startsWith(asFolder) || (fits && fits(file.replace(/\/$/, ''))),
        reachesInto: (folder) => fixed.startsWith(fold(folder)) || fold(folder).startsWith(fixed)
    };
}
function splitMagic(spec) {
    const [, long, short, rest] = /^(?::\(([^)]*)\)|:([/!^]*):?)?(.*)$/s.exec(spec);
    const magic = long?.split(',').filter(Boolean) ?? (/[!^]/.test(short ?? '') ? ['exclude'] : []);
    const path = external_node_path_.posix.normalize(rest ?? '').replace(/^\.(\/|$)/, '');
    if (magic.some((word) => !MAGIC.includes(word)) || (long === undefined && spec.startsWith(':('))) {
        const problem = `paths: ${(0,printable/* quote */.hD)(spec)} has magic that is not supported`;
        throw new milepost_error/* MilepostError */.Ku('bad-input', problem, `Allowed: ${MAGIC.join(', ')}.`);
    }
    if (/^(\/|[A-Za-z]:\/|\.\.(\/|$))/.test(path)) {
        const problem = `paths: ${(0,printable/* quote */.hD)(spec)} is outside the repository`;
        throw new milepost_error/* MilepostError */.Ku('bad-input', problem, "Give it relative to the repository's root.");
    }
    return { magic, path };
}

;// CONCATENATED MODULE: ./build/report/versioning/settings.js









const IMAGE_NAME = /^(?:[\w.-]+(?::\d+)?\/)?[\w.-]+(?:\/[\w.-]+)*$/;
function settle(given) {
    checkOptions(given, VERSION_KINDS);
    const namespace = given.all ? /^refs\/(tags|heads|remotes)\// : /^refs\/tags\//;
    const bare = (name) => name.replace(namespace, '');
    const prefix = bare(given.prefix ?? '') || undefined;
    const patterns = listOf(given.match).map(bare);
    const match = patterns.length === 0 && prefix ? [`${(0,glob/* escapeGlob */.yk)(prefix)}*`] : patterns;
    const exclude = listOf(given.exclude).map(bare);
    const { tags = true, always = true, abbrev = USUAL_DIGITS } = given;
    const options = { ...given, match, exclude, tags, always, abbrev };
    checkDescribeOptions(options);
    checkTemplate(given.format ?? '');
    checkOutputSize('tag-message', given.tagMessage?.length ?? 0);
    const badImage = listOf(given.images).find((image) => !IMAGE_NAME.test(image));
    if (badImage !== undefined)
        throw badValue('images', badImage, 'image names without a tag, one a line, with no commas');
    if (prefix && /[*?[]/.test(prefix)) {
        throw new milepost_error/* MilepostError */.Ku('bad-input', `prefix: ${(0,printable/* quote */.hD)(prefix)} is a pattern`, 'Allowed: the plain text before the version. Patterns go in match.');
    }
    // Backslashes are Windows' separators, except where they keep a bracket literal.
    const paths = listOf(given.paths).map((path) => path.replace(/\\(?![[\]])/g, '/'));
    return {
        options,
        rules: { prefix, match, exclude, tags },
        paths,
        pathspec: paths.length > 0 ? compilePathspec(paths) : undefined,
        digits: abbrev === 'auto' || abbrev === 0 ? USUAL_DIGITS : Math.max(abbrev, 4)
    };
}

;// CONCATENATED MODULE: ./build/history/commits-touching.js




const QUEUED = 1;
const READ = 2;
const EXCLUDED = 4;
/**
 * The commits of `git rev-list base..tip -- paths`, newest first. Git follows a merge only into a
 * parent whose paths are the same, unless it has by then seen that parent to lie below the base.
 * So the result depends on when git learns that, and this walk learns it at the same moments.
 */
function commitsTouching(graph, { base, commits, firstParent }, differs) {
    if (commits.length === 0)
        return [];
    const inRange = new Set(commits);
    const marks = new CommitMarks();
    const queue = new DateQueue();
    let queuedInRange = 0;
    const enqueue = (commit) => {
        if (marks.of(commit) & QUEUED)
            return;
        marks.add(commit, QUEUED | READ);
        queue.push(commit, graph.date(commit));
        if (inRange.has(commit))
            queuedInRange++;
    };
    const excludeParents = (start) => {
        for (const pending = [...graph.parents(start)]; pending.length > 0;) {
            const commit = pending.pop();
            const flags = marks.of(commit);
            marks.add(commit, EXCLUDED);
            if (flags & READ && !(flags & EXCLUDED))
                pending.push(...graph.parents(commit));
        }
    };
    const passExclusionOn = (commit) => {
        for (const parent of graph.parents(commit)) {
            if (!graph.has(parent)) {
                const frontier = [commit, ...queue.commits()];
                throw (0,history_missing/* missingParent */.L)(graph, {
                    missing: parent,
                    frontier,
                    firstParent
                }, () => false);
            }
            marks.add(parent, EXCLUDED);
            enqueue(parent);
            excludeParents(parent);
        }
    };
    const isRelevant = (commit) => commit === base || !(marks.of(commit) & EXCLUDED);
    // Along a single line there is no choice of parent for the exclusions to sway.
    if (base !== undefined && !firstParent && commits.some((commit) => graph.parents(commit).length > 1)) {
        marks.add(base, EXCLUDED);
        enqueue(base);
        excludeParents(base);
    }
    enqueue(commits[0]);
    const touching = [];
    while (queuedInRange > 0) {
        const commit = queue.take();
        if (!inRange.has(commit)) {
            if (marks.of(commit) & EXCLUDED)
                passExclusionOn(commit);
            continue;
        }
        queuedInRange--;
        const parents = parentsToFollow(graph, commit, firstParent);
        const same = parents.find((parent) => {
            marks.add(parent, READ);
            return isRelevant(parent) && !differs(commit, parent);
        });
        const touches = () => parents.length === 0
            ? differs(commit, undefined)
            : parents.some(isRelevant) || parents.some((parent) => differs(commit, parent));
        if (same === undefined && touches())
            touching.push(commit);
        for (const parent of same === undefined ? parents : [same])
            enqueue(parent);
    }
    return touching;
}

;// CONCATENATED MODULE: ./build/history/commits-above.js




const commits_above_SEEN = 1;
const commits_above_TAKEN = 2;
/** A proper ancestor of a boundary commit. */
const BELOW = 4;
/** Two clocks, each a day off in opposite directions. */
const TOLERATED_SKEW = 2 * DAY;
/** So many commits past the tolerance are still read, lest one absurd date end the walk. */
const PATIENCE = 5;
/**
 * The commits reachable from `tip` that are no proper ancestor of a boundary commit, newest first.
 * The outermost boundary commits are among them.
 */
function commitsAbove(graph, tip, isBoundary, firstParent) {
    const marks = new CommitMarks();
    const queue = new DateQueue();
    const above = [];
    let queuedAbove = 1;
    let oldestAbove = Infinity;
    let worstSkew = 0;
    let hasMetRoot = false;
    let patience = PATIENCE;
    // With skewed clocks a commit can be taken before its child, so the mark must catch up with it.
    const markBelow = (start) => {
        for (const pending = [start]; pending.length > 0;) {
            const commit = pending.pop();
            const flags = marks.of(commit);
            if (flags & BELOW)
                continue;
            marks.add(commit, BELOW);
            if (flags & commits_above_TAKEN)
                pending.push(...parentsToFollow(graph, commit, firstParent));
            else if (flags & commits_above_SEEN)
                queuedAbove--;
        }
    };
    marks.add(tip, commits_above_SEEN);
    queue.push(tip, graph.date(tip));
    while (queue.size > 0) {
        const commit = queue.take();
        const date = graph.date(commit);
        const isBelow = (marks.of(commit) & BELOW) !== 0;
        marks.add(commit, commits_above_TAKEN);
        if (!isBelow) {
            above.push(commit);
            queuedAbove--;
            oldestAbove = Math.min(oldestAbove, date);
        }
        const hidesParents = isBelow || isBoundary(commit);
        // When every path runs through this commit, none taken can be its ancestor, whatever the clocks say.
        if (hidesParents && queue.size === 0 && !hasMetRoot)
            break;
        const isPastTolerance = queuedAbove === 0 && date < oldestAbove - TOLERATED_SKEW - worstSkew;
        patience = isPastTolerance ? patience - 1 : PATIENCE;
        if (patience < 0)
            break;
        const parents = parentsToFollow(graph, commit, firstParent);
        hasMetRoot ||= parents.length === 0;
        for (const parent of parents) {
            if (!(marks.of(parent) & commits_above_SEEN)) {
                if (!graph.has(parent)) {
                    const frontier = [commit, ...queue.commits()];
                    throw (0,history_missing/* missingParent */.L)(graph, { missing: parent, frontier, firstParent }, (other) => !(marks.of(other) & BELOW));
                }
                marks.add(parent, commits_above_SEEN);
                queue.push(parent, graph.date(parent));
                queuedAbove++;
            }
            worstSkew = Math.max(worstSkew, graph.date(parent) - date);
            if (hidesParents)
                markBelow(parent);
        }
    }
    return above.filter((commit) => !(marks.of(commit) & BELOW));
}

;// CONCATENATED MODULE: ./build/version/base.js


/**
 * The version tags reachable from `tip` that are no proper ancestor of another, the base first.
 * Empty when there is none.
 */
function outermostTags(graph, tip, tags, firstParent) {
    if (tags.length === 0)
        return [];
    const byCommit = new Map();
    for (const tag of tags) {
        const commit = graph.commit(tag.ref.peeled);
        if (!byCommit.get(commit)?.push(tag))
            byCommit.set(commit, [tag]);
    }
    return commitsAbove(graph, tip, (commit) => byCommit.has(commit), firstParent)
        .flatMap((commit) => byCommit.get(commit) ?? [])
        .sort((a, b) => b.version.semver.compare(a.version.semver) ||
        b.name.length - a.name.length ||
        (0,lossless_text/* compareBytes */.Xo)(a.name, b.name));
}
/** The commits of `base..tip`, the tip first. */
function commitsSince(graph, tip, base, firstParent) {
    return commitsAbove(graph, tip, (commit) => commit === base, firstParent).filter((commit) => commit !== base);
}

;// CONCATENATED MODULE: ./build/report/versioning/standing.js









async function findStanding(source, commit, settings) {
    const { graph, workflow } = source;
    const id = graph.id(commit);
    const firstParent = settings.options.firstParent ?? false;
    let sorted;
    const found = await source.complete(() => {
        const refs = source.refs.list(formats_ref/* TAGS */.gp);
        if (sorted?.refs !== refs)
            sorted = { refs, tags: sortOutTags(refs, settings.rules) };
        const outermost = outermostTags(graph, commit, sorted.tags.versions, firstParent);
        const base = outermost.find(({ ref }) => ref.name === workflow.triggeringTag && ref.peeled === id) ?? outermost.at(0);
        if (base)
            source.refs.tagChains([base.ref]);
        return { ...sorted, outermost, base };
    });
    const baseCommit = found.base && graph.commit(found.base.ref.peeled);
    const range = await source.complete(() => baseCommit === undefined
        ? ancestors(graph, [commit], firstParent)
        : commitsSince(graph, commit, baseCommit, firstParent));
    const counted = await withinPaths(source, range, baseCommit, settings);
    return { ...found, commit, isOnBase: baseCommit === commit, range, counted };
}
/** The base among the commit's ancestors alone. Before a release, pre-releases are skipped. */
async function findPreviousTag(source, standing, { options }) {
    const { commit, base, tags, isOnBase } = standing;
    if (!base || !isOnBase)
        return base?.name ?? '';
    const others = tags.versions.filter(({ ref, version }) => ref.peeled !== base.ref.peeled && (base.version.isPrerelease || !version.isPrerelease));
    return ((await source.complete(() => outermostTags(source.graph, commit, others, options.firstParent ?? false))).at(0)?.name ?? '');
}
async function withinPaths(source, range, base, settings) {
    const { graph, reader } = source;
    const { pathspec } = settings;
    const firstParent = settings.options.firstParent ?? false;
    if (!pathspec || range.length === 0)
        return range;
    const parents = range.flatMap((commit) => graph.parents(commit).slice(0, firstParent ? 1 : undefined));
    const trees = await requireTrees(source, [...new Set([...range, ...parents])]);
    const differs = (commit, parent) => (0,trees_differ/* treesDiffer */.h)(reader.tree, pathspec, trees.get(commit), parent === undefined ? undefined : trees.get(parent));
    for (const path of settings.paths.filter((spec) => !spec.startsWith(':'))) {
        if (await source.complete(() => (0,trees_differ/* treesDiffer */.h)(reader.tree, compilePathspec([path]), trees.get(range[0]), undefined)))
            continue;
        const hint = path.includes(',')
            ? 'Give one path a line: a comma does not separate them.'
            : "Paths start at the repository's root.";
        source.journal.warn(`paths: ${(0,printable/* quote */.hD)(path)} matches no file in this commit. ${hint}`);
    }
    return source.complete(() => commitsTouching(graph, { base, commits: range, firstParent }, differs));
}

;// CONCATENATED MODULE: ./build/version/spellings/docker.js
const LONGEST_TAG = 128;
const KEPT_END = 48;
/** Valid as an image tag, a file name and an artifact name. A long one keeps its start and its hash. */
function spellSlug(semver) {
    const slug = semver.replace('+', '-');
    return slug.length <= LONGEST_TAG
        ? slug
        : `${slug.slice(0, LONGEST_TAG - KEPT_END - 1)}-${slug.slice(-KEPT_END)}`;
}
/** The moving tags that a release may take: those that no higher release owns. */
function dockerAliases(release, others) {
    const { major, minor } = release.semver;
    const higher = others.filter((other) => !other.isPrerelease && other.semver.compare(release.semver) > 0);
    const inMajor = higher.filter(({ semver }) => semver.major === major);
    return [
        ...(inMajor.some(({ semver }) => semver.minor === minor) ? [] : [`${major}.${minor}`]),
        ...(inMajor.length > 0 || major === 0 ? [] : [`${major}`]),
        ...(higher.length > 0 ? [] : ['latest'])
    ];
}
/** Registries accept lower case only, while GitHub's repository names keep theirs. */
function withImages(tags, images) {
    return images.length === 0
        ? [...tags]
        : images.flatMap((image) => tags.map((tag) => `${image.toLowerCase()}:${tag}`));
}

;// CONCATENATED MODULE: ./build/version/spellings/go.js


/** The module's version, or between tags its pseudo-version, which always rests on the next patch. */
function spellGo({ base, isTagged, snapshot }) {
    const { semver } = base;
    const dirtyMark = snapshot?.isDirty ? '+dirty' : '';
    if (!snapshot || (snapshot.distance === 0 && isTagged))
        return `v${semver.version}${dirtyMark}`;
    const afterTag = semver.prerelease.length > 0 ? `${semver.version}.0.` : `${bumpedNumbers(base, 'patch')}-0.`;
    const time = (0,identity/* isoDate */._)({ date: snapshot.commitDate, zone: '+0000' }).replace(/\D/g, '');
    return `v${isTagged ? afterTag : `${semver.major}.0.0-`}${time}-${snapshot.commitId.slice(0, 12)}${dirtyMark}`;
}

;// CONCATENATED MODULE: ./build/version/spellings/position.js
/** Such as `gabc1234.dirty`. The letter keeps a hash of digits from being read as a number. */
function sourceMark({ commitId, digits, isDirty }) {
    return `g${commitId.slice(0, digits)}${isDirty ? '.dirty' : ''}`;
}
/** Whether the base is a step on the way to the snapshot's target, which the snapshot then counts on from. */
function continuesBase(base, { target }) {
    return base.semver.version.startsWith(`${target}-`);
}

;// CONCATENATED MODULE: ./build/version/spellings/linux-packages.js

function spellDeb({ base, snapshot }) {
    return spellBase(base) + (snapshot ? `+git${snapshot.distance}.${sourceMark(snapshot)}` : '');
}
function spellRpm({ base, snapshot }) {
    return spellBase(base) + (snapshot ? `^${snapshot.distance}.${sourceMark(snapshot)}` : '');
}
function spellBase({ numbers, semver, python: { pre, post, dev } }) {
    if (post !== undefined && !pre)
        return `${numbers}.post${post}${dev === undefined ? '' : `~dev${dev}`}`;
    if (semver.prerelease.length === 0)
        return numbers;
    // SemVer puts a number below any word, and RPM above, unless a second tilde lowers it.
    const tildes = typeof semver.prerelease[0] === 'number' ? '~~' : '~';
    return numbers + tildes + semver.prerelease.join('.').replaceAll('-', '.');
}

;// CONCATENATED MODULE: ./build/version/spellings/pep440.js

function spellPep440({ base, snapshot }) {
    if (!snapshot)
        return spell(base.numbers, base.python, base.semver.build);
    const mark = [sourceMark(snapshot)];
    if (!continuesBase(base, snapshot))
        return spell(snapshot.target, { dev: snapshot.distance, local: [] }, mark);
    return spell(base.numbers, advance(base.python, snapshot.distance), mark);
}
/** A dev release sorts below its own version, so it must belong to the step after the base. */
function advance(suffix, distance) {
    const { pre, post, dev } = suffix;
    if (dev !== undefined)
        return { ...suffix, dev: dev + distance };
    if (post !== undefined)
        return { ...suffix, post: post + 1, dev: distance };
    return { ...suffix, pre: pre && { ...pre, number: pre.number + 1 }, dev: distance };
}
function spell(numbers, { pre, post, dev, local }, extra) {
    const words = [...local, ...extra].flatMap((text) => text.toLowerCase().split('-')).filter(Boolean);
    return [
        numbers,
        pre ? `${pre.stage}${pre.number}` : '',
        post === undefined ? '' : `.post${post}`,
        dev === undefined ? '' : `.dev${dev}`,
        words.length > 0 ? `+${words.join('.')}` : ''
    ].join('');
}

;// CONCATENATED MODULE: ./build/version/spellings/semver.js

function spellSemver({ base, snapshot }) {
    if (!snapshot)
        return base.semver.raw;
    // `0.dev` sorts below alpha, beta and rc, which plain `dev` would not.
    const start = continuesBase(base, snapshot) ? `${base.semver.version}.` : `${snapshot.target}-`;
    return `${start}0.dev.${snapshot.distance}+${sourceMark(snapshot)}`;
}
function semverParts(version) {
    const [, major, minor, patch, prerelease] = /^(\d+)\.(\d+)\.(\d+)-?([^+]*)/.exec(version);
    return { major: Number(major), minor: Number(minor), patch: Number(patch), prerelease };
}

;// CONCATENATED MODULE: ./build/report/versioning/version-outputs.js









/** A lightweight tag has no message, and goes by its commit's date, as git's `creatordate` does. */
function tagOutputs(source, { found, commit }, { refs }) {
    const id = source.graph.id(commit);
    const creator = found?.object
        ? found.object.tagger
        : found?.ref && source.reader.commit(found.ref.peeled).committer;
    return {
        tagMessage: found?.object?.message.trimEnd() ?? '',
        tagDate: creator ? (0,identity/* isoDate */._)(creator) : '',
        tagsAtCommit: refs.filter(({ peeled }) => peeled === id).map(formats_ref/* tagName */.wZ)
    };
}
function versionOutputs({ graph }, standing, plan, isDirty, settings) {
    const { base, counted } = standing;
    // With `paths`, the hash must not follow other packages' commits.
    const newest = counted.at(0) ?? (base ? graph.commit(base.ref.peeled) : standing.commit);
    const snapshot = {
        distance: counted.length,
        target: plan.target,
        commitId: graph.id(newest),
        commitDate: graph.date(newest),
        digits: settings.digits,
        isDirty
    };
    const position = {
        base: plan.from,
        isTagged: base !== undefined,
        snapshot: counted.length > 0 || isDirty ? snapshot : undefined
    };
    const isTagged = standing.isOnBase && !isDirty;
    const isRelease = isTagged && !plan.from.isPrerelease;
    const version = spellSemver(position);
    const pep440 = spellPep440(position);
    const slug = spellSlug(version);
    const aliases = isRelease
        ? dockerAliases(plan.from, versionsWithPrefix(standing, base?.prefix ?? '', settings.rules.exclude))
        : [];
    return {
        version,
        ...semverParts(version),
        versionTag: base?.name ?? '',
        versionDistance: counted.length,
        isRelease,
        isPrerelease: isTagged && plan.from.isPrerelease,
        changed: counted.length > 0,
        pep440,
        pep440Public: pep440.split('+')[0],
        deb: spellDeb(position),
        rpm: spellRpm(position),
        go: spellGo(position),
        slug,
        dockerTags: withImages([slug, ...aliases], listOf(settings.options.images)),
        bump: plan.bump,
        nextVersion: plan.nextVersion,
        nextTag: plan.nextTag
    };
}

;// CONCATENATED MODULE: ./build/report/version.js












/**
 * The one use case of the Action and of `milepost version`. A caller that wants one output may name it:
 * `previous-tag` is then left empty unless it is that one, as it alone needs history below a tagged commit.
 */
async function reportVersion(given, onlyOutput) {
    const settings = settle(given);
    const { options } = settings;
    const wanted = onlyOutput === 'formatted' ? fieldsOf(options.format ?? '') : [onlyOutput ?? 'json'];
    const withPrevious = wanted.includes('previous-tag') || wanted.includes('json');
    const revisions = options.commitIsh ? [options.commitIsh] : [];
    return withSource(options, { revisions, branches: options.all ?? false }, async (source) => {
        await warnOfMisreadPatterns(source, settings);
        if (options.checkoutRefs)
            await fetchForCheckout(source);
        const workTree = await workTreeState(source, options, revisions.length > 0);
        const measureNow = (tagCreated) => measure(source, settings, { workTree, withPrevious, tagCreated });
        let measured = await measureNow(false);
        if (options.verifyTag)
            await verifyBase(source, measured.standing);
        if (options.createTag && measured.outputs.bump !== 'none') {
            measured = await measureNow(await createTag(source, measured.standing, measured.outputs.nextTag, settings));
        }
        if (options.checkoutRefs)
            await storeInCheckout(source);
        return {
            ...measured.outputs,
            explanation: explain(source, measured.standing, measured.outputs, settings)
        };
    });
}
async function measure(source, settings, { workTree, withPrevious, tagCreated }) {
    const { options } = settings;
    const describer = { source, options, voice: { warn: source.journal.warn } };
    const naming = await nameRevision(describer, workTree.mark);
    const standing = await findStanding(source, naming.commit, settings);
    warnIfNoTagIsUsable(source, standing);
    const plan = await planRelease(source, standing, settings);
    const outputs = {
        ...toDescription(describer, naming, workTree.isDirty),
        ...(await source.complete(() => tagOutputs(source, naming, standing))),
        ...versionOutputs(source, standing, plan, workTree.isDirty, settings),
        previousTag: withPrevious ? await findPreviousTag(source, standing, settings) : '',
        formatted: '',
        tagCreated
    };
    if (options.format)
        outputs.formatted = fillTemplate(options.format, outputs);
    const [[, json], [largest]] = [...outputTexts(outputs)].sort(([, a], [, b]) => b.length - a.length);
    checkOutputSize(largest, json.length);
    return { standing, outputs };
}

;// CONCATENATED MODULE: ./build/index.js




/** What `git describe` says in a full clone, with git's defaults. */
async function describe(options = {}) {
    const descriptions = [];
    await describeEach(options, options.commitIsh ? [options.commitIsh] : [], (description) => descriptions.push(description));
    return descriptions[0];
}
/** Every output of the Action, with the Action's defaults, and the reasons for them. */
function version(options = {}) {
    return reportVersion(options);
}
/** What `git tag --list` lists in a full clone. */
function tag(options = {}) {
    return listTags(options);
}

var __webpack_exports__MilepostError = __webpack_exports__.Ku;
var __webpack_exports__describe = __webpack_exports__.q0;
var __webpack_exports__tag = __webpack_exports__.Tc;
var __webpack_exports__version = __webpack_exports__.rE;
export { __webpack_exports__MilepostError as MilepostError, __webpack_exports__describe as describe, __webpack_exports__tag as tag, __webpack_exports__version as version };
