"use strict";
exports.id = 829;
exports.ids = [829,666];
exports.modules = {

/***/ 8829:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  "default": () => (/* binding */ diff)
});

// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/pipeline/compare/setting-changes.ts
var setting_changes = __webpack_require__(1126);
;// CONCATENATED MODULE: ./src/pipeline/compare/environments.ts


/** The settings that differ between two of the built environments, and their names as the files spell them. */
function compareEnvironments(typed, environments, report) {
    const [left, right] = typed.map(name => environments.find(environment => (0,names/* nameKey */.Rc)(environment.name) === (0,names/* nameKey */.Rc)(name)));
    if (!left || !right) {
        report({ code: 'input', message: 'diff takes two environments, each as an argument of its own.' });
        return undefined;
    }
    const changes = left.outputs.flatMap((before, index) => {
        const after = right.outputs[index];
        return (0,setting_changes/* compareOutputs */.O)(before, after, [before.editor.secrets, ...(after ? [after.editor.secrets] : [])]);
    });
    return { names: [left.name, right.name], changes };
}

// EXTERNAL MODULE: ./src/report/terminal/comparison.ts
var comparison = __webpack_require__(9666);
// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/commands/look.ts + 1 modules
var look = __webpack_require__(7227);
;// CONCATENATED MODULE: ./src/cli/commands/diff.ts




function diff(invocation) {
    const { operands } = invocation;
    return (0,look/* look */.O)(invocation, operands, (environments, report) => compareEnvironments(operands, environments, report), ({ names, changes }, mode) => (0,streams/* printOut */.AN)(paint => (0,comparison/* renderDifferences */.h)(names, changes, mode, paint)));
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


/***/ }),

/***/ 9666:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderDifferences),
/* harmony export */   renderComparison: () => (/* binding */ renderComparison)
/* harmony export */ });
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5324);
/* harmony import */ var _json_values_grouping_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7020);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2821);
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3390);




const ORIGINS = { transform: '', inherited: 'inherited from ', reverted: 'no longer overridden, so from ' };
function renderComparison(comparison, mode, paint) {
    const since = `since ${comparison.revision} (${comparison.commit.slice(0, 7)})`;
    const headline = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_0__/* .headlineOf */ .gD)(comparison);
    if (!headline)
        return [paint(`No environment changes ${since}.`, 'bold')];
    const lists = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_0__/* .listsOf */ .fO)(comparison).map(([title, names]) => ` ${title}: ${names}.`);
    const groups = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_0__/* .groupChanges */ .tw)(comparison, mode).flatMap(({ environments, base, changes }) => [
        paint(environments.join(', '), 'bold') + paint(` in ${base}:`, 'dim'),
        ...(0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .renderSome */ .JC)(changes, change => (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .renderChange */ .vN)(change, mode, paint) + paint(`  (${ORIGINS[change.origin]}${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .listOf */ .c3)(change.places, 3)})`, 'dim'))
    ]);
    return [paint(`${headline}, ${since}.`, 'bold') + paint(lists.join('')), ...groups];
}
/** Two environments side by side. Every line is printed, since there is no report to point to. */
function renderDifferences([left, right], changes, mode, paint) {
    if (changes.length === 0)
        return [paint(`${left ?? ''} and ${right ?? ''} have the same settings.`)];
    return [...(0,_json_values_grouping_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$)(changes, ({ base }) => base)].flatMap(([base, own]) => [
        paint(`${left ?? ''} -> ${right ?? ''}`, 'bold') + paint(` in ${base}:`, 'dim'),
        ...own.map(change => (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .renderChange */ .vN)((0,_comparison_js__WEBPACK_IMPORTED_MODULE_0__/* .showSettingChange */ .MV)(change, mode), mode, paint))
    ]);
}


/***/ })

};
;