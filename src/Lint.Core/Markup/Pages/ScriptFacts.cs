namespace Lint.Markup;

/// <summary>Reads from a script what it shares with the rest of its page.</summary>
internal sealed class ScriptFacts
{
    private const int MaxPathLength = 6;

    private static readonly string[] OfCommonJs = ["module", "exports", "require"];

    private readonly PageFacts facts;
    private readonly ScopeManager scopes;
    private readonly GlobalObject window;

    private ScriptFacts(SyntaxTree tree, PageFacts facts)
    {
        this.facts = facts;
        scopes = new ScopeManager(tree, new ScopeOptions { Parser = tree.Options });
        window = new GlobalObject(scopes);
    }

    /// <param name="tree">The script.</param>
    /// <param name="facts">Takes what is found.</param>
    /// <param name="onlyDefinitions">For a library, whose other facts are many and of no use.</param>
    /// <returns>The script's scopes, for other readers.</returns>
    public static ScopeManager Add(SyntaxTree tree, PageFacts facts, bool onlyDefinitions = false)
    {
        var reader = new ScriptFacts(tree, facts);
        facts.Declared.UnionWith(DeclaredIn(reader.scopes.Global));
        foreach (var node in tree.Nodes)
        {
            reader.ReadDefinition(node);
            LoadingFacts.Read(node, facts);
            if (!onlyDefinitions)
            {
                reader.ReadOwnCode(node);
                ScriptIds.Read(node, facts);
            }
            else if (node is MemberExpression member && IsNamedWindow(member.Object) && NameOf(member) is { } name)
            {
                facts.MaybeUsed.Add(name);
            }
        }
        var free = reader.scopes.References.Where(reference => reference.Resolved?.Definition is null).ToList();
        facts.Free.UnionWith(free.Select(reference => reference.Name));
        facts.Written.UnionWith(free.Where(reference => reference.IsWrite).Select(reference => reference.Name));
        facts.Implicit.UnionWith(free.Where(MakesGlobal).Select(reference => reference.Name));
        if (onlyDefinitions)
            IndirectFacts.ReadCopiedExports(tree, reader.window, facts);
        else
            reader.ReadFreeNames(free);
        return reader.scopes;
    }

    /// <summary>For a script that shares nothing with the pages.</summary>
    public static void AddImplicitGlobals(SyntaxTree tree, PageFacts facts) => facts.Implicit.UnionWith(
        new ScriptFacts(tree, facts).scopes.References
            .Where(reference => reference.Resolved?.Definition is null && MakesGlobal(reference))
            .Select(reference => reference.Name));

    private static bool IsNamedWindow(Node node) => node is Identifier { Name: "window" or "globalThis" };

    private static IEnumerable<string> DeclaredIn(Scope scope) =>
        scope.Variables.Where(variable => variable.Definition is not null).Select(variable => variable.Name);

    // As in (function (ko) { … })(ko).
    private static bool IsHandedIn(Variable variable) => variable.Definition?.Kind == DefinitionKind.Parameter
        && (variable.Scope.Block.Parent as CallExpression)?.Callee == variable.Scope.Block;

    /// <summary>In strict code such an assignment throws.</summary>
    private static bool MakesGlobal(Reference reference) => reference is { IsWriteOnly: true, From.IsStrict: false };

    private static string? KeyOf(Node key, bool computed) =>
        key is StringLiteral text ? text.Value : computed ? null : (key as Identifier)?.Name;

    private static string? NameOf(MemberExpression member) => KeyOf(member.Property, member.Computed);

    private static bool IsUsedAsNamespace(Node name) =>
        (name.Parent as MemberExpression)?.Object == name || (name.Parent as NewExpression)?.Callee == name;

    /// <summary>A function often logs or returns its own name.</summary>
    private static bool IsLabel(StringLiteral text) => text.Enclosing<Function>()?.Id?.Name == text.Value
        || text.Parent is CallExpression { Callee: MemberExpression { Object: Identifier { Name: "console" } } };

    private static bool Leaks(Reference reference) =>
        reference is { IsWriteOnly: true, From: { Kind: ScopeKind.Global, IsStrict: false } }
        && reference.Identifier.Parent?.Parent is ExpressionStatement;

    private static bool IsLoaded(StringLiteral url) => ProjectLayout.IsScriptUrl(url.Value) || url.Parent
        is ImportExpression
        or AssignmentExpression { Left: MemberExpression { Property: Identifier { Name: "src" } } };

