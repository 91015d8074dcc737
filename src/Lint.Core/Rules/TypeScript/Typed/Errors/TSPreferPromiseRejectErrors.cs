namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/prefer-promise-reject-errors", RuleType.Suggestion,
    "Requires promises to be rejected with a value of an Error type.", Recommended = true, NeedsTypes = true)]
[Option("allow: []", "Other types that may be the reason. " + Specifiers.Form)]
[Option("allowEmptyReject: false", "Allows rejecting without a reason.")]
[Option("allowThrowingAny: false", "Allows a reason of type any.")]
[Option("allowThrowingUnknown: false", "Allows a reason of type unknown.")]
[Example("Promise.reject('timed out');", "Promise.reject(new Error('timed out'));")]
internal sealed class TSPreferPromiseRejectErrors(RuleOptions options) : Rule
{
    private readonly ErrorPolicy policy = new(options, allowsVague: false);
    private readonly bool allowsEmpty = options["allowEmptyReject"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<CallExpression>(call =>
        {
            if (call.Callee.SkipChain is not MemberExpression member)
                return;
            if (member.EvaluatedName(context.Scopes) != "reject")
                return;
            if (context.Types.Of(member.Object) is { IsPromiseConstructor: true } or { IsPromise: true })
                Check(context, call);
        });
        context.On<NewExpression>(creation =>
        {
            var calls = Core.PreferPromiseRejectErrors.RejectionsIn(creation, context.Scopes).ToList();
            if (calls.Count > 0 && context.Types.Of(creation.Callee).IsPromiseConstructor)
                calls.ForEach(call => Check(context, call));
        });
    }

    private void Check(RuleContext context, CallExpression call)
    {
        var reason = call.Arguments is [var first, ..] ? context.Types.Of(first) : null;
        var isAccepted = reason is null ? allowsEmpty : policy.Accepts(reason) || reason.IsReadonlyErrorLike;
        if (!isAccepted)
            context.Report(call, "rejectAnError", Core.PreferPromiseRejectErrors.Message);
    }
}
