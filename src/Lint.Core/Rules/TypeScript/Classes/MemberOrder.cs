using Lint.Rules.Core;

namespace Lint.Rules.TypeScript;

/// <summary>One order of members from the options of member-ordering.</summary>
internal sealed class MemberOrder
{
    private static readonly string[] Accessibilities = ["public", "protected", "private", "#private"];
    private static readonly string[] Placements = ["static", "decorated", "instance", "abstract"];

    private readonly List<string[]>? groups;
    private readonly string nameOrder;

    public MemberOrder(Option option, bool forTypes, bool useDefaultGroups)
    {
        var list = option.IsObject ? option["memberTypes"] : option;
        if (!list.IsSet && useDefaultGroups)
            groups = [.. DefaultGroups().Select(group => new[] { group })];
        else if (list.IsSet && !list.Is("never"))
            groups = [.. list.Items.Select(item => ReadRank(item, forTypes))];
        nameOrder = option.Maybe("order").OneOf(
            "as-written", "alphabetically", "alphabetically-case-insensitive", "natural", "natural-case-insensitive");
        var optionality = option.Maybe("optionalityOrder").OneOfOrNull("optional-first", "required-first");
        OptionalFirst = optionality is null ? null : optionality == "optional-first";
    }

    public bool? OptionalFirst { get; }

    public string Describe(int rank) => string.Join(", ", groups![rank]).Replace('-', ' ');

    /// <summary>The place of the most specific group that a member is in, or -1 if it may stand anywhere.</summary>
    public int RankOf(Node member)
    {
        if (groups is null)
            return 0;

        // The signature of an overload goes with its implementation.
        if (member is MethodDefinition { Value: not Function })
            return -1;
        var ranks = GroupsOf(member).Select(name => groups.FindIndex(group => group.Contains(name)));
        return ranks.FirstOrDefault(rank => rank >= 0, -1);
    }

    public bool IsOutOfOrder(string previous, string name)
    {
        if (nameOrder == "as-written")
            return false;
        if (nameOrder.EndsWith("insensitive", StringComparison.Ordinal))
            (previous, name) = (previous.ToLowerInvariant(), name.ToLowerInvariant());
        var isNatural = nameOrder.StartsWith("natural", StringComparison.Ordinal);
        return (isNatural ? NaturalOrder.Compare(name, previous) : string.CompareOrdinal(name, previous)) < 0;
    }

    private static string[] ReadRank(Option option, bool forTypes) =>
        [.. (option.IsArray ? option.Items : [option]).Select(group => ReadGroup(group, forTypes))];

    private static string ReadGroup(Option option, bool forTypes)
    {
        if (forTypes)
            return option.OneOf("readonly-signature", "signature", "readonly-field", "field", "method", "constructor");
        var words = option.RequiredString().Split('-').AsSpan();
        if (words is [var access, _, ..] && Accessibilities.Contains(access))
            words = words[1..];
        if (words is [var placement, not "initialization", ..] && Placements.Contains(placement))
            words = words[1..];
        var isKind = string.Join('-', words.ToArray())
            is "readonly-signature" or "signature" or "call-signature" or "readonly-field" or "field" or "method"
            or "constructor" or "accessor" or "get" or "set" or "static-initialization";
        return isKind
            ? option.RequiredString()
            : throw option.Invalid("a group of members such as \"field\" or \"private-static-method\"");
    }

    private static IEnumerable<string> DefaultGroups() =>
    [
        "signature", "call-signature", .. Variants("field"), "static-initialization",
        "public-constructor", "protected-constructor", "private-constructor", "constructor",
        .. Variants("accessor"), .. Variants("get"), .. Variants("set"), .. Variants("method"),
    ];

    private static IEnumerable<string> Variants(string kind) =>
    [
        .. from placement in Placements
           from access in Accessibilities
           where (access, placement) is not (("#private", "decorated" or "abstract") or ("private", "abstract"))
           select $"{access}-{placement}-{kind}",
        .. Accessibilities.Select(access => $"{access}-{kind}"),
        $"static-{kind}", $"instance-{kind}", $"abstract-{kind}", $"decorated-{kind}", kind,
    ];

    private static IEnumerable<string> GroupsOf(Node member)
    {
        string[] kinds = member switch
        {
            KeyedMember keyed and (ClassMethod or TSMethodSignature) => [keyed.MemberKind],
            AccessorProperty or TSAbstractAccessorProperty => ["accessor"],
            ClassField { Value: Function } => ["method"],
            ClassField { Readonly: true } or TSPropertySignature { Readonly: true } => ["readonly-field", "field"],
            KeyedMember => ["field"],
            TSIndexSignature signature => signature.Readonly ? ["readonly-signature", "signature"] : ["signature"],
            TSCallSignatureDeclaration => ["call-signature"],
            TSConstructSignatureDeclaration => ["constructor"],
            _ => ["static-initialization"],
        };
        if (member is not ClassMember owned)
            return kinds;
        var access = owned.Accessibility ?? (owned.Key is PrivateIdentifier ? "#private" : "public");
        var placement = owned switch
        {
            { Static: true } => "static",
            TSAbstractMethodDefinition or TSAbstractPropertyDefinition or TSAbstractAccessorProperty => "abstract",
            _ => "instance",
        };
        var decorated = owned.Decorators.Length > 0 ? Placed("decorated") : [];
        return [.. decorated, .. Placed(placement), .. kinds.Select(kind => $"{access}-{kind}"), .. kinds];

        IEnumerable<string> Placed(string place) =>
            kinds.SelectMany(kind => new[] { $"{access}-{place}-{kind}", $"{place}-{kind}" });
    }
}
