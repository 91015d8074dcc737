namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-explicit-any", RuleType.Suggestion,
    "Reports the type any, which switches off type checking.", Fixable = Fixable.Code, HasSuggestions = true,
    Recommended = true)]
[Option("fixToUnknown: false", "Fixes any to unknown.")]
[Option("ignoreRestArgs: false", "Allows any in the type of a rest parameter.")]
[Example("function log(value: any) {}", "function log(value: unknown) {}")]
internal sealed class NoExplicitAny(RuleOptions options) : Rule
{
    private readonly bool fixToUnknown = options["fixToUnknown"].Bool();
    private readonly bool ignoreRestArgs = options["ignoreRestArgs"].Bool();

    public override void Register(RuleContext context) => context.On<TSAnyKeyword>(node =>
    {
        if (ignoreRestArgs && IsInRestParameter(node))
            return;
        var finding = context.Report(node, "unexpectedAny",
            "'any' switches off type checking. Name the real type, or use 'unknown'.");
        if (node.Parent is TSTypeOperator { Operator: "keyof" } keys)
            finding.Suggest("suggestPropertyKey", "Use 'PropertyKey'.", Fix.Replace(keys, "PropertyKey"));
        else
            SuggestTypes(finding, node, node.Parent!.Parent is RestElement ? "unknown[]" : "unknown");
        finding.WithFix(fixToUnknown ? finding.Suggestions[0].Edit : null);
    });

    private static void SuggestTypes(Finding finding, Node node, string unknown) => finding
        .Suggest("suggestUnknown", $"Use '{unknown}', which has to be checked before use.", Fix.Replace(node, unknown))
        .Suggest("suggestNever", "Use 'never'.", Fix.Replace(node, "never"));

    private static bool IsInRestParameter(Node node)
    {
        // In any[] this is the annotation. In readonly any[] and Array<any> it is one step short of that.
        var outer = node.Parent?.Parent;
        var isLongForm =
            outer is TSTypeOperator { Operator: "readonly" } or { ReferencedName: "Array" or "ReadonlyArray" };
        return IsRestParameter(outer?.Parent) || (isLongForm && IsRestParameter(outer!.Parent?.Parent));
    }

    private static bool IsRestParameter(Node? node) => node is RestElement { Parent: ISignature };
}
