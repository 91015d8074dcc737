using System.Runtime.CompilerServices;

namespace Lint.Syntax.RegExp;

/// <summary>
/// Parses the pattern of a regular expression. Without the <c>u</c> or <c>v</c> flag the lenient grammar of Annex B
/// applies.
/// </summary>
internal sealed class RegExpParser
{
    private readonly RegExpReader reader;
    private readonly RegExpClassParser classes;
    private readonly List<RegExpCapturingGroup> groups = [];
    private readonly List<RegExpBackreference> backreferences = [];
    private readonly int groupCount;

    private RegExpParser(string pattern, string flags, int ecmaVersion)
    {
        var unicodeSets = flags.Contains('v');
        var unicode = unicodeSets || flags.Contains('u');
        groupCount = CountGroups(pattern, out var hasNames);
        reader = new RegExpReader(pattern, ecmaVersion, unicode, unicodeSets, namedGroups: ecmaVersion >= 2018 && (unicode || hasNames));
        classes = new RegExpClassParser(reader);
    }

    /// <exception cref="RegExpSyntaxException">The pattern is not valid.</exception>
    public static RegExpPattern Parse(
        string pattern, string flags, int ecmaVersion = ParserOptions.LatestEcmaVersion) =>
        new RegExpParser(pattern, flags, ecmaVersion).ParsePattern();

    /// <summary>Returns null for a pattern that is not valid.</summary>
    public static RegExpPattern? TryParse(
        string pattern, string flags, int ecmaVersion = ParserOptions.LatestEcmaVersion)
    {
        try
        {
            return flags.Contains('u') && flags.Contains('v') ? null : Parse(pattern, flags, ecmaVersion);
        }
        catch (RegExpSyntaxException)
        {
            return null;
        }
    }

    internal static void EnsureStack()
    {
        if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            throw new RegExpSyntaxException("it is nested too deeply");
    }

    // Whether \2 is a backreference, and whether \k is one, depends on groups that may come later.
    private static int CountGroups(string pattern, out bool hasNames)
    {
        var count = 0;
        var inClass = false;
        hasNames = false;
        for (var i = 0; i < pattern.Length; i++)
        {
            switch (pattern[i])
            {
                case '\\':
                    i++;
                    break;
                case '[' or ']':
                    inClass = pattern[i] == '[';
                    break;
                case '(' when !inClass:
                    var rest = pattern.AsSpan(i + 1);
                    var named = rest is ['?', '<', not ('=' or '!'), ..];
                    hasNames |= named;
                    if (named || rest is not ['?', ..])
                        count++;
                    break;
            }
        }
        return count;
    }

    private RegExpPattern ParsePattern()
    {
        var pattern = new RegExpPattern();
        ParseAlternatives(pattern);
        if (!reader.AtEnd)
            throw new RegExpSyntaxException("a ')' has no '('");
        pattern.End = reader.Position;
        CheckGroupNames();
        foreach (var reference in backreferences)
            Resolve(reference);
        return pattern;
    }

    private void Resolve(RegExpBackreference reference)
    {
        if (reference.Name is null)
            reference.Groups = reference.Number <= groups.Count ? [groups[reference.Number - 1]] : [];
        else
            reference.Groups = groups.FindAll(group => group.Name == reference.Name);
        if (reference.Groups.Count == 0)
            throw new RegExpSyntaxException($"'{reader.Text[reference.Start..reference.End]}' refers to no group");
    }

    private void CheckGroupNames()
    {
        Dictionary<string, RegExpCapturingGroup>? latest = null;
        foreach (var group in groups)
        {
            if (group.Name is null)
                continue;
            latest ??= [];
            if (latest.TryGetValue(group.Name, out var earlier) && (reader.EcmaVersion < 2025 || !InDifferentAlternatives(earlier, group)))
                throw new RegExpSyntaxException($"two groups are named '{group.Name}'");
            latest[group.Name] = group;
        }
    }

    private static bool InDifferentAlternatives(RegExpNode earlier, RegExpNode later)
    {
        var common = earlier;
        while (common.End < later.End)
            common = common.Parent!;
        return common != earlier && common is not RegExpAlternative;
    }

    private void ParseAlternatives(RegExpNode parent)
    {
        EnsureStack();
        do
        {
            var alternative = new RegExpAlternative { Start = reader.Position };
            while (!reader.AtEnd && reader.Peek() is not ('|' or ')'))
                alternative.Add(ParseTerm());
            parent.Add(reader.Finish(alternative));
        }
        while (reader.Eat('|'));
    }

