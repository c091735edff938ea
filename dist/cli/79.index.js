"use strict";
exports.id = 79;
exports.ids = [79];
exports.modules = {

/***/ 9079:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   createTag: () => (/* binding */ createTag),
/* harmony export */   verifyBase: () => (/* binding */ verifyBase)
/* harmony export */ });
/* harmony import */ var _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9580);
/* harmony import */ var _formats_ref_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(2994);
/* harmony import */ var _remote_address_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1699);
/* harmony import */ var _text_printable_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(4865);
/* harmony import */ var _version_version_tags_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5321);
/* harmony import */ var _work_tree_state_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1323);






async function verifyBase(source, { base }) {
    const fail = (problem) => new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('unverified', problem, 'Push a tag made with `git tag -s` and a key that GitHub knows, or leave out verify-tag.');
    if (!base)
        throw fail('there is no version tag to verify');
    if (!(0,_formats_ref_js__WEBPACK_IMPORTED_MODULE_4__/* .isAnnotated */ .ne)(base.ref)) {
        throw fail(`the tag ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(base.name)} is unsigned: a lightweight tag cannot carry a signature`);
    }
    const { verified, reason } = await (await connect(source, 'verify-tag')).verification(base.name, base.ref.id);
    if (!verified) {
        throw fail(`GitHub does not verify the signature of the tag ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(base.name)}: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(reason)}`);
    }
    source.journal.note(`GitHub verifies the signature of ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(base.name)}.`);
}
/** Creates the tag on GitHub and adds it to the source. False when it was there already. */
async function createTag(source, { commit }, name, settings) {
    const id = source.graph.id(commit);
    await refuseUnfit(source, id, name, settings);
    const { ref, objects, isNew } = await (await connect(source, 'create-tag')).create(name, id, settings.options.tagMessage);
    for (const [tagId, tag] of objects)
        source.reader.assumedTags.set(tagId, tag);
    source.refs.set(ref);
    source.journal.note(isNew ? `Created the tag ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} on ${id}.` : `The tag ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)} is already on ${id}.`);
    return isNew;
}
async function refuseUnfit(source, id, name, { options, rules }) {
    const { repository, workflow } = source;
    const refusal = (why, remedy) => new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('tag-refused', `will not create the tag ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(name)}: ${why}`, remedy);
    if (!(0,_formats_ref_js__WEBPACK_IMPORTED_MODULE_4__/* .isValidRefName */ .h8)(_formats_ref_js__WEBPACK_IMPORTED_MODULE_4__/* .TAGS */ .gp + name) || name.startsWith('-')) {
        throw refusal('it is an invalid ref name', 'Check prefix and default.');
    }
    const asCreated = { name: _formats_ref_js__WEBPACK_IMPORTED_MODULE_4__/* .TAGS */ .gp + name, id: options.tagMessage ? '' : id, peeled: id };
    const ignoredBecause = (0,_version_version_tags_js__WEBPACK_IMPORTED_MODULE_2__/* .sortOutTags */ .oQ)([asCreated], rules).rejected.get(name);
    if (ignoredBecause) {
        throw refusal(`the next run would ignore it, as ${ignoredBecause}`, 'Check match and exclude; with tags: false, give a tag-message.');
    }
    const isMergeRef = (ref) => /^refs\/(remotes\/)?pull\/\d+\/merge$/.test(ref ?? '');
    const mergeRefs = repository?.refs.list('refs/remotes/pull/').filter((ref) => isMergeRef(ref.name)) ?? [];
    const isThisRuns = workflow.sha ? workflow.sha === id : !options.commitIsh;
    if ((isMergeRef(workflow.ref) && isThisRuns) ||
        mergeRefs.some((ref) => ref.id === id) ||
        /(^|\/)pull\/\d+\/merge$/.test(options.commitIsh ?? '')) {
        throw refusal("the commit is a pull request's trial merge, which is on no branch", 'Release from a push, once the pull request is merged.');
    }
    const changed = repository?.workTree && repository.refs.get('HEAD')?.id === id ? await (0,_work_tree_state_js__WEBPACK_IMPORTED_MODULE_3__/* .changedPath */ .ML)(source) : undefined;
    if (changed !== undefined) {
        throw refusal(`the work tree is dirty: ${(0,_text_printable_js__WEBPACK_IMPORTED_MODULE_5__/* .quote */ .hD)(changed)} has changed`, 'Commit the change, or tag before the step that makes it.');
    }
}
/** Octokit is most of the bundle, so it is loaded only here. */
async function connect({ address, workflow, journal }, input) {
    const name = address && (0,_remote_address_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOnServer */ .uK)(address, workflow.serverUrl);
    if (!name) {
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('bad-input', `${input} needs a repository on ${workflow.serverUrl}`, 'Set repo to its owner/name.');
    }
    const { token } = workflow;
    if (!token) {
        throw new _errors_milepost_error_js__WEBPACK_IMPORTED_MODULE_0__/* .MilepostError */ .Ku('access-denied', `${input} needs a token`, 'Set token, or GITHUB_TOKEN.');
    }
    const { TagsApi } = await Promise.all(/* import() */[__webpack_require__.e(413), __webpack_require__.e(101)]).then(__webpack_require__.bind(__webpack_require__, 4101));
    return new TagsApi({ ...workflow, ...name, token, onRetry: journal.note });
}


/***/ })

};
;