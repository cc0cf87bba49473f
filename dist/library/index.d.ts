export interface TransformOptions {
    /** Which problems are errors. The default is `standard`. */
    readonly strictness?: 'lenient' | 'standard' | 'strict';
    /** The default, `insensitive`, finds keys as .NET does. */
    readonly keyCase?: 'insensitive' | 'sensitive';
    /** What a key without a verb does. The default, `ignore`, warns of it. */
    readonly plainKeys?: 'ignore' | 'overlay';
    /** The name that fills `#{@environment}#`. */
    readonly environment?: string;
}
export interface TransformChange {
    readonly kind: 'added' | 'replaced' | 'removed' | 'renamed';
    /** A colon path. */
    readonly path: string;
    /** The text that asked for it: "transform 1", "transform 2" and so on. */
    readonly file?: string;
    readonly line?: number;
    /** JSON text, not redacted. For a rename, the two names. */
    readonly before?: string;
    readonly after?: string;
}
export interface TransformDiagnostic {
    readonly severity: 'error' | 'warning' | 'notice';
    readonly code: string;
    readonly message: string;
    /** "base", "transform 1", "transform 2" and so on. */
    readonly file?: string;
    readonly line?: number;
    readonly column?: number;
}
export interface TransformResult {
    /** Undefined if there is an error. */
    readonly text: string | undefined;
    readonly changes: readonly TransformChange[];
    /** Errors first. */
    readonly diagnostics: readonly TransformDiagnostic[];
}
/** Applies one transform, or several layers in order, to a base. It touches no file, and never throws. */
export declare function transform(base: string, transforms: string | readonly string[], options?: TransformOptions): TransformResult;
