namespace Lint.Markup;

/// <summary>
/// Reads the server's branches in a row, which suits most scripts. The first analysis level tries no more.
/// </summary>
internal static class PlainReading
{
    private const int MaxDroppedValues = 4;

    public static EmbeddedScript Parse(MarkupDocument document, ScriptRegion region, ParserOptions options)
    {
        var spans = document.SpansIn(region);
        var dropped = new Dictionary<ServerSpan, string>();
        var first = new EmbeddedScript(document, region, options, spans, dropped);
        var script = first;
        while (script.Tree is null)
        {
            // A value may stand for something that is no expression, such as a list of properties.
            var suspect = ValuesAtError(script).LastOrDefault(value => !dropped.ContainsKey(value));
            if (suspect is null || dropped.Count == MaxDroppedValues)
                return first;
            dropped[suspect] = " ";
            script = new EmbeddedScript(document, region, options, spans, dropped);
        }
        return script;
    }

    /// <summary>Whether nothing but the browser has a say in the structure of a script that does not parse.</summary>
    public static bool BlamesScript(EmbeddedScript script)
    {
        var text = script.Source.Text;
        var mayBeTemplate = TemplateHoles.HasMark(text)
            || script.Region.Kind == ScriptKind.Handler && text.AsSpan().ContainsAny('{', '#', '[');
        return !mayBeTemplate
            && !script.HasControlFlow
            && !ValuesAtError(script).Any()
            && script.Splices.TrueForAll(splice => !splice.IsValue || IsOperand(script, splice));
    }

    /// <summary>A value inside a string, or after an operator, is plainly just a value.</summary>
    public static bool IsOperand(EmbeddedScript script, Splice value)
    {
        var before = script.Source.Text.AsSpan(0, value.InScript.Start);
        var line = before[(before.LastIndexOf('\n') + 1)..];
        var isInString = line.Count('"') % 2 == 1 || line.Count('\'') % 2 == 1 || line.Count('`') % 2 == 1;
        var followsOperator = before.TrimEnd() is [.., '=' or '(' or '[' or ':' or ',' or '+'];
        var endsOperand = script.Source.Text.AsSpan(value.InScript.End).TrimStart(" \t")
            is [] or [';' or ')' or ']' or ',' or '}' or '.' or '\r' or '\n', ..];
        return isInString || followsOperator && endsOperand;
    }

    private static IEnumerable<ServerSpan> ValuesAtError(EmbeddedScript script) => script.Splices
        .Where(splice => splice.IsValue && script.IsAtOrJustAfter(splice, script.Error!.Offset))
        .Select(splice => splice.Server!);
}
