namespace Lint.Rules.TypeScript;

/// <summary>Checks each kind of place in one file for <see cref="NoUnsafeEnumAssignment"/>.</summary>
internal sealed class EnumFlows(RuleContext context)
{
    private const string Assignment = "unsafeEnumAssignment";
    private const string Argument = "unsafeEnumArgument";

    private readonly FileTypes types = context.Types;
    private readonly HashSet<Node> reportedValues = [];

    public void CheckDeclarator(VariableDeclarator node)
    {
        if (node is { Id: Pattern { TypeAnnotation: { } annotation }, Init: { } value })
            Check(node, Assignment, value, types.Of(annotation));
    }

    public void CheckDefault(AssignmentPattern node) => Check(node, Assignment, node.Right, types.Of(node.Left));

    public void CheckAssignment(AssignmentExpression node)
    {
        if (node.Operator is "=" or "|=" or "&=" or "^=" || Operators.IsLogicalAssignment(node.Operator))
            Check(node, Assignment, node.Right, types.Of(node.Left));
        else
            CheckMutation(node, node.Left);
    }

    public void CheckMutation(Node node, Node target)
    {
        var type = types.Of(target);
        var missed = EnumMismatch.Find(types.Program.Number, type) ?? EnumMismatch.Find(types.Program.String, type);
        if (missed is not null)
            context.Report(node, "unsafeEnumMutation", $"The result may not be in {Name(missed)}. Assign a member.");
    }

    public void CheckField(ClassField field)
    {
        if (field.Value is not { } value)
            return;
        var inherited = field.Static ? [] : types.InheritedTypesOf(field);
        foreach (var expected in inherited.Prepend(types.Of(field)))
        {
            if (Check(field, Assignment, value, expected))
                return;
        }
    }

    public void CheckArguments(Node call, Node[] arguments)
    {
        if (!arguments.Any(argument => argument is not Function && EnumMismatch.MayHoldImpostor(types.Of(argument))))
            return;
        var parameters = new ParameterCursor(types, call);
        foreach (var argument in arguments)
        {
            if (argument is SpreadElement spread && types.Of(spread.Argument) is { IsTuple: true } tuple)
            {
                var misses = parameters.Spread(tuple).Select(pair => EnumMismatch.Find(pair.Value, pair.Parameter));
                Report(spread, Argument, misses.FirstOrDefault(missed => missed is not null));
            }
            else
            {
                Check(argument, Argument, argument, parameters.Next());
            }
        }
    }

    public void CheckAssertion(TSWrapperExpression node)
    {
        if (node.AssertedType is { ReferencedName: not "const" } annotation)
            Check(node, "unsafeEnumAssertion", node.Expression, types.Of(annotation));
    }

    public void CheckReturn(Node value, Function function)
    {
        if (function.ReturnType is null)
            return;
        var reported = value.Parent as ReturnStatement ?? value;
        var expected = types.Of(function.ReturnType);
        if (function.Async)
            Check(reported, "unsafeEnumReturn", value, expected.Awaited, types.Of(value).Awaited);
        else
            Check(reported, "unsafeEnumReturn", value, expected);
    }

    public void CheckElements(ArrayExpression array)
    {
        if (IsInReportedValue(array))
            return;
        foreach (var element in array.Elements.OfType<Node>())
            Check(element, Assignment, element, types.ContextualTypeOf(element));
    }

    public void CheckProperties(ObjectExpression literal)
    {
        if (IsInReportedValue(literal))
            return;
        foreach (var member in literal.Properties)
        {
            if (member is SpreadElement spread)
                Check(spread, Assignment, spread.Argument, types.ContextualTypeOf(literal));
            else if (member is Property { Value: not Function and var value })
                Check(member, Assignment, value, types.ContextualTypeOf(value));
        }
    }

    public void CheckAttribute(JSXAttribute attribute)
    {
        if (attribute.Value is JSXExpressionContainer { Expression: not JSXEmptyExpression and var value })
            Check(value, Assignment, value, types.ContextualTypeOf(value));
    }

    public void CheckKey(MemberExpression member)
    {
        if (!member.Computed || types.SymbolOf(member.Object) is not { } owner)
            return;
        var keys = owner.Declarations.SelectMany(WrittenKeys).Where(key => key.HasEnumMember).ToList();
        if (keys.Count > 0 && !keys.Exists(key => Fits(types.Of(member.Property), key)))
            Report(member.Property, "unsafeEnumAccess", keys[0]);

        static bool Fits(TsType given, TsType key) => EnumMismatch.Find(given, key) is null
            && (given.SharesEnumWith(key) || given.IsAssignableTo(key));
    }

    /// <summary>The checker turns enum keys into plain names, so they are read from the annotation.</summary>
    private static IEnumerable<TsType> WrittenKeys(TsNode declaration) => declaration.Annotation switch
    {
        { Kind: TsKind.MappedType } mapped => mapped.Children
            .Where(child => child.Kind == TsKind.TypeParameter)
            .Select(key => key.Constraint!.DenotedType),
        { Kind: TsKind.TypeLiteral } literal => literal.Members
            .Select(member => member.Name)
            .Where(name => name?.Kind == TsKind.ComputedPropertyName)
            .Select(name => name!.Expression!.Type),
        _ => [],
    };

    private static string Name(TsType missed) => string.Join(" or ", missed.Enums.Select(symbol => $"'{symbol.Name}'"));

    private bool IsInReportedValue(Node literal) => reportedValues.Count > 0
        && literal.Ancestors.TakeWhile(outer => outer is not Function).Any(reportedValues.Contains);

    private bool Check(Node reported, string id, Node value, TsType? expected, TsType? actual = null)
    {
        // The parts of a literal get findings of their own.
        if (expected is null || value is ObjectExpression or ArrayExpression or Function)
            return false;
        var missed = EnumMismatch.Find(actual ?? types.Of(value), expected);
        if (missed is null || CombinesFlags(value, expected))
            return false;
        reportedValues.Add(value);
        Report(reported, id, missed);
        return true;
    }

    private bool CombinesFlags(Node value, TsType expected)
    {
        return value switch
        {
            BinaryExpression { Operator: "|" or "&" or "^" } binary => IsFlag(binary.Left) && IsFlag(binary.Right),
            UnaryExpression { Operator: "~" } complement => IsFlag(complement.Argument),
            _ => false,
        };

        bool IsFlag(Node operand) =>
            CombinesFlags(operand, expected) || EnumMismatch.Find(types.Of(operand), expected) is null;
    }

    private void Report(Node node, string id, TsType? missed)
    {
        if (missed is not null)
            context.Report(node, id, $"This value is not of the enum {Name(missed)}. Use one of its members.");
    }
}
