"use strict";
exports.id = 994;
exports.ids = [994];
exports.modules = {

/***/ 6939:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   Tu: () => (/* binding */ objectId),
/* harmony export */   cM: () => (/* binding */ checksum),
/* harmony export */   jV: () => (/* binding */ startObjectId)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);

function checksum(hash, bytes) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash.name).update(bytes).digest();
}
/** A running hash that yields the object's id once it has been fed the content. */
function startObjectId(hash, type, size) {
    return (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(hash.name).update(`${type} ${size}\0`);
}
function objectId(hash, { type, data }) {
    return startObjectId(hash, type, data.length).update(data).digest('hex');
}


/***/ }),

/***/ 613:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findChange: () => (/* binding */ findChange)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __webpack_require__(3348);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __webpack_require__(1780);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(4865);
// EXTERNAL MODULE: ./build/formats/byte-reader.js
var byte_reader = __webpack_require__(2901);
// EXTERNAL MODULE: ./build/formats/digest.js
var digest = __webpack_require__(6939);
;// CONCATENATED MODULE: ./build/formats/index-file.js





const WHAT = 'the index';
/** Versions 2 to 4. `readShared` gives the shared file that a split index builds on. */
function parseIndexFile(data, hash, readShared) {
    const body = data.subarray(0, -hash.bytes);
    const trailer = data.subarray(-hash.bytes);
    const reader = new byte_reader/* ByteReader */.k(body, WHAT);
    // index.skipHash leaves the checksum as zeros.
    if (reader.text(4, 'latin1') !== 'DIRC' ||
        (trailer.some(Boolean) && !(0,digest/* checksum */.cM)(hash, body).equals(trailer))) {
        throw (0,milepost_error/* damaged */.qM)(`${WHAT} is corrupt`);
    }
    const version = reader.uint(4);
    if (version < 2 || version > 4)
        throw unsupported(`version ${version}`);
    let entries = readEntries(reader, version, hash);
    while (reader.remaining > 0) {
        const name = reader.text(4, 'latin1');
        const extension = new byte_reader/* ByteReader */.k(reader.bytes(reader.uint(4)), WHAT);
        if (name === 'link' && readShared) {
            const id = extension.text(hash.bytes, 'hex');
            if (/[^0]/.test(id))
                entries = mergeSplit(parseIndexFile(readShared(id), hash), entries, extension);
        }
        else if (name !== 'sdir' && !/^[A-Z]/.test(name))
            throw unsupported(`the extension ${(0,printable/* quote */.hD)(name)}`);
    }
    return entries;
}
function unsupported(feature) {
    const problem = `${WHAT} uses ${feature}, which is not supported`;
    return new milepost_error/* MilepostError */.Ku('unsupported', problem, 'Update milepost, or leave out dirty and broken.');
}
function readEntries(reader, version, hash) {
    const entries = [];
    let path = Buffer.alloc(0);
    for (let left = reader.uint(4); left > 0; left--) {
        const start = reader.at;
        const changed = [reader.uint(4), reader.uint(4)];
        const modified = [reader.uint(4), reader.uint(4)];
        reader.skip(8); // Device and inode.
        const mode = reader.uint(4);
        reader.skip(8); // User and group.
        const size = reader.uint(4);
        const id = reader.text(hash.bytes, 'hex');
        const flags = reader.uint(2);
        const moreFlags = flags & 0x4000 ? reader.uint(2) : 0;
        if (version === 4) {
            const kept = path.length - reader.varint();
            if (kept < 0)
                throw (0,milepost_error/* damaged */.qM)(`${WHAT} has a malformed path`);
            path = Buffer.concat([path.subarray(0, kept), reader.until(0)]);
        }
        else {
            path = reader.until(0);
            reader.skip((start - reader.at) & 7);
        }
        entries.push({
            path: (0,lossless_text/* decodeText */.g7)(path),
            id,
            mode,
            changed,
            modified,
            size,
            isUnmerged: (flags & 0x3000) !== 0,
            isAssumedUnchanged: (flags & 0x8000) !== 0,
            isSkipped: (moreFlags & 0x4000) !== 0,
            isIntentToAdd: (moreFlags & 0x2000) !== 0
        });
    }
    return entries;
}
/** A split index's own entries first replace marked ones of the shared file, in order; the rest are new. */
function mergeSplit(shared, own, link) {
    const deleted = new Set(link.remaining ? readBitmap(link, shared.length) : []);
    const replaced = link.remaining ? readBitmap(link, shared.length) : [];
    if (replaced.length > own.length)
        throw (0,milepost_error/* damaged */.qM)(`${WHAT} does not fit its shared file`);
    replaced.forEach((position, nth) => (shared[position] = { ...own[nth], path: shared[position].path }));
    const added = own.slice(replaced.length);
    const addedPaths = new Set(added.map((entry) => entry.path));
    const kept = shared.filter((entry, position) => !deleted.has(position) && !addedPaths.has(entry.path));
    return [...kept, ...added].sort((a, b) => (0,lossless_text/* compareBytes */.Xo)(a.path, b.path));
}
/** The set bits of an EWAH bitmap: runs of equal 64-bit words, each followed by literal words. */
function readBitmap(reader, limit) {
    reader.skip(4);
    const words = new byte_reader/* ByteReader */.k(reader.bytes(reader.uint(4) * 8), WHAT);
    reader.skip(4);
    const bits = [];
    const set = (position) => {
        if (position >= limit)
            throw (0,milepost_error/* damaged */.qM)(`${WHAT} does not fit its shared file`);
        bits.push(position);
    };
    for (let position = 0; words.remaining > 0;) {
        const marker = words.bytes(8).readBigUInt64BE();
        const runEnd = position + Number((marker >> 1n) & 0xffffffffn) * 64;
        if (marker & 1n)
            while (position < runEnd)
                set(position++);
        position = runEnd;
        for (let literals = marker >> 33n; literals > 0n; literals--) {
            const word = words.bytes(8).readBigUInt64BE();
            for (let bit = 0n; bit < 64n; bit++, position++)
                if ((word >> bit) & 1n)
                    set(position);
        }
    }
    return bits;
}

