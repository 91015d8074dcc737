using Jint;
using Jint.Native;
using Jint.Native.Object;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>What a custom parser returned, with a native twin of its tree for the built-in rules.</summary>
internal sealed class ForeignTree
{
    /// <param name="engine">The engine that ran the parser.</param>
    /// <param name="result">As from <c>parseForESLint</c>.</param>
    /// <param name="text">The text that was parsed.</param>
    /// <param name="options">For the native tree.</param>
    public ForeignTree(ScriptEngine engine, JsValue result, SourceText text, ParserOptions options)
    {
        var support = result.At("parserSupportOptions");
        Root = result.At("ast") as ObjectInstance ?? throw engine.Error("The parser returned no tree.", type: "TypeError");
        Services = result.At("services").IsObject() ? result.At("services") : engine.Object();
        var ownKeys = result.At("visitorKeys");
        VisitorKeys = ownKeys.IsObject() ? ownKeys : engine.Modules.BuiltIn("eslint/visitor-keys").At("javaScript");
        ScopeManager = result.At("scopeManager").AsText() == "off" ? JsValue.Null : result.At("scopeManager") as ObjectInstance;
        Shape = new ObjectTree(TypeReader(support.At("nodeIdentifier"), Root), VisitorKeys);

        var rootType = support.At("rootNode").AsText();
        if (rootType is not null && rootType != Shape.TypeOf(Root))
            throw engine.Error(
                $"The parser says that its root node is '{rootType}', but returned '{Shape.TypeOf(Root)}'.",
                type: "TypeError");
        IsEstree = Shape.TypeOf(Root) == "Program" && Root["body"].IsArray();
        HasCodePaths = IsEstree && support.At("codePathAnalysis").AsText() != "off";
        if (!IsEstree)
            ScopeManager ??= JsValue.Null;
        Walk(engine, Root, null);
        options = options with { TypeScript = options.TypeScript || HasTypeScript() };
        Views = new TreeImporter(engine, Shape, text).Import(Root, IsEstree, options);
    }

    public ObjectInstance Root { get; }

    public JsValue Services { get; }

    public JsValue VisitorKeys { get; }

    /// <summary>
    /// The parser's own; JavaScript's null where there are no scopes; or null where ours are to be used.
    /// </summary>
    public JsValue? ScopeManager { get; }

    public ObjectTree Shape { get; }

    public bool IsEstree { get; }

    public bool HasCodePaths { get; }

    public List<(ObjectInstance Node, bool IsExit)> Steps { get; } = [];

    public SyntaxViews Views { get; }

    /// <summary>
    /// The names that we find undefined and the parser's own scopes do not, such as Vue's compiler macros and Svelte's
    /// stores.
    /// </summary>
    public List<string> OwnNames(ScopeManager ours)
    {
        if (ScopeManager is not ObjectInstance theirs)
            return [];
        var undefined = theirs["scopes"].At("0").At("through").Items().Select(reference => reference.At("identifier").At("name").ToString());
        return [.. ours.Unresolved.Select(reference => reference.Name).Except(undefined)];
    }

    /// <summary>
    /// Tells our scopes of the uses that only the parser or a plugin sees, as in a Vue template or a Svelte binding.
    /// </summary>
    public void ShareUsedVariables(SourceFile file)
    {
        foreach (var variable in Variables())
        {
            var name = Views.ElementOf(variable.At("identifiers").At("0")) as Identifier;
            if (name is null || file.Scopes.ScopeOf(name).Find(name.Name) is not { } twin)
                continue;
            twin.IsMarkedUsed |= variable.At("eslintUsed").IsTruthy();
            var writes = twin.References.Where(reference => reference.IsWrite).Select(reference => reference.Identifier).ToList();
            foreach (var reference in variable.At("references").Items())
            {
                var use = Views.ElementOf(reference.At("identifier")) as Node;
                var isKnownToUs = use is not null && file.Scopes.ReferenceOf(use) is { Resolved.Definition: not null };
                twin.IsMarkedUsed |= use != name && !isKnownToUs && use is not JSXIdentifier;
                if (reference.At("isWrite").IsCallable() && reference.InvokeMethod("isWrite").IsTruthy() && (use is null || !writes.Remove(use)))
                    twin.Add(new Reference(use ?? name.Parent!, name.Name, twin.Scope) { Resolved = twin, IsWrite = true });
            }
        }
    }

    /// <summary>A function may give the name of the property that holds a node's type, or the type itself.</summary>
    private static Func<ObjectInstance, JsValue> TypeReader(JsValue identifier, ObjectInstance root)
    {
        if (!identifier.IsCallable())
        {
            var key = identifier.IsString() ? identifier : "type";
            return node => node[key];
        }
        return root[identifier.Invoke(root)].IsString() ? node => node[identifier.Invoke(node)] : node => identifier.Invoke(node);
    }

    private IEnumerable<JsValue> Variables() =>
        (ScopeManager ?? JsValue.Null).At("scopes").Items().SelectMany(scope => scope.At("variables").Items());

    private bool HasTypeScript() =>
        VisitorKeys.At("TSTypeAnnotation").IsArray() && Steps.Exists(step => Shape.TypeOf(step.Node) is ['T', 'S', ..]);

    private void Walk(ScriptEngine engine, ObjectInstance node, ObjectInstance? parent)
    {
        System.Runtime.CompilerServices.RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Shape.Parents.ContainsKey(node) && IsAround(node, parent))
            throw engine.Error(
                $"The parser's tree has a cycle at a '{Shape.TypeOf(node)}'. Its visitorKeys must name only children.",
                type: "TypeError");
        Shape.Parents[node] = parent;
        node.Set("parent", parent ?? JsValue.Null, false);
        Steps.Add((node, false));
        foreach (var child in Shape.ChildrenOf(node))
            Walk(engine, (ObjectInstance)child, node);
        Steps.Add((node, true));
    }

    private bool IsAround(ObjectInstance node, ObjectInstance? inner)
    {
        while (inner is not null && !ReferenceEquals(inner, node))
            inner = Shape.Parents[inner];
        return inner is not null;
    }
}
