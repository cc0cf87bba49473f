export const id = 60;
export const ids = [60];
export const modules = {

/***/ 77302:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  c: () => (/* binding */ findDifferences)
});

// UNUSED EXPORTS: pairItems

// EXTERNAL MODULE: ./src/json/tree/node.ts
var tree_node = __webpack_require__(4639);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var tree_spot = __webpack_require__(74659);
;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/base.js
class Diff {
    diff(oldStr, newStr, 
    // Type below is not accurate/complete - see above for full possibilities - but it compiles
    options = {}) {
        let callback;
        if (typeof options === 'function') {
            callback = options;
            options = {};
        }
        else if ('callback' in options) {
            callback = options.callback;
        }
        // Allow subclasses to massage the input prior to running
        const oldString = this.castInput(oldStr, options);
        const newString = this.castInput(newStr, options);
        const oldTokens = this.removeEmpty(this.tokenize(oldString, options));
        const newTokens = this.removeEmpty(this.tokenize(newString, options));
        return this.diffWithOptionsObj(oldTokens, newTokens, options, callback);
    }
    diffWithOptionsObj(oldTokens, newTokens, options, callback) {
        var _a;
        const done = (value) => {
            value = this.postProcess(value, options);
            if (callback) {
                setTimeout(function () { callback(value); }, 0);
                return undefined;
            }
            else {
                return value;
            }
        };
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let editLength = 1;
        let maxEditLength = newLen + oldLen;
        if (options.maxEditLength != null) {
            maxEditLength = Math.min(maxEditLength, options.maxEditLength);
        }
        const maxExecutionTime = (_a = options.timeout) !== null && _a !== void 0 ? _a : Infinity;
        const abortAfterTimestamp = Date.now() + maxExecutionTime;
        const bestPath = [{ oldPos: -1, lastComponent: undefined }];
        // Seed editLength = 0, i.e. the content starts with the same values
        let newPos = this.extractCommon(bestPath[0], newTokens, oldTokens, 0, options);
        if (bestPath[0].oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
            // Identity per the equality and tokenizer
            return done(this.buildValues(bestPath[0].lastComponent, newTokens, oldTokens));
        }
        // Once we hit the right edge of the edit graph on some diagonal k, we can
        // definitely reach the end of the edit graph in no more than k edits, so
        // there's no point in considering any moves to diagonal k+1 any more (from
        // which we're guaranteed to need at least k+1 more edits).
        // Similarly, once we've reached the bottom of the edit graph, there's no
        // point considering moves to lower diagonals.
        // We record this fact by setting minDiagonalToConsider and
        // maxDiagonalToConsider to some finite value once we've hit the edge of
        // the edit graph.
        // This optimization is not faithful to the original algorithm presented in
        // Myers's paper, which instead pointlessly extends D-paths off the end of
        // the edit graph - see page 7 of Myers's paper which notes this point
        // explicitly and illustrates it with a diagram. This has major performance
        // implications for some common scenarios. For instance, to compute a diff
        // where the new text simply appends d characters on the end of the
        // original text of length n, the true Myers algorithm will take O(n+d^2)
        // time while this optimization needs only O(n+d) time.
        let minDiagonalToConsider = -Infinity, maxDiagonalToConsider = Infinity;
        // Main worker method. checks all permutations of a given edit length for acceptance.
        const execEditLength = () => {
            for (let diagonalPath = Math.max(minDiagonalToConsider, -editLength); diagonalPath <= Math.min(maxDiagonalToConsider, editLength); diagonalPath += 2) {
                let basePath;
                const removePath = bestPath[diagonalPath - 1], addPath = bestPath[diagonalPath + 1];
                if (removePath) {
                    // No one else is going to attempt to use this value, clear it
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath - 1] = undefined;
                }
                let canAdd = false;
                if (addPath) {
                    // what newPos will be after we do an insertion:
                    const addPathNewPos = addPath.oldPos - diagonalPath;
                    canAdd = addPath && 0 <= addPathNewPos && addPathNewPos < newLen;
                }
                const canRemove = removePath && removePath.oldPos + 1 < oldLen;
                if (!canAdd && !canRemove) {
                    // If this path is a terminal then prune
                    // @ts-expect-error - perf optimisation. This type-violating value will never be read.
                    bestPath[diagonalPath] = undefined;
                    continue;
                }
                // Select the diagonal that we want to branch from. We select the prior
                // path whose position in the old string is the farthest from the origin
                // and does not pass the bounds of the diff graph
                if (!canRemove || (canAdd && removePath.oldPos < addPath.oldPos)) {
                    basePath = this.addToPath(addPath, true, false, 0, options);
                }
                else {
                    basePath = this.addToPath(removePath, false, true, 1, options);
                }
                newPos = this.extractCommon(basePath, newTokens, oldTokens, diagonalPath, options);
                if (basePath.oldPos + 1 >= oldLen && newPos + 1 >= newLen) {
                    // If we have hit the end of both strings, then we are done
                    return done(this.buildValues(basePath.lastComponent, newTokens, oldTokens)) || true;
                }
                else {
                    bestPath[diagonalPath] = basePath;
                    if (basePath.oldPos + 1 >= oldLen) {
                        maxDiagonalToConsider = Math.min(maxDiagonalToConsider, diagonalPath - 1);
                    }
                    if (newPos + 1 >= newLen) {
                        minDiagonalToConsider = Math.max(minDiagonalToConsider, diagonalPath + 1);
                    }
                }
            }
            editLength++;
        };
        // Performs the length of edit iteration. Is a bit fugly as this has to support the
        // sync and async mode which is never fun. Loops over execEditLength until a value
        // is produced, or until the edit length exceeds options.maxEditLength (if given),
        // in which case it will return undefined.
        if (callback) {
            (function exec() {
                setTimeout(function () {
                    if (editLength > maxEditLength || Date.now() > abortAfterTimestamp) {
                        return callback(undefined);
                    }
                    if (!execEditLength()) {
                        exec();
                    }
                }, 0);
            }());
        }
        else {
            while (editLength <= maxEditLength && Date.now() <= abortAfterTimestamp) {
                const ret = execEditLength();
                if (ret) {
                    return ret;
                }
            }
        }
    }
    addToPath(path, added, removed, oldPosInc, options) {
        const last = path.lastComponent;
        if (last && !options.oneChangePerToken && last.added === added && last.removed === removed) {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: last.count + 1, added: added, removed: removed, previousComponent: last.previousComponent }
            };
        }
        else {
            return {
                oldPos: path.oldPos + oldPosInc,
                lastComponent: { count: 1, added: added, removed: removed, previousComponent: last }
            };
        }
    }
    extractCommon(basePath, newTokens, oldTokens, diagonalPath, options) {
        const newLen = newTokens.length, oldLen = oldTokens.length;
        let oldPos = basePath.oldPos, newPos = oldPos - diagonalPath, commonCount = 0;
        while (newPos + 1 < newLen && oldPos + 1 < oldLen && this.equals(oldTokens[oldPos + 1], newTokens[newPos + 1], options)) {
            newPos++;
            oldPos++;
            commonCount++;
            if (options.oneChangePerToken) {
                basePath.lastComponent = { count: 1, previousComponent: basePath.lastComponent, added: false, removed: false };
            }
        }
        if (commonCount && !options.oneChangePerToken) {
            basePath.lastComponent = { count: commonCount, previousComponent: basePath.lastComponent, added: false, removed: false };
        }
        basePath.oldPos = oldPos;
        return newPos;
    }
    equals(left, right, options) {
        if (options.comparator) {
            return options.comparator(left, right);
        }
        else {
            return left === right
                || (!!options.ignoreCase && left.toLowerCase() === right.toLowerCase());
        }
    }
    removeEmpty(array) {
        const ret = [];
        for (let i = 0; i < array.length; i++) {
            if (array[i]) {
                ret.push(array[i]);
            }
        }
        return ret;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    castInput(value, options) {
        return value;
    }
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    tokenize(value, options) {
        return Array.from(value);
    }
    join(chars) {
        // Assumes ValueT is string, which is the case for most subclasses.
        // When it's false, e.g. in diffArrays, this method needs to be overridden (e.g. with a no-op)
        // Yes, the casts are verbose and ugly, because this pattern - of having the base class SORT OF
        // assume tokens and values are strings, but not completely - is weird and janky.
        return chars.join('');
    }
    postProcess(changeObjects, 
    // eslint-disable-next-line @typescript-eslint/no-unused-vars
    options) {
        return changeObjects;
    }
    get useLongestToken() {
        return false;
    }
    buildValues(lastComponent, newTokens, oldTokens) {
        // First we convert our linked list of components in reverse order to an
        // array in the right order:
        const components = [];
        let nextComponent;
        while (lastComponent) {
            components.push(lastComponent);
            nextComponent = lastComponent.previousComponent;
            delete lastComponent.previousComponent;
            lastComponent = nextComponent;
        }
        components.reverse();
        const componentLen = components.length;
        let componentPos = 0, newPos = 0, oldPos = 0;
        for (; componentPos < componentLen; componentPos++) {
            const component = components[componentPos];
            if (!component.removed) {
                if (!component.added && this.useLongestToken) {
                    let value = newTokens.slice(newPos, newPos + component.count);
                    value = value.map(function (value, i) {
                        const oldValue = oldTokens[oldPos + i];
                        return oldValue.length > value.length ? oldValue : value;
                    });
                    component.value = this.join(value);
                }
                else {
                    component.value = this.join(newTokens.slice(newPos, newPos + component.count));
                }
                newPos += component.count;
                // Common case
                if (!component.added) {
                    oldPos += component.count;
                }
            }
            else {
                component.value = this.join(oldTokens.slice(oldPos, oldPos + component.count));
                oldPos += component.count;
            }
        }
        return components;
    }
}

