namespace Lint.Rules.Core;

[Rule("accessor-pairs", RuleType.Suggestion,
    "Requires a getter for each setter, and optionally a setter for each getter.")]
[Option("setWithoutGet: true", "Reports a setter without a getter.")]
[Option("getWithoutSet: false", "Reports a getter without a setter.")]
[Option("enforceForClassMembers: true", "Also checks classes.")]
[Option("enforceForTSTypes: false", "Also checks interfaces and object types.")]
[Example("const box = { set size(n) { this.n = n; } };",
    "const box = { get size() { return this.n; }, set size(n) { this.n = n; } };")]
internal sealed class AccessorPairs(RuleOptions options) : Rule
{
    private readonly bool needsGetter = options["setWithoutGet"].Bool(true);
    private readonly bool needsSetter = options["getWithoutSet"].Bool();
    private readonly bool classes = options["enforceForClassMembers"].Bool(true);
    private readonly bool types = options["enforceForTSTypes"].Bool();

    public override void Register(RuleContext context)
    {
        AccessorGroups.Subscribe(context, classes, types, (_, group) =>
        {
            if (Missing(group.Select(member => member.MemberKind)) is not { } lacking)
                return;
            foreach (var accessor in group)
            {
                var function = AccessorGroups.FunctionOf(accessor);
                var place = accessor switch { Property => "ObjectLiteral", ClassMethod => "Class", _ => "Type" };
                context.Report(function.HeadSpan(), $"missing{lacking}In{place}",
                    $"Add a {lacking.ToLowerInvariant()} to go with the {function.DescribeFunction()}.");
            }
        });
        context.On<ObjectExpression>(node =>
        {
            var keys =
                node.Properties.OfType<Property>().Where(each => each.Kind == "init").Select(each => each.StaticName);
            if (Missing(keys) is { } lacking && node.IsDescriptor(context.Scopes))
            {
                context.Report(node, $"missing{lacking}InPropertyDescriptor",
                    $"Add a {lacking.ToLowerInvariant()} to this property descriptor.");
            }
        });
    }

    private string? Missing(IEnumerable<string?> kinds) => (kinds.Contains("get"), kinds.Contains("set")) switch
    {
        (false, true) when needsGetter => "Getter",
        (true, false) when needsSetter => "Setter",
        _ => null,
    };
}
