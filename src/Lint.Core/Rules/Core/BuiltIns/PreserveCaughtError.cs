namespace Lint.Rules.Core;

[Rule("preserve-caught-error", RuleType.Suggestion,
    "Requires a new error that is thrown in a catch block to have the caught one as its cause.",
    HasSuggestions = true, Recommended = true)]
[Option("requireCatchParameter: false", "Also reports such a throw where the catch clause has no parameter.")]
[Option("errorClassNames: []",
    "More error classes, each a name or { name, argumentPosition } with the place of its options, from 1.")]
[Example("try { save(); } catch (error) {\n  throw new Error('Not saved');\n}",
    "try { save(); } catch (error) {\n  throw new Error('Not saved', { cause: error });\n}")]
internal sealed class PreserveCaughtError : Rule
{
    private readonly bool requireParameter;
    private readonly Dictionary<string, int> customPositions = [];

    public PreserveCaughtError(RuleOptions options)
    {
        requireParameter = options["requireCatchParameter"].Bool();
        foreach (var entry in options["errorClassNames"].Unique().Items)
        {
            var name = (entry.IsObject ? entry["name"] : entry).RequiredString();
            customPositions[name] = entry.IsObject ? entry["argumentPosition"].Required().Int(0, min: 1) - 1 : 1;
        }
    }

    public override void Register(RuleContext context) => context.On<ThrowStatement>(node =>
    {
        var around = node.Ancestors.FirstOrDefault(outer => outer is CatchClause or Function or StaticBlock);
        if (node.Argument is not Invocation error || around is not CatchClause clause)
            return;
        var isBuiltIn = IsErrorClass(error.Callee.PlainName) && context.Scopes.IsGlobal(error.Callee);
        var position = error.Callee.PlainName == "AggregateError" ? 2 : 1;
        var lastPart = error.Callee is MemberExpression { Computed: false } member ? member.Property : error.Callee;
        var name = lastPart as Identifier;
        if (!isBuiltIn && (name is null || !customPositions.TryGetValue(name.Name, out position)))
            return;
        if (clause.Param is Identifier caught)
            CheckCause(context, node, error, position, isBuiltIn, caught);
        else if (clause.Param is not null)
            context.Report(clause, "partiallyLostError",
                "Destructuring the caught error loses the rest of it. Name it, and pass it on as the cause.");
        else if (requireParameter)
            context.Report(node, "missingCatchErrorParam",
                "The caught error is lost. Give the catch clause a parameter, and pass it on as the cause.");
    });

    private static bool IsErrorClass(string? name) => name is "Error" or "EvalError" or "RangeError" or "ReferenceError"
        or "SyntaxError" or "TypeError" or "URIError" or "AggregateError";

    private static void CheckCause(
        RuleContext context, ThrowStatement node, Invocation error, int position, bool isBuiltIn, Identifier caught)
    {
        var options = error.Arguments.ElementAtOrDefault(position);
        var properties = (options as ObjectExpression)?.Properties ?? [];
        var hasSpread = error.Arguments.Take(position).Concat(properties).Any(part => part is SpreadElement);
        if (hasSpread || options is not (null or ObjectExpression))
            return;
        var cause = $"cause: {caught.Name}";
        var causes = properties.OfType<Property>().Where(property => property.StaticName == "cause").ToList();
        if (causes is not [.., var given])
        {
            var addition = (options, properties) switch
            {
                (null, _) => AddOptions(error, position, isBuiltIn, cause),
                (_, [.., var last]) => Fix.After(last, ", " + cause),
                _ => Fix.After(options.FirstToken, cause),
            };
            context.Report(node, "missingCause", $"This error loses the caught one. Pass '{{ {cause} }}' to it.")
                .Suggest("includeCause", $"Add '{cause}'.", addition);
        }
        else if (given.Value is not Identifier value || value.Name != caught.Name)
        {
            var hasOwnValue = given is { Method: false, Shorthand: false, Kind: "init" };
            var edit = hasOwnValue ? Fix.Replace(given.Value, caught.Name) : Fix.Replace(given, cause);
            context.Report(given.Value, "incorrectCause", $"The cause is not the caught error. Pass '{caught.Name}'.")
                .Suggest("includeCause", $"Make '{caught.Name}' the cause.", causes.Count == 1 ? edit : null);
        }
        else if (context.Scopes.VariableOf(value)?.Definition?.Name != caught)
        {
            context.Report(node, "caughtErrorShadowed",
                $"Another '{caught.Name}' hides the caught error here. Rename one of them.");
        }
    }

    private static TextEdit? AddOptions(Invocation error, int position, bool isBuiltIn, string cause)
    {
        // Only for a built-in error is it known what can stand in for the missing arguments.
        var missing = position - error.Arguments.Length;
        if (missing > 0 && !isBuiltIn)
            return null;
        var added = $"{(missing > 1 ? "[], " : "")}{(missing > 0 ? "\"\", " : "")}{{ {cause} }}";
        var last = error.LastToken.TokenBefore;
        if (error.Arguments.Length > 0)
            return Fix.After(last.Is(",") ? last.TokenBefore : last, ", " + added);
        var open = (error.TypeArguments ?? error.Callee).FindAfter("(");
        return open.Start < error.End ? Fix.After(open, added) : Fix.After(error, $"({added})");
    }
}
