"use strict";
exports.id = 198;
exports.ids = [198];
exports.modules = {

/***/ 4198:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   checkShadowing: () => (/* binding */ checkShadowing)
/* harmony export */ });
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(7598);
/* harmony import */ var node_crypto__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__webpack_require__.n(node_crypto__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__webpack_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(9087);
/* harmony import */ var _diagnostics_typed_paths_js__WEBPACK_IMPORTED_MODULE_13__ = __webpack_require__(9001);
/* harmony import */ var _diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__ = __webpack_require__(5324);
/* harmony import */ var _hosts_index_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(1548);
/* harmony import */ var _json_reading_parse_js__WEBPACK_IMPORTED_MODULE_4__ = __webpack_require__(4194);
/* harmony import */ var _json_tree_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __webpack_require__(5445);
/* harmony import */ var _json_tree_node_js__WEBPACK_IMPORTED_MODULE_15__ = __webpack_require__(4639);
/* harmony import */ var _json_tree_path_js__WEBPACK_IMPORTED_MODULE_14__ = __webpack_require__(8016);
/* harmony import */ var _json_tree_source_js__WEBPACK_IMPORTED_MODULE_11__ = __webpack_require__(2926);
/* harmony import */ var _json_tree_spot_js__WEBPACK_IMPORTED_MODULE_6__ = __webpack_require__(4659);
/* harmony import */ var _json_values_duplicates_js__WEBPACK_IMPORTED_MODULE_12__ = __webpack_require__(7167);
/* harmony import */ var _json_values_equality_js__WEBPACK_IMPORTED_MODULE_16__ = __webpack_require__(4085);
/* harmony import */ var _build_plan_js__WEBPACK_IMPORTED_MODULE_7__ = __webpack_require__(6199);
/* harmony import */ var _files_workspace_js__WEBPACK_IMPORTED_MODULE_8__ = __webpack_require__(1435);
/* harmony import */ var _options_readers_js__WEBPACK_IMPORTED_MODULE_9__ = __webpack_require__(3739);

















/** `shadowed`: in place, a file that stays beside the result would override or reject it. */
function checkShadowing({ plan, environments, pruned, workspace, report }) {
    const deleted = new Set(pruned);
    const families = new Map(plan.sources.families.map(family => [family.base, family]));
    for (const output of (0,_build_plan_js__WEBPACK_IMPORTED_MODULE_7__/* .outputsOf */ .Yz)(environments)) {
        for (const sibling of families.get(output.base)?.siblings ?? []) {
            const problem = deleted.has(sibling.file.absolute) ? undefined : findOverride(sibling, output);
            if (problem)
                report(problem);
        }
        for (const manifest of _hosts_index_js__WEBPACK_IMPORTED_MODULE_3__/* .HASH_MANIFESTS */ .i) {
            const file = findStaleManifest(manifest, output.base.folder.absolute, output, workspace);
            const message = `The service worker has the hash of the old ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(output.base.fileName)}, and would reject the new one. ${manifest.fix}`;
            if (file)
                report({ code: 'shadowed', file: workspace.display(file), message });
        }
    }
}
function findOverride({ file, certainty }, { base, transforms, editor }) {
    // A file that is not built must not fail the run.
    const root = file.read(_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .ignore */ .Xe)?.root;
    if (!root)
        return undefined;
    const loaded = `${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(file.fileName)} stays beside ${(0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .quote */ .hD)(base.fileName)}, and .NET loads it on top in that environment`;
    const cure = certainty() === 'certain' ? 'Set prune to delete it.' : 'Deploy without it.';
    if (transforms.includes(file) && file.hasDirectives()) {
        return { code: 'shadowed', file: file.name, message: `${loaded}, where its directives become settings. ${cure}` };
    }
    const [first, ...more] = findOverriding(root, editor);
    if (!first)
        return undefined;
    const settings = (0,_diagnostics_wording_js__WEBPACK_IMPORTED_MODULE_10__/* .listOf */ .c3)([first, ...more].map(({ path }) => editor.secrets.quote(path)), 5);
    const message = `${loaded}, where it overrides the new ${settings}. ${cure}`;
    return { code: 'shadowed', path: first.path, message, ...(0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_11__/* .locationOf */ .hD)(first.entry?.place) };
}
/** The settings of `overlay` that lie at or below an edit, and would undo it. */
function findOverriding(overlay, { history, root }) {
    const edited = new Set(history.map(({ path }) => (0,_json_values_duplicates_js__WEBPACK_IMPORTED_MODULE_12__/* .settingName */ .QX)(path)));
    const suspects = (0,_json_tree_spot_js__WEBPACK_IMPORTED_MODULE_6__/* .leavesOf */ .wf)(overlay).filter(({ path }) => (0,_diagnostics_typed_paths_js__WEBPACK_IMPORTED_MODULE_13__/* .pathsLeadingTo */ .wC)((0,_json_values_duplicates_js__WEBPACK_IMPORTED_MODULE_12__/* .settingName */ .QX)(path)).some(name => edited.has(name)));
    return suspects.filter(({ node, path }) => {
        const result = (0,_json_tree_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x5)(root, (0,_json_tree_path_js__WEBPACK_IMPORTED_MODULE_14__/* .colonPath */ .Bb)(path), 'insensitive');
        return !(0,_json_tree_node_js__WEBPACK_IMPORTED_MODULE_15__/* .isContainer */ .u_)(node) && (result.kind !== 'found' || !(0,_json_values_equality_js__WEBPACK_IMPORTED_MODULE_16__/* .areEqual */ .t7)(result.slot.value, node));
    });
}
function findStaleManifest(manifest, folder, output, workspace) {
    const file = (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .inside */ .nx)(folder, manifest.fileName);
    const text = (0,_diagnostics_problem_js__WEBPACK_IMPORTED_MODULE_2__/* .attemptSilently */ .Ud)(() => workspace.files.read(file, _json_reading_parse_js__WEBPACK_IMPORTED_MODULE_4__/* .LARGEST_FILE */ .K7))
        ?.toString()
        .replaceAll('\\/', '/');
    const hasHashOf = (bytes) => text?.includes((0,node_crypto__WEBPACK_IMPORTED_MODULE_0__.createHash)(manifest.algorithm).update(bytes).digest(manifest.encoding)) ?? false;
    const entry = manifest.entryFor((0,_options_readers_js__WEBPACK_IMPORTED_MODULE_9__/* .toForwardSlashes */ .aR)((0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .below */ .Gz)(folder, output.base.absolute)));
    if (text && (text.includes(entry) || hasHashOf(output.baseBytes)) && !hasHashOf(output.write.bytes))
        return file;
    const mayGoUp = manifest.mayBeAbove && folder !== workspace.root && (0,_files_workspace_js__WEBPACK_IMPORTED_MODULE_8__/* .isWithin */ .UO)(workspace.root, folder);
    return mayGoUp ? findStaleManifest(manifest, node_path__WEBPACK_IMPORTED_MODULE_1___default().dirname(folder), output, workspace) : undefined;
}


/***/ })

};
;