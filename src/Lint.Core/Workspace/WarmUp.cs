using Lint.Rules;

namespace Lint.Workspace;

/// <summary>
/// Most of a short run goes into loading code on first use, on one thread. This does the same loading on a spare core,
/// by linting a sample, while that thread is still reading the command line and the config.
/// </summary>
internal static class WarmUp
{
    private const string Script = """
        import a from 'a';
        // Each common kind of node, so that each rule has something to look at.
        export class B extends a {
          constructor(c, { d } = {}) { super(); this.e = `${c}` + 1.5 || d?.f; }
          get g() { for (let h = 0; h < 2; h++) { if (typeof h === 'string' && !/\d(i)/.test(h)) return [h]; } throw new Error(j); }
          static k(...l) { for (const m of l) { switch (m) { case 1: try { m(n => ({ n })); } catch { break; } default: } } }
        }
        """;

    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
            new Thread(Run) { IsBackground = true, Name = "Warm-up" }.Start();
    }

    private static void Run()
    {
        var language = new LanguageOptions();
        var tree = Parser.Parse(new SourceText(Script), language.Parser);
        var runner = new RuleRunner(new SourceFile("sample.js", tree, language, DataObject.Empty));
        foreach (var rule in BuiltInRules.All)
        {
            if (rule.Metadata.Recommended && !rule.Metadata.Id.Contains('/'))
                runner.Add(rule.Metadata.Id, rule.Create([]));
        }
        runner.Run();
    }
}
