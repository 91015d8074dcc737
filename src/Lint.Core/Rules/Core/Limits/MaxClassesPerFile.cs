namespace Lint.Rules.Core;

[Rule("max-classes-per-file", RuleType.Suggestion, "Limits the number of classes in a file.")]
[Option("1 | { max }", "The limit.")]
[Option("ignoreExpressions: false", "Counts only declarations.")]
[Example("class Cart {} class Order {}", "class Cart {}")]
internal sealed class MaxClassesPerFile(RuleOptions options) : Rule
{
    private readonly int max = (options[0].IsObject ? options["max"] : options[0]).Int(1, min: 1);
    private readonly bool ignoresExpressions = options[0].Maybe("ignoreExpressions").Bool();

    public override void Register(RuleContext context)
    {
        var count = 0;
        context.On<Class>(node => count += ignoresExpressions && node is ClassExpression ? 0 : 1);
        context.OnExit<Program>(node =>
        {
            if (count > max)
                context.Report(node.Body[0].Through(node.Body[^1]), "maximumExceeded",
                    $"This file has {count} classes, and the limit is {max}. Move some to files of their own.");
        });
    }
}
