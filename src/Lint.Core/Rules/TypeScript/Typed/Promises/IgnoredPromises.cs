namespace Lint.Rules.TypeScript;

/// <summary>The part of <see cref="NoMisusedPromises"/> about async functions whose callers expect no result.</summary>
internal sealed class IgnoredPromises(Option option)
{
    private readonly bool checksArguments = option.Maybe("arguments").Bool(true);
    private readonly bool checksAttributes = option.Maybe("attributes").Bool(true);
    private readonly bool checksInherited = option.Maybe("inheritedMethods").Bool(true);
    private readonly bool checksProperties = option.Maybe("properties").Bool(true);
    private readonly bool checksReturns = option.Maybe("returns").Bool(true);
    private readonly bool checksVariables = option.Maybe("variables").Bool(true);

    public void Register(RuleContext context)
    {
        if (checksArguments)
            context.On<Invocation>(call => CheckArguments(context, call));
        if (checksAttributes)
            context.On<JSXAttribute>(attribute => CheckAttribute(context, attribute));
        if (checksProperties)
            context.On<Property>(property => CheckProperty(context, property));
        if (checksReturns)
            context.On<ReturnStatement>(exit => CheckReturn(context, exit));
        if (checksInherited)
        {
            context.On<Class>(node => CheckMembers(context, node, node.Body.Body));
            context.On<TSInterfaceDeclaration>(node => CheckMembers(context, node, node.Body.Body));
        }
        if (checksVariables)
        {
            context.On<AssignmentExpression>(assignment => CheckAssignment(context, assignment));
            context.On<VariableDeclarator>(declarator => CheckDeclarator(context, declarator));
        }
    }

    private static bool IsAsync(RuleContext context, Node value) =>
        value.MayBeFunction && context.Types.Of(value).Apparent.MayReturnThenable;

    private static bool ExpectsVoid(TsType? type) =>
        type is not null && type.ReturnTypes.Any(result => result.Is(TypeFlags.Void)) && !type.MayReturnThenable;

    /// <summary>Each function has its own type, whereas places share theirs, so those cost fewer questions.</summary>
    private static bool IsAsyncForVoid(RuleContext context, Node value, Func<TsType?> expected) => value is Function
        ? ExpectsVoid(expected()) && IsAsync(context, value)
        : IsAsync(context, value) && ExpectsVoid(expected());

    private static void Report(RuleContext context, TextSpan span, string id, string receiver) =>
        context.Report(span, id, $"This returns a promise, but {receiver} expects void. Handle its rejection inside.");

    private static void CheckArguments(RuleContext context, Invocation call)
    {
        for (var position = 0; position < call.Arguments.Length; position++)
        {
            var argument = call.Arguments[position];
            if (argument is Function && NeverExpectsVoid(context.Types.Of(call.Callee), call, position))
                continue;
            if (!IsAsync(context, argument) || IsFinally(context, call))
                continue;
            var expected = ExpectedTypes(context.Types, call, position);
            if (expected.Exists(ExpectsVoid) && !expected.Exists(type => type.MayReturnThenable))
                Report(context, argument.Span, "voidReturnArgument", "the parameter");
        }
    }

    /// <summary>A short cut through the callee's declaration, which many calls share. False if in doubt.</summary>
    private static bool NeverExpectsVoid(TsType callee, Invocation call, int position)
    {
        var isShared = callee.Is(TypeFlags.Object) && !callee.Is(ObjectFlags.Instantiated | ObjectFlags.Reference);
        return isShared && callee.OverloadsFor(call).All(signature =>
            !signature.HasRestParameter && !MayReturnVoid(ParameterType(signature, position)));

        static bool MayReturnVoid(TsType? callback) => callback is not null && callback.Once(static self =>
            self.DependsOnArguments
            || self.ReturnTypes.Any(result => result.Is(TypeFlags.Void) || result.DependsOnArguments));
    }

    // It waits for its callback, though it is declared to take one that returns void.
    private static bool IsFinally(RuleContext context, Invocation call) =>
        call is CallExpression plain && PromiseCall.Read(plain, context.Scopes) is { Method: "finally" } found
            && context.Types.ConstrainedOf(found.Target).IsPromise;

    /// <summary>From every overload, since an async function also suits the first one that expects void.</summary>
    private static List<TsType> ExpectedTypes(FileTypes types, Invocation call, int position)
    {
        var overloads = types.Of(call.Callee).OverloadsFor(call);
        var expected = overloads.Select(signature => ParameterType(signature, position)).OfType<TsType>().ToList();
        if (expected.Count > 0 && types.ContextualTypeOfArgument(call, position) is { } instantiated)
            expected.Add(instantiated);
        return expected;
    }