// EXTERNAL MODULE: ./build/formats/tree.js
var formats_tree = __webpack_require__(8587);
// EXTERNAL MODULE: ./build/history/missing.js
var missing = __webpack_require__(4727);
// EXTERNAL MODULE: ./build/repository/config.js
var repository_config = __webpack_require__(2871);
// EXTERNAL MODULE: ./build/repository/files.js
var files = __webpack_require__(5210);
// EXTERNAL MODULE: ./build/repository/load-config.js + 1 modules
var load_config = __webpack_require__(3560);
// EXTERNAL MODULE: ./build/repository/locate.js
var locate = __webpack_require__(2311);
// EXTERNAL MODULE: ./build/repository/objects/object-reader.js + 3 modules
var object_reader = __webpack_require__(4843);
// EXTERNAL MODULE: ./build/repository/repository.js + 1 modules
var repository = __webpack_require__(333);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: ./build/text/glob.js + 1 modules
var text_glob = __webpack_require__(6640);
;// CONCATENATED MODULE: ./build/formats/attributes-file.js

/** Git ignores longer lines. */
const LONGEST_LINE = 2048;
const MACRO = '[attr]';
function parseAttributesFile(text, ignoreCase) {
    const file = { rules: [], macros: new Map() };
    for (const line of text.replace(/^\ufeff/, '').split('\n')) {
        const parts = Buffer.byteLength(line) < LONGEST_LINE && /^\s*(?:"((?:[^"\\]|\\.)*)"|([^#!\s]\S*))(.*)$/s.exec(line);
        if (!parts)
            continue;
        const pattern = parts.at(2) ?? unquote(parts[1]);
        const assignments = parts[3].split(/\s+/).filter(Boolean).map(parseAssignment);
        if (pattern.startsWith(MACRO))
            file.macros.set(pattern.slice(MACRO.length), assignments);
        else {
            const glob = pattern.includes('/') ? pattern.replace(/^\//, '') : `**/${pattern}`;
            file.rules.push({ matches: (0,text_glob/* compileGlob */.SO)(glob, { byFolder: true, ignoreCase }), assignments });
        }
    }
    return file;
}
function parseAssignment(word) {
    if (word.startsWith('-'))
        return [word.slice(1), false];
    if (word.startsWith('!'))
        return [word.slice(1), undefined];
    const equals = word.indexOf('=');
    return equals < 0 ? [word, true] : [word.slice(0, equals), word.slice(equals + 1)];
}
function unquote(text) {
    return text.replace(/(?:\\[0-7]{3})+|\\(.)/g, (octets, char) => {
        if (char)
            return char === 't' ? '\t' : char === 'n' ? '\n' : char;
        return Buffer.from(octets
            .split('\\')
            .slice(1)
            .map((digits) => parseInt(digits, 8))).toString();
    });
}

