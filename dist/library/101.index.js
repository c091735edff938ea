export const id = 101;
export const ids = [101];
export const modules = {

/***/ 4101:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  TagsApi: () => (/* binding */ TagsApi)
});

// EXTERNAL MODULE: ./node_modules/@actions/github/lib/github.js + 22 modules
var github = __webpack_require__(2413);
// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __webpack_require__(3348);
// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
// EXTERNAL MODULE: ./build/formats/git-object.js
var git_object = __webpack_require__(5487);
// EXTERNAL MODULE: ./build/formats/ref.js
var formats_ref = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/remote/retry.js
var retry = __webpack_require__(9913);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(4865);
;// CONCATENATED MODULE: ./build/github/api-failure.js



function statusOf(error) {
    return error.response?.status;
}
function explainApiFailure(error, purpose, access, token) {
    const { response } = error;
    const said = (0,milepost_error/* messageOf */.bD)(error)
        .replaceAll(token, '***')
        .replace(/ - https?:\S+$/, '');
    if (!response) {
        return new retry/* PassingFault */.yg(/timeout/i.test(said) ? 'stall' : 'connection', `cannot ${purpose}: the connection to GitHub's API failed: ${(0,printable/* quote */.hD)(said)}`);
    }
    const { status, headers } = response;
    const problem = `cannot ${purpose}: GitHub answered HTTP ${status} ${(0,printable/* quote */.hD)(said)}`;
    const { 'retry-after': retryAfter, 'x-ratelimit-reset': reset } = headers;
    const isSpent = String(headers['x-ratelimit-remaining']) === '0';
    if (status === 429 || (status === 403 && (isSpent || retryAfter || /rate limit/i.test(said)))) {
        const limited = `${problem} (rate limit)`;
        if (retryAfter !== undefined)
            return new retry/* PassingFault */.yg('rate-limit', limited, (0,retry/* secondsToWait */.U2)(retryAfter));
        if (isSpent && reset)
            return new retry/* PassingFault */.yg('rate-limit', limited, Number(reset) - Date.now() / 1000);
        // Where it names no time, GitHub asks for a minute or more, and may ban a client that tries sooner.
        return new milepost_error/* MilepostError */.Ku('network', limited, 'Run this again in a few minutes.');
    }
    if (status >= 500)
        return new retry/* PassingFault */.yg('server', problem);
    if ([401, 403, 404].includes(status)) {
        const remedy = `Check that the token is valid for this repository, and grant \`permissions: contents: ${access}\`.`;
        return new milepost_error/* MilepostError */.Ku('access-denied', problem, remedy);
    }
    return new milepost_error/* MilepostError */.Ku('tag-refused', problem, "Check that the commit is pushed, and that the repository's rules allow the tag.");
}

;// CONCATENATED MODULE: ./build/github/tags-api.js








/** GitHub's REST endpoints for tags. None of those used can move or delete one. */
class TagsApi {
    options;
    git;
    constructor(options) {
        this.options = options;
        this.git = (0,github/* getOctokit */.Q)(options.token, { baseUrl: options.apiUrl, userAgent: 'milepost' }).rest.git;
    }
    /** Annotated when there is a message. The same tag on the same commit, already there, is no failure. */
    async create(name, commit, message) {
        const purpose = `create the tag ${(0,printable/* quote */.hD)(name)}`;
        const object = message
            ? await this.call(purpose, 'write', (target) => this.git.createTag({ ...target, tag: name, message, object: commit, type: 'commit' }))
            : undefined;
        const ref = { name: formats_ref/* TAGS */.gp + name, id: object?.data.sha ?? commit, peeled: commit };
        let wasAnswerLost = false;
        const conflict = await this.call(purpose, 'write', async (target) => {
            try {
                await this.git.createRef({ ...target, ref: ref.name, sha: ref.id });
                return undefined;
            }
            catch (error) {
                if (statusOf(error) === 422 || statusOf(error) === 409)
                    return error;
                wasAnswerLost ||= (statusOf(error) ?? 500) >= 500;
                throw error;
            }
        });
        if (!conflict)
            return { ref, objects: new Map(object && [[ref.id, toTag(object.data)]]), isNew: true };
        const existing = await this.find(name);
        if (!existing)
            throw explainApiFailure(conflict, purpose, 'write', this.options.token);
        if (existing.ref.peeled !== commit) {
            const problem = `the tag ${(0,printable/* quote */.hD)(name)} already exists on another commit, ${existing.ref.peeled}`;
            throw new milepost_error/* MilepostError */.Ku('tag-refused', problem, 'Tags are never moved: release from a commit that has that one in its history, or set another bump.');
        }
        // An attempt whose answer was lost may have been the one that made it.
        return { ...existing, isNew: wasAnswerLost && existing.ref.id === ref.id };
    }
    /** GitHub's verdict on a tag object's signature. */
    async verification(name, id) {
        const { verification } = await this.readObject(name, id);
        return verification ?? { verified: false, reason: 'GitHub gave no verdict' };
    }
    async find(name) {
        const found = await this.call(`read the tag ${(0,printable/* quote */.hD)(name)}`, 'read', (target) => this.git.getRef({ ...target, ref: `tags/${name}` }).catch((error) => {
            if (statusOf(error) === 404)
                return undefined;
            throw error;
        }));
        if (!found)
            return undefined;
        const objects = new Map();
        let { object } = found.data;
        for (let depth = 0; object.type === 'tag'; depth++) {
            (0,limits/* checkTagDepth */.s_)(depth);
            const data = await this.readObject(name, object.sha);
            objects.set(object.sha, toTag(data));
            object = data.object;
        }
        return { ref: { name: formats_ref/* TAGS */.gp + name, id: found.data.object.sha, peeled: object.sha }, objects };
    }
    async readObject(name, id) {
        return (await this.call(`read the tag ${(0,printable/* quote */.hD)(name)}`, 'read', (target) => this.git.getTag({ ...target, tag_sha: id }))).data;
    }
    call(purpose, access, request) {
        const { owner, repo, token, timeoutSeconds, onRetry } = this.options;
        const attempt = () => request({
            owner,
            repo,
            request: { signal: AbortSignal.timeout(Math.ceil(timeoutSeconds * 1000)) }
        }).catch((error) => {
            throw explainApiFailure(error, purpose, access, token);
        });
        return (0,retry/* withRetries */.LH)(attempt, onRetry);
    }
}
function toTag({ tag, message, tagger, object }) {
    return {
        name: tag,
        message,
        target: object.sha,
        targetType: (0,git_object/* isObjectType */.YQ)(object.type) ? object.type : 'commit',
        tagger: { name: tagger.name, email: tagger.email, date: Date.parse(tagger.date) / 1000, zone: '+0000' }
    };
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
