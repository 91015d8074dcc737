namespace Lint.Semantics;

internal enum GlobalAccess { Off, Readonly, Writable }

/// <summary>One name in a <c>/* global */</c> comment.</summary>
internal sealed record InlineGlobal(string Name, GlobalAccess Access, TextSpan Comment, TextSpan NameSpan);

/// <summary>What scope analysis needs to know beside the tree.</summary>
internal sealed record ScopeOptions
{
    public ParserOptions Parser { get; init; } = new();

    /// <summary>The config's globals, which override those of the language.</summary>
    public IReadOnlyDictionary<string, GlobalAccess>? Globals { get; init; }

    /// <summary>In source order. They override the config's.</summary>
    public IReadOnlyList<InlineGlobal> InlineGlobals { get; init; } = [];

    /// <summary>The names in <c>/* exported */</c> comments.</summary>
    public IReadOnlyList<string> Exported { get; init; } = [];

    /// <summary>The name of a JSX element is no use of a variable, as in ESLint 8.</summary>
    public bool IgnoresJsxNames { get; init; }

    /// <summary>
    /// <c>parserOptions</c> as written: TypeScript reads <c>lib</c>, <c>jsxPragma</c> and <c>jsxFragmentName</c>.
    /// </summary>
    public DataObject RawParserOptions { get; init; } = DataObject.Empty;
}
