namespace Lint.Markup;

/// <summary>A script or a handler in markup, with the readings of its server code that make it valid.</summary>
/// <param name="Region">Where it stands.</param>
/// <param name="Plain">The reading with all the server's branches in a row, which may not parse.</param>
internal sealed record ScriptBlock(ScriptRegion Region, EmbeddedScript Plain)
{
    /// <summary>Each parses. There are several where the server's branches exclude each other.</summary>
    public IReadOnlyList<EmbeddedScript> Readings { get; init; } = [];

    /// <summary>A reading whose syntax error no server code could mend.</summary>
    public EmbeddedScript? Broken { get; init; }

    /// <summary>Some of its code is in no reading, with no error to say why.</summary>
    public bool IsSkipped { get; init; }

    /// <summary>The first analysis level did not read it.</summary>
    public bool IsNew { get; init; }

    public static ScriptBlock Parse(MarkupDocument document, ScriptRegion region, ParserOptions options)
    {
        options = options with
        {
            SourceType = region.Kind == ScriptKind.Module ? SourceType.Module : SourceType.Script,
            GlobalReturn = region.Kind == ScriptKind.Handler,
            EcmaVersion = region.Kind == ScriptKind.Module ? Math.Max(options.EcmaVersion, 2015) : options.EcmaVersion,
        };
        var plain = PlainReading.Parse(document, region, options);
        if (plain.Tree is not null)
            return new ScriptBlock(region, plain) { Readings = [plain], IsNew = region.IsNew };
        if (plain.Error!.IsLimit)
            return new ScriptBlock(region, plain) { Broken = plain, IsNew = region.IsNew };

        // With no end tag, the start tag may be a word in a view that holds no markup.
        if (region.Kind != ScriptKind.Handler && region.Span.End == document.Text.Length)
            return new ScriptBlock(region, plain) { IsSkipped = true };

        var block = new ReadingSearch(document, plain, options).Run();
        var isOldError = block.Readings.Count == 0 && !region.IsNew && PlainReading.BlamesScript(plain);
        return isOldError ? new ScriptBlock(region, plain) { Broken = plain } : block;
    }
}
