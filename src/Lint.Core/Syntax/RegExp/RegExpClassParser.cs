namespace Lint.Syntax.RegExp;

/// <summary>Parses <c>[…]</c>, in the classic grammar and in that of the <c>v</c> flag.</summary>
internal sealed class RegExpClassParser(RegExpReader reader)
{
    private const string SetSyntax = @"()[]{}/-\|";
    private const string ReservedWhenDoubled = "&!#$%*+,.:;<=>?@^`~";
    private const string EscapableInSets = "&-!#%,:;<=>@`~";

    public RegExpClass ParseClass() => ParseClass(out _);

    private RegExpClass ParseClass(out bool hasStrings)
    {
        RegExpParser.EnsureStack();
        var node = new RegExpClass { Start = reader.Position++, Negated = reader.Eat('^') };
        hasStrings = false;
        if (reader.UnicodeSets)
            hasStrings = ParseSetContents(node);
        else
            ParseClassicContents(node);
        if (!reader.Eat(']'))
            throw new RegExpSyntaxException(reader.AtEnd ? "a '[' has no ']'" : "a character class mixes set operations");
        if (hasStrings && node.Negated)
            throw new RegExpSyntaxException("a negated character class cannot hold strings");
        return reader.Finish(node);
    }

    private bool AtClassEnd => reader.AtEnd || reader.Peek() == ']';

    private void ParseClassicContents(RegExpClass node)
    {
        while (!AtClassEnd)
        {
            var first = ParseClassicAtom();
            if (reader.Peek() != '-' || reader.Peek(1) is ']' or -1)
            {
                node.Add(first);
                continue;
            }
            var hyphen = reader.ReadCharacter();
            var last = ParseClassicAtom();
            if (first is RegExpCharacter min && last is RegExpCharacter max)
            {
                node.Add(Range(min, max));
                continue;
            }
            if (reader.Unicode)
                throw new RegExpSyntaxException("a range needs a single character at each end");
            node.Add(first);
            node.Add(hyphen);
            node.Add(last);
        }
    }

    private RegExpNode ParseClassicAtom() =>
        reader.Peek() != '\\' ? reader.ReadCharacter() : reader.TryReadSetEscape(out _) ?? (RegExpNode)reader.ReadEscapedCharacter(inClass: true);

    private static RegExpClassRange Range(RegExpCharacter min, RegExpCharacter max)
    {
        if (min.Value > max.Value)
            throw new RegExpSyntaxException("a range in a character class runs backwards");
        var range = new RegExpClassRange { Start = min.Start, End = max.End };
        range.Add(min);
        range.Add(max);
        return range;
    }

    /// <returns>Whether the class may match a string that is not one character long.</returns>
    private bool ParseSetContents(RegExpClass node)
    {
        var hasStrings = false;
        while (!AtClassEnd)
        {
            var operand = ParseSetOperand(out var operandHasStrings);
            if (node.Children.Count == 0 && (reader.LooksAt("&&") || reader.LooksAt("--")))
                return ParseSetOperation(node, operand, operandHasStrings);
            node.Add(operand is RegExpCharacter min && reader.Eat('-') ? Range(min, ParseSetCharacter()) : operand);
            hasStrings |= operandHasStrings;
        }
        return hasStrings;
    }

    private bool ParseSetOperation(RegExpClass node, RegExpNode first, bool hasStrings)
    {
        var operation = new RegExpSetOperation { Start = first.Start, IsSubtraction = reader.Peek() == '-' };
        operation.Add(first);
        while (reader.Eat(operation.IsSubtraction ? "--" : "&&"))
        {
            if (!operation.IsSubtraction && reader.Peek() == '&')
                throw new RegExpSyntaxException("a '&' after '&&' must be escaped");
            operation.Add(ParseSetOperand(out var operandHasStrings));
            hasStrings &= operation.IsSubtraction || operandHasStrings;
        }
        node.Add(reader.Finish(operation));
        return hasStrings;
    }

    private RegExpNode ParseSetOperand(out bool hasStrings)
    {
        if (reader.Peek() == '[')
            return ParseClass(out hasStrings);
        if (reader.LooksAt(@"\q{"))
            return ParseStringDisjunction(out hasStrings);
        return reader.TryReadSetEscape(out hasStrings) ?? (RegExpNode)ParseSetCharacter();
    }

    private RegExpStringDisjunction ParseStringDisjunction(out bool hasStrings)
    {
        var node = new RegExpStringDisjunction { Start = reader.Position };
        reader.Position += 3;
        hasStrings = false;
        do
        {
            var alternative = new RegExpAlternative { Start = reader.Position };
            while (reader.Peek() is not ('|' or '}'))
                alternative.Add(ParseSetCharacter());
            hasStrings |= alternative.Children.Count != 1;
            node.Add(reader.Finish(alternative));
        }
        while (reader.Eat('|'));
        reader.Position++;
        return reader.Finish(node);
    }

    private RegExpCharacter ParseSetCharacter()
    {
        if (reader.AtEnd)
            throw new RegExpSyntaxException("a '[' has no ']'");
        var next = (char)reader.Peek();
        if (next == '\\')
            return reader.ReadEscapedCharacter(inClass: true, EscapableInSets);
        if (SetSyntax.Contains(next) || (ReservedWhenDoubled.Contains(next) && reader.Peek(1) == next))
            throw new RegExpSyntaxException($"'{next}' must be escaped here in a character class");
        return reader.ReadCharacter();
    }
}
