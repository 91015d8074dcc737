namespace Lint.Rules.TypeScript;

/// <summary>Marks some names of an import as types, in declarations of their own where the syntax needs that.</summary>
internal sealed class TypeImportFix(ImportDeclaration import, ImportBinding[] types, bool inline)
{
    private readonly ImportSpecifier[] named = [.. import.Specifiers.OfType<ImportSpecifier>()];
    private readonly ImportSpecifier[] namedTypes = [.. types.OfType<ImportSpecifier>()];

    public static TextEdit RemoveKeyword(Node node)
    {
        var keyword = node.FindToken("type");
        return Fix.Remove(keyword.Start, keyword.ItemAfter.Start);
    }

    public List<TextEdit> Edits()
    {
        var defaultType = types[0] as ImportDefaultSpecifier;
        var isAllTypes = types.Length == import.Specifiers.Length;
        if (inline && defaultType is null && namedTypes.Length > 0)
            return [.. namedTypes.Select(specifier => Fix.Before(specifier, "type "))];
        if (isAllTypes && (defaultType is null || types.Length == 1))
            return MarkWhole();

        var edits = new List<TextEdit>();
        if (namedTypes.Length > 0)
            MoveNamed(edits);
        if (types[^1] is ImportNamespaceSpecifier all)
            edits.AddRange([ImportAbove($"type {all.Text}"), Fix.Remove(all.TokenBefore.Through(all))]);
        if (defaultType is null)
            return edits;
        if (isAllTypes)
            return [.. edits, Fix.After(import.FirstToken, " type")];
        var comma = defaultType.TokenAfter;
        var name = import.Tree.Text[defaultType.Start..comma.Start].Trim();
        return [.. edits, ImportAbove($"type {name}"), Fix.Remove(defaultType.Start, comma.ItemAfter.Start)];
    }

    private TextEdit ImportAbove(string names) => Fix.Before(import, $"import {names} from {import.Source.Text};\n");

    private List<TextEdit> MarkWhole()
    {
        List<TextEdit> edits = [Fix.After(import.FirstToken, " type")];

        // A type import cannot have both a default and braces, even empty ones.
        if (types[0] is ImportDefaultSpecifier { TokenAfter: { Value: "," } comma })
            edits.Add(Fix.Remove(comma.Through(comma.FindAfter("}"))));
        return edits;
    }

    private void MoveNamed(List<TextEdit> edits)
    {
        var (open, close) = (named[0].TokenBefore, named[^1].FindAfter("}"));
        var texts = new List<string>();
        if (namedTypes.Length == named.Length)
        {
            edits.Add(Fix.Remove(open.TokenBefore.Through(close)));
            texts.Add(open.TextUntil(close));
        }
        else
        {
            foreach (var (first, last) in Runs())
            {
                var (before, after) = (first.TokenBefore, last.TokenAfter);
                texts.Add(before.TextUntil(after));
                edits.Add(before == open ? Fix.Remove(before.End, after.End) : Fix.Remove(before.Start, last.End));
            }
        }
        edits.Add(ImportElsewhere(string.Join(',', texts)));
    }

    private TextEdit ImportElsewhere(string moved)
    {
        var existing = import.Parent!.Members.OfType<ImportDeclaration>().FirstOrDefault(TakesMoreTypes);
        if (existing?.Source.FindBefore("}") is { } end)
            return Fix.Before(end, end.TokenBefore.Value is "," or "{" ? moved : "," + moved);
        if (!inline)
            return ImportAbove($"type {{{moved}}}");
        var marked = namedTypes.Select(specifier => "type " + specifier.Text);
        return ImportAbove($"{{{string.Join(", ", marked)}}}");
    }

    private bool TakesMoreTypes(ImportDeclaration other) =>
        other.ImportKind == "type"
        && other.Source.Value == import.Source.Value
        && Array.TrueForAll(other.Specifiers, specifier => specifier is ImportSpecifier);

    private IEnumerable<(Node First, Node Last)> Runs()
    {
        for (var start = 0; start < named.Length; start++)
        {
            var end = start;
            while (end < named.Length && namedTypes.Contains(named[end]))
                end++;
            if (end > start)
                yield return (named[start], named[end - 1]);
            start = end;
        }
    }
}
