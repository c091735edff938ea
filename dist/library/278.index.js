export const id = 278;
export const ids = [278];
export const modules = {

/***/ 1373:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {


const {Transform, PassThrough} = __webpack_require__(2203);
const zlib = __webpack_require__(3106);
const mimicResponse = __webpack_require__(9991);

module.exports = response => {
	const contentEncoding = (response.headers['content-encoding'] || '').toLowerCase();

	if (!['gzip', 'deflate', 'br'].includes(contentEncoding)) {
		return response;
	}

	// TODO: Remove this when targeting Node.js 12.
	const isBrotli = contentEncoding === 'br';
	if (isBrotli && typeof zlib.createBrotliDecompress !== 'function') {
		response.destroy(new Error('Brotli is not supported on Node.js < 12'));
		return response;
	}

	let isEmpty = true;

	const checker = new Transform({
		transform(data, _encoding, callback) {
			isEmpty = false;

			callback(null, data);
		},

		flush(callback) {
			callback();
		}
	});

	const finalStream = new PassThrough({
		autoDestroy: false,
		destroy(error, callback) {
			response.destroy();

			callback(error);
		}
	});

	const decompressStream = isBrotli ? zlib.createBrotliDecompress() : zlib.createUnzip();

	decompressStream.once('error', error => {
		if (isEmpty && !response.readable) {
			finalStream.end();
			return;
		}

		finalStream.destroy(error);
	});

	mimicResponse(response, finalStream);
	response.pipe(checker).pipe(decompressStream).pipe(finalStream);

	return finalStream;
};


/***/ }),

/***/ 9991:
/***/ ((module) => {



// We define these manually to ensure they're always copied
// even if they would move up the prototype chain
// https://nodejs.org/api/http.html#http_class_http_incomingmessage
const knownProperties = [
	'aborted',
	'complete',
	'headers',
	'httpVersion',
	'httpVersionMinor',
	'httpVersionMajor',
	'method',
	'rawHeaders',
	'rawTrailers',
	'setTimeout',
	'socket',
	'statusCode',
	'statusMessage',
	'trailers',
	'url'
];

module.exports = (fromStream, toStream) => {
	if (toStream._readableState.autoDestroy) {
		throw new Error('The second stream must have the `autoDestroy` option set to `false`');
	}

	const fromProperties = new Set(Object.keys(fromStream).concat(knownProperties));

	const properties = {};

	for (const property of fromProperties) {
		// Don't overwrite existing properties.
		if (property in toStream) {
			continue;
		}

		properties[property] = {
			get() {
				const value = fromStream[property];
				const isFunction = typeof value === 'function';

				return isFunction ? value.bind(fromStream) : value;
			},
			set(value) {
				fromStream[property] = value;
			},
			enumerable: true,
			configurable: false
		};
	}

	Object.defineProperties(toStream, properties);

	fromStream.once('aborted', () => {
		toStream.destroy();

		toStream.emit('aborted');
	});

	fromStream.once('close', () => {
		if (fromStream.complete) {
			if (toStream.readable) {
				toStream.once('end', () => {
					toStream.emit('close');
				});
			} else {
				toStream.emit('close');
			}
		} else {
			toStream.emit('close');
		}
	});

	return toStream;
};


/***/ }),

/***/ 5560:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

var wrappy = __webpack_require__(8264)
module.exports = wrappy(once)
module.exports.strict = wrappy(onceStrict)

once.proto = once(function () {
  Object.defineProperty(Function.prototype, 'once', {
    value: function () {
      return once(this)
    },
    configurable: true
  })

  Object.defineProperty(Function.prototype, 'onceStrict', {
    value: function () {
      return onceStrict(this)
    },
    configurable: true
  })
})

function once (fn) {
  var f = function () {
    if (f.called) return f.value
    f.called = true
    return f.value = fn.apply(this, arguments)
  }
  f.called = false
  return f
}

function onceStrict (fn) {
  var f = function () {
    if (f.called)
      throw new Error(f.onceError)
    f.called = true
    return f.value = fn.apply(this, arguments)
  }
  var name = fn.name || 'Function wrapped with `once`'
  f.onceError = name + " shouldn't be called more than once"
  f.called = false
  return f
}


/***/ }),

/***/ 5385:
/***/ ((module) => {

/*! simple-concat. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
module.exports = function (stream, cb) {
  var chunks = []
  stream.on('data', function (chunk) {
    chunks.push(chunk)
  })
  stream.once('end', function () {
    if (cb) cb(null, Buffer.concat(chunks))
    cb = null
  })
  stream.once('error', function (err) {
    if (cb) cb(err)
    cb = null
  })
}


/***/ }),

