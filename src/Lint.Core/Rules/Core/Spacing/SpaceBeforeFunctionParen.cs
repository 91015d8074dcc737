namespace Lint.Rules.Core;

[Rule("space-before-function-paren", RuleType.Layout, "Requires or forbids a space before a function's parameters.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/space-before-function-paren")]
[Option("\"always\" | \"never\"", "Whether there is a space.")]
[Option("anonymous, named, asyncArrow", "The same, or \"ignore\", for one kind of function.")]
[Example("function start() {}", "function start () {}")]
internal sealed class SpaceBeforeFunctionParen(RuleOptions options) : Rule
{
    private readonly bool? anonymous = Read(options[0], "anonymous");
    private readonly bool? named = Read(options[0], "named");
    private readonly bool? asyncArrow = Read(options[0], "asyncArrow");

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (SettingFor(node) is not { } space)
            return;
        var gap = Gap.Before(node.FindToken("("));
        if (gap.HasSpace == space)
            return;
        var advice = Spacing.Advice(space, Side.Before, "the parameters");
        if (space)
            context.Report(gap.Right, "missingSpace", advice).WithFix(gap.Spaced(true));
        else
            context.Report(gap.Span, "unexpectedSpace", advice).WithFix(gap.WithOnlyComments());
    });

    private static bool? Read(Option option, string kind)
    {
        if (!option.IsObject)
            return option.IsAlways(true);
        var word = option[kind].OneOf("always", "never", "ignore");
        return word == "ignore" ? null : word == "always";
    }

    // The space after the star of a generator without a name is for generator-star-spacing.
    private bool? SettingFor(Function node) => node switch
    {
        ArrowFunctionExpression => node.Async && node.FirstToken.TokenAfter.Is("(") ? asyncArrow : null,
        { Id: not null } => named,
        { Parent: MethodDefinition or Property { Method: true } or Property { Kind: not "init" } } => named,
        _ => node.Generator ? null : anonymous,
    };
}
