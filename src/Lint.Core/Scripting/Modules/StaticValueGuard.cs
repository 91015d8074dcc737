namespace Lint.Scripting;

/// <summary>
/// The constant evaluator of eslint-utils, which many plugins share, recurses without end on code such as <c>a[keys[i]](b[keys[i]])</c>
/// and counts on catching the stack overflow. Scripts cannot catch ours, since such an error takes quadratic time to pass through
/// Jint's frames. So this gives the evaluator a limit of its own, which it can catch.
/// </summary>
internal static class StaticValueGuard
{
    private const string Declaration = "function getStaticValueR(";

    // On one line, so that line numbers stay true.
    private const string Guarded = Declaration + "node, scope) { const self = getStaticValueR; "
        + "if ((self.depth ??= 0) > 400) throw new RangeError('The calls are nested too deeply.'); "
        + "self.depth++; try { return getStaticValueUnguarded(node, scope); } finally { self.depth--; } } function getStaticValueUnguarded(";

    public static string Apply(string module, string code) =>
        module.Contains("eslint-utils", StringComparison.Ordinal) ? code.Replace(Declaration, Guarded, StringComparison.Ordinal) : code;
}
