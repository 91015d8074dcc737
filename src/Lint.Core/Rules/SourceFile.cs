namespace Lint.Rules;

/// <summary>What all rules share about the file being linted.</summary>
internal sealed class SourceFile(string path, SyntaxTree tree, LanguageOptions languageOptions, DataObject settings)
{
    public string Path => path;

    public SyntaxTree Tree => tree;

    public LanguageOptions LanguageOptions => languageOptions;

    public DataObject Settings => settings;

    /// <summary>From <c>/* global */</c> comments, in source order.</summary>
    public IReadOnlyList<InlineGlobal> InlineGlobals { get; init; } = [];

    /// <summary>From <c>/* exported */</c> comments.</summary>
    public IReadOnlyList<string> Exported { get; init; } = [];

    /// <summary>Null unless a rule that is on needs types.</summary>
    public FileTypes? Types { get; init; }

    /// <summary>The roots of the code paths that may have unreachable code.</summary>
    public HashSet<Node> MayHaveDeadCode => field ??= DeadCode.FindCandidates(tree);

    public Reachability Reachability => field ??= new();

    public ScopeManager Scopes => field ??= new(tree, new()
    {
        Parser = tree.Options,
        Globals = languageOptions.Globals,
        RawParserOptions = languageOptions.RawParserOptions,
        IgnoresJsxNames = languageOptions.IgnoresJsxNames,
        InlineGlobals = InlineGlobals,
        Exported = Exported,
    });
}
