export const id = 82;
export const ids = [82];
export const modules = {

/***/ 3082:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  CheckoutWriter: () => (/* binding */ CheckoutWriter)
});

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __webpack_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(6760);
// EXTERNAL MODULE: ./node_modules/isomorphic-git/index.cjs
var isomorphic_git = __webpack_require__(3667);
// EXTERNAL MODULE: ./build/formats/packed-refs.js
var packed_refs = __webpack_require__(4086);
// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __webpack_require__(1780);
// EXTERNAL MODULE: ./build/formats/ref.js
var formats_ref = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/formats/reftable.js
var reftable = __webpack_require__(2840);
;// CONCATENATED MODULE: ./build/formats/write-reftable.js




/** A table that sets one or more refs, as update number `update`. */
function writeReftable(refs, update, hash) {
    const records = refs.toSorted((a, b) => (0,lossless_text/* compareBytes */.Xo)(a.name, b.name)).map(writeRecord);
    const blockSize = records.reduce((size, record) => Math.max(size, record.length + 64), 4096);
    const header = writeHeader(blockSize, update, hash);
    const blocks = [];
    for (let next = 0; next < records.length;) {
        const block = Buffer.alloc(blockSize);
        const start = blocks.length === 0 ? header.copy(block) : 0;
        let end = start + 4;
        while (next < records.length && end + records[next].length + 5 <= blockSize) {
            end += records[next++].copy(block, end);
        }
        // One restart point, at the block's first record.
        end = block.writeUInt16BE(1, block.writeUIntBE(start + 4, end, 3));
        block[start] = reftable/* REF_BLOCK */.g7;
        block.writeUIntBE(end, start + 1, 3);
        blocks.push(next < records.length ? block : block.subarray(0, end));
    }
    const footer = Buffer.concat([header, Buffer.alloc(reftable/* FOOTER_TAIL_BYTES */.rP)]);
    footer.writeUInt32BE((0,external_node_zlib_.crc32)(footer.subarray(0, -4)), footer.length - 4);
    return Buffer.concat([...blocks, footer]);
}
function writeHeader(blockSize, update, hash) {
    const header = Buffer.alloc(hash.name === 'sha1' ? 24 : 28);
    header.write('REFT');
    header[4] = hash.name === 'sha1' ? 1 : 2;
    header.writeUIntBE(blockSize, 5, 3);
    header.writeBigUInt64BE(BigInt(update), 8);
    header.writeBigUInt64BE(BigInt(update), 16);
    if (hash.name === 'sha256')
        header.write('s256', 24);
    return header;
}
/** A record's type is the number of ids it holds. Names are stored whole. */
function writeRecord(ref) {
    const ids = (0,formats_ref/* isAnnotated */.ne)(ref) ? [ref.id, ref.peeled] : [ref.id];
    const key = (0,lossless_text/* encodeText */.wx)(ref.name);
    const value = Buffer.from(ids.join(''), 'hex');
    return Buffer.concat([Buffer.of(0, ...varint(key.length * 8 + ids.length)), key, Buffer.of(0), value]);
}
function varint(value) {
    const bytes = [value & 0x7f];
    for (value >>= 7; value > 0; value >>= 7)
        bytes.unshift(0x80 | (--value & 0x7f));
    return bytes;
}

// EXTERNAL MODULE: ./build/repository/files.js
var files = __webpack_require__(5210);
// EXTERNAL MODULE: ./build/repository/refs/reftable-refs.js
var reftable_refs = __webpack_require__(6768);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
;// CONCATENATED MODULE: ./build/repository/store/replace-file.js




/**
 * Replaces a file in one step, so that a kill leaves the old content or the new. Git's own lock is
 * respected but not taken: one left behind by a kill would block every later git command.
 */
function replaceFile(path, content, scratchFolder) {
    if ((0,files/* statIfPresent */.Nn)(`${path}.lock`)) {
        const remedy = 'Let the other git process finish, or remove the file if none is running.';
        throw new milepost_error/* MilepostError */.Ku('cannot-write', `${path}.lock exists`, remedy);
    }
    // `git gc` clears away files of this name in the pack folder.
    const temporary = `${scratchFolder}/tmp_milepost_${process.pid}`;
    try {
        for (const folder of [scratchFolder, (0,external_node_path_.dirname)(path)])
            (0,external_node_fs_.mkdirSync)((0,files/* nativePath */.vb)(folder), { recursive: true });
        (0,external_node_fs_.writeFileSync)(temporary, content, { flush: true, mode: (0,files/* statIfPresent */.Nn)(path)?.mode ?? 0o666 });
        (0,external_node_fs_.renameSync)(temporary, (0,files/* nativePath */.vb)(path));
    }
    finally {
        (0,external_node_fs_.rmSync)(temporary, { force: true });
    }
}

