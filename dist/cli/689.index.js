"use strict";
exports.id = 689;
exports.ids = [689];
exports.modules = {

/***/ 8689:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

// ESM COMPAT FLAG
__webpack_require__.r(__webpack_exports__);

// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  diff: () => (/* binding */ diff),
  explain: () => (/* binding */ explain),
  show: () => (/* binding */ show)
});

// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(5324);
// EXTERNAL MODULE: ./src/pipeline/build/plan.ts + 7 modules
var plan = __webpack_require__(832);
// EXTERNAL MODULE: ./src/json/tree/draft.ts
var draft = __webpack_require__(4864);
// EXTERNAL MODULE: ./src/json/tree/locate.ts
var locate = __webpack_require__(5445);
// EXTERNAL MODULE: ./src/json/tree/path.ts
var tree_path = __webpack_require__(8016);
// EXTERNAL MODULE: ./src/json/tree/wildcards.ts
var wildcards = __webpack_require__(6168);
// EXTERNAL MODULE: ./src/transform/advice/separators.ts
var separators = __webpack_require__(1857);
// EXTERNAL MODULE: ./src/transform/editing/history.ts
var editing_history = __webpack_require__(7007);
// EXTERNAL MODULE: ./src/transform/injection/lookup.ts
var lookup = __webpack_require__(7822);
;// CONCATENATED MODULE: ./src/pipeline/compare/explanation.ts









/** For each base that has the setting in any environment, an explanation for every environment. */
function explainSetting(typed, environments, report) {
    const all = environments.flatMap(({ name, files }) => files.flatMap(({ base, editor }) => explainIn(typed, editor).map(story => ({ ...story, environment: name, base: base.name, secrets: editor.secrets }))));
    const bases = new Set(all.filter(one => one.original ?? one.final ?? one.edits.length > 0).map(({ base }) => base));
    if (bases.size === 0) {
        const editors = (0,plan/* outputsOf */.Yz)(environments).map(({ editor }) => editor);
        const hint = (0,lookup/* bestHint */.W)((0,lookup/* lookUp */.T)(editors, { input: 'explain', path: typed }));
        report({ code: 'missing-target', message: `No environment has ${(0,wording/* quote */.hD)(typed)}. ${hint ?? 'Correct the path.'}` });
    }
    return all.filter(({ base }) => bases.has(base));
}
function explainIn(typed, editor) {
    const { base, secrets, keyCase } = editor;
    const history = new editing_history/* History */.B(editor);
    const inBase = new Map(search({ value: new draft/* Draft */.KO(base), path: [] }, typed, keyCase).map(found => [(0,tree_path/* settingName */.QX)(found.path), found]));
    const targets = search(editor.root, typed, keyCase).filter(({ path }) => !secrets.covers(path.slice(0, -1)));
    if (targets.length === 0) {
        const lost = Array.from(inBase.values(), original => ({
            path: original.path,
            original,
            edits: history.atOrAround(original.path)
        }));
        return lost.length > 0 ? lost : [{ path: [typed], edits: history.at([typed]) }];
    }
    return targets.map(target => {
        const read = target.entry.span;
        const original = read?.source === base.source
            ? { path: target.path, parent: target.parent, entry: read, value: read.value }
            : inBase.get((0,tree_path/* settingName */.QX)(target.path));
        // A key may have been removed, and then added again.
        const removals = history
            .atOrAround(target.path)
            .filter(({ kind, path }) => kind === 'removed' && typeof path.at(-1) === 'string');
        const edits = history.inOrder([...removals, ...history.leadingTo(target), ...history.within(target)]);
        return { path: target.path, original, final: target, edits };
    });
}
/** Reads a path as `set` would, but reports nothing. */
function search(root, typed, keyCase) {
    const follow = (section, key) => {
        const end = (0,locate/* locate */.x5)(section, key, keyCase);
        return end.kind === 'ambiguous' ? undefined : end;
    };
    const end = follow(root, typed);
    if (end?.kind === 'found')
        return [end];
    if (!end || !(0,wildcards/* isAtWildcard */.u)(end, true))
        return (0,separators/* findByAnySeparator */._)(root, typed, keyCase);
    return (0,wildcards/* expandWildcard */.T)(end, true, follow).filter(target => target.kind === 'found');
}

