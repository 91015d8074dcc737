namespace Lint.Rules.Core;

[Rule("no-sync", RuleType.Suggestion, "Reports methods whose names end in Sync.")]
[Deprecated("n/no-sync")]
[Option("allowAtRootLevel: false", "Allows them outside functions.")]
[Example("const text = fs.readFileSync(file);", "const text = await fs.promises.readFile(file);")]
internal sealed class NoSync(RuleOptions options) : Rule
{
    private readonly bool allowsAtRoot = options["allowAtRootLevel"].Bool();

    public override void Register(RuleContext context) => context.On<MemberExpression>(node =>
    {
        var name = node.Property is Literal ? null : node.Property.PlainName;
        if (name?.EndsWith("Sync", StringComparison.Ordinal) != true)
            return;
        if (!allowsAtRoot || node.Enclosing<Function>() is not null)
            context.Report(node, "noSync", $"'{name}' blocks; use its asynchronous form.");
    });
}