    private void ReadFreeNames(List<Reference> free)
    {
        IndirectFacts.ReadHoisted(scopes, free, facts);
        var namespaces = new HashSet<string>();
        foreach (var reference in free)
        {
            var name = reference.Name;
            var isCapitalised = char.IsAsciiLetterUpper(name[0]);
            if (Leaks(reference))
                facts.Leaked.Add(name);
            else if (reference.Identifier.Parent is UnaryExpression { Operator: "typeof" })
                facts.Probed.UnionWith(OfCommonJs.Contains(name) ? OfCommonJs : [name]);
            else if (isCapitalised && IsUsedAsNamespace(reference.Identifier) && !LanguageGlobals.IsEcmaScript(name))
                namespaces.Add(name);
        }
        var own = scopes.All.SelectMany(DeclaredIn).Distinct().ToList();
        facts.Namespaces.UnionWith(namespaces.Where(name => Words.Nearest(name, own) is null));
        foreach (var uses in free.Where(use => !LanguageGlobals.IsEcmaScript(use.Name)).GroupBy(use => use.Name))
            ReadUses(uses.Key, [.. uses], own);
        foreach (var variable in scopes.All.SelectMany(scope => scope.Variables))
        {
            if (variable.Definition is not { } definition)
                continue;
            if (variable.Scope.Kind != ScopeKind.Global && !IsHandedIn(variable))
                facts.Locals.Add(variable.Name);
            else if (definition.Name.Parent is Class or VariableDeclarator { Init: Function }
                || (definition.Name.Parent as FunctionDeclaration)?.Id == definition.Name)
                facts.Functions.Add(variable.Name);
        }
    }

    private void ReadUses(string name, List<Reference> uses, List<string> own)
    {
        var isObject = uses.Exists(use => IsUsedAsNamespace(use.Identifier));
        var isLibrary = uses.Exists(use => use.Identifier is Identifier id && UnseenNames.IsUsedAsLibrary(id));
        if (Words.HasNear(name, own))
            facts.LikeMistakes.Add(name);
        else if (isLibrary)
            facts.LikeLibraries.Add(name);
        if (isObject)
            facts.Objects.Add(name);
        if (uses.Exists(use => use.From.VariableScope != uses[0].From.VariableScope))
            facts.Repeated.Add(name);
    }

    private void ReadDefinition(Node node)
    {
        if (node is AssignmentExpression { Left: MemberExpression member } && window.Is(member.Object)
            && (NameOf(member) ?? window.TextOf(member.Property)) is { } name)
            facts.Assigned.Add(name);
        if (node is CallExpression { Callee: MemberExpression maker, Arguments: [StringLiteral path] }
            && NameOf(maker) is "registerNamespace" or "createNamespace" or "namespace" or "ns")
        {
            facts.Namespaced.Add(path.Value.Split('.')[0]);
        }
        if (node is not CallExpression { Callee: MemberExpression callee } call
            || call.Arguments is not [var target, var second, ..])
            return;
        if (target is BooleanLiteral && NameOf(callee) == "extend" && window.Is(second))
            facts.Namespaced.UnionWith(KeysOfArguments(call));
        if (NameOf(callee) is "defineProperty" && call.Arguments[1] is StringLiteral key && window.Is(target))
            facts.Assigned.Add(key.Value);
        else if (NameOf(callee) is "assign" or "extend" or "defineProperties" && window.Is(target))
            facts.Assigned.UnionWith(KeysOfArguments(call));
    }

    private static IEnumerable<string> KeysOfArguments(CallExpression call) => call.Arguments.OfType<ObjectExpression>()
        .SelectMany(item => item.Properties).OfType<Property>()
        .Select(item => KeyOf(item.Key, item.Computed)).OfType<string>();

    private void ReadOwnCode(Node node)
    {
        if (((node as StringLiteral)?.Value ?? (node as TemplateElement)?.Raw) is { } words)
            IndirectFacts.ReadCallback(words, facts);
        switch (node)
        {
            case MemberExpression member when NameOf(member) is { } name:
                if (member.Parent is AssignmentExpression assignment && assignment.Left == member)
                    facts.Members.Add(name);
                else if (window.Is(member.Object))
                    NoteReadFromWindow(name, member.Parent);
                IndirectFacts.ReadMember(member, name, facts);
                break;
            case MemberExpression { Computed: true } member when window.Is(member.Object):
                IndirectFacts.ReadComputedName(member.Property, facts);
                break;
            case CallExpression { Callee: Identifier { Name: "eval" or "setTimeout" }, Arguments: [var code, ..] }:
                IndirectFacts.ReadComputedName(code, facts);
                break;
            case BinaryExpression { Operator: "in", Left: StringLiteral key } test when window.Is(test.Right):
                facts.Probed.Add(key.Value);
                break;
            case KeyedMember member when KeyOf(member.Key, member.Computed) is { } key:
                facts.Members.Add(key);
                break;
            case AssignmentExpression write:
                NoteValue(PathOf(write.Left), write.Right);
                break;
            case VariableDeclarator { Id: Identifier ambient, Parent: VariableDeclaration { Declare: true } }:
                // TypeScript's way to reach a global of the page.
                facts.MaybeUsed.Add(ambient.Name);
                break;
            case VariableDeclarator { Id: Identifier id, Init: { } value }:
                NoteValue(PathOf(id), value);
                break;
            case CallExpression { Callee: MemberExpression callee } call
                when NameOf(callee) is "assign" or "extend" or "defineProperty" or "defineProperties":
                facts.Opaque.UnionWith(call.Arguments.Take(2).Select(argument => PathOf(argument)).OfType<string>());
                break;
            case StringLiteral url when ProjectLayout.IsRemote(url.Value) && IsLoaded(url):
                facts.ServedFiles.Add(url.Value);
                break;
            case StringLiteral text when Words.IsCompoundName(text.Value) && !IsLabel(text):
                // For window[name].
                facts.Mentioned.Add(text.Value);
                break;
            case StringLiteral text:
                // Some widgets take a handler by its name.
                if (text.Parent is Property option && option.Value == text && facts.Declared.Contains(text.Value))
                    facts.MaybeUsed.Add(text.Value);
                NoteCallsIn(text.Value);
                break;
            case RegExpLiteral pattern when Words.IsCompoundName(pattern.Pattern):
                // A placeholder that it replaces in markup.
                facts.Mentioned.Add(pattern.Pattern);
                break;
            case TemplateElement text:
                NoteCallsIn(text.Raw);
                break;
            default:
                ReadModuleSyntax(node);
                break;
        }
    }

