using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>Gets types for one pass over a file, and accounts for the rules that have to do without.</summary>
internal sealed class TypedRules(TypeService? service, LintTarget target)
{
    private const string NotWholeFile =
        "Scripts within other files, and trees from other parsers, have no types. Turn these rules off for them.";

    /// <summary>Runs all the rules of the pass that can run.</summary>
    public void Run(ParsedFile file, RulePass pass)
    {
        if (!pass.Rules.Any(rule => rule.NeedsTypes))
        {
            file.Run(pass);
            return;
        }

        using var types = Open(file, pass);
        if (types is null)
        {
            file.Run(pass with { Rules = [.. pass.Rules.Where(rule => !rule.NeedsTypes)] });
            return;
        }
        file.Run(pass with { Types = types });
        if (types.Failure is { } failure)
            Skip(pass, failure);
    }

    private FileTypes? Open(ParsedFile file, RulePass pass)
    {
        try
        {
            var isBlock = target.Config.Processor is not null || target.Path != target.PhysicalPath;
            if (service is null || isBlock || file.WholeTree is not { } tree)
                throw new TypesUnavailableException(NotWholeFile);
            return service.Open(target.Path, tree, target.Config.LanguageOptions.RawParserOptions, target.Cancellation);
        }
        catch (TypesUnavailableException e)
        {
            Skip(pass, e);
            return null;
        }
    }

    private void Skip(RulePass pass, TypesUnavailableException cause)
    {
        var reason = cause is CheckerFailedException ? SkipReason.CheckerFailed : SkipReason.NeedsTypes;
        foreach (var rule in pass.Rules.Where(rule => rule.NeedsTypes))
        {
            target.Skipped.Add(new SkippedRule(rule.Id, reason, cause.Message));
            pass.Inline.RulesNotRun.Add(rule.Id);

            // Half of a rule's findings would pass for all of them.
            pass.Messages.RemoveAll(message => message.RuleId == rule.Id
                && message.ToolCode != DiagnosticCodes.BadDirective);
        }
    }
}
