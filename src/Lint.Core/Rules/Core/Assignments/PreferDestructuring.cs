namespace Lint.Rules.Core;

[Rule("prefer-destructuring", RuleType.Suggestion,
    "Requires destructuring to copy a property or an item into a variable.", Fixable = Fixable.Code)]
[Option("array, object", "Which kinds to check. Without options both are; with options, those that are true.")]
[Option("VariableDeclarator, AssignmentExpression", "The same two keys, set apart for declarations and assignments.")]
[Option("enforceForRenamedProperties: false",
    "In a second object: also where the variable's name differs from the property's.")]
[Example("const width = box.width;", "const { width } = box;")]
internal class PreferDestructuring : Rule
{
    private readonly (bool Arrays, bool Objects) declarations;
    private readonly (bool Arrays, bool Objects) assignments;
    private readonly bool renamed;

    public PreferDestructuring(RuleOptions options)
    {
        static (bool, bool) Read(Option kinds) => (kinds["array"].Bool(), kinds["object"].Bool());
        var given = options[0].NotEmpty();
        (declarations, assignments) = !given.IsSet ? ((true, true), (true, true))
            : given["array"].IsSet || given["object"].IsSet ? (Read(given), Read(given))
            : (Read(given["VariableDeclarator"]), Read(given["AssignmentExpression"]));
        renamed = options[1]["enforceForRenamedProperties"].Bool();
    }

    public override void Register(RuleContext context)
    {
        context.On<VariableDeclarator>(node =>
        {
            if (node.Parent is not VariableDeclaration { Kind: "using" or "await using" })
                Check(context, node, node.Id, node.Init, declarations);
        });
        context.On<AssignmentExpression>(node => Check(context, node, node.Left, node.Operator == "=" ? node.Right : null, assignments));
    }

    protected virtual bool Applies(Node target) => true;

    protected virtual bool ChecksIndexesAsKeys(Node node, bool checksObjects) => checksObjects;

    protected virtual bool CanFix(Node target) => true;

    protected virtual bool IsIterable(RuleContext context, Node value) => true;

    private void Check(RuleContext context, Node node, Node target, Node? value, (bool Arrays, bool Objects) kinds)
    {
        if (value is not MemberExpression { Object: not Super, Property: not PrivateIdentifier } member || !Applies(target))
            return;
        if (member.Property is NumberLiteral)
        {
            var isArray = IsIterable(context, member.Object);
            if (isArray ? kinds.Arrays : renamed && ChecksIndexesAsKeys(node, kinds.Objects))
                context.Report(node, "preferDestructuring",
                    $"Use {(isArray ? "array" : "object")} destructuring here.");
            return;
        }
        var sameName = target is Identifier name && member.Property is Identifier or StringLiteral && member.StaticName == name.Name;
        if (!kinds.Objects || !(sameName || renamed))
            return;
        var finding = context.Report(node, "preferDestructuring", "Use object destructuring here.");
        if (node is VariableDeclarator && sameName && !member.Computed && CanFix(target)
            && node.CommentsInside.Count == member.Object.CommentsInside.Count)
            finding.WithFix(Fix.Replace(node,
                $"{{{member.StaticName}}} = {member.Object.TextAtLeast(Precedence.Assignment)}"));
    }
}
