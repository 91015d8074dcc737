namespace Lint.Syntax.RegExp;

/// <summary>
/// Rewrites a JavaScript pattern for .NET, where <c>\d</c>, <c>\w</c>, <c>$</c>, <c>.</c> and astral characters mean
/// other things.
/// </summary>
internal sealed class DotNetPattern
{
    private const string Word = "[A-Za-z0-9_]";
    private const string LineEnd = @"[\n\r\u2028\u2029]";
    private const string Space = @"[\t-\r \u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000\uFEFF]";
    private const string LongCategoryNames = " Letter:L Uppercase_Letter:Lu Lowercase_Letter:Ll Titlecase_Letter:Lt "
        + "Modifier_Letter:Lm Other_Letter:Lo Mark:M Combining_Mark:M Nonspacing_Mark:Mn Spacing_Mark:Mc "
        + "Enclosing_Mark:Me Number:N Decimal_Number:Nd digit:Nd Letter_Number:Nl Other_Number:No Punctuation:P "
        + "punct:P Connector_Punctuation:Pc Dash_Punctuation:Pd Open_Punctuation:Ps Close_Punctuation:Pe "
        + "Initial_Punctuation:Pi Final_Punctuation:Pf Other_Punctuation:Po Symbol:S Math_Symbol:Sm "
        + "Currency_Symbol:Sc Modifier_Symbol:Sk Other_Symbol:So Separator:Z Space_Separator:Zs Line_Separator:Zl "
        + "Paragraph_Separator:Zp Other:C Control:Cc cntrl:Cc Format:Cf Surrogate:Cs Private_Use:Co Unassigned:Cn ";

    private readonly string source;
    private readonly string anyCharacter;
    private readonly List<RegExpCapturingGroup> groups;

    private DotNetPattern(string source, string flags, RegExpPattern pattern)
    {
        this.source = source;
        anyCharacter = flags.Contains('u') || flags.Contains('v') ? @"(?>[\uD800-\uDBFF][\uDC00-\uDFFF]|[\s\S])" : @"[\s\S]";
        groups = [.. pattern.DescendantsAndSelf().OfType<RegExpCapturingGroup>()];
    }

    public static string Translate(string source, string flags)
    {
        var pattern = RegExpParser.Parse(source, flags);
        return (flags.Contains('i') ? "(?i)" : "") + new DotNetPattern(source, flags, pattern).Write(pattern, flags);
    }

    private string Write(RegExpNode node, string flags)
    {
        RegExpParser.EnsureStack();
        return node switch
        {
            RegExpAlternative => string.Concat(node.Children.Select(child => Write(child, flags))),
            RegExpCapturingGroup => $"({AnyOf(node.Children, flags)})",
            RegExpGroup => Group(node, flags),
            RegExpLookaround look =>
                $"(?{(look.Behind ? "<" : "")}{(look.Negated ? '!' : '=')}{AnyOf(node.Children, flags)})",
            RegExpBoundary => Boundary(source[node.End - 1], flags.Contains('m')),
            RegExpQuantifier repeat => $"(?:{Write(node.Children[0], flags)}){{{Count(repeat.Min)},{Count(repeat.Max)}}}{(repeat.Greedy ? "" : "?")}",
            RegExpCharacter character => string.Concat(Units(character.Value).Select(unit => Escape(unit))),
            RegExpCharacterSet => Set(source[node.Start..node.End], flags.Contains('s')),
            RegExpClass { Negated: true } => Not(AnyOf(node.Children, flags)),
            RegExpClassRange range => Range(range.Min.Value, range.Max.Value),
            RegExpSetOperation operation =>
                string.Concat(node.Children.Skip(1).Select(other => $"(?{(operation.IsSubtraction ? '!' : '=')}{Write(other, flags)})")) + Write(node.Children[0], flags),

            // A group that has not matched counts as empty.
            RegExpBackreference reference => string.Concat(reference.Groups.Select(group => groups.IndexOf(group) + 1).Select(n => $@"(?({n})\k<{n}>|)")),
            _ => $"(?:{AnyOf(node.Children, flags)})",
        };
    }

    private string AnyOf(IReadOnlyList<RegExpNode> nodes, string flags) =>
        nodes.Count == 0 ? "(?!)" : string.Join('|', nodes.Select(node => Write(node, flags)));

    private string Group(RegExpNode node, string flags)
    {
        var modifiers = source[(node.Start + 2)..source.IndexOf(':', node.Start)].Split('-');
        var inner = string.Concat((flags + modifiers[0]).Except(modifiers.ElementAtOrDefault(1) ?? ""));
        return $"(?{(inner.Contains('i') ? "i" : "-i")}:{AnyOf(node.Children, inner)})";
    }

    private static string Boundary(char kind, bool multiline) => kind switch
    {
        '^' => multiline ? $@"(?<=\A|{LineEnd})" : @"\A",
        '$' => multiline ? $@"(?=\z|{LineEnd})" : @"\z",
        'b' => $"(?:(?<={Word})(?!{Word})|(?<!{Word})(?={Word}))",
        _ => $"(?:(?<={Word})(?={Word})|(?<!{Word})(?!{Word}))",
    };

    private string Set(string raw, bool dotAll)
    {
        if (raw == ".")
            return dotAll ? anyCharacter : Not(LineEnd);
        var set = char.ToLowerInvariant(raw[1]) switch
        {
            'd' => "[0-9]",
            'w' => Word,
            's' => Space,
            _ => Property(raw[3..^1].Split('=')[^1]),
        };
        return char.IsUpper(raw[1]) ? Not(set) : set;
    }

    private string Property(string name) => name switch
    {
        "Any" => anyCharacter,
        "ASCII" => @"[\x00-\x7F]",
        "ASCII_Hex_Digit" or "AHex" => "[0-9A-Fa-f]",
        "LC" or "Cased_Letter" => @"[\p{Lu}\p{Ll}\p{Lt}]",
        _ when LongCategoryNames.Split(' ').Select(entry => entry.Split(':')).FirstOrDefault(entry => entry.Contains(name)) is [_, var code] => $@"\p{{{code}}}",
        _ => throw new RegExpSyntaxException(
            $"The regular expression /{source}/ uses the Unicode property '{name}'; "
            + "only general categories can be matched here."),
    };

    private string Not(string set) => $"(?:(?!{set}){anyCharacter})";

    private static string Range(int min, int max)
    {
        if (max <= 0xFFFF)
            return $"[{Escape(min)}-{Escape(max)}]";
        if (min <= 0xFFFF)
            return $"{Range(0x10000, max)}|{Range(min, 0xFFFF)}";
        var (first, last) = (Units(min), Units(max));
        if (first[0] == last[0])
            return Escape(first[0]) + Range(first[1], last[1]);
        var between = last[0] - first[0] > 1 ? $"|{Range(first[0] + 1, last[0] - 1)}{Range(0xDC00, 0xDFFF)}" : "";
        return $"{Escape(first[0])}{Range(first[1], 0xDFFF)}{between}|{Escape(last[0])}{Range(0xDC00, last[1])}";
    }

    private static string Units(int value) => value > 0xFFFF ? char.ConvertFromUtf32(value) : ((char)value).ToString();

    private static string Escape(int unit) => $@"\u{unit:X4}";

    private static string Count(double count) =>
        double.IsInfinity(count) ? "" : $"{(int)Math.Min(count, int.MaxValue - 1)}";
}