;// CONCATENATED MODULE: ./node_modules/diff/libesm/diff/array.js

class ArrayDiff extends Diff {
    tokenize(value) {
        return value.slice();
    }
    join(value) {
        return value;
    }
    removeEmpty(value) {
        return value;
    }
}
const arrayDiff = new ArrayDiff();
function diffArrays(oldArr, newArr, options) {
    return arrayDiff.diff(oldArr, newArr, options);
}

;// CONCATENATED MODULE: ./src/json/values/alignment.ts

/** Past these, the search would be quadratic, and items are paired by position. */
const MOST_EDITS = 1000;
const MOST_COMPARISONS = 10_000;
/**
 * The items in which two arrays differ, given a text for each that equal items share. An item that is put into the
 * middle is one difference. `likeness` says how much two unequal items have in common.
 */
function align(before, after, likeness) {
    // Items that only one side has cannot be kept, and leaving them out keeps the search short.
    const [inBefore, inAfter] = [new Set(before), new Set(after)];
    const left = [...before.keys()].filter(index => inAfter.has(before[index] ?? ''));
    const right = [...after.keys()].filter(index => inBefore.has(after[index] ?? ''));
    const runs = diffArrays(left.map(index => before[index]), right.map(index => after[index]), { maxEditLength: MOST_EDITS });
    const pairings = [];
    let [i, j, nextBefore, nextAfter] = [0, 0, 0, 0];
    const closeGap = (keptBefore, keptAfter) => {
        for (const pairing of pairUp(range(nextBefore, keptBefore), range(nextAfter, keptAfter), likeness)) {
            pairings.push(pairing);
        }
        ;
        [nextBefore, nextAfter] = [keptBefore + 1, keptAfter + 1];
    };
    for (const { added, removed, count } of runs ?? []) {
        if (removed)
            i += count;
        else if (added)
            j += count;
        else
            for (let kept = 0; kept < count; kept++)
                closeGap(left[i++] ?? 0, right[j++] ?? 0);
    }
    closeGap(before.length, after.length);
    return pairings.filter(one => one.before === undefined || one.after === undefined || before[one.before] !== after[one.after]);
}
/** Gives each item of the shorter list a partner in the longer, in order, so that the pairs have most in common. */
function pairUp(before, after, likeness) {
    if (before.length < after.length) {
        return pairUp(after, before, (a, b) => likeness(b, a)).map(one => ({ before: one.after, after: one.before }));
    }
    if (before.length === after.length || before.length * after.length > MOST_COMPARISONS || after.length === 0) {
        return before.map((item, index) => ({ before: item, after: after[index] }));
    }
    // best[i][j] is the most that before[i…] and after[j…] can have in common.
    const best = [...before, 0].map(() => [...after.map(() => -Infinity), 0]);
    const scoreOf = (i, j) => best[i]?.[j] ?? -Infinity;
    const ifPaired = (i, j) => j < after.length ? likeness(before[i] ?? 0, after[j] ?? 0) + scoreOf(i + 1, j + 1) : -Infinity;
    for (let i = before.length - 1; i >= 0; i--) {
        best[i] = [...after, 0].map((_, j) => Math.max(ifPaired(i, j), scoreOf(i + 1, j)));
    }
    let j = 0;
    return before.map((item, i) => ({ before: item, after: ifPaired(i, j) >= scoreOf(i + 1, j) ? after[j++] : undefined }));
}
function range(from, to) {
    return Array.from({ length: to - from }, (_, index) => from + index);
}

