"use strict";
exports.id = 873;
exports.ids = [873];
exports.modules = {

/***/ 4873:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   fetchForCheckout: () => (/* binding */ fetchForCheckout),
/* harmony export */   storeInCheckout: () => (/* binding */ storeInCheckout)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9580);
/* harmony import */ var _formats_ref_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2994);
/* harmony import */ var _history_ancestors_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2185);
/* harmony import */ var _remote_address_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(1699);
/* harmony import */ var _repository_repository_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(333);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4865);
/* harmony import */ var _source_find_object_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9310);







/**
 * Fetches every tag, and every commit below them and below HEAD: a later step may run `git describe`
 * with any flags. Returns the shallow commits that still lack history.
 */
function fetchForCheckout(source) {
    const { repository, graph, reader, refs } = source;
    if (!repository) {
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('bad-input', 'checkout-refs needs a checkout of this repository to store the refs in', 'Check it out first, or leave out checkout-refs.');
    }
    if (!source.upstream || refs.remoteTags().length + repository.shallow.length === 0) {
        return Promise.resolve(repository.shallow);
    }
    // A tag that the API has told of must now come as the object itself.
    reader.assumedTags.clear();
    return source.complete(() => {
        const tags = refs.remoteTags();
        const tips = [repository.refs.get('HEAD')?.id ?? [], tags.map(({ peeled }) => peeled)].flat();
        // With all tips at hand first, one request brings the history below them.
        reader.require(tags.flatMap(({ id, peeled }) => [id, peeled]));
        // Following a tag asks for any tag that it leads through.
        for (const { id } of tags)
            reader.tagChain(id);
        const whole = new Set((0,_history_ancestors_js__WEBPACK_IMPORTED_MODULE_1__/* .ancestors */ .T)(graph, (0,_source_find_object_js__WEBPACK_IMPORTED_MODULE_4__/* .commitsAmong */ .X0)(source, tips)));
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
    const stale = repository.refs.list(_formats_ref_js__WEBPACK_IMPORTED_MODULE_5__/* .TAGS */ .gp).filter(({ name }) => !source.refs.get(name));
    if (stale.length > 0) {
        source.journal.warn(`git will still see tags that the remote lacks, as none is ever deleted: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_6__/* .quoteSome */ .Jv)(stale.map(_formats_ref_js__WEBPACK_IMPORTED_MODULE_5__/* .tagName */ .wZ))}.`);
    }
    const tags = source.refs.remoteTags().filter(({ name, id }) => repository.refs.get(name)?.id !== id);
    if (downloads.length + tags.length === 0 && shallow.length === repository.shallow.length)
        return;
    const { CheckoutWriter } = await Promise.all(/* import() */[__webpack_require__.e(667), __webpack_require__.e(82)]).then(__webpack_require__.bind(__webpack_require__, 3082));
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
        if (error instanceof _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku)
            throw error;
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('cannot-write', `cannot store the refs in the checkout: ${(0,_errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .messageOf */ .bD)(error)}`, 'Make .git writable, or leave out checkout-refs.');
    }
    source.journal.note(`Stored ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_6__/* .counted */ .hS)(tags.length, 'tag')} and their history in the checkout.`);
}
function promisorFor({ workflow }, repository, { address }) {
    const origin = (0,_repository_repository_js__WEBPACK_IMPORTED_MODULE_3__/* .originOf */ .y)(repository);
    const originAddress = origin && (0,_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .addressOfUrl */ .fi)(origin.url, workflow.serverUrl);
    return origin && originAddress && (0,_remote_address_js__WEBPACK_IMPORTED_MODULE_2__/* .isSameRepository */ .ve)(originAddress, address)
        ? origin
        : { name: 'milepost', url: address.url };
}


/***/ })

};
;