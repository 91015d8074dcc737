using Lint.Configuration;
using Lint.Markup;
using Lint.Rules;

namespace Lint.Analysis;

/// <summary>The code that a rule must have seen in full for its fix to be right.</summary>
internal enum FixBasis
{
    /// <summary>What it reports and what it edits.</summary>
    Finding,
    Statement,

    /// <summary>The function around the finding, or else the whole script.</summary>
    Scope,
}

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

    /// <summary>
    /// Whether a rule judges the value, or the absence, of what it reports, so that server code inside it voids the
    /// finding.
    /// </summary>
    public static bool JudgesContent(string? id) => NameOf(id) is "no-constant-condition"
        or "no-constant-binary-expression" or "valid-typeof" or "no-invalid-regexp" or "prefer-regex-literals"
        or "no-useless-concat" or "no-self-compare" or "yoda" or "radix" or "no-unused-expressions" or "no-empty"
        or "no-empty-function" or "no-empty-pattern" or "no-empty-static-block" or "no-lone-blocks"
        or "no-sparse-arrays" or "no-useless-computed-key" or "no-useless-rename" or "object-shorthand"
        or "no-warning-comments" or "capitalized-comments" or "no-array-constructor" or "no-throw-literal"
        or "prefer-promise-reject-errors";

    /// <summary>Whether a rule is about how a piece of code joins what is beside it.</summary>
    public static bool JudgesNeighbours(string? id) => NameOf(id) is "no-unexpected-multiline" or "no-useless-escape"
        or "no-fallthrough";

    /// <summary>A plugin's rule may depend on anything in scope.</summary>
    public static FixBasis BasisOf(string? id) => NameOf(id) switch
    {
        "no-var" or "prefer-const" or "no-unused-vars" => FixBasis.Scope,
        "no-extra-bind" or "require-await" or "no-unused-labels" or "no-unused-private-class-members"
            => FixBasis.Statement,
        var name => IsFromPlugin(name) ? FixBasis.Scope : FixBasis.Finding,
    };

    /// <summary>
    /// Whether a fix rests only on what the code does not use, which holds however much of it is written.
    /// </summary>
    public static bool ToleratesBranches(string? id) => NameOf(id) is "no-var" or "no-unused-vars" or "no-unused-labels"
        or "no-unused-private-class-members" or "no-extra-bind" or "require-await" or "prefer-arrow-callback"
        or "object-shorthand";

    /// <summary>Whether a fix leaves a declaration that a block can have only once.</summary>
    public static bool DeclaresInBlock(string? id) => id == "no-var";

    public static bool ChoosesKeyword(string? id) => id is "no-var" or "prefer-const";

    /// <summary>Whether a fix is wrong if a value from the server is the name of a variable.</summary>
    public static bool CountsReads(string? id) => NameOf(id) == "no-unused-vars";

    /// <summary>Whether a fix depends on the whole of a regular expression or a string.</summary>
    public static bool ReadsPattern(string? id) => id is "require-unicode-regexp" or "no-misleading-character-class"
        or "prefer-named-capture-group" or "no-regex-spaces" or "no-div-regex" || IsFromPlugin(NameOf(id));

    private static bool IsFromPlugin(string? name) => name?.Contains('/') == true;

    private static string? NameOf(string? id) => id?.Replace("@typescript-eslint/", "", StringComparison.Ordinal);

    // A handler is the body of a method of its element.
    private static bool AssumesTopLevel(string? name) => name is "strict" or "no-invalid-this" or "consistent-return"
        or "no-implicit-globals" or "no-restricted-globals";

    // The branches of the server's control flow stand in a row, as if they all ran.
    private static bool AssumesOneOrder(string? name) => name is "no-redeclare" or "no-unreachable"
        or "no-useless-assignment" or "no-dupe-keys" or "no-duplicate-case" or "no-dupe-class-members"
        or "no-dupe-else-if" or "no-fallthrough" or "no-func-assign" or "no-unexpected-multiline" or "no-useless-return"
        or "prefer-const" or "no-sparse-arrays";
}