// EXTERNAL MODULE: ./src/json/values/duplicates.ts
var duplicates = __webpack_require__(27167);
// EXTERNAL MODULE: ./src/json/values/equality.ts
var equality = __webpack_require__(64085);
// EXTERNAL MODULE: ./src/json/values/grouping.ts
var grouping = __webpack_require__(77020);
;// CONCATENATED MODULE: ./src/json/values/differences.ts






/**
 * Compares by value. With `insensitive`, keys are read as .NET reads them: case is ignored, and "A:B" is B inside A.
 * Differences come in the order of the later document, with what it has lost at the end of each object.
 */
function findDifferences(before, after, keyCase) {
    const found = [];
    function compare(before, after, within) {
        if (before && after && isSameText(before.node, after.node))
            return;
        if (before && after && (0,tree_node/* isContainer */.u_)(before.node) && before.node.kind === after.node.kind) {
            const sides = { before, after };
            const pairs = before.node.kind === 'array' ? pairItems(sides, keyCase) : pairMembers(sides, keyCase);
            for (const [was, is] of pairs)
                compare(was, is, sides);
        }
        else if (!before || !after || !(0,equality/* areEqual */.t7)(before.node, after.node)) {
            const kind = !before ? 'added' : after ? 'replaced' : 'removed';
            found.push({ kind, path: (after ?? before)?.path ?? [], before, after, within });
        }
    }
    compare((0,tree_spot/* topSpot */.K8)(before), (0,tree_spot/* topSpot */.K8)(after));
    return found;
}
/** The items that differ. `spell` gives a text that two values share exactly when they count as equal. */
function pairItems(sides, keyCase, spell = (node) => identityOf(node, keyCase)) {
    const [before, after] = [(0,tree_spot/* spotsIn */.xS)(sides.before), (0,tree_spot/* spotsIn */.xS)(sides.after)];
    const parts = new Map();
    const partsOf = (item) => {
        const known = parts.get(item) ?? new Set(item?.node.kind === 'object' ? settingsOf(item.node, keyCase) : []);
        parts.set(item, known);
        return known;
    };
    const likeness = (i, j) => [...partsOf(before[i])].filter(part => partsOf(after[j]).has(part)).length;
    const pairings = align(before.map(({ node }) => spell(node)), after.map(({ node }) => spell(node)), likeness);
    return pairings.map(one => [before[one.before ?? -1], after[one.after ?? -1]]);
}
function pairMembers(sides, keyCase) {
    const members = [(0,tree_spot/* spotsIn */.xS)(sides.before), (0,tree_spot/* spotsIn */.xS)(sides.after)];
    // Where a section is spread over several keys, only its single settings can be paired.
    const spread = new Set(keyCase === 'sensitive' ? [] : members.flatMap(spreadSections));
    const depth = sides.before.path.length;
    const [before, after] = members.map(side => (0,grouping/* groupBy */.$)(spread.size === 0 ? side : side.flatMap(member => (spread.has(sectionOf(member)) ? flatten(member) : member)), ({ path }) => (keyCase === 'sensitive' ? String(path[depth]) : (0,duplicates/* settingName */.QX)(path.slice(depth)))));
    return [...new Set([...(after?.keys() ?? []), ...(before?.keys() ?? [])])].flatMap(name => {
        const [was, is] = [before?.get(name) ?? [], after?.get(name) ?? []];
        return Array.from({ length: Math.max(was.length, is.length) }, (_, index) => [was[index], is[index]]);
    });
}
function spreadSections(members) {
    return [...(0,grouping/* groupBy */.$)(members, sectionOf)].flatMap(([section, keys]) => keys.length > 1 || keys[0].entry?.key.includes(':') ? [section] : []);
}
function sectionOf({ entry }) {
    return (0,duplicates/* headOf */.Uo)(entry?.key ?? '');
}
function flatten(spot) {
    return spot.node.kind === 'object' && (0,tree_node/* hasChildren */.Go)(spot.node) ? (0,tree_spot/* spotsIn */.xS)(spot).flatMap(flatten) : [spot];
}
function identityOf(node, keyCase) {
    if (keyCase === 'sensitive' || !(0,tree_node/* isContainer */.u_)(node))
        return (0,equality/* fingerprint */.Rj)(node);
    if (node.kind === 'array')
        return `[${node.entries.map(({ value }) => identityOf(value, keyCase)).join()}]`;
    return `{${settingsOf(node, keyCase).sort().join()}}`;
}
function settingsOf(object, keyCase) {
    return (0,tree_spot/* spotsIn */.xS)((0,tree_spot/* topSpot */.K8)(object))
        .flatMap(flatten)
        .map(({ path, node }) => `${JSON.stringify((0,duplicates/* settingName */.QX)(path))}:${identityOf(node, keyCase)}`);
}
function isSameText(a, b) {
    return a === b || ('source' in a && 'source' in b && (0,tree_node/* textOf */.b6)(a) === (0,tree_node/* textOf */.b6)(b));
}