/***/ 6215:
/***/ ((module, __unused_webpack_exports, __webpack_require__) => {

/*! simple-get. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
module.exports = simpleGet

const concat = __webpack_require__(5385)
const decompressResponse = __webpack_require__(1373) // excluded from browser build
const http = __webpack_require__(8611)
const https = __webpack_require__(5692)
const once = __webpack_require__(5560)
const querystring = __webpack_require__(3480)
const url = __webpack_require__(7016)

const isStream = o => o !== null && typeof o === 'object' && typeof o.pipe === 'function'

function simpleGet (opts, cb) {
  opts = Object.assign({ maxRedirects: 10 }, typeof opts === 'string' ? { url: opts } : opts)
  cb = once(cb)

  if (opts.url) {
    const { hostname, port, protocol, auth, path } = url.parse(opts.url) // eslint-disable-line node/no-deprecated-api
    delete opts.url
    if (!hostname && !port && !protocol && !auth) opts.path = path // Relative redirect
    else Object.assign(opts, { hostname, port, protocol, auth, path }) // Absolute redirect
  }

  const headers = { 'accept-encoding': 'gzip, deflate' }
  if (opts.headers) Object.keys(opts.headers).forEach(k => (headers[k.toLowerCase()] = opts.headers[k]))
  opts.headers = headers

  let body
  if (opts.body) {
    body = opts.json && !isStream(opts.body) ? JSON.stringify(opts.body) : opts.body
  } else if (opts.form) {
    body = typeof opts.form === 'string' ? opts.form : querystring.stringify(opts.form)
    opts.headers['content-type'] = 'application/x-www-form-urlencoded'
  }

  if (body) {
    if (!opts.method) opts.method = 'POST'
    if (!isStream(body)) opts.headers['content-length'] = Buffer.byteLength(body)
    if (opts.json && !opts.form) opts.headers['content-type'] = 'application/json'
  }
  delete opts.body; delete opts.form

  if (opts.json) opts.headers.accept = 'application/json'
  if (opts.method) opts.method = opts.method.toUpperCase()

  const originalHost = opts.hostname // hostname before potential redirect
  const protocol = opts.protocol === 'https:' ? https : http // Support http/https urls
  const req = protocol.request(opts, res => {
    if (opts.followRedirects !== false && res.statusCode >= 300 && res.statusCode < 400 && res.headers.location) {
      opts.url = res.headers.location // Follow 3xx redirects
      delete opts.headers.host // Discard `host` header on redirect (see #32)
      res.resume() // Discard response

      const redirectHost = url.parse(opts.url).hostname // eslint-disable-line node/no-deprecated-api
      // If redirected host is different than original host, drop headers to prevent cookie leak (#73)
      if (redirectHost !== null && redirectHost !== originalHost) {
        delete opts.headers.cookie
        delete opts.headers.authorization
      }

      if (opts.method === 'POST' && [301, 302].includes(res.statusCode)) {
        opts.method = 'GET' // On 301/302 redirect, change POST to GET (see #35)
        delete opts.headers['content-length']; delete opts.headers['content-type']
      }

      if (opts.maxRedirects-- === 0) return cb(new Error('too many redirects'))
      else return simpleGet(opts, cb)
    }

    const tryUnzip = typeof decompressResponse === 'function' && opts.method !== 'HEAD'
    cb(null, tryUnzip ? decompressResponse(res) : res)
  })
  req.on('timeout', () => {
    req.abort()
    cb(new Error('Request timed out'))
  })
  req.on('error', cb)

  if (isStream(body)) body.on('error', cb).pipe(req)
  else req.end(body)

  return req
}

simpleGet.concat = (opts, cb) => {
  return simpleGet(opts, (err, res) => {
    if (err) return cb(err)
    concat(res, (err, data) => {
      if (err) return cb(err)
      if (opts.json) {
        try {
          data = JSON.parse(data.toString())
        } catch (err) {
          return cb(err, res, data)
        }
      }
      cb(null, res, data)
    })
  })
}

;['get', 'post', 'put', 'patch', 'head', 'delete'].forEach(method => {
  simpleGet[method] = (opts, cb) => {
    if (typeof opts === 'string') opts = { url: opts }
    return simpleGet(Object.assign({ method: method.toUpperCase() }, opts), cb)
  }
})


/***/ }),

/***/ 8264:
/***/ ((module) => {

// Returns a wrapper function that returns a wrapped callback
// The wrapper function should do some stuff, and return a
// presumably different callback function.
// This makes sure that own properties are retained, so that
// decorations and such are not lost along the way.
module.exports = wrappy
function wrappy (fn, cb) {
  if (fn && cb) return wrappy(fn)(cb)

  if (typeof fn !== 'function')
    throw new TypeError('need wrapper function')

  Object.keys(fn).forEach(function (k) {
    wrapper[k] = fn[k]
  })

  return wrapper

  function wrapper() {
    var args = new Array(arguments.length)
    for (var i = 0; i < args.length; i++) {
      args[i] = arguments[i]
    }
    var ret = fn.apply(this, args)
    var cb = args[args.length-1]
    if (typeof ret === 'function' && ret !== cb) {
      Object.keys(cb).forEach(function (k) {
        ret[k] = cb[k]
      })
    }
    return ret
  }
}


/***/ }),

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

/***/ 5278:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  Remote: () => (/* binding */ Remote)
});

// EXTERNAL MODULE: external "node:zlib"
var external_node_zlib_ = __webpack_require__(8522);
// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __webpack_require__(3348);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
// EXTERNAL MODULE: ./build/formats/byte-source.js
var byte_source = __webpack_require__(1099);
// EXTERNAL MODULE: ./build/formats/digest.js
var digest = __webpack_require__(6939);
// EXTERNAL MODULE: ./build/formats/object-cache.js
var object_cache = __webpack_require__(8039);
// EXTERNAL MODULE: ./build/formats/pack-index.js
var pack_index = __webpack_require__(3891);
// EXTERNAL MODULE: ./build/formats/pack.js + 1 modules
var formats_pack = __webpack_require__(9365);
// EXTERNAL MODULE: ./build/formats/sorted-ids.js
var sorted_ids = __webpack_require__(241);
;// CONCATENATED MODULE: ./build/formats/index-pack.js









