namespace Lint.Rules.Core;

[Rule("consistent-return", RuleType.Suggestion,
    "Requires a function to return a value either on every path or on none.")]
[Option("treatUndefinedAsUnspecified: false", "Counts returning undefined as returning no value.")]
[Example("function find(id) {\n  if (id) return load(id);\n}",
    "function find(id) {\n  if (id) return load(id);\n  return null;\n}")]
internal class ConsistentReturn(RuleOptions options) : Rule
{
    private readonly bool undefinedIsNoValue = options["treatUndefinedAsUnspecified"].Bool();

    public override void Register(RuleContext context)
    {
        var counted = context.Tree.Nodes.OfType<ReturnStatement>().Where(statement => Counts(context, statement));
        foreach (var returns in counted.GroupBy(DeadCode.RootOf))
        {
            var root = returns.Key;
            var hasValue = HasValue(context, returns.First());
            foreach (var statement in returns.Where(statement => HasValue(context, statement) != hasValue))
            {
                context.Report(statement, hasValue ? "missingReturnValue" : "unexpectedReturnValue",
                    $"The {Name(root)} returns {(hasValue ? "a value" : "no value")} above. Do the same here.");
            }
            if (!hasValue || IsConstructor(root) || !root.CanReachEnd())
                continue;
            var message = $"The {Name(root)} returns a value on some paths only. Return one at its end too.";
            if (root is Function function)
                context.Report(PlaceOf(function), "missingReturn", message);
            else
                context.ReportAt(0, "missingReturn", message);
        }
    }

    protected virtual bool Counts(RuleContext context, ReturnStatement statement) => true;

    protected virtual bool IsUndefined(RuleContext context, Node value) =>
        value is Identifier { Name: "undefined" } or UnaryExpression { Operator: "void" };

    private static bool IsConstructor(Node root) => root.Parent is MethodDefinition { Kind: "constructor" }
        || (root is Function { Id.Name: var name } && Wording.StartsWithCapital(name));

    private static string Name(Node root) => root is Program ? "program" : root.DescribeFunction();

    private static SyntaxElement PlaceOf(Function function) =>
        function is ArrowFunctionExpression arrow ? arrow.Arrow()
        : function.Parent is MethodDefinition or Property { Method: true } ? ((KeyedMember)function.Parent).Key
        : function.Id ?? (SyntaxElement)function.FirstToken;

    private bool HasValue(RuleContext context, ReturnStatement statement) =>
        statement.Argument is not null && !(undefinedIsNoValue && IsUndefined(context, statement.Argument));
}
