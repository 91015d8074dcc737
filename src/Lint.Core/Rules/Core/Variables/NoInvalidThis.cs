namespace Lint.Rules.Core;

[Rule("no-invalid-this", RuleType.Suggestion,
    "Reports this in strict code that is not a method or a constructor, where it is undefined.")]
[Option("capIsConstructor: true", "Takes a function whose name starts with a capital for a constructor.")]
[Example("function title() {\n  return this.name;\n}", "const page = {\n  title() { return this.name; },\n};")]
internal class NoInvalidThis(RuleOptions options) : Rule
{
    private readonly bool capIsConstructor = options["capIsConstructor"].Bool(true);

    public override void Register(RuleContext context) => context.On<ThisExpression>(node =>
    {
        var scope = ThisBinding.ScopeOf(node, context.Scopes);
        var isUndefined = scope.Block switch
        {
            Program => context.Tree.Options.SourceType == SourceType.Module
                || (context.Tree.Options.GlobalReturn && scope.IsStrict),
            Function function when scope.Kind == ScopeKind.Function =>
                scope.IsStrict && ThisBinding.IsUnbound(function, capIsConstructor, context.Scopes),
            _ => false,
        };
        if (isUndefined && !IsExempt(node))
            context.Report(node, "unexpectedThis",
                "'this' is undefined here. Use it in a method or a class, or pass the object in.");
    });

    protected virtual bool IsExempt(ThisExpression node) => false;
}