const NAME = 'the downloaded pack';
const HEADER_BYTES = 12;
/** Checks a pack of under 2 GiB, hashes each object, and returns the pack's .idx file. */
function indexPack(bytes, hash) {
    const body = bytes.subarray(0, -hash.bytes);
    const trailer = bytes.subarray(-hash.bytes);
    if (body.length < HEADER_BYTES ||
        body.toString('latin1', 0, 4) !== 'PACK' ||
        !(0,digest/* checksum */.cM)(hash, body).equals(trailer)) {
        throw (0,milepost_error/* damaged */.qM)(`${NAME} is incomplete or corrupt`);
    }
    return writeIndex(identifyObjects(body, hash), trailer, hash);
}
function identifyObjects(body, hash) {
    const rows = [];
    const offsets = new Map();
    const offsetOf = (id) => offsets.get(id.toString('hex')) ?? sorted_ids/* ABSENT */.sj;
    const pack = new formats_pack/* Pack */.m(new byte_source/* BufferSource */._r(NAME, body), hash, offsetOf, new object_cache/* ObjectCache */.U());
    const deltasByBase = new Map();
    const known = [];
    const identify = (row, object) => {
        row.id = (0,digest/* objectId */.Tu)(hash, object);
        if (!offsets.has(row.id))
            offsets.set(row.id, row.offset);
        known.push(row);
    };
    for (let offset = HEADER_BYTES, left = body.readUInt32BE(8); left > 0; left--) {
        const entry = pack.entryAt(offset);
        const { data, end } = pack.inflate(entry);
        const row = { offset, crc: (0,external_node_zlib_.crc32)(body.subarray(offset, end)), id: '', depth: 0 };
        rows.push(row);
        if (typeof entry.kind === 'string')
            identify(row, { type: entry.kind, data });
        else {
            const base = typeof entry.kind === 'number' ? entry.kind : entry.kind.toString('hex');
            if (!deltasByBase.get(base)?.push(row))
                deltasByBase.set(base, [row]);
        }
        offset = end;
    }
    // Depth first from each base, which is then still in the cache when its deltas need it.
    for (let base = known.pop(); base; base = known.pop()) {
        for (const key of [base.offset, base.id]) {
            for (const row of deltasByBase.get(key) ?? []) {
                row.depth = base.depth + 1;
                if (row.depth > limits/* LIMITS */.b1.deltaDepth) {
                    throw (0,limits/* overLimit */.W1)(`a chain of deltas in ${NAME}`, `${limits/* LIMITS */.b1.deltaDepth}`, 'Repack the repository on the server.');
                }
                identify(row, pack.objectAt(row.offset));
            }
            deltasByBase.delete(key);
        }
    }
    if (deltasByBase.size > 0)
        throw (0,milepost_error/* damaged */.qM)(`${NAME} lacks the base of a delta`);
    return rows;
}
function writeIndex(rows, packChecksum, hash) {
    rows.sort((a, b) => (a.id < b.id ? -1 : 1));
    const idsAt = 8 + sorted_ids/* FANOUT_BYTES */.UY;
    const crcsAt = idsAt + rows.length * hash.bytes;
    const offsetsAt = crcsAt + rows.length * 4;
    const index = Buffer.alloc(offsetsAt + rows.length * 4 + 2 * hash.bytes);
    index.writeUInt32BE(pack_index/* INDEX_MAGIC */.P, 0);
    index.writeUInt32BE(2, 4);
    rows.forEach(({ id, crc, offset }, row) => {
        index.write(id, idsAt + row * hash.bytes, 'hex');
        index.writeUInt32BE(crc, crcsAt + row * 4);
        index.writeUInt32BE(offset, offsetsAt + row * 4);
    });
    for (let byte = 0, count = 0; byte < 256; byte++) {
        while (count < rows.length && index[idsAt + count * hash.bytes] === byte)
            count++;
        index.writeUInt32BE(count, 8 + 4 * byte);
    }
    packChecksum.copy(index, index.length - 2 * hash.bytes);
    (0,digest/* checksum */.cM)(hash, index.subarray(0, -hash.bytes)).copy(index, index.length - hash.bytes);
    return index;
}

// EXTERNAL MODULE: ./build/formats/ref.js
var ref = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __webpack_require__(5487);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(4865);
// EXTERNAL MODULE: ./build/text/lossless-text.js
var lossless_text = __webpack_require__(1780);
;// CONCATENATED MODULE: ./build/formats/pkt-line.js


const FLUSH = 0;
const DELIMITER = 1;
const RESPONSE_END = 2;
function writePackets(packets) {
    const prefix = (length) => Buffer.from(length.toString(16).padStart(4, '0'));
    return Buffer.concat(packets.flatMap((packet) => {
        if (typeof packet === 'number')
            return prefix(packet);
        const payload = (0,lossless_text/* encodeText */.wx)(`${packet}\n`);
        return [prefix(payload.length + 4), payload];
    }));
}
/** Yields what is whole before it fails on what is not, so that a server's last words are heard. */
function* readPackets(data) {
    for (let at = 0; at < data.length;) {
        const prefix = data.toString('latin1', at, at + 4);
        const length = /^[0-9a-f]{4}$/i.test(prefix) ? parseInt(prefix, 16) : NaN;
        if (length <= RESPONSE_END) {
            yield length;
            at += 4;
        }
        else if (length >= 4 && at + length <= data.length) {
            yield data.subarray(at + 4, at + length);
            at += length;
        }
        else
            throw new milepost_error/* MilepostError */.Ku('damaged', 'the reply is cut short or garbled');
    }
}

;// CONCATENATED MODULE: ./build/remote/replies.js





const PACK_BAND = 1;
const PROGRESS_BAND = 2;
const ERROR_BAND = 3;
/** The lines of a reply that holds text only. Its closing flush proves that none is lost. */
function readTextReply(reply, refuse) {
    const lines = [];
    let flushesOwed = 1;
    for (const packet of readPackets(reply)) {
        if (typeof packet === 'number') {
            if (packet === FLUSH)
                flushesOwed--;
            continue;
        }
        const line = (0,lossless_text/* decodeText */.g7)(packet, 0, packet.at(-1) === 0x0a ? packet.length - 1 : packet.length);
        if (line.startsWith('ERR '))
            throw refuse(line.slice('ERR '.length));
        lines.push(line);
        // The flush after the "# service" line opens a reply, and does not close it.
        flushesOwed = line.startsWith('# service=') ? 2 : 1;
    }
    if (flushesOwed > 0)
        throw new milepost_error/* MilepostError */.Ku('damaged', 'the reply is cut short');
    return lines;
}
/** The pack in a fetch's reply, under either protocol. The pack's own checksum proves it whole. */
function readPackReply(reply, refuse) {
    const parts = [];
    for (const packet of readPackets(reply)) {
        if (typeof packet === 'number' || packet[0] === PROGRESS_BAND)
            continue;
        if (packet[0] === PACK_BAND)
            parts.push(packet.subarray(1));
        else if (packet[0] === ERROR_BAND)
            throw new milepost_error/* MilepostError */.Ku('damaged', 'the server broke the pack off');
        else if (packet.toString('latin1', 0, 4) === 'ERR ')
            throw refuse(packet.toString('utf8', 4));
    }
    return Buffer.concat(parts);
}
/** From the lines of `ls-refs`. */
function parseRefList(lines, hash) {
    const refs = lines.map((line) => {
        const [id, name = '', ...attributes] = line.split(' ');
        const attribute = (key) => attributes.find((text) => text.startsWith(key))?.slice(key.length);
        return { name, id, peeled: attribute('peeled:') ?? id, target: attribute('symref-target:') };
    });
    return checkedRefs(refs, hash);
}
/** Names that git itself would not accept are left out. */
function checkedRefs(refs, hash) {
    if (!refs.every(({ id, peeled }) => (0,git_object/* isObjectId */.TS)(id, hash) && (0,git_object/* isObjectId */.TS)(peeled, hash))) {
        throw new milepost_error/* MilepostError */.Ku('damaged', 'the list of refs is garbled');
    }
    return refs.filter(({ name }) => (0,ref/* isValidRefName */.h8)(name));
}

;// CONCATENATED MODULE: ./build/remote/discover.js




