using System.Text.RegularExpressions;
using Lint.Rules;
using Lint.Syntax;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>Damages the rules' examples at random. LINT_FUZZ_ROUNDS makes a run longer.</summary>
public partial class MutationTests
{
    private static readonly int Rounds = int.TryParse(Environment.GetEnvironmentVariable("LINT_FUZZ_ROUNDS"), out var rounds) ? rounds : 3000;

    private static readonly string[] Oddities = ["\\", "`", "${", "\u2028", "\r\n", "\n", "/*", "/* c */", "//", "#", "@", "<", "?.", "\0", "\uD83D", "\\u{", "0x", "1_", "async ", "...", "=>", "!", "(", ")"];

    private static readonly (string Code, ParserOptions Parser)[] Samples = [.. RuleExampleTests.ScriptRules.SelectMany(
        rule => new[] { rule.Docs.Example.Wrong, rule.Docs.Example.Right }.Select(code => (code, RuleExampleTests.ParserFor(rule))))];

    private static readonly (string Id, Rule Rule)[] AllRules = Create(needsTypes: false);

    [Fact]
    public void The_parser_gives_a_sound_tree_or_a_syntax_error()
    {
        var parsed = 0;
        foreach (var (code, options) in Mutants(seed: 1, Rounds * 5))
        {
            if (TryParse(code, options) is not { } tree)
                continue;
            parsed++;
            Assert.All(tree.Nodes.Where(node => node.Parent is not null && node is not Decorator), node => Assert.True(node.Start <= node.End && node.Parent.Contains(node), $"{node} in {code}"));
            Assert.All(tree.Tokens.CodeAndComments.Pairs(), pair => Assert.True(JsChars.IsBlank(pair.Previous.TextUntil(pair.Next)), code));
        }
        Assert.InRange(parsed, Rounds / 10, Rounds * 4);
    }

    [Fact]
    public void No_rule_throws_on_a_tree_that_parses()
    {
        var trees = Mutants(seed: 2, Rounds).Select(mutant => TryParse(mutant.Code, mutant.Parser)).OfType<SyntaxTree>();

        Assert.NotEqual(0, trees.Sum(tree => RuleHarness.Run(tree, AllRules).Count));
    }

    [Fact]
    [Trait("Needs", "Checker")]
    public void No_rule_with_types_throws_on_a_tree_that_parses()
    {
        var rules = Create(needsTypes: true);
        var trees = Mutants(seed: 3, Rounds / 6)
            .Select(mutant => TryParse(mutant.Code, mutant.Parser with { TypeScript = true }))
            .OfType<SyntaxTree>();

        Assert.NotEqual(0, trees.Sum(tree =>
        {
            using var types = Types.TestChecker.Open(tree, "lib: ['es2022']");
            return RuleHarness.Run(tree, rules, types).Count;
        }));
    }

    [Fact]
    public void Every_rule_fixes_every_example_into_code_that_parses()
    {
        var broken = new List<string>();
        foreach (var tree in Samples.Select(sample => Parser.Parse(new(sample.Code), sample.Parser)))
        {
            broken.AddRange(RuleHarness.Run(tree, AllRules.Where(rule => tree.Options.TypeScript || rule.Id[0] != '@'))
                .Where(finding => finding.Edit is { } edit && TryParse(RuleHarness.Apply(tree.Source, edit), tree.Options) is null)
                .Select(finding => $"{finding.Source.RuleId}: {tree.Text}"));
        }

        Assert.Equal("", string.Join('\n', broken));
    }

    private static (string Id, Rule Rule)[] Create(bool needsTypes) =>
    [
        .. from rule in RuleExampleTests.ScriptRules
           where rule.Metadata.NeedsTypes == needsTypes
           select (rule.Metadata.Id, rule.Create([])),
    ];

    private static SyntaxTree TryParse(string code, ParserOptions options)
    {
        try
        {
            return Parser.Parse(new SourceText(code), options);
        }
        catch (SyntaxException error)
        {
            Assert.InRange(error.Offset, 0, code.Length);
            return null;
        }
        catch (Exception error)
        {
            throw new InvalidOperationException($"The parser threw on: {code}", error);
        }
    }

    private static IEnumerable<(string Code, ParserOptions Parser)> Mutants(int seed, int count)
    {
        var random = new Random(seed);
        T Pick<T>(IReadOnlyList<T> items) => items[random.Next(items.Count)];
        for (var i = 0; i < count; i++)
        {
            var (code, options) = Pick(Samples);
            var pieces = Pieces().Split(code).Where(piece => piece != "").ToList();
            for (var changes = 1 + random.Next(2); changes > 0 && pieces.Count > 0; changes--)
            {
                var index = random.Next(pieces.Count);
                var other = Pick(Samples).Code;
                pieces[index] = (random.Next(2) == 0 ? "" : pieces[index]) + random.Next(4) switch { 0 => "", 1 => Pick(Oddities), 2 => Pick(Pieces().Split(other)), _ => other };
            }
            yield return (string.Concat(pieces), options with { TypeScript = options.TypeScript || random.Next(3) == 0, Jsx = options.Jsx || random.Next(5) == 0 });
        }
    }

    [GeneratedRegex(@"(\w+|\W)")]
    private static partial Regex Pieces();
}
