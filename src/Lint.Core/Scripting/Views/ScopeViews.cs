using Jint;
using Jint.Native;
using Jint.Native.Object;
using Jint.Runtime;
using Reference = Lint.Semantics.Reference;

namespace Lint.Scripting;

/// <summary>
/// Our scopes, variables and references in the shape of eslint-scope's. Their methods are in eslint/scopes.cjs.
/// </summary>
internal sealed class ScopeViews(SyntaxViews views, ScopeManager manager)
{
    private static readonly JsObjectLayout ScopeLayout = Layout<Scope>(
        ("type", (_, scope) => scope.TypeName),
        ("set", (self, scope) => self.SetOf(scope)),
        ("dynamic", (_, scope) => scope.Kind is ScopeKind.Global or ScopeKind.With),
        ("block", (self, scope) => self.Of(scope.Block)),
        ("through", (self, scope) => self.List(scope.Upper is null
            ? self.Native.Unresolved
            : scope.Through.Where(reference => scope.Contains(reference.From)))),
        ("variables", (self, scope) => self.List(self.VariablesOf(scope))),
        ("references", (self, scope) => self.List(scope.References)),
        ("variableScope", (self, scope) => self.Of(scope.VariableScope)),
        ("functionExpressionScope", (_, scope) => scope.Kind == ScopeKind.FunctionExpressionName),
        ("thisFound", (self, scope) => self.IsTypeScript ? JsValue.Undefined : self.ScopesWithThis.Contains(scope)),
        ("directCallToEvalScope", (self, _) => self.IsTypeScript ? JsValue.Undefined : false),
        ("upper", (self, scope) => self.Of(scope.Upper)),
        ("isStrict", (_, scope) => scope.IsStrict),
        ("childScopes", (self, scope) => self.List(scope.Children)),
        ("implicit", (self, scope) => scope.Upper is null ? self.ImplicitGlobals() : JsValue.Undefined));

    private static readonly JsObjectLayout VariableLayout = Layout<Variable>(
        ("name", (_, variable) => variable.Name),
        ("identifiers", (self, variable) => self.List(variable.Definitions.Select(definition => definition.Name).OfType<Identifier>())),
        ("references", (self, variable) => self.List(variable.References)),
        ("defs", (self, variable) => self.List(variable.Definitions)),
        ("scope", (self, variable) => self.Of(variable.Scope)),
        ("eslintUsed", (self, variable) => variable.IsMarkedUsed ? true : self.IfTypeScript(false)),
        ("eslintExported", (_, variable) => variable.IsExported ? true : JsValue.Undefined),
        ("writeable", (_, variable) => variable.Access is { } access ? access == GlobalAccess.Writable : JsValue.Undefined),
        ("eslintImplicitGlobalSetting", (_, variable) => variable.ConfiguredAccess?.ToString().ToLowerInvariant() ?? JsValue.Undefined),
        ("eslintExplicitGlobal", (_, variable) => variable.Access is null ? JsValue.Undefined : variable.Comments.Count > 0),
        ("eslintExplicitGlobalComments", (self, variable) => variable.Comments.Count == 0 ? JsValue.Undefined : self.CommentsOf(variable)),
        ("isTypeVariable", (self, variable) => self.IfTypeScript(variable.IsType)),
        ("isValueVariable", (self, variable) => self.IfTypeScript(variable.IsValue)));

    private static readonly JsObjectLayout ReferenceLayout = Layout<Reference>(
        ("identifier", (self, reference) => self.Of(reference.Identifier)),
        ("from", (self, reference) => self.Of(reference.From)),
        ("resolved", (self, reference) => self.Of(reference.Resolved)),
        ("flag", (_, reference) => (reference.IsRead ? 1 : 0) + (reference.IsWrite ? 2 : 0)),
        ("writeExpr", (self, reference) => reference.IsWrite ? self.Of(reference.WriteExpression) : JsValue.Undefined),
        ("init", (_, reference) => reference.IsWrite ? reference.IsInit : JsValue.Undefined),
        ("isTypeReference", (self, reference) => self.IfTypeScript(reference.IsTypeReference)),
        ("isValueReference", (self, reference) => self.IfTypeScript(reference.IsValueReference)));

    private static readonly JsObjectLayout DefinitionLayout = Layout<Definition>(
        ("type", (_, definition) => definition.Kind.ToString()),
        ("name", (self, definition) => self.Of(definition.Name)),
        ("node", (self, definition) => self.Of(definition.Node)),
        ("parent", (self, definition) => self.Of(definition.Parent)),
        ("index", (_, definition) => IndexOf(definition) ?? JsValue.Null),
        ("kind", (_, definition) => ((definition.Parent as VariableDeclaration)?.Kind).OrNull()),
        ("rest", (_, definition) => definition.Kind == DefinitionKind.Parameter ? definition.Name.Parent is RestElement : JsValue.Undefined),
        ("isTypeDefinition", (self, definition) => self.IfTypeScript(definition.Meaning != Meaning.Value)),
        ("isVariableDefinition", (self, definition) => self.IfTypeScript(definition.Meaning != Meaning.Type)));