/** A server that lacks the protocol asked for answers in protocol 0. */
async function discover(transport, protocol) {
    const { reply, lines } = await transport.send(protocol, undefined, (reply) => {
        if (/^[^0-9a-f]|^[0-9a-f]{40,64}\t/.test(reply.toString('latin1', 0, 70))) {
            const problem = `${transport.url} is not a git server that speaks smart HTTP`;
            throw new milepost_error/* MilepostError */.Ku('network', problem, 'Check the address, and any proxy or sign-in page in front of it.');
        }
        return { reply, lines: readTextReply(reply, (reason) => transport.refusal(reason)) };
    });
    const isVersion2 = lines.slice(0, 2).includes('version 2');
    const capabilities = isVersion2 ? lines : (lines.find((line) => line.includes('\0'))?.split(/[\0 ]/) ?? []);
    const valueOf = (key) => capabilities.find((text) => text.startsWith(key))?.slice(key.length);
    const features = isVersion2 ? (valueOf('fetch=')?.split(' ') ?? []) : capabilities;
    const hashName = valueOf('object-format=') ?? 'sha1';
    const hash = (0,git_object/* hashKindNamed */.q8)(hashName);
    if (!hash) {
        throw new milepost_error/* MilepostError */.Ku('unsupported', `${transport.url} uses the unknown hash ${(0,printable/* quote */.hD)(hashName)}`, 'Update milepost.');
    }
    return {
        protocol: isVersion2 ? 2 : 0,
        hash,
        canFilter: features.includes('filter'),
        canDeepen: features.includes('shallow') && (isVersion2 || features.includes('deepen-since')),
        refs: isVersion2 ? [] : await advertisedRefs(transport.url, reply, hash)
    };
}
/** isomorphic-git reads the older protocol's list from the reply we already have. */
async function advertisedRefs(url, reply, hash) {
    const { listServerRefs } = await __webpack_require__.e(/* import() */ 667).then(__webpack_require__.t.bind(__webpack_require__, 3667, 19));
    const headers = { 'content-type': 'application/x-git-upload-pack-advertisement' };
    const body = [reply];
    const http = {
        request: () => Promise.resolve({ url, statusCode: 200, statusMessage: 'OK', headers, body })
    };
    try {
        const refs = await listServerRefs({ http, url, protocolVersion: 1, peelTags: true, symrefs: true });
        return checkedRefs(refs.map(({ ref, oid, peeled = oid, target }) => ({ name: ref, id: oid, peeled, target })), hash);
    }
    catch (error) {
        throw new milepost_error/* MilepostError */.Ku('network', `${url} sent an unreadable list of refs: ${(0,printable/* quote */.hD)((0,milepost_error/* messageOf */.bD)(error))}`, 'Run this again later.');
    }
}

;// CONCATENATED MODULE: ./build/remote/fetch-request.js

/** From the cheapest to the plainest. */
function mannersFor({ canFilter, canDeepen }) {
    const manners = [
        { filter: 'tree:0', deepens: true },
        { filter: 'tree:0', deepens: false },
        { filter: 'blob:none', deepens: true },
        { filter: undefined, deepens: true },
        { filter: undefined, deepens: false }
    ];
    return manners.filter(({ filter, deepens }) => (canFilter || !filter) && (canDeepen || !deepens));
}
/** What a manner downloads beyond the commits that are needed; undefined for nothing. */
function costOf({ filter, deepens }) {
    const content = filter === 'tree:0' ? '' : filter ? ' with their trees' : ' with their trees and files';
    return deepens && !content ? undefined : `${deepens ? 'commits' : 'all commits'}${content}`;
}
function writeCommand(command, hash, lines) {
    return writePackets([`command=${command}`, ...formatCapability(hash), DELIMITER, ...lines, FLUSH]);
}
function writeFetch({ wants, limit, withTrees, holding }, manner, { protocol, hash }) {
    // Without deepening, the server would stop at our shallow commits for good.
    const { tips = [], shallow = [] } = ((manner.deepens || holding?.shallow.length === 0) && holding) || {};
    const lines = [...wants.map((id) => `want ${id}`), ...shallow.map((id) => `shallow ${id}`)];
    const haves = tips.map((id) => `have ${id}`);
    if (limit && manner.deepens) {
        lines.push('depth' in limit ? `deepen ${limit.depth}` : `deepen-since ${limit.since}`);
    }
    if (manner.filter)
        lines.push(`filter ${withTrees ? 'blob:none' : manner.filter}`);
    // include-tag brings the annotated tags on the commits that are sent, which saves a request.
    const flags = ['ofs-delta', 'no-progress', 'include-tag'];
    if (protocol === 2)
        return writeCommand('fetch', hash, [...flags, ...lines, ...haves, 'done']);
    const relied = [
        ...(manner.deepens ? ['shallow', 'deepen-since'] : []),
        ...(manner.filter ? ['filter'] : [])
    ];
    lines[0] = [lines[0], 'side-band-64k', ...flags, ...relied, ...formatCapability(hash)].join(' ');
    return writePackets([...lines, FLUSH, ...haves, 'done']);
}
function formatCapability(hash) {
    return hash.name === 'sha1' ? [] : [`object-format=${hash.name}`];
}

// EXTERNAL MODULE: ./build/remote/retry.js
var retry = __webpack_require__(9913);
// EXTERNAL MODULE: ./build/remote/address.js
var address = __webpack_require__(1699);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(3136);
// EXTERNAL MODULE: ./node_modules/simple-get/index.js
var simple_get = __webpack_require__(6215);
// EXTERNAL MODULE: external "stream"
var external_stream_ = __webpack_require__(2203);
;// CONCATENATED MODULE: ./node_modules/isomorphic-git/http/node/index.js



/**
 * @typedef {Object} GitProgressEvent
 * @property {string} phase
 * @property {number} loaded
 * @property {number} total
 */

/**
 * @callback ProgressCallback
 * @param {GitProgressEvent} progress
 * @returns {void | Promise<void>}
 */

