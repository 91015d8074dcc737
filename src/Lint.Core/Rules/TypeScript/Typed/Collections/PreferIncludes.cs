namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-includes", RuleType.Suggestion,
    "Requires includes in place of indexOf or a plain pattern.", Fixable = Fixable.Code, NeedsTypes = true)]
[Example("[1, 2].indexOf(2) !== -1;", "[1, 2].includes(2);")]
internal sealed class PreferIncludes : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<BinaryExpression>(node => CheckIndexOf(context, node));
        context.On<CallExpression>(call => CheckTest(context, call));
    }

    private static void CheckIndexOf(RuleContext context, BinaryExpression node)
    {
        if (node.Left.SkipChain is not CallExpression { Callee: MemberExpression member } call
            || member.EvaluatedName(context.Scopes) != "indexOf")
            return;
        bool? meansAbsent = (node.Operator, Constants.Evaluate(node.Right, context.Scopes)?.Value) switch
        {
            ("!==" or "!=" or ">", -1.0) or (">=", 0.0) => false,
            ("===" or "==" or "<=", -1.0) or ("<", 0.0) => true,
            _ => null,
        };
        if (meansAbsent is not { } negates || context.Types.SymbolOf(member.Property)?.Once(HasIncludesAlike) != true)
            return;
        var finding = context.Report(node, "preferIncludes", "This only asks whether it is there. Use 'includes'.");

        // After ?. the comparison and the method treat undefined differently.
        if (node.Left == call)
        {
            finding.WithFix(
                Fix.Before(call, negates ? "!" : ""),
                Fix.Replace(member.Property, member.Computed ? "'includes'" : "includes"),
                Fix.Remove(call.SpanWithParens.End, node.End));
        }
    }

    private static bool HasIncludesAlike(TsSymbol indexOf) =>
        indexOf.Declarations.Count > 0 && indexOf.Declarations.All(method =>
            method.Parent?.Type.Property("includes")?.Declarations.Any(other => TakesSame(method, other)) == true);

    private static bool TakesSame(TsNode first, TsNode second) =>
        IsMethod(first) && IsMethod(second)
        && first.Parameters.Select(item => item.Text).SequenceEqual(second.Parameters.Select(item => item.Text));

    private static bool IsMethod(TsNode node) => node.Kind is TsKind.MethodSignature or TsKind.MethodDeclaration;

    private static void CheckTest(RuleContext context, CallExpression call)
    {
        if (call is not { Arguments: [var subject], Callee: MemberExpression { Computed: false } member }
            || member.Property.PlainName != "test")
            return;
        var regex = KnownRegExp.Of(member.Object, context.Scopes);
        if (regex?.AsPlainText() is not (var text, false, false) || regex.Flags.Contains('g'))
            return;
        if (context.Types.ConstrainedOf(subject).Property("includes") is null)
            return;
        context.Report(call, "preferStringIncludes", "This pattern is plain text. Use the string's 'includes'.")
            .WithFix(KnownRegExp.ReplaceTest(call, "includes", $"'{string.Concat(text.Select(Escape))}'"));
    }

    private static string Escape(char c) =>
        "\0\t\n\v\f\r'\\".IndexOf(c) is >= 0 and var index ? $"\\{"0tnvfr'\\"[index]}" : $"{c}";
}
