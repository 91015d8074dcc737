namespace Lint.Analysis;

internal enum DirectiveKind { Disable, Enable, DisableLine, DisableNextLine, Rules, Globals, Exported, Env, IgnoreFile }

/// <summary>A comment that speaks to the linter, such as <c>/* eslint-disable no-var -- why */</c>.</summary>
/// <param name="Kind">What it asks for.</param>
/// <param name="Label">Its first word.</param>
/// <param name="Comment">The whole comment.</param>
/// <param name="ValueSpan">What stands between the label and the description.</param>
/// <param name="Value">The text of <paramref name="ValueSpan"/>.</param>
/// <param name="Justification">The description after <c>--</c>.</param>
internal sealed record Directive(
    DirectiveKind Kind, string Label, TextSpan Comment, TextSpan ValueSpan, string Value, string Justification)
{
    /// <summary>A quick test that spares most files a look at their comments.</summary>
    public static bool MayBeIn(string source) => source.Contains("eslint", StringComparison.Ordinal)
        || source.Contains("global", StringComparison.Ordinal)
        || source.Contains("exported", StringComparison.Ordinal);

    /// <summary>
    /// Reads a comment whose text, without its delimiters, is at <paramref name="body"/>. Null if it is no directive.
    /// </summary>
    public static Directive? Parse(string source, TextSpan comment, TextSpan body, bool isBlock)
    {
        var text = source.AsSpan(body.Start, body.Length).TrimStart();
        if (!text.StartsWith("eslint") && !text.StartsWith("global") && !text.StartsWith("exported"))
            return null;

        var labelLength = 0;
        while (labelLength < text.Length && !char.IsWhiteSpace(text[labelLength]))
            labelLength++;
        var label = text[..labelLength].ToString();
        if (KindOf(label) is not { } kind || !isBlock && kind is not (DirectiveKind.DisableLine or DirectiveKind.DisableNextLine))
            return null;

        var rest = text[labelLength..];
        var (valueEnd, descriptionStart) = FindDescription(rest);
        var value = rest[..valueEnd].TrimStart();
        var start = body.End - rest.Length + valueEnd - value.Length;
        value = value.TrimEnd();
        return new(kind, label, comment, new(start, start + value.Length), value.ToString(), rest[descriptionStart..].Trim().ToString());
    }

    /// <summary>The comma-separated names, each once and without quotes, with where each stands in the file.</summary>
    public List<ListedName> Names()
    {
        var names = new List<ListedName>();
        var offset = ValueSpan.Start;
        foreach (var item in Value.Split(','))
        {
            var written = item.Trim();
            var start = offset + item.Length - item.AsSpan().TrimStart().Length;
            var name = written is ['"', .., '"'] or ['\'', .., '\''] ? written[1..^1] : written;
            if (name.Length > 0 && !names.Exists(other => other.Name == name))
                names.Add(new(name, new(start, start + written.Length)));
            offset += item.Length + 1;
        }
        return names;
    }

    /// <summary>The names in a <c>global</c> comment, each with what follows its colon, if it has one.</summary>
    public IEnumerable<(ListedName Name, string Access)> Globals()
    {
        var offset = 0;
        var joined = string.Join(':', Value.Split(':', StringSplitOptions.TrimEntries));
        foreach (var item in joined.Replace(',', ' ').Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            var parts = item.Split(':');
            var (name, access) = (parts[0], parts.Length > 1 ? parts[1] : "");
            offset = Value.IndexOf(name, offset, StringComparison.Ordinal) + name.Length;
            var span = new TextSpan(ValueSpan.Start + offset - name.Length, ValueSpan.Start + offset);
            offset = Value.IndexOf(access, offset, StringComparison.Ordinal) + access.Length;
            yield return (new ListedName(name, span), access);
        }
    }

    /// <summary>A problem with the comment as a whole.</summary>
    public LintMessage Problem(SourceText text, string message, string code = DiagnosticCodes.BadDirective) =>
        LintMessage.ForFile(code, LintSeverity.Error, message).At(text.PositionOf(Comment.Start), text.PositionOf(Comment.End));

    public LintMessage UnknownRule(SourceText text, string ruleId) =>
        Problem(text,
            $"This comment names the rule '{ruleId}', which does not exist. "
            + "Correct the name, or add its plugin to the config.")
            with
        { RuleId = ruleId };

    private static DirectiveKind? KindOf(string label) => label switch
    {
        "eslint-disable" => DirectiveKind.Disable,
        "eslint-enable" => DirectiveKind.Enable,
        "eslint-disable-line" => DirectiveKind.DisableLine,
        "eslint-disable-next-line" => DirectiveKind.DisableNextLine,
        "eslint" => DirectiveKind.Rules,
        "global" or "globals" => DirectiveKind.Globals,
        "exported" => DirectiveKind.Exported,
        "eslint-env" => DirectiveKind.Env,
        "eslint-ignore-file" => DirectiveKind.IgnoreFile,
        _ => null,
    };

    // A description follows two or more dashes with white space on both sides.
    private static (int ValueEnd, int DescriptionStart) FindDescription(ReadOnlySpan<char> text)
    {
        for (var i = 1; i < text.Length; i++)
        {
            if (text[i] != '-' || !char.IsWhiteSpace(text[i - 1]))
                continue;
            var dashes = text[i..].IndexOfAnyExcept('-');
            if (dashes >= 2 && char.IsWhiteSpace(text[i + dashes]))
                return (i, i + dashes);
        }
        return (text.Length, text.Length);
    }
}

internal sealed record ListedName(string Name, TextSpan Span);
