namespace Lint.Rules.Core;

[Rule("sort-imports", RuleType.Suggestion, "Requires imports, and the names in each, to be in order.",
    Fixable = Fixable.Code)]
[Option("ignoreCase: false", "Sorts without regard to case.")]
[Option("ignoreDeclarationSort, ignoreMemberSort: false", "Leave the order of imports, or of the names in one, alone.")]
[Option("memberSyntaxSortOrder: [\"none\", \"all\", \"multiple\", \"single\"]", "The order of imports by their form.")]
[Option("allowSeparatedGroups: false", "Any line between two imports starts a new order.")]
[Example("import { save, load } from 'store';", "import { load, save } from 'store';")]
internal sealed class SortImports : Rule
{
    private readonly bool ignoresCase;
    private readonly bool sortsDeclarations;
    private readonly bool sortsMembers;
    private readonly bool allowsGroups;
    private readonly string[] forms = ["none", "all", "multiple", "single"];

    public SortImports(RuleOptions options)
    {
        ignoresCase = options["ignoreCase"].Bool();
        sortsDeclarations = !options["ignoreDeclarationSort"].Bool();
        sortsMembers = !options["ignoreMemberSort"].Bool();
        allowsGroups = options["allowSeparatedGroups"].Bool();
        if (options["memberSyntaxSortOrder"] is { IsSet: true } order)
        {
            var isComplete = order.SomeOf(forms).Count == forms.Length;
            forms = isComplete ? order.Strings() : throw order.Error("must list all four forms");
        }
    }

    public override void Register(RuleContext context)
    {
        ImportDeclaration? previous = null;
        context.On<ImportDeclaration>(node =>
        {
            if (sortsDeclarations && previous is not null && !(allowsGroups && node.Line - previous.EndLine > 1))
                CheckOrder(context, previous, node);
            previous = node;
            if (sortsMembers)
                CheckMembers(context, Array.FindAll(node.Specifiers, specifier => specifier is ImportSpecifier));
        });
    }

    private static string FormOf(ImportDeclaration node) => node.Specifiers switch
    {
        [] => "none",
        [ImportNamespaceSpecifier, ..] => "all",
        [_] => "single",
        _ => "multiple",
    };

    private string KeyOf(ImportBinding binding) =>
        ignoresCase ? binding.Local.Name.ToLowerInvariant() : binding.Local.Name;

    private bool AreSwapped(ImportBinding previous, ImportBinding next) =>
        string.CompareOrdinal(KeyOf(previous), KeyOf(next)) > 0;

    private void CheckMembers(RuleContext context, ImportBinding[] members)
    {
        if (members.Pairs().FirstOrDefault(pair => AreSwapped(pair.Previous, pair.Next)).Next is not { } misplaced)
            return;
        var hasComments = Array.Exists(members, member => member.ItemBefore.IsComment || member.ItemAfter.IsComment);
        context.Report(misplaced, "sortMembersAlphabetically",
            $"Move '{misplaced.Local.Name}' to its place in alphabetical order.")
            .WithFix(hasComments ? [] : Reordering.Sort(members, KeyOf));
    }

    private void CheckOrder(RuleContext context, ImportDeclaration previous, ImportDeclaration node)
    {
        var order = Array.IndexOf(forms, FormOf(node)) - Array.IndexOf(forms, FormOf(previous));
        if (order < 0)
            context.Report(node, "unexpectedSyntaxOrder",
                $"Move this '{FormOf(node)}' import before the '{FormOf(previous)}' ones.");
        else if (order == 0 && node.Specifiers is [var first, ..] && AreSwapped(previous.Specifiers[0], first))
            context.Report(node, "sortImportsAlphabetically", "Move this import to its place in alphabetical order.");
    }
}