// EXTERNAL MODULE: ./src/pipeline/compare/setting-changes.ts
var setting_changes = __webpack_require__(1126);
// EXTERNAL MODULE: ./src/pipeline/outputs.ts + 9 modules
var outputs = __webpack_require__(7596);
// EXTERNAL MODULE: ./src/pipeline/sources/names.ts
var names = __webpack_require__(3123);
// EXTERNAL MODULE: ./src/report/redaction/redactor.ts + 2 modules
var redaction_redactor = __webpack_require__(4803);
// EXTERNAL MODULE: ./src/report/terminal/comparison.ts
var comparison = __webpack_require__(9666);
// EXTERNAL MODULE: ./src/json/tree/source.ts
var source = __webpack_require__(2926);
// EXTERNAL MODULE: ./src/report/changes.ts
var report_changes = __webpack_require__(9059);
// EXTERNAL MODULE: ./src/report/terminal/changes.ts
var terminal_changes = __webpack_require__(3390);
;// CONCATENATED MODULE: ./src/report/terminal/explanation.ts






/** For each environment the value, and below it each line that affects it. A section is shown setting by setting. */
function renderExplanations(explanations, redactor, paint) {
    const hasSeveralBases = new Set(explanations.map(({ base }) => base)).size > 1;
    return explanations.flatMap(explanation => {
        const { environment, base, path, final, secrets } = explanation;
        const values = (final ? (0,redaction_redactor/* singleSettingsIn */.FJ)(final, [secrets]) : []).map(setting => `${(0,tree_path/* colonPath */.Bb)(setting.path)} = ${(0,terminal_changes/* describeValue */.bp)(redactor.show(setting, [secrets]))}`);
        const steps = stepsOf(explanation, redactor);
        const width = steps.reduce((widest, [place]) => Math.max(widest, place.length), 0);
        return [
            ...(final ? values : [`${(0,tree_path/* colonPath */.Bb)(path)} is not set`]).map(value => paint(`${environment}: `, 'bold') + paint(value) + paint(hasSeveralBases ? ` in ${base}` : '', 'dim')),
            ...steps.map(([place, what]) => `  ${paint(place.padEnd(width), 'dim')}  ${paint(what)}`)
        ];
    });
}
function stepsOf({ path, original, edits, secrets }, redactor) {
    const step = (place, kind, subject, value) => [
        place,
        kind + (subject === (0,tree_path/* colonPath */.Bb)(path) ? '' : ` ${subject}`) + (value ? `: ${(0,terminal_changes/* describeValue */.bp)(value)}` : '')
    ];
    const inBase = (original ? (0,redaction_redactor/* singleSettingsIn */.FJ)(original, [secrets]) : []).map(setting => {
        const subject = setting === original ? path : setting.path;
        return step((0,wording/* formatLine */.IL)((0,source/* locationOf */.hD)(setting.entry?.span)), 'base', (0,tree_path/* colonPath */.Bb)(subject), redactor.show(setting, [secrets]));
    });
    const changes = edits.flatMap(edit => edit.kind === 'removed' ? (0,report_changes/* showChange */.eO)((0,report_changes/* changeOf */.C2)(edit, secrets), redactor) : [...(0,report_changes/* showEdits */.Fw)([edit], secrets, redactor)]);
    return [
        ...inBase,
        ...changes.map(change => step(change.input ?? (0,wording/* formatLine */.IL)(change), change.kind, change.path, change.after))
    ];
}

// EXTERNAL MODULE: ./src/report/terminal/run.ts
var run = __webpack_require__(9650);
// EXTERNAL MODULE: ./src/cli/streams.ts + 1 modules
var streams = __webpack_require__(2108);
// EXTERNAL MODULE: ./src/cli/commands/command.ts + 1 modules
var command = __webpack_require__(8384);
;// CONCATENATED MODULE: ./src/cli/commands/inspect.ts