    private static readonly JsValue[] NoValues = new JsValue[16];

    private readonly Dictionary<object, JsObject> known = new(ReferenceEqualityComparer.Instance);
    private readonly JsValue classes = views.Engine.Modules.BuiltIn("eslint/scopes");

    public JsValue Manager => field ??= CreateManager();

    private ScriptEngine Engine => views.Engine;

    private ScopeManager Native => manager;

    private bool IsTypeScript => views.Tree.Options.TypeScript;

    private HashSet<Scope> ScopesWithThis =>
        field ??= [.. views.Tree.Nodes.OfType<ThisExpression>().Select(node => manager.ScopeOf(node).VariableScope)];

    public JsValue Of(object? item) => item switch
    {
        null => JsValue.Null,
        Node node => views.Of(node),
        _ when known.TryGetValue(item, out var view) => view,
        Scope => Create(item, ScopeLayout, "scope"),
        Variable => Create(item, VariableLayout, null),
        Reference => Create(item, ReferenceLayout, "reference"),
        _ => Create(item, DefinitionLayout, null),
    };

    public void ShareUsedVariables()
    {
        foreach (var (item, view) in known)
        {
            if (item is Variable variable && view["eslintUsed"].IsTruthy())
                variable.IsMarkedUsed = true;
        }
    }

    private static JsObjectLayout Layout<T>(params (string Name, Func<ScopeViews, T, JsValue> Read)[] members)
    {
        var layout = JsObjectLayout.CreateBuilder();
        foreach (var (name, read) in members)
            layout.AddLazy(name, (_, state) => read(((State)state!).Owner, (T)((State)state).Item));
        return layout.Build();
    }

    private static JsValue? IndexOf(Definition definition) => definition switch
    {
        { Parent: VariableDeclaration declaration } => Array.IndexOf(declaration.Declarations, definition.Node),
        { Kind: DefinitionKind.Parameter, Node: ISignature signature } =>
            Array.FindIndex(signature.Params, parameter => parameter.Contains(definition.Name)),
        _ => null,
    };

    private JsObject Create(object item, JsObjectLayout layout, string? prototype)
    {
        var view =
            known[item] = JsObject.Create(Engine.Jint, layout, NoValues.AsSpan(0, layout.Count), new State(this, item));
        if (prototype is not null)
            view.Prototype = (ObjectInstance)classes.At(prototype);
        return view;
    }

    private JsArray List(IEnumerable<object> items) => Engine.Array(items.Select(Of));

    private JsValue IfTypeScript(bool value) => IsTypeScript ? value : JsValue.Undefined;

    private JsArray CommentsOf(Variable variable) =>
        views.Of([.. variable.Comments.Select(global => views.Tree.Tokens.ItemCovering(global.Comment.Start))]);

    private IReadOnlyList<Variable> VariablesOf(Scope scope)
    {
        if (scope.Upper is null)
            manager.AddAllGlobals();
        return scope.Variables;
    }

    /// <summary>
    /// The global scope has a thousand names, of which rules look up a few, so its map fills itself only when it is
    /// listed.
    /// </summary>
    private JsValue SetOf(Scope scope) => scope.Upper is not null ? MapOf(scope.Variables) : Engine.Modules.BuiltIn("runtime/lazy-map").Invoke(
        Engine.Function(arguments => arguments.At(0).AsText() is { } name && scope.Get(name) is { } variable ? Of(variable) : JsValue.Undefined),
        Engine.Function(_ => MapOf(VariablesOf(scope))));

    private JsMap MapOf(IEnumerable<Variable> variables)
    {
        var map = (JsMap)Engine.Jint.Construct(Engine.Jint.Intrinsics.Map);
        foreach (var variable in variables)
            map.Set(variable.Name, Of(variable));
        return map;
    }

    private JsObject ImplicitGlobals() => Engine.Object(
        ("set", MapOf(manager.ImplicitGlobals)),
        ("variables", List(manager.ImplicitGlobals)),
        ("left", List(manager.Unresolved)));

    private JsObject CreateManager()
    {
        var result = Engine.Object(
            ("globalScope", Of(manager.Global)),
            ("getDeclaredVariables", Engine.Function(arguments =>
                List(views.NodeOf(arguments.At(0)) is { } node ? manager.DeclaredBy(node) : []))),
            ("isImpliedStrict", Engine.Function(_ => views.Tree.Options.ImpliedStrict)),
            ("isStrictModeSupported", Engine.Function(_ => views.Tree.Options.EcmaVersion >= 5)),
            ("acquire", Engine.Function(arguments => Of(Acquire(views.ElementOf(arguments.At(0)) as Node, arguments.At(1).IsTruthy())))));
        result.DefineLazy("scopes", () => List(manager.All));
        result.Prototype = (ObjectInstance)classes.At("manager");
        return result;
    }

    private Scope? Acquire(Node? node, bool isInner)
    {
        var scope = node is null ? null : manager.OpenedBy(node);
        while (!isInner && scope?.Upper?.Block is { } outer && outer == node)
            scope = scope.Upper;
        return scope;
    }

    private sealed record State(ScopeViews Owner, object Item);
}
