namespace Lint.Rules;

/// <summary>A config's <c>languageOptions</c> for JavaScript and TypeScript.</summary>
internal sealed record LanguageOptions
{
    public ParserOptions Parser { get; init; } = new();

    /// <summary>
    /// The config's own globals. Those of the ECMAScript version and of CommonJS are added by scope analysis.
    /// </summary>
    public IReadOnlyDictionary<string, GlobalAccess> Globals { get; init; } = new Dictionary<string, GlobalAccess>();

    /// <summary><c>parserOptions</c> as written, for <c>lib</c>, <c>jsxPragma</c> and the like.</summary>
    public DataObject RawParserOptions { get; init; } = DataObject.Empty;

    /// <summary>The major version of ESLint to follow.</summary>
    public int EslintMajor { get; init; } = 10;

    /// <summary>The name of a JSX element is no use of a variable.</summary>
    public bool IgnoresJsxNames => EslintMajor < 10 && !Parser.TypeScript;

    /// <summary>Reads each file as a module only if it has module syntax. For projects without a config.</summary>
    public bool DetectSourceType { get; init; }
}
