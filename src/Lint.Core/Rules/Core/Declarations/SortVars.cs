namespace Lint.Rules.Core;

[Rule("sort-vars", RuleType.Suggestion, "Requires the variables of a declaration to be in alphabetical order.",
    Fixable = Fixable.Code)]
[Option("ignoreCase: false", "Sorts without regard to case.")]
[Example("let width, height;", "let height, width;")]
internal sealed class SortVars(RuleOptions options) : Rule
{
    private readonly bool ignoresCase = options["ignoreCase"].Bool();

    public override void Register(RuleContext context) => context.On<VariableDeclaration>(node =>
    {
        var named = Array.FindAll(node.Declarations, declarator => declarator.Id is Identifier);
        var mayFix = Array.TrueForAll(named, declarator => declarator.Init is null or Literal);
        var highest = "";
        foreach (var declarator in named)
        {
            if (string.CompareOrdinal(KeyOf(declarator), highest) >= 0)
            {
                highest = KeyOf(declarator);
                continue;
            }
            context.Report(declarator, "sortVars",
                $"Move '{declarator.Id.PlainName}' to its place in alphabetical order.")
                .WithFix(mayFix ? Reordering.Sort(named, KeyOf) : []);
            mayFix = false;
        }
    });

    private string KeyOf(VariableDeclarator declarator) =>
        ignoresCase ? declarator.Id.PlainName!.ToLowerInvariant() : declarator.Id.PlainName!;
}
