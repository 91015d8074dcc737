using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/consistent-return", RuleType.Suggestion,
    "Requires a function to return a value either on every path or on none, unless its result may be void.",
    NeedsTypes = true)]
[Example("function half(size: number) {\n  if (size) return size / 2;\n}",
    "function half(size: number) {\n  if (size) return size / 2;\n  return 0;\n}")]
internal sealed class TSConsistentReturn(RuleOptions options) : ConsistentReturn(options)
{
    protected override bool Counts(RuleContext context, ReturnStatement statement)
    {
        if (statement.Enclosing<Function>() is not { } function)
            return true;

        // Most functions are consistent whatever the types are, and need no question.
        var (total, withValue) = function.Once(static self =>
            (self.OwnReturns.Count(), self.OwnReturns.Count(each => each.Argument is not null)));
        var isOnlyExit = total == 1 && statement.Parent == function.Body;
        if (withValue == 0 || isOnlyExit)
            return false;
        return statement.Argument is not null || !context.Types.Of(function).CallSignatures.Any(signature =>
            function.Async ? IsPromiseOfVoid(signature.ReturnType) : signature.ReturnType.HasPart(TypeFlags.Void));
    }

    protected override bool IsUndefined(RuleContext context, Node value) =>
        base.IsUndefined(context, value) || context.Types.Of(value).Flags == TypeFlags.Undefined;

    private static bool IsPromiseOfVoid(TsType type) => type.IsThenable
        && type.TypeArguments is [var value, ..]
        && (value.HasPart(TypeFlags.Void) || (value != type && IsPromiseOfVoid(value)));
}
