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
/* harmony import */ var _changes_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(9059);


/** Scripts read this, so fields may be added but never changed or taken away. */
function renderJsonReport(result, mode) {
    const { environments, pruned, comparison, diagnostics, notices } = result;
    const redactor = (0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .redactorFor */ .sD)(result, mode);
    function describeChange({ kind, path, file, line, before, after }, base) {
        // A value with a mask in it is not the value, so it is left out whole.
        const jsonOf = (value) => (mode !== 'none' && value?.isWhole ? value.text : undefined);
        return { kind, base, path, file, line, before: jsonOf(before), after: jsonOf(after) };
    }
    function describeFile({ base, transforms, write, status, changes: edits, secrets }) {
        const sha256 = (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)('sha256').update(write.bytes).digest('hex');
        const changes = edits.map(edit => describeChange((0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .showChange */ .eO)((0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .changeOf */ .C2)(edit, secrets), redactor)));
        return { base, transforms, output: write.name, status, sha256, changes };
    }
    function describeEffect({ status, changes }) {
        const describe = (change) => describeChange((0,_changes_js__WEBPACK_IMPORTED_MODULE_1__/* .showChange */ .eO)(change, redactor), change.base);
        return { status, changes: changes.map(change => ({ ...describe(change), inherited: change.origin !== 'transform' })) };
    }
    const report = {
        version: 1,
        environments: environments.map(({ name, files }) => ({ name, files: files.map(describeFile) })),
        pruned: pruned.length > 0 ? pruned : undefined,
        comparison: comparison && {
            commit: comparison.commit,
            environments: comparison.environments.map(one => ({ name: one.name, ...describeEffect(one) })),
            base: comparison.base && describeEffect(comparison.base),
            uncompared: comparison.uncompared
        },
        diagnostics,
        notices
    };
    return JSON.stringify(report, (key, value) => (key === 'isFolded' ? undefined : value), 2) + '\n';
}


/***/ })

};
;