namespace Lint.Rules.Core;

[Rule("generator-star-spacing", RuleType.Layout, "Says on which sides the star of a generator has a space.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/generator-star-spacing")]
[Option("\"before\" | \"after\" | \"both\" | \"neither\" | { before, after }", "The sides.")]
[Option("named, anonymous, method", "In the object: the same for one kind of generator.")]
[Example("function* ids() { yield 1; }", "function *ids() { yield 1; }")]
internal sealed class GeneratorStarSpacing : Rule
{
    private readonly StarSpacing named;
    private readonly StarSpacing anonymous;
    private readonly StarSpacing method;

    public GeneratorStarSpacing(RuleOptions options)
    {
        var all = StarSpacing.Read(options[0], new(Before: true, After: false));
        StarSpacing Read(string kind) => StarSpacing.Read(options[0].Maybe(kind), all);
        (named, anonymous, method) = (Read("named"), Read("anonymous"), Read("method"));
    }

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (!node.Generator)
            return;
        var isMethod = node.Parent is MethodDefinition or Property { Method: true };
        var owner = isMethod ? node.Parent! : node;
        var star = owner.FindToken("*");
        var spacing = isMethod ? method : node.Id is null ? anonymous : named;
        spacing.Check(context, star, skipBefore: star.Start == owner.Start);
    });
}
