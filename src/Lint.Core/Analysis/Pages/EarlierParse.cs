using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>A file as it was parsed for its page facts, without a config.</summary>
internal abstract record EarlierParse(string Text);

internal sealed record EarlierScript(SyntaxTree Tree, bool DetectedSourceType) : EarlierParse(Tree.Text)
{
    /// <summary>Null if the file has to be parsed again.</summary>
    public SyntaxTree? For(SourceText text, LanguageOptions language)
    {
        var hasSameText = text.Text == Text && text.HasBom == Tree.Source.HasBom;
        var isAsConfigured = language.Parser.SourceType == Tree.Options.SourceType;
        var hasSameType = language.DetectSourceType ? DetectedSourceType : isAsConfigured;

        // For TypeScript the extension decides about JSX, in both readings.
        var wanted = language.Parser.TypeScript ? language.Parser with { Jsx = Tree.Options.Jsx } : language.Parser;
        return hasSameText && hasSameType && Suits(wanted) ? Tree : null;
    }

    /// <summary>Whether a config's options would have given the same tree, the source type apart.</summary>
    private bool Suits(ParserOptions wanted)
    {
        var used = Tree.Options;
        if (wanted with { Jsx = used.Jsx, SourceType = used.SourceType } != used)
            return false;
        return wanted.Jsx || !Array.Exists(Tree.Nodes, node => node is JSXElement or JSXFragment);
    }
}

internal sealed record EarlierMarkup(MarkupDocument Document, List<ScriptBlock> Blocks,
    ParserOptions Options) : EarlierParse(Document.Text)
{
    public static EarlierMarkup Parse(string path, string text, ParserOptions options)
    {
        var document = new MarkupDocument(path, text);
        options = options with { Jsx = false };
        return new EarlierMarkup(document,
            document.Scripts.ConvertAll(region => ScriptBlock.Parse(document, region, options)), options);
    }

    /// <summary>Each script's own tag decides its source type.</summary>
    public bool Suits(string text, ParserOptions wanted) =>
        text == Text && wanted with { Jsx = false, SourceType = Options.SourceType } == Options;
}