/**
 * @typedef {Object} GitHttpRequest
 * @property {string} url - The URL to request
 * @property {string} [method='GET'] - The HTTP method to use
 * @property {Object<string, string>} [headers={}] - Headers to include in the HTTP request
 * @property {Object} [agent] - An HTTP or HTTPS agent that manages connections for the HTTP client (Node.js only)
 * @property {AsyncIterableIterator<Uint8Array>} [body] - An async iterator of Uint8Arrays that make up the body of POST requests
 * @property {ProgressCallback} [onProgress] - Reserved for future use (emitting `GitProgressEvent`s)
 * @property {AbortSignal} [signal] - Signal to abort the HTTP request
 * @property {Object} [fetchOptions={}] - Additional options to pass to fetch (Web) or simple-get (Node)
 */

/**
 * @typedef {Object} GitHttpResponse
 * @property {string} url - The final URL that was fetched after any redirects
 * @property {string} [method] - The HTTP method that was used
 * @property {Object<string, string>} [headers] - HTTP response headers
 * @property {AsyncIterableIterator<Uint8Array>} [body] - An async iterator of Uint8Arrays that make up the body of the response
 * @property {number} statusCode - The HTTP status code
 * @property {string} statusMessage - The HTTP status message
 */

/**
 * @callback HttpFetch
 * @param {GitHttpRequest} request
 * @returns {Promise<GitHttpResponse>}
 */

/**
 * @typedef {Object} HttpClient
 * @property {HttpFetch} request
 */

// Convert a value to an Async Iterator
// This will be easier with async generator functions.
function fromValue(value) {
  let queue = [value];
  return {
    next() {
      return Promise.resolve({ done: queue.length === 0, value: queue.pop() })
    },
    return() {
      queue = [];
      return {}
    },
    [Symbol.asyncIterator]() {
      return this
    },
  }
}

function getIterator(iterable) {
  if (iterable[Symbol.asyncIterator]) {
    return iterable[Symbol.asyncIterator]()
  }
  if (iterable[Symbol.iterator]) {
    return iterable[Symbol.iterator]()
  }
  if (iterable.next) {
    return iterable
  }
  return fromValue(iterable)
}

// Currently 'for await' upsets my linters.
async function forAwait(iterable, cb) {
  const iter = getIterator(iterable);
  while (true) {
    const { value, done } = await iter.next();
    if (value) await cb(value);
    if (done) break
  }
  if (iter.return) iter.return();
}

function asyncIteratorToStream(iter) {
  const stream = new external_stream_.PassThrough();
  setTimeout(async () => {
    await forAwait(iter, chunk => stream.write(chunk));
    stream.end();
  }, 1);
  return stream
}

async function collect(iterable) {
  let size = 0;
  const buffers = [];
  // This will be easier once `for await ... of` loops are available.
  await forAwait(iterable, value => {
    buffers.push(value);
    size += value.byteLength;
  });
  const result = new Uint8Array(size);
  let nextIndex = 0;
  for (const buffer of buffers) {
    result.set(buffer, nextIndex);
    nextIndex += buffer.byteLength;
  }
  return result
}

// Convert a Node stream to an Async Iterator
function fromNodeStream(stream) {
  // Use native async iteration if it's available.
  const asyncIterator = Object.getOwnPropertyDescriptor(
    stream,
    Symbol.asyncIterator
  );
  if (asyncIterator && asyncIterator.enumerable) {
    return stream
  }
  // Author's Note
  // I tried many MANY ways to do this.
  // I tried two npm modules (stream-to-async-iterator and streams-to-async-iterator) with no luck.
  // I tried using 'readable' and .read(), and .pause() and .resume()
  // It took me two loooong evenings to get to this point.
  // So if you are horrified that this solution just builds up a queue with no backpressure,
  // and turns Promises inside out, too bad. This is the first code that worked reliably.
  let ended = false;
  const queue = [];
  let defer = {};
  stream.on('data', chunk => {
    queue.push(chunk);
    if (defer.resolve) {
      defer.resolve({ value: queue.shift(), done: false });
      defer = {};
    }
  });
  stream.on('error', err => {
    if (defer.reject) {
      defer.reject(err);
      defer = {};
    }
  });
  stream.on('end', () => {
    ended = true;
    if (defer.resolve) {
      defer.resolve({ done: true });
      defer = {};
    }
  });
  return {
    next() {
      return new Promise((resolve, reject) => {
        if (queue.length === 0 && ended) {
          return resolve({ done: true })
        } else if (queue.length > 0) {
          return resolve({ value: queue.shift(), done: false })
        } else if (queue.length === 0 && !ended) {
          defer = { resolve, reject };
        }
      })
    },
    return() {
      stream.removeAllListeners();
      if (stream.destroy) stream.destroy();
    },
    [Symbol.asyncIterator]() {
      return this
    },
  }
}

/**
 * HttpClient
 *
 * @param {GitHttpRequest} request
 * @returns {Promise<GitHttpResponse>}
 */
async function request({
  onProgress,
  url,
  method = 'GET',
  headers = {},
  agent,
  fetchOptions = {},
  body,
  signal,
}) {
  // If we can, we should send it as a single buffer so it sets a Content-Length header.
  if (body && Array.isArray(body)) {
    // @ts-expect-error
    body = Buffer.from(await collect(body));
  } else if (body) {
    // @ts-expect-error
    body = asyncIteratorToStream(body);
  }
  const { followRedirects = true, maxRedirects = 10, ...options } = fetchOptions;
  /** @type {RedirectableRequest} */
  let next = { url, method: method.toUpperCase(), headers, body };
  for (let redirects = 0; ; redirects++) {
    const res = await send({
      ...options,
      ...next,
      agent,
      signal: signal ?? options.signal,
    });
    const location = res.headers.location;
    if (
      !followRedirects ||
      res.statusCode < 300 ||
      res.statusCode >= 400 ||
      !location
    ) {
      return toResponse(res)
    }
    // Discard the redirect body. simple-get has already wrapped it in a
    // decompressor, so a malformed body must not become an unhandled error.
    res.on('error', () => {});
    res.resume();
    if (redirects >= maxRedirects) throw new Error('too many redirects')
    next = redirectRequest(next, res.statusCode, location);
    // simple-get builds a body from `form` on every call; like its own
    // redirect handling, send it only with the first request.
    delete options.form;
  }
}

/**
 * @typedef {Object} RedirectableRequest
 * @property {string} url
 * @property {string} method
 * @property {Object<string, string>} headers
 * @property {any} body
 */

/**
 * Follows a redirect the way simple-get did, except that credentials are scoped
 * to an origin (scheme, host and port) rather than to a hostname, like curl,
 * which canonical git uses. simple-get kept the Authorization header when a
 * redirect changed only the port or the scheme.
 *
 * @param {RedirectableRequest} previous
 * @param {number} statusCode
 * @param {string} location
 * @returns {RedirectableRequest}
 */
