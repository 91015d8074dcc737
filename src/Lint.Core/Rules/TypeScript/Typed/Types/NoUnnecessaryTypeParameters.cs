namespace Lint.Rules.TypeScript;

[Rule("@typescript-eslint/no-unnecessary-type-parameters", RuleType.Problem,
    "Reports a type parameter that relates no two types.", HasSuggestions = true, NeedsTypes = true)]
[Example("declare function log<T>(value: T): void;", "declare function log(value: unknown): void;")]
internal sealed class NoUnnecessaryTypeParameters : Rule
{
    public override void Register(RuleContext context) => context.On<TSTypeParameterDeclaration>(list =>
    {
        var owner = list.Parent!;
        if (owner is not (Class or ISignature) || owner is TSConstructSignatureDeclaration)
            return;
        TypeParameterUses? uses = null;
        foreach (var parameter in list.Params)
        {
            var references = context.Scopes.VariableOf(parameter.Name)?.References ?? [];
            if (IsPlainlyRepeated(parameter, references))
                continue;
            uses ??= new TypeParameterUses(context.Types, owner);
            if (uses.CountOf(parameter) is { } count and < 2)
                Report(context, parameter, references, count);
        }
    });

    /// <summary>Spares asking for types where the signature as it is written settles the matter.</summary>
    private static bool IsPlainlyRepeated(TSTypeParameter parameter, IEnumerable<Reference> references)
    {
        var signatureEnd = parameter.Parent!.Parent switch
        {
            Function function => function.Body.Start,
            Class type => type.Body.Start,
            var other => other!.End,
        };
        var uses = references
            .Where(reference => reference.IsTypeReference)
            .Select(reference => reference.Identifier)
            .Where(use => !parameter.Contains(use) && use.Start <= signatureEnd)
            .ToList();
        return uses.Count > 1 || uses.Exists(IsTypeArgument);
    }

    // A generic type may use its argument any number of times.
    private static bool IsTypeArgument(Node use) =>
        use.Parent is TSTypeReference { Parent: TSTypeParameterInstantiation list }
        && list.Parent!.ReferencedName is not ("Array" or "ReadonlyArray");

    private static void Report(
        RuleContext context, TSTypeParameter parameter, IEnumerable<Reference> references, int count)
    {
        var constraint = parameter.Constraint is TSAnyKeyword ? null : parameter.Constraint;
        var replacements = references
            .Where(reference => reference.IsTypeReference && !parameter.Contains(reference.Identifier))
            .Select(reference => Replace(reference.Identifier, constraint));
        var frequency = count == 0 ? "never used" : "used only once";
        var message = $"'{parameter.Name.Name}' is {frequency}, so it relates no types. Use its constraint.";
        context.Report(parameter, "sole", message)
            .Suggest("replaceUsagesWithConstraint", "Use the constraint.", replacements.Append(Remove(parameter)));
    }

    private static TextEdit Replace(Node use, Node? constraint)
    {
        var isLoose = constraint is TSUnionType or TSIntersectionType or TSConditionalType
            or TSFunctionType or TSConstructorType;
        var isOperand = use.Parent!.Parent is TSArrayType or TSIndexedAccessType or TSIntersectionType or TSUnionType;
        var text = constraint?.Text ?? "unknown";
        return Fix.Replace(use, isLoose && isOperand && !use.Parent.IsBetweenParens ? $"({text})" : text);
    }

    private static TextEdit Remove(TSTypeParameter parameter)
    {
        var list = (TSTypeParameterDeclaration)parameter.Parent!;
        if (list.Params.Length == 1)
            return Fix.Remove(list);
        return list.Params[0] == parameter
            ? Fix.Remove(parameter.Start, parameter.FindAfter(",").ItemAfter.Start)
            : Fix.Remove(parameter.FindBefore(",").Start, parameter.End);
    }
}
