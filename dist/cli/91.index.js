"use strict";
exports.id = 91;
exports.ids = [91];
exports.modules = {

/***/ 9091:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkUpToDate: () => (/* binding */ checkUpToDate)
/* harmony export */ });
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(9087);
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(5324);
/* harmony import */ var _hosts_azure_functions_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6676);
/* harmony import */ var _hosts_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(1548);
/* harmony import */ var _json_reading_decode_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(6163);
/* harmony import */ var _json_values_differences_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(7302);
/* harmony import */ var _build_plan_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(6199);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(6379);








const FIX = 'Run without check, and commit the result.';
/** `out-of-date`: with `check`, the disk is not as the run would leave it. It names settings, never values. */
function checkUpToDate({ environments, pruned, copies, options, workspace, report }) {
    const fail = (file, state) => report({ code: 'out-of-date', file, message: `The file ${state}. ${FIX}` });
    for (const { write, editor } of (0,_build_plan_js__WEBPACK_IMPORTED_MODULE_4__/* .outputsOf */ .Yz)(environments)) {
        const { name, bytes, existing } = write;
        if (!existing)
            fail(name, 'is missing');
        if (!existing || existing.bytes.equals(bytes))
            continue;
        const paths = (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_0__/* .attemptSilently */ .Ud)(() => differingPaths(existing.bytes, bytes, editor.base, options));
        fail(name, describeDifference(paths, editor.secrets));
    }
    for (const { name } of copies)
        fail(name, 'is a compressed copy with other content');
    for (const file of pruned)
        fail(workspace.display(file), 'would be deleted by prune');
}
function describeDifference(paths, secrets) {
    if (!paths)
        return 'differs, and is not valid JSON settings';
    const settings = new Set(paths.map(path => secrets.quote(path)));
    if (settings.size > 0)
        return `differs in ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)([...settings], 20)}`;
    return 'differs only in formatting, such as spacing, comments, key order, line ends or encoding';
}
function differingPaths(onDisk, wanted, base, { format }) {
    const host = _hosts_index_js__WEBPACK_IMPORTED_MODULE_1__/* .VARIABLE_HOSTS */ .R.get(format);
    if (!host) {
        const actual = (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseBytes */ .z)(onDisk, '');
        const expected = (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseBytes */ .z)(wanted, '');
        return actual && expected && (0,_json_values_differences_js__WEBPACK_IMPORTED_MODULE_3__/* .findDifferences */ .c)(actual, expected, 'sensitive').map(({ path }) => path);
    }
    const actual = host.read((0,_json_reading_decode_js__WEBPACK_IMPORTED_MODULE_2__/* .decode */ .D)('', onDisk).text);
    const expected = host.read(wanted.toString());
    const section = (name) => (0,_hosts_azure_functions_js__WEBPACK_IMPORTED_MODULE_7__/* .isFunctionsFile */ .g)(base) && !/^ConnectionStrings__/i.test(name) ? ['Values'] : [];
    return [...new Set([...expected.keys(), ...actual.keys()])]
        .filter(name => actual.get(name) !== expected.get(name))
        .map(name => [...section(name), ...name.split('__')]);
}


/***/ })

};
;