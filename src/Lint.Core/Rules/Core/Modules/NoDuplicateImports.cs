namespace Lint.Rules.Core;

[Rule("no-duplicate-imports", RuleType.Problem, "Reports a second import from a module that could be part of the first.")]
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
            foreach (var isExport in new[] { use.IsExport, !use.IsExport }.Where(isExport => others.Exists(other => other.IsExport == isExport && CanMerge(use, other))))
            {
                context.Report(node, (use.IsExport ? "export" : "import") + (isExport == use.IsExport ? "" : "As"),
                    $"'{use.Module}' is already {(isExport ? "exported from" : "imported")}; join the two.");
            }
            others.Add(use);
        });
    }

    private static Use? Describe(Node node) => node switch
    {
        ImportDeclaration import => new(import.Source.Value.Trim(), false, import.ImportKind == "type",
            import.Specifiers.LastOrDefault() switch { null => Form.Bare, ImportSpecifier => Form.Named, ImportNamespaceSpecifier => Form.Namespace, _ => Form.Default }),
        ExportNamedDeclaration { Source: { } source } export => new(source.Value.Trim(), true, export.ExportKind == "type", export.Specifiers.Length > 0 ? Form.Named : Form.Bare),
        ExportAllDeclaration all => new(all.Source.Value.Trim(), true, all.ExportKind == "type", all.Exported is null ? Form.All : Form.Namespace),
        _ => null,
    };

    private bool CanMerge(Use a, Use b) => !(separatesTypes && a.IsType != b.IsType) && (a.Form < b.Form ? (a.Form, b.Form) : (b.Form, a.Form)) switch
    {
        (Form.Default, Form.Named) => !(a.IsType && b.IsType),
        (Form.Named, Form.Namespace) or (not (Form.Bare or Form.All), Form.All) => false,
        _ => true,
    };

    private sealed record Use(string Module, bool IsExport, bool IsType, Form Form);
}
