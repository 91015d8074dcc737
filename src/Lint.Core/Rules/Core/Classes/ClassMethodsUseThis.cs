namespace Lint.Rules.Core;

[Rule("class-methods-use-this", RuleType.Suggestion, "Reports an instance method that does not use this.")]
[Option("exceptMethods: []", "Names to leave alone.")]
[Option("enforceForClassFields: true", "Also checks functions in fields.")]
[Option("ignoreOverrideMethods: false", "Leaves members marked override alone.")]
[Option("ignoreClassesWithImplements: \"all\" | \"public-fields\"",
    "Leaves all members, or the public ones, of a class that implements an interface alone.")]
[Example("class Cart { round(n) { return Math.round(n); } }",
    "class Cart { static round(n) { return Math.round(n); } }")]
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
        var function = node switch
        {
            MethodDefinition { Kind: not "constructor" } method => method.Value as Function,
            ClassField field when fields => field.Value as Function,
            _ => null,
        };
        if (function is not null && !node.Static && !IsExempt(node) && !UsesThis(function))
            context.Report(HeadOf(function), "missingThis",
                $"The {function.DescribeFunction()} does not use 'this'; make it static or a plain function.");
    });

    protected virtual TextSpan HeadOf(Function function) => function.HeadSpan();

    protected virtual bool IsPublic(ClassMember member) =>
        member is { Key: not PrivateIdentifier, Accessibility: null or "public" };

    private static bool UsesThis(Function function) =>
        FunctionBodies.OwnNodes(function, throughArrows: true).Any(inner => inner is ThisExpression or Super);

    private bool IsExempt(ClassMember node) =>
        (ignoresOverrides && node.Override)
        || (!node.Computed && excepted.Contains(node.DisplayName ?? ""))
        || IsIgnoredImplementation(node);

    private bool IsIgnoredImplementation(ClassMember node) =>
        ignoredImplementations is not null
        && node.Parent!.Parent is Class { Implements.Length: > 0 }
        && (ignoredImplementations == "all" || IsPublic(node));
}
