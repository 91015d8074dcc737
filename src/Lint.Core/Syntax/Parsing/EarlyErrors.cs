namespace Lint.Syntax.Parsing;

/// <summary>
/// JavaScript's errors that depend on where a construct stands. They are found in the finished tree, which keeps
/// context out of the parser.
/// </summary>
internal sealed class EarlyErrors(SyntaxTree tree)
{
    private readonly DeclaredNames declared = new(tree);
    private readonly PrivateNames privateNames = new();
    private readonly ParserOptions options = tree.Options;

    public void Check()
    {
        foreach (var node in tree.Nodes)
            Check(node);
        if (options.SourceType == SourceType.Module)
            CheckExports();
    }

    public static void Forbid(bool wrong, SyntaxElement at, string message)
    {
        if (wrong)
            throw new SyntaxException(message, at.Start);
    }

    public static void CheckShorthandDefault(AssignmentPattern node) =>
        Forbid(node.Parent is Property { Parent: ObjectExpression }, node,
            "'=' can give a default only in a pattern. Use ':' in an object.");

    private static void CheckLabel(LabeledStatement node)
    {
        var name = node.Label.Name;
        var isTaken = Surroundings(node).OfType<LabeledStatement>().Any(outer => outer.Label.Name == name);
        Forbid(isTaken, node, $"The label '{name}' is already in use here.");
    }

    // Runs for every node, so it has no lambda: one that captures would allocate on each call.
    private void Check(Node node)
    {
        switch (node.NodeKind)
        {
            case NodeKind.Identifier:
                NameErrors.Check((Identifier)node, options);
                break;
            case NodeKind.VariableDeclarator:
                CheckDeclarator((VariableDeclarator)node, (VariableDeclaration)node.Parent!);
                declared.Add(node);
                break;
            case NodeKind.FunctionDeclaration or NodeKind.FunctionExpression or NodeKind.ArrowFunctionExpression:
                CheckFunction((Function)node);
                declared.Add(node);
                break;
            case NodeKind.ClassDeclaration:
                Forbid(IsBody(node), node, "A class declaration needs a block around it here.");
                declared.Add(node);
                break;
            case NodeKind.CatchClause:
            case NodeKind.ImportSpecifier or NodeKind.ImportDefaultSpecifier or NodeKind.ImportNamespaceSpecifier:
                declared.Add(node);
                break;
            case NodeKind.ImportDeclaration or NodeKind.ExportNamedDeclaration:
            case NodeKind.ExportDefaultDeclaration or NodeKind.ExportAllDeclaration:
                Forbid(node.Parent is not Program, node, "'import' and 'export' can stand only at the top level.");
                break;
            case NodeKind.NumberLiteral:
                Forbid(node.Chars is ['0', >= '0' and <= '9', ..] && node.IsStrictCode(), node,
                    "Strict code cannot have a number with a leading zero. Use 0o for octal.");
                break;
            case NodeKind.StringLiteral:
                var hasOctal = HasOctalEscape(node.Chars) && node.Parent is not JSXAttribute;
                Forbid(hasOctal && node.IsStrictCode(), node, "Strict code cannot have an octal escape, \\8 or \\9.");
                break;
            case NodeKind.ReturnStatement:
                var owner = FunctionOrInitializer(node, throughArrows: false);
                var mayReturn = owner is null ? AllowsGlobalReturn : owner is Function;
                Forbid(!mayReturn, node, "'return' can stand only in a function.");
                break;
            case NodeKind.BreakStatement or NodeKind.ContinueStatement:
                CheckJump((Jump)node);
                break;
            case NodeKind.LabeledStatement:
                CheckLabel((LabeledStatement)node);
                break;
            case NodeKind.WithStatement:
                Forbid(node.IsStrictCode(), node, "Strict code cannot have 'with'.");
                break;
            case NodeKind.UnaryExpression when node is UnaryExpression { Operator: "delete", Argument: var target }:
                Forbid(target is Identifier && node.IsStrictCode(), node, "Strict code cannot delete a variable.");
                var deleted = (target as ChainExpression)?.Expression ?? target;
                Forbid(deleted is MemberExpression { Property: PrivateIdentifier }, node,
                    "A private member cannot be deleted.");
                break;
            case NodeKind.Super:
                CheckSuper(node);
                break;
            case NodeKind.MetaProperty:
                CheckMetaProperty((MetaProperty)node);
                break;
            case NodeKind.AwaitExpression or NodeKind.YieldExpression:
                var isInParameters = FunctionOrInitializer(node, throughArrows: false) is Function function
                    && node.Start < function.Body.Start;
                Forbid(isInParameters, node, "A parameter's default cannot await or yield.");
                break;
            case NodeKind.AssignmentPattern:
                CheckShorthandDefault((AssignmentPattern)node);
                break;
            case NodeKind.RestElement:
                var hasComma = tree.Tokens.ItemCovering(node.TokenAfter.Start)?.Is(",") == true;
                Forbid(hasComma, node.TokenAfter, "A rest element must be last, with no comma after it.");
                Forbid(node is RestElement { Parent: ObjectPattern, Argument: ArrayPattern or ObjectPattern }, node,
                    "An object's rest element cannot be destructured.");
                break;
            case NodeKind.ObjectExpression:
                CheckKeys((ObjectExpression)node);
                break;
            case NodeKind.ClassBody:
                CheckMembers((ClassBody)node);
                break;
            case NodeKind.PrivateIdentifier:
                privateNames.CheckUse((PrivateIdentifier)node);
                break;
        }
    }

