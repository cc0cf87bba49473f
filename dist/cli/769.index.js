"use strict";
exports.id = 769;
exports.ids = [769];
exports.modules = {

/***/ 7769:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   DIALECTS: () => (/* binding */ DIALECTS),
/* harmony export */   createValidator: () => (/* binding */ createValidator)
/* harmony export */ });
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(2463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_5___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_5__);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(905);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(ajv_draft_04__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(2815);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(ajv_formats__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(878);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_4___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_4__);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2210);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(2367);
/* harmony import */ var _json_values_decimal_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(2558);







/** The newest first. A schema that names none is read as the first in which it is valid. */
const DIALECTS = [
    { year: 2020, address: /draft\/2020-12\/schema/, Validator: ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_3__.Ajv2020 },
    { year: 2019, address: /draft\/2019-09\/schema/, Validator: ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_4__.Ajv2019 },
    // Draft 7 only added keywords to draft 6.
    { year: 2018, address: /draft-0[67]\/schema/, Validator: ajv__WEBPACK_IMPORTED_MODULE_5__.Ajv },
    { year: 2013, address: /draft-04\/schema/, Validator: (ajv_draft_04__WEBPACK_IMPORTED_MODULE_0___default()["default"]) }
];
function createValidator({ Validator }, loadSchema) {
    const code = { regExp: Object.assign(compilePattern, { code: 'new RegExp' }) };
    const ajv = new Validator({ allErrors: true, strict: false, logger: false, ownProperties: true, code, loadSchema });
    ajv_formats__WEBPACK_IMPORTED_MODULE_1___default()["default"](ajv);
    // Ajv divides doubles, which is wrong for 0.01 with any tolerance.
    return ajv.removeKeyword('multipleOf').addKeyword({
        keyword: 'multipleOf',
        type: 'number',
        errors: false,
        error: { message: ({ schema }) => `must be multiple of ${String(schema)}` },
        validate: (step, value) => Number.isFinite(value) && (0,_json_values_decimal_js__WEBPACK_IMPORTED_MODULE_6__/* .isMultiple */ .FE)((0,_json_values_decimal_js__WEBPACK_IMPORTED_MODULE_6__/* .toDecimal */ .nI)(String(value)), (0,_json_values_decimal_js__WEBPACK_IMPORTED_MODULE_6__/* .toDecimal */ .nI)(String(step)))
    });
}
/** Unicode mode, which \p{L} needs, refuses habits such as [\w-.]. */
function compilePattern(pattern, flags) {
    return (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptSilently */ .Ud)(() => new RegExp(pattern, flags)) ?? new RegExp(pattern);
}


/***/ })

};
;