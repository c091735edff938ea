"use strict";
exports.id = 710;
exports.ids = [710];
exports.modules = {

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


/***/ }),

/***/ 7710:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  withinPaths: () => (/* binding */ withinPaths)
});

// EXTERNAL MODULE: ./build/history/commit-graph.js
var commit_graph = __webpack_require__(851);
// EXTERNAL MODULE: ./build/history/commit-marks.js
var commit_marks = __webpack_require__(8457);
// EXTERNAL MODULE: ./build/history/date-queue.js
var date_queue = __webpack_require__(3685);
// EXTERNAL MODULE: ./build/history/missing.js
var missing = __webpack_require__(4727);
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
    const marks = new commit_marks/* CommitMarks */.K();
    const queue = new date_queue/* DateQueue */.E();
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
                throw (0,missing/* missingParent */.L)(graph, {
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
        const parents = (0,commit_graph/* parentsToFollow */.e)(graph, commit, firstParent);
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

// EXTERNAL MODULE: ./build/errors/limits.js
var limits = __webpack_require__(3348);
// EXTERNAL MODULE: ./build/formats/tree.js
var formats_tree = __webpack_require__(8587);
;// CONCATENATED MODULE: ./build/history/trees-differ.js


/** Whether a file that the pathspec includes differs between two trees. Undefined is the empty tree. */
function treesDiffer(readTree, pathspec, left, right) {
    const entriesOf = (tree) => new Map(tree ? readTree(tree).map((entry) => [(0,formats_tree/* nameWithSlash */.XU)(entry), entry]) : []);
    for (const pending = [{ left, right, folder: '', depth: 0 }]; pending.length > 0;) {
        const { left, right, folder, depth } = pending.pop();
        if (left === right)
            continue;
        (0,limits/* checkTreeDepth */.AB)(depth);
        const [before, after] = [entriesOf(left), entriesOf(right)];
        for (const name of new Set([...before.keys(), ...after.keys()])) {
            const [a, b] = [before.get(name), after.get(name)];
            if (a?.id === b?.id && a?.mode === b?.mode)
                continue;
            const path = folder + name;
            if (!name.endsWith('/')) {
                const isSubmodule = a?.mode === formats_tree/* MODES */.FN.submodule || b?.mode === formats_tree/* MODES */.FN.submodule;
                if (pathspec.includes(isSubmodule ? `${path}/` : path))
                    return true;
            }
            else if (pathspec.reachesInto(path)) {
                pending.push({ left: a?.id, right: b?.id, folder: path, depth: depth + 1 });
            }
        }
    }
    return false;
}

// EXTERNAL MODULE: ./build/text/pathspec.js
var text_pathspec = __webpack_require__(156);
// EXTERNAL MODULE: ./build/text/printable.js
var printable = __webpack_require__(4865);
// EXTERNAL MODULE: ./build/report/source/require-trees.js
var require_trees = __webpack_require__(4506);
;// CONCATENATED MODULE: ./build/report/versioning/within-paths.js






/** Of the commits since the base, the tip first, those that touch `paths`. */
async function withinPaths(source, range, base, settings) {
    const { graph, reader } = source;
    const pathspec = (0,text_pathspec/* compilePathspec */.A)(settings.paths);
    const firstParent = settings.options.firstParent ?? false;
    const parents = range.flatMap((commit) => (0,commit_graph/* parentsToFollow */.e)(graph, commit, firstParent));
    const trees = await (0,require_trees/* requireTrees */.n)(source, [...new Set([...range, ...parents])]);
    const differs = (commit, parent) => treesDiffer(reader.tree, pathspec, trees.get(commit), parent === undefined ? undefined : trees.get(parent));
    for (const path of settings.paths.filter((spec) => !spec.startsWith(':'))) {
        const matchesAFile = () => treesDiffer(reader.tree, (0,text_pathspec/* compilePathspec */.A)([path]), trees.get(range[0]), undefined);
        if (await source.complete(matchesAFile))
            continue;
        const hint = path.includes(',')
            ? 'Give one path a line: a comma does not separate them.'
            : "Paths start at the repository's root.";
        source.journal.warn(`paths: ${(0,printable/* quote */.hD)(path)} matches no file in this commit. ${hint}`);
    }
    return source.complete(() => commitsTouching(graph, { base, commits: range, firstParent }, differs));
}


/***/ })

};
;