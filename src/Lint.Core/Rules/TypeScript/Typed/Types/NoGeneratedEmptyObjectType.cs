namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-generated-empty-object-type", RuleType.Problem,
    "Reports a type operation whose result is {}.", NeedsTypes = true)]
[Example("type Draft = Omit<{ id: 1; text: '' } | null, 'id'>;",
    "type Draft = Omit<{ id: 1; text: '' }, 'id'> | null;")]
internal sealed class NoGeneratedEmptyObjectType : Rule
{
    public override void Register(RuleContext context)
    {
        context.On<TSIntersectionType>(node => Check(context, node));
        context.On<TSTypeReference>(node =>
        {
            if (node is { TypeArguments: not null, Parent: not TSIntersectionType })
                Check(context, node);
        });
    }

    private static void Check(RuleContext context, Node node)
    {
        if (!context.Types.Of(node).UnionParts.Any(IsEmpty))
            return;
        var message = $"'{Wording.Excerpt(node.Text)}' comes to '{{}}', which takes almost anything. Check its parts.";
        context.Report(node, "noGeneratedEmptyObjectType", message);
    }

    // A mapped type whose keys are still generic has no members either, but it does not take a number.
    private static bool IsEmpty(TsType type) => type.Is(TypeFlags.Object)
        && !type.Is(ObjectFlags.ClassOrInterface)
        && (!type.Is(ObjectFlags.Reference) || type.Target!.Properties is [])
        && type.Program.Number.IsAssignableTo(type)
        && type is { Properties: [], IndexInfos: [], CallSignatures: [], ConstructSignatures: [] };
}
