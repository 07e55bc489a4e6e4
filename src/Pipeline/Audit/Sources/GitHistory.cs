using System.ComponentModel;
using System.Diagnostics;
using RseReports.Metrics;

namespace RseReports.Pipeline.Audit.Sources;

/// <param name="Title">Its date and the first line of its message.</param>
internal sealed record Commit(string Id, string Title);

/// <summary>Reads the commits of a clone through git, and changes nothing in it.</summary>
internal sealed class GitHistory(string clone) : IDisposable
{
    private readonly Dictionary<string, byte[]> blobs = [];
    private Process? reader;

    /// <summary>The commits of every branch and tag, newest first.</summary>
    public List<Commit> Commits() =>
    [
        .. Git("log", "--all", "--date-order", "--no-show-signature", "--format=%H %cs %s")
            .Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split(' ', 2))
            .Select(parts => new Commit(parts[0], parts[1])),
    ];

    /// <summary>The git id of each file of a commit, by path.</summary>
    public Dictionary<string, string> Files(Commit commit) => Git("ls-tree", "-r", "-z", "--full-tree", commit.Id)
        .Split('\0', StringSplitOptions.RemoveEmptyEntries)
        .Select(entry => entry.Split('\t', 2))
        .ToDictionary(entry => entry[1], entry => entry[0].Split(' ')[2]);

    /// <summary>A file's content, by its git id or as <c>commit:path</c>. Empty if there is no such file.</summary>
    public byte[] Read(string name)
    {
        if (blobs.TryGetValue(name, out var known))
        {
            return known;
        }

        reader ??= Start("cat-file", "--batch");
        reader.StandardInput.Write($"{name}\n");
        reader.StandardInput.Flush();
        var reply = reader.StandardOutput.BaseStream;
        var header = "";
        for (var next = reply.ReadByte(); next is not ('\n' or -1); next = reply.ReadByte())
        {
            header += (char)next;
        }

        if (header.Split(' ') is not [_, _, var length])
        {
            return [];
        }

        var content = new byte[int.Parse(length)];
        reply.ReadExactly(content);
        reply.ReadByte();
        return blobs[name] = content;
    }

    public void Dispose()
    {
        reader?.StandardInput.Close();
        reader?.WaitForExit();
        reader?.Dispose();
    }

    private string Git(params string[] arguments)
    {
        using var git = Start(arguments);
        var errors = git.StandardError.ReadToEndAsync();
        var output = git.StandardOutput.ReadToEnd();
        git.WaitForExit();
        return git.ExitCode == 0 ? output : throw new InputException(
            $"Run this target in a git clone of RseReports. In {clone}, git says: {errors.Result.Trim()}");
    }

    private Process Start(params string[] arguments)
    {
        try
        {
            return Process.Start(new ProcessStartInfo("git", arguments)
            {
                WorkingDirectory = clone,
                RedirectStandardInput = true,
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            })!;
        }
        catch (Win32Exception fault)
        {
            throw new InputException($"This target needs git, which could not be started: {fault.Message}", fault);
        }
    }
}
