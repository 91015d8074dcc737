namespace Lint.Rules.Core;

[Rule("one-var-declaration-per-line", RuleType.Suggestion, "Requires a new line for each variable of a declaration.",
    Fixable = Fixable.Whitespace)]
[Deprecated("@stylistic/one-var-declaration-per-line")]
[Option("\"initializations\" | \"always\"", "Only around variables with a value, or for all.")]
[Example("let width = 0, height = 0;", "let width = 0,\n    height = 0;")]
internal sealed class OneVarDeclarationPerLine(RuleOptions options) : Rule
{
    private readonly bool always = options[0].OneOf("initializations", "always") == "always";

    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        foreach (var (previous, next) in node.Parent is ForStatement or ForEachLoop ? [] : node.Declarations.Pairs())
        {
            if (previous.OnSameLine(next) && (always || previous.Init is not null || next.Init is not null))
                context.Report(next, "expectVarOnNewline", "Put this variable on a new line.")
                    .WithFix(Fix.Before(next, "\n"));
        }
    });
}
