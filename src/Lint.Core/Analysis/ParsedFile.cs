using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>One text to lint: a file, or a block that a processor took from one.</summary>
internal sealed record LintTarget(string Path, SourceText Text, ResolvedConfig Config)
{
    /// <summary>The file on disk. It differs from <see cref="Path"/> for a processor's block.</summary>
    public string PhysicalPath { get; init; } = Path;

    /// <summary>A processor gave this text, and it is not a whole script, which Angular's gives first.</summary>
    public bool IsExcerpt { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>Takes the rules that were on, but could not run in some pass or block.</summary>
    public List<SkippedRule> Skipped { get; init; } = [];
}

/// <summary>A text in some language, ready for rules.</summary>
internal abstract class ParsedFile
{
    /// <summary>Our own tree of the whole text, which is what can be given types.</summary>
    public virtual SyntaxTree? WholeTree => null;

    /// <summary>Whoever runs its rules has types of their own.</summary>
    public virtual bool BringsTypes => false;

    /// <summary>The comments that speak to the linter, in source order. See <see cref="Directive.Parse"/>.</summary>
    public abstract IEnumerable<Directive> FindDirectives();

    public abstract void Run(RulePass pass);
}

/// <summary>What the config and the comments ask of one pass over a file, and where its findings go.</summary>
/// <param name="Rules">The rules that are on.</param>
/// <param name="Inline">What the file's comments declare.</param>
/// <param name="Messages">Takes the findings, in any order.</param>
/// <param name="Times">Takes each rule's time, if anyone asked.</param>
internal sealed record RulePass(
    IReadOnlyList<ConfiguredRule> Rules, InlineConfig Inline, List<LintMessage> Messages, PassTimes? Times)
{
    public IPluginHost? Plugins { get; init; }

    /// <summary>Set if any of the rules needs types.</summary>
    public FileTypes? Types { get; init; }

    /// <summary>
    /// Accounts for a rule that could not do its work. Half of its findings would pass for all of them.
    /// </summary>
    public void Skip(LintTarget target, SkippedRule rule)
    {
        target.Skipped.Add(rule);
        Inline.RulesNotRun.Add(rule.Id);
        Messages.RemoveAll(message => message.RuleId == rule.Id && message.ToolCode != DiagnosticCodes.BadDirective);
    }
}

/// <summary>A file that cannot be linted at all, such as one that does not parse.</summary>
internal sealed class FileFailedException(LintMessage problem) : Exception(problem.Message)
{
    public LintMessage Problem { get; } = problem;
}
