namespace Lint.Markup;

/// <summary>Takes a short C# expression from a view apart, which is not worth loading a compiler for.</summary>
internal static class CSharpText
{
    /// <summary>
    /// The parts between separators that stand outside brackets and literals, up to a bracket that closes.
    /// </summary>
    public static List<string> Split(string code, string separators, int start = 0)
    {
        var parts = new List<string>();
        var (depth, at) = (0, start);
        for (; at < code.Length; at = Math.Max(CSharpLiterals.Skip(code, at), at + 1))
        {
            depth += code[at] is '(' or '[' or '{' ? 1 : code[at] is ')' or ']' or '}' ? -1 : 0;
            if (depth < 0)
                break;
            if (depth > 0 || !separators.Contains(code[at]) || code.AsSpan(at) is ['?', '.' or '[', ..])
                continue;
            parts.Add(code[start..at].Trim());
            start = at + 1;
        }
        parts.Add(code[start..Math.Min(at, code.Length)].Trim());
        return parts;
    }

    /// <summary>The value of a plain string or of <c>nameof</c>, or else null.</summary>
    public static string? ConstantOf(string code) => code switch
    {
        "string.Empty" or "String.Empty" => "",
        ['"', .. var text, '"'] when !text.AsSpan().ContainsAny('"', '\\') => text,
        [.., ')'] when code.StartsWith("nameof(", StringComparison.Ordinal) && code.IndexOf(')') == code.Length - 1
            => Words.Last(code.AsSpan(..^1)).ToString(),
        _ => null,
    };
}