    private bool AllowsGlobalReturn => options.GlobalReturn || options.SourceType == SourceType.CommonJs;

    /// <summary>The nearest function, static block or class field whose value holds a node.</summary>
    public static Node? FunctionOrInitializer(Node node, bool throughArrows)
    {
        for (; node.Parent is { } parent; node = parent)
        {
            var isInitializer = parent is StaticBlock || (parent is ClassField field && field.Value == node);
            var isPassed = throughArrows && parent is ArrowFunctionExpression;
            if (isInitializer || (parent is Function && !isPassed))
                return parent;
        }
        return null;
    }

    private static IEnumerable<Node> Surroundings(Node node) =>
        node.Ancestors.TakeWhile(outer => outer is not (Function or StaticBlock));

    private static bool IsBody(Node statement) =>
        statement.Parent is IfStatement or LabeledStatement or WithStatement
        || (statement.Parent as Loop)?.Body == statement;

    private void CheckMetaProperty(MetaProperty node)
    {
        if (node.Meta.Name == "import")
        {
            Forbid(options.SourceType != SourceType.Module, node, "'import.meta' can only be used in a module.");
            return;
        }

        // Node.js wraps a CommonJS module in a function.
        var isInFunction = options.SourceType == SourceType.CommonJs
            || FunctionOrInitializer(node, throughArrows: true) is not null;
        Forbid(!isInFunction, node, "'new.target' can stand only in a function.");
    }

    private static bool HasOctalEscape(ReadOnlySpan<char> raw)
    {
        for (; raw.IndexOf('\\') is >= 0 and var index && index + 2 < raw.Length; raw = raw[(index + 2)..])
        {
            if (raw[index + 1] is >= '1' and <= '9' || (raw[index + 1] == '0' && char.IsAsciiDigit(raw[index + 2])))
                return true;
        }
        return false;
    }

    private void CheckDeclarator(VariableDeclarator node, VariableDeclaration declaration)
    {
        var kind = declaration.Kind;
        var disposes = kind is "using" or "await using";
        Forbid(kind != "var" && IsBody(declaration), declaration, "This declaration needs a block around it here.");
        if (disposes)
        {
            Forbid(node.Id is not Identifier, node, "'using' cannot destructure.");
            var isAtTopOfScript = declaration.Parent is Program && options.SourceType == SourceType.Script;
            var hasNoEnd = declaration.Parent is SwitchCase or ForInStatement or ExportNamedDeclaration;
            Forbid(hasNoEnd || isAtTopOfScript, declaration, "'using' cannot stand here.");
        }
        if (declaration.Parent is ForEachLoop loop && loop.Left == declaration)
        {
            // Annex B of the standard allows 'for (var a = 0 in b)'.
            var isLegacyForm = loop is ForInStatement && kind == "var" && node.Id is Identifier;
            var mayHaveValue = isLegacyForm && options.EcmaVersion >= 2017 && !loop.IsStrictCode();
            Forbid(declaration.Declarations.Length > 1 || (node.Init is not null && !mayHaveValue), declaration,
                "This loop declares one variable, with no initial value.");
            return;
        }
        var needsValue = kind == "const" || disposes || node.Id is not Identifier;
        Forbid(needsValue && node.Init is null, node, "This declaration needs an initial value.");
    }

    private void CheckFunction(Function node)
    {
        if (node is FunctionDeclaration && IsBody(node))
        {
            // Annex B allows a plain function after an 'if' or a label, in sloppy code.
            var holder = node.Ancestors.First(outer => outer is not LabeledStatement);
            var isLabelled = node.Parent is LabeledStatement && holder is StatementList or SwitchCase;
            var isPlain = !node.Async && !node.Generator;
            var isAllowed = (node.Parent is IfStatement || isLabelled) && isPlain && !node.Parent!.IsStrictCode();
            Forbid(options.EcmaVersion >= 2015 && !isAllowed, node,
                "A function declaration needs a block around it here.");
        }
        if (options.EcmaVersion >= 2016 && Strictness.UseStrictIn(node.Body) is not null)
            Forbid(Array.Exists(node.Params, parameter => parameter is not Identifier), node,
                "A function with defaults, patterns or a rest parameter cannot have \"use strict\".");
        var kind = node.Parent switch
        {
            Property property when property.Value == node => property.Kind,
            ClassMethod method when method.Value == node => method.Kind,
            _ => null,
        };
        Forbid(kind == "get" && node.Params.Length > 0, node, "A getter takes no parameters.");
        Forbid(kind == "set" && node.Params is not [not RestElement], node, "A setter takes exactly one parameter.");
    }

