"use strict";
exports.id = 911;
exports.ids = [911];
exports.modules = {

/***/ 7911:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {

/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   helpText: () => (/* binding */ helpText)
/* harmony export */ });
/* harmony import */ var _arguments_js__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(2544);
/* harmony import */ var _commands_index_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(5115);


const WIDTH = 80;
/** `name` is undefined for a build, which has none. */
function helpText(name, command) {
    const paragraphs = [
        usageOf(name, command),
        ...command.help.map(text => (text.startsWith(' ') ? text : wrap(text, ''))),
        ...(name ? [pointToFlags(command)] : [listCommands(), ...listFlags()]),
        'Exit status: 0 on success, 1 if the run failed, 2 for a bad flag or value.'
    ];
    return paragraphs.join('\n\n');
}
function usageOf(name, { ownFlags = {}, operands }) {
    const flags = Object.entries(ownFlags).map(([flag, value]) => `--${flag} ${value}`);
    return ['Usage: settings-transform', name, ...flags, ...operands, '[source...] [flags]'].filter(Boolean).join(' ');
}
function pointToFlags({ takes }) {
    const which = takes ? `its other flags: ${takes.map(flag => `--${flag}`).join(', ')}` : 'the flags';
    return wrap(`See settings-transform --help for ${which}.`, '');
}
function listCommands() {
    const lines = Array.from(_commands_index_js__WEBPACK_IMPORTED_MODULE_1__/* .COMMANDS */ .L, ([name, { operands, purpose }]) => `  ${[name, ...operands].join(' ').padEnd(14)}${purpose}`);
    return ['Commands, each with a --help of its own:', ...lines].join('\n');
}
function listFlags() {
    const groups = [...new Set(_arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAGS */ .W.map(([, { group }]) => group))].map(title => {
        const flags = _arguments_js__WEBPACK_IMPORTED_MODULE_0__/* .FLAGS */ .W.filter(([, { group }]) => group === title).map(([name, { reader, description, default: fallback }]) => {
            const usage = `  --${name}${reader.placeholder ? ` <${reader.placeholder}>` : ''}${reader.repeats ? ' ...' : ''}`;
            return `${usage}\n${wrap(reader.placeholder && fallback ? `${description} Default: ${fallback}` : description, '      ')}`;
        });
        return [`${title}:`, ...flags].join('\n');
    });
    return [
        ...groups,
        'A flag marked "..." can be repeated, each time adding a line. Also:\n  --help, -h\n  --version, -v'
    ];
}
function wrap(text, indent) {
    const lines = text.match(new RegExp(`\\S.{0,${WIDTH - indent.length - 1}}(?= |$)`, 'g')) ?? [];
    return lines.map(line => indent + line).join('\n');
}


/***/ })

};
;