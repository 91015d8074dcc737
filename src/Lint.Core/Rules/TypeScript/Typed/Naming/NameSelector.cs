using System.Numerics;
using static Lint.Rules.TypeScript.NameKinds;

namespace Lint.Rules.TypeScript;

/// <summary>Which names a convention is for.</summary>
internal sealed class NameSelector
{
    private const NameKinds KindsWithTypes =
        NameKinds.Variable | Parameter | NameKinds.Property | ParameterProperty | ClassicAccessor;

    private const string Member = "abstract private protected public requiresQuotes static override";

    // Both lists are in the order of their weights.
    private static readonly string[] TypeWords = ["boolean", "string", "number", "function", "array"];
    private static readonly string[] ModifierWords =
    [
        "const", "readonly", "static", "public", "protected", "private", "#private", "abstract", "destructured",
        "global", "exported", "unused", "requiresQuotes", "override", "async", "default", "namespace",
    ];

    private static readonly Dictionary<string, string> ModifiersBySelector = new()
    {
        ["default"] = string.Join(' ', ModifierWords),
        ["variableLike"] = "unused async",
        ["variable"] = "const destructured exported global unused async",
        ["function"] = "exported global unused async",
        ["parameter"] = "destructured unused",
        ["memberLike"] = Member + " #private readonly async",
        ["property"] = Member + " #private readonly async",
        ["classProperty"] = Member + " #private readonly",
        ["objectLiteralProperty"] = "public requiresQuotes",
        ["typeProperty"] = "public readonly requiresQuotes",
        ["parameterProperty"] = "private protected public readonly",
        ["method"] = Member + " #private async",
        ["classMethod"] = Member + " #private async",
        ["objectLiteralMethod"] = "public requiresQuotes async",
        ["typeMethod"] = "public requiresQuotes",
        ["accessor"] = Member,
        ["classicAccessor"] = Member,
        ["autoAccessor"] = Member,
        ["enumMember"] = "requiresQuotes",
        ["typeLike"] = "abstract exported unused",
        ["class"] = "abstract exported unused",
        ["interface"] = "exported unused",
        ["typeAlias"] = "exported unused",
        ["enum"] = "exported unused",
        ["typeParameter"] = "unused",
        ["import"] = "default namespace",
    };

    public required NameKinds Kinds { get; init; }

    public bool NeedsTypes => Types is not null && (Kinds & KindsWithTypes) != 0;

    /// <summary>Selectors are tried from the highest rank down.</summary>
    public (int Narrowness, int Kinds, bool HasFilter, int Types, int Modifiers) Rank =>
        (Narrowness, (int)Kinds, Filter is not null, BitsOf(Types ?? [], TypeWords), (int)Modifiers);

    private NameModifiers Modifiers { get; init; }

    private string[]? Types { get; init; }

    private NamePattern? Filter { get; init; }

    private int Narrowness => BitOperations.IsPow2((int)Kinds) ? 2 : Kinds is Method or NameKinds.Property ? 1 : 0;

    public static IEnumerable<NameSelector> Read(Option convention)
    {
        var selector = convention["selector"].Required();
        var given = selector.IsArray ? selector.Items : [selector];
        string[] words = [.. given.Select(item => item.OneOf([.. ModifiersBySelector.Keys]))];

        // A list of selectors may have any modifier or type.
        var possibleModifiers = selector.IsArray ? ModifierWords : ModifiersBySelector[words[0]].Split(' ');
        var takesTypes = selector.IsArray || TakesTypes(KindsOf(words[0]));
        var modifiers = convention["modifiers"].Items.Select(item => item.OneOf(possibleModifiers));
        var modifierBits = (NameModifiers)BitsOf(modifiers, ModifierWords);
        string[]? types = takesTypes && convention["types"].IsSet
            ? [.. convention["types"].Items.Select(item => item.OneOf(TypeWords))]
            : null;
        var filter = NamePattern.Read(convention["filter"], mayBeString: true);
        return words.Select(word =>
            new NameSelector { Kinds = KindsOf(word), Modifiers = modifierBits, Types = types, Filter = filter });
    }

    public bool Selects(DeclaredName name, RuleContext context) =>
        (Kinds & name.Kind) != 0
        && Filter?.Accepts(name.Text) != false
        && name.Has(Modifiers, context)
        && HasType(name, context);

    private static NameKinds KindsOf(string word) => System.Enum.Parse<NameKinds>(word, ignoreCase: true);

    private static bool TakesTypes(NameKinds kinds) => (kinds & ~(KindsWithTypes | AutoAccessor)) == 0;

    private static int BitsOf(IEnumerable<string> words, string[] all) =>
        words.Aggregate(0, (bits, word) => bits | (1 << Array.IndexOf(all, word)));

    private static bool IsOfType(TsType type, string word) => word switch
    {
        "array" => type.UnionParts.All(part => part.IsArrayOrTuple),
        "function" => type.UnionParts.All(part => part.CallSignatures.Count > 0),
        _ => !type.Is(TypeFlags.Object) && type.BaseOfLiteral.Widened.Text == word,
    };

    private bool HasType(DeclaredName name, RuleContext context)
    {
        if (Types is null || (name.Kind & KindsWithTypes) == 0)
            return true;
        var type = context.Types.Of(name.Node).NonNullable;
        return Array.Exists(Types, word => IsOfType(type, word));
    }
}
