namespace Lint.Rules.Core;

[Rule("max-params", RuleType.Suggestion, "Limits the number of a function's parameters.")]
[Option("3 | { max }", "The limit.")]
[Option("countThis: \"except-void\" | \"never\" | \"always\"", "Whether TypeScript's this parameter counts.")]
[Option("countVoidThis: false", "The older way to say \"always\".")]
[Example("function draw(x, y, width, height) {}", "function draw({ x, y, width, height }) {}")]
internal class MaxParams : Rule
{
    private readonly int max;
    private readonly string countsThis;

    public MaxParams(RuleOptions options)
        : this(options[0], (options[0].IsObject ? options[0].NotBoth("countThis", "countVoidThis") : options[0]).Maybe("countThis").OneOfOrNull("never", "except-void", "always"))
    {
    }

    protected MaxParams(Option option, string? countThis)
    {
        max = Limit.Read(option, 3);
        countsThis = countThis ?? (option.Maybe("countVoidThis").Bool() ? "always" : "except-void");
    }

    public override void Register(RuleContext context) =>
        context.On([NodeKind.FunctionDeclaration, NodeKind.FunctionExpression, NodeKind.ArrowFunctionExpression, NodeKind.TSDeclareFunction, NodeKind.TSFunctionType], node =>
        {
            var parameters = ((ISignature)node).Params;
            var skipsThis = parameters is [Identifier { Name: "this" } first, ..]
                && (countsThis == "never" || (countsThis == "except-void" && first.TypeAnnotation?.TypeAnnotation is TSVoidKeyword));
            if (parameters.Length - (skipsThis ? 1 : 0) is var count && count > max)
                context.Report(node.HeadSpan(), "exceed", $"The {node.DescribeFunction()} has {Wording.Count(count, "parameter")}, and the limit is {max}. Pass an object.");
        });
}
