namespace Lint.Configuration;

/// <summary>Finds the major versions of the packages that the built-in rules stand in for.</summary>
internal static class InstalledVersions
{
    /// <summary>Null unless Node.js would find the package from the folder, with a version that can be read.</summary>
    public static int? MajorOf(this TrackedHost files, string package, string? directory)
    {
        for (; directory is not null; directory = Path.GetDirectoryName(directory))
        {
            var manifest =
                Path.Join(directory, "node_modules", package.Replace('/', Path.DirectorySeparatorChar), "package.json");
            if (!files.FileExists(manifest))
                continue;
            var version = (files.ReadJson(manifest) as DataObject)?.StringAt("version") ?? "";
            return int.TryParse(version.Split('.')[0], out var major) ? major : null;
        }
        return null;
    }

    /// <summary>
    /// The ESLint to follow for a config in a folder. Version 10 cannot read an .eslintrc, so 8 does.
    /// </summary>
    public static int EslintFor(this TrackedHost files, string? directory, string workingDirectory, bool isEslintrc) =>
        (files.MajorOf("eslint", directory) ?? files.MajorOf("eslint", workingDirectory)) switch
        {
            <= 8 => 8,
            9 => 9,
            _ => isEslintrc ? 8 : Majors.LatestEslint,
        };
}
