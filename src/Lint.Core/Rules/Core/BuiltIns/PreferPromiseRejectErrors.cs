namespace Lint.Rules.Core;

[Rule("prefer-promise-reject-errors", RuleType.Suggestion, "Requires promises to be rejected with an Error.")]
[Option("allowEmptyReject: false", "Allows rejecting without a reason.")]
[Example("Promise.reject('timed out');", "Promise.reject(new Error('timed out'));")]
internal sealed class PreferPromiseRejectErrors(RuleOptions options) : Rule
{
    public const string Message = "Only an Error carries a stack trace. Reject the promise with one.";

    private readonly bool allowEmpty = options["allowEmptyReject"].Bool();

    public override void Register(RuleContext context)
    {
        var scopes = context.Scopes;
        var members = GlobalUses.MembersOf(scopes.ReferencesToGlobal("Promise"));
        foreach (var member in members.Where(member => member.StaticName == "reject"))
            Check(context, member.Call());
        foreach (var call in scopes.CallsOfGlobal("Promise").SelectMany(creation => RejectionsIn(creation, scopes)))
            Check(context, call);
    }

    /// <summary>The calls of the second parameter of the function that a constructor is given.</summary>
    public static IEnumerable<CallExpression> RejectionsIn(Invocation creation, ScopeManager scopes)
    {
        if (creation is not NewExpression { Arguments: [Function { Params: [_, Identifier reject, ..] } executor, ..] })
            return [];
        var references = scopes.ScopeOf(executor).Get(reject.Name)!.References;
        return references.Select(reference => reference.Identifier.Call()).OfType<CallExpression>();
    }

    private void Check(RuleContext context, CallExpression? call)
    {
        var isWrong = call?.Arguments switch
        {
            null => false,
            [] => !allowEmpty,
            [var reason, ..] => !reason.CouldBeError() || context.Scopes.IsGlobal(reason, "undefined"),
        };
        if (isWrong)
            context.Report(call!, "rejectAnError", Message);
    }
}
