namespace Lint.Rules.TypeScript;

/// <summary>A call of <c>then</c>, <c>catch</c> or <c>finally</c>, judged by its name alone.</summary>
/// <param name="Target">What the method is called on.</param>
/// <param name="OnRejected">Null where there is none, or a spread hides which argument it is.</param>
internal sealed record PromiseCall(string Method, Node Target, Node? OnRejected)
{
    public static PromiseCall? Read(CallExpression call, ScopeManager scopes)
    {
        if (call.Callee is not MemberExpression member)
            return null;
        return member.EvaluatedName(scopes) switch
        {
            "then" => new("then", member.Object, ArgumentAt(call, 1)),
            "catch" => new("catch", member.Object, ArgumentAt(call, 0)),
            "finally" => new("finally", member.Object, null),
            _ => null,
        };
    }

    private static Node? ArgumentAt(CallExpression call, int position) =>
        call.Arguments.Take(position + 1).Any(argument => argument is SpreadElement)
            ? null
            : call.Arguments.ElementAtOrDefault(position);
}
