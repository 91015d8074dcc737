namespace Lint.Rules.TypeScript;

/// <summary>Marks some names of an import as types, moving them to declarations of their own where the syntax needs that.</summary>
internal sealed class TypeImportFix(ImportDeclaration import, ImportBinding[] types, bool inline)
{
    private readonly ImportSpecifier[] named = [.. import.Specifiers.OfType<ImportSpecifier>()];
    private readonly ImportSpecifier[] namedTypes = [.. types.OfType<ImportSpecifier>()];
    private readonly string from = $" from {import.Source.Text};\n";

    public static TextEdit RemoveKeyword(Node node) => Fix.Remove(node.FindToken("type").Start, node.FindToken("type").ItemAfter.Start);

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
            edits.AddRange([Fix.Before(import, $"import type {all.Text}{from}"), Fix.Remove(all.TokenBefore.Through(all))]);
        if (defaultType is null)
            return edits;
        var comma = defaultType.TokenAfter;
        if (isAllTypes)
            edits.Add(Fix.After(import.FirstToken, " type"));
        else
            edits.AddRange([Fix.Before(import, $"import type {Slice(defaultType.Start, comma.Start).Trim()}{from}"), Fix.Remove(defaultType.Start, comma.ItemAfter.Start)]);
        return edits;
    }

    private string Slice(int start, int end) => import.Tree.Text[start..end];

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
        var moved = string.Join(',', texts);
        var existing = import.Parent!.Members.OfType<ImportDeclaration>().FirstOrDefault(other =>
            other.ImportKind == "type" && other.Source.Value == import.Source.Value && Array.TrueForAll(other.Specifiers, specifier => specifier is ImportSpecifier));
        if (existing?.Source.FindBefore("}") is { } end)
            edits.Add(Fix.Before(end, end.TokenBefore.Value is "," or "{" ? moved : "," + moved));
        else
            edits.Add(Fix.Before(import, inline ? $"import {{{string.Join(", ", namedTypes.Select(specifier => "type " + specifier.Text))}}}{from}" : $"import type {{{moved}}}{from}"));
    }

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