/***/ }),

/***/ 2060:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  comparer: () => (/* binding */ comparer)
});

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(35324);
// EXTERNAL MODULE: ./src/json/values/ordinal.ts
var ordinal = __webpack_require__(9836);
// EXTERNAL MODULE: ./src/pipeline/build/build.ts
var build = __webpack_require__(79161);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: ./src/diagnostics/problem-log.ts
var problem_log = __webpack_require__(67444);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(56199);
// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __webpack_require__(31421);
// EXTERNAL MODULE: ./src/pipeline/files/io-problem.ts
var io_problem = __webpack_require__(29334);
;// CONCATENATED MODULE: ./src/pipeline/files/git.ts





const FETCH_CURE = 'For a pull request, give actions/checkout fetch-depth: 2 and set compare-to: HEAD^; for any other revision, fetch-depth: 0.';
/** One commit, read from git's objects. Nothing is checked out, fetched or written. */
class GitCommit {
    /** `folder` is any folder in the repository. `revision` must not start with a dash. */
    constructor(revision, folder) {
        const { output, hasFailed, complaint } = git(folder, [
            'rev-parse',
            '--show-toplevel',
            '--verify',
            '--quiet',
            `${revision}^{commit}`
        ]);
        const [top, id = ''] = output.toString().split(/\r?\n/);
        if (!top) {
            throw refusal(`needs the settings to be in a git repository, but git says: ${complaint}. Check one out first. ${FETCH_CURE}`);
        }
        if (hasFailed || !/^[\da-f]{40,}$/.test(id)) {
            throw refusal(`names ${(0,wording/* quote */.hD)(revision)}, which is no commit of this clone. ${FETCH_CURE}`);
        }
        this.top = external_node_path_default().resolve(top);
        this.id = id;
    }
    listFiles() {
        const { output, hasFailed, complaint } = git(this.top, ['ls-tree', '-r', '-z', this.id]);
        if (hasFailed)
            throw this.incomplete(complaint);
        return output
            .toString()
            .split('\0')
            .flatMap(record => {
            const [, mode, id, file] = /^(\d+) blob (\w+)\t(.*)$/s.exec(record) ?? [];
            return id && file ? [{ path: file, id, isLink: mode === '120000' }] : [];
        });
    }
    /** Any number of files in one process. */
    readBlobs(ids) {
        const blobs = new Map();
        if (ids.length === 0)
            return blobs;
        const { output, complaint } = git(this.top, ['cat-file', '--batch', '--buffer'], ids.join('\n') + '\n');
        let at = 0;
        for (const id of ids) {
            const start = output.indexOf('\n', at) + 1;
            const [, type, size] = output.toString('latin1', at, start).split(' ');
            if (type !== 'blob')
                throw this.incomplete(complaint);
            at = start + Number(size) + 1;
            blobs.set(id, output.subarray(start, at - 1));
        }
        return blobs;
    }
    incomplete(complaint) {
        const cure = 'Clone without a filter: in actions/checkout, leave out filter and sparse-checkout.';
        return refusal(`needs files of ${this.id.slice(0, 7)} that this clone lacks${complaint && ` (${complaint})`}. ${cure}`);
    }
}
function git(folder, args, input) {
    const { error, status, stdout, stderr } = (0,external_node_child_process_.spawnSync)('git', ['-C', folder, ...args], {
        input,
        maxBuffer: Infinity,
        // Windows looks for the program in this folder first, so it must not be one of the repository's.
        cwd: external_node_path_default().dirname(process.execPath),
        env: {
            ...process.env,
            // A hook is given GIT_DIR alone, with which git would take any folder for the top.
            GIT_DIR: process.env.GIT_WORK_TREE && process.env.GIT_DIR,
            // A partial clone would fetch what it lacks. Older versions know only the second way to forbid that.
            GIT_NO_LAZY_FETCH: '1',
            GIT_ALLOW_PROTOCOL: 'none'
        }
    });
    // A git that gives up early leaves its input unread, which is no failure to start.
    if (error && (0,io_problem/* errorCode */.CA)(error) !== 'EPIPE') {
        throw refusal(`needs git, which could not be started (${(0,io_problem/* errorCode */.CA)(error) ?? ''}). Install it before the checkout, and put it on the PATH.`);
    }
    const lines = stderr.toString().trim().split(/\r?\n/);
    const complaint = (0,wording/* clip */.$Q)(lines.find(line => line.startsWith('fatal: ')) ?? lines[0] ?? '', 200).replace(/^fatal: /, '');
    return { output: stdout, hasFailed: status !== 0, complaint };
}
function refusal(reason) {
    return new problem/* ProblemError */.Mm({ code: 'input', message: `compare-to ${reason}` });
}

