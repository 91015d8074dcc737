using System.Text.RegularExpressions;

namespace Lint.DevTools;

/// <summary>Starts a rule: a class that builds and reports, and its case file.</summary>
internal static partial class NewRule
{
    private const string Sources = "src/Lint.Core/Rules";
    private const string Cases = "tests/Lint.Core.Tests/Rules/Cases";
    private const string TypeScriptPrefix = "@typescript-eslint/";

    /// <param name="folder">Below Rules, such as <c>Core/Expressions</c>.</param>
    public static int Start(string id, string folder)
    {
        var name = string.Concat(id.Split('/')[^1].Split('-').Select(Capitalized));
        var (source, cases) = ($"{Sources}/{folder}/{name}.cs", $"{Cases}/{folder}/{name}.txt");
        var family = id.StartsWith(TypeScriptPrefix, StringComparison.Ordinal) ? "TypeScript" : "Core";
        var taken = File.Exists(source) ? $"{source} exists already." : null;
        if ((FindProblem(id, folder, family) ?? taken) is { } problem)
        {
            Console.Error.WriteLine(problem);
            return 2;
        }
        Directory.CreateDirectory($"{Cases}/{folder}");
        File.WriteAllText(source, SourceOf(id, name, family));
        File.WriteAllText(cases, CaseText + "\n");
        Console.WriteLine($"Wrote {source}\nand {cases}");
        return 0;
    }

    private static string CaseText => """
        === What is reported, and a near miss
        {|unexpected:debugger;|}
        debug();
        --- messages
        Say what is wrong, name it, and say what to do.
        """;

    private static string? FindProblem(string id, string folder, string family)
    {
        if (!Id().IsMatch(id))
            return $"'{id}' is not a rule's id, such as no-void or {TypeScriptPrefix}no-namespace.";
        if (Rules.BuiltInRules.Find(id) is not null)
            return $"There is a rule '{id}' already.";
        var isInFamily = folder.StartsWith(family + "/", StringComparison.Ordinal);
        return isInFamily && Directory.Exists($"{Sources}/{folder}")
            ? null
            : $"'{folder}' is not a folder in {Sources}/{family}. Run this at the repository's root.";
    }

    private static string Capitalized(string word) =>
        word is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : "";

    private static string SourceOf(string id, string name, string family) => $$"""
        namespace Lint.Rules.{{family}};

        [Rule("{{id}}", RuleType.Suggestion, "Reports what this sentence describes.")]
        [Example("debugger;", "debug();")]
        internal sealed class {{name}} : Rule
        {
            public override void Register(RuleContext context) => context.On<DebuggerStatement>(node =>
            {
                context.Report(node, "unexpected", "Say what is wrong, name it, and say what to do.");
            });
        }

        """;

    [GeneratedRegex($"^({TypeScriptPrefix})?[a-z]+(-[a-z0-9]+)*$")]
    private static partial Regex Id();
}
