namespace Lint.Rules.Core;

[Rule("max-params", RuleType.Suggestion, "Limits the number of a function's parameters.")]
[Option("3 | { max }", "The limit.")]
[Option("countThis: \"except-void\" | \"never\" | \"always\"", "Whether TypeScript's this parameter counts.")]
[Option("countVoidThis: false", "The older way to say \"always\".")]
[Example("function draw(x, y, width, height) {}", "function draw({ x, y, width, height }) {}")]
internal class MaxParams : Rule
{
    private static readonly NodeKind[] Signatures =
    [
        NodeKind.FunctionDeclaration, NodeKind.FunctionExpression, NodeKind.ArrowFunctionExpression,
        NodeKind.TSDeclareFunction, NodeKind.TSFunctionType,
    ];

    private readonly int max;
    private readonly string countsThis;

    public MaxParams(RuleOptions options)
        : this(options[0], ReadCountThis(options[0]))
    {
    }

    protected MaxParams(Option option, string? countThis)
    {
        max = Limit.Read(option, 3);
        countsThis = countThis ?? (option.Maybe("countVoidThis").Bool() ? "always" : "except-void");
    }

    public override void Register(RuleContext context) => context.On(Signatures, node =>
    {
        var parameters = ((ISignature)node).Params;
        var count = parameters is [var first, ..] && IsSkipped(first) ? parameters.Length - 1 : parameters.Length;
        if (count <= max)
            return;
        var problem = $"The {node.DescribeFunction()} has {Wording.Count(count, "parameter")}";
        context.Report(node.HeadSpan(), "exceed", $"{problem}, and the limit is {max}. Pass an object.");
    });

    private static string? ReadCountThis(Option option)
    {
        if (option.IsObject)
            option.NotBoth("countThis", "countVoidThis");
        return option.Maybe("countThis").OneOfOrNull("never", "except-void", "always");
    }

    private bool IsSkipped(Node parameter) => parameter is Identifier { Name: "this" } self && countsThis switch
    {
        "never" => true,
        "except-void" => self.TypeAnnotation?.TypeAnnotation is TSVoidKeyword,
        _ => false,
    };
}
