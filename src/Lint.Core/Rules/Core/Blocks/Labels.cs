namespace Lint.Rules.Core;

internal static class Labels
{
    public static LabeledStatement? TargetOf(Jump jump) => jump.Label is { } label
        ? jump.Ancestors.OfType<LabeledStatement>().FirstOrDefault(outer => outer.Label.Name == label.Name)
        : null;
}
