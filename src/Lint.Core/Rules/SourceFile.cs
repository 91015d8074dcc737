namespace Lint.Rules;

/// <summary>What all rules share about the file being linted.</summary>
internal sealed class SourceFile(string path, SyntaxTree tree, LanguageOptions languageOptions, DataObject settings)
{
    public string Path => path;

    public SyntaxTree Tree => tree;

    public LanguageOptions LanguageOptions => languageOptions;

    public DataObject Settings => settings;
}
