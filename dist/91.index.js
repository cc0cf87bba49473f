export const id = 91;
export const ids = [91];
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

/***/ 9091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkUpToDate: () => (/* binding */ checkUpToDate)
/* harmony export */ });
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(29087);
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(35324);
/* harmony import */ var _json_printing_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(29017);
/* harmony import */ var _json_reading_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(36163);
/* harmony import */ var _json_tree_path_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(88016);
/* harmony import */ var _json_values_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(77302);
/* harmony import */ var _build_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(56199);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6379);
/* harmony import */ var _writing_destinations_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(12436);









const CURE = 'Run without check, and commit the result.';
/** `out-of-date`: with `check`, the disk is not as the run would leave it. */
function checkUpToDate({ environments, pruned, copies, options, workspace, report }) {
    for (const { write, editor } of (0,_build_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .outputsOf */ .Yz)(environments)) {
        if ((0,_writing_destinations_js__WEBPACK_IMPORTED_MODULE_6__/* .statusOf */ .c2)(write) !== 'unchanged')
            report(describeStaleness(write, _json_printing_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .h[options.format], editor.secrets));
    }
    for (const { name } of copies)
        report({ code: 'out-of-date', file: name, message: `The compressed copy differs from its file. ${CURE}` });
    for (const file of pruned.map(absolute => workspace.display(absolute))) {
        report({ code: 'out-of-date', file, message: `${file} would be deleted by prune. ${CURE}` });
    }
}
/** Says how the file on disk differs from what the run would write. It names settings, never values. */
function describeStaleness({ name, bytes, existing }, format, secrets) {
    const paths = existing && (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .attemptSilently */ .Ud)(() => differingPaths(name, existing.bytes, bytes, format));
    const state = existing ? describeDifference(paths, secrets) : 'is missing';
    return { code: 'out-of-date', file: name, message: `${name} ${state}. ${CURE}` };
}
function describeDifference(paths, secrets) {
    if (!paths)
        return 'differs, and is not valid JSON settings';
    const settings = new Set(paths.map(path => (0,_json_tree_path_js__WEBPACK_IMPORTED_MODULE_7__/* .quotePath */ .WG)(secrets.clip(path))));
    if (settings.size > 0)
        return `differs in ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_8__/* .listOf */ .c3)([...settings], 20)}`;
    return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding';
}
function differingPaths(name, onDisk, wanted, { variables }) {
    if (!variables) {
        const [actual, expected] = [onDisk, wanted].map(bytes => (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseBytes */ .z)(bytes, name));
        return actual && expected && (0,_json_values_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .findDifferences */ .c)(actual, expected, 'sensitive').map(({ path }) => path);
    }
    const [actual, expected] = [onDisk, wanted].map(bytes => new Map(bytes.length > 0 ? variables.read((0,_json_reading_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)(name, bytes).text) : []));
    return [...new Set([...(expected?.keys() ?? []), ...(actual?.keys() ?? [])])]
        .filter(variable => actual?.get(variable) !== expected?.get(variable))
        .map(variable => variable.split('__'));
}


/***/ })

};
