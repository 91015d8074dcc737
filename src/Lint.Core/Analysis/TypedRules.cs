using Lint.Configuration;

namespace Lint.Analysis;

/// <summary>Gets types for one pass over a file, and accounts for the rules that have to do without.</summary>
internal sealed class TypedRules(TypeService? service, LintTarget target)
{
    private const string NotWholeFile =
        "Scripts within other files have no types. Turn these rules off for them.";

    private const string OtherParser = $"Trees from other parsers have no types. {SkippedRule.NodeAdvice}";

    /// <summary>Runs all the rules of the pass that can run.</summary>
    public void Run(ParsedFile file, RulePass pass)
    {
        if (file.BringsTypes)
        {
            file.Run(pass);
            return;
        }
        if (!pass.Rules.Any(rule => rule.NeedsTypes))
        {
            RequireProject(file, pass);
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

    /// <summary>typescript-eslint's parser refuses a file that is in no project, whichever rules are on.</summary>
    private void RequireProject(ParsedFile file, RulePass pass)
    {
        var language = target.Config.LanguageOptions;
        var hasChecker = language.Parser.TypeScript && service is not null
            && service.FindObstacle(language.RawParserOptions) is null;
        if (hasChecker)
            Open(file, pass)?.Dispose();
    }

    private void NoteGaps(TsconfigFinder configs, SyntaxTree tree, DataObject parserOptions)
    {
        Tsconfig? project;
        try
        {
            project = configs.FindListing(target.Path, TsconfigChoice.Read(parserOptions)!);
        }
        catch (TypesUnavailableException)
        {
            // The file is only imported, and the search went on to a project that it does not need.
            return;
        }
        if (project is null)
            return;
        foreach (var gap in TranslationGaps.Find(project, configs.TranslatorOf(project), tree))
            target.Skipped.Add(new SkippedRule("", SkipReason.Untranslated, gap));
    }

    private FileTypes? Open(ParsedFile file, RulePass pass)
    {
        try
        {
            var isBlock = target.IsExcerpt || target.Path != target.PhysicalPath;
            if (service is null || isBlock || file.WholeTree is not { } tree)
                throw new TypesUnavailableException(target.Config.CustomParser is null ? NotWholeFile : OtherParser);
            var parserOptions = target.Config.LanguageOptions.RawParserOptions;
            var types = service.Open(target.Path, tree, parserOptions, target.Cancellation);
            if (pass.Rules.Any(rule => rule.NeedsTypes))
                NoteGaps(service.Configs, tree, parserOptions);
            return types;
        }
        catch (BadTsconfigException e)
        {
            throw new ConfigException(e.Message, e.File, e.Line, e.Column);
        }
        catch (NoProjectException e)
            when (target.Config.LanguageOptions.Parser.TypeScript && !target.Config.IsDefault)
        {
            var problem = LintMessage.Fatal(DiagnosticCodes.SyntaxError, $"Parsing error: {e.Message}");
            throw new FileFailedException(problem);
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
            pass.Skip(target, new SkippedRule(rule.Id, reason, cause.Message));
    }
}
