namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/only-throw-error", RuleType.Problem, "Reports throwing what is not an Error.",
    Recommended = true, NeedsTypes = true)]
[Option("allow: []", "Other types that may be thrown. " + Specifiers.Form)]
[Option("allowRethrowing: true", "Allows throwing what was caught.")]
[Option("allowThrowingAny: true", "Allows a value of type any.")]
[Option("allowThrowingUnknown: true", "Allows a value of type unknown.")]
[Example("throw 'timed out';", "throw new Error('timed out');")]
internal sealed class OnlyThrowError(RuleOptions options) : Rule
{
    private readonly ErrorPolicy policy = new(options, allowsVague: true);
    private readonly bool allowsRethrowing = options["allowRethrowing"].Bool(true);

    public override void Register(RuleContext context) => context.On<ThrowStatement>(statement =>
    {
        var value = statement.Argument;
        var type = context.Types.Of(value);
        if (policy.Accepts(type) || (allowsRethrowing && WasCaught(context, value)))
            return;
        var id = type.Is(TypeFlags.Undefined) ? "undef" : "object";
        context.Report(value, id, $"A value of type '{type}' carries no stack trace. Throw an Error.");
    });

    private static bool WasCaught(RuleContext context, Node value)
    {
        if (value is not Identifier name || context.Scopes.VariableOf(name)?.Definitions is not [var definition])
            return false;
        if (definition.Node is not ArrowFunctionExpression { Params: [var first, ..], Parent: CallExpression call })
            return definition.Node is CatchClause;
        return first == definition.Name
            && PromiseCall.Read(call, context.Scopes) is { } found
            && found.OnRejected == definition.Node
            && context.Types.Of(found.Target).IsThenable;
    }
}
