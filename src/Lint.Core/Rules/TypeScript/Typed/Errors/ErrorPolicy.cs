namespace Lint.Rules.TypeScript;

/// <summary>What may be thrown or be the reason of a rejection.</summary>
/// <param name="options">The rule's options.</param>
/// <param name="allowsVague">The default for values of type <c>any</c> and <c>unknown</c>.</param>
internal sealed class ErrorPolicy(RuleOptions options, bool allowsVague)
{
    private readonly Specifiers allowed = new(options["allow"]);
    private readonly bool allowsAny = options["allowThrowingAny"].Bool(allowsVague);
    private readonly bool allowsUnknown = options["allowThrowingUnknown"].Bool(allowsVague);

    public bool Accepts(TsType type) =>
        allowed.Match(type) || (allowsAny && type.IsAny) || (allowsUnknown && type.IsUnknown) || type.IsErrorLike;
}