function redirectRequest(previous, statusCode, location) {
  const url = new URL(location, previous.url);
  const sameOrigin = url.origin === new URL(previous.url).origin;
  let { method, body } = previous;
  const dropped = ['host'];
  if (!sameOrigin) dropped.push('authorization', 'cookie');
  // Like curl and RFC 7231 §6.4.4, a 303 always turns into a GET; a 301 or 302
  // turns only a POST into one.
  if (
    (statusCode === 303 && method !== 'GET' && method !== 'HEAD') ||
    (method === 'POST' && (statusCode === 301 || statusCode === 302))
  ) {
    method = 'GET';
    body = undefined;
    dropped.push('content-length', 'content-type');
  } else if (body && !Buffer.isBuffer(body)) {
    // A streamed body has been read by the first request and would be resent
    // empty.
    throw new Error(
      `cannot follow a ${statusCode} redirect: the request body is a stream and cannot be replayed`
    )
  }
  /** @type {Object<string, string>} */
  const headers = {};
  for (const [name, value] of Object.entries(previous.headers)) {
    if (!dropped.includes(name.toLowerCase())) headers[name] = value;
  }
  return { url: url.href, method, headers, body }
}

/**
 * @param {object} options
 * @returns {Promise<any>}
 */
function send(options) {
  return new Promise((resolve, reject) => {
    simple_get({ ...options, followRedirects: false }, (err, res) =>
      err ? reject(err) : resolve(res)
    );
  })
}

/**
 * @param {any} res
 * @returns {GitHttpResponse}
 */
function toResponse(res) {
  return {
    url: res.url,
    method: res.method,
    statusCode: res.statusCode,
    statusMessage: res.statusMessage,
    body: fromNodeStream(res),
    headers: res.headers,
  }
}

var index = { request };

/* harmony default export */ const node = ((/* unused pure expression or super */ null && (index)));


// EXTERNAL MODULE: external "node:tls"
var external_node_tls_ = __webpack_require__(1692);
;// CONCATENATED MODULE: ./build/remote/proxy.js


/** The proxy for a URL, by the rules that git and the runner share: a NO_PROXY name covers its subdomains. */
function proxyFor(url, env) {
    const variable = (name) => env[name] || env[name.toUpperCase()] || undefined;
    const port = url.port || (url.protocol === 'https:' ? '443' : '80');
    const hosts = [url.hostname, bareHost(url), `${url.hostname}:${port}`];
    const isExempt = (variable('no_proxy') ?? '')
        .toLowerCase()
        .split(/[\s,]+/)
        .filter(Boolean)
        .some((entry) => entry === '*' || hosts.some((host) => `.${host}`.endsWith(entry.replace(/^\*?\.?/, '.'))));
    const proxy = isExempt ? undefined : variable(url.protocol === 'https:' ? 'https_proxy' : 'http_proxy');
    return proxy && (proxy.includes('://') ? proxy : `http://${proxy}`);
}
/** `signal` ends a connection to the proxy that has not yet become the request's own. */
async function proxyOptions(url, env, signal) {
    const proxy = proxyFor(url, env);
    if (!proxy)
        return {};
    if (!/^https?:/i.test(proxy) || !URL.canParse(proxy)) {
        const problem = 'the proxy in HTTPS_PROXY or HTTP_PROXY is not an HTTP(S) URL';
        throw new milepost_error/* MilepostError */.Ku('network', problem, 'Give it as http://host:port, or list the server in NO_PROXY.');
    }
    if (url.protocol === 'http:') {
        return { agent: new (await Promise.all(/* import() */[__webpack_require__.e(171), __webpack_require__.e(970)]).then(__webpack_require__.t.bind(__webpack_require__, 1970, 19))).HttpProxyAgent(proxy, { signal }) };
    }
    return {
        agent: new (await Promise.all(/* import() */[__webpack_require__.e(171), __webpack_require__.e(669)]).then(__webpack_require__.t.bind(__webpack_require__, 3669, 19))).HttpsProxyAgent(proxy, { signal }),
        // For a server given by its IP address, the agent would hold the certificate against "localhost".
        checkServerIdentity: (_, certificate) => (0,external_node_tls_.checkServerIdentity)(bareHost(url), certificate)
    };
}
function bareHost(url) {
    return url.hostname.replace(/^\[|\]$/g, '');
}

;// CONCATENATED MODULE: ./build/remote/http-exchange.js






/** A server that only trickles is given up after this many timeouts. */
const TIMEOUTS_PER_REQUEST = 60;
/** One request, with no redirect followed and no second attempt. */
async function httpExchange(exchange) {
    const { url, timeoutSeconds } = exchange;
    const abort = new AbortController();
    let stall;
    const stalled = new Promise((_, reject) => (stall = reject));
    const giveUpAfter = (seconds, what) => setTimeout(() => stall(new retry/* PassingFault */.yg('stall', `${url.origin} timed out: ${what} ${seconds} s`)), seconds * 1000);
    const silence = giveUpAfter(timeoutSeconds, 'it sent nothing for');
    const deadline = giveUpAfter(timeoutSeconds * TIMEOUTS_PER_REQUEST, 'its reply took over');
    try {
        return await Promise.race([receive(exchange, abort.signal, () => silence.refresh()), stalled]);
    }
    catch (error) {
        abort.abort();
        if (error instanceof milepost_error/* MilepostError */.Ku)
            throw error;
        const code = error.code ?? '';
        const problem = `the connection to ${url.origin} failed: ${error.message ? (0,milepost_error/* messageOf */.bD)(error) : code}`;
        if (!/CERT|SIGNATURE|ERR_TLS/.test(code))
            throw new retry/* PassingFault */.yg('connection', problem);
        throw new milepost_error/* MilepostError */.Ku('network', problem, "Name the server's certificate authority in NODE_EXTRA_CA_CERTS.");
    }
    finally {
        clearTimeout(silence);
        clearTimeout(deadline);
    }
}
async function receive(exchange, signal, onActivity) {
    const { url, body, allowance } = exchange;
    const viaProxy = await proxyOptions(url, exchange.env, signal);
    const response = await request({
        // The parts go as options: given a URL, the client parses it in a way that Node 24 warns about.
        url: '',
        fetchOptions: { ...(0,external_node_url_.urlToHttpOptions)(url), ...viaProxy, followRedirects: false },
        method: body ? 'POST' : 'GET',
        // Packs are compressed already, and the client would not notice a reset in a compressed reply.
        headers: { ...exchange.headers, 'accept-encoding': 'identity' },
        body: body && [body],
        agent: viaProxy.agent,
        signal
    });
    const headers = response.headers ?? {};
    const checkSize = (bytes) => {
        if (bytes <= allowance)
            return;
        const remedy = 'Check out with fetch-depth: 0 and set fetch to never.';
        throw (0,limits/* overLimit */.W1)(`the download from ${url.origin}`, (0,limits/* mebibytes */.jh)(limits/* LIMITS */.b1.downloadBytes), remedy);
    };
    checkSize(Number(headers['content-length']) || 0);
    const chunks = [];
    let length = 0;
    for await (const chunk of response.body ?? []) {
        onActivity();
        exchange.onBytes(chunk.length);
        checkSize((length += chunk.length));
        chunks.push(chunk);
    }
    return { status: response.statusCode, headers, body: Buffer.concat(chunks) };
}

