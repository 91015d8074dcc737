namespace Lint.Rules.Core;

[Rule("no-duplicate-imports", RuleType.Problem,
    "Reports a second import from a module that could be part of the first.")]
[Option("includeExports: false", "Also counts export ... from.")]
[Option("allowSeparateTypeImports: false", "Allows import type beside a plain import.")]
[Example("import { a } from 'lib'; import { b } from 'lib';", "import { a, b } from 'lib';")]
internal sealed class NoDuplicateImports(RuleOptions options) : Rule
{
    private readonly bool exports = options["includeExports"].Bool();
    private readonly bool separatesTypes = options["allowSeparateTypeImports"].Bool();

    private enum Form { Bare, Default, Named, Namespace, All }

    public override void Register(RuleContext context)
    {
        var earlier = new Dictionary<string, List<Use>>();
        context.On([NodeKind.ImportDeclaration, NodeKind.ExportNamedDeclaration, NodeKind.ExportAllDeclaration], node =>
        {
            if (Describe(node) is not { Module.Length: > 0 } use || (use.IsExport && !exports))
                return;
            if (!earlier.TryGetValue(use.Module, out var others))
                earlier[use.Module] = others = [];
            foreach (var isExport in new[] { use.IsExport, !use.IsExport })
            {
                if (!others.Exists(other => other.IsExport == isExport && CanMerge(use, other)))
                    continue;
                context.Report(node, (use.IsExport ? "export" : "import") + (isExport == use.IsExport ? "" : "As"),
                    $"'{use.Module}' is already {(isExport ? "exported from" : "imported")}; join the two.");
            }
            others.Add(use);
        });
    }

    private static Use? Describe(Node node) => node switch
    {
        ImportDeclaration import => new(import.Source, IsExport: false, import.ImportKind, FormOf(import)),
        ExportNamedDeclaration { Source: { } source } export =>
            new(source, IsExport: true, export.ExportKind, export.Specifiers.Length > 0 ? Form.Named : Form.Bare),
        ExportAllDeclaration all =>
            new(all.Source, IsExport: true, all.ExportKind, all.Exported is null ? Form.All : Form.Namespace),
        _ => null,
    };

    private static Form FormOf(ImportDeclaration import) => import.Specifiers.LastOrDefault() switch
    {
        null => Form.Bare,
        ImportSpecifier => Form.Named,
        ImportNamespaceSpecifier => Form.Namespace,
        _ => Form.Default,
    };

    private bool CanMerge(Use a, Use b)
    {
        if (separatesTypes && a.IsType != b.IsType)
            return false;
        var sortedForms = a.Form < b.Form ? (a.Form, b.Form) : (b.Form, a.Form);
        return sortedForms switch
        {
            // 'import type' cannot have both a default and braces.
            (Form.Default, Form.Named) => !(a.IsType && b.IsType),
            (Form.Named, Form.Namespace) or (not (Form.Bare or Form.All), Form.All) => false,
            _ => true,
        };
    }

    private sealed record Use(StringLiteral Source, bool IsExport, string Kind, Form Form)
    {
        public string Module { get; } = Source.Value.Trim();

        public bool IsType => Kind == "type";
    }
}
