namespace Lint.Analysis;

/// <summary>The global scope that the classic scripts of one page share, each with those after it.</summary>
internal sealed class SharedScope(List<SourceText> scripts, ParserOptions options)
{
    private readonly List<ScopeManager?> scopes = scripts.ConvertAll(script =>
        scripts.Count > 1 && options.SourceType == SourceType.Script ? Analyze(script, options) : null);

    /// <summary>
    /// Whether another script declares the name that a finding misses, or uses the one that it calls unused.
    /// </summary>
    public bool Answers(int index, LintMessage message)
    {
        if (scopes[index] is not { } own || message.Line < 1)
            return false;
        var offset = scripts[index].OffsetOf(new(message.Line, message.Column - 1));
        return message.RuleId switch
        {
            "no-undef" =>
                own.References.Any(use => use.Identifier.Start == offset && IsDeclaredBefore(index, use.Name)),
            "no-unused-vars" or "@typescript-eslint/no-unused-vars" =>
                own.Global.Variables.Any(variable => IsAt(variable, offset) && IsUsedAfter(index, variable.Name)),
            _ => false,
        };
    }

    private static ScopeManager? Analyze(SourceText script, ParserOptions options)
    {
        try
        {
            return new ScopeManager(Parser.Parse(script, options), new ScopeOptions { Parser = options });
        }
        catch (SyntaxException)
        {
            // Linting the script reports it.
            return null;
        }
    }

    private static bool IsAt(Variable variable, int offset) => variable.Definition?.Name.Start == offset
        || variable.References.Any(use => use.Identifier.Start == offset);

    private static bool Declares(ScopeManager scope, string name) =>
        scope.Global.Variables.Any(variable => variable.Definition is not null && variable.Name == name);

    private bool IsDeclaredBefore(int index, string name) =>
        scopes.Take(index).OfType<ScopeManager>().Any(scope => Declares(scope, name));

    private bool IsUsedAfter(int index, string name) => scopes.Skip(index + 1).OfType<ScopeManager>()
        .Any(scope => scope.References.Any(use => use.Name == name && use.Resolved?.Definition is null));
}
