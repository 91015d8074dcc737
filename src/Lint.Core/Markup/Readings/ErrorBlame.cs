namespace Lint.Markup;

/// <summary>Decides whether server code that no reading stood for could be why a script does not parse.</summary>
/// <param name="document">The file.</param>
/// <param name="script">The reading that got furthest.</param>
/// <param name="flow">The script's branches.</param>
/// <param name="holes">What looks like the placeholders of another template language.</param>
internal sealed class ErrorBlame(MarkupDocument document, EmbeddedScript script, ServerBranches flow,
    List<ServerSpan> holes)
{
    private readonly string text = script.Source.Text;
    private readonly int error = Math.Min(script.Error!.Offset, script.Source.Text.Length);
    private readonly int errorInFile = script.ToFile(script.Error!.Offset);

    private bool IsAtEnd => text.AsSpan(error).IsWhiteSpace();

    public bool MayBeServers() => MayBeBranches() || MayBeTemplate() || script.Splices.Exists(MayMend);

    private bool MayBeBranches()
    {
        // Conditions may go together, as where one branch opens a bracket and a later one closes it.
        var splitsBrackets = flow.Branches.Where(branch => branch.Span.Start <= errorInFile)
            .GroupBy(branch => branch.Path[^1])
            .Any(arm => arm.Sum(branch => Balance(document.Masked(branch.Span))) != 0);
        var isInBranch = flow.Branches.Exists(branch => branch.Span.Contains(errorInFile));
        var endsStatement = isInBranch && text.AsSpan(error) is [';', ..];
        return flow.IsIrregular || splitsBrackets && !endsStatement || isInBranch && !script.Error!.IsInGrammar;
    }

    private bool MayBeTemplate() =>
        holes.Exists(hole => hole.Kind == ServerKind.Code && hole.Start <= errorInFile && IsFilled(hole))
        || script.Region.OwnSpans is not null && text.AsSpan(error) is ['#' or '$' or '<' or '{', ..]
        || TemplateHoles.HasMark(text[Math.Max(0, error - 1)..Math.Min(text.Length, error + 2)]);

    private bool IsFilled(ServerSpan hole) => script.Splices.Exists(splice => splice.Server == hole);

    private bool MayMend(Splice splice)
    {
        if (splice.Server is not { Kind: ServerKind.Value or ServerKind.Code } span)
            return false;
        var isBeside = script.IsAtOrJustAfter(splice, error);
        if (holes.Contains(span))
            return isBeside && !IsAtEnd && text[error] != ';';
        if (!document.MayWriteScript(span) && !HasBracketInString(span))
            return span.Kind == ServerKind.Code && !IsAtEnd && (isBeside || IsInOpenLiteral(splice));

        var lacksBracket = IsAtEnd || text[error] is ')' or ']' or '}';
        if (splice.InScript.Start <= error)
            return isBeside || lacksBracket && !PlainReading.IsOperand(script, splice);
        return IsInOpenLiteral(splice);
    }

    private bool IsInOpenLiteral(Splice splice) => splice.InScript.Start > error
        && text[error] is '"' or '\'' or '/'
        && !text.AsSpan(error..splice.InScript.Start).Contains('\n');

    // As in @(isAsync ? "later(() => {" : "").
    private bool HasBracketInString(ServerSpan span)
    {
        var strings = document.Server.Strings;
        return strings.Skip(strings.FirstIndex(literal => literal.Start >= span.Start))
            .TakeWhile(literal => literal.End <= span.End)
            .Any(literal => Balance(document.Text.AsSpan(literal.Start, literal.Length)) != 0);
    }

    private static int Balance(ReadOnlySpan<char> code) =>
        code.Count('(') + code.Count('[') + code.Count('{') - code.Count(')') - code.Count(']') - code.Count('}');
}
