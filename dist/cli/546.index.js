"use strict";
exports.id = 546;
exports.ids = [546];
exports.modules = {

/***/ 4546:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  nameByContaining: () => (/* binding */ nameByContaining)
});

// EXTERNAL MODULE: ./build/history/commit-graph.js
var commit_graph = __webpack_require__(851);
// EXTERNAL MODULE: ./build/history/missing.js
var missing = __webpack_require__(4727);
;// CONCATENATED MODULE: ./build/describe/containing-name.js


const TURN_COST = 65_535;
/** The best route to each target from any tip, as `git describe --contains` chooses it. */
function findContainingRoutes(graph, tips, targets) {
    const horizon = targets.reduce((date, target) => Math.min(date, graph.date(target)), Infinity) - commit_graph/* DAY */.d;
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
                    throw new missing/* Missing */.J({ kind: 'history', missing: parent, frontier, horizon, firstParent: false });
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
function spellRoute(route, tipName) {
    let suffix = '';
    let length = 0;
    for (let leg = route; leg; leg = leg.turn?.from) {
        suffix = `${leg.turn ? `^${leg.turn.parent}` : ''}${leg.steps ? `~${leg.steps}` : ''}${suffix}`;
        length += leg.steps + (leg.turn ? 1 : 0);
    }
    return { text: tipName + (suffix || (route.tip.isAnnotated ? '^0' : '')), length };
}

// EXTERNAL MODULE: ./build/errors/milepost-error.js
var milepost_error = __webpack_require__(9580);
// EXTERNAL MODULE: ./build/formats/ref.js
var formats_ref = __webpack_require__(2994);
// EXTERNAL MODULE: ./build/options/options.js
var options_options = __webpack_require__(3919);
// EXTERNAL MODULE: ./build/repository/abbreviation.js
var abbreviation = __webpack_require__(5805);
// EXTERNAL MODULE: ./build/text/name-filter.js
var name_filter = __webpack_require__(1842);
// EXTERNAL MODULE: ./build/report/source/find-object.js + 2 modules
var find_object = __webpack_require__(9310);
// EXTERNAL MODULE: ./build/report/describing/describer.js
var describing_describer = __webpack_require__(891);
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
            const { ref, object } = route.tip;
            const tag = printedName(describer, ref);
            const { text, length } = spellRoute(route, tag);
            yield {
                commit,
                text,
                found: { tag, distance: length, ref, object }
            };
        }
        else {
            const failure = new milepost_error/* MilepostError */.Ku('no-tag', `cannot describe '${source.graph.id(commit)}'`, 'No tag contains it. Set always, or leave out contains.');
            // Git ignores --abbrev here.
            yield await (0,describing_describer/* nameless */.f0)(describer, commit, failure, (0,abbreviation/* automaticDigits */.wo)(source.objects, source.repository?.config));
        }
    }
}
async function findCommit({ source, voice }, revision) {
    const object = await (0,find_object/* findObject */.Z)(source, revision, voice.warn);
    const commit = object && (await (0,find_object/* commitBehind */.od)(source, object));
    if (commit !== undefined)
        return [commit];
    const problem = `Could not get ${!object ? 'sha1' : object.type ? 'commit' : 'object'} for ${revision}.`;
    if (!voice.skip)
        throw (0,find_object/* unknownRevision */.EX)(source, problem);
    voice.skip(`${problem} Skipping.`);
    return [];
}
function collectTips({ source, options }) {
    const namespaces = options.all ? [formats_ref/* TAGS */.gp, formats_ref/* BRANCHES */.l4, formats_ref/* REMOTE_BRANCHES */.k9] : [formats_ref/* TAGS */.gp];
    const inFull = (patterns) => (0,options_options/* listOf */.c)(patterns).flatMap((pattern) => namespaces.map((namespace) => namespace + pattern));
    const passes = (0,name_filter/* nameFilter */.I)({ match: inFull(options.match), exclude: inFull(options.exclude) });
    const refs = source.refs
        .list(options.all ? 'refs/' : formats_ref/* TAGS */.gp)
        .filter(({ name }) => passes(name))
        .filter((ref) => !source.refs.isDamaged(ref));
    source.reader.require(refs.flatMap(({ id, peeled }) => [id, peeled]));
    const chains = source.refs.tagChains(refs);
    return refs.flatMap((ref, index) => (0,find_object/* commitsAmong */.X0)(source, [ref.peeled]).map((commit) => ({
        commit,
        ref,
        object: chains[index].at(0),
        isTag: ref.name.startsWith(formats_ref/* TAGS */.gp),
        isAnnotated: (0,formats_ref/* isAnnotated */.ne)(ref),
        date: (0,formats_ref/* isAnnotated */.ne)(ref) ? (chains[index].at(-1)?.tagger?.date ?? 0) : source.graph.date(commit)
    })));
}
/** A tag keeps its `tags/` where its bare name would mean another ref. */
function printedName({ source, options }, ref) {
    if (options.all)
        return ref.name.replace(/^refs\/(heads\/)?/, '');
    const bare = (0,formats_ref/* tagName */.wZ)(ref);
    return (0,formats_ref/* expandRefName */.$N)(bare).slice(0, 2).some(source.refs.get) ? `tags/${bare}` : bare;
}


/***/ })

};
;