using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>
/// One file's place among its project's pages: the globals that it gets from them, and those of its own that they use.
/// </summary>
/// <param name="index">The project.</param>
/// <param name="path">The file's path within it.</param>
/// <param name="facts">The file's facts.</param>
internal sealed class PageScope(PageIndex index, string path, PageFacts facts)
{
    private readonly PageNames pageNames = new(index, path, facts);

    /// <summary>The first analysis level may have left the file out.</summary>
    public bool IsNew { get; init; }

    public bool HasUses => facts.Uses.Count > 0;

    /// <summary>Whether a path is that of markup or C#, rather than of a script.</summary>
    public static bool IsHost(string path) => Inputs.FileKinds.Is(path, Inputs.FileKinds.Markup + ".cs;");

    /// <param name="target">The file.</param>
    /// <param name="earlier">Is used if it suits the text and the config.</param>
    public ParsedFile Parse(LintTarget target, EarlierParse? earlier)
    {
        if (IsHost(target.Path))
            return new MarkupFile(target, this, earlier as EarlierMarkup);
        var language = target.Config.LanguageOptions;
        if (language.Parser.SourceType == SourceType.Module && Path.GetExtension(target.Path) is not (".mjs" or ".mts"))
            language = language with { DetectSourceType = !index.IsLoadedAsModule(path) };
        if (ReturnsAtTop(target.Config))
        {
            var parser = language.Parser with { GlobalReturn = true, SourceType = SourceType.Script };
            language = language with { Parser = parser, DetectSourceType = false };
        }
        target = target with { Config = target.Config with { LanguageOptions = language } };
        var tree = (earlier as EarlierScript)?.For(target.Text, language);
        return new PageScript(tree is null
            ? ScriptFile.Parse(target) : new ScriptFile(target, tree), this, target.Config);
    }

    /// <summary>
    /// All that the file's findings take from other files. When it changes, the file is linted again.
    /// </summary>
    public string Describe(ResolvedConfig config)
    {
        PageRule[] rules = facts.Links.Count + facts.Calls.Count == 0
            ? [] : [new NoMissingInterop(), new NoMissingScript()];
        var findings = rules.Concat(HasUses ? config.Rules.Select(rule => rule.Rule).OfType<UseRule>() : [])
            .SelectMany(rule => rule.Check(ContextOf(facts, config)));
        IEnumerable<string>[] parts =
        [
            .. pageNames.Answers(),
            findings.Select(finding => finding.IsWithdrawn ? "" : finding.Message),
            [index.IsLoadedAsModule(path) ? "module" : "", IsNew ? "new" : ""],
        ];
        return string.Join('\n', parts.Select(part => string.Join(' ', part.Order(StringComparer.Ordinal))));
    }

    /// <param name="current">The facts of the text that is linted, which a fix may have changed.</param>
    /// <param name="config">The file's.</param>
    public PageContext ContextOf(PageFacts current, ResolvedConfig config) => new(path, current, index, name =>
        HostGlobals.IsBuiltIn(name) || config.LanguageOptions.Globals.GetValueOrDefault(name) != GlobalAccess.Off);