;// CONCATENATED MODULE: ./build/repository/store/checkout-writer.js









/** The only code that writes to a repository. After each single write, the repository is sound. */
class CheckoutWriter {
    repository;
    gitdir;
    packFolder;
    constructor(repository) {
        this.repository = repository;
        this.gitdir = repository.commonDir;
        this.packFolder = (0,external_node_path_.join)(this.gitdir, 'objects', 'pack');
    }
    /** Lets git accept commits without their trees, and fetch those from the remote if it ever needs them. */
    async promiseFrom({ name, url }) {
        const { config } = this.repository;
        const path = (0,external_node_path_.join)(this.gitdir, 'config');
        const before = (0,files/* readTextIfPresent */.Ge)(path) ?? '';
        let text = before;
        // isomorphic-git edits the text in memory, so that the file can be replaced in one step.
        const readFile = () => Promise.resolve(text);
        const writeFile = (_, edited) => Promise.resolve(void (text = edited));
        const inMemory = { promises: { ...external_node_fs_.promises, readFile, writeFile } };
        const set = (key, value) => (0,isomorphic_git/* setConfig */.Nk)({ fs: inMemory, gitdir: this.gitdir, path: `remote.${name}.${key}`, value });
        if (config.text(`remote.${name}.url`) === undefined)
            await set('url', url);
        if (!config.flag(`remote.${name}.promisor`))
            await set('promisor', 'true');
        // Without a filter, a later `git fetch` insists on every object that its new commits refer to.
        if (!config.text(`remote.${name}.partialclonefilter`))
            await set('partialclonefilter', 'blob:none');
        if (text !== before)
            this.write(path, text.replace(/\n?$/, '\n'));
    }
    addPack({ pack, index }) {
        const stem = (0,external_node_path_.join)(this.packFolder, `pack-${pack.toString('hex', pack.length - this.repository.hash.bytes)}`);
        this.write(`${stem}.promisor`, '');
        this.write(`${stem}.pack`, pack);
        // Git does not see a pack until its index is there.
        this.write(`${stem}.idx`, index);
    }
    setRefs(refs) {
        if (this.repository.usesReftable)
            this.appendReftable(refs);
        else
            this.packRefs(refs);
    }
    setShallow(commits) {
        const path = (0,external_node_path_.join)(this.gitdir, 'shallow');
        if (commits.length === 0)
            external_node_fs_.rmSync(path, { force: true });
        else
            this.write(path, [...commits, ''].join('\n'));
    }
    packRefs(refs) {
        const path = (0,external_node_path_.join)(this.gitdir, 'packed-refs');
        const packed = (0,packed_refs/* parsePackedRefs */._)((0,files/* readIfPresent */.Zu)(path) ?? Buffer.alloc(0), this.repository.hash);
        this.write(path, (0,packed_refs/* writePackedRefs */.y)([...new Map([...packed, ...refs].map((ref) => [ref.name, ref])).values()]));
        // A ref's own file would hide the packed value.
        for (const { name } of refs) {
            const loose = (0,external_node_path_.join)(this.gitdir, name);
            if ((0,files/* statIfPresent */.Nn)(loose)?.isFile())
                external_node_fs_.rmSync((0,files/* nativePath */.vb)(loose));
        }
    }
    appendReftable(refs) {
        const { hash } = this.repository;
        const update = ((0,reftable_refs/* readReftableStack */.i)(this.gitdir, hash).at(-1)?.lastUpdate ?? 0) + 1;
        const number = `0x${update.toString(16).padStart(12, '0')}`;
        const name = `${number}-${number}-${process.pid.toString(16).padStart(8, '0')}.ref`;
        const list = (0,external_node_path_.join)(this.gitdir, 'reftable', 'tables.list');
        this.write((0,external_node_path_.join)(this.gitdir, 'reftable', name), writeReftable(refs, update, hash));
        this.write(list, [...(0,files/* readLines */.Se)(list), name, ''].join('\n'));
    }
    write(path, content) {
        replaceFile(path, typeof content === 'string' ? (0,lossless_text/* encodeText */.wx)(content) : content, this.packFolder);
    }
}


/***/ })

};
