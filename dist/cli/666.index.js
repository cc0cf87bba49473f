"use strict";
exports.id = 666;
exports.ids = [666];
exports.modules = {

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