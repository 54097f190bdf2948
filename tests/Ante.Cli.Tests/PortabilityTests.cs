using Ante.Server.Disks;

namespace Ante.Cli.Tests;

public class PortabilityTests : CommandTest
{
    private const int SharingViolation = unchecked((int)0x80070020);

    [TestCase(3, true)]
    [TestCase(BusyFiles.MostTries, false)]
    public void A_file_that_Windows_says_is_in_use_is_tried_again_but_not_for_ever(int refusals, bool isChanged)
    {
        var tries = 0;
        void Change() => _ = ++tries > refusals ? 0 : throw new IOException("in use", SharingViolation);

        Assert.That(
            () => BusyFiles.Change(Change, BusyFiles.MostTries, _ => { }), isChanged ? Throws.Nothing : Throws.TypeOf<IOException>());
        Assert.That(tries, Is.EqualTo(isChanged ? refusals + 1 : refusals));
    }

    [Test]
    public void Another_fault_is_not_waited_for() => Assert.That(
        () => BusyFiles.Change(() => File.Move(PathOf("none"), PathOf("new")), BusyFiles.MostTries, _ => Assert.Fail("It waited.")),
        Throws.TypeOf<FileNotFoundException>());

    [Test]
    public void A_child_does_not_keep_its_parents_directory_locked()
    {
        Directory.CreateDirectory(PathOf("data"));
        var claim = FolderLock.TryTake(PathOf("data"));
        using var child = Start("run", "-");
        claim.Dispose();

        bool IsFree()
        {
            using var next = FolderLock.TryTake(PathOf("data"));
            return next is not null;
        }

        // A process that another test is starting holds a copy for a moment.
        Assert.That(IsFree, Is.True.After(60_000, 10));
    }
}
