using System.Security.AccessControl;
using System.Security.Principal;
using System.Text;
using Lint.Text;

namespace Lint.Tests.Text;

public sealed class AtomicFileTests : TestFolder
{
    private const string Old = "the old content";
    private const string New = "new";

    public AtomicFileTests() => this["a.js"] = Old;

    private static IOException InUse => new("In use.", unchecked((int)0x80070020));

    private string[] Names => [.. Directory.GetFiles(Root).Select(Relative)];

    [Fact]
    public void A_file_that_is_in_use_for_a_moment_is_written()
    {
        var refusals = 0;
        Write(new FaultySteps { OnRename = () => refusals++ < 3 ? InUse : null, Wait = TimeSpan.FromMinutes(1) });
        Assert.Equal((New, 4), (this["a.js"], refusals));
        Assert.Equal(["a.js"], Names);
    }

    [Fact]
    public void A_file_that_may_never_be_renamed_over_is_written_in_place()
    {
        Write(new FaultySteps { OnRename = () => InUse });
        Assert.Equal(New, this["a.js"]);
        Assert.Equal(["a.js"], Names);
    }

    [Theory]
    [InlineData(FileShare.ReadWrite)]
    [InlineData(FileShare.ReadWrite | FileShare.Delete)]
    public void An_open_reader_does_not_fail_the_write(FileShare share)
    {
        using (new FileStream(PathOf("a.js"), FileMode.Open, FileAccess.Read, share))
            Write(new WriteSteps());
        Assert.Equal(New, this["a.js"]);
        Assert.Equal(["a.js"], Names);
    }

    [Fact]
    public void A_file_that_stays_locked_is_unchanged() => FailsAndKeeps(Old, new FaultySteps { OnRename = () => InUse, Overwritten = _ => null });

    [Fact]
    public void A_failed_rename_changes_nothing() => FailsAndKeeps(Old, new FaultySteps { OnRename = () => new IOException("The disk is gone.") });

    [Fact]
    public void A_failed_write_in_place_is_undone() =>
        FailsAndKeeps(Old, new FaultySteps { OnRename = () => InUse, Overwritten = path => new BreakingStream(path, failures: 1) });

    [Fact]
    public void An_edit_made_while_waiting_is_kept()
    {
        FailsAndKeeps("edited", new FaultySteps { OnRename = Edit, Wait = TimeSpan.FromMinutes(1) });

        Exception Edit()
        {
            this["a.js"] = "edited";
            return InUse;
        }
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_full_disk_or_a_quota_changes_nothing(bool isQuota)
    {
        Assert.Throws<IOException>(() => AtomicFile.Write(PathOf("a.js"), stream => Fill(stream, 0), durable: true));
        Assert.Equal(Old, this["a.js"]);
        Assert.Equal(["a.js"], Names);

        void Fill(Stream stream, int value)
        {
            stream.WriteByte((byte)value);
            throw isQuota ? new ArgumentOutOfRangeException(nameof(value)) : new IOException("The disk is full.");
        }
    }

    [Fact]
    public void Where_even_undoing_fails_the_message_names_a_whole_copy()
    {
        var steps = new FaultySteps { OnRename = () => InUse, Overwritten = path => new BreakingStream(path, failures: 2) };
        var error = Assert.Throws<HalfWrittenException>(() => Write(steps));
        var copy = Assert.Single(Names, name => name != "a.js");
        Assert.Contains(PathOf(copy), error.Message);
        Assert.Equal(New, this[copy]);
    }

    [Fact]
    public void Permissions_are_kept()
    {
        if (OperatingSystem.IsWindows())
        {
            var security = new FileSecurity();
            security.SetAccessRuleProtection(isProtected: true, preserveInheritance: false);
            security.AddAccessRule(new FileSystemAccessRule(WindowsIdentity.GetCurrent().User, FileSystemRights.FullControl, AccessControlType.Allow));
            new FileInfo(PathOf("a.js")).SetAccessControl(security);
        }
        else
        {
            File.SetUnixFileMode(PathOf("a.js"), UnixFileMode.UserRead | UnixFileMode.UserWrite);
        }
        var before = Permissions();
        Write(new WriteSteps());
        Assert.Equal((New, before), (this["a.js"], Permissions()));

        string Permissions() => OperatingSystem.IsWindows()
            ? new FileInfo(PathOf("a.js")).GetAccessControl().GetSecurityDescriptorSddlForm(AccessControlSections.Access).Split('(', 2)[1]
            : File.GetUnixFileMode(PathOf("a.js")).ToString();
    }

    private void Write(WriteSteps steps) =>
        new AtomicFile(steps).Replace(PathOf("a.js"), stream => stream.Write(Encoding.UTF8.GetBytes(New)), durable: true, Encoding.UTF8.GetBytes(Old));

    private void FailsAndKeeps(string content, WriteSteps steps)
    {
        Assert.Throws<IOException>(() => Write(steps));
        Assert.Equal(content, this["a.js"]);
        Assert.Equal(["a.js"], Names);
    }

    private sealed class FaultySteps : WriteSteps
    {
        public TimeSpan Wait { get; init; } = TimeSpan.FromSeconds(1);

        public Func<Exception> OnRename { get; init; }

        public Func<string, Stream> Overwritten { get; init; }

        public override TimeSpan Patience => Wait;

        public override void Rename(string source, string target)
        {
            if (OnRename() is { } error)
                throw error;
            base.Rename(source, target);
        }

        public override Stream TryOpenToOverwrite(string path) => Overwritten is null ? base.TryOpenToOverwrite(path) : Overwritten(path);
    }

    /// <summary>Stops some writes after their first byte.</summary>
    private sealed class BreakingStream(string path, int failures) : FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read, bufferSize: 0)
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            base.Write(buffer, offset, failures > 0 ? 1 : count);
            if (failures-- > 0)
                throw new IOException("The disk failed.");
        }
    }
}