;// CONCATENATED MODULE: ./build/repository/worktree/attributes.js





const BINARY_MACRO = ['binary', [['text', false]]];
/** Gives the attributes of a path, from every file that git consults. */
function attributeLookup(repository, workTree, index) {
    const { config, env } = repository;
    const parse = (bytes) => parseAttributesFile(bytes ? (0,lossless_text/* decodeText */.g7)(bytes) : '', config.flag('core.ignorecase') ?? false);
    const staged = new Map(index.filter(({ path }) => path.endsWith('.gitattributes')).map(({ path, id }) => [path, id]));
    const byFolder = new Map();
    const fileIn = (folder) => {
        const path = `${folder}.gitattributes`;
        const id = staged.get(path);
        const file = byFolder.get(folder) ??
            parse((0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(workTree, path)) ?? (id ? repository.objects.read(id)?.data : undefined));
        byFolder.set(folder, file);
        return file;
    };
    const userPath = config.text('core.attributesfile') ?? (0,load_config/* userFile */.Mz)('attributes', env);
    const general = ['/etc/gitattributes', (0,external_node_path_.resolve)(workTree, (0,load_config/* expandHome */.kc)(userPath, env))].map((path) => parse((0,files/* readIfPresent */.Zu)(path)));
    const info = parse((0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(repository.commonDir, 'info', 'attributes')));
    const macros = new Map([
        BINARY_MACRO,
        ...[...general, fileIn(''), info].flatMap((file) => [...file.macros])
    ]);
    return (path) => {
        const attributes = new Map();
        // The strongest source is read first, and the first word on an attribute stands.
        const assign = (assignments) => {
            for (const [name, value] of assignments.toReversed()) {
                if (attributes.has(name))
                    continue;
                attributes.set(name, value);
                if (value === true)
                    assign(macros.get(name) ?? []);
            }
        };
        const apply = (file, relativePath) => {
            for (const rule of file.rules.toReversed())
                if (rule.matches(relativePath))
                    assign(rule.assignments);
        };
        apply(info, path);
        for (let end = path.lastIndexOf('/'); end > 0; end = path.lastIndexOf('/', end - 1)) {
            apply(fileIn(path.slice(0, end + 1)), path.slice(end + 1));
        }
        for (const file of [fileIn(''), ...general.toReversed()])
            apply(file, path);
        return attributes;
    };
}

// EXTERNAL MODULE: external "node:crypto"
var external_node_crypto_ = __webpack_require__(7598);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __webpack_require__(5487);
;// CONCATENATED MODULE: ./build/repository/worktree/file-content.js






