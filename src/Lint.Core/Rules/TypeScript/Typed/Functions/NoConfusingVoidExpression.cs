namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-confusing-void-expression", RuleType.Problem,
    "Reports using the result of what returns nothing.",
    Fixable = Fixable.Code, HasSuggestions = true, NeedsTypes = true)]
[Option("ignoreArrowShorthand: false", "Allows it as the body of an arrow function.")]
[Option("ignoreVoidOperator: false", "Allows it after the void operator, and fixes by adding that.")]
[Option("ignoreVoidReturningFunctions: false", "Allows returning it from a function that is to return void.")]
[Example("const greet = () => console.log('hello');", "const greet = () => { console.log('hello'); };")]
internal sealed class NoConfusingVoidExpression(RuleOptions options) : Rule
{
    private const string Problem = "This has no result to use.";

    private readonly bool ignoresArrows = options["ignoreArrowShorthand"].Bool();
    private readonly bool ignoresOperator = options["ignoreVoidOperator"].Bool();
    private readonly bool ignoresVoidFunctions = options["ignoreVoidReturningFunctions"].Bool();

    public override void Register(RuleContext context) => context.On(
        [NodeKind.CallExpression, NodeKind.AwaitExpression, NodeKind.TaggedTemplateExpression],
        node =>
        {
            if (ConsumerOf(node) is not { } consumer || !context.Types.ConstrainedOf(node).Is(TypeFlags.VoidLike))
                return;
            if (consumer is ArrowFunctionExpression or ReturnStatement)
                ReportReturned(context, node, consumer);
            else if (!ignoresOperator)
                context.Report(node, "invalidVoidExpr", $"{Problem} Make it a statement of its own.");
            else
                ReportUnmarked(context, node, "invalidVoidExprWrapVoid")
                    .Suggest("voidExprWrapVoid", "Add 'void'.", AddVoid(node));
        });

    private static TextEdit AddVoid(Node node) => Fix.Replace(node, $"void {node.Text}");

    private static Finding ReportUnmarked(RuleContext context, Node node, string id) =>
        context.Report(node, id, $"{Problem} Make it a statement of its own, or mark it with 'void'.");

    private static bool IsToReturnVoid(FileTypes types, Function function)
    {
        if (function.ReturnType is { } result)
            return types.Of(result).HasPart(TypeFlags.Void);
        var expected = function is FunctionDeclaration ? null : types.ContextualTypeOf(function);
        return expected?.ReturnTypes.Any(type => type.HasPart(TypeFlags.Void)) == true;
    }

    /// <summary>Whether the function still compiles and means the same when it stops returning the value.</summary>
    private static bool CanDrop(FileTypes types, Node value, Function? function)
    {
        var declared = function?.ReturnType is { } annotation ? types.Of(annotation) : null;
        var result = function is { Async: true } ? declared?.Awaited : declared;
        var mayReturnNothing = result is null || result.HasPart(TypeFlags.VoidLike | TypeFlags.Any);
        return mayReturnNothing && types.ConstrainedOf(value).Is(TypeFlags.VoidLike);
    }

    private static TextEdit[] AddBraces(ArrowFunctionExpression arrow) =>
        [Fix.Replace(arrow.Arrow().Until(arrow.Body), " { "), Fix.Replace(arrow.Body.End, arrow.End, "; }")];

    private static TextEdit Separate(ReturnStatement exit, bool isLast)
    {
        var value = exit.Argument!;
        var guard = value.Chars[0] is '(' or '[' or '`' ? ";" : "";
        var statements = isLast ? $"{guard}{value.Text};" : $"{guard}{value.Text}; return;";
        return Fix.Replace(exit, exit.Parent is BlockStatement ? statements : $"{{ {statements} }}");
    }

    /// <summary>What uses the value, or null if it is dropped or may be used so.</summary>
    private Node? ConsumerOf(Node value) => value.Parent switch
    {
        ExpressionStatement => null,
        SequenceExpression sequence when sequence.Expressions[^1] != value => null,
        ArrowFunctionExpression when ignoresArrows => null,
        UnaryExpression { Operator: "void" } when ignoresOperator => null,
        LogicalExpression logical when logical.Right == value => ConsumerOf(logical),
        ConditionalExpression choice when choice.Test != value => ConsumerOf(choice),
        ChainExpression chain => ConsumerOf(chain),
        var other => other,
    };

    private void ReportReturned(RuleContext context, Node node, Node consumer)
    {
        var function = consumer as Function ?? consumer.Enclosing<Function>();
        if (ignoresVoidFunctions && function is not null && IsToReturnVoid(context.Types, function))
            return;
        if (ignoresOperator)
        {
            var id = consumer is ReturnStatement ? "invalidVoidExprReturnWrapVoid" : "invalidVoidExprArrowWrapVoid";
            ReportUnmarked(context, node, id).WithFix(AddVoid(node));
        }
        else if (consumer is ArrowFunctionExpression arrow)
        {
            context.Report(node, "invalidVoidExprArrow", $"{Problem} Give the arrow function braces.")
                .WithFix(CanDrop(context.Types, arrow.Body, arrow) ? AddBraces(arrow) : []);
        }
        else if (consumer is ReturnStatement exit)
        {
            var isLast = function?.Body is BlockStatement body && body.Body[^1] == exit;
            var (id, advice) = isLast
                ? ("invalidVoidExprReturnLast", "Remove 'return'.")
                : ("invalidVoidExprReturn", "Move it before the 'return'.");
            context.Report(node, id, $"{Problem} {advice}")
                .WithFix(CanDrop(context.Types, exit.Argument!, function) ? Separate(exit, isLast) : null);
        }
    }
}
