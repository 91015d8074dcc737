namespace Lint.Rules.Core;

[Rule("no-implicit-globals", RuleType.Suggestion,
    "Reports declarations and assignments that create or overwrite globals.")]
[Option("lexicalBindings: false", "Also reports let, const and class at the top of a script.")]
[Example("var cache = {};", "(function () {\n  var cache = {};\n})();", Script = true)]
internal sealed class NoImplicitGlobals(RuleOptions options) : Rule
{
    private readonly bool lexicalBindings = options["lexicalBindings"].Bool();

    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Global.Variables)
        {
            if (variable.Access == GlobalAccess.Writable || variable.IsExported)
                continue;
            foreach (var definition in variable.Definitions)
                CheckDeclaration(context, variable, definition);
            if (variable is { Access: GlobalAccess.Readonly, Definition: null })
                CheckWrites(context, variable);
        }
        foreach (var variable in context.Scopes.ImplicitGlobals)
        {
            foreach (var definition in variable.Definitions)
                context.Report(definition.Node, "globalVariableLeak",
                    $"This assignment creates the global '{variable.Name}'. Declare the variable.");
        }
    }

    private static void CheckWrites(RuleContext context, Variable variable)
    {
        foreach (var write in variable.References.Where(use => use.IsWriteOnly))
        {
            if (Patterns.Outermost(write.Identifier).Parent is (AssignmentExpression or ForEachLoop) and var assignment)
                context.Report(assignment, "assignmentToReadonlyGlobal",
                    $"This assigns to the read-only global '{variable.Name}'. Use a variable of your own.");
        }
    }

    private void CheckDeclaration(RuleContext context, Variable variable, Definition definition)
    {
        var keyword = definition.Kind switch
        {
            DefinitionKind.FunctionName => "function",
            DefinitionKind.ClassName => "class",
            _ => (definition.Parent as VariableDeclaration)?.Kind,
        };
        var isLexical = keyword is "class" or "let" or "const";
        if (isLexical ? !lexicalBindings : keyword is not ("function" or "var"))
            return;
        if (variable.Access == GlobalAccess.Readonly)
        {
            context.Report(definition.Node, "redeclarationOfReadonlyGlobal",
                $"This redeclares the read-only global '{variable.Name}'. Choose another name.");
            return;
        }
        var home = isLexical ? "block" : "function";
        context.Report(definition.Node, isLexical ? "globalLexicalBinding" : "globalNonLexicalBinding",
            $"This '{keyword}' declaration makes '{variable.Name}' global. Move it into a {home} or a module.");
    }
}