const [NEWLINE, RETURN, DOS_END_OF_FILE] = Buffer.from('\n\r\x1a');
const PRINTABLE_CONTROLS = [...Buffer.from('\b\t\f\x1b')];
/** Compares a file with a blob as `git add` would store it, without running any filter program. */
function compareContent(file, blob, hash, config) {
    const holds = (data) => (0,digest/* objectId */.Tu)(hash, { type: 'blob', data }) === blob;
    if (digestFile(file.path, (0,digest/* startObjectId */.jV)(hash, 'blob', file.size)) === blob)
        return 'same';
    const attributes = file.attributes();
    const filter = attributes.get('filter');
    if (filter === 'lfs') {
        const digest = digestFile(file.path, (0,external_node_crypto_.createHash)('sha256'));
        const pointer = `version https://git-lfs.github.com/spec/v1\noid sha256:${digest}\nsize ${file.size}\n`;
        return holds(Buffer.from(pointer)) ? 'same' : 'different';
    }
    if (typeof filter === 'string' &&
        ['clean', 'process'].some((key) => config.text(`filter.${filter}.${key}`))) {
        return { undecidable: `the filter ${(0,printable/* quote */.hD)(filter)}` };
    }
    const encoding = attributes.get('working-tree-encoding');
    const endings = lineEndingRule(attributes, config);
    if (typeof encoding !== 'string' && endings === 'keep' && attributes.get('ident') !== true) {
        return 'different';
    }
    (0,git_object/* checkObjectSize */.pS)('blob', file.size);
    let content = (0,files/* readIfPresent */.Zu)(file.path) ?? Buffer.alloc(0);
    if (typeof encoding === 'string') {
        const recoded = toUtf8(content, encoding);
        if (!recoded)
            return { undecidable: `the working-tree-encoding ${(0,printable/* quote */.hD)(encoding)}` };
        content = recoded;
    }
    let text = content.toString('latin1');
    if (endings === 'convert' || (endings === 'detect' && !looksBinary(content))) {
        text = text.replaceAll('\r\n', '\n');
    }
    if (attributes.get('ident') === true)
        text = text.replace(/\$Id:[^$\n]*\$/g, () => '$Id$');
    return holds(Buffer.from(text, 'latin1')) ? 'same' : 'different';
}
/** In pieces, since a tracked file may be larger than memory. */
function digestFile(path, digest) {
    return (0,files/* ifPresent */.xo)(() => {
        const descriptor = (0,external_node_fs_.openSync)((0,files/* nativePath */.vb)(path), 'r');
        try {
            const piece = Buffer.allocUnsafe(64 * 1024);
            for (let length; (length = (0,external_node_fs_.readSync)(descriptor, piece)) > 0;)
                digest.update(piece.subarray(0, length));
            return digest.digest('hex');
        }
        finally {
            (0,external_node_fs_.closeSync)(descriptor);
        }
    });
}
function lineEndingRule(attributes, config) {
    const text = attributes.get('text') ?? attributes.get('crlf');
    if (text === false)
        return 'keep';
    if (text === 'auto')
        return 'detect';
    if (text === true || text === 'input' || ['lf', 'crlf'].includes(String(attributes.get('eol')))) {
        return 'convert';
    }
    return config.text('core.autocrlf')?.toLowerCase() === 'input' || config.flag('core.autocrlf')
        ? 'detect'
        : 'keep';
}
/** Git's test: a NUL, a carriage return on its own, or more than one odd control character in 128. */
function looksBinary(content) {
    let printable = 0;
    let odd = content.at(-1) === DOS_END_OF_FILE ? -1 : 0;
    for (let at = 0; at < content.length; at++) {
        const byte = content[at];
        if (byte === 0 || (byte === RETURN && content[at + 1] !== NEWLINE))
            return true;
        if ((byte >= 0x20 && byte !== 0x7f) || PRINTABLE_CONTROLS.includes(byte))
            printable++;
        else if (byte !== RETURN && byte !== NEWLINE)
            odd++;
    }
    return printable >> 7 < odd;
}
function toUtf8(content, encoding) {
    const label = /^utf-?16$/i.test(encoding) && content[0] === 0xfe ? 'utf-16be' : encoding.replace(/-bom$/i, '');
    try {
        return Buffer.from(new TextDecoder(label, { fatal: true }).decode(content));
    }
    catch {
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/repository/worktree/work-tree-files.js







const NANOSECONDS = 1000000000n;
/** Holds the files of a work tree against their index entries. */
class WorkTreeFiles {
    repository;
    root;
    index;
    indexTime;
    realFolders = new Map([['.', true]]);
    trustsModes;
    hasSymlinks;
    trustsChangeTime;
    attributesOf;
    /** `indexTime` is when the index was written, in seconds. */
    constructor(repository, root, index, indexTime) {
        this.repository = repository;
        this.root = root;
        this.index = index;
        this.indexTime = indexTime;
        const isWindows = process.platform === 'win32';
        this.trustsModes = !isWindows && repository.config.flag('core.filemode') !== false;
        this.hasSymlinks = repository.config.flag('core.symlinks') ?? !isWindows;
        // Git and Node mean different things by a file's change time on Windows.
        this.trustsChangeTime = !isWindows && repository.config.flag('core.trustctime') !== false;
    }
    /** Undefined also for a path that is only reached through a link. */
    stat(path) {
        const folder = (0,external_node_path_.dirname)(path);
        if (!this.realFolders.has(folder))
            this.realFolders.set(folder, this.stat(folder)?.isDirectory() ?? false);
        if (!this.realFolders.get(folder))
            return undefined;
        return (0,files/* ifPresent */.xo)(() => (0,external_node_fs_.lstatSync)((0,files/* nativePath */.vb)((0,external_node_path_.join)(this.root, path)), { bigint: true, throwIfNoEntry: false }));
    }
    /** For a file or a link. */
    compare(entry) {
        const stats = this.stat(entry.path);
        if (!stats || !this.hasMode(stats, entry.mode))
            return 'different';
        const hasSameSize = Number(BigInt.asUintN(32, stats.size)) === entry.size;
        // Git records a size of 0 for an entry that must be read to be judged.
        if (!hasSameSize && entry.size !== 0)
            return 'different';
        const looksUntouched = hasSameSize &&
            isTime(stats.mtimeNs, entry.modified) &&
            (!this.trustsChangeTime || isTime(stats.ctimeNs, entry.changed));
        // A file written in the second that the index was may have changed since without a trace.
        if (looksUntouched && entry.size !== 0 && entry.modified[0] < this.indexTime)
            return 'same';
        const comparison = this.compareBytes(entry, stats);
        // A fresh checkout is as young as its index, and must not fail for a filter that we cannot run.
        return typeof comparison === 'object' && looksUntouched ? 'same' : comparison;
    }
    hasMode(stats, mode) {
        if (mode === formats_tree/* MODES */.FN.symlink)
            return stats.isSymbolicLink() || (!this.hasSymlinks && stats.isFile());
        return stats.isFile() && (!this.trustsModes || (0,formats_tree/* canonicalMode */.kQ)(Number(stats.mode)) === mode);
    }
    compareBytes(entry, stats) {
        const { hash, config } = this.repository;
        const path = (0,external_node_path_.join)(this.root, entry.path);
        if (stats.isSymbolicLink()) {
            const target = (0,external_node_fs_.readlinkSync)((0,files/* nativePath */.vb)(path), 'latin1');
            const data = Buffer.from(process.platform === 'win32' ? target.replaceAll('\\', '/') : target, 'latin1');
            return (0,digest/* objectId */.Tu)(hash, { type: 'blob', data }) === entry.id ? 'same' : 'different';
        }
        const attributes = () => (this.attributesOf ??= attributeLookup(this.repository, this.root, this.index))(entry.path);
        return compareContent({ path, size: Number(stats.size), attributes }, entry.id, hash, config);
    }
}
function isTime(time, [seconds, nanoseconds]) {
    return (Number(BigInt.asUintN(32, time / NANOSECONDS)) === seconds && Number(time % NANOSECONDS) === nanoseconds);
}

;// CONCATENATED MODULE: ./build/repository/worktree/find-change.js














/** These describe the outer repository alone. */
const OUTER_VARIABLES = /^GIT_(DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES)$/;
/** A tracked path at which HEAD, the index and the work tree disagree; undefined when all is clean. */
function findChange(repository, workTree, reader) {
    const { index: stored, time } = readIndex(repository);
    const files = new WorkTreeFiles(repository, workTree, stored, time);
    const index = withStrayFiles(repository, stored, files, reader);
    const committed = committedEntries(repository, reader, index);
    const ignoreRuleOf = submoduleIgnoreRules(repository, workTree);
    let undecided;
    for (const entry of index) {
        const { path } = entry;
        const isTrusted = entry.isAssumedUnchanged || entry.isSkipped;
        const before = committed.get(path);
        committed.delete(path);
        const ignoreRule = entry.mode === formats_tree/* MODES */.FN.submodule ? ignoreRuleOf(path) : undefined;
        if (entry.isUnmerged)
            return path;
        // Added and then deleted again is as HEAD has it.
        if (ignoreRule === 'all' || (!before && !isTrusted && !files.stat(path)))
            continue;
        if (before?.id !== entry.id || before.mode !== entry.mode || entry.isIntentToAdd)
            return path;
        if (isTrusted)
            continue;
        if (entry.mode === formats_tree/* MODES */.FN.submodule) {
            if (!files.stat(path)?.isDirectory())
                return path;
            if (hasSubmoduleChanged(repository, (0,external_node_path_.join)(workTree, path), entry.id, ignoreRule))
                return path;
            continue;
        }
        const comparison = files.compare(entry);
        if (comparison === 'different')
            return path;
        if (comparison !== 'same') {
            const problem = `cannot tell whether ${(0,printable/* quote */.hD)(path)} has changed: it goes through ${comparison.undecidable}`;
            undecided ??= new milepost_error/* MilepostError */.Ku('undecidable', problem, 'Run `git update-index --refresh` first.');
        }
    }
    for (const [path, { mode }] of committed) {
        if (mode !== formats_tree/* MODES */.FN.submodule || ignoreRuleOf(path) !== 'all')
            return path;
    }
    if (undecided)
        throw undecided;
    return undefined;
}
function readIndex({ gitDir, hash, env }) {
    const path = env.GIT_INDEX_FILE ? (0,external_node_path_.resolve)(env.GIT_INDEX_FILE) : (0,external_node_path_.join)(gitDir, 'index');
    const readShared = (id) => {
        const shared = (0,files/* readIfPresent */.Zu)((0,external_node_path_.join)(gitDir, `sharedindex.${id}`));
        if (!shared)
            throw (0,milepost_error/* damaged */.qM)(`the index's shared file ${id} is missing`);
        return shared;
    };
    const data = (0,files/* readIfPresent */.Zu)(path);
    return {
        index: data ? parseIndexFile(data, hash, readShared) : [],
        time: Math.floor(((0,files/* statIfPresent */.Nn)(path)?.mtimeMs ?? 0) / 1000)
    };
}
/** In a sparse checkout, a skipped file that is on disk after all counts like any other. */
function withStrayFiles({ config }, index, files, reader) {
    if (!config.flag('core.sparsecheckout') || config.flag('sparse.expectfilesoutsideofpatterns'))
        return index;
    const revive = (entry) => {
        if (!entry.isSkipped || !files.stat(entry.path.replace(/\/$/, '')))
            return [entry];
        if (entry.mode !== formats_tree/* MODES */.FN.folder)
            return [{ ...entry, isSkipped: false }];
        return reader
            .tree(entry.id)
            .flatMap((inner) => revive({ ...entry, ...inner, path: entry.path + (0,formats_tree/* nameWithSlash */.XU)(inner) }));
    };
    return index.flatMap(revive);
}
/** HEAD's files by path. A folder that a sparse index keeps whole stays whole here too. */
function committedEntries(repository, reader, index) {
    const sparseFolders = new Set(index.filter(({ mode }) => mode === formats_tree/* MODES */.FN.folder).map(({ path }) => path));
    const entries = new Map();
    const collect = (tree, folder, depth) => {
        (0,limits/* checkTreeDepth */.AB)(depth);
        for (const entry of reader.tree(tree)) {
            const path = folder + (0,formats_tree/* nameWithSlash */.XU)(entry);
            if (entry.mode === formats_tree/* MODES */.FN.folder && !sparseFolders.has(path))
                collect(entry.id, path, depth + 1);
            else
                entries.set(path, entry);
        }
    };
    const head = repository.refs.get('HEAD');
    if (head)
        collect(reader.commit(head.id).tree, '', 0);
    return entries;
}
function submoduleIgnoreRules({ config }, workTree) {
    let modules;
    return (path) => {
        modules ??= new repository_config/* Config */.T((0,load_config/* readConfigFile */.RG)((0,external_node_path_.join)(workTree, '.gitmodules')));
        const name = modules.subsections('submodule', 'path').find(([, value]) => value === path)?.[0];
        return name && (config.text(`submodule.${name}.ignore`) ?? modules.text(`submodule.${name}.ignore`));
    };
}
function hasSubmoduleChanged(outer, folder, commit, ignoreRule) {
    const env = Object.fromEntries(Object.entries(outer.env).filter(([name]) => !OUTER_VARIABLES.test(name)));
    const location = (0,locate/* locationAt */.dz)((0,external_node_path_.join)(folder, '.git'), folder, env);
    // One that was never checked out has not changed.
    if (!location)
        return false;
    const submodule = (0,repository/* openRepository */.h)(location, folder, env);
    try {
        if ((submodule.refs.get('HEAD')?.id ?? commit) !== commit)
            return true;
        return (ignoreRule !== 'dirty' &&
            findChange(submodule, folder, new object_reader/* ObjectReader */.n(submodule.objects, () => false)) !== undefined);
    }
    catch (error) {
        throw error instanceof missing/* Missing */.J ? (0,milepost_error/* damaged */.qM)(`the submodule at ${folder} lacks objects`) : error;
    }
    finally {
        submodule.objects.close();
    }
}


/***/ })

};
;