namespace Lint.Markup;

/// <summary>A script or an HTML page, with what connects it to its project.</summary>
/// <param name="Path">From the project's folder.</param>
/// <param name="Size">The length of its script.</param>
/// <param name="IsUsed">The project loads or calls it.</param>
/// <param name="IsTied">See <see cref="Ties"/>.</param>
internal sealed record Resident(string Path, int Size, bool IsUsed, bool IsTied)
{
    /// <summary>It is tied by more than the ids of elements.</summary>
    public bool IsBound { get; init; }

    public bool IsPage => FileKinds.Is(Path, ".html;.htm;");

    public string Folder => StrayFolders.ParentOf(Path);
}

/// <summary>
/// Finds the folders of which a project uses little and that know nothing of it, as when a theme, a set of samples or a
/// library is copied in whole. People load what they write.
/// </summary>
internal sealed class StrayFolders
{
    // A project's usual folders also hold what it has just begun or has forgotten, so it takes more there.
    private const int ScriptsInUsualFolder = 8;
    private const int PagesInUsualFolder = 4;
    private const int SizeElsewhere = 3000;
    private const int FilesElsewhere = 4;
    private const int FilesOfPackage = 20;

    private readonly Dictionary<(string Folder, bool OfPages), Count> beside = [];
    private readonly Dictionary<string, Count> below = [];
    private readonly Func<string, bool> isUsualName;

    /// <param name="residents">The files that the project would have to name to use them.</param>
    /// <param name="isUsualName">Whether the project may well have given a folder a name.</param>
    public StrayFolders(IEnumerable<Resident> residents, Func<string, bool> isUsualName)
    {
        this.isUsualName = isUsualName;
        foreach (var file in residents)
        {
            beside[(file.Folder, file.IsPage)] = beside.GetValueOrDefault((file.Folder, file.IsPage)).With(file);
            for (var folder = file.Folder; folder.Length > 0; folder = ParentOf(folder))
                below[folder] = below.GetValueOrDefault(folder).With(file);
        }
    }

    public static string ParentOf(string path) => path[..Math.Max(0, path.LastIndexOf('/'))];

    public bool IsUsual(string folder) => folder.Length == 0 || folder.Split('/').All(isUsualName);

    /// <summary>Whether a file of its kind beside it is tied to the project.</summary>
    public bool HasTiedNeighbour(Resident file) => beside.GetValueOrDefault((file.Folder, file.IsPage)).Tied > 0;

    public bool IsAlone(Resident file) => beside.GetValueOrDefault((file.Folder, file.IsPage)).Files == 1;

    /// <summary>The reason, if the nearest folder that shows anything shows this.</summary>
    public string? WhyStray(Resident file)
    {
        var isAtHome = false;
        foreach (var (folder, count) in Around(file))
        {
            // A large package has corners that the project does use.
            isAtHome |= count.IsAtHome;
            if (isAtHome && (IsUsual(folder) || !count.IsPackage))
                continue;
            var isLarge = IsUsual(folder)
                ? count.Files >= (file.IsPage ? PagesInUsualFolder : ScriptsInUsualFolder)
                : count.Files >= FilesElsewhere || count.Size >= SizeElsewhere;
            var place = folder is "" ? "its folder" : folder;
            if (isLarge && count.IsUnused)
                return $"the project uses {count.Used} of {count.Files} in {place}";
        }
        return null;
    }

    private IEnumerable<(string, Count)> Around(Resident file)
    {
        yield return (file.Folder, beside.GetValueOrDefault((file.Folder, file.IsPage)));
        for (var folder = file.Folder; folder.Length > 0; folder = ParentOf(folder))
            yield return (folder, below.GetValueOrDefault(folder));
    }

    private readonly record struct Count(int Files, int Size, int Used, int Tied, int Either)
    {
        public bool IsUnused => 3 * Either <= Files && 5 * Tied <= Files;

        public bool IsPackage => Files >= FilesOfPackage && 6 * Either <= Files;

        // One file may seem tied by chance.
        public bool IsAtHome => !IsUnused && (Used > 0 || Tied > 1);

        public Count With(Resident file) => new(
            Files + 1, Size + file.Size, Used + One(file.IsUsed), Tied + One(file.IsTied),
            Either + One(file.IsUsed || file.IsTied));

        private static int One(bool holds) => holds ? 1 : 0;
    }
}
