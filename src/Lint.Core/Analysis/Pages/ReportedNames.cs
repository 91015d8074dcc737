using Lint.Markup;

namespace Lint.Analysis;

/// <summary>The name that a finding is about: the first at or after its start.</summary>
internal static class ReportedNames
{
    public static string NameIn(this LintMessage message, SourceText text) => text.Slice(message.WordIn(text));

    public static TextSpan WordIn(this LintMessage message, SourceText text)
    {
        var offset = message.Line < 1 ? text.Text.Length : text.OffsetOf(new(message.Line, message.Column - 1));
        return Words.In(text.Text, new(offset, text.Text.Length)).FirstOrDefault();
    }
}
