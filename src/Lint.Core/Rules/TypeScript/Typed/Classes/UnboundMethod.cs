namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/unbound-method", RuleType.Problem, "Reports a method that is taken off its object.",
    Recommended = true, NeedsTypes = true)]
[Option("ignoreStatic: false", "Allows it for static methods.")]
[Example("setTimeout(location.reload);", "setTimeout(() => location.reload());")]
internal sealed class UnboundMethod(RuleOptions options) : Rule
{
    /// <summary>Globals whose functions do not use <c>this</c>.</summary>
    private static readonly HashSet<string> Namespaces =
    [
        "Array", "Atomics", "Date", "Intl", "JSON", "Math", "Number", "Object", "Proxy", "Reflect", "String", "Symbol",
        "console",
    ];

    private static readonly HashSet<string> NamespaceTypes =
    [
        "Array", "ArrayConstructor", "Atomics", "Console", "DateConstructor", "JSON", "Math", "NumberConstructor",
        "ObjectConstructor", "ProxyConstructor", "StringConstructor", "SymbolConstructor",
    ];

    private readonly bool ignoresStatic = options["ignoreStatic"].Bool();

    public override void Register(RuleContext context)
    {
        context.On<MemberExpression>(member => CheckAccess(context, member));
        context.On<ObjectPattern>(pattern => CheckPattern(context, pattern));
    }

    /// <summary>Whether the method is called on its object, or only looked at.</summary>
    private static bool IsHarmless(Node use) => use.Parent switch
    {
        IfStatement or ForStatement or WhileStatement or SwitchStatement => true,
        MemberExpression or UpdateExpression => true,
        CallExpression call => call.Callee == use,
        TaggedTemplateExpression template => template.Tag == use,
        ConditionalExpression choice => choice.Test == use,
        UnaryExpression unary => unary.Operator is "!" or "delete" or "typeof" or "void",
        BinaryExpression binary => Operators.IsEquality(binary.Operator) || binary.Operator == "instanceof",
        AssignmentExpression { Operator: "=" } assignment => assignment.Left == use || AdoptsInherited(assignment),
        LogicalExpression logical => (logical.Operator == "&&" && logical.Left == use) || IsHarmless(logical),
        ChainExpression or TSNonNullExpression or TSAsExpression or TSTypeAssertion => IsHarmless(use.Parent),
        _ => false,
    };

    private static bool AdoptsInherited(AssignmentExpression assignment) =>
        assignment is { Left: MemberExpression { Object: ThisExpression }, Right: MemberExpression { Object: Super } };

    private static bool IsBoundByPlatform(FileTypes types, Node owner, Node key)
    {
        var isNamespace = owner is Identifier { Name: var name } && Namespaces.Contains(name) && key is Identifier
            && types.SymbolOf(owner)?.ValueDeclaration is { } declaration && declaration.File != types.File;
        return isNamespace
            || (types.Of(owner).IsOrExtends(IsNamespaceType) && types.Of(key).Symbol?.IsFromDefaultLibrary == true);
    }

    private static bool IsNamespaceType(TsType type) =>
        type.Symbol is { } symbol && NamespaceTypes.Contains(symbol.Name) && symbol.IsFromDefaultLibrary;

    private static bool IsOnlyDeclared(Node pattern) => pattern.Ancestors.Any(outer =>
        outer is Class { Declare: true } or VariableDeclaration { Declare: true } or TSAbstractMethodDefinition
            or TSDeclareFunction or TSFunctionType or TSInterfaceDeclaration or TSTypeAliasDeclaration);

    private static IEnumerable<string> NamesIn(TsType key) => key.UnionParts
        .Where(part => part.Is(TypeFlags.StringLiteral | TypeFlags.NumberLiteral))
        .Select(part => new Constant(part.Value).ToString());

    private static void Report(RuleContext context, Node node, Method method)
    {
        var problem = $"Taken off its object, '{method.Name}' loses its 'this'. Wrap it in an arrow function";
        if (method.DeclaresThis)
            context.Report(node, "unbound", $"{problem}.");
        else
            context.Report(node, "unboundWithoutThisAnnotation", $"{problem}, or declare 'this: void' in it.");
    }

    private void CheckAccess(RuleContext context, MemberExpression member)
    {
        if (member.Property is PrivateIdentifier || IsHarmless(member))
            return;
        var types = context.Types;
        var names = member.Computed ? NamesIn(types.Of(member.Property)) : [member.Property.PlainName!];
        var method = names.Select(name => Find(types.Of(member.Object), name)).OfType<Method>().FirstOrDefault();
        if (method is not null && !IsBoundByPlatform(types, member.Object, member.Property))
            Report(context, member, method);
    }

    private void CheckPattern(RuleContext context, ObjectPattern pattern)
    {
        if (IsOnlyDeclared(pattern))
            return;
        var types = context.Types;
        var source = pattern.Parent switch
        {
            VariableDeclarator declarator => declarator.Init,
            AssignmentPattern fallback => fallback.Right,
            AssignmentExpression assignment => assignment.Right,
            _ => null,
        };
        foreach (var key in pattern.Properties.OfType<Property>().Select(property => property.Key).OfType<Identifier>())
        {
            var given = source is null ? null : Find(types.Of(source), key.Name);
            var declared = Find(types.Of(pattern), key.Name);
            if ((given ?? declared) is not { } method)
                continue;
            if (source is null || !IsBoundByPlatform(types, source, key))
                Report(context, key, method);
            else if (pattern.Parent is AssignmentPattern && declared is not null)
                Report(context, key, declared);
        }
    }

    private Method? Find(TsType owner, string name) => owner.LeafParts
        .Select(part => part.Property(name)?.Once(static property => Method.Read(property)))
        .FirstOrDefault(method => method is not null && !(ignoresStatic && method.IsStatic));

    /// <summary>A function that may depend on <c>this</c>.</summary>
    private sealed record Method(string Name, bool DeclaresThis, bool IsStatic)
    {
        public static Method? Read(TsSymbol property)
        {
            var function = property.ValueDeclaration switch
            {
                { Kind: TsKind.MethodDeclaration or TsKind.MethodSignature } method => method,
                { Kind: TsKind.PropertyDeclaration or TsKind.PropertyAssignment, Initializer: var value }
                    when value?.Kind == TsKind.FunctionExpression => value,
                _ => null,
            };
            if (function is null)
                return null;
            var self = function.Parameters is [{ Name.Value: "this" } first, ..] ? first : null;
            return self?.Annotation?.Kind == TsKind.VoidKeyword
                ? null
                : new(property.Name, self is not null, function.HasModifier(TsKind.StaticKeyword));
        }
    }
}
