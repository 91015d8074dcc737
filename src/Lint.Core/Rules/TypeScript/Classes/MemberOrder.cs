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
            groups = [.. list.Items.Select(item => (item.IsArray ? item.Items : [item]).Select(group => ReadGroup(group, forTypes)).ToArray())];
        nameOrder = option.Maybe("order").OneOf("as-written", "alphabetically", "alphabetically-case-insensitive", "natural", "natural-case-insensitive");
        OptionalFirst = option.Maybe("optionalityOrder").OneOfOrNull("optional-first", "required-first") is { } first ? first == "optional-first" : null;
    }

    public bool? OptionalFirst { get; }

    public string Describe(int rank) => string.Join(", ", groups![rank]).Replace('-', ' ');

    /// <summary>The place of the most specific group that a member is in, or -1 if it may stand anywhere.</summary>
    public int RankOf(Node member) =>
        groups is null ? 0
        : member is MethodDefinition { Value: not Function } ? -1
        : GroupsOf(member).Select(name => groups.FindIndex(group => group.Contains(name))).FirstOrDefault(rank => rank >= 0, -1);

    public bool IsOutOfOrder(string previous, string name)
    {
        if (nameOrder.EndsWith("insensitive", StringComparison.Ordinal))
            (previous, name) = (previous.ToLowerInvariant(), name.ToLowerInvariant());
        return nameOrder != "as-written" && (nameOrder[0] == 'n' ? NaturalOrder.Compare(name, previous) : string.CompareOrdinal(name, previous)) < 0;
    }

    private static string ReadGroup(Option option, bool forTypes)
    {
        if (forTypes)
            return option.OneOf("readonly-signature", "signature", "readonly-field", "field", "method", "constructor");
        var words = option.RequiredString().Split('-').AsSpan();
        words = words is [var access, _, ..] && Accessibilities.Contains(access) ? words[1..] : words;
        words = words is [var placement, not "initialization", ..] && Placements.Contains(placement) ? words[1..] : words;
        return string.Join('-', words.ToArray()) is "readonly-signature" or "signature" or "call-signature" or "readonly-field" or "field" or "method" or "constructor"
            or "accessor" or "get" or "set" or "static-initialization"
            ? option.RequiredString()
            : throw option.Invalid("a group of members such as \"field\" or \"private-static-method\"");
    }

    private static IEnumerable<string> DefaultGroups() =>
    [
        "signature", "call-signature", .. Variants("field"), "static-initialization", "public-constructor", "protected-constructor", "private-constructor", "constructor",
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
        var placement = owned.Static ? "static" : owned is TSAbstractMethodDefinition or TSAbstractPropertyDefinition or TSAbstractAccessorProperty ? "abstract" : "instance";
        return [.. owned.Decorators.Length > 0 ? Placed("decorated") : [], .. Placed(placement), .. kinds.Select(kind => $"{access}-{kind}"), .. kinds];

        IEnumerable<string> Placed(string place) => kinds.SelectMany(kind => new[] { $"{access}-{place}-{kind}", $"{place}-{kind}" });
    }
}
