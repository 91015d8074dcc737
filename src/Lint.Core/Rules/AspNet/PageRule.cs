using Lint.Markup;

namespace Lint.Rules;

internal sealed record PageFinding(TextSpan Span, string MessageId, string Message)
{
    /// <summary>The first analysis level did not find it.</summary>
    public bool IsNew { get; init; }

    /// <summary>A name in the span, and what to suggest in its place.</summary>
    public (string Wrong, string Right)? Correction { get; init; }

    /// <summary>It is known to be wrong, but a suppressions entry may count it.</summary>
    public bool IsWithdrawn { get; init; }

    /// <summary>Names the nearest match and suggests it, or else gives the advice.</summary>
    public static PageFinding Missing(
        TextSpan span, string messageId, string problem, string name, string? nearest, string advice) =>
        new(span, messageId, $"{problem} {(nearest is null ? advice : $"Did you mean '{nearest}'?")}")
        {
            Correction = nearest is null ? null : (name, nearest),
        };
}

/// <summary>
/// A file within its project. <paramref name="IsBuiltIn"/> knows the globals of the language and the browser.
/// </summary>
internal sealed record PageContext(string Path, PageFacts Facts, PageIndex Index, Func<string, bool> IsBuiltIn);

/// <summary>A rule about markup or C#, rather than about a script's syntax. Its examples are markup too.</summary>
internal abstract class PageRule : Rule
{
    public sealed override void Register(RuleContext context)
    {
    }

    public abstract IEnumerable<PageFinding> Check(PageContext page);
}
