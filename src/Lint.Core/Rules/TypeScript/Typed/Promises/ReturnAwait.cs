namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/return-await", RuleType.Problem, "Settles where a returned promise is awaited.",
    Fixable = Fixable.Code, HasSuggestions = true, NeedsTypes = true)]
[Option("\"in-try-catch\" | \"always\" | \"error-handling-correctness-only\" | \"never\"",
    "Wants 'await' only where it affects error handling, everywhere, at least there, or nowhere.")]
[Example("async function ping() { try { return fetch('ping'); } catch { return null; } }",
    "async function ping() { try { return await fetch('ping'); } catch { return null; } }")]
internal sealed class ReturnAwait(RuleOptions options) : Rule
{
    private readonly string mode =
        options[0].OneOf("in-try-catch", "always", "error-handling-correctness-only", "never");

    public override void Register(RuleContext context) => context.OnReturnedValue((value, function) =>
    {
        if (function.Async)
            Check(context, value);
    });

    private static bool IsGuardedByTry(Node value)
    {
        for (var node = value; node.Parent is { } parent and not Function; node = parent)
        {
            if (parent is TryStatement attempt && node != attempt.Finalizer
                && (node == attempt.Block || attempt.Finalizer is not null))
            {
                return true;
            }
        }
        return false;
    }

    private static bool FollowsUsing(Node value, ScopeManager scopes)
    {
        var innermost = scopes.ScopeOf(value);
        for (var scope = innermost; scope?.VariableScope == innermost.VariableScope; scope = scope.Upper)
        {
            if (scope.Variables.Any(variable => IsEarlierResource(variable.Definition?.Node)))
                return true;
        }
        return false;

        bool IsEarlierResource(Node? declarator) =>
            declarator is VariableDeclarator { Parent: VariableDeclaration { Kind: "using" or "await using" } }
            && declarator.End < value.Start;
    }

    private static TextEdit[] AddAwait(Node value) => Precedence.Of(value) > Precedence.Unary
        ? [Fix.Before(value, "await ")]
        : [Fix.Before(value, "await ("), Fix.After(value, ")")];

    private static TextEdit[] RemoveAwait(Node value)
    {
        var keyword = value.FirstToken;
        var removal = TypedSyntax.RemoveKeyword(keyword);
        var wouldBeBlock = keyword.TokenBefore.Is("=>") && keyword.TokenAfter.Is("{");
        return wouldBeBlock ? [removal, Fix.Before(keyword.TokenAfter, "("), Fix.After(value, ")")] : [removal];
    }

    private void Check(RuleContext context, Node value)
    {
        if (value is ConditionalExpression choice)
        {
            Check(context, choice.Consequent);
            Check(context, choice.Alternate);
            return;
        }
        var type = context.Types.Of((value as AwaitExpression)?.Argument ?? value);
        if (type.Awaitability == Awaitable.Always)
        {
            CheckPromise(context, value);
        }
        else if (value is AwaitExpression && type.Awaitability == Awaitable.Never)
        {
            context.Report(value, "nonPromiseAwait", $"A value of type '{type}' is not a promise. Remove 'await'.")
                .WithFix(RemoveAwait(value));
        }
    }

    private void CheckPromise(RuleContext context, Node value)
    {
        var affectsErrors = IsGuardedByTry(value) || FollowsUsing(value, context.Scopes);
        if (mode == "error-handling-correctness-only" && !affectsErrors)
            return;
        var wantsAwait = mode == "always" || (mode != "never" && affectsErrors);
        if (wantsAwait == value is AwaitExpression)
            return;

        var (id, problem, advice) = wantsAwait
            ? ("requiredPromiseAwait", "This promise is returned before it settles.", "Add 'await'.")
            : ("disallowedPromiseAwait", "A promise is to be returned as it is here.", "Remove 'await'.");
        var edits = wantsAwait ? AddAwait(value) : RemoveAwait(value);
        var finding = context.Report(value, id, $"{problem} {advice}");
        if (affectsErrors)
            finding.Suggest(id + "Suggestion", $"{advice} This changes how errors are handled.", edits);
        else
            finding.WithFix(edits);
    }
}
