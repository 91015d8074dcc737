namespace Lint.Markup;

/// <summary>
/// A sign that a file is other people's code or a tool's output. With a negative weight, that it is the project's own.
/// </summary>
/// <param name="Weight">See <see cref="Evidence.Enough"/>.</param>
/// <param name="Reason">A clause about the file, for the log.</param>
internal sealed record Clue(int Weight, string Reason)
{
    /// <summary>The first analysis level may have left a file out for this alone, so its findings may be new.</summary>
    public bool OnceSufficed { get; init; }

    /// <summary>It shows a tool's output, which says nothing about the files beside it.</summary>
    public bool IsOfTool { get; init; }

    /// <summary>It is about the folder, in which a project may also keep a file of its own.</summary>
    public bool IsOfPlace { get; init; }

    /// <summary>It is as true of a plugin that the project wrote, and keeps with those that it did not.</summary>
    public bool FitsAnyPlugin { get; init; }

    /// <summary>Its banner names someone else.</summary>
    public bool IsCredit { get; init; }

    /// <summary>The file, or something in it, is named after the project.</summary>
    public bool IsOwnName { get; init; }

    public static Clue OwnName(int weight, string reason) => new(weight, reason) { IsOwnName = true };

    public static Clue Proof(string reason) => new(Evidence.Certain, reason);

    public static Clue OfTool(string reason) => new(Evidence.Certain, reason) { IsOfTool = true };
}

/// <summary>All that speaks for and against leaving one file out.</summary>
internal sealed class Evidence(IEnumerable<Clue> clues)
{
    /// <summary>A file whose clues add up to this is left out.</summary>
    public const int Enough = 4;

    /// <summary>Nothing outweighs one clue of this weight.</summary>
    public const int Certain = 8;

    // Clues about one folder mostly repeat each other.
    private const int MostForPlace = 6;
    private const int ReasonsShown = 3;

    public List<Clue> Clues { get; } = [.. clues];

    public bool IsCertain => Clues.Exists(clue => clue.Weight >= Certain);

    public int Weight => Clues.Sum(clue => clue.IsOfPlace ? 0 : clue.Weight)
        + Math.Min(MostForPlace, Clues.Sum(clue => clue.IsOfPlace ? clue.Weight : 0));

    public bool IsEnough => IsCertain || Weight >= Enough && !IsOfAnyPlugin;

    private bool IsOfAnyPlugin => Clues.TrueForAll(clue => clue.Weight <= 0 || clue.FitsAnyPlugin)
        && Clues.Exists(clue => clue is { FitsAnyPlugin: true, IsOfPlace: false });

    /// <summary>The weightiest reasons, or null if the file counts as the project's own.</summary>
    public string? Verdict => IsEnough ? Reasons : null;

    public string Reasons => string.Join(", and ", Clues
        .Where(clue => clue.Weight > 0)
        .OrderByDescending(clue => clue.Weight)
        .Take(IsCertain ? 1 : ReasonsShown)
        .Select(clue => clue.Reason));
}
