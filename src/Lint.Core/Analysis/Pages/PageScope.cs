using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>One file's place among its project's pages: the globals that it gets from them, and those of its own that they use.</summary>
/// <param name="index">The project.</param>
/// <param name="path">The file's path within it.</param>
/// <param name="facts">The file's facts.</param>
internal sealed class PageScope(PageIndex index, string path, PageFacts facts)
{
    private bool? hasUnseenCallers;

    /// <summary>The file's free names that something defines. A name that it assigns to needs a declaration all the same.</summary>
    private HashSet<string> Provided => field ??=
    [
        .. facts.Free.Where(name => index.IsDefined(name) || (name == "exports" || !facts.Written.Contains(name))
            && (facts.Probed.Contains(name) || index.IsElement(name, facts) || !facts.Has(FileTraits.Module) && index.IsFromNpm(name))),
        .. facts.Namespaces.Where(name => !HostGlobals.IsBuiltIn(name) && !index.IsDefined(name) && index.MayBeFromUnknownLibrary(name) && !HostGlobals.IsNearBuiltIn(name)),
        .. HostGlobals.UsedBy(path, facts, index.Layout),
    ];

    private HashSet<string> Inferred =>
        field ??= [.. HostGlobals.InferredFor(path, facts, index), .. facts.Free.Where(index.IsDefinedFarOff),
            .. facts.Hoisted.Where(index.IsUsed)];

    /// <summary>The undefined names that code which cannot be seen may well define.</summary>
    private HashSet<string> Unsure => field ??= FindUnsure();

    private bool HasUnseenCallers => hasUnseenCallers ??= index.Unseen.HasUnseenCallers(path, facts);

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

