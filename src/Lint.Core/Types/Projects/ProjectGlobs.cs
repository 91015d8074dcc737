using System.Collections.Concurrent;
using Lint.Types.Protocol;

namespace Lint.Types;

/// <summary>Turns the paths and globs of <c>parserOptions.project</c> into files. Thread-safe.</summary>
internal sealed class ProjectGlobs(ITypeHost host)
{
    // Ends the walk through a link that leads back to its own folder.
    private const int MaxDepth = 32;

    private readonly ConcurrentDictionary<string, List<string>> known = new();

    /// <summary>The paths come first, whether or not they exist, and then each glob's matches.</summary>
    public List<string> Expand(TsconfigChoice choice, string root) =>
        known.GetOrAdd(string.Join('\0', [root, .. choice.Named, "", .. choice.IgnoredFolders]), _ =>
        {
            var ignored = choice.IgnoredFolders.Select(pattern => new Glob(pattern)).ToList();
            var paths = choice.Named.Where(name => !IsGlob(name)).Select(name => AsConfig(Folders.Resolve(name, root)));

            // typescript-eslint expands each glob alone, so a negated one takes nothing from the others.
            var matches = choice.Named.Where(name => IsGlob(name) && !name.StartsWith('!'))
                .SelectMany(Braces.Expand)
                .SelectMany(glob => Search(glob, root, ignored));
            return [.. paths.Concat(matches).Distinct(CheckerPaths.Comparer)];
        });

    private static bool IsGlob(string name) => name.StartsWith('!') || name.AsSpan().IndexOfAny("*?[{") >= 0;

    private string AsConfig(string path) =>
        host.DirectoryExists(path) ? Path.Join(path, TsconfigReader.FileName) : path;

    private IEnumerable<string> Search(string glob, string root, List<Glob> ignored)
    {
        var parts = glob.Split('/');
        var plainCount = parts.TakeWhile(part => !IsGlob(part)).Count();
        var start = plainCount == 0 ? root : Folders.Resolve(string.Join('/', parts[..plainCount]), root);
        return Walk(start, parts[plainCount..], depth: 0);

        IEnumerable<string> Walk(string path, string[] rest, int depth)
        {
            var relative = Folders.Relative(root, path);
            var isIgnored = ignored.Exists(ignore => ignore.Matches(relative) || ignore.Matches(relative + "/"));
            if (isIgnored || depth > MaxDepth)
                return [];
            if (rest is [])
                return host.FileExists(path) ? [path] : [];
            if (!host.DirectoryExists(path))
                return [];

            var names = host.List(path).Where(name => !name.StartsWith('.') || rest[0].StartsWith('.'))
                .Order(StringComparer.Ordinal);
            if (rest[0] == "**")
            {
                var deeper = names.SelectMany(name => Walk(Path.Join(path, name), rest, depth + 1));
                return Walk(path, rest[1..], depth).Concat(deeper);
            }
            var matching = IsGlob(rest[0]) ? names.Where(new Wildcard(rest[0], allowGroups: true).Matches) : [rest[0]];
            return matching.SelectMany(name => Walk(Path.Join(path, name), rest[1..], depth + 1));
        }
    }
}