// EXTERNAL MODULE: ./src/pipeline/files/workspace.ts
var files_workspace = __webpack_require__(41435);
;// CONCATENATED MODULE: ./src/pipeline/files/revision.ts




const MOST_LINKS = 40;
/** The files of a commit, at the paths where a checkout of it would have them. Nothing is outside the repository. */
class RevisionTree {
    /** `aliases` are folders as the run names them, each with its real path. The first that leads into the repository is used. */
    constructor(commit, aliases) {
        this.commit = commit;
        this.aliases = aliases;
        this.top = new Map();
        const files = commit.listFiles();
        for (const file of files)
            this.plant(file);
        this.blobs = commit.readBlobs(files.filter(({ isLink }) => isLink).map(({ id }) => id));
    }
    list(folder) {
        const { node } = this.resolve(folder);
        if (!(node instanceof Map))
            throw (0,io_problem/* systemError */.Oj)('ENOTDIR');
        return Array.from(node, ([name, inner]) => ({
            name,
            kind: inner instanceof Map ? 'folder' : inner.isLink ? 'link' : 'file'
        }));
    }
    isFolder(absolute) {
        return (0,problem/* attemptSilently */.Ud)(() => this.resolve(absolute))?.node instanceof Map;
    }
    realPath(absolute) {
        return this.resolve(absolute).real;
    }
    read(file, mostBytes) {
        const { node } = this.resolve(file);
        if (node instanceof Map)
            throw (0,io_problem/* systemError */.Oj)('EFTYPE');
        const bytes = this.blobs.get(node.id) ?? this.commit.readBlobs([node.id]).get(node.id);
        return bytes && bytes.length <= mostBytes ? bytes : undefined;
    }
    expect(files) {
        const nodes = files.map(file => (0,problem/* attemptSilently */.Ud)(() => this.resolve(file))?.node);
        const ids = new Set(nodes.flatMap(node => (node && !(node instanceof Map) ? [node.id] : [])));
        for (const [id, bytes] of this.commit.readBlobs([...ids]))
            this.blobs.set(id, bytes);
    }
    plant(file) {
        const names = file.path.split('/');
        const fileName = names.pop() ?? '';
        let folder = this.top;
        for (const name of names) {
            const known = folder.get(name);
            const inner = known instanceof Map ? known : new Map();
            folder.set(name, inner);
            folder = inner;
        }
        folder.set(fileName, file);
    }
    resolve(absolute, linksFollowed = 0) {
        const { top } = this.commit;
        const spellings = this.aliases.flatMap(([named, real]) => (0,files_workspace/* isWithin */.UO)(named, absolute) ? [real + absolute.slice(named.length)] : []);
        const wanted = [...spellings, absolute].find(one => (0,files_workspace/* isWithin */.UO)(top, one));
        // The workspace may be a folder above the repository.
        if (wanted === undefined)
            return this.above([...spellings, absolute]);
        let [node, real] = [this.top, top];
        for (const name of (0,files_workspace/* below */.Gz)(top, wanted).split((external_node_path_default()).sep).filter(Boolean)) {
            const inner = node instanceof Map ? node.get(name) : undefined;
            if (!inner)
                throw (0,io_problem/* systemError */.Oj)('ENOENT');
            if (inner instanceof Map || !inner.isLink)
                [node, real] = [inner, (0,files_workspace/* inside */.nx)(real, name)];
            else if (linksFollowed >= MOST_LINKS)
                throw (0,io_problem/* systemError */.Oj)('ELOOP');
            else
                ({ node, real } = this.resolve(external_node_path_default().resolve(real, String(this.blobs.get(inner.id))), linksFollowed + 1));
        }
        return { node, real };
    }
    above(spellings) {
        const real = spellings.find(one => (0,files_workspace/* isWithin */.UO)(one, this.commit.top));
        if (real === undefined)
            throw (0,io_problem/* systemError */.Oj)('ENOENT');
        return { node: new Map(), real };
    }
}

