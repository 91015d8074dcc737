using Lint.Rules;

namespace Lint.Configuration;

/// <summary>One way in which a rule was different up to some release.</summary>
internal sealed record Difference(Release Until)
{
    public OptionTranslation? Options { get; init; }

    /// <summary>Sets up a new rule for what no option can say.</summary>
    public Action<Rule>? Adjust { get; init; }

    /// <summary>Whether it left alone what is now reported.</summary>
    public Predicate<Site>? Spared { get; init; }

    /// <summary>What it pointed at. Existing eslint-disable comments depend on the first line.</summary>
    public Func<Site, TextSpan?>? Place { get; init; }

    /// <summary>The message id of that time for one of today.</summary>
    public Func<string?, string?>? MessageId { get; init; }

    /// <summary>The id of the suggestion that has since become a fix.</summary>
    public string? Suggested { get; init; }

    public bool ChangesFindings => this is not { Spared: null, Place: null, MessageId: null, Suggested: null };
}

/// <summary>A finding with the smallest node around it. A member stands for its key.</summary>
internal sealed record Site(Finding Finding, TextSpan Span, Node Node)
{
    public FileTypes Types => Finding.Source.Types;

    public static Site Of(Finding finding)
    {
        var tree = finding.Source.Tree;
        var span =
            new TextSpan(tree.Source.OffsetOf(finding.Start), tree.Source.OffsetOf(finding.End ?? finding.Start));
        var node = tree.NodeAt(span.Start);
        while (node is not null && !node.Span.Contains(span))
            node = node.Parent;
        var isKey = node?.Parent is KeyedMember member && member.Key == node;
        return new(finding, span, (isKey ? node!.Parent : node) ?? tree.Root);
    }
}
