namespace Lint.Semantics;

/// <summary>
/// Finds the scopes, declarations and references of a tree. The order of all three is the one that plugins expect.
/// </summary>
internal sealed partial class ScopeBuilder(ScopeManager manager, SyntaxTree tree)
{
    private readonly Node[] nodes = tree.Nodes;
    private readonly int[] subtreeEnds = tree.SubtreeEnds;
    private readonly ParserOptions options = manager.Options.Parser;
    private readonly bool hasBlockScopes = manager.Options.Parser is { TypeScript: true } or { EcmaVersion: >= 2015 };
    private Scope scope = null!;

    public void Build()
    {
        var program = tree.Root;
        var isModule = options.SourceType == SourceType.Module;
        var inFunction = options.GlobalReturn || (options.SourceType == SourceType.CommonJs && !options.TypeScript);
        var isStrict = SaysUseStrict(program);
        var impliedStrict = options is { ImpliedStrict: true, EcmaVersion: >= 5 };
        Open(ScopeKind.Global, program, !inFunction && (isStrict || (impliedStrict && !isModule)));
        if (inFunction)
        {
            Open(ScopeKind.Function, program, isStrict || impliedStrict);
            scope.Declare("arguments");
        }
        if (isModule)
            Open(ScopeKind.Module, program, isStrict: true);
        VisitChildren(program);
        while (scope is not null)
            Close();
    }

    private void Open(ScopeKind kind, Node block, bool isStrict = false) =>
        manager.All.Add(scope = new(manager, kind, block, scope, isStrict || scope?.IsStrict == true));

    private void Close()
    {
        scope.EndReference = manager.References.Count;
        scope = scope.Upper!;
    }

    private bool SaysUseStrict(Node body)
    {
        foreach (var statement in options.EcmaVersion >= 5 && body is StatementList list ? list.Body : [])
        {
            if (statement is not ExpressionStatement { Directive: { } directive })
                break;
            if (directive == "use strict")
                return true;
        }
        return false;
    }

    private void Define(DefinitionKind kind, Identifier? name, Node node, Node? parent = null)
    {
        if (name is not null)
            scope.Declare(name.Name).Add(new Definition(kind, name, node, parent));
    }

    private void Read(Node identifier, string name, Meaning meaning = Meaning.Value) =>
        manager.References.Add(new(identifier, name, scope) { IsRead = true, Meaning = meaning });

    private void VisitChildren(Node node)
    {
        for (var index = node.Index + 1; index < subtreeEnds[node.Index]; index = subtreeEnds[index])
            Visit(nodes[index]);
    }

    private void VisitAll(Node[] list)
    {
        foreach (var node in list)
            Visit(node);
    }

    private void VisitIn(ScopeKind kind, Node block, bool needed)
    {
        if (needed)
            Open(kind, block);
        VisitChildren(block);
        if (needed)
            Close();
    }

    private void Visit(Node? node)
    {
        switch (node?.NodeKind)
        {
            case null or NodeKind.BreakStatement or NodeKind.ContinueStatement or NodeKind.MetaProperty or NodeKind.ExportAllDeclaration
                or NodeKind.ImportAttribute:
                break;
            case NodeKind.Identifier:
                Read(node, ((Identifier)node).Name);
                break;
            case NodeKind.MemberExpression:
                var member = (MemberExpression)node;
                Visit(member.Object);
                if (member.Computed)
                    Visit(member.Property);
                break;
            case NodeKind.CallExpression or NodeKind.NewExpression:
                var call = (Invocation)node;
                Visit(call.Callee);
                VisitAll(call.Arguments);
                Visit(call.TypeArguments);
                break;
            case NodeKind.Property:
                VisitKey((Property)node);
                Visit(((Property)node).Value);
                break;
            case NodeKind.BlockStatement:
                VisitIn(ScopeKind.Block, node, hasBlockScopes);
                break;
            case NodeKind.StaticBlock:
                VisitIn(ScopeKind.ClassStaticBlock, node, needed: true);
                break;
            case NodeKind.ForStatement:
                VisitIn(ScopeKind.For, node, ((ForStatement)node).Init is VariableDeclaration { Kind: not "var" });
                break;
            case NodeKind.ForInStatement or NodeKind.ForOfStatement:
                VisitForEach((ForEachLoop)node);
                break;
            case NodeKind.VariableDeclaration:
                VisitDeclaration((VariableDeclaration)node);
                break;
            case NodeKind.AssignmentExpression:
                VisitAssignment((AssignmentExpression)node);
                break;
            case NodeKind.UpdateExpression:
                VisitUpdate(UnwrapTarget(((UpdateExpression)node).Argument), null);
                break;
            case NodeKind.FunctionDeclaration or NodeKind.FunctionExpression or NodeKind.ArrowFunctionExpression
                or NodeKind.TSDeclareFunction or NodeKind.TSEmptyBodyFunctionExpression:
                VisitFunction((FunctionLike)node);
                break;
            case NodeKind.ClassDeclaration or NodeKind.ClassExpression:
                VisitClass((Class)node);
                break;
            case NodeKind.CatchClause:
                VisitCatch((CatchClause)node);
                break;
            case NodeKind.SwitchStatement:
                VisitSwitch((SwitchStatement)node);
                break;
            case NodeKind.WithStatement:
                Visit(((WithStatement)node).Object);
                Open(ScopeKind.With, node);
                Visit(((WithStatement)node).Body);
                Close();
                break;
            case NodeKind.LabeledStatement:
                Visit(((LabeledStatement)node).Body);
                break;
            case NodeKind.ImportDeclaration:
                foreach (var specifier in ((ImportDeclaration)node).Specifiers)
                    Define(DefinitionKind.ImportBinding, specifier.Local, specifier, node);
                break;
            case NodeKind.ExportNamedDeclaration:
                if (((ExportNamedDeclaration)node).Source is null)
                    VisitChildren(node);
                break;
            case NodeKind.ExportSpecifier:
                var isType = node is ExportSpecifier { ExportKind: "type" }
                    or { Parent: ExportNamedDeclaration { ExportKind: "type" } };
                VisitExported(((ExportSpecifier)node).Local, isType);
                break;
            case NodeKind.ExportDefaultDeclaration:
                VisitExported(((ExportDefaultDeclaration)node).Declaration, typeOnly: false);
                break;
            case NodeKind.JSXOpeningElement:
                VisitJsxElement((JSXOpeningElement)node);
                break;
            case NodeKind.JSXClosingElement:
                if (options.TypeScript)
                    VisitJsxName(((JSXClosingElement)node).Name);
                break;
            case NodeKind.JSXOpeningFragment:
                UseJsxFactory(fragment: true);
                break;
            default:
                VisitTypeScript(node);
                break;
        }
    }

