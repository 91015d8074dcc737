namespace Lint.Syntax.Parsing;

/// <summary>Finds names that are declared twice in one scope where JavaScript forbids it.</summary>
internal sealed class DeclaredNames(SyntaxTree tree)
{
    private readonly Dictionary<string, Declaration> latest = new(ReferenceEqualityComparer.Instance);

    [Flags]
    private enum Use { Var = 1, Lexical = 2, Function = 4, SimpleCatch = 8 }

    /// <summary>Takes declarations in source order.</summary>
    public void Add(Node node)
    {
        switch (node)
        {
            case VariableDeclarator { Parent: VariableDeclaration declaration } declarator:
                if (declarator.Id is Identifier single)
                    Declare(single, declaration);
                else
                    BoundNames.Of(declarator.Id).ForEach(name => Declare(name, declaration));
                break;
            case ClassDeclaration { Id: { } id }:
                Declare(id, ScopeOf(node), Use.Lexical);
                break;
            case ImportBinding import:
                Declare(import.Local, tree.Root, Use.Lexical);
                break;
            case CatchClause clause:
                BoundNames.Of(clause.Param)
                    .ForEach(name => Declare(name, clause, name == clause.Param ? Use.SimpleCatch : Use.Lexical));
                break;
            case Function function:
                if (function is FunctionDeclaration { Id: { } name, Parent: not (IfStatement or LabeledStatement) })
                    DeclareFunction(function, name);
                DeclareParameters(function);
                break;
        }
    }

    public bool IsDeclaredAtTop(string name)
    {
        var found = latest.GetValueOrDefault(name);
        while (found is not null && found.Scope != tree.Root)
            found = found.Outer;
        return found is not null;
    }

    // A function's body shares its scope with the parameters, and a catch block with its own.
    private static Node ScopeOf(Node node)
    {
        var scope = node.Parent!;
        while (scope is not (StatementList or SwitchStatement or ForStatement or ForEachLoop))
            scope = scope.Parent!;
        return scope is BlockStatement && scope.Parent is Function or CatchClause ? scope.Parent : scope;
    }

    private void Declare(Identifier name, VariableDeclaration declaration)
    {
        var scope = ScopeOf(declaration);
        for (; declaration.Kind == "var" && scope is not (Function or Program or StaticBlock); scope = ScopeOf(scope))
            Declare(name, scope, Use.Var);
        Declare(name, scope, declaration.Kind == "var" ? Use.Var : Use.Lexical);
    }

    private void DeclareFunction(Function function, Identifier name)
    {
        var scope = ScopeOf(function);
        var likeVar = scope is Function || (scope is Program && tree.Options.SourceType != SourceType.Module);
        Declare(name, scope, likeVar ? Use.Var : function.Async || function.Generator || scope.IsStrictCode() ? Use.Lexical : Use.Function);
    }

    private void DeclareParameters(Function function)
    {
        foreach (var parameter in function.Params)
        {
            if (parameter is Identifier single)
                DeclareParameter(single, function);
            else
                BoundNames.Of(parameter).ForEach(name => DeclareParameter(name, function));
        }
    }

    private void DeclareParameter(Identifier name, Function function)
    {
        if (Declare(name, function, Use.Var) && (function is ArrowFunctionExpression || function.Parent is Property { Method: true }
            || Array.Exists(function.Params, parameter => parameter is not Identifier) || function.IsStrictCode()))
        {
            throw new SyntaxException($"The parameter '{name.Name}' is declared twice.", name.Start);
        }
    }

    /// <returns>Whether the scope had the name already.</returns>
    private bool Declare(Identifier name, Node scope, Use use)
    {
        // A name's chain holds only the scopes that are still open, innermost first.
        var head = latest.GetValueOrDefault(name.Name);
        while (head is not null && head.Scope.End <= name.Start)
            head = head.Outer;
        Declaration? inner = null, found = head;
        for (; found is not null && found.Scope.Index > scope.Index; found = found.Outer)
            inner = found;
        var existed = found?.Scope == scope;
        if (!existed)
        {
            found = new(scope) { Outer = found };
            if (inner is null)
                head = found;
            else
                inner.Outer = found;
        }
        latest[name.Name] = head!;
        var clashes =
            use switch { Use.Var => Use.Lexical | Use.Function, Use.Function => ~Use.Function, _ => ~default(Use) };
        if ((found!.Uses & clashes) != 0)
            throw new SyntaxException($"'{name.Name}' is already declared in this scope.", name.Start);
        found.Uses |= use;
        return existed;
    }

    private sealed class Declaration(Node scope)
    {
        public Node Scope => scope;

        public Use Uses { get; set; }

        public Declaration? Outer { get; set; }
    }
}