    private RegExpNode ParseTerm()
    {
        var atom = ParseAtom();
        var repeatable = atom switch
        {
            RegExpBoundary => false,
            RegExpLookaround lookaround => !lookaround.Behind && !reader.Unicode,
            _ => true,
        };
        if (!repeatable || !TryReadBounds(out var min, out var max))
            return atom;
        if (min > max)
            throw new RegExpSyntaxException("a {} quantifier has its larger number first");
        var quantifier = new RegExpQuantifier { Start = atom.Start, Min = min, Max = max, Greedy = !reader.Eat('?') };
        quantifier.Add(atom);
        return reader.Finish(quantifier);
    }

    private bool TryReadBounds(out double min, out double max)
    {
        var start = reader.Position;
        min = reader.Peek() == '+' ? 1 : 0;
        max = reader.Peek() == '?' ? 1 : double.PositiveInfinity;
        if (reader.Eat('*') || reader.Eat('+') || reader.Eat('?'))
            return true;
        if (reader.Eat('{') && reader.ReadDecimal() is { } first)
        {
            min = first;
            max = reader.Eat(',') ? reader.ReadDecimal() ?? double.PositiveInfinity : first;
            if (reader.Eat('}'))
                return true;
        }
        reader.Position = start;
        return false;
    }

    private RegExpNode ParseAtom()
    {
        var start = reader.Position;
        if (TryReadBounds(out _, out _))
            throw new RegExpSyntaxException($"'{reader.Text[start..reader.Position]}' has nothing to repeat");
        if (reader.Eat('^') || reader.Eat('$') || reader.Eat(@"\b") || reader.Eat(@"\B"))
            return reader.Finish(new RegExpBoundary { Start = start });
        if (reader.Eat('.'))
            return reader.Finish(new RegExpCharacterSet { Start = start });
        return reader.Peek() switch
        {
            '(' => ParseGroup(),
            '[' => classes.ParseClass(),
            '\\' => TryParseBackreference() ?? reader.TryReadSetEscape(out _) ?? (RegExpNode)reader.ReadEscapedCharacter(inClass: false),
            '{' or '}' or ']' when reader.Unicode =>
                throw new RegExpSyntaxException($"a lone '{(char)reader.Peek()}' must be escaped"),
            _ => reader.ReadCharacter(),
        };
    }

    private RegExpBackreference? TryParseBackreference()
    {
        var start = reader.Position++;
        RegExpBackreference? reference = null;
        if (reader.NamedGroups && reader.Eat('k'))
        {
            if (!reader.Eat('<'))
                throw new RegExpSyntaxException(@"'\k' needs a group name in angle brackets");
            reference = new RegExpBackreference { Start = start, Name = reader.ReadGroupName() };
        }
        else if (reader.Peek() != '0' && reader.ReadDecimal() is { } number && (reader.Unicode || number <= groupCount))
        {
            reference = new RegExpBackreference { Start = start, Number = (int)Math.Min(number, int.MaxValue) };
        }
        if (reference is null)
        {
            reader.Position = start;
            return null;
        }
        backreferences.Add(reference);
        return reader.Finish(reference);
    }

    private RegExpNode ParseGroup()
    {
        var group = ParseGroupOpening();
        if (group is RegExpCapturingGroup capturing)
            groups.Add(capturing);
        ParseAlternatives(group);
        return reader.Eat(')') ? reader.Finish(group) : throw new RegExpSyntaxException("a '(' has no ')'");
    }

    private RegExpNode ParseGroupOpening()
    {
        var start = reader.Position++;
        if (!reader.Eat('?'))
            return new RegExpCapturingGroup { Start = start };
        var angle = reader.EcmaVersion >= 2018 && reader.Eat('<');
        var negated = reader.Eat('!');
        if (negated || reader.Eat('='))
            return new RegExpLookaround { Start = start, Behind = angle, Negated = negated };
        if (angle)
            return new RegExpCapturingGroup { Start = start, Name = reader.ReadGroupName() };
        if (reader.EcmaVersion >= 2025)
            SkipModifiers();
        return reader.Eat(':') ? new RegExpGroup { Start = start } : throw new RegExpSyntaxException(
            "'(?' starts no known kind of group");
    }

    private void SkipModifiers()
    {
        var start = reader.Position;
        while (reader.Peek() is 'i' or 'm' or 's' or '-')
        {
            var modifier = (char)reader.Peek();
            if (reader.Text.IndexOf(modifier, start) < reader.Position++)
                throw new RegExpSyntaxException($"a group has the modifier '{modifier}' twice");
        }
        if (reader.Text.AsSpan(start, reader.Position - start) is "-")
            throw new RegExpSyntaxException("'(?-' needs a modifier");
    }
}