    private void VisitKey(KeyedMember member)
    {
        if (member.Computed)
            Visit(member.Key);
    }

    private void VisitExported(Node exported, bool typeOnly)
    {
        if (exported is Identifier identifier && options.TypeScript)
            Read(identifier, identifier.Name, typeOnly ? Meaning.Type : Meaning.Both);
        else
            Visit(exported);
    }

    private void VisitSwitch(SwitchStatement statement)
    {
        Visit(statement.Discriminant);
        if (hasBlockScopes)
            Open(ScopeKind.Switch, statement);
        VisitAll(statement.Cases);
        if (hasBlockScopes)
            Close();
    }

    private void VisitCatch(CatchClause clause)
    {
        Open(ScopeKind.Catch, clause);
        if (clause.Param is not null)
            Bind(clause.Param, new(DefinitionKind.CatchClause, clause));
        Visit(clause.Body);
        Close();
    }

    private void VisitFunction(FunctionLike function)
    {
        var outer = scope;
        if (function is FunctionExpression { Id: not null })
            Open(ScopeKind.FunctionExpressionName, function);
        Define(DefinitionKind.FunctionName, function.Id, function);
        var body = (function as Function)?.Body;
        Open(ScopeKind.Function, function, body is not null && SaysUseStrict(body));
        if (function is not ArrowFunctionExpression)
            scope.Declare("arguments");
        VisitParameters(function.Params, function);
        Visit(function.ReturnType);
        Visit(function.TypeParameters);
        if (body is BlockStatement)
            VisitChildren(body);
        else
            Visit(body);
        while (scope != outer)
            Close();
    }

    private void VisitParameters(Node[] parameters, Node owner)
    {
        foreach (var parameter in parameters)
        {
            var pattern = (parameter as TSParameterProperty)?.Parameter ?? parameter;
            Bind(pattern, new(DefinitionKind.Parameter, owner));
            Visit((((pattern as AssignmentPattern)?.Left ?? pattern) as Pattern)?.TypeAnnotation);
        }
    }

    private void VisitClass(Class node)
    {
        if (node is ClassDeclaration)
            Define(DefinitionKind.ClassName, node.Id, node);
        VisitAll(node.Decorators);
        Open(ScopeKind.Class, node, isStrict: true);
        Define(DefinitionKind.ClassName, node.Id, node);
        Visit(node.SuperClass);
        Visit(node.TypeParameters);
        Visit(node.SuperTypeArguments);
        VisitAll(node.Implements);
        foreach (var member in node.Body.Body)
        {
            if (member is ClassMethod method)
                VisitMethod(method);
            else if (member is ClassField field)
                VisitField(field);
            else
                Visit(member);
        }
        Close();
    }

    private void VisitMethod(ClassMethod method)
    {
        VisitKey(method);
        foreach (var parameter in method.Value.Params)
            VisitAll((parameter as TSParameterProperty)?.Decorators ?? (parameter as Pattern)?.Decorators ?? []);
        VisitFunction(method.Value);
        VisitAll(method.Decorators);
    }

    private void VisitField(ClassField field)
    {
        VisitKey(field);
        if (field.Value is not null)
        {
            Open(ScopeKind.ClassFieldInitializer, field.Value);
            Visit(field.Value);
            Close();
        }
        VisitAll(field.Decorators);
        Visit(field.TypeAnnotation);
    }

    private void VisitJsxElement(JSXOpeningElement element)
    {
        UseJsxFactory(fragment: false);
        VisitJsxName(element.Name);
        Visit(element.TypeArguments);
        VisitAll(element.Attributes);
    }

    private void VisitJsxName(Node whole)
    {
        var name = whole;
        while (name is JSXMemberExpression member)
            name = member.Object;

        // A lower-case name on its own is an element of the host, such as <div>.
        var isOfHost = whole is JSXIdentifier { Name: [var first, ..] } && char.ToUpperInvariant(first) != first;
        if (name is JSXIdentifier { Name: not "this" } tag && !isOfHost && !manager.Options.IgnoresJsxNames)
            Read(tag, tag.Name);
        if (name is JSXNamespacedName qualified && options.TypeScript)
        {
            Read(qualified.Namespace, qualified.Namespace.Name);
            Read(qualified.Name, qualified.Name.Name);
        }
    }
}
