using System.Text;

namespace Lint.Tests;

/// <summary>A folder outside the checkout, so that none of our own configs and properties apply in it.</summary>
public class TestFolder : IDisposable
{
    private readonly string temporary = Directory.CreateTempSubdirectory("lint-").FullName;

    public TestFolder(string name = "app") => Root = Directory.CreateDirectory(Path.Join(temporary, name)).FullName;

    public string Root { get; }

    public string this[string path]
    {
        get => File.ReadAllText(PathOf(path));
        set => Write(path, Encoding.UTF8.GetBytes(value));
    }

    /// <summary>A flat config with these rules, as they stand in <c>rules: { }</c>.</summary>
    public string Rules
    {
        set => this["eslint.config.mjs"] = $"export default [{{ ignores: ['eslint.config.mjs'] }}, {{ rules: {{ {value} }} }}];";
    }

    public string PathOf(string path) => Path.GetFullPath(path, Root);

    public string Relative(string path) => Path.GetRelativePath(Root, path).Replace('\\', '/');

    public void Write(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(path))!);
        File.WriteAllBytes(PathOf(path), content);
    }

    public void Dispose()
    {
        try
        {
            Directory.Delete(temporary, recursive: true);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            // On Windows a compiler server may still hold a file.
        }
        GC.SuppressFinalize(this);
    }
}
