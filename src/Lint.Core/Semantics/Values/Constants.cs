using System.Globalization;
using System.Numerics;

namespace Lint.Semantics;

/// <summary>Works out the values of expressions. With scopes it follows variables that are never reassigned.</summary>
internal sealed class Constants
{
    // Stops variables that refer to each other, or that double a string again and again.
    private const int MaxVariables = 200;

    private readonly ScopeManager? scopes;
    private int variablesFollowed;

    private Constants(ScopeManager? scopes) => this.scopes = scopes;

    /// <summary>Null if the value is not known.</summary>
    public static Constant? Evaluate(Node node, ScopeManager? scopes) => new Constants(scopes).Evaluate(node);

    /// <summary>The value converted to a string, or null if it is not known.</summary>
    public static string? StringOf(Node node, ScopeManager? scopes) =>
        (node as StringLiteral)?.Value ?? Evaluate(node, scopes)?.ToString();

    private Constant? Evaluate(Node node) => node switch
    {
        StringLiteral literal => new(literal.Value),
        NumberLiteral literal => new(literal.Value),
        BooleanLiteral literal => new(literal.Value),
        BigIntLiteral literal => new(BigInteger.Parse(literal.Bigint, CultureInfo.InvariantCulture)),
        NullLiteral => new((object?)null),
        RegExpLiteral => new(node),
        Identifier identifier =>
            GlobalPath(node) is { } path ? ConstantBuiltIns.Global(path) : EvaluateVariable(identifier),
        TemplateLiteral template => EvaluateTemplate(template, raw: false),
        TaggedTemplateExpression tagged when GlobalPath(tagged.Tag) == "String.raw" =>
            EvaluateTemplate(tagged.Quasi, raw: true),
        UnaryExpression { Operator: "void" } => Constant.Undefined,
        UnaryExpression unary when Evaluate(unary.Argument) is { } operand =>
            ConstantOperators.Apply(unary.Operator, operand),
        BinaryExpression binary when Evaluate(binary.Left) is { } left && Evaluate(binary.Right) is { } right =>
            ConstantOperators.Apply(left, binary.Operator, right),
        LogicalExpression logical when Evaluate(logical.Left) is { } left =>
            (logical.Operator == "??" ? !left.IsNullish : left.IsTruthy == (logical.Operator == "||")) ? left : Evaluate(logical.Right),
        ConditionalExpression conditional when Evaluate(conditional.Test) is { } test =>
            Evaluate(test.IsTruthy ? conditional.Consequent : conditional.Alternate),
        AssignmentExpression { Operator: "=" } assignment => Evaluate(assignment.Right),
        SequenceExpression sequence => Evaluate(sequence.Expressions[^1]),
        ChainExpression chain => Evaluate(chain.Expression),
        TSWrapperExpression wrapper => Evaluate(wrapper.Expression),
        ArrayExpression array when EvaluateAll(array.Elements) is { } items => new(items),
        ObjectExpression literal => EvaluateObject(literal),
        MemberExpression member => EvaluateMember(member),
        CallExpression call => EvaluateCall(call),
        _ => null,
    };

    private string? GlobalPath(Node node) => node switch
    {
        ChainExpression chain => GlobalPath(chain.Expression),
        Identifier identifier when scopes?.IsGlobal(identifier) == true => identifier.Name,
        MemberExpression { Object: Identifier } member when GlobalPath(member.Object) is { } owner =>
            $"{owner}.{KeyOf(member.Property, member.Computed)}",
        _ => null,
    };

    private string? KeyOf(Node key, bool computed) =>
        !computed && key is Identifier name ? name.Name : Evaluate(key)?.ToString();

    private Constant? EvaluateVariable(Identifier identifier)
    {
        if (scopes?.VariableOf(identifier) is not { Definitions: [var definition] } variable
            || definition.Node is not VariableDeclarator { Id: Identifier, Init: { } init }
            || ++variablesFollowed > MaxVariables)
            return null;
        if (definition.Parent is not VariableDeclaration { Kind: "const" } && variable.References.Count(reference => reference.IsWrite) > 1)
            return null;
        var value = Evaluate(init);
        return value?.IsObject == true && variable.References.Any(MayMutate) ? null : value;
    }

    private static bool MayMutate(Reference reference)
    {
        var node = reference.Identifier;
        while (node.Parent is MemberExpression member && member.Object == node)
            node = member;
        return node is MemberExpression access
            && (Patterns.IsAssignedTo(access) || access.Parent is UpdateExpression or UnaryExpression { Operator: "delete" }
                || (access.Parent is CallExpression && access.Property is Identifier
                {
                    Name: "push" or "pop" or "shift" or "unshift" or "splice" or "sort" or "reverse" or "fill" or "copyWithin",
                }));
    }

    private Constant? EvaluateTemplate(TemplateLiteral template, bool raw) => EvaluateAll(template.Expressions) is { } values
        ? new(string.Concat(template.Quasis.Select((quasi, i) => (raw ? quasi.Raw : quasi.Cooked) + values.ElementAtOrDefault(i))))
        : null;

    private List<Constant>? EvaluateAll(Node?[] nodes)
    {
        var values = new List<Constant>();
        foreach (var node in nodes)
        {
            if (node is SpreadElement spread && Evaluate(spread.Argument)?.Value is List<Constant> items)
                values.AddRange(items);
            else if ((node is null ? Constant.Undefined : Evaluate(node)) is { } value)
                values.Add(value);
            else
                return null;
        }
        return values;
    }

    private Constant? EvaluateObject(ObjectExpression literal)
    {
        var properties = new Dictionary<string, Constant>();
        foreach (var part in literal.Properties)
        {
            if (part is not Property { Kind: "init" } property)
                return null;
            if (KeyOf(property.Key, property.Computed) is not { } key || Evaluate(property.Value) is not { } value)
                return null;
            properties[key] = value;
        }
        return new(properties);
    }

    private Constant? EvaluateMember(MemberExpression member) =>
        GlobalPath(member) is { } path ? ConstantBuiltIns.Global(path)
        : Evaluate(member.Object) is not { } owner ? null
        : owner.IsNullish && member.Optional ? Constant.Undefined
        : KeyOf(member.Property, member.Computed) is { } key ? ConstantBuiltIns.Property(owner, key) : null;

    private Constant? EvaluateCall(CallExpression call) =>
        EvaluateAll(call.Arguments) is not { } arguments ? null
        : GlobalPath(call.Callee) is { } path ? ConstantBuiltIns.CallGlobal(path, arguments)
        : call.Callee is MemberExpression member && Evaluate(member.Object) is { } owner && KeyOf(member.Property, member.Computed) is { } key
            ? ConstantBuiltIns.CallMethod(owner, key, arguments)
            : null;
}
