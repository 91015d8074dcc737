namespace Lint.Text;

/// <summary>Codes of the tool's own problems. Users put them in NoWarn, so a code never changes its meaning.</summary>
internal static class DiagnosticCodes
{
    public const string SyntaxError = "LINT001";
    public const string BadConfig = "LINT002";
    public const string WorkerFailed = "LINT003";
    public const string UnreadableFile = "LINT004";
    public const string RuleFailed = "LINT005";
    public const string BadDirective = "LINT006";
    public const string UnusedDirective = "LINT007";
    public const string TypedRulesSkipped = "LINT008";
    public const string FileNotLinted = "LINT009";
    public const string LimitExceeded = "LINT010";
    public const string WriteFailed = "LINT011";
    public const string BadSuppressions = "LINT012";
    public const string StaleSuppressions = "LINT013";
    public const string TooManyWarnings = "LINT014";
    public const string RuntimeMissing = "LINT015";
    public const string BadProperty = "LINT016";
    public const string PluginLimited = "LINT017";
    public const string LooksVendored = "LINT025";
    public const string UnlistableProject = "LINT022";
    public const string MalformedSettings = "LINT030";
    public const string NotEvaluated = "LINT036";
}
