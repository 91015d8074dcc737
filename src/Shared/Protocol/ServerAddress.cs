using System.Globalization;
using Lint.Inputs;

namespace Lint.Protocol;

/// <summary>
/// Where one user's server for one build of the linter is found: a pipe, and some files in a folder of that user's.
/// </summary>
internal sealed class ServerAddress(string folder, string name)
{
    private const string Prefix = "lint-msbuild-";
    private const string LockExtension = ".lock";

    public static bool IsWindows => Path.DirectorySeparatorChar == '\\';

    public string Folder => folder;

    public string Name => name;

    /// <summary>On Unix a socket's path must be short, and the same whatever TMPDIR says.</summary>
    public string Pipe => IsWindows ? name : "/tmp/" + name;

    /// <summary>The server holds it for as long as it listens.</summary>
    public string ServerLock => Path.Combine(folder, name + LockExtension);

    /// <summary>A build holds it while it starts a server.</summary>
    public string StartLock => Path.Combine(folder, name + ".starting");

    public string ProcessIdFile => Path.Combine(folder, name + ".pid");

    /// <summary>It exists if the server did not answer the last time, and builds then wait only briefly.</summary>
    public string SilenceMark => Path.Combine(folder, name + ".silent");

    public bool IsServed
    {
        get
        {
            using var free = TryLock(ServerLock);
            return free is null;
        }
    }

    /// <summary>Null for a user without a home folder.</summary>
    public static ServerAddress? For(string linterId, Variables variables) => FolderFor(variables) is { } folder
        ? new ServerAddress(folder, Prefix + InputStamp.HashOf($"{folder}\n{linterId}").ToString("x16", CultureInfo.InvariantCulture))
        : null;

    /// <summary>Those of every version, running or not.</summary>
    public static IEnumerable<ServerAddress> All(Variables variables) => FolderFor(variables) is { } folder && Directory.Exists(folder)
        ? Directory.GetFiles(folder, Prefix + "*" + LockExtension).Select(file => new ServerAddress(folder, Path.GetFileNameWithoutExtension(file)))
        : [];

    /// <summary>Null if another process has the lock. The system frees it when its holder dies.</summary>
    public static FileStream? TryLock(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        try
        {
            return new FileStream(path, FileMode.OpenOrCreate, FileAccess.ReadWrite, FileShare.None, bufferSize: 1);
        }
        catch (IOException) when (File.Exists(path))
        {
            return null;
        }
    }

    // Machines may share a home folder.
    private static string? FolderFor(Variables variables)
    {
        var state = IsWindows ? variables["LOCALAPPDATA"] : variables["XDG_STATE_HOME"];
        if (string.IsNullOrEmpty(state) && (variables["HOME"] ?? variables["DOTNET_CLI_HOME"]) is { Length: > 0 } home)
            state = Path.Combine(home, ".local", "state");
        return string.IsNullOrEmpty(state) ? null : Path.Combine(state, "lint-msbuild", Environment.MachineName);
    }
}
