using Lint.Rules;
using Lint.Text;

namespace Lint.DevTools;

/// <summary>Answers <c>[ruleId, options]</c> with null, or with why the rule refuses the options.</summary>
internal static class OptionCheck
{
    public static string Answer(string request)
    {
        var parts = ((DataArray)DataReader.ParseJson(request)).Items;
        try
        {
            var rule = BuiltInRules.Find(((DataString)parts[0]).Value) ?? throw new RuleOptionException("There is no such rule.");
            rule.Create(((DataArray)parts[1]).Items);
            return "null";
        }
        catch (RuleOptionException error)
        {
            return new DataString(error.Message).ToJson();
        }
    }
}
