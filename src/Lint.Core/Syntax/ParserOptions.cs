namespace Lint.Syntax;

internal enum SourceType { Module, Script, CommonJs }

/// <summary>Which language a file is read as.</summary>
internal sealed record ParserOptions
{
    public const int LatestEcmaVersion = 2026;

    /// <summary>3, 5, or a year from 2015.</summary>
    public int EcmaVersion { get; init; } = LatestEcmaVersion;

    public SourceType SourceType { get; init; }

    /// <summary>Reads the file as typescript-eslint's parser does, whatever its extension.</summary>
    public bool TypeScript { get; init; }

    /// <summary>For TypeScript, a known file extension overrides this.</summary>
    public bool Jsx { get; init; }

    public bool GlobalReturn { get; init; }

    public bool ImpliedStrict { get; init; }

    /// <summary>Lets ES3 code use reserved words as names.</summary>
    public bool AllowReserved { get; init; }
}
