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
        if (node.Property is not Literal && node.Property.PlainName is { } name && name.EndsWith("Sync", StringComparison.Ordinal) && !(allowsAtRoot && node.Enclosing<Function>() is null))
            context.Report(node, "noSync", $"'{name}' blocks; use its asynchronous form.");
    });
}