;// CONCATENATED MODULE: ./src/pipeline/compare/past.ts






async function findPast(present, context) {
    const { options, workspace } = context;
    const { files } = workspace;
    // The repository is the one that holds the settings, which may be checked out below the workspace.
    let home = present.sources.root;
    while (!files.isFolder(home))
        home = external_node_path_default().dirname(home);
    const commit = new GitCommit(options['compare-to'], home);
    const tree = new RevisionTree(commit, [workspace.root, home].filter(folder => files.isFolder(folder)).map(folder => [folder, files.realPath(folder)]));
    const log = new problem_log/* ProblemLog */.m(options);
    const report = problem => {
        // That a folder, a base or an environment was not there yet is a result, not a fault.
        if (problem.code !== 'no-files' && problem.code !== 'skipped-file')
            log.report(problem);
    };
    const pastContext = { ...context, workspace: new files_workspace/* Workspace */.aR(workspace.root, tree), report };
    const plan = await (0,build_plan/* makePlan */.Cs)(pastContext);
    return { commit: commit.id, environments: plan?.environments ?? [], context: pastContext, log };
}

// EXTERNAL MODULE: ./src/json/tree/source.ts
var source = __webpack_require__(62926);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var spot = __webpack_require__(74659);
// EXTERNAL MODULE: ./src/json/values/differences.ts + 3 modules
var values_differences = __webpack_require__(77302);
// EXTERNAL MODULE: ./src/transform/editing/history.ts
var editing_history = __webpack_require__(17007);
;// CONCATENATED MODULE: ./src/pipeline/compare/setting-changes.ts