;// CONCATENATED MODULE: ./build/remote/transport.js






/** The server understood a request and will not serve it. */
class Refusal extends milepost_error/* MilepostError */.Ku {
    reason;
    constructor(url, reason) {
        super('network', `${url} refused a request: ${(0,printable/* quote */.hD)(reason)}`, 'Check out with fetch-depth: 0 and set fetch to never.');
        this.reason = reason;
    }
}
const DISCOVERY = '/info/refs?service=git-upload-pack';
const UPLOAD_PACK = '/git-upload-pack';
const MOST_REDIRECTS = 5;
/** Git's two HTTP requests to one repository: credentials, redirects, and what each status means. */
class Transport {
    options;
    url;
    base;
    credentials;
    allowance = limits/* LIMITS */.b1.downloadBytes;
    constructor(options) {
        this.options = options;
        const { address, token, serverUrl } = options;
        this.url = this.base = address.url;
        const isOnServer = new URL(address.url).origin === new URL(serverUrl).origin;
        this.credentials = address.credentials ?? (token && isOnServer ? `x-access-token:${token}` : undefined);
    }
    /** Without a body, asks what the server offers. `interpret` may find the reply damaged, which is a passing fault. */
    async send(protocol, body, interpret) {
        const reply = await this.follow(protocol, body);
        this.checkStatus(reply);
        try {
            return interpret(reply.body);
        }
        catch (error) {
            throw (0,milepost_error/* hasCode */.up)(error, 'damaged')
                ? new retry/* PassingFault */.yg('server', `${this.url} sent bad data: ${error.problem}`)
                : error;
        }
    }
    /** A server may echo what it was sent. */
    refusal(reason) {
        const secrets = this.credentials ? [encode(this.credentials), ...this.credentials.split(':')] : [];
        const safe = secrets
            .filter((secret) => secret.length > 3)
            .reduce((text, secret) => text.replaceAll(secret, '***'), reason);
        return new Refusal(this.url, safe.trim());
    }
    async follow(protocol, body) {
        const path = body ? UPLOAD_PACK : DISCOVERY;
        for (let redirects = 0;; redirects++) {
            const url = new URL(this.base + path);
            const headers = { 'user-agent': 'git/milepost' };
            if (protocol === 2)
                headers['git-protocol'] = 'version=2';
            if (body)
                headers['content-type'] = 'application/x-git-upload-pack-request';
            if (body)
                headers.accept = 'application/x-git-upload-pack-result';
            if (this.credentials && this.isAtHome())
                headers.authorization = `Basic ${encode(this.credentials)}`;
            this.options.onRequest();
            const reply = await httpExchange({ ...this.options, url, headers, body, allowance: this.allowance });
            this.allowance -= reply.body.length;
            const { location } = reply.headers;
            if (reply.status < 300 || reply.status >= 400 || !location)
                return reply;
            const target = URL.canParse(location, url.href) ? new URL(location, url) : undefined;
            const [suffix] = path.split('?');
            const isUsable = target?.pathname.endsWith(suffix) && ['https:', url.protocol].includes(target.protocol);
            if (!target || !isUsable || redirects === MOST_REDIRECTS) {
                const problem = `${this.url} redirects to ${(0,printable/* quote */.hD)((0,address/* withoutCredentials */.ri)(location))}, which cannot be followed`;
                throw new milepost_error/* MilepostError */.Ku('network', problem, "Set repo to the repository's present address.");
            }
            this.base = target.origin + target.pathname.slice(0, -suffix.length);
        }
    }
    isAtHome() {
        return new URL(this.base).origin === new URL(this.url).origin;
    }
    checkStatus({ status, headers, body }) {
        if (status === 200)
            return;
        const problem = `${this.url} answered HTTP ${status}`;
        const wait = (0,retry/* secondsToWait */.U2)(headers['retry-after']);
        if (status === 429 || (status === 403 && wait > 0)) {
            throw new retry/* PassingFault */.yg('rate-limit', `${problem}: too many requests`, wait);
        }
        if (status >= 500 || status === 408)
            throw new retry/* PassingFault */.yg('server', problem, wait);
        if (status === 407) {
            throw new milepost_error/* MilepostError */.Ku('network', `the proxy answered HTTP 407`, 'Put its user and password in HTTPS_PROXY.');
        }
        if (![401, 403, 404].includes(status)) {
            throw this.refusal(`HTTP ${status} ${body.toString('utf8', 0, 2000)}`);
        }
        const sent = this.options.address.credentials
            ? "the URL's credentials were sent in place of the token"
            : 'the token was sent';
        const withheld = this.options.token
            ? `the token goes to ${this.options.serverUrl} only`
            : 'no token was given';
        throw new milepost_error/* MilepostError */.Ku('access-denied', `${problem}: access is refused, or there is no such repository (${this.credentials && this.isAtHome() ? sent : withheld})`, 'Give a token that can read it: in a workflow, grant `permissions: contents: read`; elsewhere, set GITHUB_TOKEN.');
    }
}
function encode(credentials) {
    return Buffer.from(credentials).toString('base64');
}

;// CONCATENATED MODULE: ./build/remote/remote.js







