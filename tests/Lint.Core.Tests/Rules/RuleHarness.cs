using Lint.Rules;
using Lint.Syntax;
using Lint.Tests.Types;
using Lint.Text;
using Lint.Types;

namespace Lint.Tests.Rules;

/// <summary>Runs one built-in rule on code, and holds every fix and suggestion to parsing.</summary>
internal sealed class RuleHarness(string id, string options = null, ParserOptions parser = null)
{
    private const int MaxPasses = 10;

    private static readonly Dictionary<string, Semantics.GlobalAccess> Globals = new[] { "window", "document", "console", "alert", "setTimeout", "setInterval", "event", "name" }
        .ToDictionary(name => name, _ => Semantics.GlobalAccess.Readonly);

    private readonly ParserOptions parser = parser ?? new() { TypeScript = id.StartsWith('@') };
    private readonly Rule rule = BuiltInRules.Find(id).Create(((DataArray)DataReader.ParseLooseObject($"options: [{options}]")["options"]).Items);

    /// <summary>For a rule that needs types; see <see cref="TestChecker.Open"/>.</summary>
    public string CompilerOptions { get; init; }

    public IReadOnlyDictionary<string, string> OtherFiles { get; init; }

    private bool NeedsTypes => BuiltInRules.Find(id).Metadata.NeedsTypes || rule.OptionsNeedTypes;

    public static List<Finding> Run(SyntaxTree tree, IEnumerable<(string Id, Rule Rule)> rules, FileTypes types = null)
    {
        var path = tree.Options.TypeScript ? "test.ts" : "test.js";
        var language = new LanguageOptions { Parser = tree.Options, Globals = Globals };
        var runner = new RuleRunner(new SourceFile(path, tree, language, DataObject.Empty) { Types = types });
        foreach (var (ruleId, each) in rules)
            runner.Add(ruleId, each);
        runner.Run();
        foreach (var context in runner.Contexts.Where(context => context.Failure is not null))
            Assert.Fail($"{context.RuleId} threw on:\n{tree.Text}\n{context.Failure}");
        return runner.Findings;
    }

    public static string Apply(SourceText source, TextEdit edit) =>
        (edit.Start < 0 ? "" : (source.HasBom ? "\uFEFF" : "") + source.Text[..edit.Start]) + edit.Text + source.Text[edit.End..];

    public List<Finding> Check(string code)
    {
        var source = new SourceText(code);
        var tree = Parser.Parse(source, parser);
        using var types = NeedsTypes ? TestChecker.Open(tree, CompilerOptions, OtherFiles) : null;
        var findings = Run(tree, [(id, rule)], types);
        foreach (var edit in findings.SelectMany(finding => finding.Suggestions.Select(suggestion => (TextEdit?)suggestion.Edit).Append(finding.Edit)).OfType<TextEdit>())
            Parser.Parse(new(Apply(source, edit)), parser);
        return findings;
    }

    /// <summary>Applies fixes until there are none, and fails if that does not happen.</summary>
    public string FixAll(string code)
    {
        for (var pass = 0; pass < MaxPasses; pass++)
        {
            if (Check(code).Select(finding => finding.Edit).OfType<TextEdit>().ToList() is not [_, ..] edits)
                return code;
            var limit = int.MaxValue;
            foreach (var edit in edits.OrderByDescending(edit => edit.Start).Where(edit => edit.End < limit))
                (code, limit) = (Apply(new(code), edit), edit.Start);
        }
        Assert.Fail($"The fixes of {id} do not settle: {code}");
        return code;
    }
}
