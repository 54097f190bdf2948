using Ante.Scripts.Running;

namespace Ante.Cli.Tests;

/// <summary>
/// Each folder of <c>tests/stored</c> has a data directory as a released version left it, its history, and a script that carries on
/// from it. None of them may ever be changed to make a test pass.
/// </summary>
public class StoredDirectoryTests : CommandTest
{
    private static IEnumerable<string> Formats => Directory.GetDirectories(Repo.PathOf("tests/stored")).Select(Path.GetFileName);

    [TestCaseSource(nameof(Formats))]
    public void A_directory_from_an_earlier_version_opens_whole(string format)
    {
        var stored = Repo.PathOf($"tests/stored/{format}");
        foreach (var file in Directory.GetFiles(Path.Combine(stored, "exchange"), "*", SearchOption.AllDirectories))
        {
            var copy = PathOf(Path.GetRelativePath(stored, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy));
            File.Copy(file, copy);
        }

        Assert.That(Ante("verify exchange").Status, Is.Zero);
        Assert.That(Ante("replay exchange").Output, Is.EqualTo(File.ReadAllText(Path.Combine(stored, "history.ante"))));

        using var server = Start("serve", "--data", "exchange", "--port", "0", "--clock", "2029-01-02T09:31");
        server.ReadLine();
        var sequel = File.ReadAllText(Path.Combine(stored, "sequel.ante"));
        Assert.That(Transcript.FirstDifference(sequel, Ante("connect --data exchange", sequel).Output), Is.Null);
    }
}
