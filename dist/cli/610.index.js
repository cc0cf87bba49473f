"use strict";
exports.id = 610;
exports.ids = [610];
exports.modules = {

/***/ 6610:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ explainSetting)
});

// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/json/tree/locate.ts
var locate = __webpack_require__(5445);
// EXTERNAL MODULE: ./src/json/tree/spot.ts
var spot = __webpack_require__(4659);
// EXTERNAL MODULE: ./src/json/tree/wildcards.ts
var wildcards = __webpack_require__(6168);
// EXTERNAL MODULE: ./src/json/values/duplicates.ts
var duplicates = __webpack_require__(7167);
// EXTERNAL MODULE: ./src/transform/advice/separators.ts
var separators = __webpack_require__(1857);
// EXTERNAL MODULE: ./src/transform/editing/history.ts
var editing_history = __webpack_require__(7007);
// EXTERNAL MODULE: ./src/transform/injection/lookup.ts
var lookup = __webpack_require__(7822);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var plan = __webpack_require__(6199);
;// CONCATENATED MODULE: ./src/pipeline/compare/explanation.ts









/** For each base that has the setting in any environment, an explanation for every environment. */
function explain(typed, environments, report) {
    const all = environments.flatMap(({ name, outputs }) => outputs.flatMap(({ base, editor }) => explainIn(typed, editor).map(story => ({ ...story, environment: name, base: base.name, secrets: editor.secrets }))));
    const bases = new Set(all.filter(one => one.original ?? one.final ?? one.edits.length > 0).map(({ base }) => base));
    if (bases.size === 0) {
        const editors = (0,plan/* outputsOf */.Yz)(environments).map(({ editor }) => editor);
        const hint = (0,lookup/* bestHint */.W)((0,lookup/* lookUp */.T)(editors, { input: 'explain', path: typed }));
        report({ code: 'missing-target', message: `No environment has ${(0,wording/* quote */.hD)(typed)}. ${hint}Correct the path.` });
    }
    return all.filter(({ base }) => bases.has(base));
}
function explainIn(typed, editor) {
    const { base, secrets, keyCase } = editor;
    const history = new editing_history/* History */.B(editor);
    const inBase = new Map(search((0,locate/* openDocument */.EJ)(base), typed, keyCase).map(found => [(0,duplicates/* settingName */.QX)(found.path), (0,spot/* spotAt */.AH)(found)]));
    const targets = search(editor.root, typed, keyCase).filter(({ path }) => !secrets.covers(path.slice(0, -1)));
    if (targets.length === 0) {
        const lost = Array.from(inBase.values(), original => ({
            path: original.path,
            original,
            edits: history.atOrAround(original.path)
        }));
        return lost.length > 0 ? lost : [{ path: [typed], edits: history.at([typed]) }];
    }
    return targets.map(target => {
        const [final, read] = [(0,spot/* spotAt */.AH)(target), target.slot.original];
        const original = read?.source === base.source ? { ...final, entry: read, node: read.value } : inBase.get((0,duplicates/* settingName */.QX)(target.path));
        // A key may have been removed, and then added again.
        const removals = history
            .atOrAround(target.path)
            .filter(({ kind, path }) => kind === 'removed' && typeof path.at(-1) === 'string');
        const edits = history.inOrder([...removals, ...history.leadingTo(final), ...history.within(final)]);
        return { path: target.path, original, final, edits };
    });
}
/** Reads a path as `set` would, but reports nothing. */
function search(root, typed, keyCase) {
    const follow = (scope, key) => {
        const end = (0,locate/* locate */.x5)(scope, key, keyCase);
        return end.kind === 'ambiguous' ? undefined : end;
    };
    const end = follow(root, typed);
    if (end?.kind === 'found')
        return [end];
    if (!end || !(0,wildcards/* isAtWildcard */.u)(end, true))
        return (0,separators/* findByAnySeparator */._)(root, typed, keyCase);
    return (0,wildcards/* expandWildcard */.T)(end, true, follow).filter(target => target.kind === 'found');
}

// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/tree/source.ts
var source = __webpack_require__(2926);
// EXTERNAL MODULE: ./src/report/redaction/redaction.ts + 2 modules
var redaction = __webpack_require__(5896);
// EXTERNAL MODULE: ./src/report/terminal/changes.ts
var changes = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/report/terminal/explanation.ts





