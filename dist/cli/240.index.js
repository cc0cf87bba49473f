"use strict";
exports.id = 240;
exports.ids = [240];
exports.modules = {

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

/***/ 4240:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   "default": () => (/* binding */ show)
/* harmony export */ });
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(5324);
/* harmony import */ var _pipeline_build_plan_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6199);
/* harmony import */ var _streams_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2108);
/* harmony import */ var _look_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7227);




function show(invocation) {
    return (0,_look_js__WEBPACK_IMPORTED_MODULE_2__/* .look */ .O)(invocation, invocation.operands, onlyFile, _streams_js__WEBPACK_IMPORTED_MODULE_1__/* .printFile */ .o6);
}
function onlyFile(environments, report) {
    const outputs = (0,_pipeline_build_plan_js__WEBPACK_IMPORTED_MODULE_0__/* .outputsOf */ .Yz)(environments);
    if (outputs.length === 1)
        return outputs[0]?.bytes;
    const bases = (0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)([...new Set(outputs.map(({ base }) => (0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_3__/* .quote */ .hD)(base.name)))]);
    const cure = 'Name one environment, one source folder, and one base with --base-file-name.';
    report({ code: 'input', message: `show prints one file, but there are ${outputs.length}, from ${bases}. ${cure}` });
    return undefined;
}


/***/ })

};
;