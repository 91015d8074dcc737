namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-nullish-coalescing", RuleType.Suggestion,
    "Requires ?? or ??= to give a default to a value that may be null or undefined.",
    HasSuggestions = true, NeedsTypes = true)]
[Option("ignoreConditionalTests: true", "Ignores || in the condition of an if, a loop or a ?:.")]
[Option("ignoreTernaryTests: false", "Ignores a ?: that could be ??.")]
[Option("ignoreIfStatements: false", "Ignores an if that could be ??=.")]
[Option("ignoreMixedLogicalExpressions: false", "Ignores || that is mixed with &&.")]
[Option("ignoreBooleanCoercion: false", "Ignores || in the argument of Boolean.")]
[Option("ignorePrimitives: { bigint, boolean, number, string }", "Ignores values that may be of these; true for all.")]
[Option(NullChecksNotice.Form, NullChecksNotice.Meaning)]
[Example("declare const size: number | null;\nsize || 10;", "declare const size: number | null;\nsize ?? 10;")]
internal sealed class PreferNullishCoalescing(RuleOptions options) : Rule
{
    private readonly bool ignoresTests = options["ignoreConditionalTests"].Bool(true);
    private readonly bool ignoresTernaries = options["ignoreTernaryTests"].Bool();
    private readonly bool ignoresIfs = options["ignoreIfStatements"].Bool();
    private readonly bool ignoresMixed = options["ignoreMixedLogicalExpressions"].Bool();
    private readonly bool ignoresCoercion = options["ignoreBooleanCoercion"].Bool();
    private readonly TypeFlags ignoredTypes = ReadPrimitives(options["ignorePrimitives"]);
    private readonly NullChecksNotice notice = new(options);

    public override void Register(RuleContext context)
    {
        notice.Check(context);
        context.On<InfixExpression>(node =>
        {
            if (node.Operator is "||" or "||=")
                CheckOr(context, node);
        });
        if (!ignoresTernaries)
            context.On<ConditionalExpression>(node => CheckTernary(context, node));
        if (!ignoresIfs)
            context.On<IfStatement>(node => CheckIf(context, node));
    }

    private static TypeFlags ReadPrimitives(Option option)
    {
        if (option.IsBool && !option.Bool())
            throw option.Invalid("true or an object");
        return Read("bigint", TypeFlags.BigIntLike) | Read("boolean", TypeFlags.BooleanLike)
            | Read("number", TypeFlags.NumberLike) | Read("string", TypeFlags.StringLike);

        TypeFlags Read(string key, TypeFlags flags) => option.IsBool || option[key].Bool() ? flags : TypeFlags.None;
    }

    private static bool IsMixedWithAnd(InfixExpression node)
    {
        Node top = node;
        while (top.Parent is LogicalExpression { Operator: "||" } outer)
            top = outer;
        return top.Parent is LogicalExpression { Operator: "&&" } || HasAnd(top);

        bool HasAnd(Node part) => part is InfixExpression infix && (infix.Operator == "&&"
            || ((infix.Operator == "||" || infix == node) && (HasAnd(infix.Left) || HasAnd(infix.Right))));
    }

    private static bool IsCoerced(RuleContext context, Node node) =>
        node is not ConditionalExpression { Parent: CallExpression }
        && node.ValueCarrier.Parent is CallExpression { Callee: Identifier { Name: "Boolean" } callee }
        && !context.Scopes.IsDeclared(callee);

    private static string OwnText(Node node) =>
        node.IsParenthesized ? node.Tree.Source.Slice(node.TokenBefore.Through(node.TokenAfter)) : node.Text;

    private void CheckOr(RuleContext context, InfixExpression node)
    {
        if (!IsDefaultByTruthiness(context, node, node.Left) || (ignoresMixed && IsMixedWithAnd(node)))
            return;
        var token = node.OperatorToken();
        var nullish = node.Operator == "||" ? "??" : "??=";
        List<TextEdit> edits = [Fix.Replace(token, nullish)];

        // ?? cannot stand beside || without parentheses.
        if (node.Parent is LogicalExpression { Operator: "||" })
        {
            var first = node.Left is LogicalExpression { Left: not LogicalExpression { Operator: "||" } } left
                ? left.Right
                : node.Left;
            edits.AddRange([Fix.Before(first, "("), Fix.After(node.Right, ")")]);
        }
        var message = $"'{node.Operator}' also replaces 0, '' and false. Use '{nullish}' to give a default.";
        context.Report(token, "preferNullishOverOr", message).Suggest("suggestNullish", $"Use '{nullish}'.", edits);
    }

    private void CheckTernary(RuleContext context, ConditionalExpression node)
    {
        if (NullishTest.Read(node.Test) is not { } test)
            return;
        var (value, fallback) =
            test.HoldsIfAbsent ? (node.Alternate, node.Consequent) : (node.Consequent, node.Alternate);
        if (!test.IsAbout(value) || !CanCoalesce(context, node, test))
            return;
        var isLoose = fallback is not TSWrapperExpression && Precedence.Of(fallback) <= Precedence.Of("??");
        var fallbackText = isLoose && !fallback.IsParenthesized ? $"({fallback.Text})" : OwnText(fallback);
        var message = $"This '?:' only gives '{Wording.Excerpt(value.Text)}' a default. Use '??'.";
        context.Report(node, "preferNullishOverTernary", message)
            .Suggest("suggestNullish", "Use '??'.", Fix.Replace(node, $"{OwnText(test.Subject)} ?? {fallbackText}"));
    }

    private void CheckIf(RuleContext context, IfStatement node)
    {
        var statement = node.Consequent is BlockStatement { Body: [var only] } ? only : node.Consequent;
        if (node.Alternate is not null
            || statement is not ExpressionStatement { Expression: AssignmentExpression write })
            return;
        if (NullishTest.Read(node.Test) is not { HoldsIfAbsent: true } test || !test.IsAbout(write.Left))
            return;
        if (!CanCoalesce(context, node, test))
            return;
        var isInBlock = statement != node.Consequent;
        var before = string.Concat(write.CommentsBefore.Select(comment => comment.Text + (isInBlock ? "\n" : " ")));
        var after = isInBlock && statement.CommentsAfter is [_, ..] comments ? " " + string.Join('\n', comments) : "";
        var code = $"{before}{OwnText(write.Left)} ??= {OwnText(write.Right)};{after}";
        var message = $"This 'if' only gives '{Wording.Excerpt(write.Left.Text)}' a default. Use '??='.";
        context.Report(node, "preferNullishOverAssignment", message)
            .Suggest("suggestNullish", "Use '??='.", Fix.Replace(node, code));
    }

    private bool CanCoalesce(RuleContext context, Node node, NullishTest test) => test.Compared switch
    {
        TypeFlags.None => IsDefaultByTruthiness(context, node, test.Subject),
        TypeFlags.Nullish => true,
        _ => !context.Types.Of(test.Subject).MayHold(TypeFlags.Nullish & ~test.Compared),
    };

    private bool IsDefaultByTruthiness(RuleContext context, Node node, Node value)
    {
        if ((ignoresTests && node.FeedsTest) || (ignoresCoercion && IsCoerced(context, node)))
            return false;
        var type = context.Types.Of(value);
        var isIgnored = ignoredTypes != TypeFlags.None
            && (type.IsAnyOrUnknown || type.LeafParts.Any(part => part.Is(ignoredTypes)));
        return type.IsNullable && !isIgnored;
    }
}
