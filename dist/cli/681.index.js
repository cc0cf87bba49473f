export const id = 681;
export const ids = [681];
export const modules = {

/***/ 7681:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   compileSchema: () => (/* binding */ compileSchema)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(3136);
/* harmony import */ var node_url__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_url__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(2463);
/* harmony import */ var ajv__WEBPACK_IMPORTED_MODULE_9___default = /*#__PURE__*/__webpack_require__.n(ajv__WEBPACK_IMPORTED_MODULE_9__);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(905);
/* harmony import */ var ajv_draft_04__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__webpack_require__.n(ajv_draft_04__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2815);
/* harmony import */ var ajv_formats__WEBPACK_IMPORTED_MODULE_3___default = /*#__PURE__*/__webpack_require__.n(ajv_formats__WEBPACK_IMPORTED_MODULE_3__);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(878);
/* harmony import */ var ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_8___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_8__);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(2210);
/* harmony import */ var ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_7___default = /*#__PURE__*/__webpack_require__.n(ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_7__);
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(9087);
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5324);
/* harmony import */ var _json_printing_strict_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(3217);
/* harmony import */ var _files_read_file_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(372);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(1435);












/** A schema that names no draft is read as the first of these in which it is valid. */
const DRAFTS = [
    { pattern: /draft\/2020-12\/schema/, create: options => new ajv_dist_2020_js__WEBPACK_IMPORTED_MODULE_7__.Ajv2020(options) },
    { pattern: /draft\/2019-09\/schema/, create: options => new ajv_dist_2019_js__WEBPACK_IMPORTED_MODULE_8__.Ajv2019(options) },
    // Draft 7 only added keywords to draft 6.
    { pattern: /draft-0[67]\/schema/, create: options => new ajv__WEBPACK_IMPORTED_MODULE_9__.Ajv(options) },
    { pattern: /draft-04\/schema/, create: options => new (ajv_draft_04__WEBPACK_IMPORTED_MODULE_2___default()["default"])(options) }
];
const AJV_OPTIONS = {
    allErrors: true,
    strict: false,
    logger: false,
    ownProperties: true,
    multipleOfPrecision: 9
};
async function compileSchema(file, workspace) {
    const { files } = workspace;
    const name = workspace.display(file);
    const refuse = (reason) => new _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .ProblemError */ .Mm({ code: 'input', file: name, message: `The schema ${reason}` });
    function read(absolute) {
        const shown = workspace.display(absolute);
        const real = (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .attemptSilently */ .Ud)(() => files.realPath(absolute));
        if (real === undefined)
            throw refuse(`file ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(shown)} does not exist. Check the path.`);
        if (!workspace.holds(real) && !(0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_6__/* .isWithin */ .UO)(files.realPath(node_path__WEBPACK_IMPORTED_MODULE_0___default().dirname(file)), real)) {
            throw refuse(`file ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(shown)} lies outside the workspace and the schema's folder. Put a copy there.`);
        }
        const root = (0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .parseBytes */ .z)((0,_files_read_file_js__WEBPACK_IMPORTED_MODULE_5__/* .readBytes */ .i)(files, real, shown), shown);
        if (!root)
            throw refuse(`file ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(shown)} is empty. Write a JSON Schema in it.`);
        return JSON.parse((0,_json_printing_strict_js__WEBPACK_IMPORTED_MODULE_11__/* .printStrict */ .N)(root));
    }
    const schema = read(file);
    const declared = schema.$schema;
    const drafts = declared === undefined ? DRAFTS : DRAFTS.filter(({ pattern }) => pattern.test(declared));
    if (drafts.length === 0) {
        throw refuse('names a draft in $schema that is not known. Use draft 4, 6, 7, 2019-09 or 2020-12.');
    }
    const home = (0,node_url__WEBPACK_IMPORTED_MODULE_1__.pathToFileURL)(file).href;
    const id = [schema.$id, schema.id].find(one => typeof one === 'string' && URL.canParse(one));
    /** References are resolved against the schema's id, whose folder stands for the folder that the file is in. */
    function loadSchema(uri) {
        const idFolder = id?.slice(0, id.lastIndexOf('/') + 1);
        const local = new URL(idFolder && uri.startsWith(idFolder) ? `./${uri.slice(idFolder.length)}` : uri, home);
        if (local.protocol === 'file:' && local.host === '') {
            return Promise.resolve(withoutDraft(read((0,node_url__WEBPACK_IMPORTED_MODULE_1__.fileURLToPath)(local))));
        }
        throw refuse(`refers to ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(uri)}, and nothing is ever fetched. Save that schema beside this one, and refer to the file.`);
    }
    let firstFault;
    for (const draft of drafts) {
        const ajv = draft.create({ ...AJV_OPTIONS, loadSchema });
        ajv_formats__WEBPACK_IMPORTED_MODULE_3___default()["default"](ajv);
        try {
            return await ajv.compileAsync({ ...withoutDraft(schema), [ajv.opts.schemaId]: id ?? home });
        }
        catch (error) {
            if (error instanceof _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_4__/* .ProblemError */ .Mm)
                throw error;
            firstFault ??= error;
        }
    }
    // Ajv calls the schema "data" when it checks it against its draft.
    const words = String(firstFault)
        .replace(/^\w*Error: (schema is invalid: )?/, '')
        .replace(/\bdata\//g, '#/');
    const reason = (0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .clip */ .$Q)(words.replaceAll(home, name), 300);
    throw refuse(`is not valid: ${reason}. Correct it, and check that $schema names its draft.`);
}
/** Ajv knows each draft by one spelling of its address only; and with $async, any settings would seem to pass. */
function withoutDraft(schema) {
    return { ...schema, $schema: undefined, $async: undefined };
}


/***/ })

};
