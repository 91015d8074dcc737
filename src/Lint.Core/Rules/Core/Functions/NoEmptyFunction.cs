namespace Lint.Rules.Core;

[Rule("no-empty-function", RuleType.Suggestion, "Reports a function whose body is empty and has no comment.",
    HasSuggestions = true)]
[Option("allow: []", "Kinds to allow: functions, arrowFunctions, generatorFunctions, asyncFunctions, methods, generatorMethods, asyncMethods, getters, setters, constructors, privateConstructors, protectedConstructors, decoratedFunctions, overrideMethods.")]
[Example("function ignore() {}", "function ignore() { /* nothing to do */ }")]
internal class NoEmptyFunction : Rule
{
    private readonly HashSet<string> allowed;
    private readonly string constructorSuffix;

    public NoEmptyFunction(RuleOptions options)
        : this(options, "Constructors")
    {
    }

    /// <param name="constructorSuffix">What follows "private" and "protected" in the names of those kinds.</param>
    protected NoEmptyFunction(RuleOptions options, string constructorSuffix)
    {
        this.constructorSuffix = constructorSuffix;
        allowed = options["allow"].SomeOf(
            "functions", "arrowFunctions", "generatorFunctions", "asyncFunctions",
            "methods", "generatorMethods", "asyncMethods", "getters", "setters",
            "constructors", "private" + constructorSuffix, "protected" + constructorSuffix,
            "decoratedFunctions", "overrideMethods");
    }

    public override void Register(RuleContext context) => context.On<Function>(node =>
    {
        if (node.Body is BlockStatement { Body: [] } && !IsAllowed(node))
            EmptyBraces.Check(context, node.Body.Span,
                $"The {node.DescribeFunction()} is empty. Fill it, or say why in a comment.");
    });

    private bool IsAllowed(Function node)
    {
        if (allowed.Contains(KindOf(node)))
            return true;
        if (node.Parent is not MethodDefinition method)
            return false;
        if (method.Kind == "constructor")
        {
            var setsProperties = Array.Exists(node.Params, parameter => parameter is TSParameterProperty);
            return setsProperties || allowed.Contains(method.Accessibility + constructorSuffix);
        }
        return (method.Decorators.Length > 0 && allowed.Contains("decoratedFunctions"))
            || (method.Override && allowed.Contains("overrideMethods"));
    }

    private static string KindOf(Function node)
    {
        if (node is ArrowFunctionExpression)
            return "arrowFunctions";
        var kind = node.IsMethod() ? ((KeyedMember)node.Parent!).MemberKind : null;
        var noun = kind is null ? "functions" : "methods";
        return kind switch
        {
            "get" => "getters",
            "set" => "setters",
            "constructor" => "constructors",
            _ => node.Generator ? "generator" + noun.Capitalized() : node.Async ? "async" + noun.Capitalized() : noun,
        };
    }
}
