using System.Runtime.Versioning;
using System.Security.AccessControl;
using System.Security.Principal;

namespace Lint.Text;

/// <summary>The steps of <see cref="AtomicFile"/> that touch the disk, so that tests can make each one fail.</summary>
internal class WriteSteps
{
    private const FileAttributes KeptAttributes =
        FileAttributes.Hidden | FileAttributes.System | FileAttributes.NotContentIndexed;

    /// <summary>How long to wait for another program to let go of a file.</summary>
    public virtual TimeSpan Patience => TimeSpan.FromSeconds(4);

    /// <summary>
    /// Creates a file with the permissions of another, if that exists. Others may only rename or delete it.
    /// </summary>
    public virtual FileStream CreateLike(FileInfo model, string path)
    {
        try
        {
            if (model.Exists && OperatingSystem.IsWindows())
                return CreateOnWindows(model, path);
            var stream =
                new FileStream(path, FileMode.CreateNew, FileAccess.ReadWrite, FileShare.Delete, bufferSize: 0);
            if (model.Exists && !OperatingSystem.IsWindows())
                IfSupported(() => CopyMode(model, stream));
            return stream;
        }
        catch (UnauthorizedAccessException e)
        {
            // The system's message would name a file that the user has never seen.
            throw new UnauthorizedAccessException(
                $"You may not write to the folder {model.DirectoryName}. Change its permissions.", e);
        }
    }

    public virtual void Rename(string source, string target)
    {
        try
        {
            File.Move(source, target, overwrite: true);
        }
        catch (UnauthorizedAccessException e) when (OperatingSystem.IsWindows())
        {
            // Windows gives the same error for both.
            throw new UnauthorizedAccessException("Another program has the file open, or you may not replace it.", e);
        }
    }

    /// <summary>Null if another program forbids that too.</summary>
    public virtual Stream? TryOpenToOverwrite(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read | FileShare.Delete, bufferSize: 0);
        }
        catch (Exception e) when (e.IsFileError())
        {
            return null;
        }
    }

    public virtual void Delete(string path) => File.Delete(path);

    private static void CopyMode(FileInfo model, FileStream stream)
    {
        if (!OperatingSystem.IsWindows())
            File.SetUnixFileMode(stream.SafeFileHandle, model.UnixFileMode);
    }

    [SupportedOSPlatform("windows")]
    private static FileStream CreateOnWindows(FileInfo model, string path)
    {
        FileSecurity? permissions = null;
        IfSupported(() => permissions = OwnPermissions(model));
        var options = model.Attributes.HasFlag(FileAttributes.Encrypted) ? FileOptions.Encrypted : FileOptions.None;
        const FileSystemRights Rights = FileSystemRights.Read | FileSystemRights.Write;
        var stream = new FileInfo(path).Create(FileMode.CreateNew, Rights, FileShare.Delete, bufferSize: 1, options, permissions);
        IfSupported(() => File.SetCreationTimeUtc(stream.SafeFileHandle, model.CreationTimeUtc));
        if ((model.Attributes & KeptAttributes) != 0)
            IfSupported(() => File.SetAttributes(stream.SafeFileHandle, model.Attributes & KeptAttributes | FileAttributes.Archive));
        return stream;
    }

    /// <summary>Null for a file that only inherits from its folder, as a new one will.</summary>
    [SupportedOSPlatform("windows")]
    private static FileSecurity? OwnPermissions(FileInfo file)
    {
        var security = file.GetAccessControl(AccessControlSections.Access);
        var ownRules =
            security.GetAccessRules(includeExplicit: true, includeInherited: false, typeof(SecurityIdentifier));
        return security.AreAccessRulesProtected || ownRules.Count > 0 ? security : null;
    }

    // FAT and some network drives have no permissions to keep.
    private static void IfSupported(Action copyMetadata)
    {
        try
        {
            copyMetadata();
        }
        catch (Exception e) when (e.IsFileError() || e is NotSupportedException or InvalidOperationException)
        {
        }
    }
}
