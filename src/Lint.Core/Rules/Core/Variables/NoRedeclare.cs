namespace Lint.Rules.Core;

[Rule("no-redeclare", RuleType.Suggestion, "Reports names that one scope declares twice.", Recommended = true)]
[Option("builtinGlobals: true", "Also reports a script's declarations of built-in globals.")]
[Example("var size = 1;\nvar size = 2;", "var size = 1;\nsize = 2;")]
internal class NoRedeclare(RuleOptions options) : Rule
{
    private readonly bool builtinGlobals = options["builtinGlobals"].Bool(true);

    protected enum Origin { BuiltIn, Code, Comment }

    public override void Register(RuleContext context)
    {
        foreach (var variable in context.Scopes.Variables)
        {
            var isConfigured = variable.ConfiguredAccess is GlobalAccess.Readonly or GlobalAccess.Writable;
            var isBuiltIn = builtinGlobals && isConfigured;
            var declarationCount = variable.Definitions.Count + variable.Comments.Count + (isBuiltIn ? 1 : 0);
            if (declarationCount > 1 && Checks(variable.Scope))
                Check(context, variable, isBuiltIn);
        }
    }

    protected virtual bool Checks(Scope scope) => scope.Block
        is Program or Function or StaticBlock or BlockStatement or ForStatement or ForEachLoop or SwitchStatement;

    protected virtual IEnumerable<(Origin Origin, TextSpan Span)> Declarations(Variable variable) =>
        InCode(variable.Definitions).Concat(InComments(variable));

    protected static IEnumerable<(Origin, TextSpan)> InCode(IEnumerable<Definition> definitions) =>
        definitions.Select(definition => (Origin.Code, definition.Name.Span));

    protected static IEnumerable<(Origin, TextSpan)> InComments(Variable variable) =>
        variable.Comments.Select(comment => (Origin.Comment, comment.NameSpan));

    private void Check(RuleContext context, Variable variable, bool isBuiltIn)
    {
        Origin? first = isBuiltIn ? Origin.BuiltIn : null;
        foreach (var (origin, span) in Declarations(variable))
        {
            if (first is null)
                first = origin;
            else if (first == origin)
                context.Report(span, "redeclared",
                    $"'{variable.Name}' is declared twice in this scope. Remove or rename this declaration.");
            else if (isBuiltIn)
                context.Report(span, "redeclaredAsBuiltin",
                    $"'{variable.Name}' is a built-in global. Remove or rename this declaration.");
            else
                context.Report(span, "redeclaredBySyntax",
                    $"Both the code and a comment declare '{variable.Name}'. Remove it from the comment.");
        }
    }
}
