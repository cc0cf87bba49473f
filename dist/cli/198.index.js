"use strict";
exports.id = 198;
exports.ids = [198];
exports.modules = {

/***/ 4198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   shadowingCheck: () => (/* binding */ shadowingCheck)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9087);
/* harmony import */ var _diagnostics_typed_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9001);
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(5324);
/* harmony import */ var _hosts_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1548);
/* harmony import */ var _json_reading_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4194);
/* harmony import */ var _json_tree_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5445);
/* harmony import */ var _json_tree_node_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(4639);
/* harmony import */ var _json_tree_path_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(8016);
/* harmony import */ var _json_tree_setting_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(6591);
/* harmony import */ var _json_tree_source_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(2926);
/* harmony import */ var _json_values_equality_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(4085);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(1435);
/* harmony import */ var _options_readers_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(3739);















/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
function shadowingCheck(plan, pruned, { workspace, report }) {
    const deleted = new Set(pruned);
    const siblings = new Map(plan.sources.families.map(family => [family.base, family.siblings]));
    return (output, bytes) => {
        const { base } = output;
        for (const sibling of siblings.get(base) ?? []) {
            if (!deleted.has(sibling.file.absolute))
                checkSibling(sibling, output, report);
        }
        for (const manifest of _hosts_index_js__WEBPACK_IMPORTED_MODULE_3__/* .HASH_MANIFESTS */ .i) {
            const file = findStaleManifest(manifest, base.folder.absolute, base, bytes, workspace);
            const message = `The service worker has the hash of the old ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(base.fileName)}, and would reject the new one.`;
            if (file)
                report({ code: 'shadowed', file: workspace.display(file), message: `${message} ${manifest.fix}` });
        }
    };
}
function checkSibling({ file, certainty }, { base, transforms, editor }, report) {
    // A file that is not built must not fail the run.
    const root = file.read(_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .ignore */ .Xe)?.root;
    if (!root)
        return;
    const loaded = `.NET loads this file on top of ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .quote */ .hD)(base.fileName)} in that environment`;
    const fix = certainty() === 'certain' ? 'Set prune to delete it.' : 'Deploy without it.';
    if (transforms.includes(file) && file.hasDirectives()) {
        return report({ code: 'shadowed', file: file.name, message: `${loaded}, so its directives become settings. ${fix}` });
    }
    const overriding = findOverriding(root, editor);
    const settings = overriding.map(({ path }) => editor.secrets.quote(path));
    const message = `${loaded}, so it overrides the new ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_9__/* .listOf */ .c3)(settings, 5)}. ${fix}`;
    const [first] = overriding;
    if (first)
        report({ code: 'shadowed', path: first.path, message, ...(0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_10__/* .locationOf */ .hD)(first.entry?.span) });
}
/** The settings of `overlay` that are at or below an edit, and would undo it. */
function findOverriding(overlay, { edits, root }) {
    const edited = new Set(edits.map(({ path }) => (0,_json_tree_path_js__WEBPACK_IMPORTED_MODULE_11__/* .settingName */ .QX)(path)));
    return (0,_json_tree_setting_js__WEBPACK_IMPORTED_MODULE_6__/* .leavesOf */ .wf)(overlay).filter(({ value, path }) => {
        if ((0,_json_tree_node_js__WEBPACK_IMPORTED_MODULE_12__/* .isContainer */ .u_)(value) || !(0,_diagnostics_typed_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .pathsLeadingTo */ .wC)((0,_json_tree_path_js__WEBPACK_IMPORTED_MODULE_11__/* .settingName */ .QX)(path)).some(name => edited.has(name)))
            return false;
        const result = (0,_json_tree_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, (0,_json_tree_path_js__WEBPACK_IMPORTED_MODULE_11__/* .colonPath */ .Bb)(path), 'insensitive');
        return result.kind !== 'found' || !(0,_json_values_equality_js__WEBPACK_IMPORTED_MODULE_14__/* .areEqual */ .t7)(result.value, value);
    });
}
function findStaleManifest(manifest, folder, base, bytes, workspace) {
    const file = (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .inside */ .nx)(folder, manifest.fileName);
    const text = (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptSilently */ .Ud)(() => workspace.files.read(file, _json_reading_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_FILE */ .K7))
        ?.toString()
        .replaceAll('\\/', '/');
    const hashOf = (content) => (0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(manifest.algorithm).update(content).digest(manifest.encoding);
    const entry = manifest.entryFor((0,_options_readers_js__WEBPACK_IMPORTED_MODULE_8__/* .toForwardSlashes */ .aR)((0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .below */ .Gz)(folder, base.absolute)));
    if (text && (text.includes(entry) || text.includes(hashOf(base.bytes()))) && !text.includes(hashOf(bytes))) {
        return file;
    }
    const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_7__/* .isWithin */ .UO)(workspace.root, folder);
    return mayGoUp ? findStaleManifest(manifest, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), base, bytes, workspace) : undefined;
}


/***/ })

};
;