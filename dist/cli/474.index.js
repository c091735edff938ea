"use strict";
exports.id = 474;
exports.ids = [474];
exports.modules = {

/***/ 1474:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  findBlob: () => (/* binding */ findBlob)
});

// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __webpack_require__(3348);
// EXTERNAL MODULE: ./build/formats/tree.js
var formats_tree = __webpack_require__(8587);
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
        (0,limits/* checkTreeDepth */.AB)(depth);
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

// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
// EXTERNAL MODULE: ./build/history/ancestors.js
var ancestors = __webpack_require__(2185);
// EXTERNAL MODULE: ./build/report/source/find-object.js + 2 modules
var find_object = __webpack_require__(9310);
// EXTERNAL MODULE: ./build/report/source/require-trees.js
var require_trees = __webpack_require__(4506);
;// CONCATENATED MODULE: ./build/report/describing/find-blob.js





const FIRST_BATCH = 64;
/** The first commit in HEAD's history to hold a blob, and under which path. The history of `hidden` is tried last. */
async function findBlob(source, blob, hidden) {
    const head = source.refs.get('HEAD');
    if (!head) {
        throw new milepost_error/* MilepostError */.Ku('unknown-revision', `cannot search for blob '${blob}' on an unborn branch`, 'Check out a commit first.');
    }
    const history = await source.complete(() => (0,ancestors/* ancestors */.T)(source.graph, (0,find_object/* commitsAmong */.X0)(source, [head.id])));
    const last = new Set((0,ancestors/* ancestors */.T)(source.graph, hidden));
    const oldestFirst = history.reverse().sort((a, b) => Number(last.has(a)) - Number(last.has(b)));
    const finder = new BlobFinder(source.reader.tree, blob);
    for (let start = 0, size = FIRST_BATCH; start < oldestFirst.length; start += size, size *= 2) {
        for (const [commit, tree] of await (0,require_trees/* requireTrees */.n)(source, oldestFirst.slice(start, start + size))) {
            const path = await source.complete(() => finder.pathIn(tree));
            if (path !== undefined)
                return { commit, path };
        }
    }
    throw new milepost_error/* MilepostError */.Ku('unknown-revision', `blob '${blob}' not reachable from HEAD`, 'Check out a commit that has it in its history.');
}


/***/ }),

/***/ 4506:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ requireTrees)
/* harmony export */ });
/** The root tree of each commit, with all below it at hand. The missing ones are fetched in batches. */
async function requireTrees(source, commits) {
    const { graph, reader } = source;
    const trees = await source.complete(() => new Map(commits.map((commit) => [commit, reader.commit(graph.id(commit)).tree])));
    await source.complete(() => reader.require([...trees.values()], true));
    return trees;
}


/***/ })

};
;