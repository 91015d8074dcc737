namespace Lint.Rules.Core;

[Rule("prefer-object-spread", RuleType.Suggestion,
    "Reports Object.assign onto a new object, which spreading does more plainly.", Fixable = Fixable.Code)]
[Example("const merged = Object.assign({}, defaults, options);", "const merged = { ...defaults, ...options };")]
internal sealed class PreferObjectSpread : Rule
{
    public override void Register(RuleContext context)
    {
        foreach (var call in GlobalTracker.Invocations(context.Scopes, "Object", "assign"))
        {
            if (call is not CallExpression { Arguments: [ObjectExpression, .. var sources] })
                continue;
            var runsAccessors = sources.Length > 0 && call.Arguments.Any(HasAccessor);
            if (runsAccessors || sources.Any(source => source is SpreadElement || HasProtoKey(source)))
                continue;
            var finding = sources.Length == 0
                ? context.Report(call, "useLiteralMessage",
                    "'Object.assign' has nothing to copy here. Keep only the object literal.")
                : context.Report(call, "useSpreadMessage",
                    "Spread the sources into an object literal in place of calling 'Object.assign'.");
            finding.WithFix(Rewrite(call));
        }
    }

    private static bool HasAccessor(Node argument) =>
        argument is ObjectExpression literal && literal.Properties.Any(part => part is Property { Kind: "get" or "set" });

    // Copying such a property and writing it in a literal differ in whether they set the prototype.
    private static bool HasProtoKey(Node source) =>
        source is ObjectExpression literal
        && literal.Properties.Any(part => part is Property { StaticName: "__proto__" });

    private static IEnumerable<TextEdit> Rewrite(Invocation call)
    {
        var open = (call.TypeArguments ?? call.Callee).FindAfter("(");
        var standsAsValue = call.Parent is VariableDeclarator or ArrayExpression or ReturnStatement or CallExpression
            or Property or AssignmentExpression;
        var needsParens = !standsAsValue && !call.IsBetweenParens;
        yield return Fix.Replace(call.Through(open), needsParens ? call.LeadingSemicolon() + "({" : "{");
        yield return Fix.Replace(call.LastToken, needsParens ? "})" : "}");
        foreach (var argument in call.Arguments)
        {
            var (first, last) = (argument.FirstToken, argument.LastToken);
            for (var i = argument.ParenCount; i > 0; i--)
            {
                if (argument is ObjectExpression)
                {
                    yield return Fix.Remove(first);
                    yield return Fix.Remove(last);
                }
                (first, last) = (first.TokenBefore, last.TokenAfter);
            }
            if (argument is not ObjectExpression literal)
            {
                var bindsLoosely = argument is AssignmentExpression or ArrowFunctionExpression or ConditionalExpression;
                var wrap = bindsLoosely && !argument.IsBetweenParens;
                yield return Fix.Before(first, wrap ? "...(" : "...");
                yield return Fix.After(last, wrap ? ")" : "");
                continue;
            }
            var contentStart = first.ItemAfter.Start;
            yield return Fix.Remove(first.Start, contentStart);

            // A line comment needs the line break after it.
            var contentEnd = last.ItemBefore.Type == TokenType.Line ? last.Start : last.ItemBefore.End;
            yield return Fix.Remove(Math.Max(contentEnd, contentStart), last.End);
            if ((literal.Properties.Length == 0 || literal.LastToken.TokenBefore.Is(",")) && last.TokenAfter.Is(","))
                yield return Fix.Remove(last.TokenAfter);
        }
    }
}
