namespace Lint.Text;

/// <summary>
/// Matches text against <c>*</c>, <c>?</c>, classes and groups such as <c>@(a|b)</c>.
/// It tracks the set of positions that each step can reach, so a run of stars never backtracks.
/// </summary>
internal sealed class Wildcard
{
    private const int MaxGroupDepth = 16;

    private readonly string pattern;
    private readonly bool allowGroups;
    private readonly List<Step>? steps;

    // Most patterns are plain text around at most one star.
    private readonly string prefix = "";
    private readonly string? suffix;

    public Wildcard(string pattern, bool allowGroups)
    {
        this.pattern = pattern;
        this.allowGroups = allowGroups;
        var star = pattern.IndexOf('*');
        if (pattern.AsSpan().IndexOfAny("?[(\\") >= 0 || star != pattern.LastIndexOf('*'))
        {
            var position = 0;
            steps = ReadSequence(ref position, depth: 0);
        }
        else
        {
            (prefix, suffix) = star < 0 ? (pattern, null) : (pattern[..star], pattern[(star + 1)..]);
        }
    }

    /// <summary>A slash in the text is matched only by a slash or by <c>**</c>.</summary>
    public bool Matches(string text)
    {
        if (steps is null)
        {
            return suffix is null
                ? text == prefix
                : text.Length >= Math.Max(1, prefix.Length + suffix.Length)
                    && text.StartsWith(prefix, StringComparison.Ordinal)
                    && text.EndsWith(suffix, StringComparison.Ordinal)
                    && !text.AsSpan(prefix.Length, text.Length - prefix.Length - suffix.Length).Contains('/');
        }
        return text.Length > 0 && Run(steps, text, Only(0, text))[text.Length];
    }

    private List<Step> ReadSequence(ref int position, int depth)
    {
        var sequence = new List<Step>();
        while (position < pattern.Length && !(depth > 0 && pattern[position] is '|' or ')'))
        {
            if (ReadGroup(ref position, depth) is { } group)
                sequence.Add(group);
            else if (pattern[position] == '[' && CharacterClass.Read(pattern, ref position) is { } characters)
                sequence.Add(new One(c => c != '/' && characters.Contains(c)));
            else
                AddCharacter(sequence, ref position);
        }
        return sequence;
    }

    private void AddCharacter(List<Step> sequence, ref int position)
    {
        var c = pattern[position++];
        if (c == '*' && sequence is [.., Star])
        {
            sequence[^1] = new Star(CrossesSlashes: true);
            return;
        }
        var literal = c == '\\' && position < pattern.Length ? pattern[position++] : c;
        sequence.Add(c switch
        {
            '*' => new Star(CrossesSlashes: false),
            '?' => new One(other => other != '/'),
            _ => new One(other => other == literal),
        });
    }

    private Group? ReadGroup(ref int position, int depth)
    {
        var opensGroup = pattern.AsSpan(position) is ['?' or '*' or '+' or '@' or '!', '(', ..];
        if (!allowGroups || depth >= MaxGroupDepth || !opensGroup || !IsClosed(position + 2))
            return null;
        var group = new Group(pattern[position++], []);
        while (position < pattern.Length && pattern[position++] != ')')
            group.Choices.Add(ReadSequence(ref position, depth + 1));
        return group;
    }

    private bool IsClosed(int position)
    {
        for (var depth = 1; position < pattern.Length;)
        {
            var c = pattern[position];
            if (c == '[' && CharacterClass.Read(pattern, ref position) is not null)
                continue;
            if (c == '(' && pattern[position - 1] is '?' or '*' or '+' or '@' or '!')
                depth++;
            else if (c == ')' && --depth == 0)
                return true;
            position += c == '\\' ? 2 : 1;
        }
        return false;
    }

    private static bool[] Only(int position, string text)
    {
        var positions = new bool[text.Length + 1];
        positions[position] = true;
        return positions;
    }

    private static bool[] Run(List<Step> sequence, string text, bool[] reached)
    {
        for (var index = 0; index < sequence.Count && Array.IndexOf(reached, true) >= 0; index++)
        {
            var next = new bool[reached.Length];
            switch (sequence[index])
            {
                case One one:
                    for (var i = 0; i < text.Length; i++)
                        next[i + 1] = reached[i] && one.Accepts(text[i]);
                    break;
                case Star star:
                    for (var i = 0; i < next.Length; i++)
                        next[i] = reached[i] || (i > 0 && next[i - 1] && (star.CrossesSlashes || text[i - 1] != '/'));
                    break;
                case Group group:
                    next = group.Kind == '!' ? RunNegation(group, text, reached) : RunRepetition(group, text, reached);
                    break;
            }
            reached = next;
        }
        return reached;
    }

    private static bool[] RunChoices(Group group, string text, bool[] reached)
    {
        var next = new bool[reached.Length];
        foreach (var choice in group.Choices)
            Include(next, Run(choice, text, reached));
        return next;
    }

    private static bool[] RunRepetition(Group group, string text, bool[] reached)
    {
        var next = RunChoices(group, text, reached);
        for (var grew = group.Kind is '*' or '+'; grew;)
            grew = Include(next, RunChoices(group, text, next));
        if (group.Kind is '*' or '?')
            Include(next, reached);
        return next;
    }

    /// <summary><c>!(a|b)</c> takes any stretch of text, even an empty one, that none of the choices matches.</summary>
    private static bool[] RunNegation(Group group, string text, bool[] reached)
    {
        var next = new bool[reached.Length];
        for (var start = 0; start < reached.Length; start++)
        {
            if (!reached[start])
                continue;
            var ends = RunChoices(group, text, Only(start, text));
            for (var end = start; end < ends.Length; end++)
                next[end] |= !ends[end];
        }
        return next;
    }

    private static bool Include(bool[] target, bool[] more)
    {
        var grew = false;
        for (var i = 0; i < target.Length; i++)
        {
            grew |= more[i] && !target[i];
            target[i] |= more[i];
        }
        return grew;
    }

    private abstract record Step;

    private sealed record One(Func<char, bool> Accepts) : Step;

    private sealed record Star(bool CrossesSlashes) : Step;

    private sealed record Group(char Kind, List<List<Step>> Choices) : Step;
}
