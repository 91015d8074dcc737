using System.Globalization;
using Lint.Rules;
using Lint.Semantics;
using Lint.Syntax;
using Lint.Text;

namespace Lint.Tests.Rules;

/// <summary>How a case's code is read. Our rule and ESLint's get the same.</summary>
internal sealed record CaseLanguage(string Path, LanguageOptions Options)
{
    private static readonly string[] SyntaxWords = ["ts", "jsx", "script", "commonjs", "globalReturn", "impliedStrict"];

    public static CaseLanguage Of(string ruleId, RuleCase each)
    {
        var parser = ParserOf(ruleId, each);
        var globals = new Dictionary<string, GlobalAccess>(RuleHarness.Globals);
        foreach (var (name, access) in DataReader.ParseLooseObject(each.Setting("globals") ?? "").Properties)
            globals[name] = Enum.Parse<GlobalAccess>(((DataString)access).Value, ignoreCase: true);
        var options = new LanguageOptions
        {
            Parser = parser,
            Globals = globals,
            RawParserOptions = DataReader.ParseLooseObject(each.Setting("parserOptions") ?? ""),
        };
        return new(each.Setting("path") ?? RuleHarness.PathFor(parser), options);
    }

    private static ParserOptions ParserOf(string ruleId, RuleCase each)
    {
        var syntax = each.Setting("syntax")?.Split(' ') ?? [];
        Assert.Empty(syntax.Except(SyntaxWords));
        var version = each.Setting("ecmaVersion") is { } year
            ? int.Parse(year, CultureInfo.InvariantCulture)
            : ParserOptions.LatestEcmaVersion;
        var isScript = syntax.Contains("script") || syntax.Contains("globalReturn") || version <= 5;
        return new ParserOptions
        {
            TypeScript = ruleId.StartsWith('@') || syntax.Contains("ts"),
            Jsx = syntax.Contains("jsx"),
            EcmaVersion = version,
            SourceType = syntax.Contains("commonjs") ? SourceType.CommonJs
                : isScript ? SourceType.Script
                : SourceType.Module,
            GlobalReturn = syntax.Contains("globalReturn") || syntax.Contains("commonjs"),
            ImpliedStrict = syntax.Contains("impliedStrict"),
        };
    }
}
