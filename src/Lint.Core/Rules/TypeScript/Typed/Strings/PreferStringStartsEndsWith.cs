namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-string-starts-ends-with", RuleType.Suggestion,
    "Requires startsWith and endsWith to test the ends of a string.", Fixable = Fixable.Code, NeedsTypes = true)]
[Option("allowSingleElementEquality: \"never\" | \"always\"", "Whether the first or last character may be compared.")]
[Example("declare const path: string;\npath.indexOf('/') === 0;", "declare const path: string;\npath.startsWith('/');")]
internal sealed class PreferStringStartsEndsWith(RuleOptions options) : Rule
{
    private readonly bool allowsCharacters = options["allowSingleElementEquality"].IsAlways(false);

    public override void Register(RuleContext context)
    {
        context.On<BinaryExpression>(node =>
        {
            if (!Operators.IsEquality(node.Operator))
                return;
            var test = new AffixComparison(node, context.Scopes).Read(allowsCharacters);
            if (test is not null && context.Types.Of(test.Text).IsAlwaysString)
                Report(context, test.Place ?? node, test.Method).WithFix(test.Edits);
        });
        context.On<CallExpression>(call =>
        {
            if (call is not { Arguments: [_], Callee: MemberExpression { Computed: false } test })
                return;
            if (test.Property.PlainName == "test"
                && AffixComparison.ReadPattern(test.Object, context.Scopes) is var (method, affix))
                Report(context, call, method).WithFix(KnownRegExp.ReplaceTest(call, method, affix));
        });
    }

    private static Finding Report(RuleContext context, Node node, string method) => context.Report(
        node, "prefer" + method.Capitalized(), $"This tests one end of a string. Use '{method}', which says so.");
}
