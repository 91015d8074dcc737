namespace Lint;

/// <summary>Kinds of fix, by the type of the rule that offers them.</summary>
[Flags]
public enum FixTypes
{
    /// <summary>No fixes.</summary>
    None = 0,

    /// <summary>Fixes of possible bugs.</summary>
    Problem = 1,

    /// <summary>Fixes that improve the code.</summary>
    Suggestion = 2,

    /// <summary>Fixes of white space and punctuation.</summary>
    Layout = 4,

    /// <summary>Removal of unused <c>eslint-disable</c> comments.</summary>
    Directive = 8,

    /// <summary>Every fix, also from a rule that states no type.</summary>
    All = Problem | Suggestion | Layout | Directive,
}

internal static class FixTypeNames
{
    public const string Choices = "directive, problem, suggestion and layout";

    /// <summary>Returns null if a name is unknown.</summary>
    public static FixTypes? Parse(IEnumerable<string> names) => names.Aggregate((FixTypes?)FixTypes.None, (all, name) => all | name switch
    {
        "directive" => FixTypes.Directive,
        "problem" => FixTypes.Problem,
        "suggestion" => FixTypes.Suggestion,
        "layout" => FixTypes.Layout,
        _ => null,
    });
}