    private static void CheckJump(Jump node)
    {
        foreach (var outer in Surroundings(node))
        {
            var isTarget = node.Label is null
                ? outer is Loop || (outer is SwitchStatement && node is BreakStatement)
                : (outer as LabeledStatement)?.Label.Name == node.Label.Name;
            if (isTarget)
            {
                var target = outer;
                while (target is LabeledStatement labeled)
                    target = labeled.Body;
                if (node is BreakStatement || target is Loop)
                    return;
            }
        }
        var message = node is BreakStatement
            ? "This 'break' has no loop, switch or label to leave."
            : "This 'continue' has no loop to continue.";
        Forbid(true, node, message);
    }

    private static void CheckSuper(Node node)
    {
        var owner = FunctionOrInitializer(node, throughArrows: true);
        if (node.Parent is Invocation)
        {
            var isInDerivedConstructor =
                owner?.Parent is MethodDefinition { Kind: "constructor", Parent.Parent: Class { SuperClass: not null } };
            Forbid(node.Parent is NewExpression || !isInDerivedConstructor, node,
                "'super()' can be called only in the constructor of a class that extends another.");
            return;
        }
        var isInMethod = owner?.Parent is MethodDefinition or Property { Method: true } or Property { Kind: not "init" };
        var isInInitializer = owner is not (null or Function);
        Forbid(!isInMethod && !isInInitializer, node, "'super' can be used only in a method.");
    }

    private static string? PlainKey(KeyedMember member) => member.Computed ? null : member.Key switch
    {
        Identifier name => name.Name,
        StringLiteral text => text.Value,
        NumberLiteral number => JsNumber.ToString(number.Value),
        _ => null,
    };

    private void CheckKeys(ObjectExpression node)
    {
        if (options.EcmaVersion < 2015)
        {
            CheckES5Keys(node);
            return;
        }
        var seen = false;
        foreach (var member in node.Properties)
        {
            var isPlain = member is Property { Computed: false, Shorthand: false, Method: false, Kind: "init" };
            var key = (member as Property)?.Key;
            if (isPlain && key is Identifier { Name: "__proto__" } or StringLiteral { Value: "__proto__" })
            {
                Forbid(seen, member, "An object can set '__proto__' only once.");
                seen = true;
            }
        }
    }

    private static void CheckES5Keys(ObjectExpression node)
    {
        var seen = new HashSet<(string?, string)>();
        foreach (var property in node.Properties.OfType<Property>())
        {
            var key = PlainKey(property);
            var hasValue = seen.Contains((key, "init"));
            var clashes = property.Kind == "init"
                ? seen.Contains((key, "get")) || seen.Contains((key, "set")) || (hasValue && node.IsStrictCode())
                : hasValue || seen.Contains((key, property.Kind));
            Forbid(clashes, property, $"The key '{key}' cannot be defined again before ecmaVersion 2015.");
            seen.Add((key, property.Kind));
        }
    }

    private void CheckMembers(ClassBody body)
    {
        var hasConstructor = false;
        foreach (var node in body.Body)
        {
            if (node is not ClassMember member)
                continue;
            var key = PlainKey(member);
            Forbid(key == "prototype" && member.Static, member.Key, "A static member cannot be named 'prototype'.");
            var isMisnamed = (key == "constructor" && member is ClassField)
                || member.Key is PrivateIdentifier { Name: "constructor" };
            Forbid(isMisnamed, member.Key, "This member cannot be named 'constructor'.");
            if (member is ClassMethod { Kind: "constructor" })
            {
                Forbid(hasConstructor, member, "A class can have only one constructor.");
                hasConstructor = true;
            }
            privateNames.Declare(member);
        }
    }

    private void CheckExports()
    {
        var exported = new HashSet<string>();
        void Export(string name, Node at) => Forbid(!exported.Add(name), at, $"'{name}' is exported twice.");
        static string NameOf(Node name) => name is Identifier id ? id.Name : ((StringLiteral)name).Value;

        foreach (var statement in tree.Root.Body)
        {
            if (statement is ExportDefaultDeclaration)
                Export("default", statement);
            else if (statement is ExportAllDeclaration { Exported: { } alias })
                Export(NameOf(alias), alias);
            else if (statement is ExportNamedDeclaration named)
            {
                BoundNames.Of(named.Declaration).ForEach(name => Export(name.Name, name));
                foreach (var specifier in named.Specifiers)
                {
                    Export(NameOf(specifier.Exported), specifier.Exported);
                    if (named.Source is null && !(specifier.Local is Identifier local && declared.IsDeclaredAtTop(local.Name)))
                        Forbid(true, specifier, $"'{NameOf(specifier.Local)}' is exported but not declared.");
                }
            }
        }
    }
}
