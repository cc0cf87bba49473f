"use strict";
exports.id = 225;
exports.ids = [225];
exports.modules = {

/***/ 4225:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   renderJsonReport: () => (/* binding */ renderJsonReport)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _comparison_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2821);
/* harmony import */ var _redaction_redaction_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(5896);



/** Scripts read this, so fields may be added but never changed or taken away. */
function renderJsonReport({ environments, pruned, comparison, diagnostics, notices }, mode) {
    const report = {
        version: 1,
        environments: environments.map(({ name, files }) => ({ name, files: files.map(file => describeFile(file, mode)) })),
        pruned: pruned.length > 0 ? pruned : undefined,
        comparison: comparison && describeComparison(comparison, mode),
        diagnostics,
        notices
    };
    return JSON.stringify(report, undefined, 2) + '\n';
}
function describeFile(file, mode) {
    const { base, transforms, output, status, bytes } = file;
    const changes = file.changes.map(change => {
        const { kind, path, file: transform, line, before, after } = (0,_redaction_redaction_js__WEBPACK_IMPORTED_MODULE_2__/* .showChange */ .eO)(change, file.secrets, mode);
        return { kind, path, file: transform, line, before: jsonOf(before, mode), after: jsonOf(after, mode) };
    });
    return { base, transforms, output, status, sha256: (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(bytes).digest('hex'), changes };
}
function describeComparison({ commit, environments }, mode) {
    const describeChange = (change) => {
        const { kind, base, path, location, origin, before, after } = (0,_comparison_js__WEBPACK_IMPORTED_MODULE_1__/* .showSettingChange */ .MV)(change, mode);
        const { file, line } = location;
        return {
            kind,
            base,
            path,
            file,
            line,
            before: jsonOf(before, mode),
            after: jsonOf(after, mode),
            inherited: origin !== 'transform'
        };
    };
    return {
        commit,
        environments: environments.map(({ name, status, changes }) => ({ name, status, changes: changes.map(describeChange) }))
    };
}
/** A value with a mask in it is not the value, so it is left out whole. */
function jsonOf(value, mode) {
    return mode !== 'none' && value?.isWhole ? value.text : undefined;
}


/***/ })

};
;