    private void NoteReadFromWindow(string name, Node? parent)
    {
        facts.Mentioned.Add(name);
        if (parent is IfStatement or ConditionalExpression or LogicalExpression or UnaryExpression or BinaryExpression)
            facts.Probed.Add(name);
    }

    private void ReadModuleSyntax(Node node)
    {
        if (((node as ImportDeclaration)?.Source ?? (node as ImportExpression)?.Source) is StringLiteral source)
            facts.Imports.Add(source.Value);
        else if (node is ExportDefaultDeclaration)
            facts.Exports.Add("default");
        else if (node is ExportAllDeclaration { Exported: null })
            facts.Traits |= FileTraits.OpenExports;
        else if (((node as ExportAllDeclaration)?.Exported ?? (node as ExportSpecifier)?.Exported) is { } exported)
            facts.Exports.Add(KeyOf(exported, computed: false) ?? "");
        else if (node is ExportNamedDeclaration { Declaration: { } declaration })
            facts.Exports.UnionWith(scopes.DeclaredBy(declaration)
                .Where(variable => variable.Scope.Block is Program).Select(variable => variable.Name));
    }

    // Scripts build markup with handlers in it, and old ones pass code to setTimeout.
    private void NoteCallsIn(string text)
    {
        if (text.Contains("=\"", StringComparison.Ordinal) || text.Contains("='", StringComparison.Ordinal))
            facts.Mentioned.UnionWith(Words.CompoundNamesIn(text));
        for (var open = text.IndexOf('('); open >= 0; open = text.IndexOf('(', open + 1))
        {
            var callee = text.AsSpan(0, open);
            while (Words.Last(callee) is { Length: > 0 } name)
            {
                facts.Mentioned.Add(name.ToString());
                callee = callee[..^name.Length] is [.. var owner, '.'] ? owner : [];
            }
        }
    }

    /// <summary>The dotted path from the global object, if the expression plainly is one.</summary>
    private string? PathOf(Node node, int length = 0) => node switch
    {
        Identifier name => scopes.VariableOf(name)?.Scope.Kind is null or ScopeKind.Global ? name.Name : null,
        MemberExpression member when length < MaxPathLength && NameOf(member) is { } name =>
            window.Is(member.Object) ? name : PathOf(member.Object, length + 1) is { } owner ? $"{owner}.{name}" : null,
        _ => null,
    };

    /// <summary>What a function returns in its last statement, as a module that reveals its members does.</summary>
    private static Node? ResultOf(Function function) =>
        function.Body is BlockStatement { Body: [.., ReturnStatement last] } ? last.Argument : function.Body;

    private void NoteValue(string? path, Node value)
    {
        if (path is null || path.AsSpan().Count('.') > MaxPathLength)
            return;
        if (value is LogicalExpression fallback && PathOf(fallback.Left) == path)
            value = fallback.Right;
        if (value is CallExpression { Callee: Function module })
            value = ResultOf(module) ?? value;
        if (value is NewExpression { Callee: Identifier type }
            && scopes.VariableOf(type)?.Definition?.Name.Parent is Class { SuperClass: null })
        {
            facts.Literals.Add(path);
            return;
        }
        if (value is not ObjectExpression literal
            || !Array.TrueForAll(literal.Properties, item => item is Property { Computed: false }))
        {
            facts.Opaque.Add(path);
            return;
        }
        facts.Literals.Add(path);
        foreach (var property in literal.Properties.Cast<Property>())
            NoteValue($"{path}.{KeyOf(property.Key, computed: false)}", property.Value);
    }
}
