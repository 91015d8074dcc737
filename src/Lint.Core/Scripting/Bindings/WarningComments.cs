using Jint.Native;
using Lint.Configuration;
using Lint.Rules;

namespace Lint.Scripting;

/// <summary>
/// <c>no-warning-comments</c> for a plugin that wraps it. Such a plugin picks or splits the comments by replacing
/// <c>getAllComments</c>, and words its own message from the report's data, so the rule runs on each comment and term alone.
/// </summary>
internal static class WarningComments
{
    public const string RuleId = "no-warning-comments";

    private const int MaxShown = 40;

    public static JsObject CreateListeners(
        ScriptEngine engine, RuleDefinition definition, JsValue context, JsValue sourceCode)
    {
        var written = engine.Values.ReadData(context.At("options").At("0")) as DataObject ?? DataObject.Empty;
        var shared = DataValues.Object(("location", written["location"]), ("decoration", written["decoration"]));
        var rules = (written["terms"] ?? DataValues.Strings("todo", "fixme", "xxx")).AsList().OfType<DataString>()
            .Select(term => (Term: term.Value, Rule: definition.Create([shared.With("terms", new DataArray([term]))]))).ToList();
        return engine.Object(("Program", engine.Procedure(_ =>
        {
            foreach (var comment in sourceCode.InvokeMethod("getAllComments").Items().Where(comment => comment.At("type").AsText() != "Shebang"))
            {
                var text = comment.At("value").ToString();
                foreach (var (term, rule) in rules.Where(candidate => text.Contains(candidate.Term, StringComparison.OrdinalIgnoreCase)))
                {
                    if (Check(rule, text, isBlock: comment.At("type").AsText() == "Block") is not { } finding)
                        continue;
                    var data = engine.Object(("matchedTerm", term), ("comment", Shorten(text)), (WrappedRule.MessageKey, finding.Message));
                    context.InvokeMethod("report", engine.Object(("node", comment), ("messageId", finding.MessageId.OrNull()), ("data", data)));
                }
            }
        })));
    }

    private static Finding? Check(Rule rule, string comment, bool isBlock)
    {
        var tree = Parser.Parse(new SourceText(isBlock ? $"/*{comment}*/" : $"//{comment}"), new ParserOptions());
        var runner = new RuleRunner(new SourceFile("", tree, new LanguageOptions(), DataObject.Empty));
        runner.Add(RuleId, rule);
        runner.Run();
        return runner.Findings.FirstOrDefault();
    }

    private static string Shorten(string comment)
    {
        var shown = "";
        foreach (var word in comment.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries))
        {
            var longer = shown.Length == 0 ? word : $"{shown} {word}";
            if (longer.Length > MaxShown)
                return shown + "...";
            shown = longer;
        }
        return shown;
    }
}