function show(invocation) {
    return look(invocation, invocation.operands, (environments, { report }) => {
        const outputs = (0,plan/* outputsOf */.Yz)(environments);
        const bases = (0,wording/* listOf */.c3)([...new Set(outputs.map(({ base }) => (0,wording/* quote */.hD)(base.name)))]);
        const problem = `show prints one file, but there are ${outputs.length}, from ${bases}.`;
        if (outputs[0] && outputs.length === 1)
            (0,streams/* printFile */.o6)(outputs[0].bytes);
        else
            report({ code: 'input', message: `${problem} Name one source folder, and one base with --base-file-name.` });
    });
}
function explain(invocation) {
    return look(invocation, [], (environments, { options, report }) => {
        const explanations = explainSetting(invocation.operands[0] ?? '', environments, report);
        const redactor = new redaction_redactor/* Redactor */.pO(options['show-values'], editsIn(environments));
        (0,streams/* printOut */.AN)(paint => renderExplanations(explanations, redactor, paint));
    });
}
function diff(invocation) {
    const { operands } = invocation;
    return look(invocation, operands, (environments, { options, report }) => {
        const [left, right] = operands.map(name => environments.find(one => (0,names/* nameKey */.Rc)(one.name) === (0,names/* nameKey */.Rc)(name)));
        if (!left || !right)
            return report({ code: 'input', message: 'diff takes two environments, as two arguments.' });
        const changes = left.files.flatMap((before, index) => {
            const after = right.files[index] ?? before;
            return (0,setting_changes/* compareOutputs */.O)(before, after, [before.editor.secrets, after.editor.secrets]);
        });
        const redactor = new redaction_redactor/* Redactor */.pO(options['show-values'], editsIn(environments), changes);
        (0,streams/* printOut */.AN)(paint => (0,comparison/* renderDifferences */.h)([left.name, right.name], changes, redactor, paint));
    });
}
/** Builds the `named` environments in memory, or all. `use` gets them unless there is an error. */
async function look(invocation, named, use) {
    const selection = named.length > 0 && { environments: named.join('\n'), 'exclude-environments': '' };
    const context = (0,command/* contextFor */.B)(invocation, { 'in-place': '', ...selection });
    const environments = await (0,outputs/* inspect */.N)(context);
    if (environments)
        use(environments, context);
    const findings = context.log.findings();
    (0,streams/* printErr */.lx)(paint => (0,run/* renderProblems */.x8)(findings.diagnostics, paint));
    return findings;
}
function editsIn(environments) {
    return (0,plan/* outputsOf */.Yz)(environments).flatMap(({ editor }) => editor.changes());
}


/***/ }),

/***/ 1126:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   O: () => (/* binding */ compareOutputs)
/* harmony export */ });
/* harmony import */ var _json_tree_setting_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6591);
/* harmony import */ var _json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__ = __webpack_require__(2926);
/* harmony import */ var _json_values_differences_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(7302);
/* harmony import */ var _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__ = __webpack_require__(7007);




/** A base that one side lacks has all its settings added or removed. */
function compareOutputs(before, after, secrets) {
    const either = after ?? before;
    if (!either)
        return [];
    const { base, editor } = either;
    const nothing = { kind: editor.root.value.kind, entries: [] };
    const differences = (0,_json_values_differences_js__WEBPACK_IMPORTED_MODULE_1__/* .findDifferences */ .c)(before ? loadedBy(before.editor) : nothing, after ? loadedBy(after.editor) : nothing, editor.keyCase);
    if (differences.length === 0 && before && after)
        return [];
    if (differences.length === 0) {
        differences.push({
            kind: after ? 'added' : 'removed',
            path: [],
            [after ? 'after' : 'before']: (0,_json_tree_setting_js__WEBPACK_IMPORTED_MODULE_0__/* .topOf */ .HX)(editor.root.value)
        });
    }
    const earlier = before && new _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__/* .History */ .B(before.editor);
    const later = after && new _transform_editing_history_js__WEBPACK_IMPORTED_MODULE_2__/* .History */ .B(after.editor);
    return differences.map(difference => {
        const origin = originOf(difference, authorOf(difference, 'before', earlier), authorOf(difference, 'after', later), base.name);
        const path = secrets.reduce((shown, one) => one.clip(shown), difference.path);
        return { ...difference, path, base: base.name, secrets, ...origin };
    });
}
/** The output, and as flat keys the values that .NET would load from plain files although the output cannot hold them. */
function loadedBy({ root: { value: draft }, displaced }) {
    return displaced.size === 0 ? draft : { kind: draft.kind, entries: [...draft.entries, ...displaced.values()] };
}
function authorOf(difference, side, history) {
    const { kind, within } = difference;
    const own = difference[side];
    const other = difference[side === 'before' ? 'after' : 'before'];
    if (own)
        return history?.writerOf(own) ?? (kind === 'replaced' ? undefined : history?.renamerOf(own));
    return within && other && history?.removerOf(within[side], other);
}
function originOf({ after }, past, present, base) {
    const written = after?.entry?.span;
    if (present) {
        const { span } = present.cause;
        // Within a value that was copied whole, the setting has a line of its own.
        return { origin: 'transform', location: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written?.source === span?.source ? written : span) };
    }
    if (written && written.source.name !== base)
        return { origin: 'transform', location: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written) };
    if (!after && past)
        return { origin: 'transform', location: { file: (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(past.cause.span).file } };
    return { origin: past ? 'reverted' : 'inherited', location: written ? (0,_json_tree_source_js__WEBPACK_IMPORTED_MODULE_3__/* .locationOf */ .hD)(written) : { file: base } };
}


/***/ })

};
;