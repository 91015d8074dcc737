using static Lint.Rules.TypeScript.NameModifiers;

namespace Lint.Rules.TypeScript;

/// <summary>A name where it is declared, as naming-convention sorts it.</summary>
/// <param name="Written">The modifiers that the syntax alone shows.</param>
/// <param name="Owner">The node from whose scope the name is looked up, if it is a variable.</param>
internal sealed record DeclaredName(Node Node, NameKinds Kind, NameModifiers Written, Node? Owner = null)
{
    public string Text => TextOf(Node);

    /// <summary>Such as "class property".</summary>
    public string Noun =>
        string.Concat(Kind.ToString().Select(c => char.IsUpper(c) ? $" {char.ToLowerInvariant(c)}" : $"{c}"))[1..];

    public static IEnumerable<DeclaredName> In(Node node) => node switch
    {
        VariableDeclarator declarator => BoundNames.Of(declarator.Id).Select(name => OfVariable(name, declarator)),
        FunctionLike function => InFunction(function),
        TSParameterProperty { Name: { } name } property => [OfParameterProperty(name, property)],
        KeyedMember member => OfMember(member) is { } name ? [name] : [],
        TSEnumMember member => [new(member.Id, NameKinds.EnumMember, QuotesOf(member.Id))],
        Class { Id: { } name } type => [new(name, NameKinds.Class, When(type.Abstract, Abstract), type)],
        TSInterfaceDeclaration type => [new(type.Id, NameKinds.Interface, None, type)],
        TSTypeAliasDeclaration type => [new(type.Id, NameKinds.TypeAlias, None, type)],
        TSEnumDeclaration type => [new(type.Id, NameKinds.Enum, None, type)],
        TSTypeParameter { Parent: TSTypeParameterDeclaration } type =>
            [new(type.Name, NameKinds.TypeParameter, None, type)],
        ImportNamespaceSpecifier import => [new(import.Local, NameKinds.Import, Namespace)],
        ImportSpecifier { Imported: Identifier { Name: not "default" } } => [],
        ImportBinding import => [new(import.Local, NameKinds.Import, Default)],
        _ => [],
    };

    /// <summary>Scopes are analysed only if a modifier needs them.</summary>
    public bool Has(NameModifiers wanted, RuleContext context)
    {
        var missing = wanted & ~Written;
        if (missing == None)
            return true;
        if (Owner is null || (missing & ~(Global | Exported | Unused)) != None)
            return false;
        var scope = context.Scopes.ScopeOf(Owner);
        if (Owner is Class or TSEnumDeclaration || Kind == NameKinds.Function)
            scope = scope.Upper!;
        return (!missing.HasFlag(Global) || IsGlobalIn(scope))
            && (!missing.HasFlag(Exported) || IsExportedFrom(scope))
            && (!missing.HasFlag(Unused) || (scope.Find(Text) is { } variable && TSNoUnusedVars.IsUnused(variable)));
    }

    private static NameModifiers When(bool applies, NameModifiers modifier) => applies ? modifier : None;

    private static string TextOf(Node name) => name.PlainName ?? name.StaticString ?? name.Text;

    private static NameModifiers QuotesOf(Node key) =>
        When(key is Literal && !JsChars.IsName(TextOf(key)), RequiresQuotes);

    private static NameModifiers DestructuringOf(Identifier name)
    {
        var holder = name.Parent is AssignmentPattern withDefault ? withDefault.Parent : name.Parent;
        return When(holder is Property { Shorthand: true }, Destructured);
    }

    private static NameModifiers AccessOf(string? keyword) =>
        keyword switch { "private" => Private, "protected" => Protected, _ => Public };

    private static DeclaredName OfVariable(Identifier name, VariableDeclarator declarator)
    {
        var modifiers = DestructuringOf(name)
            | When(declarator.Parent is VariableDeclaration { Kind: "const" }, Const)
            | When(name.Parent is VariableDeclarator { Init: Function { Async: true } }, Async);
        return new(name, NameKinds.Variable, modifiers, declarator.Parent);
    }

    private static IEnumerable<DeclaredName> InFunction(FunctionLike function)
    {
        if (function.Id is { } id)
            yield return new(id, NameKinds.Function, When(function.Async, Async), function);
        foreach (var name in function.Params.Where(item => item is not TSParameterProperty).SelectMany(BoundNames.Of))
            yield return new(name, NameKinds.Parameter, DestructuringOf(name), name);
    }

    private static DeclaredName OfParameterProperty(Identifier name, TSParameterProperty property) => new(
        name,
        NameKinds.ParameterProperty,
        AccessOf(property.Accessibility) | When(property.Readonly, Readonly) | When(property.Override, Override));

    private static DeclaredName? OfMember(KeyedMember member)
    {
        if (KindOf(member) is not { } kind)
            return null;
        var value = (member as Property)?.Value ?? (member as ClassField)?.Value ?? (member as ClassMethod)?.Value;
        var isAsyncMethod = value is FunctionLike { Async: true } && kind != NameKinds.AutoAccessor;
        var isReadonlyProperty = kind == NameKinds.TypeProperty && member is TSPropertySignature { Readonly: true };
        var modifiers = (member is ClassMember ofClass ? ModifiersOf(ofClass) : Public)
            | When(isAsyncMethod, Async)
            | When(isReadonlyProperty, Readonly)
            | QuotesOf(member.Key);
        return new(member.Key, kind, modifiers);
    }

    private static NameKinds? KindOf(KeyedMember member) => member switch
    {
        AccessorProperty or TSAbstractAccessorProperty when member.Key is Identifier or PrivateIdentifier or Literal =>
            NameKinds.AutoAccessor,
        { Computed: true } or Property { Parent: ObjectPattern } or ClassMethod { Kind: "constructor" } => null,
        Property { Kind: "get" or "set" } or ClassMethod { Kind: "get" or "set" } => NameKinds.ClassicAccessor,
        Property { Value: FunctionLike } => NameKinds.ObjectLiteralMethod,
        Property => NameKinds.ObjectLiteralProperty,
        ClassMethod or ClassField { Value: FunctionLike } => NameKinds.ClassMethod,
        ClassField => NameKinds.ClassProperty,
        TSMethodSignature or TSPropertySignature { TypeAnnotation.TypeAnnotation: TSFunctionType } =>
            NameKinds.TypeMethod,
        _ => NameKinds.TypeProperty,
    };

    private static NameModifiers ModifiersOf(ClassMember member) =>
        (member.Key is PrivateIdentifier ? HashPrivate : AccessOf(member.Accessibility))
        | When(member.Static, Static)
        | When(member.Override, Override)
        | When(member is ClassField { Readonly: true }, Readonly)
        | When(member is TSAbstractMethodDefinition or TSAbstractPropertyDefinition, Abstract)
        | When(member is TSAbstractAccessorProperty, Abstract);

    private bool IsGlobalIn(Scope scope) =>
        Kind is NameKinds.Variable or NameKinds.Function && scope.Kind is ScopeKind.Global or ScopeKind.Module;

    private bool IsExportedFrom(Scope scope)
    {
        if (Kind is NameKinds.Parameter or NameKinds.TypeParameter)
            return false;
        var uses = scope.Get(Text)?.References ?? [];
        return Owner!.Parent is ExportNamedDeclaration or ExportDefaultDeclaration
            || uses.Any(use => use.Identifier.Parent is ExportDefaultDeclaration or ExportSpecifier);
    }
}
