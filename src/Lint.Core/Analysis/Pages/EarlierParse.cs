using Lint.Rules;

namespace Lint.Analysis;

/// <summary>A file as it was parsed for its page facts, without a config.</summary>
internal abstract record EarlierParse(string Text)
{
    /// <summary>Whether a config's options would have given the same tree, the source type apart.</summary>
    protected static bool Suits(SyntaxTree tree, ParserOptions wanted)
    {
        var used = tree.Options;
        if (wanted with { Jsx = used.Jsx, SourceType = used.SourceType } != used)
            return false;
        return wanted.Jsx || !used.Jsx || !Array.Exists(tree.Nodes, node => node is JSXElement or JSXFragment);
    }
}

internal sealed record EarlierScript(SyntaxTree Tree, bool DetectedSourceType) : EarlierParse(Tree.Text)
{
    /// <summary>Null if the file has to be parsed again.</summary>
    public SyntaxTree? For(SourceText text, LanguageOptions language)
    {
        var hasSameText = text.Text == Text && text.HasBom == Tree.Source.HasBom;
        var hasSameType = language.DetectSourceType ? DetectedSourceType : language.Parser.SourceType == Tree.Options.SourceType;

        // For TypeScript the extension decides about JSX, in both readings.
        var wanted = language.Parser.TypeScript ? language.Parser with { Jsx = Tree.Options.Jsx } : language.Parser;
        return hasSameText && hasSameType && Suits(Tree, wanted) ? Tree : null;
    }
}