    private static TsType? ParameterType(TsSignature signature, int position)
    {
        var last = signature.ParameterCount - 1;
        if (!signature.HasRestParameter || position < last)
            return signature.Parameters.ElementAtOrDefault(position)?.Type;
        var rest = signature.Parameters[last].Type;
        return rest.IsTuple ? rest.TypeArguments.ElementAtOrDefault(position - last) : rest.ElementType;
    }

    private static void CheckAttribute(RuleContext context, JSXAttribute attribute)
    {
        if (attribute.Value is not JSXExpressionContainer container || !IsAsync(context, container.Expression))
            return;
        if (ExpectsVoid(context.Types.ContextualTypeOf(container.Expression)))
            Report(context, container.Span, "voidReturnAttribute", $"the attribute '{attribute.Name.Text}'");
    }

    private static void CheckProperty(RuleContext context, Property property)
    {
        if (property is not { Parent: ObjectExpression, Kind: "init", Value: var value })
            return;
        var types = context.Types;
        if (!IsAsyncForVoid(context, value, ExpectedType))
            return;
        var span = value is Function function
            ? function.ReturnType?.TypeAnnotation.Span ?? function.UndecoratedHead
            : value.Span;
        Report(context, span, "voidReturnProperty", $"the property '{property.KeyText}'");

        TsType? ExpectedType() =>
            property.Method ? types.ExpectedTypeOfMethod(property) : types.ContextualTypeOf(value);
    }

    private static void CheckReturn(RuleContext context, ReturnStatement exit)
    {
        if (exit.Argument is { } value && IsAsyncForVoid(context, value, () => context.Types.ContextualTypeOf(value)))
            Report(context, value.Span, "voidReturnReturnValue", "the return type");
    }

    private static void CheckAssignment(RuleContext context, AssignmentExpression assignment)
    {
        if (IsAsync(context, assignment.Right) && ExpectsVoid(context.Types.Of(assignment.Left)))
            Report(context, assignment.Right.Span, "voidReturnVariable", $"'{Wording.Excerpt(assignment.Left.Text)}'");
    }

    private static void CheckDeclarator(RuleContext context, VariableDeclarator declarator)
    {
        if (declarator.Init is not { IsPlainlyPrimitive: false } value)
            return;
        var types = context.Types;
        if (declarator.Parent is VariableDeclaration { Kind: "using" } && DisposesAsync(types.Of(value)))
            Report(context, value.Span, "voidReturnVariable", "'using'");
        if (declarator.Id is not Pattern { TypeAnnotation: { } annotation })
            return;
        if (ExpectsVoid(types.Of(annotation)) && IsAsync(context, value))
            Report(context, value.Span, "voidReturnVariable", "the variable's type");
        if (Disposers(types.Of(annotation)).Any(ExpectsVoid) && DisposesAsync(types.Of(value)))
            Report(context, value.Span, "voidReturnVariable", "the variable's '[Symbol.dispose]'");
    }

    private static bool DisposesAsync(TsType type) => Disposers(type).Any(disposer => disposer.MayReturnThenable);

    private static IEnumerable<TsType> Disposers(TsType type) => type.Is(TypeFlags.Primitive)
        ? []
        : type.Apparent.UnionParts.Select(part => part.WellKnownProperty("dispose")?.Type).OfType<TsType>();

    private static void CheckMembers(RuleContext context, Node owner, Node[] members)
    {
        var parents = context.Types.HeritageOf(owner).ToList();
        if (parents.Count == 0)
            return;
        foreach (var member in members.OfType<KeyedMember>())
        {
            var isNamed = member is { Computed: false, Key: Identifier or Literal };
            if (!isNamed || member is ClassMember { Static: true } or ClassMethod { Kind: "constructor" })
                continue;
            if (!IsAsync(context, member))
                continue;
            foreach (var parent in parents.Where(parent => ExpectsVoid(DeclaredMember(parent, member.KeyName)?.Type)))
                Report(context, member.Span, "voidReturnInheritedMethod", $"'{member.KeyName}' of '{parent}'");
        }
    }

    /// <summary>A type's own member counts as it is declared, whatever the type arguments.</summary>
    private static TsSymbol? DeclaredMember(TsType owner, string name)
    {
        var declared = owner.Symbol is { } symbol && symbol.Is(SymbolFlags.Class | SymbolFlags.Interface)
            ? symbol.DeclaredType.Property(name)
            : null;
        return declared is not null && declared.Parent == owner.Symbol ? declared : owner.Property(name);
    }
}
