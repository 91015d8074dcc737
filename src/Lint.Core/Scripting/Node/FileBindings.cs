using Jint.Native;
using Jint.Runtime;
using Lint.Configuration;

namespace Lint.Scripting;

/// <summary>Read-only file access for scripts, all of it recorded as dependencies.</summary>
internal static class FileBindings
{
    public static JsObject Create(ScriptEngine engine)
    {
        var files = engine.Host.Files;
        return engine.Object(
            ("stat", OnPath("stat", path => files.Stat(path) is { Kind: InputKind.File } file
                ? Stat(isDirectory: false, file.Length, file.Ticks)
                : files.DirectoryExists(path) ? Stat(isDirectory: true, 0, DateTime.UnixEpoch.Ticks) : JsValue.Undefined)),
            ("readText", OnPath("open", path => ReadText(files.ReadBytes(Existing(path), out _)))),
            ("readBytes", OnPath("open", path => engine.Jint.Intrinsics.Uint8Array.Construct(files.ReadBytes(Existing(path), out _)))),
            ("list", OnPath("scandir", path => files.DirectoryExists(path)
                ? engine.Array(files.List(path).Select(entry => entry.Name))
                : throw Error(files.FileExists(path) ? "ENOTDIR" : "ENOENT", "there is no such folder", "scandir", path))),
            ("realPath", OnPath("realpath", path => files.RealPath(files.DirectoryExists(path) ? path : Existing(path)))),
            ("linkTarget", OnPath("readlink", path => files.LinkTarget(path).OrNull())),
            ("toUrl", engine.Function(arguments => FileUrls.FromPath(arguments.TextAt(0)))),
            ("fromUrl", engine.Function(arguments => FileUrls.ToPath(arguments.TextAt(0)))));

        JsValue Stat(bool isDirectory, long size, long ticks) => engine.Object(
            ("isDirectory", isDirectory),
            ("size", size),
            ("time", (ticks - DateTime.UnixEpoch.Ticks) / (double)TimeSpan.TicksPerMillisecond));

        string Existing(string path) =>
            files.FileExists(path) ? path
            : files.DirectoryExists(path) ? throw Error("EISDIR", "this is a folder", "read", path)
            : throw Error("ENOENT", "no such file or directory", "open", path);

        JavaScriptException Error(string code, string reason, string call, string path) =>
            engine.Error($"{code}: {reason}, {call} '{path}'", code);

        JsValue OnPath(string call, Func<string, JsValue> action) => engine.Function(arguments =>
        {
            var path = arguments.TextAt(0);
            try
            {
                return action(Path.TrimEndingDirectorySeparator(Path.GetFullPath(path, engine.Host.WorkingDirectory)));
            }
            catch (Exception e) when (e.IsFileError() || e is ArgumentException)
            {
                throw Error(e is UnauthorizedAccessException ? "EACCES" : "EIO", e.Message, call, path);
            }
        });
    }

    /// <summary>A script that asks for UTF-8 wants the text, however the file was saved.</summary>
    private static string ReadText(byte[] bytes) =>
        FileEncoding.Detect(bytes)?.Decode(bytes) ?? System.Text.Encoding.UTF8.GetString(bytes);
}