/** For each environment the value, and below it each line that had a hand in it. */
function renderExplanations(explanations, mode, paint) {
    const hasSeveralBases = new Set(explanations.map(({ base }) => base)).size > 1;
    return explanations.flatMap(explanation => {
        const { environment, base, path, final, secrets } = explanation;
        const value = final ? ` = ${describe(final, secrets, mode)}` : ' is not set';
        const steps = stepsOf(explanation, mode);
        const width = steps.reduce((widest, [place]) => Math.max(widest, place.length), 0);
        return [
            paint(`${environment}: `, 'bold') +
                paint((0,tree_path/* colonPath */.Bb)(path) + value) +
                paint(hasSeveralBases ? ` in ${base}` : '', 'dim'),
            ...steps.map(([place, what]) => `  ${paint(place.padEnd(width), 'dim')}  ${paint(what)}`)
        ];
    });
}
function stepsOf({ path, original, edits, secrets }, mode) {
    const steps = edits.map((edit) => {
        const { kind, path: edited, after, input, ...location } = (0,redaction/* showChange */.eO)(edit, secrets, mode);
        const subject = edited === (0,tree_path/* colonPath */.Bb)(path) ? '' : ` ${edited}`;
        return [input ?? (0,wording/* lineOf */.cA)(location), `${kind}${subject}${after ? `: ${(0,changes/* describeValue */.bp)(after)}` : ''}`];
    });
    return original
        ? [[(0,wording/* lineOf */.cA)((0,source/* locationOf */.hD)(original.entry?.place)), `base: ${describe(original, secrets, mode)}`], ...steps]
        : steps;
}
function describe(spot, secrets, mode) {
    return (0,changes/* describeValue */.bp)(secrets.touches(spot.path) ? redaction/* HIDDEN */.RG : (0,redaction/* showValue */.vp)(spot, mode));
}

// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/commands/look.ts + 1 modules
var look = __webpack_require__(7227);
;// CONCATENATED MODULE: ./src/cli/commands/explain.ts




function explainSetting(invocation) {
    const [path = ''] = invocation.operands;
    return (0,look/* look */.O)(invocation, [], (environments, report) => explain(path, environments, report), (explanations, mode) => (0,streams/* printOut */.AN)(paint => renderExplanations(explanations, mode, paint)));
}


/***/ }),

/***/ 7227:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  O: () => (/* binding */ look)
});

// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(9087);
// EXTERNAL MODULE: ./src/pipeline/build/build.ts
var build = __webpack_require__(9161);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var build_plan = __webpack_require__(6199);
// EXTERNAL MODULE: ./src/pipeline/build/print.ts
var print = __webpack_require__(4406);
// EXTERNAL MODULE: ./src/pipeline/checks/checks.ts + 6 modules
var checks = __webpack_require__(7989);
// EXTERNAL MODULE: ./src/pipeline/checks/schema/schemas.ts + 1 modules
var schemas = __webpack_require__(9024);
// EXTERNAL MODULE: ./src/pipeline/context.ts
var pipeline_context = __webpack_require__(7057);
;// CONCATENATED MODULE: ./src/pipeline/inspect.ts







/**
 * Builds and checks in memory, for a command that only looks. `look` gets the outputs unless there is an error, and
 * may report problems of its own. Like a run, it prints nothing and never throws.
 */
async function inspect(given, host, look) {
    const context = (0,pipeline_context/* begin */.q)(given, host);
    const { log } = context;
    const view = await (0,problem/* attemptLater */.ye)(log.report, async () => {
        const plan = log.hasErrors() ? undefined : await (0,build_plan/* makePlan */.Cs)(context);
        if (!plan)
            return undefined;
        const environments = (0,print/* print */.y)((0,build/* build */.j)(plan.environments, context), context);
        (0,checks/* checkSettings */.EW)({ ...context, plan, environments }, await (0,schemas/* loadSchemas */.B)(plan, context));
        return log.hasErrors() ? undefined : look(environments, log.report);
    });
    return { view, ...log.findings() };
}

// EXTERNAL MODULE: ./src/report/terminal/run.ts
var run = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
;// CONCATENATED MODULE: ./src/cli/commands/look.ts



/** Builds in memory, and prints the problems. `environments` are those that the command's operands name. */
async function look({ readFlags, host }, environments, see, tell) {
    const selection = environments.length > 0 && { environments: environments.join('\n'), 'exclude-environments': '' };
    const given = readFlags({ 'in-place': '', ...selection });
    const { view, diagnostics } = await inspect(given, host, see);
    if (view !== undefined)
        tell(view, given.options['show-values']);
    (0,streams/* printErr */.lx)(paint => (0,run/* renderProblems */.x8)(diagnostics, paint));
    return diagnostics;
}


/***/ })

};
;