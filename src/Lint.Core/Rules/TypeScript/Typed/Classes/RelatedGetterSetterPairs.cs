namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/related-getter-setter-pairs", RuleType.Problem,
    "Requires a setter to take what its getter returns.", NeedsTypes = true)]
[Example("interface Box { get size(): number; set size(value: string); }",
    "interface Box { get size(): number; set size(value: string | number); }")]
internal sealed class RelatedGetterSetterPairs : Rule
{
    public override void Register(RuleContext context) => context.On<KeyedMember>(getter =>
    {
        if (getter.MemberKind != "get" || SignatureOf(getter)?.ReturnType is not { } result)
            return;
        var setter = getter.Namesakes.LastOrDefault(other => other.MemberKind == "set");
        if (setter is null || SignatureOf(setter)?.Params is not [var parameter])
            return;
        var (given, taken) = (context.Types.Of(result), context.Types.Of(parameter));
        if (given.IsAssignableTo(taken))
            return;
        var message = $"The getter '{getter.KeyName}' returns '{given}', but its setter takes '{taken}'. Widen that.";
        context.Report(result.TypeAnnotation, "mismatch", message);
    });

    private static ISignature? SignatureOf(KeyedMember member) =>
        (member as MethodDefinition)?.Value ?? member as ISignature;
}
