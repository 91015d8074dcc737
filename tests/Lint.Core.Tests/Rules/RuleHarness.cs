using Lint.Analysis;
using Lint.Rules;
using Lint.Semantics;
using Lint.Syntax;
using Lint.Tests.Types;
using Lint.Text;
using Lint.Types;

namespace Lint.Tests.Rules;

/// <summary>Runs one built-in rule on code, and holds every fix and suggestion to parsing.</summary>
internal sealed class RuleHarness(string id, string options = null, ParserOptions parser = null)
{
    private const int MaxPasses = 10;

    private readonly Rule rule = BuiltInRules.Find(id).Create(ParseOptions(options).Items);

    public static IReadOnlyDictionary<string, GlobalAccess> Globals { get; } =
        new[] { "window", "document", "console", "alert", "setTimeout", "setInterval", "event", "name" }
            .ToDictionary(name => name, _ => GlobalAccess.Readonly);

    public LanguageOptions Language { get; init; } =
        new() { Parser = parser ?? new() { TypeScript = id.StartsWith('@') }, Globals = Globals };

    public string Path { get => field ?? PathFor(Language.Parser); init; }

    /// <summary>For a rule that needs types; see <see cref="TestChecker.Open"/>.</summary>
    public string CompilerOptions { get; init; }

    public IReadOnlyDictionary<string, string> OtherFiles { get; init; }

    public bool NeedsTypes => BuiltInRules.Find(id).Metadata.NeedsTypes || rule.OptionsNeedTypes;

    /// <summary>Options as they follow the severity in a config.</summary>
    public static DataArray ParseOptions(string options) =>
        (DataArray)DataReader.ParseLooseObject($"options: [{options}]")["options"];

    public static string PathFor(ParserOptions parser) =>
        (parser.TypeScript ? "test.ts" : "test.js") + (parser.Jsx ? "x" : "");

    public static List<Finding> Run(SyntaxTree tree, IEnumerable<(string Id, Rule Rule)> rules, FileTypes types = null)
    {
        var language = new LanguageOptions { Parser = tree.Options, Globals = Globals };
        return Run(new SourceFile(PathFor(tree.Options), tree, language, DataObject.Empty) { Types = types }, rules);
    }

    /// <summary>An edit that starts before the text removes the byte-order mark.</summary>
    public static string Apply(SourceText source, TextEdit edit)
    {
        var start = edit.Start < 0 ? "" : (source.HasBom ? "\uFEFF" : "") + source.Text[..edit.Start];
        return start + edit.Text + source.Text[edit.End..];
    }

    /// <summary>Applies fixes in passes until there are none, and fails if that does not happen.</summary>
    public static string FixAll(string code, Func<string, IEnumerable<TextEdit?>> findFixes)
    {
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            var apart = new List<TextEdit>();
            foreach (var edit in findFixes(code).OfType<TextEdit>().OrderBy(edit => (edit.Start, edit.End)))
            {
                if (apart.Count == 0 || edit.Start > apart[^1].End)
                    apart.Add(edit);
            }
            if (apart.Count == 0)
                return code;
            code = Enumerable.Reverse(apart).Aggregate(code, (text, edit) => Apply(new(text), edit));
        }
        Assert.Fail($"The fixes do not settle: {code}");
        return code;
    }

    public string FixAll(string code) => FixAll(code, text => Check(text).Select(finding => finding.Edit));

    public List<Finding> Check(string code)
    {
        var source = new SourceText(code);
        var tree = Parse(source);
        using var types = NeedsTypes ? TestChecker.Open(tree, CompilerOptions, OtherFiles) : null;
        var findings = Run(FileOf(tree, types), [(id, rule)]);
        var fixes = findings.Select(finding => finding.Edit).OfType<TextEdit>();
        var suggested = findings.SelectMany(finding => finding.Suggestions).Select(suggestion => suggestion.Edit);
        foreach (var edit in fixes.Concat(suggested))
            Parse(new(Apply(source, edit)));
        return findings;
    }

    private static List<Finding> Run(SourceFile file, IEnumerable<(string Id, Rule Rule)> rules)
    {
        var runner = new RuleRunner(file);
        foreach (var (ruleId, each) in rules)
            runner.Add(ruleId, each);
        runner.Run();
        foreach (var context in runner.Contexts.Where(context => context.Failure is not null))
            Assert.Fail($"{context.RuleId} threw on:\n{file.Tree.Text}\n{context.Failure}");
        return runner.Findings;
    }

    private static IEnumerable<InlineGlobal> GlobalsOf(Directive directive) =>
        from global in directive.Globals()
        let access = InlineConfig.AccessOf(global.Item2).Value
        select new InlineGlobal(global.Item1.Name, access, directive.Comment, global.Item1.Span);

    private SyntaxTree Parse(SourceText source) => ScriptParser.Parse(Path, source, Language);

    private SourceFile FileOf(SyntaxTree tree, FileTypes types)
    {
        var directives = new ScriptFile(null, tree).FindDirectives().ToLookup(directive => directive.Kind);
        var exported = directives[DirectiveKind.Exported].SelectMany(directive => directive.Names());
        return new SourceFile(Path, tree, Language, DataObject.Empty)
        {
            Types = types,
            InlineGlobals = [.. directives[DirectiveKind.Globals].SelectMany(GlobalsOf)],
            Exported = [.. exported.Select(name => name.Name)],
        };
    }
}
