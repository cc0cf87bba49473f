export const id = 345;
export const ids = [345];
export const modules = {

/***/ 8345:
/***/ ((__unused_webpack_module, __webpack_exports__, __webpack_require__) => {


// EXPORTS
__webpack_require__.d(__webpack_exports__, {
  compileSchema: () => (/* binding */ compileSchema)
});

// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __webpack_require__(76760);
var external_node_path_default = /*#__PURE__*/__webpack_require__.n(external_node_path_);
// EXTERNAL MODULE: external "node:url"
var external_node_url_ = __webpack_require__(73136);
// EXTERNAL MODULE: ./src/diagnostics/problem.ts
var problem = __webpack_require__(29087);
// EXTERNAL MODULE: ./src/diagnostics/wording.ts
var wording = __webpack_require__(35324);
// EXTERNAL MODULE: ./src/json/printing/strict.ts
var strict = __webpack_require__(43217);
// EXTERNAL MODULE: ./src/json/reading/decode.ts
var decode = __webpack_require__(36163);
// EXTERNAL MODULE: ./src/pipeline/files/file-tree.ts
var file_tree = __webpack_require__(43323);
// EXTERNAL MODULE: ./src/pipeline/files/workspace.ts
var files_workspace = __webpack_require__(41435);
// EXTERNAL MODULE: ./node_modules/ajv/dist/ajv.js
var ajv = __webpack_require__(42463);
// EXTERNAL MODULE: ./node_modules/ajv-draft-04/dist/index.js
var dist = __webpack_require__(70905);
var dist_default = /*#__PURE__*/__webpack_require__.n(dist);
// EXTERNAL MODULE: ./node_modules/ajv-formats/dist/index.js
var ajv_formats_dist = __webpack_require__(82815);
var ajv_formats_dist_default = /*#__PURE__*/__webpack_require__.n(ajv_formats_dist);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2019.js
var _2019 = __webpack_require__(60878);
// EXTERNAL MODULE: ./node_modules/ajv/dist/2020.js
var _2020 = __webpack_require__(52210);
// EXTERNAL MODULE: ./src/json/values/decimal.ts
var decimal = __webpack_require__(72558);
;// CONCATENATED MODULE: ./src/pipeline/checks/schema/dialects.ts







/** The newest first. A schema that names none is read as the first in which it is valid. */
const DIALECTS = [
    { year: 2020, address: /draft\/2020-12\/schema/, Validator: _2020.Ajv2020 },
    { year: 2019, address: /draft\/2019-09\/schema/, Validator: _2019.Ajv2019 },
    // Draft 7 only added keywords to draft 6.
    { year: 2018, address: /draft-0[67]\/schema/, Validator: ajv.Ajv },
    { year: 2013, address: /draft-04\/schema/, Validator: (dist_default())["default"] }
];
function createValidator({ Validator }, loadSchema) {
    const code = { regExp: Object.assign(compilePattern, { code: 'new RegExp' }) };
    const ajv = new Validator({ allErrors: true, strict: false, logger: false, ownProperties: true, code, loadSchema });
    ajv_formats_dist_default()["default"](ajv);
    // Ajv divides doubles, which is wrong for 0.01 with any tolerance.
    return ajv.removeKeyword('multipleOf').addKeyword({
        keyword: 'multipleOf',
        type: 'number',
        errors: false,
        error: { message: ({ schema }) => `must be multiple of ${String(schema)}` },
        validate: (step, value) => Number.isFinite(value) && (0,decimal/* isMultiple */.FE)((0,decimal/* toDecimal */.nI)(String(value)), (0,decimal/* toDecimal */.nI)(String(step)))
    });
}
/** Unicode mode, which \p{L} needs, refuses habits such as [\w-.]. */
function compilePattern(pattern, flags) {
    return (0,problem/* attemptSilently */.Ud)(() => new RegExp(pattern, flags)) ?? new RegExp(pattern);
}

;// CONCATENATED MODULE: ./src/pipeline/checks/schema/translation.ts
const HOLD_DATA = /^(enum|const|default|examples)$/;
const HOLD_NAMED_SCHEMAS = /^(properties|patternProperties|definitions|\$defs|dependencies|dependentSchemas)$/;
/**
 * The schema, written in `from`, as a validator for `to` must see it. A validator knows one dialect, and Ajv's also
 * enforce keywords beside a $ref, which the drafts before 2019 ignore.
 */
function translate(schema, from, to, isEnforced) {
    const crosses = (year) => from.year < year && year <= to.year;
    function visit(value) {
        if (Array.isArray(value))
            return value.map(visit);
        if (typeof value !== 'object' || value === null)
            return value;
        let keywords = mapValues(value, (inner, keyword) => {
            if (HOLD_DATA.test(keyword))
                return inner;
            return HOLD_NAMED_SCHEMAS.test(keyword) && typeof inner === 'object' && inner
                ? mapValues(inner, visit)
                : visit(inner);
        });
        if (from.year < 2019 && typeof keywords.$ref === 'string') {
            keywords = Object.fromEntries(Object.entries(keywords).filter(([keyword]) => keyword === '$ref' || !isEnforced(keyword)));
        }
        if (crosses(2018))
            keywords = fromDraft4(keywords);
        if (crosses(2019))
            keywords = withAnchor(keywords);
        return crosses(2020) ? withPrefixItems(keywords) : keywords;
    }
    // Ajv knows each draft by one spelling of its address only; and with $async, any settings would seem to pass.
    return { ...visit(schema), $schema: undefined, $async: undefined };
}
function fromDraft4({ id, minimum, exclusiveMinimum, maximum, exclusiveMaximum, ...rest }) {
    return {
        ...rest,
        $id: id,
        [exclusiveMinimum === true ? 'exclusiveMinimum' : 'minimum']: minimum,
        [exclusiveMaximum === true ? 'exclusiveMaximum' : 'maximum']: maximum
    };
}
function withAnchor(keywords) {
    const { $id, ...rest } = keywords;
    return typeof $id === 'string' && /^#[A-Za-z]/.test($id) ? { ...rest, $anchor: $id.slice(1) } : keywords;
}
function withPrefixItems(keywords) {
    const { items, additionalItems, ...rest } = keywords;
    return Array.isArray(items) ? { ...rest, prefixItems: items, items: additionalItems } : keywords;
}
function mapValues(object, change) {
    const entries = Object.entries(object).filter(([, value]) => value !== undefined);
    return Object.fromEntries(entries.map(([key, value]) => [key, change(value, key)]));
}

;// CONCATENATED MODULE: ./src/pipeline/checks/schema/compile-schema.ts










/** Thrown on meeting a file of a newer draft than the validator's. Older ones can be translated; newer ones cannot. */
class NewerDialect extends Error {
    constructor(dialect) {
        super();
        this.dialect = dialect;
    }
}
async function compileSchema(file, workspace) {
    const read = (absolute) => readSchema(absolute, file, workspace);
    const root = read(file);
    const home = (0,external_node_url_.pathToFileURL)(file).href;
    const id = [root.schema.$id, root.schema.id].find(one => typeof one === 'string' && URL.canParse(one));
    /** References are resolved against the schema's id, whose folder represents the folder that the file is in. */
    function follow(uri) {
        const idFolder = id?.slice(0, id.lastIndexOf('/') + 1);
        const local = new URL(idFolder && uri.startsWith(idFolder) ? `./${uri.slice(idFolder.length)}` : uri, home);
        if (local.protocol === 'file:' && local.host === '')
            return read((0,external_node_url_.fileURLToPath)(local));
        const fix = 'Save that schema beside this one, and refer to the file.';
        throw refusal(root.name, `refers to ${(0,wording/* quote */.hD)(uri)}, and nothing is ever fetched. ${fix}`);
    }
    /** `assumed` is the dialect of the files that name none. */
    async function compile(assumed, target) {
        const isEnforced = (keyword) => keyword === 'type' || (ajv.getKeyword(keyword) !== false && !/^(\$?id|definitions|\$defs)$/.test(keyword));
        const prepare = ({ name, schema, dialect = assumed }) => {
            if (dialect.year > target.year)
                throw new NewerDialect(dialect);
            const translated = translate(schema, dialect, target, isEnforced);
            if (ajv.validateSchema(translated) === true)
                return translated;
            throw invalid(name, ajv.errorsText(ajv.errors, { dataVar: '#' }));
        };
        const ajv = createValidator(target, uri => Promise.resolve(prepare(follow(uri))));
        try {
            return await ajv.compileAsync({ ...prepare(root), [ajv.opts.schemaId]: id ?? home });
        }
        catch (error) {
            if (error instanceof NewerDialect)
                return compile(assumed, error.dialect);
            if (error instanceof problem/* ProblemError */.Mm)
                throw error;
            const reason = String(error).replace(/^\w*Error: /, '');
            throw invalid(root.name, reason.replaceAll(home, root.name));
        }
    }
    const faults = [];
    for (const dialect of root.dialect ? [root.dialect] : DIALECTS) {
        const validate = await compile(dialect, dialect).catch((error) => void faults.push(error));
        if (validate)
            return validate;
    }
    throw faults[0];
}
function readSchema(absolute, rootFile, workspace) {
    const { files } = workspace;
    const name = workspace.display(absolute);
    const refuse = (reason) => refusal(workspace.display(rootFile), `file ${(0,wording/* quote */.hD)(name)} ${reason}`);
    const real = (0,problem/* attemptSilently */.Ud)(() => files.realPath(absolute));
    if (real === undefined)
        throw refuse('does not exist. Check the path.');
    if (!workspace.holds(real) && !(0,files_workspace/* isWithin */.UO)(files.realPath(external_node_path_default().dirname(rootFile)), real)) {
        throw refuse("is outside the workspace and the schema's folder. Put a copy there.");
    }
    const root = (0,decode/* parseBytes */.z_)((0,file_tree/* readBytes */.i)(files, real, name), name);
    if (root?.kind !== 'object')
        throw refuse('has no object. Write a JSON Schema in it.');
    const schema = JSON.parse((0,strict/* printStrict */.N)(root));
    const dialect = DIALECTS.find(({ address }) => address.test(schema.$schema ?? ''));
    // Only the schema that was asked for must name a known draft; a part of it may name a meta-schema of its own.
    if (dialect !== undefined || schema.$schema === undefined || absolute !== rootFile)
        return { name, schema, dialect };
    throw refusal(name, 'names a draft in $schema that is not known. Use draft 4, 6, 7, 2019-09 or 2020-12.');
}
function invalid(file, reason) {
    return refusal(file, `is not valid: ${(0,wording/* clip */.$Q)(reason, 300)}. Check that $schema names the right draft.`);
}
function refusal(file, reason) {
    return new problem/* ProblemError */.Mm({ code: 'input', file, message: `The schema ${reason}` });
}


/***/ })

};
