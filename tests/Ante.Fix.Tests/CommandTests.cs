using Ante.Cli.Tests;
using Ante.Server.Gateway;

namespace Ante.Fix.Tests;

public class CommandTests
{
    [Test]
    public void Sessions_are_set_up_and_served_with_nothing_but_a_members_key()
    {
        using var folder = new TemporaryFolder();
        Outcome Run(string line)
        {
            using var process = new AnteProcess(folder.Path, $"fix {line} --data data".Split(' '));
            return process.Finish();
        }

        Assert.That(Run("add F1"), Has.Property("Status").EqualTo(2).And.Property("Errors").Contain("F1.key: no such file"));
        Assert.That(Run("--port 0").Errors, Does.Contain("there are no FIX sessions"));
        Assert.That(Directory.GetFileSystemEntries(folder.Path), Is.Empty);

        new KeyFolder(Path.Combine(folder.Path, "data", "keys")).AddIfMissing(new MemberName("F1"));
        Assert.That(Run("add COPY --member F1 --drop-copy").Output, Does.Match("^[A-Za-z0-9]{20}\n$"));
        Assert.That(Run("add COPY --member F1").Errors, Does.Contain("there is a session COPY already"));

        using var gateway = new AnteProcess(folder.Path, "fix", "--data", "data", "--port", "0");
        Assert.That(gateway.ReadLine(), Does.StartWith("ready on tcp://127.0.0.1:"));
        Assert.That(Run("--port 0").Errors, Does.Contain("another gateway"));
        Assert.That(gateway.Terminate(), Has.Property("Status").Zero.And.Property("Errors").Contain("no server has run"));
        Assert.That(Run("revoke COPY").Status, Is.Zero);
        Assert.That(Run("list").Output, Is.EqualTo("COPY F1 drop-copy revoked\n"));
    }
}