/** A base that one side lacks has all its settings added or removed. */
function compareOutputs(before, after, secrets) {
    const either = after ?? before;
    if (!either)
        return [];
    const { base, editor } = either;
    const nothing = { kind: editor.root.draft.kind, entries: [] };
    const differences = (0,values_differences/* findDifferences */.c)(before?.editor.root.draft ?? nothing, after?.editor.root.draft ?? nothing, editor.keyCase);
    if (differences.length === 0 && before && after)
        return [];
    if (differences.length === 0)
        differences.push(wholeFile(editor, after ? 'added' : 'removed'));
    const [earlier, later] = [before, after].map(output => output && new editing_history/* History */.B(output.editor));
    return differences.map(difference => {
        const [past, present] = [authorOf(difference, 'before', earlier), authorOf(difference, 'after', later)];
        const path = secrets.reduce((shown, one) => one.clip(shown), difference.path);
        const isSecret = secrets.some(one => one.touches(path));
        return { ...difference, path, base: base.name, isSecret, ...originOf(difference, past, present, base.name) };
    });
}
function wholeFile({ root }, kind) {
    return { kind, path: [], [kind === 'added' ? 'after' : 'before']: (0,spot/* topSpot */.K8)(root.draft) };
}
function authorOf(difference, side, history) {
    const { kind, within } = difference;
    const [own, other] = [difference[side], difference[side === 'before' ? 'after' : 'before']];
    if (own)
        return history?.writerOf(own) ?? (kind === 'replaced' ? undefined : history?.renamerOf(own));
    return within && other && history?.removerOf(within[side], other);
}
function originOf({ after }, past, present, base) {
    const written = after?.entry?.place;
    if (present) {
        const { place } = present.cause;
        // Within a value that was copied whole, the setting has a line of its own.
        return { origin: 'transform', location: (0,source/* locationOf */.hD)(written?.source === place?.source ? written : place) };
    }
    if (!after && past)
        return { origin: 'transform', location: { file: (0,source/* locationOf */.hD)(past.cause.place).file } };
    return { origin: past ? 'reverted' : 'inherited', location: written ? (0,source/* locationOf */.hD)(written) : { file: base } };
}