    /// <summary>All that the file's findings take from other files. When it changes, the file is linted again.</summary>
    public string Describe(ResolvedConfig config)
    {
        PageRule[] rules = facts.Links.Count + facts.Calls.Count == 0
            ? [] : [new NoMissingInterop(), new NoMissingScript()];
        var findings = rules.Concat(HasUses ? config.Rules.Select(rule => rule.Rule).OfType<UseRule>() : [])
            .SelectMany(rule => rule.Check(ContextOf(facts, config)));
        IEnumerable<string>[] parts =
        [
            Provided, facts.Free.Where(index.Leaked.Contains), facts.Written.Where(index.Defined.Contains),
            facts.Declared.Where(index.IsUsed), facts.Declared.Where(index.Written.Contains),
            Inferred, facts.Declared.Where(index.IsUsedFarOff),
                facts.Free.Concat(facts.Declared).Where(IsConventionOfHost),
            facts.Free.Where(index.IsImplicit), facts.Free.Concat(facts.Declared).Where(index.WasAssumed),
            Unsure, [HasUnseenCallers ? "called" : ""], facts.Free.Where(index.IsNewlyDefined),
            facts.Declared.Where(index.IsNewlyUsed), [index.Layout.HasNoHost ? "no host" : ""],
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
    public List<LintMessage> Run(ScriptFile script, RulePass pass, IReadOnlyList<InlineGlobal> inlineGlobals, ScriptKind? kind = null)
    {
        // A block gets only the names that concern it, since a view may have thousands of both.
        var block = kind is null ? null : new BlockNames(script.Tree);
        var declared = block?.Declared ?? facts.Declared;
        HashSet<string> names =
        [
            .. block?.All.Where(Provided.Contains) ?? Provided,
            .. HostGlobals.InEnvironments(pass.Inline.Environments, facts),
        ];
        if (kind == ScriptKind.Handler)
            names.UnionWith(HandlerScope.Common.Split(' '));
        if (kind is not null)
        {
            // A comment in one block speaks for the whole view, and a name that a block declares is not built in to it.
            names.UnionWith(pass.Inline.Globals.Where(global => global.Access != GlobalAccess.Off).Select(global => global.Name));
            names.ExceptWith(declared);
        }
        names.ExceptWith(inlineGlobals.Select(global => global.Name));

        var earlier = FindEarlier();
        var messages = RunWith(pass, names, declared.Where(index.IsUsed));
        messages.RemoveAll(message => IsAnsweredElsewhere(message, script.Tree, inlineGlobals, kind is not null));
        var answered = earlier.ExceptBy(messages.Select(PlaceOf), PlaceOf)
            .Select(message => message with { Standing = Standing.Withdrawn, Fix = null, Suggestions = [] });
        return [.. messages.Select(Judge), .. answered];

        LintMessage Judge(LintMessage message) => message.RuleId switch
        {
            "no-undef" or "no-unused-vars" when MayBeOfHost(message) => message with { Standing = Standing.Hint },
            "no-undef" => JudgeUndefined(message, script.Tree, HasHints(message), kind),
            "no-unused-vars"
                or "@typescript-eslint/no-unused-vars" when IsUsedFarOff(message.NameIn(script.Tree.Source))
                => message with { Standing = Standing.Withdrawn },
            "no-unused-vars" or "@typescript-eslint/no-unused-vars" when HasHints(message) && MayBeUsed(message)
                => message with { Standing = Standing.Hint },
            _ => message,
        };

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

        bool HasHints(LintMessage message) =>
            pass.Rules.Any(rule => rule.Id == message.RuleId && rule.Hints == HintPolicy.Taste);

        bool MayBeOfHost(LintMessage message) =>
            IsConventionOfHost(message.NameIn(script.Tree.Source)) && HasHints(message);

        bool MayBeUsed(LintMessage message) => message.NameIn(script.Tree.Source) is var name
            && IsGlobal(name)
            && (HasUnseenCallers || index.Unseen.MayBeUsed(facts, isVariable: !facts.Functions.Contains(name)));

        bool IsGlobal(string name) => script.Tree.Options.SourceType != SourceType.Module && declared.Contains(name);

        bool IsUsedFarOff(string name) =>
            IsGlobal(name) && index.IsUsedFarOff(name) || facts.Hoisted.Contains(name) && index.IsUsed(name);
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

    private bool IsConventionOfHost(string name) => index.Hosted.IsConvention(path, name);

    private static (string?, int, int) PlaceOf(LintMessage message) => (message.RuleId, message.Line, message.Column);

    private static bool IsAboutGlobals(string rule) => rule is "no-undef" or "no-unused-vars" or "no-unassigned-vars"
        or "@typescript-eslint/no-unused-vars" or "prefer-const" or "no-useless-assignment" or "no-global-assign";

    // With a config the verdict is ESLint's, and at the first level it is a syntax error.
    private bool ReturnsAtTop(ResolvedConfig config) => facts.Has(FileTraits.ReturnsAtTop) && config.HasHints;

    private HashSet<string> FindUnsure()
    {
        var unknown = facts.Free.Where(name => !HostGlobals.IsBuiltIn(name) && !Provided.Contains(name))
            .Where(name => !facts.Written.Contains(name) && !Inferred.Contains(name))
            .Where(name => !name.Contains(EmbeddedScript.Placeholder, StringComparison.Ordinal)).ToList();
        return [.. unknown.Where(IsUnsure)];

        bool IsUnsure(string name) =>
            index.Unseen.MayBeDefined(name, path, facts, unknown.Count) && !HostGlobals.IsNearBuiltIn(name);
    }

    private bool IsSettingOfService(string name, SyntaxTree tree) => facts.Leaked.Contains(name)
        && UnseenNames.LoadsService(facts)
        && tree.Nodes.OfType<Identifier>().Count(other => other.Name == name) == 1;

    /// <summary>As in <c>onclick="open([TOPICID])"</c>, or in a row that a script clones and numbers.</summary>
    private bool IsPlaceholder(Identifier name)
    {
        var isInBrackets = name.Parent is ArrayExpression { Elements: [_] }
            || name.Parent is MemberExpression { Computed: true, Parent: CallExpression call } item
                && call.Callee == item;
        var isArgument = name.Parent is CallExpression user && user.Callee != name;
        return isInBrackets || isArgument && Words.IsCompoundName(name.Name) && facts.Mentioned.Contains(name.Name);
    }

    private LintMessage JudgeUndefined(LintMessage message, SyntaxTree tree, bool hasHints, ScriptKind? kind)
    {
        var word = message.WordIn(tree.Source);
        var name = tree.Source.Slice(word);
        if (Inferred.Contains(name))
            return message with { Standing = Standing.Withdrawn };
        var node = tree.NodeAt(word.Start) as Identifier;
        var isFilledIn = kind == ScriptKind.Handler && node is not null && IsPlaceholder(node);
        var mayBeMember = node?.Ancestors.Any(outer => (outer.Parent as WithStatement)?.Body == outer) == true;
        var isSetting = kind is not null && IsSettingOfService(name, tree);
        if (hasHints && (Unsure.Contains(name) || isFilledIn || mayBeMember || isSetting))
            return message with { Standing = Standing.Hint };
        var isImplicit = facts.Implicit.Contains(name) || index.IsImplicit(name);
        var isAssigned = node is { Binding: Reference { IsWriteOnly: true } };
        return isImplicit && !isAssigned ? message with { Standing = Standing.Repeated } : message;
    }

    private bool IsAnsweredElsewhere(LintMessage message, SyntaxTree tree, IReadOnlyList<InlineGlobal> inlineGlobals, bool isBlock)
    {
        if (message.RuleId is not ("no-unassigned-vars" or "prefer-const" or "no-unused-vars" or "no-unmodified-loop-condition" or "no-redeclare" or "no-global-assign" or "no-undef") || message.Line < 1)
            return false;
        var word = message.WordIn(tree.Source);
        var name = tree.Source.Slice(word);
        return message.RuleId switch
        {
            "no-unused-vars" => isBlock && facts.Free.Contains(name) && inlineGlobals.Any(global => global.NameSpan == word),

            // The fault is the assignment that makes the global, not each use of it.
            "no-undef" => index.Leaked.Contains(name) && !(tree.NodeAt(
                word.Start) is { Parent: AssignmentExpression assignment } target && assignment.Left == target),
            "no-redeclare" => message.MessageId == "redeclaredAsBuiltin"
                && (facts.Declared.Contains(name) ? HostGlobals.MayBeReplaced(name) : inlineGlobals.Any(global => global.NameSpan == word)),
            "no-global-assign" => index.Defined.Contains(name) && HostGlobals.MayBeReplaced(name),
            _ => facts.Declared.Contains(name) && index.Written.Contains(name),
        };
    }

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
