namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-floating-promises", RuleType.Problem, "Reports a promise whose rejection nothing handles.",
    HasSuggestions = true, Recommended = true, NeedsTypes = true)]
[Option("ignoreVoid: true", "Allows a promise that is marked with void.")]
[Option("ignoreIIFE: false", "Allows calling a function right where it is written.")]
[Option("checkThenables: false", "Also checks anything whose then method takes two callbacks.")]
[Option("allowForKnownSafeCalls: []", "Functions whose promises may float. " + Specifiers.Form)]
[Option("allowForKnownSafePromises: []", "Types of promise that may float. " + Specifiers.Form)]
[Example("async function save() {}\nsave();", "async function save() {}\nawait save();")]
internal sealed class NoFloatingPromises(RuleOptions options) : Rule
{
    private readonly bool ignoresVoid = options["ignoreVoid"].Bool(true);
    private readonly bool ignoresIife = options["ignoreIIFE"].Bool();
    private readonly bool checksThenables = options["checkThenables"].Bool();
    private readonly Specifiers safeCalls = new(options["allowForKnownSafeCalls"]);
    private readonly Specifiers safePromises = new(options["allowForKnownSafePromises"]);

    private enum Problem { Unhandled, UselessHandler, PromiseArray }

    public override void Register(RuleContext context)
    {
        context.On<ExpressionStatement>(statement => Check(context, statement, statement.Expression));
        context.On<ArrowFunctionExpression>(function =>
        {
            if (!ignoresVoid && function.Body is UnaryExpression { Operator: "void" })
                Check(context, function.Body, function.Body);
        });
    }

    private void Check(RuleContext context, Node reported, Node expression)
    {
        var isIife = expression is CallExpression { Callee: FunctionExpression or ArrowFunctionExpression };
        if ((ignoresIife && isIife) || IsSafeCall(context.Types, expression.SkipChain))
            return;
        if (FindProblem(context, expression.SkipChain) is { } problem)
            Report(context, reported, expression, problem);
    }

    private bool IsSafeCall(FileTypes types, Node expression)
    {
        if (safeCalls.IsEmpty || expression is not CallExpression { Callee: var callee })
            return false;
        var type = types.Of(callee);
        return safeCalls.MatchValue(callee, type) || safeCalls.Match(type);
    }

    private Problem? FindProblem(RuleContext context, Node expression)
    {
        switch (expression)
        {
            case AssignmentExpression:
                return null;
            case SequenceExpression sequence:
                return sequence.Expressions.Select(item => FindProblem(context, item))
                    .FirstOrDefault(found => found is not null);
            case UnaryExpression { Operator: "void" } discard when !ignoresVoid:
                return FindProblem(context, discard.Argument);
        }

        var type = context.Types.Of(expression);
        if (IsArrayOfPromises(type))
            return Problem.PromiseArray;
        if (expression is AwaitExpression || !IsPromise(type))
            return null;
        return expression switch
        {
            CallExpression call => FindProblemInChain(context, call),
            ConditionalExpression choice =>
                FindProblem(context, choice.Alternate) ?? FindProblem(context, choice.Consequent),
            LogicalExpression logical => FindProblem(context, logical.Left) ?? FindProblem(context, logical.Right),
            _ => Problem.Unhandled,
        };
    }

    private Problem? FindProblemInChain(RuleContext context, CallExpression call)
    {
        var link = PromiseCall.Read(call, context.Scopes);
        if (link?.OnRejected is { } handler)
            return context.Types.Of(handler).CallSignatures.Count > 0 ? null : Problem.UselessHandler;
        return link?.Method == "finally" ? FindProblem(context, link.Target) : Problem.Unhandled;
    }

    private bool IsArrayOfPromises(TsType type) => type.UnionParts
        .Select(part => part.Apparent)
        .Any(part => part.IsArrayOrTuple && part.TypeArguments.Any(IsPromise));

    private bool IsPromise(TsType type)
    {
        if (safePromises.Match(type))
            return false;
        return type.Apparent.UnionParts.Any(part => part.IsPromise) || (checksThenables && type.HasThen(callbacks: 2));
    }

    private void Report(RuleContext context, Node reported, Node expression, Problem problem)
    {
        var (id, message) = problem switch
        {
            Problem.PromiseArray =>
                ("floatingPromiseArray",
                    "Nothing handles a rejection of these promises. Await them with 'Promise.all'"),
            Problem.UselessHandler =>
                ("floatingUselessRejectionHandler",
                    "This promise's rejection handler may not be a function. Pass one, or await it"),
            _ => ("floating", "Nothing handles a rejection of this promise. Await it, or end it with '.catch'"),
        };
        var finding = ignoresVoid
            ? context.Report(reported, id + "Void", message + "; 'void' marks it as left on purpose.")
            : context.Report(reported, id, message + ".");
        if (problem == Problem.PromiseArray)
            return;
        if (ignoresVoid)
            finding.Suggest("floatingFixVoid", "Mark it with 'void'.", Prefix(reported, expression, "void"));
        finding.Suggest("floatingFixAwait", "Await it.", Prefix(reported, expression, "await"));
    }

    private static TextEdit[] Prefix(Node reported, Node expression, string keyword)
    {
        if (keyword == "await" && expression is UnaryExpression { Operator: "void" })
            return [Fix.Replace(expression.FirstToken, keyword)];

        var bindsTightly = expression is not ImportExpression && Precedence.Of(expression) > Precedence.Unary;
        return bindsTightly || expression.IsParenthesized
            ? [Fix.Before(reported, keyword + " ")]
            : [Fix.Before(reported, keyword + " ("), Fix.After(expression, ")")];
    }
}
