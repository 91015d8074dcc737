namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/promise-function-async", RuleType.Suggestion,
    "Requires a function that returns a promise to be async.", Fixable = Fixable.Code, NeedsTypes = true)]
[Option("allowAny: true", "Allows a function that returns any or unknown.")]
[Option("allowedPromiseNames: []", "Names of other types that count as promises.")]
[Option("checkArrowFunctions: true", "Checks arrow functions.")]
[Option("checkFunctionDeclarations: true", "Checks function declarations.")]
[Option("checkFunctionExpressions: true", "Checks function expressions and the methods of object literals.")]
[Option("checkMethodDeclarations: true", "Checks the methods of classes.")]
[Example("function ping() { return fetch('ping'); }", "async function ping() { return fetch('ping'); }")]
internal sealed class PromiseFunctionAsync(RuleOptions options) : Rule
{
    private readonly bool allowsAny = options["allowAny"].Bool(true);
    private readonly HashSet<string> promiseNames = ["Promise", .. options["allowedPromiseNames"].Strings()];
    private readonly bool checksArrows = options["checkArrowFunctions"].Bool(true);
    private readonly bool checksDeclarations = options["checkFunctionDeclarations"].Bool(true);
    private readonly bool checksExpressions = options["checkFunctionExpressions"].Bool(true);
    private readonly bool checksMethods = options["checkMethodDeclarations"].Bool(true);

    public override void Register(RuleContext context) => context.On<Function>(function =>
    {
        if (!function.Async && IsChecked(function))
            Check(context, function);
    });

    private static TextEdit AddAsync(Function function)
    {
        if (function.Parent is not (KeyedMember member and (MethodDefinition or Property { Method: true })))
            return Fix.Before(function, "async ");
        var name = member.Computed ? member.Key.FindBefore("[") : member.Key.FirstToken;
        var first = function.Generator ? name.TokenBefore : name;
        return Fix.Before(first, first.TokenBefore.HasSpaceUntil(first) ? "async " : " async ");
    }

    private bool IsChecked(Function function) => function switch
    {
        ArrowFunctionExpression => checksArrows,
        FunctionDeclaration => checksDeclarations,
        { Parent: MethodDefinition method } => method.Kind == "method" && checksMethods,
        _ => checksExpressions && function.Parent is not Property { Kind: "get" or "set" },
    };

    private void Check(RuleContext context, Function function)
    {
        var results = context.Types.Of(function).CallSignatures.Select(signature => signature.ReturnType).ToList();
        if (!allowsAny && results.Exists(result => result.IsAnyOrUnknown))
        {
            var advice = $"The {function.DescribeFunction()} may return a promise. Make it async, or narrow its type.";
            context.Report(function.UndecoratedHead, "missingAsync", advice);
            return;
        }

        // A written union says that the function is meant to return other values too.
        var isInferred = function.ReturnType is null;
        if (results.Count == 0 || !results.TrueForAll(result => IsPromise(result, inPart: isInferred)))
            return;
        var isHybrid = results.Exists(result => result.IsUnion && !IsPromise(result, inPart: false));
        var (id, problem) = isHybrid
            ? ("missingAsyncHybridReturn", "sometimes returns a promise. Make it async, or write its return type")
            : ("missingAsync", "returns a promise. Make it async");
        context.Report(function.UndecoratedHead, id, $"The {function.DescribeFunction()} {problem}.")
            .WithFix(AddAsync(function));
    }

    private bool IsPromise(TsType type, bool inPart)
    {
        var declared = type.Is(ObjectFlags.Reference) ? type.Target! : type;
        if (declared.Symbol is { } symbol && promiseNames.Contains(symbol.Name))
            return true;
        var parts = declared.Is(TypeFlags.UnionOrIntersection) ? declared.Constituents : declared.BaseTypes;
        return inPart
            ? parts.Any(part => IsPromise(part, inPart))
            : parts.Count > 0 && parts.All(part => IsPromise(part, inPart));
    }
}