;// CONCATENATED MODULE: ./src/pipeline/compare/comparison.ts







/** Finds the past's files now, so that comparing need not wait while the bases are locked. */
async function comparer(plan, context) {
    const past = await findPast(plan, context);
    return present => compare(past, present, context);
}
function compare(past, present, context) {
    const [earlier, later] = [byName(past.environments), byName(present)];
    // An output whose files are byte for byte the same need not be built again.
    const before = byName(rebuild(past.environments, later, past.context));
    const [fault] = past.log.findings().diagnostics.filter(({ severity }) => severity === 'error');
    if (fault) {
        const problem = `The settings at ${(0,wording/* quote */.hD)(context.options['compare-to'])} do not build (${fault.code}${fault.file ? ` in ${(0,wording/* quote */.hD)((0,wording/* placeOf */.$t)(fault))}` : ''})`;
        context.report({
            code: 'no-comparison',
            message: `${problem}, so every environment counts as affected. Review this change by its files.`
        });
        return undefined;
    }
    const after = byName(rebuild(present, earlier, { ...context, report: problem/* ignore */.Xe }));
    const environments = [...new Map([...earlier, ...later])].map(([key, { name }]) => {
        if (!earlier.has(key) || !later.has(key))
            return { name, status: later.has(key) ? 'added' : 'removed', changes: [] };
        const [was, is] = [byBase(before.get(key)?.outputs), byBase(after.get(key)?.outputs)];
        const shipped = byBase(later.get(key)?.outputs);
        const changes = [...new Set([...is.keys(), ...was.keys()])].flatMap(base => {
            // An earlier in-place run may have left its secrets in the base.
            const secrets = shipped.get(base)?.editor.secrets;
            return compareOutputs(was.get(base), is.get(base), secrets ? [secrets] : []);
        });
        return { name, status: changes.length > 0 ? 'changed' : 'unchanged', changes };
    });
    return {
        revision: context.options['compare-to'],
        commit: past.commit,
        environments: environments.sort((a, b) => (0,ordinal/* compareOrdinal */.X)(a.name, b.name))
    };
}
/** Builds the outputs that `others` do not have from the same bytes, without the values from the pipeline. */
function rebuild(environments, others, context) {
    const differing = environments.map(environment => {
        const counterparts = byBase(others.get((0,names/* nameKey */.Rc)(environment.name))?.outputs);
        return {
            ...environment,
            outputs: environment.outputs.filter(output => !haveSameFiles(output, counterparts.get(output.base.name)))
        };
    });
    return (0,build/* build */.j)(differing, { ...context, options: { ...context.options, variables: [], set: [], remove: [] } });
}
function haveSameFiles(a, b) {
    const [left, right] = [[a.base, ...a.transforms], b ? [b.base, ...b.transforms] : []];
    return left.length === right.length && left.every((file, index) => file.hasBytesOf(right[index]));
}
function byName(environments) {
    return new Map(environments.map(environment => [(0,names/* nameKey */.Rc)(environment.name), environment]));
}
function byBase(outputs = []) {
    return new Map(outputs.map(output => [output.base.name, output]));
}


/***/ })

};
