namespace Lint.Rules.Core;

/// <summary>When the items of an array count as needing lines of their own.</summary>
internal sealed record ArrayBreaks(bool Consistent, bool Multiline, int MinItems)
{
    public static ArrayBreaks Read(Option option)
    {
        if (!option.IsObject)
        {
            var word = option.OneOf("always", "never", "consistent");
            return new(word == "consistent", false, word == "always" ? 0 : int.MaxValue);
        }
        var min = option["minItems"];
        return new(false, option["multiline"].Bool(), min.IsNull() ? int.MaxValue : min.Int(int.MaxValue));
    }
}
