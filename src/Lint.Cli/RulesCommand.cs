using Lint.Reporting;
using Lint.Rules;

namespace Lint.Cli;

/// <summary><c>--rules</c> and <c>--explain</c>.</summary>
internal static class RulesCommand
{
    public static void Run(Arguments args, Terminal terminal)
    {
        var text = args.Value("--explain") is { } id ? RuleCatalog.Explain(Find(id)) : RuleCatalog.List();
        terminal.Output.Write(text.ReplaceLineEndings(terminal.Output.NewLine));
    }

    private static BuiltInRule Find(string id) => BuiltInRules.Find(id) ?? BuiltInRules.Find("@typescript-eslint/" + id)
        ?? throw new UsageException($"There is no built-in rule '{id}'. 'dotnet lint --rules' lists them.");
}