/** A git server. One that refuses a request gets the next simpler one, from then on. */
class Remote {
    transport;
    offer;
    options;
    manners;
    constructor(transport, offer, options) {
        this.transport = transport;
        this.offer = offer;
        this.options = options;
        this.manners = mannersFor(offer);
    }
    static async connect(options) {
        const transport = new Transport(options);
        const ask = (protocol) => (0,retry/* withRetries */.LH)(() => discover(transport, protocol), options.onRetry);
        const offer = await ask(2).catch((error) => error instanceof Refusal ? ask(0) : Promise.reject(error));
        return new Remote(transport, offer, options);
    }
    get hash() {
        return this.offer.hash;
    }
    async listRefs(prefixes) {
        const isWanted = ({ name }) => prefixes.some((prefix) => name.startsWith(prefix));
        if (this.offer.protocol === 2) {
            const body = writeCommand('ls-refs', this.hash, [
                'peel',
                'symrefs',
                ...prefixes.map((prefix) => `ref-prefix ${prefix}`)
            ]);
            const list = () => this.transport.send(2, body, (reply) => parseRefList(readTextReply(reply, this.refuse), this.hash));
            try {
                return (await (0,retry/* withRetries */.LH)(list, this.options.onRetry)).filter(isWanted);
            }
            catch (error) {
                if (!(error instanceof Refusal && (await this.switchToProtocol0())))
                    throw error;
            }
        }
        return this.offer.refs.filter(isWanted);
    }
    async fetch(request) {
        let firstFailure;
        for (;;) {
            const [manner] = this.manners;
            try {
                // A server that failed at every attempt may choke on the request itself; each simpler one gets one try.
                const attempt = () => this.fetchOnce(request, manner);
                const fetched = await (firstFailure instanceof retry/* PassingFault */.yg
                    ? attempt()
                    : (0,retry/* withRetries */.LH)(attempt, this.options.onRetry));
                const cost = costOf(manner);
                if (cost) {
                    this.options.onCost(`${this.transport.url} does not serve a smaller request, so ${cost} are downloaded.`);
                }
                return fetched;
            }
            catch (error) {
                const maySimplify = error instanceof Refusal ||
                    (error instanceof retry/* PassingFault */.yg && error.kind === 'server' && !error.waitSeconds);
                if (!maySimplify)
                    throw error;
                firstFailure ??= error;
                if (this.manners.length > 1)
                    this.manners.shift();
                else if (!(await this.switchToProtocol0()))
                    throw firstFailure;
            }
        }
    }
    refuse = (reason) => this.transport.refusal(reason);
    async fetchOnce(request, manner) {
        const isPlainest = this.offer.protocol === 0 && !manner.deepens && !manner.filter;
        const wants = isPlainest ? this.advertisedWants(request.wants) : request.wants;
        try {
            return await this.transport.send(this.offer.protocol, writeFetch({ ...request, wants }, manner, this.offer), (reply) => {
                const pack = readPackReply(reply, this.refuse);
                return { pack, index: indexPack(pack, this.hash) };
            });
        }
        catch (error) {
            if (!(error instanceof Refusal && /not our ref|not valid/.test(error.reason)))
                throw error;
            // Under protocol 0 that may only mean that the object is not advertised.
            if (this.offer.protocol === 0 && this.manners.length > 1)
                throw error;
            const named = request.wants.filter((id) => error.reason.includes(id));
            return { lacking: named.length > 0 ? named : request.wants };
        }
    }
    /** The plainest servers deliver only what they advertise, so all their branches and tags are asked for. */
    advertisedWants(wants) {
        const wanted = new Set(wants);
        const tips = this.offer.refs.filter(({ name, id }) => name.startsWith(ref/* BRANCHES */.l4) || name.startsWith(ref/* TAGS */.gp) || wanted.has(id));
        return tips.length > 0 ? [...new Set(tips.map(({ id }) => id))] : wants;
    }
    async switchToProtocol0() {
        if (this.offer.protocol === 0)
            return false;
        this.offer = await (0,retry/* withRetries */.LH)(() => discover(this.transport, 0), this.options.onRetry);
        this.manners = mannersFor(this.offer);
        return this.offer.protocol === 0;
    }
}


/***/ }),

/***/ 9913:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   LH: () => (/* binding */ withRetries),
/* harmony export */   U2: () => (/* binding */ secondsToWait),
/* harmony export */   yg: () => (/* binding */ PassingFault)
/* harmony export */ });
/* harmony import */ var node_timers_promises__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(8500);
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9580);


/** A failure that may be gone at the next attempt. */
class PassingFault extends _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_1__/* .MilepostError */ .Ku {
    kind;
    waitSeconds;
    constructor(kind, problem, 
    /** How long the server asked us to wait. */
    waitSeconds = 0) {
        const wait = waitSeconds > 0 ? `in ${Math.ceil(waitSeconds)} seconds` : 'later';
        const check = kind === 'connection' || kind === 'stall'
            ? 'Check the address, the network and any proxy, or run'
            : 'Run';
        super('network', problem, `${check} this again ${wait}.`);
        this.kind = kind;
        this.waitSeconds = waitSeconds;
    }
}
const MOST_ATTEMPTS = 5;
const MOST_STALLS = 2;
const FIRST_WAIT_SECONDS = 0.2;
/** All the waits for one request together. */
const MOST_WAIT_SECONDS = 60;
async function withRetries(attempt, onRetry) {
    for (let attempts = 1, stalls = 0, waited = 0;; attempts++) {
        try {
            return await attempt();
        }
        catch (error) {
            if (!(error instanceof PassingFault))
                throw error;
            if (error.kind === 'stall')
                stalls++;
            const wait = Math.max(error.waitSeconds, FIRST_WAIT_SECONDS * 2 ** (attempts - 1));
            waited += wait;
            if (attempts === MOST_ATTEMPTS || stalls === MOST_STALLS || waited > MOST_WAIT_SECONDS)
                throw error;
            onRetry(`${error.problem}; trying again in ${wait.toFixed(1)} s.`);
            await (0,node_timers_promises__WEBPACK_IMPORTED_MODULE_0__.setTimeout)(wait * 1000);
        }
    }
}
/** A Retry-After header holds seconds or a date. */
function secondsToWait(retryAfter) {
    const text = String(retryAfter ?? '0').trim();
    return Math.max(/^\d+$/.test(text) ? Number(text) : (Date.parse(text) - Date.now()) / 1000 || 0, 0);
}


/***/ })

};
