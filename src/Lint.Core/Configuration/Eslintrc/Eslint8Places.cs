using Lint.Rules;

namespace Lint.Configuration;

/// <summary>A rule that now points at a part of a node, made to report the whole node as in ESLint 8. Existing eslint-disable comments depend on its first line.</summary>
internal sealed class Eslint8Places(NativeRule current, Func<Node, Node?> widen) : NativeRule
{
    public override RuleMetadata Metadata => current.Metadata;

    public static RuleDefinition Apply(NativeRule definition) => definition.Metadata.Id switch
    {
        "default-case" or "for-direction" or "max-depth" or "no-dupe-args" or "no-dupe-class-members" or "no-empty-static-block"
            or "no-sparse-arrays" or "no-useless-constructor" or "no-with" => new Eslint8Places(definition, node => node),
        "complexity" or "max-nested-callbacks" or "max-statements" or "require-yield" => new Eslint8Places(definition, ValueOf),
        "max-lines-per-function" => new Eslint8Places(definition, node => node is ClassMethod or Property { Method: true } or Property { Kind: not "init" } ? node : ValueOf(node)),
        "no-misleading-character-class" => new Eslint8Places(definition, node => node is RegExpLiteral ? node : node.Ancestors.FirstOrDefault(outer => outer is CallExpression or NewExpression)),
        _ => definition,
    };

    public override Rule Read(RuleOptions options) => new Widened(current.Read(options), widen);

    private static Node? ValueOf(Node node) => node switch
    {
        Property property => property.Value,
        ClassMethod method => method.Value,
        ClassField field => field.Value,
        _ => node,
    };

    private sealed class Widened(Rule rule, Func<Node, Node?> widen) : Rule
    {
        public override void Register(RuleContext context)
        {
            rule.Register(context);
            context.OnExit<Program>(_ =>
            {
                var narrow = context.Runner.Findings.FindAll(finding => finding.Source == context);
                context.Runner.Findings.RemoveAll(finding => finding.Source == context);
                foreach (var (finding, place) in narrow.Select(finding => (Finding: finding, Place: PlaceOf(context, finding))).DistinctBy(item => (item.Place, item.Finding.Message)))
                {
                    var wide = context.Report(place, finding.MessageId!, finding.Message).WithFix(finding.Edit);
                    foreach (var suggestion in finding.Suggestions)
                        wide.Suggest(suggestion.MessageId, suggestion.Description, suggestion.Edit);
                }
            });
        }

        private TextSpan PlaceOf(RuleContext context, Finding finding)
        {
            var span = new TextSpan(context.Source.OffsetOf(finding.Start), context.Source.OffsetOf(finding.End ?? finding.Start));
            var node = context.Tree.NodeAt(span.Start);
            while (node is not null && !node.Span.Contains(span))
                node = node.Parent;
            if (node?.Parent is KeyedMember member && member.Key == node)
                node = member;
            return (node is null ? null : widen(node))?.Span ?? span;
        }
    }
}
