namespace Lint.Markup;

/// <summary>Reads from a view or a C# file what it shares with the project's scripts.</summary>
internal static class MarkupFacts
{
    /// <summary>A C# file with none of these says nothing about scripts, so it need not be read further.</summary>
    public const string CSharpClues = "InvokeAsync<;InvokeVoid;Invoke<;JSRuntime;JSInProcessRuntime;JSImport;"
        + "StartupScript;ClientScript;OnClient;Attributes[;Attributes.Add;Bundle;<script;/javascript;_content/;"
        + "TagHelper;HtmlString;IHtmlContent;onclick;.js\";";

    private static readonly string[] DeclarationClues = ["var ", "function ", "window.", " = {"];

    public static PageFacts Of(MarkupDocument document, IEnumerable<ScriptBlock> blocks)
    {
        var facts = new PageFacts { Traits = document.IsPage ? FileTraits.Page : FileTraits.None };
        facts.Links.AddRange(document.Links);
        facts.Elements.UnionWith(document.ElementIds);
        foreach (var block in blocks)
            ReadBlock(document, block, facts);
        foreach (var span in document.LooseCode)
            Words.AddAll(document.Text, span, facts.Mentioned);
        foreach (var span in document.Server.Strings)
            ReadServerString(document.Text[span.Start..span.End].TrimStart('$', '@').Trim('"'), facts);
        new InteropScanner(document, facts).Scan();
        return facts;
    }

    private static void ReadBlock(MarkupDocument document, ScriptBlock block, PageFacts facts)
    {
        foreach (var script in block.Readings)
        {
            // A handler that assigns to a member of its element makes no global.
            var earlier = block.Region.Kind == ScriptKind.Handler ? facts.Implicit.ToHashSet() : null;
            ScriptFacts.Add(script.Tree!, facts);
            if (earlier is not null)
                facts.Implicit.RemoveWhere(name => !earlier.Contains(name)
                    && HandlerScope.Has(document, block.Region, name));
        }
        var text = block.Plain.Source.Text;
        if (block.IsSkipped || block.Broken is not null)
            GuessedFacts.Add(text, facts);
        if (block is { IsNew: true, Region.IsNew: false })
            Words.AddAll(text, new(0, text.Length), facts.OnceAssumed);
    }

    // Helpers take a function's name or a piece of script as a string. Plain words in prose do not count.
    private static void ReadServerString(string value, PageFacts facts)
    {
        IndirectFacts.ReadEscapedLines(value, facts);
        if (ProjectLayout.IsScriptUrl(value))
            facts.ServedFiles.Add(value);
        else if (MayDeclare(value))
            GuessedFacts.Add(value, facts);
        else if (value.Contains('(') || !value.Contains(' '))
            Words.AddAll(value, new(0, value.Length), facts.Mentioned);
        else
            facts.Mentioned.UnionWith(Words.CompoundNamesIn(value));
    }

    private static bool MayDeclare(string value) => value.AsSpan().ContainsAny('=', '(')
        && Array.Exists(DeclarationClues, clue => value.Contains(clue, StringComparison.Ordinal));
}
