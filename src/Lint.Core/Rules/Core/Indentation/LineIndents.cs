namespace Lint.Rules.Core;

/// <summary>Measures and checks the indentation of the line on which a node starts or ends.</summary>
internal sealed class LineIndents(RuleContext context, char unit)
{
    public int Of(SyntaxElement element) => IndentBefore(element).Count(unit);

    public static bool StartsLine(SyntaxElement element) => !Gap.Before(element).IsOnOneLine;

    /// <summary>Checks an element that starts a line, and the keywords that continue it, such as <c>else</c>.</summary>
    public void Check(SyntaxElement element, int wanted)
    {
        if (element is not (ArrayExpression or ObjectExpression) && StartsLine(element))
            Compare(element, wanted, at: null);
        SyntaxElement?[] continuations = element switch
        {
            IfStatement { Alternate: { } other } => [other.TokenBefore, StartsLine(other) ? null : other],
            TryStatement attempt => [attempt.Handler?.FirstToken, attempt.Finalizer?.TokenBefore],
            DoWhileStatement loop => [loop.Body.TokenAfter],
            _ => [],
        };
        Check(continuations, wanted);
    }

    public void Check(IEnumerable<SyntaxElement?> elements, int wanted)
    {
        foreach (var element in elements.OfType<SyntaxElement>())
            Check(element, wanted);
    }

    /// <summary>Checks a bracket or the like that starts a line, and reports it as a point.</summary>
    public void CheckToken(Token token, int wanted)
    {
        if (StartsLine(token))
            Compare(token, wanted, token.Start);
    }

    private static ReadOnlySpan<char> IndentBefore(SyntaxElement element) =>
        element.LinePrefix()[..^element.LinePrefix().TrimStart(" \t").Length];

    private void Compare(SyntaxElement element, int wanted, int? at)
    {
        var actual = IndentBefore(element);
        var isRight = actual.Length == wanted && !actual.ContainsAnyExcept(unit);
        var isMixed = actual.Contains(' ') && actual.Contains('\t');
        if (isRight || isMixed)
            return;
        var message = $"Indent this line by {Wording.Count(wanted, unit == ' ' ? "space" : "tab")}.";
        var finding = at is { } offset
            ? context.ReportAt(offset, "expected", message)
            : context.Report(element, "expected", message);
        var start = context.Source.LineStart(element.Line);
        finding.WithFix(Fix.Replace(start, start + actual.Length, new(unit, Math.Max(0, wanted))));
    }
}
