namespace Lint.Rules.Core;

[Rule("class-methods-use-this", RuleType.Suggestion, "Reports an instance method that does not use this.")]
[Option("exceptMethods: []", "Names to leave alone.")]
[Option("enforceForClassFields: true", "Also checks functions in fields.")]
[Option("ignoreOverrideMethods: false", "Leaves members marked override alone.")]
[Option("ignoreClassesWithImplements: \"all\" | \"public-fields\"", "Leaves all members, or the public ones, of a class that implements an interface alone.")]
[Example("class Cart { round(n) { return Math.round(n); } }", "class Cart { static round(n) { return Math.round(n); } }")]
internal class ClassMethodsUseThis : Rule
{
    private readonly HashSet<string> excepted;
    private readonly bool fields;
    private readonly bool ignoresOverrides;
    private readonly string? ignoredImplementations;

    public ClassMethodsUseThis(RuleOptions options)
        : this(options, options["ignoreClassesWithImplements"].OneOfOrNull("all", "public-fields"))
    {
    }

    protected ClassMethodsUseThis(RuleOptions options, string? ignoredImplementations)
    {
        excepted = [.. options["exceptMethods"].Strings()];
        fields = options["enforceForClassFields"].Bool(true);
        ignoresOverrides = options["ignoreOverrideMethods"].Bool();
        this.ignoredImplementations = ignoredImplementations;
    }

    public override void Register(RuleContext context) => context.On<ClassMember>(node =>
    {
        var function = node switch { MethodDefinition { Kind: not "constructor" } method => method.Value, ClassField field when fields => field.Value, _ => null } as Function;
        if (function is not null && !node.Static && !IsExempt(node) && !FunctionBodies.OwnNodes(function, throughArrows: true).Any(inner => inner is ThisExpression or Super))
            context.Report(HeadOf(function), "missingThis", $"The {function.DescribeFunction()} does not use 'this'; make it static or a plain function.");
    });

    protected virtual TextSpan HeadOf(Function function) => function.HeadSpan();

    protected virtual bool IsPublic(ClassMember member) => member is { Key: not PrivateIdentifier, Accessibility: null or "public" };

    private bool IsExempt(ClassMember node) => (ignoresOverrides && node.Override) || (!node.Computed && excepted.Contains(node.DisplayName ?? ""))
        || (node.Parent!.Parent is Class { Implements.Length: > 0 }
            && (ignoredImplementations == "all" || (ignoredImplementations is not null && IsPublic(node))));
}
