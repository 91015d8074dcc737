using System.Text;
using Lint.Protocol;

namespace Lint.Cli;

/// <summary>The extensions, beyond those of scripts and views, that an evaluation of the project lists.</summary>
internal static class ListedKinds
{
    private const string All = "*";

    // Each kind is one more pass over the project's files.
    private const int MostKinds = 6;

    private const string AlwaysListed = FileKinds.Scripts + ".cshtml;.razor;.html;.htm;";

    /// <summary>Adds the kinds of some files, and stores the list to spare later builds an evaluation.</summary>
    /// <returns>The extensions without their dots, separated by spaces.</returns>
    public static string Extend(BuildRequest request, IEnumerable<string> files)
    {
        var file = Path.Join(request.StateDirectory, "kinds.txt");
        var stored = Encoding.UTF8.GetString(StateFile.ReadBytes(file) ?? []);
        var text = Extend(stored, files);
        if (text != stored)
            CacheFile.Write(file, Encoding.UTF8.GetBytes(text), log: null);
        return text;
    }

    public static string Extend(string known, IEnumerable<string> files)
    {
        var wanted = files.Where(path => !FileKinds.Is(path, AlwaysListed)).Select(KindOf);
        var kinds = known.Split(' ').Where(kind => kind == All || IsPlain(kind)).Union(wanted).ToList();
        return kinds.Count > MostKinds || kinds.Contains(All) ? All : string.Join(' ', kinds);
    }

    private static string KindOf(string path) =>
        Path.GetExtension(path).TrimStart('.') is var kind && IsPlain(kind) ? kind : All;

    private static bool IsPlain(string kind) => kind.Length > 0 && kind.All(char.IsAsciiLetterOrDigit);
}