    /// <summary>Runs the rules on one script, with the page's globals.</summary>
    public List<LintMessage> Run(
        ScriptFile script, RulePass pass, IReadOnlyList<InlineGlobal> inlineGlobals, ScriptKind? kind = null)
    {
        // A block gets only the names that concern it, since a view may have thousands of both.
        var block = kind is null ? null : new BlockNames(script.Tree);
        var declared = block?.Declared ?? facts.Declared;
        HashSet<string> names =
        [
            .. block?.All.Where(pageNames.Provided.Contains) ?? pageNames.Provided,
            .. HostGlobals.InEnvironments(pass.Inline.Environments, facts),
        ];
        if (kind == ScriptKind.Handler)
            names.UnionWith(HandlerScope.Common.Split(' '));
        if (kind is not null)
        {
            // A comment in one block speaks for the whole view, and a name that a block declares is not built in to it.
            var commented = pass.Inline.Globals.Where(global => global.Access != GlobalAccess.Off);
            names.UnionWith(commented.Select(global => global.Name));
            names.ExceptWith(declared);
        }
        names.ExceptWith(inlineGlobals.Select(global => global.Name));

        var earlier = FindEarlier();
        var messages = RunWith(pass, names, declared.Where(index.IsUsed));
        var judge = new GlobalsJudge(index, facts, pageNames, pass)
        {
            Tree = script.Tree,
            Kind = kind,
            Declared = declared,
            InlineGlobals = inlineGlobals,
        };
        messages.RemoveAll(judge.IsAnsweredElsewhere);
        var answered = earlier.ExceptBy(messages.Select(PlaceOf), PlaceOf)
            .Select(message => message with { Standing = Standing.Withdrawn, Fix = null, Suggestions = [] });
        return [.. messages.Select(judge.Weigh), .. answered];

        List<LintMessage> RunWith(RulePass rules, HashSet<string> provided, IEnumerable<string> used)
        {
            var found = new List<LintMessage>();
            var language = script.Language with { Globals = new PageGlobals(script.Language.Globals, provided) };
            script.Run(rules with { Messages = found }, language, inlineGlobals, [.. pass.Inline.Exported, .. used]);
            return found;
        }

        // A suppressions entry may count what the first analysis level found without the files that it left out.
        List<LintMessage> FindEarlier()
        {
            if (!facts.Free.Any(index.IsNewlyDefined) && !declared.Any(index.IsNewlyUsed))
                return [];
            var rules = pass.Rules.Where(rule => rule.Rule is not ScriptedRule && IsAboutGlobals(rule.Id)).ToList();
            var found = RunWith(pass with { Rules = rules }, [.. names.Where(name => !index.IsNewlyDefined(name))],
                declared.Where(name => index.IsUsed(name) && !index.IsNewlyUsed(name)));
            return found.FindAll(message => message.NameIn(script.Tree.Source) is var name
                && (index.IsNewlyDefined(name) || declared.Contains(name) && index.IsNewlyUsed(name)));
        }
    }

    /// <summary>Takes a whole file's findings. An implicit global is reported at its first assignment there.</summary>
    public IEnumerable<LintMessage> Conclude(List<LintMessage> messages, SourceText file, ResolvedConfig config)
    {
        var isNew = IsNew || ReturnsAtTop(config);
        var reported = new HashSet<string>();
        foreach (var message in LintMessage.Sorted(messages))
        {
            var name = message.RuleId is "no-undef" or "no-unused-vars" or NoMissingInterop.Id
                ? message.NameIn(file) : "";
            var isAssignment = message is { RuleId: "no-undef", Standing: Standing.Reported }
                && facts.Implicit.Contains(name);
            var judged = isAssignment && !reported.Add(name) ? message with { Standing = Standing.Repeated } : message;
            yield return isNew || index.WasAssumed(name) ? judged.NewAt(AnalysisLevels.Second) : judged;
        }
    }

    private static (string?, int, int) PlaceOf(LintMessage message) => (message.RuleId, message.Line, message.Column);

    private static bool IsAboutGlobals(string rule) => rule is "no-undef" or "no-unused-vars" or "no-unassigned-vars"
        or "@typescript-eslint/no-unused-vars" or "prefer-const" or "no-useless-assignment" or "no-global-assign";

    // With a config the verdict is ESLint's, and at the first level it is a syntax error.
    private bool ReturnsAtTop(ResolvedConfig config) => facts.Has(FileTraits.ReturnsAtTop) && config.HasHints;

    private sealed class PageScript(ScriptFile script, PageScope scope, ResolvedConfig config) : ParsedFile
    {
        public override SyntaxTree WholeTree => script.Tree;

        public override IEnumerable<Directive> FindDirectives() => script.FindDirectives();

        public override void Run(RulePass pass)
        {
            var messages = scope.Run(script, pass, pass.Inline.Globals);
            if (scope.HasUses)
            {
                var current = new PageFacts { Uses = UseReader.OfScript(script.Tree) };
                messages.AddRange(PageRuleRun.Run(pass, scope.ContextOf(current, config), script.Tree.Source));
            }
            pass.Messages.AddRange(scope.Conclude(messages, script.Tree.Source, config));
        }
    }
}
