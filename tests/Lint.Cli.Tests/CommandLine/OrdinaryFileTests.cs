using System.Text;

namespace Lint.Tests;

public sealed class OrdinaryFileTests : CliFolder
{
    public OrdinaryFileTests() => Rules = "'no-regex-spaces': 'error'";

    public static TheoryData<string, string> Forms
    {
        get
        {
            var forms = new TheoryData<string, string>();
            foreach (var encoding in new[] { "utf-8", "utf-8 bom", "utf-16 bom", "utf-16BE bom", "utf-16", "windows-1252" })
            {
                forms.Add(encoding, "\n");
                forms.Add(encoding, "\r\n");
            }
            return forms;
        }
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_fix_changes_only_its_own_bytes(string encoding, string lineEnd)
    {
        Write("a.js", Save("// café €\r\nf();\n'é', /a  b/;\n", encoding, lineEnd));
        Assert.Equal(["a.js(3,6) no-regex-spaces"], Findings("a.js"));
        Run("a.js", "--fix");
        Assert.Equal(Save("// café €\r\nf();\n'é', /a {2}b/;\n", encoding, lineEnd), File.ReadAllBytes(PathOf("a.js")));
    }

    [Theory]
    [MemberData(nameof(Forms))]
    public void Configs_views_and_settings_are_read_in_any_form(string encoding, string lineEnd)
    {
        Write("eslint.config.mjs", Save("// café\nexport default [{ ignores: ['ignoré.js'] }, { rules: { 'no-undef': 2 } }];\n", encoding, lineEnd));
        Write(".editorconfig", Save("[*]\n# café\ndotnet_diagnostic.no-debugger.severity = error\n", encoding, lineEnd));
        Write("libman.json", Save("{\n\"libraries\": [{ \"library\": \"x@1\", \"destination\": \"café\" }] }", encoding, lineEnd));
        Write("eslint-suppressions.json", Save("{\n\"été.js\": { \"no-undef\": { \"count\": 1 } } }", encoding, lineEnd));
        Write("Index.cshtml", Save("@model X\n<p>é</p>\n<script>'é'; debugger;</script>\n", encoding, lineEnd));
        this["été.js"] = this["ignoré.js"] = this["café/x.js"] = "missing();";
        Assert.Equal(["Index.cshtml(3,14) no-debugger"], Findings("--aspnet"));
    }

    [SkippableFact]
    [Trait("Needs", "Unix")]
    public void A_fix_keeps_permissions_and_links()
    {
        Skip.If(OperatingSystem.IsWindows(), "Links need a privilege, and modes are Unix's.");
        if (OperatingSystem.IsWindows())
            return;
        const UnixFileMode Mode = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;
        this["real.txt"] = "/a  b/;";
        File.SetUnixFileMode(PathOf("real.txt"), Mode);
        File.CreateSymbolicLink(PathOf("a.js"), "real.txt");
        Directory.CreateSymbolicLink(PathOf("loop"), Root);
        File.CreateSymbolicLink(PathOf("gone.js"), "nowhere.js");
        Assert.Equal(["gone.js LINT004"], Findings("--fix"));
        Assert.Equal("/a {2}b/;", this["real.txt"]);
        Assert.Equal(Mode, File.GetUnixFileMode(PathOf("real.txt")));
        Assert.Equal("real.txt", new FileInfo(PathOf("a.js")).LinkTarget);
    }

    [Fact]
    public void A_read_only_file_is_left_alone_and_the_others_are_fixed()
    {
        this["a.js"] = this["b.js"] = "/a  b/;";
        new FileInfo(PathOf("a.js")).IsReadOnly = true;
        var run = Run("--fix");
        Assert.Equal(2, run.ExitCode);
        Assert.Matches("a.js: error LINT011: .*read-only", run.Error);
        Assert.Equal(["/a  b/;", "/a {2}b/;"], new[] { this["a.js"], this["b.js"] });
    }

    [Fact]
    public void Files_past_a_limit_are_named_and_the_others_are_linted()
    {
        Write("binary.js", [0x47, 0x40, 0x00, 0x10, 0x00, 0x00, 0xB0, 0x0D, 0xFF, 0xFF, 0xFF]);
        this["brackets.js"] = new string('[', 200_000);
        this["chain.js"] = $"x = {string.Join(" + ", Enumerable.Repeat("a", 20_000))} + /a  b/;";
        this["else.js"] = $"{string.Concat(Enumerable.Repeat("if (a) f(); else ", 2_000))}/a  b/;";
        this["huge.js"] = new string(' ', Text.TextFile.MaxLength + 1);
        this["locked.js"] = "";
        using var holder = new FileStream(PathOf("locked.js"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);
        Assert.Equal(
            ["binary.js LINT004", "brackets.js LINT010", "chain.js no-regex-spaces", "else.js no-regex-spaces", "huge.js LINT010", "locked.js LINT004"],
            Findings().Select(finding => System.Text.RegularExpressions.Regex.Replace(finding, @"\(.*\)", "")));
    }

    private static byte[] Save(string text, string form, string lineEnd)
    {
        var name = form.Split(' ')[0];
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        return encoding.GetBytes((form.EndsWith("bom", StringComparison.Ordinal) ? "\uFEFF" : "") + (lineEnd == "\n" ? text : text.ReplaceLineEndings(lineEnd)));
    }
}
