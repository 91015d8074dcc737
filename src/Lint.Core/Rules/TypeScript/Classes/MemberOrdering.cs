namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/member-ordering", RuleType.Suggestion,
    "Requires the members of classes, interfaces and object types to be in order.")]
[Option("default",
    "\"never\", a list of member groups, or { memberTypes, order, optionalityOrder }. "
    + "By default: signatures, fields, static blocks, constructors, accessors, methods.")]
[Option("classes, classExpressions, interfaces, typeLiterals", "The same, for that kind of declaration only.")]
[Option("memberTypes",
    "Groups such as \"field\" or \"private-static-method\"; an inner list puts several at one rank.")]
[Option("order: \"as-written\" | \"alphabetically\" | \"alphabetically-case-insensitive\" | "
    + "\"natural\" | \"natural-case-insensitive\"",
    "The order of names within a group.")]
[Option("optionalityOrder: \"optional-first\" | \"required-first\"", "Keeps optional and required members apart.")]
[Example("class Cart {\n  clear() {}\n  total = 0;\n}", "class Cart {\n  total = 0;\n  clear() {}\n}")]
internal sealed class MemberOrdering : Rule
{
    private readonly MemberOrder classes;
    private readonly MemberOrder classExpressions;
    private readonly MemberOrder interfaces;
    private readonly MemberOrder typeLiterals;

    public MemberOrdering(RuleOptions options)
    {
        var fallback = new MemberOrder(options["default"], forTypes: false, useDefaultGroups: true);
        classes = Read("classes", forTypes: false);
        classExpressions = Read("classExpressions", forTypes: false);
        interfaces = Read("interfaces", forTypes: true);
        typeLiterals = Read("typeLiterals", forTypes: true);

        MemberOrder Read(string key, bool forTypes) =>
            options[key].IsSet ? new(options[key], forTypes, useDefaultGroups: false) : fallback;
    }

    public override void Register(RuleContext context)
    {
        context.On<ClassDeclaration>(node => Check(context, node.Body.Body, classes));
        context.On<ClassExpression>(node => Check(context, node.Body.Body, classExpressions));
        context.On<TSInterfaceBody>(node => Check(context, node.Body, interfaces));
        context.On<TSTypeLiteral>(node => Check(context, node.Members, typeLiterals));
    }

    private static bool IsOptional(Node member) => member is KeyedMember { Optional: true };

    private static string NameOf(Node member) => member switch
    {
        ClassMethod { Kind: "constructor" } => "constructor",
        KeyedMember keyed => keyed.Key.PlainName ?? keyed.KeyName,
        TSConstructSignatureDeclaration => "new",
        TSCallSignatureDeclaration => "call",
        TSIndexSignature signature => signature.Parameters.FirstOrDefault()?.PlainName ?? "(index signature)",
        _ => "static block",
    };

    private static void Check(RuleContext context, Node[] members, MemberOrder order)
    {
        var split = order.OptionalFirst is null
            ? -1
            : Array.FindIndex(members, member => IsOptional(member) != IsOptional(members[0]));
        if (split < 0)
        {
            CheckGroups(context, members, members, order);
        }
        else if (FindMisplaced(members, split, order.OptionalFirst == true) is { } misplaced)
        {
            var leading = order.OptionalFirst == true ? "optional" : "required";
            context.Report(misplaced, "incorrectRequiredMembersOrder",
                $"Move '{NameOf(misplaced)}' after all the {leading} members.");
        }
        else
        {
            CheckGroups(context, members[..split], members, order);
            CheckGroups(context, members[split..], members, order);
        }
    }

    /// <summary>The first member that stands above one which, being optional or required, should lead.</summary>
    private static Node? FindMisplaced(Node[] members, int split, bool optionalFirst)
    {
        if (IsOptional(members[0]) != optionalFirst)
            return members[0];
        return members[split..].Any(member => IsOptional(member) == optionalFirst) ? members[split] : null;
    }

    private static void CheckGroups(RuleContext context, Node[] members, Node[] all, MemberOrder order)
    {
        var ranked = Ranked(members).FindAll(entry => entry.Rank >= 0);
        var ranksSeen = new List<int>();
        var isGrouped = true;
        foreach (var (member, rank) in ranked)
        {
            if (ranksSeen.FindIndex(seen => seen > rank) is >= 0 and var later)
            {
                context.Report(member, "incorrectGroupOrder",
                    $"Move '{NameOf(member)}' before all members of the group '{order.Describe(ranksSeen[later])}'.");
                isGrouped = false;
            }
            else if (ranksSeen is not [.., var last] || last != rank)
            {
                ranksSeen.Add(rank);
            }
        }
        var groups = isGrouped ? ranked.GroupBy(entry => entry.Rank, entry => entry.Member) : Runs(Ranked(all));
        foreach (var group in groups)
            CheckNames(context, group, order);

        List<(Node Member, int Rank)> Ranked(Node[] list) => [.. list.Select(member => (member, order.RankOf(member)))];
    }

    private static void CheckNames(RuleContext context, IEnumerable<Node> group, MemberOrder order)
    {
        var previous = group.First();
        foreach (var member in group.Skip(1))
        {
            if (order.IsOutOfOrder(NameOf(previous), NameOf(member)))
            {
                var passed = group.SkipWhile(other => other != previous).TakeWhile(other => other != member);
                if (ReadsAnyOf(member, passed))
                    continue;
                context.Report(member, "incorrectOrder", $"Move '{NameOf(member)}' before '{NameOf(previous)}'.");
            }
            previous = member;
        }
    }

    // While the groups are mixed up, names are compared only among neighbours of one rank.
    private static IEnumerable<IEnumerable<Node>> Runs(List<(Node Member, int Rank)> ranked)
    {
        var runs = new List<List<Node>>();
        int? runRank = null;
        foreach (var ((member, rank), next) in ranked.Pairs())
        {
            if (rank == runRank)
                runs[^1].Add(member);
            else if (rank == next.Rank)
                (runs, runRank) = ([.. runs, [member]], rank);
        }
        return runs;
    }

    // A field cannot move above one that its initializer reads.
    private static bool ReadsAnyOf(Node member, IEnumerable<Node> passed)
    {
        if (member is not ClassField { Value: { } value })
            return false;
        var read = value.Subtree.OfType<MemberExpression>()
            .Where(access => access.Object is ThisExpression)
            .Where(access => access.Ancestors.First(outer => outer is Function or ClassField) == member)
            .Select(access => access.Computed ? access.StaticName : access.Property.PlainName)
            .ToHashSet();
        return read.Count > 0
            && passed.Any(other => other is ClassField { Value: not null } && read.Contains(NameOf(other)));
    }
}
