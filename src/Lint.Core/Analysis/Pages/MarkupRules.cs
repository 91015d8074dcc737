using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>The rules whose premises fail inside markup.</summary>
internal static class MarkupRules
{
    public static bool AppliesTo(ConfiguredRule rule, EmbeddedScript script)
    {
        var name = NameOf(rule.Id);
        return rule.Definition?.Metadata.Type != RuleType.Layout && rule.Rule is not PageRule
            && !(script.Region.Kind == ScriptKind.Handler && AssumesTopLevel(name))
            && !(script.HasControlFlow && AssumesOneOrder(name));
    }

    /// <summary>Whether a rule judges the value, or the absence, of what it reports, so that server code inside it voids the finding.</summary>
    public static bool JudgesContent(string? id) => NameOf(id) is "no-constant-condition" or "no-constant-binary-expression" or "valid-typeof" or "no-invalid-regexp"
        or "prefer-regex-literals" or "no-useless-concat" or "no-self-compare" or "yoda" or "radix" or "no-unused-expressions" or "no-empty" or "no-empty-function"
        or "no-empty-pattern" or "no-empty-static-block" or "no-lone-blocks" or "no-sparse-arrays" or "no-useless-computed-key" or "no-useless-rename" or "object-shorthand"
        or "no-warning-comments" or "capitalized-comments" or "no-array-constructor" or "no-throw-literal" or "prefer-promise-reject-errors";

    /// <summary>Whether a rule is about how a piece of code joins what is beside it.</summary>
    public static bool JudgesNeighbours(string? id) => NameOf(id) is "no-unexpected-multiline" or "no-useless-escape" or "no-fallthrough";

    private static string? NameOf(string? id) => id?.Replace("@typescript-eslint/", "", StringComparison.Ordinal);

    // A handler is the body of a method of its element.
    private static bool AssumesTopLevel(string? name) => name is "strict" or "no-invalid-this" or "consistent-return" or "no-implicit-globals" or "no-restricted-globals";

    // The branches of the server's control flow stand in a row, as if they all ran.
    private static bool AssumesOneOrder(string? name) => name is "no-redeclare" or "no-unreachable" or "no-useless-assignment" or "no-dupe-keys" or "no-duplicate-case"
        or "no-dupe-class-members" or "no-dupe-else-if" or "no-fallthrough" or "no-func-assign" or "no-unexpected-multiline" or "no-useless-return" or "prefer-const" or "no-sparse-arrays";
}
